<!-- A spreadsheet of text cells. It handles the cursor and the keys, and its parent interprets the text. -->
<script lang="ts">
  import { flushSync, untrack, type Snippet } from 'svelte';
  import { useApp } from '../app/context.ts';
  import VirtualList from '../ui/VirtualList.svelte';
  import CellEditor from './CellEditor.svelte';
  import { fromClipboard, mapArea, NUMBER_WIDTH, toClipboard } from './cells.ts';
  import type { Block, GridCell, GridColumn, Place } from './cells.ts';
  import type { Cursor } from './cursor.svelte.ts';
  import GridRow from './GridRow.svelte';
  import { actionOf, type Action, type Mode } from './keys.ts';

  interface Props {
    label: string;
    columns: readonly GridColumn[];
    /** The number of rows, including the blank row at the end. */
    rows: number;
    cursor: Cursor;
    cellAt: (place: Place) => GridCell;
    /** Draws a cell, where its text is not enough. */
    content: Snippet<[Place, GridCell]>;
    onedit: (block: Block) => void;
    /** Returns extra data to copy with the selected texts. `onpaste` receives it. */
    describeCopy: () => string;
    onpaste: (texts: string[][], description: string) => void;
    oninsert: () => void;
    onremove: () => void;
  }
  const {
    label,
    columns,
    rows,
    cursor,
    cellAt,
    content,
    onedit,
    describeCopy,
    onpaste,
    oninsert,
    onremove,
  }: Props = $props();
  const { t } = useApp();

  const DESCRIPTION_TYPE = 'application/x-offcut-cells';
  const ROW_HEIGHT = 29;
  let list: VirtualList;
  let editor = $state<CellEditor>();
  let typed = $state<string>();
  let mode: Mode = 'resting';
  let dragging = false;
  /** After Escape, Tab leaves the grid. */
  let released = false;

  const tracks = $derived(
    columns.map(({ width, grows }) => (grows ? `minmax(${width}px, 1fr)` : `${width}px`)).join(' '),
  );

  const pinnedWidth = $derived(columns.find(({ pinned }) => pinned)?.width ?? 0);

  export function focus(reveal = true): void {
    flushSync();
    editor?.focus();
    if (!reveal) return;
    list.scrollToRow(cursor.corner.row);
    document.querySelector('[data-corner]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function finish(keep = true): void {
    const text = mode === 'resting' ? undefined : editor?.result().trim();
    [mode, typed] = ['resting', undefined];
    if (keep && text !== undefined && text !== cellAt(cursor.active).text)
      onedit({ ...cursor.active, texts: [[text]] });
  }

  function edit(): void {
    const cell = cellAt(cursor.active);
    if (mode !== 'resting' || cell.unused) return;
    [mode, typed] = ['editing', cell.text];
    editor?.placeCaret();
  }

  function fillDown(): void {
    const { area } = cursor;
    const source = area.top === area.bottom ? area.top - 1 : area.top;
    if (source >= 0) onedit(mapArea(area, ({ column }) => cellAt({ row: source, column }).text));
  }

  /** False if the key is left to the browser. */
  function perform(action: Action): boolean {
    if (action.type === 'move' && mode !== 'resting' && action.columns === 0 && editor?.step(action.rows))
      return true;
    if (action.type === 'edit') return (edit(), true);
    finish(action.type !== 'cancel');
    switch (action.type) {
      case 'move':
        cursor.moveBy(action.rows, action.columns, action.extend);
        break;
      case 'tab':
        if (released || !cursor.tab(action.step)) return false;
        break;
      case 'enter':
        cursor.enter(action.step);
        break;
      case 'select-all':
        cursor.selectRows(0, Math.max(0, rows - 2));
        break;
      case 'select-rows':
        cursor.selectRows(cursor.active.row, cursor.corner.row);
        break;
      case 'clear':
        onedit(mapArea(cursor.area, () => ''));
        break;
      case 'cancel':
        break;
      default:
        ({ 'fill-down': fillDown, insert: oninsert, remove: onremove })[action.type]();
    }
    focus(action.type !== 'select-all');
    return true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || event.key === 'Shift') return;
    const action = actionOf(event, mode, list.rowsPerPage());
    const releases = action?.type === 'cancel' && mode === 'resting';
    if (action && perform(action)) event.preventDefault();
    released = releases;
  }

  function copy(event: ClipboardEvent): void {
    if (mode !== 'resting') return;
    event.preventDefault();
    event.clipboardData?.setData(
      'text/plain',
      toClipboard(mapArea(cursor.area, (at) => cellAt(at).text).texts),
    );
    event.clipboardData?.setData(DESCRIPTION_TYPE, describeCopy());
    if (event.type === 'cut') perform({ type: 'clear' });
  }

  function paste(event: ClipboardEvent): void {
    const texts = fromClipboard(event.clipboardData?.getData('text/plain') ?? '');
    if (mode !== 'resting' && texts.flat().length <= 1) return;
    event.preventDefault();
    finish(false);
    if (texts.length > 0) onpaste(texts, event.clipboardData?.getData(DESCRIPTION_TYPE) ?? '');
    focus();
  }

  function point(event: MouseEvent, extend: boolean): void {
    const target = event.target as Element;
    const { row, column } = target.closest<HTMLElement>('[data-row], [data-column]')?.dataset ?? {};
    if ((row ?? (dragging ? undefined : column)) === undefined || target.matches('input')) return;
    event.preventDefault();
    finish();
    if (column === undefined) cursor.selectRows(extend ? cursor.active.row : Number(row), Number(row));
    else if (row === undefined) cursor.selectColumn(Number(column));
    else cursor.moveTo({ row: Number(row), column: Number(column) }, extend);
    dragging = event.button === 0 && row !== undefined;
    focus(row !== undefined);
  }
</script>

<svelte:window onmouseup={() => (dragging = false)} onbeforeunload={() => finish()} />

<VirtualList
  bind:this={list}
  count={rows}
  rowHeight={ROW_HEIGHT}
  keep={cursor.active.row}
  role="grid"
  tabindex={-1}
  aria-label={label}
  aria-rowcount={rows + 1}
  aria-multiselectable="true"
  style="scroll-padding-right: {pinnedWidth}px; --tracks: {NUMBER_WIDTH}px {tracks}; --least-width: {columns.reduce(
    (total, { width }) => total + width,
    NUMBER_WIDTH,
  )}px"
  {onkeydown}
  oncopy={copy}
  oncut={copy}
  onpaste={paste}
  onmousedown={(event) => point(event, event.shiftKey)}
  onmouseover={(event) => dragging && point(event, true)}
  ondblclick={({ target }) => (target as Element).matches('[data-row], [data-row] span') && edit()}
  onfocus={() => editor?.focus()}
  onfocusout={() => untrack(finish)}
>
  {#snippet header()}
    <div role="row" aria-rowindex={1}>
      <div role="columnheader"><span class="visually-hidden">{t('Line')}</span></div>
      {#each columns as { label, group, numeric, pinned, hint }, at (at)}
        <div
          role="columnheader"
          class={['clip', { number: numeric, group, pinned }, at === cursor.active.column && 'current']}
          title={hint}
          data-column={at}
        >
          {#if group}<small>{group}</small>{/if}
          {label}
        </div>
      {/each}
    </div>
  {/snippet}
  {#snippet row(index)}
    <GridRow row={index} last={index === rows - 1} {columns} {cursor} {cellAt} {content}>
      {#snippet active(cell, column)}
        <CellEditor
          bind:this={editor}
          {cell}
          {typed}
          label={t('{column}, line {line}', { column: column.label, line: index + 1 })}
          ontype={(text) => {
            if (mode === 'resting') mode = 'typing';
            typed = text;
          }}
          onchoose={() => (finish(), focus())}
        />
      {/snippet}
    </GridRow>
  {/snippet}
</VirtualList>

<style>
  [role='row'] {
    display: grid;
    grid-template-columns: var(--tracks);
    border-bottom: 1px solid var(--line-strong);
    background: var(--page);
  }
  [role='columnheader'] {
    align-content: center;
    height: 32px;
    padding: 0 8px;
    border-right: 1px solid var(--line);
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
    user-select: none;
  }
  .pinned {
    position: sticky;
    right: 0;
    background: var(--page);
    box-shadow: -1px 0 var(--line);
  }
  .group {
    padding: 0;
    line-height: 1.15;
    text-align: center;
  }
  small {
    display: block;
    font-size: 10px;
    font-weight: 400;
  }
  .current {
    color: var(--accent);
  }
</style>
