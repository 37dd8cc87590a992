// Look-ahead: a plan for several periods at once. It starts from the plan that takes each period alone.
import type { Effort } from '../engine/effort.ts';
import { amountsCut } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { sum } from '../model/size.ts';
import { periodsStandApart, pooledBound, quickBound, separateBound } from './bound.ts';
import { planByChains, suitsChains } from './chains/index.ts';
import { Horizon } from './horizon.ts';
import { annealPanels, suitsAnnealing } from './panels/index.ts';
import { follow, searchPolicies, throughout } from './policy-search.ts';

/** Shares of the time that is left when each step begins. */
const SHARES = {
  bound: 0.1,
  careful: 0.6,
  firstOfLanes: 0.85,
  periodByPeriod: { bar: 0.15, coil: 0.4, panel: 0.5 },
};

/** Plans a job of several periods. `report` hears of each better plan or bound. */
export function planHorizon(job: Job, effort: Effort, report: (plan: Plan) => void): Plan {
  const { clock, lane } = effort;
  const within = (share: number): Effort => ({ ...effort, clock: clock.slice(share) });
  const horizon = new Horizon(job, effort, quickBound(job), report);
  const alone = horizon.periods.map(() => ({}));
  let course = follow(horizon, alone, clock.slice(0));
  if (horizon.periods.length === 0 || clock.expired) return horizon.best;

  const standApart = periodsStandApart(job);
  const areIndependent = standApart && job.stock.every(({ quantity }) => quantity === undefined);
  // The first lane sees to it that the plan is no worse than period by period; with others to look ahead, it may take long.
  const share = lane.count > 1 && job.kind !== 'bar' ? SHARES.firstOfLanes : SHARES.periodByPeriod[job.kind];
  if (areIndependent || lane.index === 0)
    course = follow(horizon, alone, clock.slice(areIndependent ? 0.97 : share));
  if (areIndependent) {
    horizon.tighten(sum(course.steps, ({ bound = NaN }) => bound));
    return horizon.best;
  }
  if (horizon.done) return horizon.best;

  const pooled = pooledBound(job, within(SHARES.bound));
  horizon.tighten(pooled.bound);
  if (standApart && !horizon.done) horizon.tighten(separateBound(job, within(SHARES.bound)));
  // Where each period is hard in itself, one careful pass does better than many quick ones, and often than the chains.
  const isHard =
    job.kind === 'panel' ? !suitsAnnealing(job) : Boolean(job.classes?.length) || !suitsChains(job);
  if (isHard && job.leftovers && !horizon.done && lane.index === Math.min(1, lane.count - 1)) {
    const policy = { makesSpares: true, credit: job.kind === 'coil' ? 0.9 : undefined };
    follow(horizon, throughout(horizon, policy), clock.slice(SHARES.careful));
  }
  const { maxOpenStacks, setupCost, cycleCost } = job.machine ?? {};
  // Chains know nothing of stacks and little of set-ups and cycles, so under those rules the search of policies gets its turn.
  const isSettled =
    suitsChains(job) &&
    planByChains(horizon, clock.slice(maxOpenStacks || setupCost || cycleCost ? 0.4 : 0.97));
  if (job.kind === 'panel' && !isHard) annealPanels(horizon, clock.slice(0.85));
  const quotas =
    job.objective?.type === 'value' && pooled.plan ? amountsCut(job, pooled.plan.patterns) : undefined;
  if (!isSettled) searchPolicies(horizon, course, quotas);
  return horizon.best;
}
