<!-- A table of any length. One row is current; the arrow keys move it, and Space ticks it. -->
<script lang="ts" module>
  export interface TableColumn<Sort = never> {
    label: string;
    /** A CSS grid track. */
    track: string;
    numeric?: boolean;
    hideLabel?: boolean;
    sort?: Sort;
  }
</script>

<script lang="ts" generics="Row, Sort">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Snippet } from 'svelte';
  import type { Paged } from '../app/paged.svelte.ts';
  import VirtualList from './VirtualList.svelte';

  interface Props {
    label: string;
    rows: Paged<Row, unknown>;
    columns: readonly TableColumn<Sort>[];
    rowHeight?: number;
    /** One element with role="gridcell" for each column. */
    cells: Snippet<[Row]>;
    headless?: boolean;
    sorting?: { sort?: Sort; descending?: boolean };
    isCurrent?: (row: Row) => boolean;
    onpick?: (row: Row) => void;
    ontick?: (row: Row) => void;
  }
  let { sorting = $bindable(), ...props }: Props = $props();
  const {
    label,
    rows,
    columns,
    rowHeight = 34,
    cells,
    headless,
    isCurrent,
    onpick,
    ontick,
  } = $derived(props);
  const id = $props.id();

  let list: VirtualList;
  const current = $derived(isCurrent ? rows.findIndex(isCurrent) : -1);
  /** A row that the keys have reached before it was fetched. */
  let awaited = $state<number>();

  $effect(() => {
    const row = awaited === undefined ? undefined : rows.at(awaited);
    if (row === undefined) return;
    awaited = undefined;
    onpick?.(row);
  });

  export const rewind = (): void => list.scrollToRow(0);

  function onkeydown(event: KeyboardEvent): void {
    if (!onpick || event.target !== event.currentTarget || event.altKey) return;
    const [page, far] = [list.rowsPerPage(), rows.total];
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -far, End: far }[
      event.key
    ];
    const row = rows.at(current);
    if (step) {
      awaited = Math.max(0, Math.min(rows.total - 1, (awaited ?? current) + step));
      list.scrollToRow(awaited);
    } else if (event.key === ' ' && row) ontick?.(row);
    else return;
    event.preventDefault();
  }
</script>

{#snippet header()}
  <div role="row" class="head" aria-rowindex={1}>
    {#each columns as { label, numeric, hideLabel, sort }, at (at)}
      {@const sorted = sort !== undefined && sorting?.sort === sort}
      <div
        role="columnheader"
        class:number={numeric}
        aria-sort={sorted ? (sorting?.descending ? 'descending' : 'ascending') : undefined}
      >
        {#if sort}
          <button onclick={() => (sorting = { sort, descending: sorted && !sorting?.descending })}>
            {label}
            {#if sorted}{#if sorting?.descending}<ArrowDown />{:else}<ArrowUp />{/if}{/if}
          </button>
        {:else}
          <span class:visually-hidden={hideLabel}>{label}</span>
        {/if}
      </div>
    {/each}
  </div>
{/snippet}

<VirtualList
  bind:this={list}
  count={rows.total}
  {rowHeight}
  keep={current}
  onrange={rows.show}
  header={headless ? undefined : header}
  role="grid"
  aria-label={label}
  aria-rowcount={rows.total + (headless ? 0 : 1)}
  aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
  style="--tracks: {columns.map(({ track }) => track).join(' ')}; background: var(--surface)"
  {onkeydown}
>
  {#snippet row(index)}
    {@const record = rows.at(index)}
    {#if record !== undefined}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the table has the keys) -->
      <div
        role="row"
        id="{id}-{index}"
        class:pickable={onpick}
        aria-rowindex={index + (headless ? 1 : 2)}
        aria-selected={onpick && index === current}
        onclick={() => onpick?.(record)}
      >
        {@render cells(record)}
      </div>
    {/if}
  {/snippet}
</VirtualList>

<style>
  [role='row'] {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    gap: 14px;
    padding: 0 var(--inset, 20px);
    border-bottom: 1px solid var(--line);
  }
  [role='row'] > :global(.number + :not(.number)) {
    padding-left: 8px;
  }
  .head {
    height: 31px;
    white-space: nowrap;
    background: var(--page);
    color: var(--muted);
    font-size: 12px;
    font-weight: 600;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    min-width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  button :global(svg) {
    width: 13px;
    color: var(--accent);
  }
  .pickable {
    cursor: pointer;
  }
  .pickable:hover {
    background: var(--page);
  }
  .pickable[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
