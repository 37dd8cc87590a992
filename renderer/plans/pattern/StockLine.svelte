<!-- The stock that a pattern is cut from, and the number of repeats. -->
<script lang="ts">
  import { booksInWords, weightTaken, type Layout } from '../../../solver/describe/index.ts';
  import { useApp } from '../../app/context.ts';
  import { Wording } from '../../print/wording.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Cutting } from '../cutting.ts';
  import { stockCount } from '../names.ts';

  const { cutting, layout }: { cutting: Cutting; layout: Layout } = $props();
  const app = useApp();
  const { t } = app;
  const { kind, count, book, stock, run } = $derived(layout);
  const words = $derived(new Wording(cutting, app.language));
  const facts = $derived(words.patternFacts(layout));
  const books = $derived(booksInWords(kind, count, book));
  const weight = $derived(kind === 'coil' && weightTaken(cutting, layout));
  const details = $derived(
    [
      !facts.coil && facts.leftover,
      facts.slit?.join(', '),
      weight && cutting.format.weight(weight),
      facts.place,
      words.lot(facts.lot, facts.lotAssumed),
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<strong class="number">
  {facts.coil ? t('Coil {coil}', { coil: facts.coil }) : t(stockCount(kind, count))}
</strong>
<span class="number">{cutting.format.dimensions(layout.stock)}</span>
{#if books}<Badge>{t(books)}</Badge>{/if}
{#if run}<Badge tone="warn">{t('Part run: {weight}', { weight: cutting.format.weight(run) })}</Badge>{/if}
{#if stock.leftover}
  <Badge tone="good">
    {cutting.job.stock.includes(layout.stock) ? t('From the rack') : t('Leftover of an earlier period')}
  </Badge>
{/if}
<span class="muted clip">{details}</span>
