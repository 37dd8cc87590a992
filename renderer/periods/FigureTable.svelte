<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { PeriodFigures } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { figureNames } from './names.ts';
  import type { Measure } from './report.ts';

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

  const shown = $derived(
    (Object.keys(figureNames) as (keyof typeof figureNames)[]).filter(
      (figure) => (figure !== 'scrapped' && figure !== 'counted') || rows.some((row) => row[figure] !== 0),
    ),
  );

  function amount({ material }: PeriodFigures, size: number): string {
    const { name, perSize } = measureOf(material);
    return size === 0 ? '–' : `${app.format.number(size * perSize, name === 'kg' ? 0 : 1)} ${name}`;
  }
</script>

<table class="table">
  <thead>
    <tr>
      <th>{heading}</th>
      {#each shown as figure (figure)}<th class="number">{t(figureNames[figure])}</th>{/each}
      <th class="number">{t('Saved', { context: 'money' })}</th>
      <th class="number">{t('On the rack')}</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row (`${row.period} ${row.material}`)}
      <tr>
        <th scope="row">{@render name(row)}</th>
        {#each shown as figure (figure)}
          <td class="number">
            {amount(row, row[figure])}
            {#if figure === 'waste' && row.waste > 0}
              <span class="muted small">
                {app.format.percent(row.waste / (row.parts + row.leftOver + row.waste))}
              </span>
            {/if}
          </td>
        {/each}
        <td class="number">{row.saved ? app.format.money(row.saved) : '–'}</td>
        <td class="number">
          {#if row.rackPieces > 0}
            <a
              href="#/rack/leftovers?material={row.material}{row.period === openPeriod
                ? ''
                : `&period=${row.period}`}"
            >
              {app.format.number(row.rackPieces)} · {amount(row, row.rackSize)}
            </a>
          {:else}–{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
