<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import type { GridCell, GridColumn, Place } from './cells.ts';
  import type { Cursor } from './cursor.svelte.ts';

  interface Props {
    row: number;
    last: boolean;
    columns: readonly GridColumn[];
    cursor: Cursor;
    cellAt: (place: Place) => GridCell;
    content: Snippet<[Place, GridCell]>;
    active: Snippet<[GridCell, GridColumn]>;
  }
  const { row, last, columns, cursor, cellAt, content, active }: Props = $props();
  const inArea = $derived(row >= cursor.area.top && row <= cursor.area.bottom);
</script>

<div role="row" aria-rowindex={row + 2}>
  <div role="rowheader" class:current={inArea} data-row={row}>
    {#if last}<Plus />{/if}
    <span class:visually-hidden={last}>{row + 1}</span>
  </div>
  {#each columns as heading, column (column)}
    {@const cell = cellAt({ row, column })}
    {@const remark = cell.fault ?? cell.caution}
    {@const isActive = inArea && cursor.active.row === row && cursor.active.column === column}
    <div
      role="gridcell"
      aria-selected={inArea && column >= cursor.area.left && column <= cursor.area.right}
      class={{
        number: heading.numeric,
        pinned: heading.pinned,
        active: isActive,
        fault: cell.fault,
        caution: cell.caution && !cell.fault,
        unused: cell.unused,
      }}
      title={remark}
      data-row={row}
      data-column={column}
      data-corner={inArea && cursor.corner.row === row && cursor.corner.column === column ? '' : undefined}
    >
      {@render content({ row, column }, cell)}
      {#if isActive}
        {@render active(cell, heading)}
        {#if remark}<p role="alert" class:leftwards={column > columns.length / 2}>{remark}</p>{/if}
      {/if}
    </div>
  {/each}
</div>

<style>
  [role='row'] {
    display: grid;
    grid-template-columns: var(--tracks);
    background: var(--surface);
  }
  [role='row'] > div {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    padding: 0 8px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    cursor: cell;
    user-select: none;
  }
  [role='row'] > [role='rowheader'] {
    justify-content: flex-end;
    background: var(--page);
    color: var(--muted);
    font-size: 12px;
    cursor: default;
  }
  [role='row'] > .current {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .number {
    justify-content: flex-end;
  }
  [role='row'] > .pinned {
    position: sticky;
    right: 0;
    z-index: 1;
    box-shadow: -1px 0 var(--line);
  }
  .unused {
    background: var(--page);
  }
  [aria-selected='true']:not(.active) {
    background: var(--accent-soft);
  }
  .active {
    outline: 1px solid var(--line-strong);
    outline-offset: -1px;
  }
  .active:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .fault {
    background: linear-gradient(135deg, var(--bad) 6px, transparent 0) var(--bad-soft);
    color: var(--bad);
  }
  .caution {
    background: linear-gradient(135deg, var(--warn) 6px, transparent 0) var(--warn-soft);
  }
  .caution p {
    background: var(--warn);
  }
  p {
    position: absolute;
    top: calc(100% + 3px);
    left: 0;
    z-index: 2;
    width: max-content;
    max-width: 320px;
    padding: 4px 8px;
    border-radius: var(--radius);
    background: var(--bad);
    color: var(--surface);
    font-size: 12.5px;
    text-align: left;
    white-space: normal;
    pointer-events: none;
  }
  .leftwards {
    inset-inline: auto 0;
  }
  .active:not(:focus-within) p {
    display: none;
  }
</style>
