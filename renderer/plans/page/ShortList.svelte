<!-- A titled list that shows its first items, more on request, and nothing when it is empty. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';

  interface Props {
    title: string;
    items: readonly Item[];
    atFirst?: number;
    row: Snippet<[Item]>;
  }
  const { title, items, atFirst = 8, row }: Props = $props();
  const { t } = useApp();
  const STEP = 200;
  let more = $state(0);
  const shown = $derived(items.slice(0, atFirst + more));
</script>

{#if items.length > 0}
  <section>
    <h2 class="muted">{title}</h2>
    <ul>
      {#each shown as item, at (at)}<li class="row">{@render row(item)}</li>{/each}
    </ul>
    {#if shown.length < items.length}
      <Button variant="quiet" size="small" onclick={() => (more += STEP)}>
        {t('Show more ({count})', { count: items.length - shown.length })}
      </Button>
    {/if}
  </section>
{/if}

<style>
  h2 {
    margin-bottom: 2px;
    font-size: 12px;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    gap: 6px;
    min-height: 26px;
  }
</style>
