// Panel jobs of a few pieces, solved by trying every way to turn and group them. It shares no code with the search.
import type { Job, Part, Stock } from '../../model/job.ts';
import { leftoverRate, priceOf, trimsOf } from '../../model/rules.ts';

const exact = (size: number) => Math.round(size * 1e6);

function* partitions<T>([first, ...rest]: T[]): Generator<T[][]> {
  if (first === undefined) return yield [];
  for (const groups of partitions(rest)) {
    yield [[first], ...groups];
    for (let at = 0; at < groups.length; at++) yield groups.with(at, [first, ...groups[at]]);
  }
}

type Sides = [run: number, depth: number];

function* turnings([part, ...rest]: Part[], flip: boolean): Generator<Sides[]> {
  if (!part) return yield [];
  const sides: Sides = flip ? [part.width!, part.length!] : [part.length!, part.width!];
  for (const others of turnings(rest, flip)) {
    yield [[exact(sides[0]), exact(sides[1])], ...others];
    if (part.rotate) yield [[exact(sides[1]), exact(sides[0])], ...others];
  }
}

/** The least depth in which the pieces can be cut from strips of this run. */
function leastDepth(job: Job, pieces: Sides[], run: number): number {
  const { stages = 3, exact: noTrimming = false } = job.machine ?? {};
  const kerf = exact(job.machine?.kerf ?? 0);
  const inRow = (sizes: number[]) => sizes.reduce((total, size) => total + size + kerf, -kerf);
  const known = new Map<string, number>();
  const stripDepth = (strip: Sides[]) => {
    let least = known.get(strip.join(';'));
    if (least !== undefined) return least;
    least = Infinity;
    for (const stacks of stages === 2 ? [strip.map((piece) => [piece])] : partitions(strip)) {
      if (noTrimming && stages === 2 && strip.some(([, depth]) => depth !== strip[0][1])) continue;
      if (noTrimming && stacks.some((stack) => stack.some(([length]) => length !== stack[0][0]))) continue;
      if (inRow(stacks.map((stack) => Math.max(...stack.map(([length]) => length)))) > run) continue;
      least = Math.min(least, Math.max(...stacks.map((stack) => inRow(stack.map(([, depth]) => depth)))));
    }
    known.set(strip.join(';'), least);
    return least;
  };
  return Math.min(...[...partitions(pieces)].map((strips) => inRow(strips.map(stripDepth))));
}

/**
 * The area of the largest full strip that the sheet leaves beside these pieces: 0 if none is allowed, and undefined if
 * they do not fit. Of the leftover rules it knows `min` and `max`.
 */
export function leftoverBeside(job: Job, stock: Stock, pieces: Part[]): number | undefined {
  const [x0, x1, y0, y1] = trimsOf(job, stock).map(exact);
  const usable: Sides = [exact(stock.length!) - x0 - x1, exact(stock.width!) - y0 - y1];
  const { firstCut = 'any', kerf = 0 } = job.machine ?? {};
  let best: number | undefined;
  for (const flip of firstCut === 'any' ? [false, true] : [firstCut === 'width']) {
    const [run, depth] = flip ? usable.toReversed() : usable;
    const used = Math.min(...[...turnings(pieces, flip)].map((turned) => leastDepth(job, turned, run)));
    if (used > depth) continue;
    const strip = Math.min(depth - used - exact(kerf), exact(job.leftovers?.max ?? Infinity));
    const isAllowed = job.leftovers && strip > 0 && strip >= exact(job.leftovers.min ?? 0);
    best = Math.max(best ?? 0, isAllowed ? (strip * run) / 1e12 : 0);
  }
  return best;
}

/** The least cost of cutting every part, with full strips as leftovers; Infinity if the stock cannot give them. */
export function leastCost(job: Job): number {
  const pieces = job.parts.flatMap((part) => new Array<Part>(part.quantity).fill(part));
  const rate = leftoverRate(job);
  const known = new Map<string, number>();
  const costOn = (stock: Stock, group: Part[]) => {
    const key = `${stock.id}:${group.map(({ id }) => id)}`;
    if (!known.has(key)) {
      const leftover = leftoverBeside(job, stock, group);
      known.set(key, leftover === undefined ? Infinity : priceOf('panel', stock, rate) - rate * leftover);
    }
    return known.get(key)!;
  };
  const assign = ([group, ...rest]: Part[][], left: number[]): number => {
    if (!group) return 0;
    const costs = job.stock.map((stock, at) =>
      left[at] > 0 ? costOn(stock, group) + assign(rest, left.with(at, left[at] - 1)) : Infinity,
    );
    return Math.min(...costs);
  };
  const supply = job.stock.map(({ quantity = Infinity }) => quantity);
  return Math.min(...[...partitions(pieces)].map((groups) => assign(groups, supply)));
}
