// A leftover is cut out like a part, so it counts in the stages: it is a strip of its own, a stack at the end of a
// strip or, with three stages, the last piece of a stack.
import type { LeftoverTerms } from '../engine/pricing.ts';
import type { LeftoverRange } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import {
  boxSize,
  patternOf,
  stackDepth,
  stackRun,
  stripDepth,
  stripRun,
  tidy,
  type Box,
  type PanelPattern,
  type Strip,
} from './layout.ts';
import type { Frame, Panel } from './panel.ts';

/** A free rectangle too large for one leftover is sliced into this many at most. */
const MOST_SLICES = 12;

/** The largest allowed measure up to `room`; 0 if there is none. */
export function largestMeasure(range: LeftoverRange | undefined, room: number): number {
  if (!range || room < range.least) return 0;
  if (room >= range.most) return range.most;
  return range.sizes ? range.sizes.findLast((size) => size <= room)! : room;
}

/** The least allowed measure from `wanted` up; the largest if there is none. */
export function leastMeasure({ least, most, sizes }: LeftoverRange, wanted: number): number {
  if (wanted >= most) return most;
  return sizes ? sizes.find((size) => size >= wanted)! : Math.max(least, wanted);
}

/** The size of the largest leftover that runs the whole length of a strip, beyond the depth in use. */
export function fullStripSize({ kerf }: Panel, frame: Frame, usedDepth: number): number {
  const depth = largestMeasure(frame.leftover, frame.depth - usedDepth - kerf);
  return ((frame.run - kerf) * depth) / 1e12;
}

/** The leftovers in a free rectangle, whose kerf is included, when cuts can only shorten its `side`. */
function carve(panel: Panel, frame: Frame, free: Box, side: 'run' | 'depth', mayTrim: boolean): Box[] {
  const [other, start] = side === 'run' ? (['depth', 'along'] as const) : (['run', 'across'] as const);
  const whole = { ...free, run: free.run - panel.kerf, depth: free.depth - panel.kerf };
  const slices: Box[] = [];
  for (let rest = whole; slices.length < MOST_SLICES;) {
    const shorter = Math.min(rest.run, rest.depth);
    const measure = largestMeasure(frame.leftover, shorter);
    if (measure === 0) break;
    const slice = measure === shorter ? rest : { ...rest, [side]: measure };
    slices.push(slice);
    const taken = slice[side] + panel.kerf;
    rest = { ...rest, [start]: rest[start] + taken, [side]: rest[side] - taken };
  }
  if (slices.length === 0 || !mayTrim || whole[other] >= whole[side]) return slices;
  const trimmed = { ...whole, [other]: largestMeasure(frame.leftover, whole[other]) };
  return boxSize(trimmed) >= sum(slices, boxSize) ? [trimmed] : slices;
}

/** Largest first. The depth that the strips leave is a strip of its own, or else is added to the last of them. */
function freeRectangles(panel: Panel, frame: Frame, strips: readonly Strip[], deepenLast: boolean): Box[] {
  const boxes: Box[] = [];
  let across = 0;
  strips.forEach((strip, at) => {
    const depth = deepenLast && at === strips.length - 1 ? frame.depth - across : stripDepth(strip);
    let along = 0;
    for (const stack of strip) {
      const [run, used] = [stackRun(stack), stackDepth(stack)];
      if (panel.stages === 3 && used < depth) {
        const top = { along, across: across + used, run, depth: depth - used };
        boxes.push(...carve(panel, frame, top, 'depth', !panel.exact));
      }
      along += run;
    }
    const end = { along, across, run: frame.run - along, depth };
    boxes.push(...carve(panel, frame, end, 'run', panel.stages === 3 || !panel.exact));
    across += depth;
  });
  const rest = { along: 0, across, run: frame.run, depth: frame.depth - across };
  boxes.push(...carve(panel, frame, rest, 'depth', true));
  return boxes.sort((a, b) => boxSize(b) - boxSize(a));
}

/** The pattern of these strips with the largest leftovers that they free, `most` of them at most. */
export function withLargestLeftovers(
  panel: Panel,
  frame: Frame,
  given: readonly Strip[],
  most: number,
): PanelPattern {
  if (most <= 0 || !frame.leftover) return patternOf(frame, given);
  const strips = tidy(given);
  if (panel.fullStrip) {
    const across = sum(strips, stripDepth);
    const depth = largestMeasure(frame.leftover, frame.depth - across - panel.kerf);
    return patternOf(
      frame,
      strips,
      depth > 0 ? [{ along: 0, across, run: frame.run - panel.kerf, depth }] : [],
    );
  }
  const apart = freeRectangles(panel, frame, strips, false).slice(0, most);
  if (panel.stages === 2 && panel.exact) return patternOf(frame, strips, apart);

  const shortest = strips.reduce((a, b) => (stripRun(b) < stripRun(a) ? b : a));
  const reordered = [...strips.filter((strip) => strip !== shortest), shortest];
  const joined = freeRectangles(panel, frame, reordered, true).slice(0, most);
  return sum(joined, boxSize) > sum(apart, boxSize) * (1 + 1e-12)
    ? patternOf(frame, reordered, joined)
    : patternOf(frame, strips, apart);
}

/** The pattern of these strips with at least one leftover, and with those that gain most; undefined if none fits. */
export function withLeftoversWorth(
  panel: Panel,
  frame: Frame,
  strips: readonly Strip[],
  { perPiece, perSize }: LeftoverTerms,
): PanelPattern | undefined {
  const { layout } = withLargestLeftovers(panel, frame, strips, Infinity);
  const [largest, ...others] = layout.leftovers;
  if (!largest) return undefined;
  if (panel.fullStrip && perSize < 0) {
    return patternOf(frame, layout.strips, [{ ...largest, depth: frame.leftover!.least }]);
  }
  const gainful = others.filter((box) => perPiece + perSize * boxSize(box) > 0);
  return patternOf(frame, layout.strips, [largest, ...gainful]);
}
