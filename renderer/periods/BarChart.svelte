<!-- Stacked bars, one for each period. The table below the charts holds the same figures as text. -->
<script lang="ts" module>
  export interface Series {
    label: string;
    /** A CSS background. */
    paint: string;
    values: number[];
  }
</script>

<script lang="ts">
  import { sum } from '../../solver/model/size.ts';
  import { axisMarks } from './axis.ts';

  interface Props {
    title: string;
    labels: string[];
    series: Series[];
    write: (value: number) => string;
    /** The axis has no fractions. */
    whole?: boolean;
  }
  const { title, labels, series, write, whole }: Props = $props();

  let width = $state(0);
  const totals = $derived(labels.map((_, at) => sum(series, ({ values }) => Math.max(0, values[at]))));
  const marks = $derived(axisMarks(Math.max(...totals), whole));
  const most = $derived(marks[marks.length - 1]);
  const labelEvery = $derived(Math.ceil(labels.length / Math.max(1, Math.floor(width / 54))));

  const describe = (at: number): string =>
    [labels[at], ...series.map(({ label, values }) => `${label}: ${write(values[at])}`)].join('\n');
</script>

<figure class="card">
  <figcaption class="row">
    <h2 class="grow clip">{title}</h2>
    {#each series.length > 1 ? series : [] as { label, paint } (label)}
      <span class="row small muted key"><i style:background={paint}></i>{label}</span>
    {/each}
  </figcaption>
  <div class="chart small muted" role="img" aria-label="{title}: {totals.map(write).join('; ')}">
    <div class="axis">
      {#each marks as mark (mark)}<span>{write(mark)}</span>{/each}
    </div>
    <div class="plot" bind:clientWidth={width} style:--steps={marks.length - 1}>
      {#each labels as label, at (at)}
        <div class="period" title={describe(at)}>
          {#each series as { paint, values }, layer (layer)}
            <i style:background={paint} style:height="{(100 * Math.max(0, values[at])) / most}%"></i>
          {/each}
          {#if (labels.length - 1 - at) % labelEvery === 0}<span>{label}</span>{/if}
        </div>
      {/each}
    </div>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
    padding: 12px 16px;
  }
  h2 {
    font-size: 13.5px;
  }
  .key {
    gap: 4px;
  }
  .key i {
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
  .chart {
    display: flex;
    gap: 8px;
    height: 124px;
    margin: 18px 0 20px;
  }
  .axis {
    display: flex;
    flex-direction: column-reverse;
    justify-content: space-between;
    line-height: 0;
    text-align: right;
    white-space: nowrap;
  }
  .plot {
    display: flex;
    flex: 1;
    border-bottom: 1px solid var(--line-strong);
    background: linear-gradient(var(--line) 1px, transparent 0) 0 0 / 100% calc(100% / var(--steps));
  }
  .period {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    align-items: center;
  }
  .period:hover {
    background: color-mix(in srgb, var(--accent) 8%, transparent);
  }
  .period i {
    width: min(68%, 40px);
  }
  .period span {
    position: absolute;
    top: calc(100% + 4px);
    white-space: nowrap;
  }
</style>
