<!-- What a pattern is cut from, and how many times. -->
<script lang="ts">
  import type { Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Cutting } from '../cutting.ts';
  import { stockCount } from '../names.ts';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const { t } = useApp();
  const facts = $derived(cutting.stockFacts(layout.stock));
  const details = $derived(
    [facts.name, facts.place, facts.weight && cutting.format.weight(facts.weight)]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<strong class="number">{t(stockCount(layout.kind, layout.count))}</strong>
<span class="number">{cutting.format.dimensions(layout.stock)}</span>
{#if layout.stock.leftover}
  <Badge tone="good">
    {cutting.job.stock.includes(layout.stock) ? t('From the rack') : t('Leftover of an earlier period')}
  </Badge>
{/if}
<span class="muted clip">{details}</span>
