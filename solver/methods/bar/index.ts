import { Bars, type BarLayout } from '../../bar/bars.ts';
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import { problemOf, type Problem } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { leftoversPay } from '../../engine/master/tally.ts';
import type { Job } from '../../model/job.ts';
import type { MethodOption, MethodSettings } from '../../model/options.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import type { Method } from '../method.ts';
import { firstFitDecreasing, greedy } from './constructive.ts';
import { kSolutions } from './k-solutions.ts';
import { kBest, kDiversify, kIncumbents, kSolve, single, type Strategy } from './k-strategies.ts';
import {
  residual,
  roundDown,
  roundUpLargestFraction,
  roundUpLeastWaste,
  roundUpMostUsed,
  type Rounding,
} from './residual.ts';

type Planner = (search: Search<BarLayout>, bars: Bars, settings: MethodSettings) => readonly Run<BarLayout>[];

function unsuited(job: Job): Phrase | undefined {
  if (job.machine?.maxOpenStacks !== undefined) {
    return phrase('it cannot keep to a limit on open stacks');
  }
  if (job.objective?.type === 'value') {
    return phrase('it cuts every part, and cannot choose the most valuable');
  }
  return undefined;
}

function barMethod(name: string, source: string, description: Phrase, plan: Planner): Method {
  const run = (search: Search<BarLayout>, settings: MethodSettings): void => {
    const runs = plan(search, new Bars(search.problem), settings);
    search.offer(keepLeftovers(search.problem, search.geometry, runs));
  };
  return { name, kinds: ['bar'], source, description, options: [], unsuited, run };
}

const poldi = (name: string, section: string, description: Phrase, plan: Planner): Method =>
  barMethod(name, `Poldi and Arenales (2006), ${section}`, description, plan);

const nova =
  (round: Rounding): Planner =>
  (search, bars) =>
    residual(search, round, (rest) => firstFitDecreasing(rest, bars));

/** The paper hands its last residual problem to an exact solver; here that is the engine. */
function planExactly(search: Search<BarLayout>, rest: Problem): Run<BarLayout>[] {
  const child = search.child({ problem: rest });
  child.geometry.plan(child);
  return [...(child.best?.runs ?? [])];
}

const K: MethodOption = {
  name: 'K',
  description: phrase('Patterns taken from each knapsack'),
  default: 8,
  min: 1,
  max: 100,
  whole: true,
};

const P: MethodOption = {
  name: 'p',
  description: phrase("Share of a pattern's pieces that later ones may repeat"),
  default: 0.4,
  min: 0,
  max: 1,
  whole: false,
};

function barreto(
  name: string,
  section: string,
  description: Phrase,
  strategy: Strategy,
  options: MethodOption[],
): Method {
  const plan: Planner = (search, bars, settings) => kSolutions(search, bars, strategy, settings);
  const needsSizes = (job: Job): Phrase | undefined =>
    leftoversPay(problemOf(job)) && !job.leftovers?.sizes
      ? phrase('it can only weigh leftovers of fixed sizes')
      : undefined;
  const method = barMethod(name, `Barreto et al. (2024), ${section}`, description, plan);
  return { ...method, options, unsuited: (job) => unsuited(job) ?? needsSizes(job) };
}

export const barMethods: readonly Method[] = [
  poldi('ffd', '4.1.1', phrase('Longest part first, bar after bar'), (search, bars) =>
    firstFitDecreasing(search.problem, bars),
  ),
  poldi('greedy', '4.1.2', phrase('The pattern of least waste, again and again'), (search, bars) =>
    greedy(search.problem, bars, search.clock),
  ),
  poldi(
    'residual-ffd',
    '4.2.2',
    phrase('The relaxation rounded down, the rest longest first'),
    nova(roundDown),
  ),
  poldi(
    'residual-greedy',
    '4.2.3',
    phrase('The relaxation rounded down, the rest by least waste'),
    (search, bars) => residual(search, roundDown, (rest) => greedy(rest, bars, search.clock)),
  ),
  poldi('residual-exact', '4.2.4', phrase('The relaxation rounded down, the rest solved exactly'), (search) =>
    residual(search, roundDown, (rest) => planExactly(search, rest)),
  ),
  poldi(
    'nova-1',
    '4.2.6',
    phrase('The relaxation rounded up, most used pattern first'),
    nova(roundUpMostUsed),
  ),
  poldi('nova-2', '4.2.7', phrase('The relaxation rounded up, least waste first'), nova(roundUpLeastWaste)),
  poldi(
    'nova-3',
    '4.2.8',
    phrase('The relaxation rounded up, largest fraction first'),
    nova(roundUpLargestFraction),
  ),
  barreto('scg', '7', phrase('Column generation, one pattern from each knapsack'), single, []),
  barreto('k-solve', '5.1', phrase('Up to K patterns met on the way to the best'), kSolve, [K]),
  barreto('k-diversify', '5.2', phrase('K patterns that share few parts'), kDiversify, [K, P]),
  barreto('k-best', '5.3', phrase('The K best patterns of each knapsack'), kBest, [K]),
  barreto('k-incumbents', '5.4', phrase('The K best full patterns of each knapsack'), kIncumbents, [K]),
];
