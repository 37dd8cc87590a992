// The best plan of a very small bar or coil job, by trying every list of patterns. It shares nothing with the search.
import { peakOpenStacks } from '../model/figures.ts';
import { compareRanks } from '../model/ranking.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import { SQUARE, tipGap, allowedOrientations } from '../model/mitres.ts';
import {
  cyclesOf,
  leftoverRange,
  leftoverRate,
  materialRate,
  partSize,
  priceOf,
  sizeOf,
  stackOf,
  stockSize,
  stripWeight,
} from '../model/rules.ts';
import { fromExact, sum, toExact } from '../model/size.ts';
import { hasDefects, spanSize, usableOf } from '../model/usable.ts';
import { waysAroundDefects } from './around-defects.ts';

/** One way to cut the parts from a piece of stock. */
export interface Way {
  /** The size of its leftover, or 0. */
  leftover: number;
  /** What its compartments cost. */
  surcharge: number;
}

/** Every way to share the parts out over groups of one class; a part without a class stays alone. */
function* groupings([first, ...others]: Part[]): Generator<Part[][]> {
  if (!first) return yield [];
  for (const groups of groupings(others)) {
    yield [[first], ...groups];
    for (const [at, group] of groups.entries())
      if (first.class !== undefined && group[0].class === first.class)
        yield groups.with(at, [first, ...group]);
  }
}

/** In millionths; Infinity if the class forbids it. */
function widthOf(job: Job, group: Part[]): number {
  const strips =
    sum(group, (part) => toExact(sizeOf(job.kind, part))) +
    (group.length - 1) * toExact(job.machine?.kerf ?? 0);
  const rule = job.classes?.find(({ id }) => id === group[0].class);
  if (!rule) return strips;
  const { minWidth = 0, maxWidth = Infinity, loss = 0, maxStrips = Infinity, pad = true } = rule;
  const width = Math.max(toExact(minWidth), strips + 2 * Math.ceil(toExact(loss) / 2));
  const isAllowed =
    width <= toExact(maxWidth) && group.length <= maxStrips && (pad || width === strips + toExact(loss));
  return isAllowed ? width : Infinity;
}

/** In millionths, the shortest row of these pieces, over every order and every way for each to lie. */
function shortestRow({ section, machine }: Job, pieces: Pick<Part, 'length' | 'angles'>[]): number {
  const known = new Map<string, number>();
  const after = (end: number | undefined, left: number[]): number => {
    const key = `${end} ${left}`;
    if (left.length === 0 || known.has(key)) return known.get(key) ?? 0;
    const lengths = left.flatMap((at, k) =>
      allowedOrientations(pieces[at].angles ?? SQUARE, section!).map(([start, last]) => {
        const gap = end === undefined ? 0 : tipGap(end, start, section!.height, machine?.kerf ?? 0);
        return gap + pieces[at].length! + after(last, left.toSpliced(k, 1));
      }),
    );
    known.set(key, Math.min(...lengths));
    return known.get(key)!;
  };
  return Math.ceil(1e6 * after(undefined, [...pieces.keys()]) - 0.01);
}

/** Without a leftover, and with the largest one. */
export function waysToCut(job: Job, stock: Stock, parts: Part[]): Way[] {
  const { kerf = 0, maxPieces = Infinity } = job.machine ?? {};
  if (hasDefects(stock))
    return waysAroundDefects(job, stock, parts).map((leftover) => ({ leftover, surcharge: 0 }));
  const range = leftoverRange(job, stock, sizeOf(job.kind, stock));
  const ways = new Map<string, Way>();
  for (const groups of groupings(parts)) {
    const usable = spanSize(usableOf(job, stock).x);
    const withCuts = sum(groups, (group) => widthOf(job, group) + toExact(kerf));
    const taken = job.section ? shortestRow(job, parts) : withCuts - toExact(kerf);
    const rest = usable - (job.section ? shortestRow(job, [...parts, { length: 0 }]) : withCuts);
    if (taken > usable || groups.length > maxPieces) continue;
    const surcharge = sum(groups, ([part]) => job.classes?.find(({ id }) => id === part.class)?.cost ?? 0);
    const keeps = range && rest >= range.least && groups.length < maxPieces;
    const largest = keeps ? (range.sizes?.findLast((size) => size <= rest) ?? Math.min(rest, range.most)) : 0;
    for (const leftover of [0, fromExact(largest)])
      ways.set(`${leftover} ${surcharge}`, { leftover, surcharge });
  }
  return [...ways.values()];
}

/** Every choice of at most `most[i]` copies of each thing, the empty one first. */
export const selections = (most: readonly number[]): number[][] =>
  most.reduce<number[][]>(
    (lists, top) =>
      lists.flatMap((list) => Array.from({ length: top + 1 }, (_, copies) => [...list, copies])),
    [[]],
  );

function canBeOrdered(feeds: string[][], limit: number, order: string[][] = []): boolean {
  if (feeds.length === 0 || limit === Infinity) return peakOpenStacks(order) <= limit;
  return feeds.some((next, at) => canBeOrdered(feeds.toSpliced(at, 1), limit, [...order, next]));
}

/** What a width or another size counts for on this stock: its kg if the stock has a weight. */
const counted = (stock: Stock, size: number, run?: number): number =>
  stock.weight ? stripWeight(stock, size, run) : size;

/** The whole coil, and a few of the part runs that are allowed. */
function runsOf({ machine }: Job, { weight }: Stock): (number | undefined)[] {
  const least = Math.max(weight! / 3, machine?.partRun?.min ?? 0);
  return machine?.partRun && weight! >= 2 * least ? [undefined, least, weight! - least] : [undefined];
}

/** What one cut adds to the objective, where less is better. */
function charge(job: Job, stock: Stock, parts: Part[], way: Way, period: number, run?: number): number {
  const { type = 'cost', makeWeight = 1, useWeight = 1 } = job.objective ?? {};
  const size = (part: Part): number => counted(stock, partSize(job, part), run);
  const [leftover, taken] = [counted(stock, way.leftover, run), run ?? stockSize(job.kind, stock)];
  if (type === 'value') return way.surcharge - sum(parts, (part) => part.value ?? size(part));
  if (type === 'waste')
    return (
      (taken - sum(parts, size) - leftover) * (stock.leftover ? useWeight : leftover > 0 ? makeWeight : 1)
    );
  const held = sum(parts, (part) => size(part) * ((part.period ?? 1) - period));
  const holding = held * (job.horizon?.holdingCost ?? 0) * materialRate(job);
  const price = (priceOf(job.kind, stock, leftoverRate(job)) * taken) / stockSize(job.kind, stock);
  const handling =
    (leftover > 0 ? (job.leftovers!.cost ?? 0) : 0) + (run ? (job.machine!.partRun!.cost ?? 0) : 0);
  // Only the leftovers that the plan makes have no id.
  const carrying = stock.id === '' ? (job.horizon?.carryCost ?? 0) : 0;
  return price - leftoverRate(job) * leftover + way.surcharge + holding + handling + carrying;
}

export interface Optimum {
  /** The size of the parts that are cut; 0 under `value`, where it does not count. */
  partSize: number;
  isComplete: boolean;
  objective: number;
}

/**
 * Over several periods the result is a plan's, but a plan with a leftover short of the largest might beat it;
 * so might another run, where there are part runs. After `steps` it is the best so far.
 */
export function bruteForce(job: Job, steps = Infinity): Optimum {
  const type = job.objective?.type ?? 'cost';
  const { maxOpenStacks = Infinity, setupCost = 0, cycleCost = 0 } = job.machine ?? {};
  const { maxNew = Infinity, rackLimit = Infinity } = job.leftovers ?? {};
  const onRack = (stock: Stock[]): number => sum(stock, (piece) => (piece.leftover ? piece.quantity! : 0));
  const mostOnRack = Math.max(rackLimit, onRack(job.stock));
  const lastPeriod = Math.max(1, ...job.parts.map(({ period = 1 }) => period));
  const mosts = job.parts.map(({ quantity, maxQuantity = quantity, weight }) => weight?.[1] ?? maxQuantity);
  const leasts = job.parts.map(({ quantity, weight }) => weight?.[0] ?? quantity);
  const sizes = job.parts.map((part) => (part.weight ? 1 : partSize(job, part)));
  const left = [...mosts];
  let best = [0, 0];
  /** Leftovers that were slit part-way, and stay on the rack. */
  let stopped = 0;

  const planPeriod = (period: number, before: Stock[], spent: number, made: number): void => {
    if (period > lastPeriod) {
      const cut = sum(job.parts.keys(), (i) => Math.min(leasts[i], mosts[i] - left[i]) * sizes[i]);
      const rank = [type === 'value' ? 0 : -cut, spent];
      if (compareRanks(rank, best) < 0) best = rank;
      return;
    }
    const stock = before.map((piece) => ({ ...piece, quantity: piece.quantity ?? Infinity }));
    const isOpen = ({ period: due = 1 }: Part): boolean =>
      period <= due && period >= due - (job.horizon?.early ?? 0);
    const widest = Math.max(...stock.map((piece) => sizeOf(job.kind, piece)));
    const mostCopies = (part: Part, i: number): number =>
      part.weight ? Math.floor(widest / part.width!) : left[i];
    const present = stock.filter((piece) => (piece.period ?? 1) <= period);
    const patterns = selections(job.parts.map((part, i) => (isOpen(part) ? mostCopies(part, i) : 0)))
      .slice(1)
      .filter((copies) => sum(copies.keys(), (i) => copies[i] * partSize(job, job.parts[i])) <= widest + 1e-9)
      .flatMap((copies) => {
        const parts = job.parts.flatMap((part, i) => Array<Part>(copies[i]).fill(part));
        return present.flatMap((piece) =>
          waysToCut(job, piece, parts).flatMap((way) =>
            runsOf(job, piece).map((run) => ({
              piece,
              run,
              amounts: job.parts.map(
                ({ weight, width }, i) => copies[i] * (weight ? stripWeight(piece, width!, run) : 1),
              ),
              parts,
              way,
              each: charge(job, piece, parts, way, period, run),
            })),
          ),
        );
      })
      .filter(({ amounts }) => amounts.every((amount, i) => amount <= left[i] + 1e-9));
    const choose = (from: number, feeds: string[][], kept: Stock[], total: number): void => {
      if (made + onRack(kept) > maxNew) return;
      if (onRack([...stock, ...kept]) + stopped <= mostOnRack && canBeOrdered(feeds, maxOpenStacks))
        planPeriod(period + 1, [...stock, ...kept], total, made + onRack(kept));
      for (let at = from; at < patterns.length && --steps > 0; at++) {
        const { piece, run, amounts, parts, way, each } = patterns[at];
        const take = (times: number): void => {
          piece.quantity -= times;
          if (run && piece.leftover) stopped += times;
          amounts.forEach((amount, i) => (left[i] -= times * amount));
        };
        for (
          let count = 1;
          count <= piece.quantity && amounts.every((amount, i) => count * amount <= left[i] + 1e-9);
          count++
        ) {
          const leftover = {
            id: '',
            length: way.leftover,
            width: way.leftover,
            weight: piece.weight && counted(piece, way.leftover, run),
            leftover: true,
            quantity: count,
          };
          const cost = count * each + (type === 'cost' ? setupCost + cycleCost * cyclesOf(job, count) : 0);
          take(count);
          choose(
            at + 1,
            [...feeds, parts.map(stackOf)],
            way.leftover > 0 ? [...kept, leftover] : kept,
            total + cost,
          );
          take(-count);
        }
      }
    };
    choose(0, [], [], spent);
  };
  planPeriod(1, job.stock, 0, 0);
  const isComplete = type === 'value' || -best[0] > sum(leasts.keys(), (i) => leasts[i] * sizes[i]) - 1e-9;
  return { partSize: 0 - best[0], isComplete, objective: type === 'value' ? 0 - best[1] : best[1] };
}
