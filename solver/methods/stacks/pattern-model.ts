// Five of the models are Gilmore and Gomory's over a list of patterns, and differ only in how they put those in order.
import type { Pattern } from '../../engine/problem/pattern.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { geometryOf } from '../../geometries.ts';
import type { Job } from '../../model/job.ts';
import type { MethodOption } from '../../model/options.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import { offerInOrder } from '../../stacks/limit/limited-search.ts';
import { Stacks } from '../../stacks/limit/stacks.ts';
import { Catalogue } from '../../stacks/listing/catalogue.ts';
import { Cover } from '../../stacks/listing/cover.ts';
import type { Method } from '../method.ts';
import { roundRelaxation } from './first-plan.ts';
import { oneStackAtATime, outOfScope, tooLarge } from './scope.ts';
import { indicator, type Formulation } from './sequencing.ts';

/** Patterns that take one place in the order. */
type Group = readonly Pattern[];

const TOO_MANY_PATTERNS = phrase('the job is too large: it has too many patterns to list');

const groupsOf = ({ groups }: Catalogue<unknown>, { isGrouped }: Formulation): readonly Group[] =>
  isGrouped ? groups : groups.flat().map((pattern) => [pattern]);

function unsuited(job: Job, formulation: Formulation): Phrase | undefined {
  const problem = problemOf(job);
  const reason = outOfScope(problem);
  if (reason) return reason;
  const stacks = new Stacks(problem);
  const catalogue = Catalogue.of(problem, geometryOf(problem), stacks);
  if (!catalogue) return TOO_MANY_PATTERNS;
  const groups = groupsOf(catalogue, formulation);
  return tooLarge(2 * groups.flat().length + formulation.size(groups.length, stacks.count, stacks.most));
}

function run(search: Search, formulation: Formulation, roundings: number): void {
  const { problem, geometry, clock, statistics } = search;
  offerInOrder(search, oneStackAtATime(problem, geometry));
  const stacks = new Stacks(problem);
  const catalogue = Catalogue.of(problem, geometry, stacks)!;
  const groups = groupsOf(catalogue, formulation);
  const patterns = groups.flat();
  const cover = new Cover(search, patterns);
  const { program, counts, mostCounts } = cover;
  let next = 0;
  const members = groups.map((group) => group.map(() => next++));
  const read = formulation.write({
    program,
    stacks: stacks.count,
    most: stacks.most,
    feeds: groups.map(([pattern]) => stacks.fedBy(pattern)),
    uses: members.map((group) =>
      indicator(
        program,
        group.map((at) => counts[at]),
        group.map((at) => mostCounts[at]),
      ),
    ),
  });
  Object.assign(statistics, { patterns: patterns.length, ...program.size });

  if (roundings > 0) roundRelaxation({ search, stacks, catalogue }, roundings);
  const bound = cover.solve({
    clock: clock.orWhen(() => search.done),
    orderIn: (values) => read(values).flatMap((group) => members[group]),
    onPlan: (runs) => offerInOrder(search, runs),
  });
  search.raiseBound(bound);
}

const ROUNDINGS: MethodOption = {
  name: 'roundings',
  description: phrase(
    'How many orders are drawn from the linear relaxation to give the model a first plan; 0 leaves all to the model',
  ),
  default: 100,
  min: 0,
  max: 10_000,
  whole: true,
};

export const patternModel = (formulation: Formulation): Omit<Method, 'name' | 'description' | 'source'> => ({
  kinds: ['bar', 'panel', 'coil'],
  options: [ROUNDINGS],
  unsuited: (job) => unsuited(job, formulation),
  run: (search, { roundings }) => run(search, formulation, roundings),
});
