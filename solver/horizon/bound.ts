// Bounds for a job of several periods, from relaxations that have one period.
import { planObjective } from '../default-method.ts';
import type { Effort } from '../engine/search/effort.ts';
import { leastSetupCost, materialBound } from '../engine/bounds/material-bound.ts';
import { problemOf } from '../engine/problem/problem.ts';
import type { Search } from '../engine/search/search.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { sum } from '../model/size.ts';
import { planPeriod } from '../plan-period.ts';
import { dueOf, duePeriods } from './timeline.ts';

const makesLeftovers = ({ leftovers }: Job): boolean => leftovers !== undefined && leftovers.maxNew !== 0;

/** Whether the periods share nothing but the stock. */
export const periodsAreIndependent = (job: Job): boolean => !makesLeftovers(job) && !job.horizon?.early;

/**
 * Merges all periods into one. A bar or coil and its later leftovers are then one pattern, so the rules for each
 * cut are dropped: knives, stacks, set-ups, half-empty books, the least share of a leftover and the waste factors.
 */
function pooled(job: Job): Job {
  const { machine, leftovers, objective } = job;
  const { book = 1, cycleCost = 0 } = machine ?? {};
  const maxPieces = makesLeftovers(job) ? undefined : machine?.maxPieces;
  return {
    ...job,
    machine: {
      ...machine,
      maxPieces,
      maxOpenStacks: undefined,
      setupCost: undefined,
      book: undefined,
      cycleCost: cycleCost / book,
    },
    leftovers: leftovers && { ...leftovers, minShare: undefined, gather: undefined },
    objective: { type: objective?.type },
  };
}

/** Converts the engine's lower bound for the pooled job into a bound for the job itself. */
function unpooled(job: Job, least: number): number {
  const { type = 'cost', makeWeight = 1, useWeight = 1 } = job.objective ?? {};
  if (type === 'value') return -least;
  if (type === 'waste') return Math.min(1, makeWeight, useWeight) * Math.max(0, least);
  if (!job.machine?.setupCost) return least;
  // Parts that are due too far apart never share a pattern.
  let [setups, coveredUpTo] = [0, 0];
  for (const period of duePeriods(job)) {
    if (period <= coveredUpTo) continue;
    setups += leastSetupCost(
      problemOf({ ...job, parts: job.parts.filter((part) => dueOf(part) === period) }),
    );
    coveredUpTo = period + (job.horizon?.early ?? 0);
  }
  return least + Math.max(setups, leastSetupCost(problemOf(job)));
}

/** The bound from the amount of material alone. */
export const quickBound = (job: Job): number => unpooled(job, materialBound(problemOf(pooled(job))));

/** The engine's bound for a job of one period, and the plan found on the way. */
function solved(job: Job, effort: Effort): { least: number; plan: Plan } {
  let least = materialBound(problemOf(job));
  const method = (search: Search): void => {
    planObjective(search);
    least = search.bound;
  };
  const plan = planPeriod(job, effort, { method });
  return { least, plan };
}

/** The pooled job's bound and plan. Where a leftover gets its own stages or run, only the material bound is valid. */
export function pooledBound(job: Job, effort: Effort): { bound: number; plan?: Plan } {
  const holds = (job.kind !== 'panel' && !job.machine?.partRun) || !makesLeftovers(job);
  if (!holds && job.objective?.type !== 'value') return { bound: quickBound(job) };
  const { least, plan } = solved(pooled(job), effort);
  return { bound: holds ? unpooled(job, least) : quickBound(job), plan };
}

/**
 * The sum over the periods, each with all the stock that has arrived by then and all the room on the rack. It holds for
 * the plans that cut nothing early and carry no leftover.
 */
export function separateBound(job: Job, effort: Effort): number {
  const periods = duePeriods(job);
  const leftovers = job.leftovers && { ...job.leftovers, rackLimit: undefined };
  const least = sum(periods.entries(), ([at, period]) => {
    const parts = job.parts.filter((part) => dueOf(part) === period);
    const stock = job.stock.map((piece) => (dueOf(piece) > period ? { ...piece, quantity: 0 } : piece));
    return solved(
      { ...job, parts, stock, leftovers },
      { ...effort, clock: effort.clock.slice(1 / (periods.length - at)) },
    ).least;
  });
  return job.objective?.type === 'value' ? -least : least;
}
