<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Amounts, PeriodFigures } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { figureNames } from './names.ts';
  import { wasteShare, type Measure } from './report.ts';

  interface Props {
    heading: string;
    rows: PeriodFigures[];
    /** The period whose rack is the present one. */
    openPeriod: number;
    measureOf: (material: number) => Measure;
    name: Snippet<[PeriodFigures]>;
  }
  const { heading, rows, openPeriod, measureOf, name }: Props = $props();
  const app = useApp();
  const { t } = app;

  const RARE = ['owed', 'scrapped', 'counted'];
  const PIECES: Partial<Record<keyof Amounts, 'boughtPieces' | 'owedPieces' | 'cutPieces'>> = {
    bought: 'boughtPieces',
    owed: 'owedPieces',
    cut: 'cutPieces',
  };

  const shown = $derived(
    (Object.keys(figureNames) as (keyof typeof figureNames)[]).filter(
      (figure) => !RARE.includes(figure) || rows.some((row) => measureOf(row.material).of(row, figure) !== 0),
    ),
  );

  function amount(row: PeriodFigures, figure: keyof Amounts): string {
    const { name, decimals, of } = measureOf(row.material);
    return of(row, figure) === 0 ? '–' : `${app.format.number(of(row, figure), decimals)} ${name}`;
  }
</script>

<div style:overflow-x="auto">
  <table class="table">
    <thead>
      <tr>
        <th>{heading}</th>
        {#each shown as figure (figure)}<th class="number">{t(figureNames[figure])}</th>{/each}
        <th class="number">{t('Cost of the stock cut')}</th>
        <th class="number">{t('Saved', { context: 'money' })}</th>
        <th class="number">{t('On the rack')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row (`${row.period} ${row.material}`)}
        <tr>
          <th scope="row">{@render name(row)}</th>
          {#each shown as figure (figure)}
            {@const share = figure === 'waste' && wasteShare([row], measureOf(row.material))}
            <td class="number">
              {#if PIECES[figure] && row[PIECES[figure]]}<span class="muted">
                  {app.format.number(row[PIECES[figure]])} ·
                </span>{/if}
              {amount(row, figure)}
              {#if share}<span class="muted small">{app.format.percent(share)}</span>{/if}
            </td>
          {/each}
          <td class="number">{row.cutCost ? app.format.money(row.cutCost) : '–'}</td>
          <td class="number">{row.saved ? app.format.money(row.saved) : '–'}</td>
          <td class="number">
            {#if row.rackPieces > 0}
              <a
                href="#/rack/leftovers?material={row.material}{row.period === openPeriod
                  ? ''
                  : `&period=${row.period}`}"
              >
                {app.format.number(row.rackPieces)} · {amount(row, 'rackSize')}
              </a>
            {:else}–{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  thead th {
    white-space: normal;
  }
</style>
