// Compares planning all periods together with planning each period alone.
import { patternFigures } from './figures.ts';
import type { Job } from './job.ts';
import type { PeriodByPeriod, Plan } from './plan.ts';
import { compareRanks } from './ranking.ts';
import { near } from './size.ts';

/** The figures of a plan that serve as a baseline for comparison. */
export function baselineOf(job: Job, { patterns, objective }: Plan): PeriodByPeriod {
  let [newPieces, newCost] = [0, 0];
  patternFigures(job, patterns).forEach(({ stock, price }, at) => {
    if (stock.leftover) return;
    newPieces += patterns[at].count;
    newCost += patterns[at].count * price;
  });
  return { objective, newPieces, newCost };
}

/** Returns the better of two period-by-period results, so that the saving is not overstated. */
export function betterBaseline(
  job: Job,
  a: PeriodByPeriod | undefined,
  b: PeriodByPeriod | undefined,
): PeriodByPeriod | undefined {
  if (!a || !b) return a ?? b;
  const type = job.objective?.type ?? 'cost';
  const rank = ({ objective, newCost }: PeriodByPeriod): number[] =>
    ({ cost: [newCost, objective], waste: [objective], value: [-objective] })[type];
  return compareRanks(rank(a), rank(b)) <= 0 ? a : b;
}

/**
 * The new stock that the plan saves over all its periods; undefined where that is not known. Either figure is below
 * zero if the plan takes more stock in order to save something else. Without prices, `cost` is a size.
 */
export function lookAheadSaving(job: Job, plan: Plan): { pieces: number; cost: number } | undefined {
  const alone = plan.periodByPeriod;
  if (!alone || plan.status === 'partial') return undefined;
  const { newPieces, newCost } = baselineOf(job, plan);
  return {
    pieces: alone.newPieces - newPieces,
    cost: near(alone.newCost, newCost) ? 0 : alone.newCost - newCost,
  };
}
