// Look-ahead: a plan for several periods at once. It starts from the plan that takes each period alone.
import type { Clock } from '../engine/search/clock.ts';
import type { Effort } from '../engine/search/effort.ts';
import { amountsCut } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { sum } from '../model/size.ts';
import { periodsAreIndependent, pooledBound, quickBound, separateBound } from './bound.ts';
import { planByChains, suitsChains } from './chains/index.ts';
import { cutPartSizedLeftoversEarly, replanFirstPeriod } from './finish.ts';
import { Horizon, type Listeners } from './horizon.ts';
import { annealPanels, suitsAnnealing } from './panels/index.ts';
import { follow, searchPolicies, throughout, type PolicyPlan } from './policy-search.ts';

/** Shares of the time that is left when each step begins. */
const SHARES = {
  bound: 0.1,
  careful: 0.6,
  firstOfLanes: 0.85,
  periodByPeriod: { bar: 0.2, coil: 0.4, panel: 0.35 },
};
/** The share of the time, and the most seconds, that are reserved for the first period. */
const FIRST_PERIOD = { share: 0.12, seconds: 1 };

/** Tightens the bound. Returns the plan of all periods pooled into one, if it was needed for that. */
function seekBound(horizon: Horizon, clock: Clock): Plan | undefined {
  const { job, effort } = horizon;
  const within = (): Effort => ({ ...effort, clock: clock.slice(SHARES.bound) });
  const pooled = pooledBound(job, within());
  horizon.tighten(pooled.bound);
  const { early, carryCost } = job.horizon ?? {};
  if (horizon.done || early) return pooled.plan;
  if (periodsAreIndependent(job)) horizon.tighten(separateBound(job, within()));
  // A plan either carries a leftover and pays for that, or its periods are independent.
  else if (carryCost && (job.objective?.type ?? 'cost') === 'cost')
    horizon.tighten(Math.min(pooled.bound + carryCost, separateBound(job, within())));
  return pooled.plan;
}

/** Searches for a plan that is better than `alone`, which plans each period by itself. */
function lookAhead(horizon: Horizon, alone: PolicyPlan, clock: Clock): void {
  const { job, effort } = horizon;
  const { lane } = effort;
  const isAnnealed = job.kind === 'panel' && suitsAnnealing(job);
  const pooledPlan = lane.index === 0 || !isAnnealed ? seekBound(horizon, clock) : undefined;
  // Where each period is hard in itself, one careful pass does better than many quick ones, and often than the chains.
  const isHard = job.kind === 'panel' ? !isAnnealed : Boolean(job.classes?.length) || !suitsChains(job);
  if (isHard && job.leftovers && !horizon.done && lane.index === Math.min(1, lane.count - 1)) {
    const policy = { makesSpares: true, paysCarrying: true, credit: job.kind === 'coil' ? 0.9 : undefined };
    follow(horizon, throughout(horizon, policy), clock.slice(SHARES.careful));
  }
  const { maxOpenStacks, setupCost, cycleCost } = job.machine ?? {};
  // Chains ignore stacks and only estimate set-ups and cycles, so under those rules the policy search also gets time.
  const isExhausted =
    suitsChains(job) &&
    planByChains(horizon, clock.slice(maxOpenStacks || setupCost || cycleCost ? 0.4 : 0.97));
  if (isAnnealed) annealPanels(horizon, clock.slice(0.97));
  const quotas =
    job.objective?.type === 'value' && pooledPlan ? amountsCut(job, pooledPlan.patterns) : undefined;
  if (!isExhausted) searchPolicies(horizon, alone, quotas, clock);
}

/** Plans a job of several periods. */
export function planHorizon(
  job: Job,
  effort: Effort,
  onImproved: Listeners['onImproved'],
  onTick?: Listeners['onTick'],
): Plan {
  const { clock, lane } = effort;
  const horizon = new Horizon(job, effort, quickBound(job), { onImproved, onTick });
  const planEachAlone = (share: number): PolicyPlan => {
    const result = follow(
      horizon,
      horizon.periods.map(() => ({})),
      clock.slice(share),
    );
    horizon.measureAgainst(result.plan);
    return result;
  };
  let alone = planEachAlone(0);
  if (horizon.periods.length === 0 || clock.expired) return horizon.best;

  const isUnlimited = job.stock.every(({ quantity }) => quantity === undefined);
  // Parts that are all due in one later period may still be spread over the periods before it.
  const hasOnePeriod = horizon.periods.length === 1 && (horizon.periods[0] === 1 || !job.horizon?.early);
  if (hasOnePeriod || (periodsAreIndependent(job) && isUnlimited)) {
    horizon.tighten(sum(planEachAlone(0.97).steps, ({ bound = NaN }) => bound));
    return horizon.best;
  }
  // The first lane ensures that the plan is no worse than period by period. If other lanes look ahead, it gets more time.
  // The annealing's result varies from run to run, so there the first lane keeps time for a run of its own.
  const isAnnealed = job.kind === 'panel' && suitsAnnealing(job);
  const share =
    lane.count > 1 && job.kind !== 'bar' && !isAnnealed
      ? SHARES.firstOfLanes
      : SHARES.periodByPeriod[job.kind];
  if (lane.index === 0) alone = planEachAlone(share);

  // The annealing lays out the first period with the later ones in view, which planning it again would undo.
  const replansFirst = !isAnnealed;
  const reserved = replansFirst ? Math.min(FIRST_PERIOD.share, FIRST_PERIOD.seconds / clock.secondsLeft) : 0;
  if (!horizon.done) lookAhead(horizon, alone, clock.slice(1 - reserved));
  cutPartSizedLeftoversEarly(horizon);
  const isAlone = lane.index === 0 && horizon.best.patterns === alone.plan.patterns;
  if (replansFirst && !isAlone) replanFirstPeriod(horizon, clock.slice(0.8, FIRST_PERIOD.seconds));
  return horizon.best;
}
