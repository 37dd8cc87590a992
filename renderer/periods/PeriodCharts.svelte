<!-- Totals and charts. Metres and square metres do not add up, so all materials together show money and counts. -->
<script lang="ts">
  import type { Period, PeriodFigures, PeriodReport } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import Stat from '../ui/Stat.svelte';
  import BarChart, { type Series } from './BarChart.svelte';
  import { figureNames } from './names.ts';
  import { byPeriod, wasteShare, type Figure, type Measure } from './report.ts';

  interface Props {
    report: PeriodReport;
    /** The measure of the material, if the report is about only one. */
    measure?: Measure;
    nameOf: (period: Period) => string;
  }
  const { report, measure, nameOf }: Props = $props();
  const app = useApp();
  const { t } = app;

  const REUSED = 'light-dark(#5cc492, #3fae7a)';
  const PAINTS: Partial<Record<Figure, string>> = {
    drawn: REUSED,
    leftOver: REUSED,
    saved: REUSED,
    rackPieces: 'light-dark(#9aa5b4, #6b7787)',
    waste: 'repeating-linear-gradient(135deg, var(--bad) 0 1.5px, var(--bad-soft) 0 4px)',
    scrapped: '#e3a635',
  };

  const { periods, figures } = $derived(report);
  const { format } = $derived(app);
  const labels = $derived(periods.map(nameOf));
  const over = $derived(t('in {count, plural, one {# period} other {# periods}}', { count: periods.length }));
  const total = (figure: Figure): number => sum(figures, (row) => row[figure]);
  /** Includes the total weight, if it is known for every material. */
  function noteOn(figure: 'bought' | 'cut'): string {
    const rows = figures.filter((row) => row[figure] !== 0);
    if (rows.length === 0 || rows.some(({ kg }) => !kg)) return over;
    return `${app.format.tonnes(sum(rows, ({ kg }) => kg![figure]))} · ${over}`;
  }
  const waste = $derived(measure && wasteShare(figures, measure));
  const stockValue = $derived(byPeriod(periods, figures, (row) => row.stockValue).at(-1) ?? 0);
  const onRack = $derived(byPeriod(periods, figures, (row) => row.rackPieces).at(-1) ?? 0);

  const series = (
    figure: Figure,
    label: string,
    of = (row: PeriodFigures): number => row[figure],
  ): Series => ({
    label,
    paint: PAINTS[figure] ?? 'light-dark(#3b73d9, #6f9fee)',
    values: byPeriod(periods, figures, of),
  });
  const sizes = (...names: (keyof typeof figureNames)[]): Series[] =>
    names.map((name) => series(name, t(figureNames[name]), (row) => measure!.of(row, name)));
  const amount = (value: number): string => `${format.number(value, measure?.decimals)} ${measure?.name}`;
  const money = (value: number): string => format.money(value).replace(/[.,]00(?=\D*$)/, '');
</script>

<div class="card totals">
  <Stat label={t('Saved by leftovers')} value={format.money(total('saved'))} note={over} tone="good" />
  <Stat label={t('Stock bought')} value={format.money(total('boughtCost'))} note={noteOn('bought')} />
  <Stat label={t('New stock cut')} value={format.money(total('cutCost'))} note={noteOn('cut')} />
  {#if measure && waste !== undefined}
    <Stat
      label={t(figureNames.parts)}
      value={amount(sum(figures, (row) => measure.of(row, 'parts')))}
      note={over}
    />
    <Stat label={t(figureNames.waste)} value={format.percent(waste)} note={t('of all that was cut')} />
  {/if}
  <Stat
    label={t('On the rack')}
    value={t('{count, plural, one {# leftover} other {# leftovers}}', { count: onRack })}
    note={stockValue > 0 ? t('All stock on hand: {value}', { value: format.money(stockValue) }) : t('now')}
  />
</div>

<div class="charts" style:--across={measure ? 2 : 3}>
  {#if measure}
    <BarChart
      title={t('What it became')}
      {labels}
      series={sizes('parts', 'leftOver', 'waste', 'scrapped')}
      write={amount}
    />
    <BarChart title={t('New or reused')} {labels} series={sizes('cut', 'drawn')} write={amount} />
  {:else}
    <BarChart
      title={t('Stock bought')}
      {labels}
      series={[series('boughtCost', t('Stock bought'))]}
      write={money}
    />
  {/if}
  <BarChart
    title={t('Saved by leftovers')}
    {labels}
    series={[series('saved', t('Saved by leftovers'))]}
    write={money}
  />
  <BarChart
    title={t('Leftovers on the rack')}
    {labels}
    series={[series('rackPieces', t('Leftovers on the rack'))]}
    write={(count) => format.number(count)}
    whole
  />
</div>

<style>
  .totals {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 16px;
    padding-block: 12px;
  }
  .charts {
    display: grid;
    grid-template-columns: repeat(var(--across), 1fr);
    gap: 16px;
  }
</style>
