import type { PlanPattern } from './plan.ts';

/** The patterns as far as they were cut, given the repeats cut of each. A plan that is done counts only these. */
export const patternsAsCut = (patterns: readonly PlanPattern[], cut: readonly number[]): PlanPattern[] =>
  patterns.flatMap((pattern, at) => (cut[at] > 0 ? { ...pattern, count: cut[at] } : []));
