import type { Clock } from '../engine/clock.ts';
import type { Search } from '../engine/search.ts';
import { peakOpenStacks } from '../model/figures.ts';
import { InputError } from '../model/input-error.ts';
import { phrase } from '../model/phrase.ts';
import type { CuttingOrder } from '../model/plan.ts';

/**
 * Orders patterns, given the stacks that each feeds, for the fewest open stacks; never worse than the order given.
 * `effort` caps the work, about one unit a microsecond, so that a result need not depend on the clock.
 */
export function sequencePatterns<Stack>(
  feeds: readonly (readonly Stack[])[],
  _clock: Clock,
  _effort = Infinity,
): CuttingOrder {
  const openStacks = peakOpenStacks(feeds);
  const bound = Math.max(0, ...feeds.map((stacks) => new Set(stacks).size));
  const status = bound === openStacks ? 'optimal' : 'feasible';
  return { format: 'offcut-order/1', order: [...feeds.keys()], openStacks, bound, status };
}

/** The default method under a stack limit, for every kind. It takes the place of `Geometry.plan`. */
export function planWithinStacks<Layout>(_search: Search<Layout>): void {
  throw new InputError(
    phrase('machine.maxOpenStacks cannot be planned yet', 'machine.maxOpenStacks ainda não é planejado'),
  );
}
