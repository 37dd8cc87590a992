<!-- What a plan comes to, and what is proven about it. -->
<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import Gauge from '@lucide/svelte/icons/gauge';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { cutLength, panelCuts, proofInWords, type Layout } from '../../../solver/describe/index.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Stat from '../../ui/Stat.svelte';
  import { isPriced, type Cutting } from '../cutting.ts';
  import { messages as shared } from '../messages.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import { messages } from './messages.ts';

  const { open, cutting }: { open: OpenPlan; cutting: Cutting } = $props();
  const { t } = useApp();
  const { job, plan, figures, format, layouts } = $derived(cutting);

  const searching = $derived(open.isSearching(cutting));
  const total = (each: (layout: Layout) => number): number =>
    sum(layouts, (layout) => layout.count * each(layout));
  const share = (size: number): string => format.percent(size / (figures.stockSize || 1));
  const fromRack = $derived(total(({ stock }) => Number(cutting.stockFacts(stock).name !== undefined)));
  const cuts = $derived(
    job.kind === 'panel' ? new Map(layouts.map((layout) => [layout, panelCuts(layout)])) : undefined,
  );

  /** Coils go by weight where it is known. */
  function amount(size: number): string {
    const weight = cutting.weightOf({ width: size });
    return weight === undefined ? format.amount(job.kind, size) : format.weight(weight);
  }

  const tone = $derived({ optimal: 'good', feasible: 'accent', partial: 'warn' }[plan.status]);
  const Icon = $derived(
    searching ? LoaderCircle : { optimal: BadgeCheck, feasible: Gauge, partial: TriangleAlert }[plan.status],
  );
  const remark = $derived(
    searching
      ? messages.searching
      : cutting.edited
        ? messages.edited
        : plan.method && plan.method !== 'default' && messages.byMethod(plan.method),
  );
</script>

<div class="figures">
  <Stat
    label={t(messages.stock)}
    value={t(shared.stockCount(job.kind, figures.stockPieces))}
    note={fromRack > 0 ? t(messages.ofThemLeftovers(fromRack)) : amount(figures.stockSize)}
  />
  {#if job.objective?.type === 'value'}
    <Stat label={t(messages.value)} value={format.number(figures.objective)} />
  {:else if isPriced(job)}
    <Stat
      label={t(messages.cost)}
      value={format.money(figures.cost)}
      note={job.leftovers?.credit && figures.leftoverPieces ? t(messages.netOfLeftovers) : undefined}
    />
  {/if}
  <Stat
    label={t(messages.yield)}
    value={share(figures.partSize)}
    note={t(shared.partCount(total(({ pieces }) => pieces.length)))}
  />
  <Stat label={t(messages.waste)} value={share(figures.waste)} note={amount(figures.waste)} />
  <Stat
    label={t(messages.leftovers)}
    value={format.number(figures.leftoverPieces)}
    note={figures.leftoverPieces > 0 ? amount(figures.leftoverSize) : undefined}
  />
  <Stat
    label={t(messages.patterns)}
    value={format.number(layouts.length)}
    note={t(messages.stacksOpen(figures.openStacks))}
  />
  {#if cuts}
    <Stat
      label={t(messages.cuts)}
      value={format.number(total((layout) => cuts.get(layout)!.length))}
      note={format.amount(
        'bar',
        total((layout) => cutLength(cuts.get(layout)!)),
      )}
    />
  {/if}
  <div class="row proof" role="status" style:background="var(--{tone}-soft)">
    <Icon color="var(--{tone})" />
    <div>
      <strong style:color="var(--{tone})">{t(proofInWords(job, plan))}</strong>
      {#if remark}<p class="muted small">{t(remark)}</p>{/if}
    </div>
  </div>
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
