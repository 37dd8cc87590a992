import type { Placement } from '../engine/problem/geometry.ts';
import { contentsOf, type Pattern } from '../engine/problem/pattern.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { Job, Stock } from '../model/job.ts';
import { fromExact, sum } from '../model/size.ts';
import { usableOf } from '../model/usable.ts';
import { countCuts } from './cuts.ts';
import type { Box, Extent, FirstCut, Frame, Panel, Shape, Stack, Strip } from './panel.ts';

export type { Box, Stack, Strip };

export interface PanelLayout {
  readonly firstCut: FirstCut;
  /** Packed towards the trimmed corner in this order, unless their pieces have places. */
  readonly strips: readonly Strip[];
  readonly leftovers: readonly Box[];
}

export type PanelPattern = Pattern<PanelLayout>;

export const stackRun = (stack: Stack): number => stack.reduce((most, { run }) => Math.max(most, run), 0);
export const stackDepth = (stack: Stack): number => sum(stack, ({ depth }) => depth);
export const stripRun = (strip: Strip): number => sum(strip, stackRun);
export const stripDepth = (strip: Strip): number =>
  strip.reduce((most, stack) => Math.max(most, stackDepth(stack)), 0);

/** In the job's unit. */
export const boxSize = ({ run, depth }: Extent): number => fromExact(run) * fromExact(depth);

export const frameOf = (panel: Panel, { source, layout }: PanelPattern): Frame =>
  panel.frames[source].find(({ firstCut }) => firstCut === layout.firstCut)!;

/** A change of depth counts as a small part of a cut, since equal stacks side by side share a rip and a fence setting. */
const CUTS_PER_STEP = 0.05;

/** How often a stack is deeper or shallower than the one before it. */
function countSteps(strips: readonly Strip[]): number {
  let steps = 0;
  for (const strip of strips)
    for (let at = 1; at < strip.length; at++)
      if (stackDepth(strip[at]) !== stackDepth(strip[at - 1])) steps++;
  return steps;
}

export function patternOf(
  frame: Frame,
  strips: readonly Strip[],
  leftovers: readonly Box[] = [],
): PanelPattern {
  const pieces: number[] = [];
  for (const strip of strips) for (const stack of strip) for (const { item } of stack) pieces.push(item);
  const { items, copies } = contentsOf(pieces);
  return {
    source: frame.source,
    items,
    copies,
    leftovers: leftovers.length,
    leftoverSize: sum(leftovers, boxSize),
    leftoverSquares: sum(leftovers, (box) => boxSize(box) ** 2),
    cuts: countCuts(frame, strips, leftovers) + CUTS_PER_STEP * countSteps(strips),
    surcharge: 0,
    layout: { firstCut: frame.firstCut, strips, leftovers },
  };
}

/** The strips with only the pieces that `keep` accepts; it is asked about each piece once, in order. */
export const keepPieces = (strips: readonly Strip[], keep: (shape: Shape) => boolean): Strip[] =>
  strips
    .map((strip) => strip.map((stack) => stack.filter(keep)).filter((stack) => stack.length > 0))
    .filter((strip) => strip.length > 0);

/** Sorts deepest first with equal ones together, so that the saw's fence seldom moves and the offcuts are adjacent. */
export function tidy(strips: readonly Strip[]): Strip[] {
  const tidyStrip = (strip: Strip): Strip =>
    strip
      .map((stack) => stack.toSorted((a, b) => b.run - a.run || b.depth - a.depth || a.item - b.item))
      .sort((a, b) => stackDepth(b) - stackDepth(a) || b[0].run - a[0].run || a[0].item - b[0].item);
  return strips
    .map(tidyStrip)
    .sort((a, b) => stackDepth(b[0]) - stackDepth(a[0]) || stripRun(b) - stripRun(a));
}

/** The strips with a place for each piece: the one that it has, or else the next towards the trimmed corner. */
export function packed(strips: readonly Strip[]): Strip[] {
  let stripStart = 0;
  return strips.map((strip) => {
    let along = 0;
    const stacks = strip.map((stack) => {
      let across = stripStart;
      const pieces = stack.map((shape) => {
        across += shape.depth;
        return { ...shape, place: shape.place ?? { along, across: across - shape.depth } };
      });
      along += stackRun(stack);
      return pieces;
    });
    stripStart += stripDepth(strip);
    return stacks;
  });
}

export function place({ job, sources }: Problem, { source, layout }: PanelPattern): Placement {
  // Leftovers are placed for the order in which the strips stand.
  const strips = layout.leftovers.length > 0 ? layout.strips : tidy(layout.strips);
  return placeOn(job, sources[source].stock, { ...layout, strips });
}

/** The pieces come in the order of the strips. */
export function placeOn(job: Job, stock: Stock, layout: PanelLayout): Placement {
  const { firstCut } = layout;
  const usable = usableOf(job, stock);
  const oriented = (along: number, across: number): [number, number] =>
    firstCut === 'length' ? [along, across] : [across, along];
  const corner = (along: number, across: number): { x: number; y: number } => {
    const [x, y] = oriented(along, across);
    return { x: fromExact(usable.x.from + x), y: fromExact(usable.y.from + y) };
  };

  const pieces = packed(layout.strips)
    .flat(2)
    .map(({ item, turned, place }) => ({
      item,
      ...corner(place!.along, place!.across),
      ...(turned && { rotated: true }),
    }));
  const leftovers = layout.leftovers.map(({ along, across, run, depth }) => {
    const [length, width] = oriented(run, depth).map(fromExact);
    return { ...corner(along, across), length, width };
  });
  return { firstCut, pieces, leftovers };
}
