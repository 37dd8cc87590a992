<!-- The rows as they were understood, or those that were skipped, each with its reason. -->
<script lang="ts">
  import type { Field, Row } from '../../electron/files/reading.ts';
  import { convertSize } from '../../solver/model/size-text.ts';
  import { useApp } from '../app/context.ts';
  import Segmented from '../ui/Segmented.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import type { Preview } from './import-draft.svelte.ts';
  import { FIELD_NAMES } from './names.ts';

  const { preview }: { preview: Preview } = $props();
  const app = useApp();
  const { t } = app;
  let chosen = $state<'understood' | 'skipped'>();
  const shown = $derived(
    chosen ?? (preview.rowCount === 0 && preview.skipped.length > 0 ? 'skipped' : 'understood'),
  );

  const inShopUnit = (size?: number): number | undefined =>
    size && convertSize(size, 'mm', app.settings.unit);
  const yesOrNo = (flag?: boolean): string | undefined =>
    flag === undefined ? flag : flag ? t('yes') : t('no');
  const CELLS: [Field, (row: Row) => string | undefined][] = [
    ['id', (row) => row.id],
    ['name', (row) => row.name],
    [
      'size',
      (row) => app.format.dimensions({ length: inShopUnit(row.length), width: inShopUnit(row.width) }),
    ],
    ['quantity', (row) => (row.quantity === undefined ? undefined : app.format.number(row.quantity))],
    ['weight', (row) => (row.weight === undefined ? undefined : app.format.weight(row.weight))],
    ['material', (row) => row.material],
    ['rotate', (row) => yesOrNo(row.rotate)],
    ['class', (row) => row.class],
    ['order', (row) => row.order],
    ['customer', (row) => row.customer],
    ['due', (row) => row.due && app.format.date(row.due)],
    ['leftover', (row) => yesOrNo(row.leftover)],
    ['cost', (row) => (row.cost === undefined ? undefined : app.format.money(row.cost))],
    ['place', (row) => row.place],
    ['lot', (row) => row.lot],
  ];
  const FIGURES: readonly Field[] = ['size', 'quantity', 'weight', 'cost'];
  const cells = $derived(CELLS.filter(([field, cell]) => field === 'size' || preview.rows.some(cell)));
</script>

<div class="row">
  <Segmented
    label={t('Show')}
    value={shown}
    options={[
      {
        value: 'understood' as const,
        label: `${t('Understood')} (${app.format.number(preview.rowCount)})`,
      },
      {
        value: 'skipped' as const,
        label: `${t('Skipped')} (${app.format.number(preview.skipped.length)})`,
      },
    ]}
    onchange={(value) => (chosen = value)}
  />
</div>
{#if shown === 'understood'}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
  <div class="scroll" tabindex="0" role="group" aria-label={t('Understood')}>
    <table class="table">
      <thead>
        <tr>
          <th class="number line">{t('Line')}</th>
          {#each cells as [field] (field)}<th class:number={FIGURES.includes(field)}>
              {t(FIELD_NAMES[field])}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each preview.rows as row, at (at)}
          <tr>
            <td class="number muted">{row.line}</td>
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
      {@const { line, reason } = preview.skipped[index]}
      <div class="row skip">
        <span class="muted">{t('Line')} {line}</span>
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
    min-width: 84px;
  }
</style>
