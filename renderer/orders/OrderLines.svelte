<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import ListX from '@lucide/svelte/icons/list-x';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { tick } from 'svelte';
  import type {
    Band,
    Cells,
    Column,
    Material,
    OrderForecast,
    OrderLine,
  } from '../../electron/service/api.ts';
  import type { Unit } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { fold, type Block, type GridCell, type Place } from '../grid/cells.ts';
  import { Cursor } from '../grid/cursor.svelte.ts';
  import Grid from '../grid/Grid.svelte';
  import Button from '../ui/Button.svelte';
  import { cautionOn, offersOf, shownText, storedText } from './cell-text.ts';
  import { isBand, isMitre, isSize, layOut, type Extra } from './columns.ts';
  import { copiedFromOtherOrder, describeCopy } from './copying.ts';
  import { gridColumns } from './grid-columns.ts';
  import LineNote from './LineNote.svelte';
  import LineTools from './LineTools.svelte';
  import MitreGuide from './MitreGuide.svelte';
  import { columnHints, headingsOf } from './names.ts';
  import OrderTotals from './OrderTotals.svelte';
  import { readPaste, type Pasted } from './pasting.ts';
  import RevisionDialog from './RevisionDialog.svelte';
  import { newRow, withBlock } from './rows.ts';
  import type { Sheet } from './sheet.svelte.ts';
  import SpoilButton from './SpoilButton.svelte';

  interface Props {
    sheet: Sheet;
    materials: Material[];
    bands: Band[];
    forecast: OrderForecast | undefined;
    /** The optional columns that the planner has switched on. */
    asked: Extra[];
    onask: (extras: Extra[]) => void;
  }
  const { sheet, materials, bands, forecast, asked, onask }: Props = $props();
  const app = useApp();
  const { t } = app;

  let grid: Grid;
  let pastedList = $state.raw<Extract<Pasted, { type: 'list' }>>();
  let foreignList = $state<string>();

  const layout = $derived({
    ...layOut(sheet.rows, materials, asked),
    stored: (column: Column, text: string) => storedText(app, column, text),
  });
  const unitOf = (cells: Cells = {}): Unit => layout.materialOf(cells)?.unit ?? sheet.order.unit;

  let room = $state(0);
  const { columns, bandsByNumber } = $derived(gridColumns(app, sheet, layout, room || Infinity));
  /** Its place in the order's band totals, from 1; 0 for text that names no band. */
  const bandNumber = (text: string): number =>
    sheet.order.bands.findIndex(({ name }) => name && fold(name) === fold(text)) + 1;
  const cursor: Cursor = new Cursor({
    get rows() {
      return sheet.rows.length + 1;
    },
    get columns() {
      return columns.length;
    },
    cellAt,
  });
  const activeRow = $derived(cursor.active.row);
  /** Whether the cursor is still in the line that was last typed in. */
  let typingHere = $derived((void activeRow, false));
  const activeLine = $derived(sheet.lineOf(sheet.rows[activeRow]));
  const activeColumn = $derived(layout.columns[cursor.active.column]);
  const activeFormat = $derived(app.formatStored(unitOf(activeLine?.cells)));
  const readAs = $derived.by(() => {
    const part = activeLine?.part;
    if (!part || !activeColumn) return undefined;
    if (isBand(activeColumn)) {
      const edge = ['bandL1', 'bandL2', 'bandW1', 'bandW2'].indexOf(activeColumn);
      const [thickness, band] = [part.banding?.[edge], bands.find(({ id }) => id === part.bands?.[edge])];
      const size = thickness ? `${activeFormat.fineSize(thickness)} ${activeFormat.unitName}` : undefined;
      return [band?.name, size].filter(Boolean).join(', ');
    }
    const size = isSize(activeColumn) && !part.meanLength && (part.finished ?? part)[activeColumn];
    return size && activeFormat.dimensions({ length: size });
  });

  /** Returns the result of a size that was typed as a formula. */
  function resultOf(
    column: Column | undefined,
    text: string,
    line: OrderLine | undefined,
  ): string | undefined {
    if (!isSize(column) || !line || line.cells[column] !== text || !/[-+*(=]/.test(text)) return undefined;
    const { part } = line;
    // The overall length of a mitred part is not the one that was typed.
    if (!part || (part.meanLength && (line.cells.point ?? 'long') !== 'long')) return undefined;
    return app.formatStored(sheet.order.unit).size((part.finished ?? part)[column] ?? 0);
  }

  function cellAt(place: Place): GridCell {
    const [column, row] = [layout.columns[place.column], sheet.rows[place.row]];
    const cells = row?.cells ?? layout.inherited(sheet.rows.at(-1)?.cells);
    if (!column || !layout.applies(column, cells)) return { text: '', unused: true };
    const line = sheet.lineOf(row);
    const text = row?.cells[column] ?? '';
    // Do not mark empty cells as errors while the line is being typed.
    const judged =
      (line?.cells[column] ?? '') === text && (text !== '' || place.row !== activeRow || !typingHere);
    const error = judged ? line?.errors[column] : undefined;
    const offers =
      column === 'material'
        ? {
            choices: layout.materialNames,
            placeholder: row ? undefined : (cells.material ?? t('Type to choose…')),
          }
        : offersOf(column, cells, line, {
            app,
            order: sheet.order,
            bands,
            material: layout.materialOf(cells),
          });
    return {
      text: shownText(app, column, text),
      fault: error && t(error),
      caution: cautionOn(app, sheet.order, column, text),
      ...offers,
    };
  }

  function edit(block: Block): void {
    typingHere = true;
    sheet.edit(withBlock(sheet.rows, block, layout));
  }

  export const focus = (): void => grid.focus();

  async function paste(texts: string[][], description: string): Promise<void> {
    const { area } = cursor;
    const copied = await copiedFromOtherOrder(app.call, description, sheet.order.id, activeColumn);
    const pasted = readPaste(texts, sheet.rows, area, layout, headingsOf(sheet.order), copied);
    typingHere = true;
    if (pasted.type === 'cells') return sheet.edit(pasted.rows);
    await sheet.saved();
    if (pasted.type === 'list') pastedList = pasted;
    else foreignList = texts.map((line) => line.join('\t')).join('\n');
  }

  function insert(): void {
    const at = cursor.area.top;
    sheet.edit(
      sheet.rows.toSpliced(at, 0, newRow(layout.inherited((sheet.rows[at - 1] ?? sheet.rows[at])?.cells))),
    );
    jump(at);
  }

  function remove(): void {
    const { top, bottom } = cursor.area;
    sheet.edit(sheet.rows.toSpliced(top, bottom - top + 1));
    jump(top);
  }

  /** Moves the cursor to a row. Returns false without a row, which passes a command on. */
  function jump(row: number | undefined, column = cursor.active.column): boolean {
    if (row === undefined) return false;
    cursor.moveTo({ row, column });
    grid.focus();
    return true;
  }

  function nextError(): void {
    const wrong = sheet.rows.flatMap((row, at) => {
      const [column] = Object.keys(sheet.lineOf(row)?.errors ?? {}) as Column[];
      return column ? [{ at, column }] : [];
    });
    const next = wrong.find(({ at }) => at > activeRow) ?? wrong[0];
    if (next) jump(next.at, layout.columns.indexOf(next.column));
  }

  // An extra Ctrl+Z must not go on to undo a posting in the ledger.
  app.onCommand('undo', () => jump(sheet.undo()) || sheet.canRedo);
  app.onCommand('redo', () => jump(sheet.redo()));
</script>

<div class="row tools">
  {#snippet tool(icon: typeof Check, label: string, disabled: boolean, onclick: () => unknown)}
    <Button variant="quiet" size="small" {icon} {label} {disabled} {onclick} />
  {/snippet}
  {@render tool(Undo2, t('Undo edit'), !sheet.canUndo, () => jump(sheet.undo()))}
  {@render tool(Redo2, t('Redo edit'), !sheet.canRedo, () => jump(sheet.redo()))}
  {@render tool(ListPlus, t('Insert a line'), false, insert)}
  {@render tool(ListX, t('Delete the selected lines'), cursor.area.top >= sheet.rows.length, remove)}
  <LineTools
    {sheet}
    area={cursor.area}
    {layout}
    {materials}
    {asked}
    {onask}
    ondone={() => void tick().then(focus)}
  />
  <p class="grow muted small" title={activeColumn && t(columnHints[activeColumn])}>
    {#if readAs}<strong>{readAs}</strong> ·{/if}
    {activeColumn ? t(columnHints[activeColumn]) : ''}
  </p>
  {#if activeLine?.cut}<SpoilButton line={activeLine} number={activeRow + 1} />{/if}
  {#if sheet.order.invalidLines > 0}
    <Button variant="danger" size="small" onclick={nextError}>
      {t('{count, plural, one {# line to correct} other {# lines to correct}}', {
        count: sheet.order.invalidLines,
      })}
    </Button>
  {/if}
</div>
<div class="lines" bind:clientWidth={room}>
  <Grid
    bind:this={grid}
    label={t('Order lines')}
    rows={sheet.rows.length + 1}
    {columns}
    {cursor}
    {cellAt}
    onedit={edit}
    describeCopy={() => describeCopy(sheet, layout, cursor.area)}
    onpaste={(texts, description) => void app.attempt(() => paste(texts, description))}
    oninsert={insert}
    onremove={remove}
  >
    {#snippet content(place, { text, placeholder, unused })}
      {@const column = layout.columns[place.column]}
      {@const line = sheet.lineOf(sheet.rows[place.row])}
      {#if !column}
        {#if line}{@const unit = unitOf(line.cells)}<LineNote
            {line}
            format={app.formatStored(unit)}
            namesUnit={unit !== sheet.order.unit}
            weightUnit={sheet.order.weightUnit}
          />{/if}
      {:else if isBand(column) && line && !unused && /^x?$/i.test(text)}
        <b
          aria-hidden="true"
          class:ticked={text}
          onclick={() => edit({ ...place, texts: [[text ? '' : 'x']] })}
        >
          {#if text}<Check />{/if}
        </b>
        <span class="visually-hidden">{text}</span>
      {:else if isBand(column) && bandsByNumber && bandNumber(text) > 0}
        <b aria-hidden="true" class="ticked" title={text}>{bandNumber(text)}</b>
        <span class="visually-hidden">{text}</span>
      {:else}
        {@const result = resultOf(column, text, line)}
        <span class="clip" class:follows={!text} class:result title={text}>
          {result ?? (text || placeholder)}
        </span>
      {/if}
    {/snippet}
  </Grid>
  {#if isMitre(activeColumn)}
    <MitreGuide
      cells={sheet.rows[activeRow]?.cells ?? {}}
      part={activeLine?.part}
      fromAbove={activeColumn!.startsWith('side')}
      square={sheet.order.square}
      format={activeFormat}
    />
  {/if}
  {#if sheet.rows.length === 0}<p class="muted start">
      {t('Choose a material and type the first part, or copy rows from a spreadsheet and paste them here.')}
    </p>{/if}
</div>
<OrderTotals {sheet} {materials} {bandsByNumber} {forecast} />

{#if pastedList}
  {@const { rows, lines, columns: given } = pastedList}
  <RevisionDialog
    order={sheet.order}
    {lines}
    columns={given}
    onappend={() => sheet.edit(rows)}
    onclose={() => (pastedList = undefined)}
  />
{/if}
{#if foreignList}
  {#await import('../files/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog
      target="orders"
      order={sheet.order.id}
      text={foreignList}
      onclose={() => (foreignList = undefined)}
    />
  {/await}
{/if}

<style>
  .tools {
    flex: none;
    gap: 4px;
    height: 40px;
    padding: 0 12px;
    border-block: 1px solid var(--line);
    background: var(--surface);
  }
  .tools p {
    max-height: 2.5em;
    margin-left: 12px;
    overflow: hidden;
    line-height: 1.25;
  }
  .lines {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .start {
    position: absolute;
    inset: 45% 20% auto;
    text-align: center;
    pointer-events: none;
  }
  .result {
    text-decoration: underline dotted;
  }
  .follows {
    padding-right: 2px;
    color: var(--muted);
    font-style: italic;
  }
  b {
    display: grid;
    place-content: center;
    width: 15px;
    height: 15px;
    margin: auto;
    border: 1px solid var(--line-strong);
    border-radius: 3px;
    font-size: 10px;
    cursor: pointer;
  }
  .ticked {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  b :global(svg) {
    width: 12px;
    stroke-width: 3.5;
  }
</style>
