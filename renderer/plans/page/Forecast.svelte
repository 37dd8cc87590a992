<!-- The later periods of a plan that looks ahead. They are not released, and stay folded until they are asked for. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { lookAheadSaving } from '../../../solver/model/look-ahead.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import { isPriced } from '../../../solver/model/rules.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import type { Cutting } from '../cutting.ts';
  import { stockCount } from '../names.ts';

  let { cutting, unfolded = $bindable() }: { cutting: Cutting; unfolded: boolean } = $props();
  const app = useApp();
  const { t } = app;
  const MOST_PERIODS = 4;
  const { job, plan, periods, format } = $derived(cutting);

  const later = $derived.by(() => {
    const patterns = plan.patterns.filter(({ period = 1 }) => period > 1);
    const counts = [...Map.groupBy(patterns, ({ period }) => period!)].map(
      ([period, own]) =>
        `${periods[period - 1]}: ${t(
          stockCount(
            job.kind,
            sum(own, ({ count }) => count),
          ),
        )}`,
    );
    return [...counts.slice(0, MOST_PERIODS), ...(counts.length > MOST_PERIODS ? ['…'] : [])].join(' · ');
  });

  const saving = $derived.by((): Phrase | undefined => {
    const saved = cutting.closed ? undefined : lookAheadSaving(cutting.folded.job, cutting.folded.plan);
    if (!saved) return undefined;
    if (saved.cost <= 0)
      return phrase('Looking ahead saves no new stock against planning each period alone.');
    const stock = stockCount(job.kind, saved.pieces);
    const money = isPriced(job) ? format.money(saved.cost) : undefined;
    if (money && saved.pieces > 0)
      return phrase('Looking ahead saves {stock} ({money}) against planning each period alone.', {
        stock,
        money,
      });
    const amount =
      money ??
      (saved.pieces > 0
        ? stock
        : job.kind === 'coil' && job.stock[0].weight
          ? format.weight(saved.cost)
          : format.amount(job.kind, saved.cost));
    return phrase('Looking ahead saves {amount} against planning each period alone.', { amount });
  });
</script>

<section class="row" aria-label={t('Forecast')}>
  <Button
    size="small"
    icon={unfolded ? ChevronDown : ChevronRight}
    aria-expanded={unfolded}
    onclick={() => (unfolded = !unfolded)}
  >
    {t('Forecast')}
  </Button>
  <div class="grow small">
    <p>{later}</p>
    <p class="muted">
      {#if saving}{t(saving)}{/if}
      {t(
        'Only the first period is released and cut. Plan again when the next begins, or when orders change.',
      )}
    </p>
  </div>
</section>

<style>
  section {
    flex: none;
    gap: 12px;
    margin: 0 -4px 0 -20px;
    padding: 8px 20px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
