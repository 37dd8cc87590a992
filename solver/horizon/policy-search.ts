// Local search over the policies of the periods: change one, plan on from there, and keep the result unless it is worse.
import type { Clock } from '../engine/search/clock.ts';
import type { Random } from '../engine/search/random.ts';
import { comparePlans } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import type { Horizon } from './horizon.ts';
import { advance, type Policy } from './rolling.ts';
import { Timeline } from './timeline.ts';

export interface PolicyPlan {
  /** Per due period. */
  readonly policies: readonly Policy[];
  /** The timeline before each due period. */
  readonly before: readonly Timeline[];
  readonly plan: Plan;
  /** The plans of the periods as jobs of their own. */
  readonly steps: readonly Plan[];
}

/** A period's share of the remaining time. The first gets a double share, because it is the one that gets cut. */
const shareOf = (at: number, count: number): number => (at === 0 ? 2 / (count + 1) : 1 / (count - at));

/** Plans all periods within `clock`, reusing the periods before `from` from an `earlier` result. */
export function follow(
  horizon: Horizon,
  policies: readonly Policy[],
  clock: Clock,
  earlier?: PolicyPlan,
  from = 0,
): PolicyPlan {
  const { job, periods, effort } = horizon;
  const [before, steps] = [earlier?.before.slice(0, from) ?? [], earlier?.steps.slice(0, from) ?? []];
  const timeline = earlier?.before[from].copy() ?? new Timeline(job);
  for (let at = from; at < periods.length; at++) {
    before.push(timeline.copy());
    steps.push(
      advance(job, timeline, periods[at], policies[at], {
        ...effort,
        clock: clock.slice(shareOf(at, periods.length)),
      }),
    );
  }
  return { policies, before, steps, plan: horizon.offer(timeline) };
}

/** Uses the policy in every period but the last, which has no later period to prepare for. */
export const throughout = ({ periods }: Horizon, policy: Policy): Policy[] =>
  periods.map((_, at) => (at < periods.length - 1 ? policy : { makesSpares: true, paysCarrying: true }));

/** Policies that are worth trying in every period but the last. */
function startingPolicies({ leftovers, horizon }: Job, quotas: Policy['quotas']): Policy[] {
  const spares = { makesSpares: true, paysCarrying: true, quotas };
  const early = horizon?.early ?? 0;
  return [
    ...(leftovers
      ? [{ ...spares, credit: 0.6 }, spares, { ...spares, credit: 0.9 }]
      : quotas
        ? [spares]
        : []),
    ...[...new Set([Math.min(1, early), early])]
      .filter((pull) => pull > 0)
      .map((pull) => ({ ...spares, pull })),
  ];
}

function varied(job: Job, policy: Policy, quotas: Policy['quotas'], random: Random): Policy {
  const pick = <T>(choices: readonly T[]): T => choices[random.below(choices.length)];
  const scarce = job.stock.filter(({ quantity }) => quantity !== undefined || job.stock.length > 1);
  const changes: Policy[] = [
    { withheld: new Set(scarce.length > 0 && random.next() < 0.7 ? [pick(scarce).id] : []) },
  ];
  if (job.leftovers) changes.push({ credit: pick([undefined, 0, 0.3, 0.6, 0.9, 1]) }, {});
  if (job.horizon?.carryCost) changes.push({ paysCarrying: !policy.paysCarrying });
  if (job.horizon?.early) changes.push({ pull: random.between(0, job.horizon.early) });
  if (quotas) changes.push({ quotas: policy.quotas ? undefined : quotas });
  return { ...policy, ...pick(changes), makesSpares: true };
}

/** Searches from `start` until the plan is proven, time is up, or many changes in a row have gained nothing. */
export function searchPolicies(
  horizon: Horizon,
  start: PolicyPlan,
  quotas: Policy['quotas'],
  clock: Clock,
): void {
  const { job, periods, effort } = horizon;
  const { random, lane } = effort;
  const seconds = clock.secondsLeft;
  let current = start;
  let failures = 0;
  const consider = (candidate: PolicyPlan): void => {
    const order = comparePlans(job, candidate.plan, current.plan);
    const isTied = candidate.plan.objective === current.plan.objective && candidate.plan.status !== 'partial';
    failures = order < 0 ? 0 : failures + 1;
    if (order <= 0 || (isTied && random.next() < 0.3)) current = candidate;
  };

  const uniform = startingPolicies(job, quotas);
  for (const policy of lane.index > 0 ? random.shuffle(uniform) : uniform) {
    if (horizon.done || clock.expired) return;
    consider(follow(horizon, throughout(horizon, policy), clock.slice(0.9, seconds / 7)));
  }
  while (!horizon.done && !clock.expired && failures < 25 * periods.length) {
    const from = random.below(periods.length);
    // Once a period has made spares, those after it must not count them against the rack.
    const policies = current.policies.map((policy, at) =>
      at < from
        ? policy
        : at === from
          ? varied(job, policy, quotas, random)
          : { ...policy, makesSpares: true },
    );
    const share = (periods.length - from) / periods.length;
    consider(follow(horizon, policies, clock.slice(0.9, (share * seconds) / 12), current, from));
  }
}
