// Kantorovich's model, in which every bar has variables of its own, with Yanasse's positions (section 5.3).
import { Bars } from '../../bar/bars.ts';
import { contentsOf, totalOver, type Run } from '../../engine/problem/pattern.ts';
import { problemOf, type Problem } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { geometryOf } from '../../geometries.ts';
import type { Job } from '../../model/job.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import { sum } from '../../model/size.ts';
import { offerInOrder } from '../../stacks/limit/limited-search.ts';
import { Stacks } from '../../stacks/limit/stacks.ts';
import { IntegerProgram, terms, type Term } from '../../lp/integer-program.ts';
import type { Method } from '../method.ts';
import { openIf, placeAll, positions, positionsSize } from './positions.ts';
import { oneStackAtATime, outOfScope, tooLarge } from './scope.ts';
import { indicator, upTo } from './sequencing.ts';

/** An optimal plan needs no more bars than the first plan uses, or than are in stock. */
const barsNeeded = (first: readonly Run[]): number => sum(first, ({ count }) => count);

function unsuited(job: Job): Phrase | undefined {
  const problem = problemOf(job);
  if (problem.sources.length !== 1) return phrase('it needs exactly one kind of stock');
  const reason = outOfScope(problem);
  if (reason) return reason;
  const { count } = new Stacks(problem);
  return tooLarge(positionsSize(barsNeeded(oneStackAtATime(problem, geometryOf(problem))), count, count));
}

/** Per bar, the variables that say whether it is cut and how many of each item it gives (5.53 to 5.55). */
function fillBars(program: IntegerProgram, { demand }: Problem, bars: Bars, count: number): number[][] {
  const { sizes, capacities, maxPieces } = bars;
  const copies = upTo(count).map(() => {
    const isCut = program.variable(1, 1);
    const held = demand.map((wanted) => program.variable(wanted));
    program.atMost(
      [...held.map((variable, item): Term => [variable, sizes[item]]), [isCut, -capacities[0]]],
      0,
    );
    if (maxPieces < Infinity) program.atMost(terms(held), maxPieces);
    return held;
  });
  demand.forEach((wanted, item) => program.between(terms(copies.map((held) => held[item])), wanted, wanted));
  return copies;
}

function run(search: Search): void {
  const { problem, geometry, clock } = search;
  const first = oneStackAtATime(problem, geometry);
  offerInOrder(search, first);
  const [bars, stacks, count] = [new Bars(problem), new Stacks(problem), barsNeeded(first)];
  const program = new IntegerProgram();
  const copies = fillBars(program, problem, bars, count);
  const order = positions(program, count, stacks.count, stacks.most);
  placeAll(program, order);
  copies.forEach((held, bar) =>
    stacks.items.forEach((items, stack) => {
      const most = items.map((item) =>
        Math.min(problem.demand[item], Math.floor(bars.capacities[0] / bars.sizes[item])),
      );
      openIf(
        program,
        order,
        bar,
        stack,
        indicator(
          program,
          items.map((item) => held[item]),
          most,
        ),
      );
    }),
  );
  Object.assign(search.statistics, program.size);

  const onSolution = (values: readonly number[]): void => {
    const contents = order
      .read(values)
      .map((bar) =>
        contentsOf(copies[bar].flatMap((variable, item) => upTo(values[variable]).map(() => item))),
      );
    // With large sizes, HiGHS' tolerance may let a bar be overfilled.
    if (contents.some((held) => totalOver(held, bars.sizes) > bars.capacities[0])) return;
    const cut = contents.filter(({ items }) => items.length > 0);
    offerInOrder(
      search,
      cut.map((held) => ({ pattern: bars.pattern(0, held), count: 1 })),
    );
  };
  const fewest = program.solve({ clock: clock.orWhen(() => search.done), onSolution });
  const { constant, perSource } = problem.objective;
  if (Number.isFinite(fewest)) search.raiseBound(constant + perSource[0] * Math.ceil(fewest - 1e-6));
}

export const kantorovich: Omit<Method, 'name' | 'description' | 'source'> = {
  kinds: ['bar'],
  options: [],
  unsuited,
  run,
};
