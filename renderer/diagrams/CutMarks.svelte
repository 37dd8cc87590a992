<!-- The cuts of a pattern: all of them numbered, or a sheet's next one with the board that it divides. -->
<script lang="ts">
  import { panelCuts, type Layout } from '../../solver/describe/index.ts';
  import { HIGHLIGHT, INK } from './colour.ts';
  import { BADGE_HEIGHT, endsOf } from './cut-numbers.ts';
  import { outlineOf, pixel, polyline, rectOf, type Drawing } from './drawing.ts';

  interface Props {
    drawing: Drawing;
    layout: Layout;
    /** The number of the cut to show alone. */
    step?: number;
  }
  const { drawing, layout, step }: Props = $props();

  const current = $derived(step === undefined ? undefined : panelCuts(layout)[step - 1]);
  const pointers = $derived(drawing.badges.flatMap(({ x, y, from }) => (from ? { from, x, y } : [])));
</script>

{#if current}
  {@const board = outlineOf(rectOf(drawing, current.board))}
  {@const blade = polyline(...endsOf(drawing, current, layout.kerf))}
  <path d={outlineOf(drawing.stock[0]) + board} fill-rule="evenodd" fill="#8b939e" fill-opacity="0.62" />
  <path d={board} fill="none" stroke="currentColor" stroke-width="1.5" />
  <path d={blade} stroke="#fff" stroke-width="7" stroke-linecap="round" />
  <path d={blade} stroke={HIGHLIGHT} stroke-width="3.5" stroke-linecap="round" data-cut={step} />
{:else}
  {#if pointers.length > 0}
    <g stroke={HIGHLIGHT} stroke-linecap="round">
      <path d={pointers.map(({ from, x, y }) => polyline(from, [x, y])).join('')} stroke-width="0.6" />
      <path d={pointers.map(({ from }) => polyline(from, from)).join('')} stroke-width="2.4" />
    </g>
  {/if}
  {#each drawing.badges as { number, x, y, width } (number)}
    <rect
      x={pixel(x - width / 2)}
      y={pixel(y - BADGE_HEIGHT / 2)}
      {width}
      height={BADGE_HEIGHT}
      rx={BADGE_HEIGHT / 2}
      fill="#fff"
      stroke={INK}
      stroke-width="0.6"
    />
    <text x={pixel(x)} y={pixel(y + 2.9)} font-size="8" fill={INK}>{number}</text>
  {/each}
{/if}
