// The relaxation ignores how often a piece goes to the rack and back, so its chains open new stock early and
// leave long remainders. This redistributes the parts of two chains: early parts to one, late parts to the other.
import type { Clock } from '../../engine/search/clock.ts';
import type { Random } from '../../engine/search/random.ts';
import { sizeOf } from '../../model/rules.ts';
import { compareRanks } from '../../model/ranking.ts';
import { fromExact, sum, toExact } from '../../model/size.ts';
import { spanSize, usableOf } from '../../model/usable.ts';
import { bandsOf, chainOf, type Chain, type ChainRun } from './chain.ts';
import type { Band, ChainModel } from './model.ts';

const TRIES_PER_RUN = 120;
/** Steps of the search for one split. */
const STEPS = 200;

const remainderOf = ({ cuts }: Chain): number => cuts.at(-1)!.leftover;

/** Splits the bands so that each side fits its room, with those that come first on the first side if they can be. */
function split(bands: readonly Band[], kerf: number, rooms: readonly number[]): Band[][] | undefined {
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

/** The same parts from the same stock, at no more cost, with fewer trips to the rack and new stock opened later. */
export function untangle(
  model: ChainModel,
  start: readonly ChainRun[],
  random: Random,
  clock: Clock,
): ChainRun[] {
  const { job, stock } = model;
  const kerf = toExact(job.machine?.kerf ?? 0);
  const rooms = stock.map((piece) => spanSize(usableOf(job, piece).x) + kerf);
  const ties = [
    ({ cuts }: Chain): number => cuts.length,
    ({ stock: index, cuts }: Chain): number =>
      stock[index].leftover ? 0 : -sizeOf(job.kind, stock[index]) * model.periods[cuts[0].at],
    (chain: Chain): number => -(fromExact(remainderOf(chain)) ** (job.leftovers?.gather ? 2 : 1)),
  ];
  const slack = [...model.limits];
  const take = ({ rows, entries }: Chain, count: number): void =>
    rows.forEach((row, k) => (slack[row] -= count * entries[k]));
  const rechain = (old: Chain, bands: Band[]): Chain | undefined => {
    const chain = chainOf(model, old.stock, bands, model.worthPerSize > 0);
    return chain && bandsOf(chain).length === bands.length ? chain : undefined;
  };

  let runs = [...start];
  for (const { chain, count } of runs) take(chain, count);
  for (let tries = TRIES_PER_RUN * runs.length; tries > 0 && !clock.expired; tries--) {
    const pair = [runs[random.below(runs.length)], runs[random.below(runs.length)]];
    const before = pair.map(({ chain }) => chain);
    const direction = random.next() < 0.5 ? 1 : -1;
    const bands = random.shuffle(before.flatMap(bandsOf)).sort((a, b) => direction * (a.at - b.at));
    const room = before.map((old) => rooms[old.stock]);
    const sides = pair[0] === pair[1] ? undefined : split(bands, kerf, room);
    const after = sides?.flatMap((side, at) => rechain(before[at], side) ?? []);
    if (after?.length !== 2) continue;

    const [now, then] = [before, after].map((chains) =>
      [({ cost }: Chain): number => cost, ...ties].map((measure) => sum(chains, measure)),
    );
    const order = compareRanks(then, now);
    const count = Math.min(pair[0].count, pair[1].count);
    // An equally good split may lead to a better one, but is not worth another pattern.
    if (order > 0 || (order === 0 && pair[0].count !== pair[1].count)) continue;
    const exchange = (times: number): void =>
      before.forEach((old, at) => (take(old, -times), take(after[at], times)));
    exchange(count);
    if (after.concat(before).some(({ rows }) => rows.some((row) => slack[row] < 0))) exchange(-count);
    else {
      runs = runs
        .map((run) => (pair.includes(run) ? { ...run, count: run.count - count } : run))
        .filter((run) => run.count > 0)
        .concat(after.map((chain) => ({ chain, count })));
    }
  }
  return runs;
}
