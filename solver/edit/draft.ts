import { assemblePlan } from '../model/figures.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import { phrase, type Phrase } from '../model/phrase.ts';
import type { Plan, PlanPattern } from '../model/plan.ts';
import { verifyPlan } from '../verify/index.ts';

/** A plan that the planner may still change. Every edit returns a new, verified draft or throws an `InputError`. */
export interface Draft {
  job: Job;
  plan: Plan;
  /** The indices of the patterns that re-planning keeps. */
  pinned: number[];
  /** The ids of stock that stays on the rack. The job keeps it, so the gap to the bound shows what that costs. */
  ruledOut: string[];
}

/** A pattern with its pin, so that the pin follows it through an edit. */
export interface Entry {
  pattern: PlanPattern;
  pinned: boolean;
}

export function entriesOf({ plan, pinned }: Draft): Entry[] {
  const pins = new Set(pinned);
  return plan.patterns.map((pattern, at) => ({ pattern, pinned: pins.has(at) }));
}

export const refusal = (cause: Phrase): InputError =>
  new InputError(phrase('The plan stays as it was. {cause}', { cause }));

export function patternAt({ plan }: Draft, index: number): PlanPattern {
  const pattern = plan.patterns.at(index);
  if (pattern) return pattern;
  throw refusal(phrase('It has no pattern {index}.', { index: index + 1 }));
}

/** Returns the draft with other patterns. The bound stays, because it holds for every plan of the job. */
export function withEntries(
  draft: Draft,
  entries: readonly Entry[],
  unplanned = draft.plan.unplanned,
): Draft {
  const patterns = entries.map((entry) => entry.pattern);
  const pinned = entries.flatMap((entry, at) => (entry.pinned ? [at] : []));
  const { bound, leastStock } = draft.plan;
  const plan = assemblePlan(draft.job, patterns, unplanned, bound ?? 0);
  // While parts are on the tray, the plan is partial. It keeps its bounds for when they are placed again.
  const isAllPlannable = unplanned.every(({ aside }) => aside);
  const bounds = isAllPlannable && {
    bound: plan.bound ?? bound,
    ...(leastStock !== undefined && { leastStock }),
  };
  return { ...draft, plan: { ...plan, ...bounds }, pinned };
}

/** The verifier's message names the field in the job file, so this one uses the planner's terms. */
function stackFault({ job, plan: { openStacks } }: Draft): Phrase | undefined {
  const limit = job.machine?.maxOpenStacks ?? Infinity;
  if (openStacks <= limit) return undefined;
  return phrase('{openStacks} stacks would be open at once, and the limit is {limit}.', {
    openStacks,
    limit,
  });
}

/** Returns the first candidate that passes the verifier. If none does, throws the first candidate's fault. */
export function firstValid(candidates: Iterable<Draft>): Draft {
  let fault: Phrase | undefined;
  for (const draft of candidates) {
    const faults = verifyPlan(draft.job, draft.plan);
    if (faults.length === 0) return draft;
    fault ??= stackFault(draft) ?? faults[0];
  }
  throw refusal(fault!);
}

/** Returns a function that gives new leftovers ids that neither the job nor the patterns use. */
export function leftoverNamer(job: Job, patterns: readonly PlanPattern[]): () => string {
  const taken = new Set(
    [...job.stock, ...patterns.flatMap(({ leftovers = [] }) => leftovers)].map(({ id }) => id),
  );
  let number = 0;
  return () => {
    while (taken.has(`N${++number}`));
    return `N${number}`;
  };
}

/** Refuses to change a pattern whose leftover a later period cuts. */
export function requireLeftoversUncut({ plan }: Draft, index: number): void {
  const made = new Set(plan.patterns[index].leftovers?.map(({ id }) => id));
  const heir = plan.patterns.findIndex(({ stock }) => made.has(stock)) + 1;
  if (heir === 0) return;
  throw refusal(
    phrase('Pattern {heir} is cut from the leftover of pattern {index}.', { heir, index: index + 1 }),
  );
}
