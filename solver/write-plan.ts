// From the search's runs to a plan: parts get their names back, and patterns their cutting order.
import type { Clock } from './engine/clock.ts';
import type { Placement } from './engine/geometry.ts';
import type { Search } from './engine/search.ts';
import { assemblePlan, unplannedPart } from './model/figures.ts';
import type { Job, Part } from './model/job.ts';
import { phrase, type Phrase } from './model/phrase.ts';
import type { Plan, PlanPattern } from './model/plan.ts';
import { stackOf } from './model/rules.ts';
import { sequencePatterns } from './stacks/index.ts';

const STOCK_RUNS_OUT = phrase('the stock that could hold it runs out');

/** An item's parts that are still to be cut, in the job's order. */
class PartQueue {
  readonly parts: readonly Part[];
  readonly left: number[];
  #next = 0;

  constructor(parts: readonly Part[]) {
    this.parts = parts;
    this.left = parts.map(({ quantity }) => quantity);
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
  const uses = new Map<Part, { queue: PartQueue; at: number; copies: number }>();
  const named = pieces.map(({ item, ...position }) => {
    const queue = queues[item];
    const at = queue.take();
    uses.set(queue.parts[at], { queue, at, copies: (uses.get(queue.parts[at])?.copies ?? 0) + 1 });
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
  const unplanned = (wantsValue ? [] : queues).flatMap(({ parts, left }, item) =>
    parts.flatMap(({ id }, at) =>
      left[at] > 0
        ? [unplannedPart(id, left[at], misfits[item] ?? geometry.stranded?.(item) ?? STOCK_RUNS_OUT)]
        : [],
    ),
  );
  const plan = assemblePlan(job, patterns, unplanned, wantsValue ? -search.bound : search.bound);
  return { ...plan, openStacksBound: sequence.bound };
}
