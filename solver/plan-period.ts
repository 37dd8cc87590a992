import { runDefaultMethod } from './default-method.ts';
import { ALONE, type Effort } from './engine/search/effort.ts';
import { materialBound } from './engine/bounds/material-bound.ts';
import type { Run } from './engine/problem/pattern.ts';
import { problemOf, withDemand } from './engine/problem/problem.ts';
import { Search } from './engine/search/search.ts';
import type { Solution } from './engine/problem/solution.ts';
import { geometryOf } from './geometries.ts';
import type { Job } from './model/job.ts';
import type { Plan } from './model/plan.ts';
import { writePlan } from './write-plan.ts';

/** A plan or bound that one lane sends to the others. */
export interface Finding {
  readonly runs?: readonly Run[];
  readonly bound: number;
}

export interface Exchange {
  send(finding: Finding): void;
  /** Returns the findings received since the last call. */
  receive(): Finding[];
}

export interface PeriodOptions {
  /** The default method unless given. */
  readonly method?: (search: Search) => void;
  /** Called when there is a better plan or bound. Writing a plan takes time, so it is left to the listener. */
  readonly onImproved?: (write: () => Plan) => void;
  /** Called often while the search runs. */
  readonly onTick?: () => void;
  readonly exchange?: Exchange;
}

/** The effort of `sequencePatterns` on a finished plan: a little, and more after a long search. */
const sequencingEffort = (secondsSpent: number): number => Math.min(200_000, 1_500 + 50_000 * secondsSpent);

/** Plans a valid job as one period, on this thread. `loadHighs` must have finished. The plan is not yet verified. */
export function planPeriod(job: Job, effort: Effort, options: PeriodOptions = {}): Plan {
  const { method = runDefaultMethod, onImproved, onTick, exchange } = options;
  const started = effort.clock.now();
  const whole = problemOf(job);
  const geometry = geometryOf(whole);
  const misfits = whole.items.map((_, item) => geometry.misfit(item));
  const thatFit = (amounts: readonly number[]): number[] =>
    amounts.map((amount, item) => (misfits[item] ? 0 : amount));
  const demand = thatFit(whole.demand);
  const problem = withDemand(whole, demand, whole.overs && thatFit(whole.overs));

  let isReceiving = false;
  let shared: Solution | undefined;
  const search: Search = new Search({
    ...effort,
    // Lanes divide the steps among them only where they share what they find.
    lane: exchange ? effort.lane : ALONE,
    problem,
    geometry,
    onImproved: ({ best, bound }) => {
      if (!isReceiving) exchange?.send({ runs: best === shared ? undefined : best?.runs, bound });
      shared = best;
      if (best && !isReceiving) onImproved?.(() => writePlan(search, misfits, effort.clock, 0));
    },
    poll: () => {
      isReceiving = true;
      for (const { runs, bound } of exchange?.receive() ?? []) {
        if (runs) search.offer(runs);
        search.raiseBound(bound);
      }
      isReceiving = false;
      onTick?.();
    },
  });
  search.raiseBound(materialBound(problem));
  if (demand.some((wanted) => wanted > 0)) method(search);
  const plan = writePlan(search, misfits, effort.clock, sequencingEffort(effort.clock.now() - started));
  return Object.keys(search.statistics).length > 0 ? { ...plan, statistics: search.statistics } : plan;
}
