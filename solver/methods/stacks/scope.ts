// The conditions that all six models place on a job, and the plan that they start from.
import type { Run } from '../../engine/problem/pattern.ts';
import type { Pricer } from '../../engine/problem/pricing.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { sequentialPlan } from '../../engine/heuristics/sequential.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import { GreedyPricer } from '../../stacks/limit/greedy.ts';
import { Stacks } from '../../stacks/limit/stacks.ts';
import { surplusIsFree } from '../../stacks/listing/catalogue.ts';

const MOST_ITEMS = 30;
/** Variables and constraints together. Beyond this HiGHS is still preparing the model at the default time limit. */
const MOST_SIZE = 60_000;

export function outOfScope(problem: Problem): Phrase | undefined {
  if (problem.objective.values || !surplusIsFree(problem)) {
    return phrase(
      'it counts the stock cut and nothing else: no part values, set-up costs, coil classes, waste weights or gain from leftovers',
    );
  }
  const count = problem.items.length;
  if (count <= MOST_ITEMS) return undefined;
  return phrase('the job is too large: it has {count} different parts, and the most is {limit}', {
    count,
    limit: MOST_ITEMS,
  });
}

export function tooLarge(size: number): Phrase | undefined {
  if (size <= MOST_SIZE) return undefined;
  return phrase(
    'the job is too large: its model would have about {size} variables and constraints, and the most is {limit}',
    { size, limit: MOST_SIZE },
  );
}

/** The plan that finishes one stack before it begins the next, and so keeps any limit. */
export function oneStackAtATime<Layout>(problem: Problem, pricer: Pricer<Layout>): Run<Layout>[] {
  const stacks = new Stacks({ ...problem, maxOpenStacks: 1 });
  const style = { opening: [...stacks.items.keys()], lookahead: 1, urgency: 0, patience: 1 };
  return sequentialPlan(problem, new GreedyPricer(pricer, stacks, problem.demand, style));
}
