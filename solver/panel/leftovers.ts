// A leftover is cut out like a part, so it counts in the stages: it is a strip of its own, a stack at the end of a
// strip or, with three stages, the last piece of a stack.
import type { LeftoverTerms } from '../engine/problem/pricing.ts';
import type { LeftoverRange } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import { gapsOf, leftoversIn, type FreeBox, type Stage } from './defects/free-space.ts';
import { isLargeEnough } from './keeping.ts';
import {
  boxSize,
  packed,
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
import type { BareFrame, Frame, Panel, Saw } from './panel.ts';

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
export function fullStripSize({ kerf }: Saw, frame: BareFrame, usedDepth: number): number {
  const depth = largestMeasure(frame.leftover, frame.depth - usedDepth - kerf);
  return ((frame.run - kerf) * depth) / 1e12;
}

const largestFirst = (a: Box, b: Box): number => boxSize(b) - boxSize(a);

/** The score by which choices of leftovers are compared. */
function meritOf({ gathers }: Saw, { leftover }: BareFrame, boxes: readonly Box[]): number {
  const { handlingArea, perSheet } = leftover!;
  const counted = boxes.length > perSheet ? boxes.slice(0, perSheet) : boxes;
  return sum(counted, (box) => (gathers ? boxSize(box) ** 2 : boxSize(box) - handlingArea));
}

/** The leftovers in a free rectangle, whose kerf is included. The cuts of its stage can shorten only one side. */
function carve(saw: Saw, frame: BareFrame, free: Box, stage: Stage): Box[] {
  const [side, mayTrim] = [stage === 2 ? 'run' : 'depth', stage < saw.stages || !saw.exact] as const;
  const [other, start] = side === 'run' ? (['depth', 'along'] as const) : (['run', 'across'] as const);
  if (Math.min(free.run, free.depth) - saw.kerf < frame.leftover!.least) return [];
  const whole = { ...free, run: free.run - saw.kerf, depth: free.depth - saw.kerf };
  const slices: Box[] = [];
  for (let [rest, cuts] = [whole, 0]; cuts < MOST_SLICES; cuts++) {
    const shorter = Math.min(rest.run, rest.depth);
    const measure = largestMeasure(frame.leftover, shorter);
    if (measure === 0) break;
    const slice = measure === shorter ? rest : { ...rest, [side]: measure };
    if (isLargeEnough(frame.leftover!, slice.run, slice.depth)) slices.push(slice);
    const taken = slice[side] + saw.kerf;
    rest = { ...rest, [start]: rest[start] + taken, [side]: rest[side] - taken };
  }
  const measure = mayTrim && whole[other] < whole[side] ? largestMeasure(frame.leftover, whole[other]) : 0;
  if (measure === 0 || !isLargeEnough(frame.leftover!, measure, whole[side])) return slices;
  const trimmed = [{ ...whole, [other]: measure }];
  return meritOf(saw, frame, trimmed) >= meritOf(saw, frame, slices) ? trimmed : slices;
}

/** Largest first. The depth that the strips leave is a strip of its own, or else is added to the last of them. */
function freeRectangles(saw: Saw, frame: BareFrame, strips: readonly Strip[], deepenLast: boolean): Box[] {
  const boxes: Box[] = [];
  let across = 0;
  strips.forEach((strip, at) => {
    const depth = deepenLast && at === strips.length - 1 ? frame.depth - across : stripDepth(strip);
    let along = 0;
    for (const stack of strip) {
      const [run, used] = [stackRun(stack), stackDepth(stack)];
      if (saw.stages === 3 && used < depth) {
        const top = { along, across: across + used, run, depth: depth - used };
        boxes.push(...carve(saw, frame, top, 3));
      }
      along += run;
    }
    const end = { along, across, run: frame.run - along, depth };
    boxes.push(...carve(saw, frame, end, 2));
    across += depth;
  });
  const rest = { along: 0, across, run: frame.run, depth: frame.depth - across };
  boxes.push(...carve(saw, frame, rest, 1));
  return boxes.sort(largestFirst);
}

/** The `most` largest leftovers between pieces that keep their places, on a sheet with defects. */
function aroundDefects(saw: Saw, frame: BareFrame, given: readonly Strip[], most: number): Box[] {
  const strips = packed(given);
  const merit = (boxes: readonly Box[]): number =>
    meritOf(saw, frame, boxes.toSorted(largestFirst).slice(0, most));
  const fullStrip = ({ across, depth: room, stage }: FreeBox): Box[] => {
    const depth = stage === 1 ? largestMeasure(frame.leftover, room - saw.kerf) : 0;
    return depth > 0 ? [{ along: 0, across, run: frame.run - saw.kerf, depth }] : [];
  };
  const carved = saw.fullStrip ? fullStrip : (gap: FreeBox): Box[] => carve(saw, frame, gap, gap.stage);
  const mayDeepen = !saw.fullStrip && (saw.stages === 3 || !saw.exact);
  const [apart, joined = []] = (mayDeepen ? [false, true] : [false]).map((deepenLast) =>
    gapsOf(saw, frame, strips, deepenLast).flatMap((gap) =>
      leftoversIn(gap, frame.defects, saw.stages, carved, merit),
    ),
  );
  return (merit(joined) > merit(apart) ? joined : apart).sort(largestFirst).slice(0, most);
}

/** The strips in the better of two orders, and the `most` largest leftovers of that. `lastOf` gives the second order. */
function largestLeftovers(
  saw: Saw,
  frame: BareFrame,
  strips: readonly Strip[],
  most: number,
  lastOf: (strips: readonly Strip[]) => readonly Strip[],
): [readonly Strip[], Box[]] {
  if (frame.defects.length > 0) return [strips, aroundDefects(saw, frame, strips, most)];
  if (saw.fullStrip) {
    const across = sum(strips, stripDepth);
    const depth = largestMeasure(frame.leftover, frame.depth - across - saw.kerf);
    return [strips, depth > 0 ? [{ along: 0, across, run: frame.run - saw.kerf, depth }] : []];
  }
  const apart = freeRectangles(saw, frame, strips, false).slice(0, most);
  if (saw.stages === 2 && saw.exact) return [strips, apart];
  const reordered = lastOf(strips);
  const joined = freeRectangles(saw, frame, reordered, true).slice(0, most);
  return meritOf(saw, frame, joined) > meritOf(saw, frame, apart) * (1 + 1e-12)
    ? [reordered, joined]
    : [strips, apart];
}

function shortestLast(strips: readonly Strip[]): Strip[] {
  const shortest = strips.reduce((a, b) => (stripRun(b) < stripRun(a) ? b : a));
  return [...strips.toSpliced(strips.indexOf(shortest), 1), shortest];
}

/** The pattern of these strips with the largest leftovers that they free, `wanted` of them at most. */
export function withLargestLeftovers(
  panel: Panel,
  frame: Frame,
  given: readonly Strip[],
  wanted: number,
): PanelPattern {
  const most = Math.min(wanted, frame.leftover?.perSheet ?? 0);
  if (most <= 0) return patternOf(frame, given);
  return patternOf(frame, ...largestLeftovers(panel, frame, tidy(given), most, shortestLast));
}

/** The largest leftovers that the strips free in the order in which they stand. */
export const leftoversAsLaid = (saw: Saw, frame: BareFrame, strips: readonly Strip[]): Box[] =>
  frame.leftover ? largestLeftovers(saw, frame, strips, frame.leftover.perSheet, () => strips)[1] : [];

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
