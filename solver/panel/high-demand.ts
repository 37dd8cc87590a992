import { solveInteger } from '../engine/branching/integer-master.ts';
import { generateColumns } from '../engine/master/column-generation.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import { Master } from '../engine/master/master.ts';
import { leastSetupCost } from '../engine/bounds/material-bound.ts';
import { roundedDown, type Run } from '../engine/problem/pattern.ts';
import { itemCount } from '../engine/problem/problem.ts';
import { priceAt } from '../engine/master/pricing-targets.ts';
import { remainder } from '../engine/problem/solution.ts';
import { sum } from '../model/size.ts';
import { demandBinds, raiseToUnlimitedBound } from './bounds.ts';
import type { PanelLayout, PanelPattern } from './layout.ts';
import { isSound, type Panel } from './panel.ts';
import { DEFAULT_STEPS, type PanelPricer } from './pricing/pricer.ts';
import { branch, packerFor, pieceCount, start, type Pack, type PanelSearch } from './steps.ts';
import { suitsStrips } from './strips/strip-packer.ts';
import { stripPricer } from './strips/strip-pricer.ts';

/** The packer's share of the time beside branch and price: on a single lane, on the first of several, and on the others. */
const PACKING_SHARE = { alone: 0.35, first: 0.1, other: 0.7 };
/** With at least this many pieces on a sheet, packing gets those shares in full. */
const PIECES_ON_A_SHEET = 12;
/** The longest run of the integer program over all known patterns, and the pause between two runs. */
const PROGRAM_SECONDS = 0.7;
/** The integer program is kept to jobs that are small enough for such short runs. */
const MOST_PROGRAM_ITEMS = 100;

interface Relaxed {
  patterns: PanelPattern[];
  runs: readonly Run<PanelLayout>[];
}

/** Cuts the whole part of each count, and packs what is left. */
function roundDown(
  search: PanelSearch,
  panel: Panel,
  relaxed: readonly Run<PanelLayout>[],
  turns: number,
): void {
  const { problem, geometry } = search;
  const whole = roundedDown(relaxed, problem.demand);
  const rest = search.child({
    problem: remainder(problem, whole),
    clock: search.clock.orWhen(() => search.done),
    onImproved: ({ best }) =>
      void (best && search.offer(keepLeftovers(problem, geometry, [...whole, ...best.runs]))),
  });
  start(rest, panel);
  rest.raiseBound(search.bound);
  if (rest.best) packerFor(rest, panel)(turns);
}

/** Column generation in stages of doubling length, each of which ends with a plan and a bound. */
function relaxInStages(search: PanelSearch, panel: Panel, pricer: PanelPricer): Relaxed {
  const master = new Master<PanelLayout>(search.problem);
  const byTables = pricer.with({ steps: 0, clock: search.clock });
  const quick =
    suitsStrips(search.problem) && panel.stages === 3
      ? stripPricer(panel, search.problem.demand, byTables)
      : byTables;
  let runs: Relaxed['runs'] = [];
  try {
    master.add(search.best!.runs.map(({ pattern }) => pattern));
    for (let length = 20; !search.done; length *= 2) {
      const clock = search.clock.slice(0.7);
      const enough = (_: unknown, __: number, rounds: number): boolean => search.done || rounds >= length;
      const relaxation = generateColumns(master, quick, { clock, enough, quickOnly: true });
      if (!relaxation) break;
      ({ runs } = relaxation);
      const { bound } = priceAt(master, byTables, relaxation.prices, { wanted: 1, effort: 'thorough' });
      search.raiseBound(Math.max(bound, relaxation.bound) + leastSetupCost(search.problem));
      roundDown(search, panel, relaxation.runs, itemCount(search.problem) / 100);
      if (relaxation.converged || clock.expired) break;
    }
    return { patterns: [...master.patterns], runs };
  } finally {
    master.dispose();
  }
}

/** How useful packing is likely to be, from 0 to 1. With few pieces on a sheet, branch and price needs little help. */
function promiseOfPacking(search: PanelSearch): number {
  const sheets = sum(search.best!.runs, ({ count }) => count);
  return Math.min(1, pieceCount(search) / sheets / PIECES_ON_A_SHEET) ** 2 || 0;
}

export function planHighDemand(search: PanelSearch, panel: Panel, pricer: PanelPricer, pack: Pack): void {
  const { problem, lane, clock, random } = search;
  // Column generation is slow to start when there are many items.
  const promise = promiseOfPacking(search);
  if (suitsStrips(problem)) pack((promise * itemCount(problem)) / (lane.index === 0 ? 15 : 4));
  const { patterns, runs } = relaxInStages(search, panel, pricer);
  if (!search.done && lane.index === 0 && demandBinds(problem, panel))
    raiseToUnlimitedBound(search, pricer, clock.slice(0.2));

  const share = promise * PACKING_SHARE[lane.count === 1 ? 'alone' : lane.index === 0 ? 'first' : 'other'];
  const began = clock.now();
  let spent = 0;
  const packMeanwhile = (): void => {
    for (let now = clock.now(); spent <= share * (now - began) && !search.done; now = clock.now()) {
      // Holding back a sheet of some patterns leaves more to choose from.
      const held = random.next();
      roundDown(
        search,
        panel,
        runs.map((run) => ({ ...run, count: run.count - +(random.next() < held) })),
        4 * promise + 0.2,
      );
      pack(2 * promise + 0.1);
      spent += clock.now() - now;
    }
  };
  // With several sizes of sheet, many mixes cost almost the same. An integer program finds the best of them sooner than dives.
  const sizes = problem.sources.filter(
    ({ stock }, source) => !stock.leftover && isSound(panel, source),
  ).length;
  const mixesSizes = lane.index > 0 && sizes > 1 && itemCount(problem) <= MOST_PROGRAM_ITEMS;
  let nextProgram = began + PROGRAM_SECONDS;
  branch(search, { patterns, pricer: pricer.with({ steps: DEFAULT_STEPS, clock }) }, ({ master }) => {
    packMeanwhile();
    if (!mixesSizes || search.done || clock.now() < nextProgram) return;
    solveInteger(search, master, [...master.patterns], { clock: clock.slice(0.5, PROGRAM_SECONDS) });
    nextProgram = clock.now() + PROGRAM_SECONDS;
  });
}
