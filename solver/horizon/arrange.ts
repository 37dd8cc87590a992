import type { Clock } from '../engine/search/clock.ts';
import type { Job } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { stackOf } from '../model/rules.ts';
import { sequencePatterns } from '../stacks/index.ts';

/** Returns a temporary id, different from all stock ids, for a remainder that is not yet in a timeline. */
export function draftId(stock: Job['stock'], number: number): string {
  let id = `draft ${number}`;
  while (stock.some((piece) => piece.id === id)) id += "'";
  return id;
}

/** Merges equal patterns. A pattern that cuts a leftover must come after the pattern that makes it. */
function mergeEqual(patterns: readonly PlanPattern[]): PlanPattern[] {
  const merged = new Map<string, PlanPattern>();
  const renamed = new Map<string, string>();
  for (const pattern of patterns) {
    const { count, period, run, pieces, compartments, firstCut, leftovers = [] } = pattern;
    const stock = renamed.get(pattern.stock) ?? pattern.stock;
    const key = JSON.stringify([
      stock,
      period,
      run,
      pieces,
      compartments,
      firstCut,
      leftovers.map((leftover) => ({ ...leftover, id: '' })),
    ]);
    const first = merged.get(key) ?? { ...pattern, stock, count: 0 };
    leftovers.forEach(({ id }, at) => renamed.set(id, first.leftovers![at].id));
    merged.set(key, { ...first, count: first.count + count });
  }
  return [...merged.values()];
}

/** The patterns of each of `periods` in a good cutting order, up to the first period that breaks the stack limit. */
export function arrange(
  job: Job,
  patterns: readonly PlanPattern[],
  periods: readonly number[],
  clock: Clock,
): PlanPattern[][] {
  const stacks = new Map(job.parts.map((part) => [part.id, stackOf(part)]));
  const byPeriod = Map.groupBy(mergeEqual(patterns), ({ period }) => period);
  const sequences: PlanPattern[][] = [];
  for (const period of periods) {
    const own = byPeriod.get(period) ?? [];
    const feeds = own.map(({ pieces }) => [...new Set(pieces.map(({ part }) => stacks.get(part)!))]);
    const { order, openStacks } = sequencePatterns(feeds, clock, 3000);
    if (openStacks > (job.machine?.maxOpenStacks ?? Infinity)) break;
    sequences.push(order.map((at) => own[at]));
  }
  return sequences;
}
