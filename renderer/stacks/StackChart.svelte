<!-- Patterns down the page in cutting order, pallet places across it. A stack runs down its place while it is open. -->
<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import { tick } from 'svelte';
  import { useApp } from '../app/context.ts';
  import { INK, partColour } from '../diagrams/colour.ts';
  import Badge from '../ui/Badge.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { moved, type StackRow } from './stack-rows.ts';

  interface Props {
    rows: readonly StackRow[];
    /** The indices of the patterns, in the order shown. */
    order: readonly number[];
    limit?: number;
    /** The names of the plan's periods. */
    periods: readonly string[];
    /** By the index of a pattern: the day on which it should be cut. */
    days?: readonly (string | undefined)[];
    movable: boolean;
    /** An order is being saved, and the indices are about to change. */
    frozen: boolean;
    onorder: (order: number[]) => void;
    /** A drag has ended, or the keys that moved a pattern are let go. */
    ondrop: () => void;
  }
  const { rows, order, limit, periods, days, movable, frozen, onorder, ondrop }: Props = $props();
  const app = useApp();
  const { t } = app;

  const [ROW, HEAD, NAMED_PLACE, LEAST_PLACES] = [32, 36, 56, 4];
  const peak = $derived(Math.max(...rows.map((row) => row.open)));
  const places = $derived(Math.max(LEAST_PLACES, peak, Math.min(limit ?? 0, peak + 3)));

  let chart: HTMLElement;
  let list: VirtualList;
  let placesWidth = $state(0);
  let active = $state(0);
  let dragging = $state(false);
  $effect(() => void (active = Math.min(active, rows.length - 1)));
  const named = $derived(placesWidth / places >= NAMED_PLACE);

  /** A number needs this many pixels; where places are narrower, only every second, fifth or tenth has one. */
  const NUMBER_WIDTH = 22;
  const numberEvery = $derived(
    [1, 2, 5, 10, 20, 50].find((step) => (step * placesWidth) / places >= NUMBER_WIDTH) ?? 100,
  );

  async function goTo(step: number, carry: boolean): Promise<void> {
    const to = Math.max(0, Math.min(rows.length - 1, step));
    if (to === active) return;
    if (carry && (!movable || frozen || rows[to].layout.period !== rows[active].layout.period)) return;
    if (carry) onorder(moved(order, active, to));
    active = to;
    await tick();
    list.scrollToRow(to);
    chart.querySelector<HTMLElement>('button[tabindex="0"]')?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (by === undefined) return;
    event.preventDefault();
    void goTo(active + by, event.altKey || event.shiftKey);
  }

  function onpointermove({ clientY }: PointerEvent): void {
    const held = dragging && chart.querySelector('.active')?.getBoundingClientRect();
    if (held) void goTo(active + Math.floor((clientY - held.top) / ROW), true);
  }

  function drop(): void {
    if (dragging) ondrop();
    dragging = false;
  }
</script>

<svelte:window {onpointermove} onpointerup={drop} onpointercancel={drop} />

<div
  class="chart"
  class:dragging
  bind:this={chart}
  style:--places={places}
  style:--first-column="{days ? 260 : 220}px"
  style:--least-width="{400 + 6 * places}px"
>
  <VirtualList
    bind:this={list}
    role="group"
    aria-label={t('Open stacks at each pattern')}
    count={rows.length}
    rowHeight={ROW}
    keep={active}
  >
    {#snippet header()}
      <div class="line head muted small" style:height="{HEAD}px">
        <span class="title">{t('Cutting order')}</span>
        <span class="places" bind:clientWidth={placesWidth}>
          {#each { length: places }, place (place)}
            {#if named}
              <span class="place">{t('Place {number}', { number: place + 1 })}</span>
            {:else if (place + 1) % numberEvery === 0}
              <span class="numeral" style:grid-column={place + 1}>{place + 1}</span>
            {/if}
          {/each}
        </span>
        <span>
          {limit ? t('Open · limit {limit}', { limit }) : t('Open', { context: 'stacks' })}
        </span>
      </div>
    {/snippet}
    {#snippet row(step)}
      {@const { layout, open, cells, startsPeriod } = rows[step]}
      {@const feeds = cells.flatMap((cell) => (cell.fed ? [cell.name] : []))}
      {@const over = limit !== undefined && open > limit}
      <div class="line" class:active={step === active} class:starts={startsPeriod}>
        <button
          type="button"
          class="row"
          class:fixed={!movable}
          tabindex={step === active ? 0 : -1}
          onpointerdown={({ button }) => ([active, dragging] = [step, button === 0 && movable])}
          {onkeydown}
          onkeyup={({ altKey, shiftKey }) => altKey || shiftKey || ondrop()}
        >
          <span class="visually-hidden">
            {t('Pattern {number}; stacks open: {open}; feeds {fed}', {
              number: step + 1,
              open,
              fed: feeds.join(', '),
            })}
          </span>
          {#if movable}<GripVertical />{/if}
          <strong class="number position" aria-hidden="true">{step + 1}</strong>
          <span class="number muted count" aria-hidden="true">{layout.count} ×</span>
          <svg
            viewBox="0 0 {layout.whole.dx} {layout.whole.dy || 1}"
            preserveAspectRatio="none"
            aria-hidden="true"
          >
            {#each layout.pieces as { x, y, dx, dy, partIndex, index } (index)}
              <rect {x} {y} width={dx} height={dy || 1} fill={partColour(partIndex)} />
            {/each}
          </svg>
          {#if days}
            {@const day = days[order[step]]}
            <span class="number small day">{day ? app.format.date(day) : ''}</span>
          {/if}
        </button>
        <span class="places" aria-hidden="true">
          {#each cells as { place, name, colour, opens, closes, fed, titled } (place)}
            <span
              class="stack small"
              class:opens
              class:closes
              title={name}
              style:grid-column={place + 1}
              style:background={colour}
              style:color={INK}
            >
              {#if fed || named}<i class:fed></i>{/if}
              {#if named && titled}<span class="clip">{name}</span>{/if}
            </span>
          {/each}
          {#if periods.length > 1 && (startsPeriod || step === 0)}<span class="period">
              <Badge tone="accent">{periods[layout.period - 1]}</Badge>
            </span>{/if}
          {#if limit !== undefined && limit <= places}<span
              class="limit"
              style:left="{(100 * limit) / places}%"
            ></span>{/if}
        </span>
        <span class="row" class:over aria-hidden="true">
          <strong class="number position">{open}</strong>
          <span class="gauge">
            <span class="level" class:peak={open === peak} style:width="{(100 * open) / places}%"></span>
            {#if limit !== undefined && limit <= places}<span
                class="limit"
                style:left="{(100 * limit) / places}%"
              ></span>{/if}
          </span>
        </span>
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .chart {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    user-select: none;
  }
  .line {
    display: grid;
    grid-template: 100% / var(--first-column) 1fr 112px;
    gap: 14px;
    padding-right: 16px;
  }
  .head {
    align-items: center;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-weight: 600;
    white-space: nowrap;
  }
  .title {
    padding-left: 16px;
  }
  .line:not(.head):hover,
  .active:focus-within {
    background: var(--hover);
  }
  .line:not(.head) {
    contain: strict;
  }
  .starts {
    box-shadow: inset 0 1px var(--line-strong);
  }
  button {
    position: relative;
    gap: 6px;
    padding: 0 0 0 8px;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    touch-action: none;
  }
  button:not(.fixed) {
    cursor: grab;
  }
  .dragging,
  .dragging button {
    cursor: grabbing;
  }
  .position {
    min-width: 2.2ch;
  }
  button .position {
    color: var(--text);
  }
  .day {
    min-width: 76px;
  }
  .count {
    min-width: 4.5ch;
  }
  button > svg:not(:global(.lucide)) {
    flex: 1;
    min-width: 0;
    height: 20px;
    border-radius: 2px;
    background: var(--line);
  }
  rect {
    stroke: var(--surface);
    vector-effect: non-scaling-stroke;
  }
  .places {
    position: relative;
    display: grid;
    grid-template: 100% / repeat(var(--places), minmax(0, 1fr));
  }
  .place {
    padding-left: 8%;
  }
  .numeral {
    justify-self: center;
  }
  .stack {
    display: flex;
    grid-row: 1;
    align-items: center;
    gap: 5px;
    margin: 0 4%;
    padding: 0 min(8px, 12%);
    overflow: hidden;
  }
  .opens {
    margin-top: 2px;
    border-radius: 8px 8px 0 0;
  }
  .closes {
    margin-bottom: 2px;
    border-end-start-radius: 8px;
    border-end-end-radius: 8px;
  }
  i {
    flex: 0 0 min(7px, 100%);
    aspect-ratio: 1;
    border-radius: 50%;
  }
  .fed {
    background: currentColor;
  }
  .period {
    position: absolute;
    top: 6px;
    right: 10px;
  }
  .gauge {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    height: 100%;
  }
  .level {
    height: 10px;
    border-radius: 2px;
    background: var(--line-strong);
  }
  .peak {
    background: var(--accent);
  }
  .over {
    color: var(--bad);
  }
  .over .level {
    background: var(--bad);
  }
  .limit {
    position: absolute;
    inset-block: 0;
    border-left: 1.5px dashed var(--bad);
  }
</style>
