// A pattern with its names looked up and each piece as a box. Drawings and lists of cuts are made from this.
import type { Angles, CoilClass, Dimensions, Job, Kind, Part, Section, Stock } from '../model/job.ts';
import { isMitred } from '../model/mitres.ts';
import type { PlanPattern } from '../model/plan.ts';
import { partSize, sizeOf, stripWeight, trimsOf } from '../model/rules.ts';
import { fromExact, sum, toExact } from '../model/size.ts';
import { printable } from './printable.ts';

/** On a bar or a coil, only `x` and `dx` are used. */
export interface Box {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

export interface NamedPart {
  part: Part;
  /** The part's index in the job, which determines its colour. */
  partIndex: number;
  name: string;
  /** Its short name on drawings: its own mark, or else letters. */
  mark: string;
}

export interface LaidPiece extends Box, NamedPart {
  type: 'part';
  /** The piece's index in the pattern. */
  index: number;
  rotated: boolean;
  compartment?: number;
  /** The end angles as placed on the bar. Absent if both ends are square. */
  angles?: Angles;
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

export interface CountedPart extends NamedPart {
  /** How many come from one piece of stock. */
  each: number;
  /** How many come from earlier patterns. */
  before: number;
  /** How many of the pattern's pieces of this part exceed the order. */
  overs: number;
}

export interface Layout {
  kind: Kind;
  /** The pattern's position in the cutting order, from 1. */
  number: number;
  count: number;
  /** How many pieces of stock are sawn together at most. */
  book: number;
  /** Bar: the saw has two heads, and cuts both ends of a piece at once. */
  doubleMitre?: boolean;
  /** Only this many kg of each coil are slit. */
  run?: number;
  period: number;
  stock: Stock;
  whole: Box;
  /** The area inside the trims. */
  usable: Box;
  /** Places that no part may overlap. */
  defects: Box[];
  kerf: number;
  firstCut?: 'length' | 'width';
  section?: Section;
  pieces: LaidPiece[];
  leftovers: LaidLeftover[];
  compartments: LaidCompartment[];
  parts: CountedPart[];
  /** The waste of one piece of stock: a length, a width or an area. */
  waste: number;
  /** The share of the stock that becomes parts. */
  yield: number;
}

/** Adds sizes without rounding error. */
export function plus(...sizes: number[]): number {
  let total = 0;
  for (const size of sizes) total += toExact(size);
  return fromExact(total);
}

/** A, B, … Z, AA, AB, …: letters, because numbers on a drawing are sizes and cuts. */
function markOf(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : markOf(Math.floor(index / 26) - 1) + letter;
}

export function namedParts(job: Job): Map<string, NamedPart> {
  const taken = new Set(job.parts.map(({ mark }) => mark?.toUpperCase()));
  let lettered = 0;
  const freeLetters = (): string => {
    while (taken.has(markOf(lettered))) lettered++;
    return markOf(lettered++);
  };
  return new Map(
    job.parts.map((part, partIndex) => [
      part.id,
      {
        part,
        partIndex,
        name: printable(part.name ?? part.id),
        mark: printable(part.mark ?? '') || freeLetters(),
      },
    ]),
  );
}

/** All stock that a pattern may use: the job's stock, and the leftovers that earlier periods make. */
export function stockById(job: Job, patterns: readonly PlanPattern[]): Map<string, Stock> {
  const stock = new Map(job.stock.map((piece) => [piece.id, piece]));
  for (const { leftovers = [], count, period = 1, run, ...pattern } of patterns) {
    const parent = stock.get(pattern.stock);
    for (const { id, length, width } of leftovers) {
      const weighed = parent?.weight ? { weight: stripWeight(parent, width!, run) } : {};
      stock.set(id, { id, length, width, ...weighed, leftover: true, quantity: count, period: period + 1 });
    }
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

/** Overs are cut last. `made` counts the parts of earlier patterns, and this pattern's parts are added to it. */
function countParts(pieces: readonly LaidPiece[], count: number, made: Map<Part, number>): Layout['parts'] {
  return [...Map.groupBy(pieces, (piece) => piece.part).values()].map((same) => {
    const { part, partIndex, name, mark } = same[0];
    const [before, given] = [made.get(part) ?? 0, count * same.length];
    made.set(part, before + given);
    const beyond = part.maxQuantity === undefined ? 0 : before + given - part.quantity;
    return {
      part,
      partIndex,
      name,
      mark,
      each: same.length,
      before,
      overs: Math.max(0, Math.min(given, beyond)),
    };
  });
}

/** Machine properties that the shop stores, but that are not rules of the job. */
export interface SawType {
  doubleMitre?: boolean;
}

/** The patterns must be those of a verified plan of the job. */
export function layOut(job: Job, patterns: readonly PlanPattern[], saw?: SawType): Layout[] {
  const { kind } = job;
  const parts = namedParts(job);
  const stocks = stockById(job, patterns);
  const classes = new Map(job.classes?.map((rule) => [rule.id, rule]));
  const made = new Map<Part, number>();

  return patterns.map((pattern, at): Layout => {
    const stock = stocks.get(pattern.stock)!;
    const pieces = pattern.pieces.map(
      ({ part, x, y = 0, rotated = false, compartment, angles }, index): LaidPiece => {
        const named = parts.get(part)!;
        const extent = extentOf(kind, named.part, rotated);
        const lying = angles ?? named.part.angles;
        const mitres = isMitred(lying) ? { angles: lying } : {};
        return { type: 'part', ...named, index, x, y, ...extent, rotated, compartment, ...mitres };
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
    const defects = (stock.defects ?? []).map(({ x, y = 0, ...size }): Box => ({
      x,
      y,
      ...extentOf(kind, size),
    }));
    const inParts = sum(pieces, ({ part }) => partSize(job, part));
    const leftoverSize = sum(pattern.leftovers ?? [], (leftover) => sizeOf(kind, leftover));
    return {
      kind,
      number: at + 1,
      count: pattern.count,
      // A piece with defects is never sawn together with others.
      book: defects.length > 0 ? 1 : (job.machine?.book ?? 1),
      doubleMitre: kind === 'bar' && saw?.doubleMitre,
      run: pattern.run,
      period: pattern.period ?? 1,
      stock,
      whole: { x: 0, y: 0, ...extentOf(kind, stock) },
      usable: usableBox(job, stock),
      defects,
      kerf: job.machine?.kerf ?? 0,
      firstCut: pattern.firstCut,
      section: job.section,
      pieces,
      leftovers,
      compartments,
      parts: countParts(pieces, pattern.count, made),
      waste: Math.max(0, plus(sizeOf(kind, stock), -inParts, -leftoverSize)),
      yield: inParts / sizeOf(kind, stock),
    };
  });
}
