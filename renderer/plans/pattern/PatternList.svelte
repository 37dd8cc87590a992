<script lang="ts">
  import { useApp } from '../../app/context.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { Cutting } from '../cutting.ts';
  import PatternCard, { cardHeight, type CardActions } from './PatternCard.svelte';
  import RoundingNote from './RoundingNote.svelte';

  interface Props extends CardActions {
    cutting: Cutting;
    /** The id of a part to highlight. */
    focus?: string;
    /** Show the patterns of later periods too. */
    forecast: boolean;
  }
  const { cutting, focus, forecast, ...actions }: Props = $props();
  const { t } = useApp();

  const SCROLL_BAR = 14;
  let room = $state(0);
  let list = $state<VirtualList>();
  const width = $derived(Math.max(360, room - SCROLL_BAR));

  const layouts = $derived(cutting.layouts.filter(({ period }) => forecast || period === 1));
  const sizes = $derived(
    layouts.flatMap(({ whole, pieces, leftovers }) =>
      [whole, ...pieces, ...leftovers].flatMap(({ dx, dy }) => [dx, dy]),
    ),
  );

  export const show = (pattern: number): void => list?.scrollToRow(pattern);
</script>

<div class="patterns" bind:clientWidth={room}>
  {#if room > 0}
    <VirtualList
      bind:this={list}
      role="region"
      aria-label={t('Patterns in cutting order')}
      count={layouts.length}
      rowHeight={(index) => cardHeight(cutting, cutting.layouts[index], width)}
    >
      {#snippet row(index)}<PatternCard {cutting} {index} {width} {focus} {...actions} />{/snippet}
    </VirtualList>
  {/if}
  <RoundingNote format={cutting.format} {sizes} />
</div>

<style>
  .patterns {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
</style>
