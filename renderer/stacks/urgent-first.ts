// A cutting order that puts the most urgent patterns first, as far as the limit on open stacks allows.
import type { Cutting } from '../plans/cutting.ts';
import { stackOf } from '../../solver/model/rules.ts';
import { compareRanks } from '../../solver/model/ranking.ts';

/** The work limit for each start of the search, in stacks visited. It takes a few milliseconds. */
const WORK = 1_500_000;
const MOST_MOVES = 6000;

/** The day on which each pattern of the first period should be cut: when it is due, or later if its stock comes later. */
export function patternDays({
  layouts,
  parts,
  waiting,
}: Pick<Cutting, 'layouts' | 'parts' | 'waiting'>): (string | undefined)[] {
  return layouts
    .filter(({ period }) => period === 1)
    .map((layout, at) => {
      const [due]: (string | undefined)[] = layout.parts
        .flatMap(({ part }) => parts[part.id]?.due ?? [])
        .sort();
      const until = waiting[at]?.count >= layout.count ? waiting[at].until : undefined;
      return due && until && until > due ? until : due;
    });
}

/** The most stacks open at once, their sum over the patterns, and the sum of those above the limit. */
function openStacks(
  order: readonly number[],
  feeds: readonly number[][],
  stacks: number,
  limit: number,
): number[] {
  const last = new Int32Array(stacks);
  const isOpen = new Uint8Array(stacks);
  order.forEach((pattern, step) => feeds[pattern].forEach((stack) => (last[stack] = step)));
  let [open, peak, total, excess] = [0, 0, 0, 0];
  order.forEach((pattern, step) => {
    for (const stack of feeds[pattern]) if (!isOpen[stack]) open += isOpen[stack] = 1;
    [peak, total, excess] = [Math.max(peak, open), total + open, excess + Math.max(0, open - limit)];
    for (const stack of feeds[pattern]) if (last[stack] === step) open--;
  });
  return [peak, total, excess];
}

/**
 * `stacksFed` and `days` are in the present order, which must be within the limit. A local search moves runs of
 * patterns, and ranks an order by the limit, then by urgency, then by open stacks. `complete` is true if the limit
 * delayed no urgent pattern.
 */
export function urgentOrder(
  stacksFed: readonly (readonly string[])[],
  days: readonly (string | undefined)[],
  limit = Infinity,
): { order: number[]; peak: number; complete: boolean } {
  const numbers = new Map([...new Set(stacksFed.flat())].map((stack, at) => [stack, at]));
  const feeds = stacksFed.map((stacks) => [...new Set(stacks)].map((stack) => numbers.get(stack)!));
  const latestFirst = [...new Set(days.flatMap((day) => day ?? []))].sort().reverse();
  const urgency = days.map((day) => (day ? latestFirst.indexOf(day) + 1 : 0));
  const rank = (order: readonly number[]): number[] => {
    const [peak, total, excess] = openStacks(order, feeds, numbers.size, limit);
    return [excess, order.reduce((delay, pattern, step) => delay + step * urgency[pattern], 0), peak, total];
  };
  const moves = Math.min(MOST_MOVES, WORK / (feeds.flat().length + 1));
  let state = 1;
  const random = (below: number): number => (state = (state * 48271) % 2147483647) % below;

  function improved(start: number[]): { order: number[]; rank: number[] } {
    let best = { order: start, rank: rank(start) };
    for (let move = 0; move < moves && start.length > 1; move++) {
      const order = [...best.order];
      const from = random(order.length);
      const run = order.splice(from, 1 + random(move % 2 ? order.length - from : 2));
      order.splice(random(order.length + 1), 0, ...(random(2) ? run.reverse() : run));
      const next = { order, rank: rank(order) };
      if (compareRanks(next.rank, best.rank) <= 0) best = next;
    }
    return best;
  }

  const present = [...feeds.keys()];
  const sorted = present.toSorted((a, b) => urgency[b] - urgency[a]);
  // The reverse order has the same number of open stacks.
  const [best] = [present, present.toReversed(), sorted]
    .map(improved)
    .sort((a, b) => compareRanks(a.rank, b.rank));
  const isBetter = compareRanks(best.rank.slice(0, 2), rank(present).slice(0, 2)) < 0;
  const order = isBetter ? best.order : present;
  return { order, peak: rank(order)[2], complete: rank(order)[1] === rank(sorted)[1] };
}

/** For the first period of a plan; undefined if all its patterns have one date. */
export function urgentFirst(cutting: Cutting): ReturnType<typeof urgentOrder> | undefined {
  const days = patternDays(cutting);
  if (new Set(days).size < 2) return undefined;
  const feeds = days.map((_, at) => cutting.layouts[at].parts.map(({ part }) => stackOf(part)));
  const found = urgentOrder(feeds, days, cutting.job.machine?.maxOpenStacks);
  return { ...found, order: [...found.order, ...[...cutting.layouts.keys()].slice(days.length)] };
}
