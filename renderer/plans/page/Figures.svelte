<!-- A plan's totals, and what is proven about it. -->
<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import Gauge from '@lucide/svelte/icons/gauge';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { proofInWords } from '../../../solver/describe/index.ts';
  import { comparePlans } from '../../../solver/model/figures.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import type { PlanPattern } from '../../../solver/model/plan.ts';
  import { isPriced } from '../../../solver/model/rules.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Stat from '../../ui/Stat.svelte';
  import Button from '../../ui/Button.svelte';
  import { machineSeconds, type Cutting } from '../cutting.ts';
  import { stockCount } from '../names.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';

  const { open, cutting }: { open: OpenPlan; cutting: Cutting } = $props();
  const app = useApp();
  const { t } = app;
  const { job, plan, figures, weights, format, counted, work } = $derived(cutting);

  const searching = $derived(open.isSearching(cutting));
  const total = (each: (pattern: PlanPattern) => number): number =>
    sum(counted, (pattern) => pattern.count * each(pattern));
  const rackIds = $derived(new Set(job.stock.filter(({ leftover }) => leftover).map(({ id }) => id)));
  const fromRack = $derived(total(({ stock }) => Number(rackIds.has(stock))));
  const seconds = $derived(machineSeconds(cutting));
  const isCutShort = $derived(
    cutting.closed &&
      plan.patterns.some(({ count, period = 1 }, at) => period === 1 && cutting.cut[at] < count),
  );

  type Amount = 'stock' | 'parts' | 'leftovers' | 'waste';
  const NOTHING = { stock: 0, parts: 0, leftovers: 0, waste: 0 };
  /** Coils are measured by weight, if it is known. */
  const byWeight = $derived(job.kind !== 'coil' ? undefined : counted.length > 0 ? weights : NOTHING);
  const sizes: Record<Amount, number> = $derived(
    byWeight ?? {
      stock: figures.stockSize,
      parts: figures.partSize,
      leftovers: figures.leftoverSize,
      waste: figures.waste,
    },
  );
  const share = (of: Amount): string => format.percent(sizes[of] / (sizes.stock || 1));
  const amount = (of: Amount): string =>
    byWeight ? format.weight(sizes[of]) : format.amount(job.kind, sizes[of]);
  const notes = (...each: (string | false | undefined)[]): string => each.filter(Boolean).join(' · ');

  const tone = $derived({ optimal: 'good', feasible: 'accent', partial: 'warn' }[plan.status]);
  const Icon = $derived(
    searching ? LoaderCircle : { optimal: BadgeCheck, feasible: Gauge, partial: TriangleAlert }[plan.status],
  );
  const remark = $derived.by((): Phrase | undefined => {
    const { onHandPremium: premium, inTimePremium } = plan.statistics ?? {};
    if (searching) return phrase('Looking for a better plan…');
    if (cutting.edited) return phrase('Changed by hand');
    if (inTimePremium !== undefined)
      return isPriced(job)
        ? phrase('{money} more, to use stock that is there in time', { money: format.money(inTimePremium) })
        : phrase('More material, to use stock that is there in time');
    if (premium !== undefined)
      return isPriced(job)
        ? phrase('{money} more, to use stock on hand', { money: format.money(premium) })
        : phrase('More material, to use stock on hand');
    if (cutting.periods.length > 1) return phrase('With the forecast');
    return plan.method && plan.method !== 'default'
      ? phrase('Method {name}', { name: plan.method })
      : undefined;
  });

  /** A longer search takes this many times the plan's time limit. */
  const LONGER = 3;
  const mayImprove = $derived(
    open.editable &&
      !open.working &&
      !cutting.edited &&
      !plan.method &&
      plan.status === 'feasible' &&
      !plan.statistics,
  );
  const searchLonger = (): Promise<void> =>
    app.attempt(async () => {
      const before = { id: cutting.id, job, plan };
      const limit = open.detail!.request.seconds || app.settings.planSeconds;
      await open.edit({ type: 'replan', seconds: Math.min(3600, LONGER * limit) });
      // A plan of the same cost may still be better, for example by its leftovers.
      const found = open.detail!.jobs.find(({ id }) => id === before.id)?.plan;
      if (found && comparePlans(before.job, found, before.plan) >= 0)
        app.toast(phrase('No better plan was found'));
    });
</script>

<div class="figures">
  <Stat
    label={cutting.periods.length > 1 ? `${t('Stock')} · ${cutting.periods[0]}` : t('Stock')}
    value={t(stockCount(job.kind, figures.stockPieces))}
    note={notes(
      fromRack > 0 ? t('{count} from the rack', { count: fromRack }) : !byWeight && amount('stock'),
      byWeight ? amount('stock') : weights && format.tonnes(weights.stock),
    )}
  />
  {#if job.objective?.type === 'value'}
    <Stat label={t('Value')} value={format.number(figures.objective)} />
  {:else if isPriced(job)}
    <Stat
      label={t('Cost')}
      value={format.money(figures.cost)}
      note={job.leftovers?.credit && figures.leftoverPieces ? t('less leftovers made') : undefined}
    />
  {/if}
  <Stat
    label={t('Yield')}
    value={share('parts')}
    note={byWeight
      ? amount('parts')
      : t('{count, plural, one {# part} other {# parts}}', { count: total(({ pieces }) => pieces.length) })}
  />
  <Stat label={t('Waste')} value={share('waste')} note={amount('waste')} />
  <Stat
    label={t('Leftovers')}
    value={format.number(figures.leftoverPieces)}
    note={figures.leftoverPieces > 0 ? amount('leftovers') : undefined}
  />
  <Stat
    label={t('Patterns')}
    value={format.number(counted.length)}
    note={t('{count, plural, one {# stack open} other {# stacks open}}', { count: figures.openStacks })}
  />
  {#if work}
    <Stat
      label={t('Cuts')}
      value={format.number(work.cuts)}
      note={work.metres > 0
        ? app.formatStored(cutting.material.unit).amount('bar', 1000 * work.metres)
        : t('{count, plural, one {# stop setting} other {# stop settings}}', { count: work.fenceChanges })}
    />
  {/if}
  {#if seconds !== undefined}<Stat
      label={work ? t('Saw time') : t('Machine time')}
      value={format.duration(seconds)}
    />{/if}
  {#if isCutShort}
    <p class="row proof muted" role="status">{t('These figures are of what was cut.')}</p>
  {:else}
    <div class="row proof" role="status" style:background="var(--{tone}-soft)">
      <Icon color="var(--{tone})" />
      <div>
        <strong style:color="var(--{tone})">{t(proofInWords(job, plan))}</strong>
        {#if remark}<p class="muted small">{t(remark)}</p>{/if}
      </div>
      {#if mayImprove}<Button size="small" onclick={searchLonger}>{t('Search longer')}</Button>{/if}
    </div>
  {/if}
</div>

<style>
  .figures {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px clamp(16px, 2.2vw, 48px);
    padding: 12px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .proof {
    align-self: center;
    margin-left: auto;
    padding: 8px 14px 8px 12px;
    border-radius: var(--radius-large);
  }
</style>
