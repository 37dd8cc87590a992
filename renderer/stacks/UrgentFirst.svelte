<!-- Offers the cutting order by due date, and says what it costs in open stacks. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import Button from '../ui/Button.svelte';
  import { urgentFirst } from './urgent-first.ts';

  const { cutting, onorder }: { cutting: Cutting; onorder: (order: number[]) => void } = $props();
  const { t } = useApp();
  const found = $derived(urgentFirst(cutting));
  const now = $derived(cutting.figures.openStacks);
</script>

{#if found}
  {@const { order, peak, complete } = found}
  <div class="row muted">
    {#if order.some((index, at) => index !== at)}
      <Button size="small" onclick={() => onorder(order)}>{t('Most urgent first')}</Button>
      <span>
        {peak > now
          ? t('That keeps {peak} stacks open instead of {now}.', { peak, now })
          : t('That needs no extra pallet place.')}
        {#if !complete}{t('The stack limit holds some urgent patterns back.')}{/if}
      </span>
    {:else}
      {complete
        ? t('The most urgent patterns come first.')
        : t('The stack limit holds some urgent patterns back.')}
    {/if}
  </div>
{/if}

<style>
  div {
    padding: 4px 16px;
  }
</style>
