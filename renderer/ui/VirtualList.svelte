<!-- Rows of known height, of which only those in view exist. It fills its parent, which must be a flex column. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { rowOffsets, rowsInView } from './row-window.ts';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    count: number;
    rowHeight: number | ((index: number) => number);
    row: Snippet<[index: number]>;
    /** Stays in view above the rows. */
    header?: Snippet;
    /** A row that is rendered even out of view, because it has the focus. */
    keep?: number;
    /** Called with the range of rendered rows, `end` excluded. */
    onrange?: (start: number, end: number) => void;
  }
  const { count, rowHeight, row, header, keep, onrange, ...rest }: Props = $props();

  let viewport: HTMLDivElement;
  let top = $state(0);
  let height = $state(0);
  let headerHeight = $state(0);

  const offsets = $derived(rowOffsets(count, rowHeight));
  const range = $derived(rowsInView(offsets, top, height || innerHeight));
  const start = $derived(range[0]);
  const end = $derived(range[1]);
  const indices = $derived.by(() => {
    const shown = Array.from({ length: end - start }, (_, at) => start + at);
    if (keep === undefined || keep < 0 || keep >= count || shown.includes(keep)) return shown;
    return keep < start ? [keep, ...shown] : [...shown, keep];
  });

  $effect(() => onrange?.(start, end));

  export function scrollToRow(index: number, align: 'nearest' | 'start' = 'nearest'): void {
    if (index < 0 || index >= count) return;
    const least = offsets[index + 1] + headerHeight - viewport.clientHeight;
    viewport.scrollTop = Math.min(
      offsets[index],
      align === 'start' ? Infinity : Math.max(least, viewport.scrollTop),
    );
    top = viewport.scrollTop;
  }

  export const rowsPerPage = (): number => Math.max(1, Math.floor((height - headerHeight) / offsets[1]) - 1);
  export const focus = (): void => viewport.focus({ preventScroll: true });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within reach of the keyboard) -->
<div
  tabindex="0"
  {...rest}
  class={['viewport', rest.class]}
  bind:this={viewport}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
>
  {#if header}
    <div class="header" bind:offsetHeight={headerHeight}>{@render header()}</div>
  {/if}
  <div class="rows" style:height="{offsets[count]}px">
    {#each indices as index (index)}
      <div class="slot" style:top="{offsets[index]}px" style:height="{offsets[index + 1] - offsets[index]}px">
        {@render row(index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
  }
  .header,
  .rows {
    min-width: var(--least-width, 0);
  }
  .header {
    position: sticky;
    top: 0;
    z-index: 3;
  }
  .rows {
    position: relative;
  }
  .slot {
    position: absolute;
    display: grid;
    grid-template: 100% / 100%;
    width: 100%;
  }
</style>
