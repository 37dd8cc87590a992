// From the search's runs to a plan: parts get their names back, and patterns their cutting order.
import type { Clock } from './engine/search/clock.ts';
import type { Placement } from './engine/problem/geometry.ts';
import type { Search } from './engine/search/search.ts';
import { remainder, WEIGHT_ERROR } from './engine/problem/solution.ts';
import { amountsCut, assemblePlan, unplannedPart, unplannedWeight } from './model/figures.ts';
import type { Job, Part } from './model/job.ts';
import { phrase, type Phrase } from './model/phrase.ts';
import type { Plan, PlanPattern, Unplanned } from './model/plan.ts';
import { stackOf } from './model/rules.ts';
import { NO_PLAN_FOUND, stockLeftAfter } from './model/shortage.ts';
import { sequencePatterns } from './stacks/index.ts';

const STOCK_RUNS_OUT = phrase('the stock that could hold it runs out');

/**
 * An item's parts that are still to be cut, in the job's order: first the ordered quantity of each, then the overs of
 * each.
 */
class PartQueue {
  readonly parts: readonly Part[];
  readonly left: number[];
  #next = 0;

  constructor(parts: readonly Part[]) {
    this.parts = [...parts, ...parts];
    this.left = [
      ...parts.map(({ quantity, weight }) => (weight ? Infinity : quantity)),
      ...parts.map(({ quantity, maxQuantity = quantity }) => maxQuantity - quantity),
    ];
    // A single part need not split a pattern where its overs begin.
    if (parts.length === 1) this.left = [this.left[0] + this.left[1]];
  }

  /** Takes one copy, and returns the index of its part. */
  take(): number {
    while (this.left[this.#next] === 0) this.#next++;
    this.left[this.#next]--;
    return this.#next;
  }
}

type Named = Omit<PlanPattern, 'stock' | 'leftovers'>;

/** Names the pieces of a placement, for as many of `most` repeats as can carry the same names. */
function nameOnce(
  { pieces, leftovers: _, ...rest }: Placement,
  queues: readonly PartQueue[],
  most: number,
): Named {
  const uses = new Map<string, { queue: PartQueue; at: number; copies: number }>();
  const named = pieces.map(({ item, ...position }) => {
    const queue = queues[item];
    const at = queue.take();
    const key = `${item} ${at}`;
    uses.set(key, { queue, at, copies: (uses.get(key)?.copies ?? 0) + 1 });
    return { part: queue.parts[at].id, ...position };
  });
  let more = most - 1;
  for (const { queue, at, copies } of uses.values())
    more = Math.min(more, Math.floor(queue.left[at] / copies));
  for (const { queue, at, copies } of uses.values()) queue.left[at] -= more * copies;
  return { count: more + 1, ...rest, pieces: named };
}

function* leftoverIds(job: Job): Generator<string, never> {
  const taken = new Set(job.stock.map(({ id }) => id));
  for (let number = 1; ; number++) if (!taken.has(`N${number}`)) yield `N${number}`;
}

function unplannedOf(
  search: Search,
  misfits: readonly (Phrase | undefined)[],
  patterns: PlanPattern[],
): Unplanned[] {
  const { problem, geometry, best } = search;
  if (best?.shortfall === 0 && !misfits.some(Boolean)) return [];
  const runs = best?.runs ?? [];
  const cut = amountsCut(problem.job, patterns);
  const isStockLeft = stockLeftAfter(problem.job, patterns);
  const { demand: lacking } = remainder(problem, runs);
  return problem.items.flatMap(({ parts }, item) => {
    if (!misfits[item] && lacking[item] === 0) return [];
    const { reason, ...remedy } = (misfits[item] ? undefined : geometry.shortage?.(item, runs)) ?? {
      reason:
        misfits[item] ??
        geometry.stranded?.(item) ??
        (isStockLeft(parts[0]) ? NO_PLAN_FOUND : STOCK_RUNS_OUT),
    };
    return parts.flatMap(({ id, quantity, weight }) => {
      const short = (weight?.[0] ?? quantity) - cut.get(id)!;
      if (short <= 0) return [];
      return { ...(weight ? unplannedWeight : unplannedPart)(id, short, reason), ...remedy };
    });
  });
}

/** The search's best plan. `effort` is that of `sequencePatterns`. */
export function writePlan(
  search: Search,
  misfits: readonly (Phrase | undefined)[],
  clock: Clock,
  effort: number,
): Plan {
  const { problem, geometry } = search;
  const { job, items, sources } = problem;
  const queues = items.map(({ parts }) => new PartQueue(parts));
  const drafts: { stock: string; named: Named; leftovers: Placement['leftovers'] }[] = [];
  for (const { pattern, count } of search.best?.runs ?? []) {
    const placement = geometry.place(pattern);
    for (let left = count; left > 0; left -= drafts[drafts.length - 1].named.count) {
      const named = nameOnce(placement, queues, left);
      drafts.push({ stock: sources[pattern.source].stock.id, named, leftovers: placement.leftovers });
    }
  }

  const stacks = new Map(job.parts.map((part) => [part.id, stackOf(part)]));
  const feeds = drafts.map(({ named }) => [...new Set(named.pieces.map(({ part }) => stacks.get(part)!))]);
  const sequence = sequencePatterns(feeds, clock, effort);
  const ids = leftoverIds(job);
  const patterns = sequence.order.map((at): PlanPattern => {
    const { stock, named, leftovers } = drafts[at];
    return {
      stock,
      ...named,
      leftovers: leftovers.map((leftover) => ({ id: ids.next().value, ...leftover })),
    };
  });

  const wantsValue = job.objective?.type === 'value';
  const unplanned = wantsValue ? [] : unplannedOf(search, misfits, patterns);
  // A weight may miss its window by a rounding error, so the plan may be very slightly cheaper than the bound.
  const excess = search.bound - search.incumbent;
  const bound = excess > 0 && excess < 10 * WEIGHT_ERROR ? search.incumbent : search.bound;
  const plan = assemblePlan(job, patterns, unplanned, wantsValue ? -bound : bound);
  const { leastStock } = search;
  return {
    ...plan,
    openStacksBound: sequence.bound,
    ...(plan.status === 'feasible' && leastStock > 0 && { leastStock }),
  };
}
