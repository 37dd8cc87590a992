<!-- The cuts of a sheet: all of them numbered, or the one that is next with the board that it divides. -->
<script lang="ts">
  import type { PanelCut } from '../../solver/describe/index.ts';
  import { HIGHLIGHT, INK } from './colour.ts';
  import { rectOf } from './draw-panel.ts';
  import { polyline, type Drawing, type Rect } from './drawing.ts';

  interface Props {
    drawing: Drawing;
    cuts: readonly PanelCut[];
    kerf: number;
    /** The number of the cut to show alone. */
    step?: number;
  }
  const { drawing, cuts, kerf, step }: Props = $props();

  const RADIUS = 7;
  type Point = [x: number, y: number];

  function ends({ board, along, at }: PanelCut): [Point, Point] {
    const blade =
      along === 'length' ? { ...board, y: at + kerf / 2, dy: 0 } : { ...board, x: at + kerf / 2, dx: 0 };
    const { x, y, width, height } = rectOf(drawing, blade);
    return [
      [x, y],
      [x + width, y + height],
    ];
  }

  const outline = ({ x, y, width, height }: Rect): string => `M${x} ${y}h${width}v${height}h${-width}Z`;

  /** Each number sits on its cut, clear of other numbers and of small pieces; the list has those that find no room. */
  const badges = $derived.by(() => {
    const small = drawing.shapes.filter(({ width, height }) => Math.min(width, height) < 4 * RADIUS);
    const placed: { number: number; x: number; y: number }[] = [];
    const isFree = ([x, y]: Point): boolean =>
      placed.every((other) => Math.hypot(other.x - x, other.y - y) > 2 * RADIUS + 1) &&
      small.every(
        (shape) =>
          Math.abs(shape.x + shape.width / 2 - x) > shape.width / 2 + RADIUS ||
          Math.abs(shape.y + shape.height / 2 - y) > shape.height / 2 + RADIUS,
      );
    for (const cut of cuts) {
      const [[x0, y0], [x1, y1]] = ends(cut);
      const near = Math.min(0.5, (2 * RADIUS) / (x1 - x0 + y1 - y0));
      const spots = [near, 1 - near, 0.25, 0.75].map((at): Point => [
        x0 + (x1 - x0) * at,
        y0 + (y1 - y0) * at,
      ]);
      const spot = spots.find(isFree);
      if (spot) placed.push({ number: cut.number, x: spot[0], y: spot[1] });
    }
    return placed;
  });
  const current = $derived(step === undefined ? undefined : cuts[step - 1]);
</script>

{#if current}
  {@const board = outline(rectOf(drawing, current.board))}
  <path d={outline(drawing.stock[0]) + board} fill-rule="evenodd" fill="#8b939e" fill-opacity="0.62" />
  <path d={board} fill="none" stroke="currentColor" stroke-width="1.5" />
  <path d={polyline(...ends(current))} stroke="#fff" stroke-width="7" stroke-linecap="round" />
  <path
    d={polyline(...ends(current))}
    stroke={HIGHLIGHT}
    stroke-width="3.5"
    stroke-linecap="round"
    data-cut={step}
  />
{:else}
  {#each badges as { number, x, y } (number)}
    <circle cx={x} cy={y} r={RADIUS} fill="#fff" stroke={INK} stroke-width="0.6" />
    <text {x} {y} dy="0.35em" font-size={number > 99 ? 6.5 : 8.5} fill={INK}>{number}</text>
  {/each}
{/if}
