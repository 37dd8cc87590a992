<!-- What a plan comes to, and what is proven about it. -->
<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import Gauge from '@lucide/svelte/icons/gauge';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { cutLength, panelCuts, proofInWords, type Layout } from '../../../solver/describe/index.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Stat from '../../ui/Stat.svelte';
  import { isPriced, type Cutting } from '../cutting.ts';
  import { stockCount } from '../names.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';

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
      ? phrase('Looking for a better plan…')
      : cutting.edited
        ? phrase('Changed by hand')
        : plan.method && plan.method !== 'default' && phrase('Method {name}', { name: plan.method }),
  );
</script>

<div class="figures">
  <Stat
    label={t('Stock')}
    value={t(stockCount(job.kind, figures.stockPieces))}
    note={fromRack > 0 ? t('{count} from the rack', { count: fromRack }) : amount(figures.stockSize)}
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
    value={share(figures.partSize)}
    note={t('{count, plural, one {# part} other {# parts}}', { count: total(({ pieces }) => pieces.length) })}
  />
  <Stat label={t('Waste')} value={share(figures.waste)} note={amount(figures.waste)} />
  <Stat
    label={t('Leftovers')}
    value={format.number(figures.leftoverPieces)}
    note={figures.leftoverPieces > 0 ? amount(figures.leftoverSize) : undefined}
  />
  <Stat
    label={t('Patterns')}
    value={format.number(layouts.length)}
    note={t('{count, plural, one {# stack open} other {# stacks open}}', { count: figures.openStacks })}
  />
  {#if cuts}
    <Stat
      label={t('Cuts')}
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
