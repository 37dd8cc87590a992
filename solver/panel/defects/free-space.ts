// The free space between pieces and defects, as rectangles that the stages can cut out. Sizes include the kerf.
import type { Span } from '../../model/usable.ts';
import type { Box, Frame, Obstacle, Saw, Shape, Strip } from '../panel.ts';
import { isClear } from './arrange.ts';

export type Stage = 1 | 2 | 3;

/** A rectangle, and the stage whose cuts separate it from its neighbours. */
export interface FreeBox extends Box {
  readonly stage: Stage;
}

type Sheet = Pick<Frame, 'run' | 'depth' | 'defects'>;

/** The first and the third stage cut at places across the sheet, and the second at places along it. */
const axisOf = (stage: Stage): ['along', 'run'] | ['across', 'depth'] =>
  stage === 2 ? ['along', 'run'] : ['across', 'depth'];

function spanOf(box: Box, stage: Stage): Span {
  const [start, side] = axisOf(stage);
  return { from: box[start], to: box[start] + box[side] };
}

function sliceOf(box: Box, stage: Stage, { from, to }: Span): FreeBox {
  const [start, side] = axisOf(stage);
  return { ...box, [start]: from, [side]: to - from, stage };
}

/** The slices of the box that the spans leave free. */
function between(box: Box, stage: Stage, taken: readonly Span[]): FreeBox[] {
  const slices: FreeBox[] = [];
  const whole = spanOf(box, stage);
  let { from } = whole;
  for (const span of [...taken.toSorted((a, b) => a.from - b.from), { from: whole.to, to: whole.to }]) {
    const to = Math.min(span.from, whole.to);
    if (to > from) slices.push(sliceOf(box, stage, { from, to }));
    from = Math.max(from, span.to);
  }
  return slices;
}

const coveredBy = (pieces: readonly Shape[], stage: Stage): Span =>
  pieces
    .map((shape) => spanOf({ ...shape, ...shape.place! }, stage))
    .reduce((a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }));

/** The gaps between strips, stacks and pieces, including defects. With `deepenLast`, the last strip reaches the far edge. */
export function gapsOf(saw: Saw, sheet: Sheet, strips: readonly Strip[], deepenLast: boolean): FreeBox[] {
  const whole = { along: 0, across: 0, run: sheet.run, depth: sheet.depth };
  const bands = strips.map((strip) => coveredBy(strip.flat(), 1));
  const last = bands.reduce((a, b, at) => (b.from > bands[a].from ? at : a), 0);
  if (deepenLast) bands[last] = { ...bands[last], to: sheet.depth };
  const gaps = between(whole, 1, bands);
  strips.forEach((strip, at) => {
    const band = sliceOf(whole, 1, bands[at]);
    const columns = strip.map((stack) => coveredBy(stack, 2));
    gaps.push(...between(band, 2, columns));
    if (saw.stages === 2) return;
    strip.forEach((stack, k) => {
      const pieces = stack.map((shape) => coveredBy([shape], 3));
      gaps.push(...between(sliceOf(band, 2, columns[k]), 3, pieces));
    });
  });
  return gaps;
}

/**
 * The leftovers of a gap. It is either cut at its defects by its own stage, or left whole for the next stage, whichever
 * `merit` prefers. `carve` gives the leftovers of a rectangle without defects.
 */
export function leftoversIn(
  gap: FreeBox,
  defects: readonly Obstacle[],
  lastStage: number,
  carve: (sound: FreeBox) => Box[],
  merit: (boxes: readonly Box[]) => number,
): Box[] {
  const inside = defects.filter((defect) => !isClear([defect], gap, gap));
  if (inside.length === 0) return carve(gap);
  const { stage } = gap;
  const byNextStage = (box: Box): Box[] =>
    stage < lastStage
      ? leftoversIn({ ...box, stage: (stage + 1) as Stage }, inside, lastStage, carve, merit)
      : [];
  // A defect narrower than the kerf has a span that ends before it starts, and a cut anywhere within that removes it.
  const spans = inside
    .map((defect) => defect[axisOf(stage)[0]])
    .map(({ from, to }) => ({ from, to: Math.max(from, to) }));
  const sound = between(gap, stage, spans);
  const flawed = between(
    gap,
    stage,
    sound.map((slice) => spanOf(slice, stage)),
  );
  const [apart, whole] = [[...sound.flatMap(carve), ...flawed.flatMap(byNextStage)], byNextStage(gap)];
  return merit(whole) > merit(apart) ? whole : apart;
}
