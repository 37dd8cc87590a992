<!--
  The parts of a plan, with the planned amount of each. A line ordered by weight also shows the difference from the
  order.
-->
<script lang="ts">
  import { namedParts, type NamedPart } from '../../../solver/describe/index.ts';
  import type { Dimensions } from '../../../solver/model/job.ts';
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Cutting } from '../cutting.ts';
  import Swatch from '../pattern/Swatch.svelte';
  import ShortList from './ShortList.svelte';

  const { cutting, focus, onfind }: { cutting: Cutting; focus?: string; onfind: (part: string) => void } =
    $props();
  const { t } = useApp();
  const { job, format, counted, weights, closed } = $derived(cutting);
  const { weight } = $derived(format);

  const pieces = $derived.by(() => {
    const counts: Record<string, number> = {};
    for (const { count, pieces: cut } of counted)
      for (const { part } of cut) counts[part] = (counts[part] ?? 0) + count;
    return counts;
  });
  const hasForecast = $derived(cutting.periods.length > 1);
  const listed = $derived(
    [...namedParts(job).values()].filter(({ part }) => (part.period ?? 1) === 1 || pieces[part.id]),
  );
  const sizeOf = ({ length, width }: Dimensions): string =>
    [length, width].flatMap((side) => (side ? [format.size(side)] : [])).join(' × ');
  const signed = (text: string, value: number): string => (value >= 0.5 ? `+${text}` : text);
</script>

{#snippet row(named: NamedPart)}
  {@const { part, name } = named}
  {@const { weight: wanted, assembly, note } = cutting.parts[part.id] ?? {}}
  {@const made = pieces[part.id] ?? 0}
  {@const kilograms = job.kind === 'coil' ? weights?.byPart.get(part.id) : undefined}
  {@const overs = part.maxQuantity ? made - part.quantity : 0}
  <div class="grow">
    <button
      type="button"
      class="row part"
      aria-pressed={focus === part.id}
      title={[name, assembly, note].filter(Boolean).join(' · ')}
      onclick={() => onfind(part.id)}
    >
      <Swatch of={named} />
      <span class="grow clip">
        {name === named.mark ? '' : name}
        <span class="muted small">
          {[assembly !== named.mark && assembly, cutting.orderOf(part.id)].filter(Boolean).join(' ')}
        </span>
      </span>
      {#if overs > 0}<Badge tone="accent">
          {t('{overs, plural, one {# over} other {# overs}}', { overs })}
        </Badge>{/if}
      <span class="number small">
        <span class="muted">{closed || wanted || overs > 0 || hasForecast ? made : part.quantity} ×</span>
        {sizeOf(part)}
      </span>
      {#if kilograms && !wanted}<span class="number small muted">{weight(kilograms)}</span>{/if}
    </button>
    {#if wanted}
      {@const difference = (kilograms ?? 0) - wanted.ordered}
      <dl class="small">
        <div>
          <dt class="muted">{wanted.isRest ? t('Still due') : t('Ordered')}</dt>
          <dd>{weight(wanted.ordered)}</dd>
        </div>
        <div>
          <dt class="muted">{closed ? t('Slit') : t('Planned')}</dt>
          <dd>{weight(kilograms ?? 0)}</dd>
        </div>
        <div class:short={(kilograms ?? 0) < wanted.least - 0.001}>
          <dt class="muted">{t('Difference')}</dt>
          <dd title={signed(format.percent(difference / wanted.ordered), difference)}>
            {signed(weight(Math.round(difference)), difference)}
          </dd>
        </div>
      </dl>
    {/if}
  </div>
{/snippet}

<ShortList title={t('Parts')} items={listed} atFirst={60} {row} />

<style>
  .part {
    gap: 6px;
    width: calc(100% + 8px);
    height: 26px;
    margin: 0 -4px;
    padding: 0 4px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  .part:hover {
    background: var(--hover);
  }
  .part[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    margin: 0 0 8px;
    text-align: right;
  }
  dd {
    margin: 0;
    white-space: nowrap;
  }
  .short dd {
    color: var(--warn);
    font-weight: 600;
  }
</style>
