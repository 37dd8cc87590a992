// The relaxation does not care how often a piece goes to the rack and back, so its chains open new stock early and
// leave long remainders. This deals the parts of two chains out again, the early ones to one and the late to the other.
import type { Clock } from '../../engine/clock.ts';
import type { Random } from '../../engine/random.ts';
import { sizeOf, trimsOf } from '../../model/rules.ts';
import { sum, toExact } from '../../model/size.ts';
import { chainOf, type Chain, type ChainRun } from './chain.ts';
import type { Band, ChainModel } from './model.ts';

const TRIES_PER_RUN = 120;
/** Steps of the search for one deal. */
const STEPS = 200;
/** A trip to the rack is as bad as wasting this share of the stock piece. */
const TRIP = 0.05;

const bandsOf = ({ cuts }: Chain): Band[] => cuts.flatMap(({ bands }) => bands);
const remainderOf = ({ cuts }: Chain): number => cuts.at(-1)!.leftover;

/** Splits the bands so that each side fits its room, with those that come first on the first side if they can be. */
function deal(bands: readonly Band[], kerf: number, rooms: readonly number[]): Band[][] | undefined {
  const sides: Band[][] = [[], []];
  const left = [...rooms];
  let steps = STEPS;
  const place = (at: number): boolean =>
    at === bands.length ||
    (steps-- > 0 &&
      sides.some((side, which) => {
        const span = bands[at].span + kerf;
        if (span > left[which]) return false;
        side.push(bands[at]);
        left[which] -= span;
        if (place(at + 1)) return true;
        side.pop();
        left[which] += span;
        return false;
      }));
  return place(0) ? sides : undefined;
}

/** The same parts from the same stock, at no more cost or waste, with fewer trips to the rack. */
export function untangle(
  model: ChainModel,
  start: readonly ChainRun[],
  random: Random,
  clock: Clock,
): ChainRun[] {
  const { job, stock } = model;
  const kerf = toExact(job.machine?.kerf ?? 0);
  const sizes = stock.map((piece) => toExact(sizeOf(job.kind, piece)));
  const rooms = stock.map((piece, at) => sizes[at] - sum(trimsOf(job, piece), toExact) + kerf);
  const bother = (chain: Chain): number =>
    TRIP * sizes[chain.stock] * (chain.cuts.length - chain.cuts[0].at / 10) - remainderOf(chain);
  const slack = [...model.limits];
  const take = ({ rows, entries }: Chain, count: number): void =>
    rows.forEach((row, k) => (slack[row] -= count * entries[k]));
  const rechain = (old: Chain, bands: Band[]): Chain | undefined => {
    const chain = chainOf(model, old.stock, bands, model.worthPerSize > 0);
    return chain && bandsOf(chain).length === bands.length ? chain : undefined;
  };

  let runs = [...start];
  let wasteSaved = 0;
  for (const { chain, count } of runs) take(chain, count);
  for (let tries = TRIES_PER_RUN * runs.length; tries > 0 && !clock.expired; tries--) {
    const pair = [runs[random.below(runs.length)], runs[random.below(runs.length)]];
    const before = pair.map(({ chain }) => chain);
    const direction = random.next() < 0.5 ? 1 : -1;
    const bands = random.shuffle(before.flatMap(bandsOf)).sort((a, b) => direction * (a.at - b.at));
    const room = before.map((old) => rooms[old.stock]);
    const sides = pair[0] === pair[1] ? undefined : deal(bands, kerf, room);
    const after = sides?.flatMap((side, at) => rechain(before[at], side) ?? []);
    if (after?.length !== 2) continue;

    const change = (measure: (chain: Chain) => number): number => sum(after, measure) - sum(before, measure);
    const count = Math.min(pair[0].count, pair[1].count);
    // An equal deal may lead to a better one, but is not worth another pattern.
    const isBetter = pair[0].count === pair[1].count ? change(bother) <= 0 : change(bother) < 0;
    const wastesMore = wasteSaved + count * change(remainderOf) < 0;
    if (!isBetter || wastesMore || change(({ cost }) => cost) > 1e-9 * model.scale) continue;
    const exchange = (times: number): void =>
      before.forEach((old, at) => (take(old, -times), take(after[at], times)));
    exchange(count);
    if (after.concat(before).some(({ rows }) => rows.some((row) => slack[row] < 0))) exchange(-count);
    else {
      wasteSaved += count * change(remainderOf);
      runs = runs
        .map((run) => (pair.includes(run) ? { ...run, count: run.count - count } : run))
        .filter((run) => run.count > 0)
        .concat(after.map((chain) => ({ chain, count })));
    }
  }
  return runs;
}
