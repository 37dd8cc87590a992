// A pattern with every name looked up and every piece as a box: what drawings and lists of cuts start from.
import type { CoilClass, Dimensions, Job, Kind, Part, Stock } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { sizeOf, trimsOf } from '../model/rules.ts';
import { fromExact, sum, toExact } from '../model/size.ts';

/** On a bar or a coil only `x` and `dx` count. */
export interface Box {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

export interface NamedPart {
  part: Part;
  /** Its place in the job, which gives it its colour. */
  partIndex: number;
  name: string;
  /** Letters that stand for it where its name has no room. */
  mark: string;
}

export interface LaidPiece extends Box, NamedPart {
  type: 'part';
  /** Its place among the pattern's pieces. */
  index: number;
  rotated: boolean;
  compartment?: number;
}

export interface LaidLeftover extends Box {
  type: 'leftover';
  id: string;
}

export interface LaidCompartment extends Box {
  type: 'compartment';
  index: number;
  class: CoilClass;
}

export type Item = LaidPiece | LaidLeftover | LaidCompartment;

export interface Layout {
  kind: Kind;
  /** Its place in the cutting order, from 1. */
  number: number;
  count: number;
  period: number;
  stock: Stock;
  whole: Box;
  /** What the trims leave. */
  usable: Box;
  kerf: number;
  firstCut?: 'length' | 'width';
  pieces: LaidPiece[];
  leftovers: LaidLeftover[];
  compartments: LaidCompartment[];
  /** Each part once, with how many of it one piece of stock gives. */
  parts: (NamedPart & { each: number })[];
  /** Of one piece of stock. */
  waste: number;
  /** The share of the stock that becomes parts. */
  yield: number;
}

/** Adds sizes without rounding error. */
export const plus = (...sizes: number[]): number => fromExact(sum(sizes, toExact));

/** A, B, … Z, AA, AB, …: letters, because numbers on a drawing are sizes and cuts. */
function markOf(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : markOf(Math.floor(index / 26) - 1) + letter;
}

export function namedParts(job: Job): Map<string, NamedPart> {
  return new Map(
    job.parts.map((part, partIndex) => [
      part.id,
      { part, partIndex, name: part.name ?? part.id, mark: markOf(partIndex) },
    ]),
  );
}

/** All that a pattern may name as its stock: the job's own, and the leftovers that earlier periods make. */
export function stockById(job: Job, patterns: readonly PlanPattern[]): Map<string, Stock> {
  const stock = new Map(job.stock.map((piece) => [piece.id, piece]));
  for (const { leftovers = [], count, period = 1 } of patterns) {
    for (const { id, length, width } of leftovers)
      stock.set(id, { id, length, width, leftover: true, quantity: count, period: period + 1 });
  }
  return stock;
}

export function extentOf(
  kind: Kind,
  { length = 0, width = 0 }: Dimensions,
  rotated = false,
): Pick<Box, 'dx' | 'dy'> {
  if (kind !== 'panel') return { dx: kind === 'bar' ? length : width, dy: 0 };
  return rotated ? { dx: width, dy: length } : { dx: length, dy: width };
}

export function usableBox(job: Job, stock: Stock): Box {
  const { dx, dy } = extentOf(job.kind, stock);
  const [x0, x1, y0, y1] = trimsOf(job, stock);
  const across = job.kind === 'panel' ? { y: y0, dy: plus(dy, -y0, -y1) } : { y: 0, dy: 0 };
  return { x: x0, dx: plus(dx, -x0, -x1), ...across };
}

function countParts(pieces: readonly LaidPiece[]): Layout['parts'] {
  return [...Map.groupBy(pieces, (piece) => piece.part).values()].map((same) => {
    const { part, partIndex, name, mark } = same[0];
    return { part, partIndex, name, mark, each: same.length };
  });
}

/** The patterns must be those of a verified plan of the job. */
export function layOut(job: Job, patterns: readonly PlanPattern[]): Layout[] {
  const { kind } = job;
  const parts = namedParts(job);
  const stocks = stockById(job, patterns);
  const classes = new Map(job.classes?.map((rule) => [rule.id, rule]));

  return patterns.map((pattern, at): Layout => {
    const stock = stocks.get(pattern.stock)!;
    const pieces = pattern.pieces.map(
      ({ part, x, y = 0, rotated = false, compartment }, index): LaidPiece => {
        const named = parts.get(part)!;
        const extent = extentOf(kind, named.part, rotated);
        return { type: 'part', ...named, index, x, y, ...extent, rotated, compartment };
      },
    );
    const leftovers = (pattern.leftovers ?? []).map(({ id, x, y = 0, ...size }): LaidLeftover => {
      return { type: 'leftover', id, x, y, ...extentOf(kind, size) };
    });
    const compartments = (pattern.compartments ?? []).map(
      ({ x, width, ...named }, index): LaidCompartment => {
        return { type: 'compartment', index, class: classes.get(named.class)!, x, y: 0, dx: width, dy: 0 };
      },
    );
    const partSize = sum(pieces, ({ part }) => sizeOf(kind, part));
    const leftoverSize = sum(pattern.leftovers ?? [], (leftover) => sizeOf(kind, leftover));
    return {
      kind,
      number: at + 1,
      count: pattern.count,
      period: pattern.period ?? 1,
      stock,
      whole: { x: 0, y: 0, ...extentOf(kind, stock) },
      usable: usableBox(job, stock),
      kerf: job.machine?.kerf ?? 0,
      firstCut: pattern.firstCut,
      pieces,
      leftovers,
      compartments,
      parts: countParts(pieces),
      waste: Math.max(0, plus(sizeOf(kind, stock), -partSize, -leftoverSize)),
      yield: partSize / sizeOf(kind, stock),
    };
  });
}
