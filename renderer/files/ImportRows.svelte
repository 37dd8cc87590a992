<!-- The rows as they were understood, or those that were skipped, each with its reason. -->
<script lang="ts">
  import type { Field, Row } from '../../electron/files/reading.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import RevisionTable from '../orders/RevisionTable.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import type { Preview } from './import-draft.svelte.ts';
  import { FIELD_NAMES } from './names.ts';

  const EDGES = ['L1', 'L2', 'W1', 'W2'];
  const TITLES = { ...FIELD_NAMES, bands: phrase('Bands'), angles: phrase('Angles') };

  const { preview }: { preview: Preview } = $props();
  const app = useApp();
  const { t } = app;
  let chosen = $state<'changes' | 'understood' | 'skipped'>();
  const defaultTab = $derived(
    preview.revised
      ? 'changes'
      : preview.rowCount === 0 && preview.skipped.length > 0
        ? 'skipped'
        : 'understood',
  );
  const shown = $derived(
    chosen === undefined || (chosen === 'changes' && !preview.revised) ? defaultTab : chosen,
  );

  const formatOf = ({ material }: Row): ReturnType<typeof app.formatStored> =>
    app.formatStored(preview.groups.find(({ name }) => name === material)?.setup.unit);
  const percent = (value?: number): string | undefined =>
    value === undefined ? value : app.format.percent(value / 100);
  const weight = (value?: number): string | undefined =>
    value === undefined ? value : app.format.weight(value);
  const price = (per: Row['costPer']) => (row: Row) =>
    row.cost === undefined || row.costPer !== per ? undefined : app.format.money(row.cost);
  const angles = (pair?: Row['angles']): string | undefined =>
    pair?.map((angle) => `${angle < 0 ? '−' : ''}${app.format.angle(angle)}`).join(' / ');

  function anglesOf(row: Row): string {
    const [side, top] = (row.plane ? [undefined, row.angles] : [row.angles, row.sideAngles]).map(angles);
    return [side, top && t('{angles} in the top view', { angles: top })].filter(Boolean).join(', ');
  }

  /** L1 L2: Oak 2 mm; W1: 0.8 mm */
  function bandsOf({ bands, bandNames, bandThickness }: Row): string | undefined {
    const bandOn = (edge: number): string =>
      bandNames?.[edge] ?? (bandThickness?.[edge] ? `${app.format.number(bandThickness[edge], 2)} mm` : '');
    const byBand = Map.groupBy(
      [0, 1, 2, 3].filter((edge) => bands?.[edge]),
      bandOn,
    );
    const texts = [...byBand].map(([band, edges]) =>
      [edges.map((edge) => EDGES[edge]).join(' '), band].filter(Boolean).join(': '),
    );
    return texts.join('; ') || undefined;
  }
  const yesOrNo = (flag?: boolean): string | undefined =>
    flag === undefined ? flag : flag ? t('yes') : t('no');
  const CELLS: [Field, (row: Row) => string | undefined][] = [
    ['id', (row) => row.id],
    ['assembly', (row) => row.assembly],
    ['mark', (row) => row.mark],
    ['name', (row) => (row.name === row.mark || row.name === row.id ? undefined : row.name)],
    ['size', (row) => formatOf(row).dimensions(row)],
    ['oversize', (row) => (row.oversize ? formatOf(row).dimensions({ length: row.oversize }) : undefined)],
    ['quantity', (row) => (row.quantity === undefined ? undefined : app.format.number(row.quantity))],
    ['overs', (row) => row.overs?.toString()],
    ['weight', (row) => weight(row.weight)],
    ['under', (row) => percent(row.under)],
    ['over', (row) => percent(row.over)],
    ['heaviest', (row) => weight(row.heaviest)],
    ['material', (row) => row.material],
    ['angles', anglesOf],
    ['bands', bandsOf],
    ['rotate', (row) => yesOrNo(row.rotate)],
    ['class', (row) => row.class],
    ['order', (row) => row.order],
    ['customer', (row) => row.customer],
    ['due', (row) => row.due && app.format.date(row.due)],
    ['leftover', (row) => yesOrNo(row.leftover)],
    ['cost', price(undefined)],
    ['costPerMetre', price('metre')],
    ['costPerSquareMetre', price('squareMetre')],
    ['costPerTonne', price('tonne')],
    ['place', (row) => row.place],
    ['lot', (row) => row.lot],
    ['supplier', (row) => row.supplier],
    [
      'leadDays',
      ({ leadDays: count }) =>
        count === undefined ? count : t('{count, plural, one {# day} other {# days}}', { count }),
    ],
    ['pack', (row) => row.pack?.toString()],
    ['minimum', (row) => row.minimum?.toString()],
    ['defects', (row) => row.defects?.length.toString()],
    ['note', (row) => row.note],
  ];
  const FIGURES: readonly Field[] = [
    'size',
    'quantity',
    'oversize',
    'overs',
    'leadDays',
    'pack',
    'minimum',
    'defects',
    'weight',
    'under',
    'over',
    'heaviest',
    'cost',
    'costPerMetre',
    'costPerSquareMetre',
    'costPerTonne',
  ];
  const cells = $derived(CELLS.filter(([field, cell]) => field === 'size' || preview.rows.some(cell)));
</script>

<div class="row">
  <Segmented
    label={t('Show')}
    value={shown}
    options={[
      ...(preview.revised
        ? [
            {
              value: 'changes' as const,
              label: `${t('Changes')} (${app.format.number(preview.revised.revision.changes.length)})`,
            },
          ]
        : []),
      {
        value: 'understood' as const,
        label: `${t('Understood')} (${app.format.number(preview.rowCount)})`,
      },
      {
        value: 'skipped' as const,
        label: `${t('Skipped')} (${app.format.number(preview.skippedCount)})`,
      },
    ]}
    onchange={(value) => (chosen = value)}
  />
</div>
{#if shown === 'changes' && preview.revised}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  <div class="scroll column" tabindex="0" role="group" aria-label={t('Changes')}>
    <RevisionTable revision={preview.revised.revision} order={preview.revised} />
  </div>
{:else if shown === 'understood'}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  <div class="scroll" tabindex="0" role="group" aria-label={t('Understood')}>
    <table class="table">
      <thead>
        <tr>
          {#if preview.rows[0]?.file}<th>{t('File')}</th>{:else}<th class="number line">{t('Line')}</th>{/if}
          {#each cells as [field] (field)}<th class:number={FIGURES.includes(field)}>
              {t(TITLES[field])}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each preview.rows as row, at (at)}
          <tr>
            <td class="muted clip" class:number={!row.file} title={row.file && `${row.file}:${row.line}`}>
              {row.file?.split('/').at(-1) ?? row.line}
            </td>
            {#each cells as [field, cell] (field)}<td class="clip" class:number={FIGURES.includes(field)}>
                {cell(row)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if preview.rowCount > preview.rows.length}
      <p class="muted more">
        {t('and {count, plural, one {# row} other {# rows}} more', {
          count: preview.rowCount - preview.rows.length,
        })}
      </p>
    {/if}
  </div>
{:else if preview.skipped.length === 0}
  <p class="muted">{t('No row was skipped.')}</p>
{:else}
  <VirtualList count={preview.skipped.length} rowHeight={30} role="group" aria-label={t('Skipped')}>
    {#snippet row(index)}
      {@const { line, file, reason } = preview.skipped[index]}
      <div class="row skip">
        <span class="muted clip" title={file}>
          {file ? t('{file}, line {line}', { file, line }) : t('Line {line}', { line })}
        </span>
        <span class="grow clip" title={t(reason)}>{t(reason)}</span>
      </div>
    {/snippet}
  </VirtualList>
{/if}

<style>
  .scroll {
    flex: 1 1 0;
    overflow: auto;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  td {
    max-width: 260px;
    height: 28px;
  }
  .line {
    width: 56px;
  }
  .more {
    padding: 8px 10px;
  }
  .skip {
    height: 100%;
    border-bottom: 1px solid var(--line);
  }
  .skip .muted {
    flex: none;
    min-width: 84px;
    max-width: 40%;
  }
</style>
