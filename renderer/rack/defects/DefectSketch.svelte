<!-- A bar or a sheet to scale. Dragging over it marks a defect; the fields beside it do the same by keyboard. -->
<script lang="ts">
  import type { GoodPart } from '../../../electron/service/api.ts';
  import type { Defect, Dimensions } from '../../../solver/model/job.ts';
  import { fromExact, toExact, type Unit } from '../../../solver/model/size.ts';
  import DefectMarks from './DefectMarks.svelte';

  interface Props {
    piece: Dimensions;
    unit: Unit;
    defects: readonly Partial<Defect>[];
    goodParts?: readonly GoodPart[];
    ondraw: (defect: Defect) => void;
  }
  const { piece, unit, defects, goodParts = [], ondraw }: Props = $props();

  /** In pixels. */
  const [TALLEST, BAR_HEIGHT, SHORTEST_DRAG] = [200, 44, 3];
  /** A drawn defect grows to whole steps: an eighth of an inch, or 5 mm. */
  const step = $derived(toExact(unit === 'in' ? 3.175 : 5));
  let start: PointerEvent | undefined;
  let drawn = $state.raw<Defect>();

  /** From and to are shares of `whole`. */
  function stretch(from: number, to: number, whole: number): [start: number, size: number] {
    const end = toExact(whole);
    const inSteps = (share: number): number => (Math.max(0, Math.min(1, share)) * end) / step;
    const last = Math.min(end, step * Math.max(1, Math.ceil(inSteps(Math.max(from, to)))));
    const first = step * Math.floor(Math.min(inSteps(Math.min(from, to)), (last - 1) / step));
    return [fromExact(first), fromExact(last - first)];
  }

  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!start) return;
    if (!drawn && Math.hypot(event.x - start.x, event.y - start.y) < SHORTEST_DRAG) return;
    const box = event.currentTarget.getBoundingClientRect();
    const [x, length] = stretch((start.x - box.x) / box.width, (event.x - box.x) / box.width, piece.length!);
    if (!piece.width) return void (drawn = { x, length });
    const [y, width] = stretch((start.y - box.y) / box.height, (event.y - box.y) / box.height, piece.width);
    drawn = { x, length, y, width };
  }

  function end(keep: boolean): void {
    if (keep && drawn) ondraw(drawn);
    start = drawn = undefined;
  }
</script>

<div
  class="sketch"
  aria-hidden="true"
  style:height={piece.width ? undefined : `${BAR_HEIGHT}px`}
  style:aspect-ratio={piece.width && piece.length! / piece.width}
  style:max-width={piece.width && `${(TALLEST * piece.length!) / piece.width}px`}
  onpointerdown={(event) => {
    start = event;
    event.currentTarget.setPointerCapture(event.pointerId);
  }}
  onpointermove={drag}
  onpointerup={() => end(true)}
  onpointercancel={() => end(false)}
>
  <div class="good"><DefectMarks {piece} defects={goodParts} /></div>
  <DefectMarks {piece} defects={drawn ? [...defects, drawn] : defects} numbered />
  <i></i>
</div>

<style>
  .sketch {
    position: relative;
    flex: none;
    width: 100%;
    margin: 0 auto;
    overflow: hidden;
    outline: 1px solid var(--line-strong);
    background: var(--sunken);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .good :global(span) {
    border: 1px solid var(--good);
    background: color-mix(in srgb, var(--good) 24%, var(--surface));
  }
  /* The corner to measure from, as on the cut sheets. */
  i {
    position: absolute;
    inset: 0 auto auto 0;
    border: 6px solid transparent;
    border-top-color: var(--text);
    border-left-color: var(--text);
  }
</style>
