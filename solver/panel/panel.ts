// The search's model of a panel job. First-stage cuts divide a sheet into strips, second-stage cuts divide a strip into
// stacks, and third-stage cuts divide a stack into pieces. A size along the strips is a `run`, one across them a `depth`.
//
//   two stages     a stack is one piece             exact: every piece is as deep as its strip
//   three stages   a stack is any number of pieces  exact: every piece is as long as its stack
//
// Sizes are whole millionths, and one kerf is added to every piece and to the trimmed sheet, so that they simply add up.
import type { Problem } from '../engine/problem/problem.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import { leftoverRate } from '../model/rules.ts';
import { toExact } from '../model/size.ts';
import { spanSize, usableOf, type Span } from '../model/usable.ts';
import { keepingOf, type Keeping } from './keeping.ts';

export type FirstCut = 'length' | 'width';

export interface Extent {
  readonly run: number;
  readonly depth: number;
}

/** A distance from the trimmed corner. */
export interface Place {
  readonly along: number;
  readonly across: number;
}

/** A defect, from the trimmed corner. It starts one kerf late, since the kerf that is added to a piece may lie on it. */
export type Obstacle = Readonly<Record<keyof Place, Span>>;

/** One orientation of an item. */
export interface Shape extends Extent {
  readonly item: number;
  readonly turned: boolean;
  /** Every piece on a sheet with defects has one. Other pieces are packed towards the trimmed corner. */
  readonly place?: Place;
}

export type Stack = readonly Shape[];
export type Strip = readonly Stack[];

/** A rectangle without its kerf, and its distance from the trimmed corner. */
export interface Box extends Extent, Place {}

/** The usable area of a source, for one direction of the first cuts. */
export interface BareFrame extends Extent {
  readonly firstCut: FirstCut;
  readonly kerf: number;
  readonly leftover: Keeping | undefined;
  readonly defects: readonly Obstacle[];
}

export interface Frame extends BareFrame {
  readonly source: number;
  /** Per item, its orientations in this direction, whether or not they fit this frame. */
  readonly shapes: readonly (readonly Shape[])[];
}

/** How sheets are cut, whatever the parts and the stock. */
export interface Saw {
  readonly kerf: number;
  readonly stages: 2 | 3;
  readonly exact: boolean;
  readonly fullStrip: boolean;
  /** Whether one large leftover is better than more area in several. */
  readonly gathers: boolean;
}

export interface Panel extends Saw {
  /** Per source, one frame for each direction that the machine allows. */
  readonly frames: readonly (readonly Frame[])[];
  /** Per item, kerf included. */
  readonly areas: Float64Array;
}

export const areaOf = ({ run, depth }: Extent): number => run * depth;

export const fits = (shape: Extent, room: Extent): boolean =>
  shape.run <= room.run && shape.depth <= room.depth;

export const isSound = ({ frames }: Panel, source: number): boolean => frames[source][0].defects.length === 0;

export const holds = (frame: Frame, item: number): boolean =>
  frame.shapes[item].some((shape) => fits(shape, frame));

/** An upper bound on the copies of the item on one sheet. */
export function mostCopies(frame: Frame, item: number): number {
  const shapes = frame.shapes[item].filter((shape) => fits(shape, frame));
  if (shapes.length === 0) return 0;
  if (shapes.length > 1) return Math.floor(areaOf(frame) / areaOf(shapes[0]) + 1e-9);
  return Math.floor(frame.run / shapes[0].run) * Math.floor(frame.depth / shapes[0].depth);
}

const extentOf = (firstCut: FirstCut, length: number, width: number): Extent =>
  firstCut === 'length' ? { run: length, depth: width } : { run: width, depth: length };

export function shapesOf(part: Part, item: number, firstCut: FirstCut, kerf: number): Shape[] {
  const { run, depth } = extentOf(firstCut, toExact(part.length!) + kerf, toExact(part.width!) + kerf);
  const shapes = [{ item, turned: false, run, depth }];
  if (part.rotate && run !== depth) shapes.push({ item, turned: true, run: depth, depth: run });
  return shapes;
}

export function sawOf(job: Job): Saw {
  const { stages = 3, exact = false, kerf = 0 } = job.machine ?? {};
  const { fullStrip = false, gather = false } = job.leftovers ?? {};
  const type = job.objective?.type ?? 'cost';
  const leftoversEarn = type === 'waste' || (type === 'cost' && leftoverRate(job) > 0);
  return { kerf: toExact(kerf), stages, exact, fullStrip, gathers: gather && !leftoversEarn };
}

export function bareFrame(job: Job, stock: Stock, firstCut: FirstCut): BareFrame {
  const kerf = toExact(job.machine?.kerf ?? 0);
  const { x, y, defects: areas } = usableOf(job, stock);
  const [length, width] = [x, y].map((span) => Math.max(0, spanSize(span)));
  const whole = extentOf(firstCut, stock.length!, stock.width!);
  const { run, depth } = extentOf(firstCut, length + kerf, width + kerf);
  const measure = job.leftovers?.fullStrip ? whole.depth : Math.min(whole.run, whole.depth);
  const within = ({ from, to }: Span, whole: Span): Span => ({
    from: from - whole.from + kerf,
    to: to - whole.from,
  });
  const defects = areas.map((area): Obstacle => {
    const [onX, onY] = [within(area.x, x), within(area.y, y)];
    return firstCut === 'length' ? { along: onX, across: onY } : { along: onY, across: onX };
  });
  return { firstCut, kerf, run, depth, leftover: keepingOf(job, stock, measure, run - kerf), defects };
}

export function panelOf({ job, items, sources }: Problem): Panel {
  const { kerf, stages, exact, fullStrip, gathers } = sawOf(job);
  const allowed = job.machine?.firstCut ?? 'any';
  const directions: FirstCut[] = allowed === 'any' ? ['length', 'width'] : [allowed];
  const shapes = directions.map((firstCut) =>
    items.map(({ parts }, item) => shapesOf(parts[0], item, firstCut, kerf)),
  );
  const frames = sources.map(({ stock }, source) =>
    directions.map((firstCut, direction): Frame => {
      const { run, depth, leftover, defects } = bareFrame(job, stock, firstCut);
      return { source, firstCut, kerf, run, depth, shapes: shapes[direction], leftover, defects };
    }),
  );
  const areas = Float64Array.from(shapes[0], ([shape]) => areaOf(shape));
  return { kerf, stages, exact, fullStrip, gathers, frames, areas };
}
