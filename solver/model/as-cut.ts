import type { PlanPattern } from './plan.ts';

/** Returns the patterns with the counts that were really cut. The totals of a finished plan use only these. */
export const patternsAsCut = (patterns: readonly PlanPattern[], cut: readonly number[]): PlanPattern[] =>
  patterns.flatMap((pattern, at) => (cut[at] > 0 ? { ...pattern, count: cut[at] } : []));
