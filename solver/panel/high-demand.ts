import { generateColumns } from '../engine/column-generation.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { Master } from '../engine/master.ts';
import { leastSetupCost } from '../engine/material-bound.ts';
import { roundedDown, type Run } from '../engine/pattern.ts';
import { itemCount } from '../engine/problem.ts';
import { priceAt } from '../engine/quotes.ts';
import { remainder } from '../engine/solution.ts';
import { demandBinds, raiseToUnlimitedBound } from './bounds.ts';
import type { PanelLayout, PanelPattern } from './layout.ts';
import type { Panel } from './panel.ts';
import { USUAL_STEPS, type PanelPricer } from './pricing/pricer.ts';
import { branch, packerFor, pieceCount, start, type Pack, type PanelSearch } from './steps.ts';

const MANY_ITEMS = 100;
/** About as many pieces as the packer does well with in a second. */
const SCALED_PIECES = 1600;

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

/** With many items column generation is slow to start. This packs a fraction of the demand, and repeats that. */
function packScaledDown(search: PanelSearch, panel: Panel, turns: number): void {
  const { problem } = search;
  const times = Math.ceil(pieceCount(search) / Math.max(SCALED_PIECES, 4 * itemCount(search.problem)));
  const fraction = search.child({
    problem: {
      ...problem,
      demand: problem.demand.map((wanted) => Math.floor(wanted / times)),
      supply: problem.supply.map((pieces) => Math.floor(pieces / times)),
      limits: problem.limits.map((limit) => ({ ...limit, most: limit.most / times })),
    },
    clock: search.clock.slice(search.lane.index === 0 ? 0.2 : 0.5).orWhen(() => search.done),
  });
  start(fraction, panel);
  packerFor(fraction, panel)(turns);
  roundDown(
    search,
    panel,
    fraction.best!.runs.map((run) => ({ ...run, count: run.count * times })),
    turns / 4,
  );
}

/** Column generation in stages of doubling length, each of which ends with a plan and a bound. Returns the columns. */
function relaxInStages(search: PanelSearch, panel: Panel, pricer: PanelPricer): PanelPattern[] {
  const master = new Master<PanelLayout>(search.problem);
  const byTables = pricer.with({ steps: 0, clock: search.clock });
  try {
    master.add(search.best!.runs.map(({ pattern }) => pattern));
    for (let length = 20; !search.done; length *= 2) {
      const clock = search.clock.slice(0.7);
      const enough = (_: unknown, __: number, rounds: number): boolean => search.done || rounds >= length;
      const relaxation = generateColumns(master, byTables, { clock, enough, quickOnly: true });
      if (!relaxation) break;
      const { bound } = priceAt(master, byTables, relaxation.prices, { wanted: 1, effort: 'thorough' });
      search.raiseBound(Math.max(bound, relaxation.bound) + leastSetupCost(search.problem));
      roundDown(search, panel, relaxation.runs, itemCount(search.problem) / 100);
      if (relaxation.converged || clock.expired) break;
    }
    return [...master.patterns];
  } finally {
    master.dispose();
  }
}

export function planHighDemand(search: PanelSearch, panel: Panel, pricer: PanelPricer, pack: Pack): void {
  const { problem, lane, clock } = search;
  if (itemCount(search.problem) >= MANY_ITEMS)
    packScaledDown(search, panel, itemCount(search.problem) / (lane.index === 0 ? 25 : 6));
  const patterns = relaxInStages(search, panel, pricer);
  if (!search.done) pack(itemCount(search.problem) / 100);
  if (!search.done && lane.index === 0 && demandBinds(problem, panel))
    raiseToUnlimitedBound(search, pricer, clock.slice(0.2));
  const [every, turns] = lane.index === 0 ? [32, 0.3] : [8, 0.4];
  let steps = 0;
  branch(
    search,
    { patterns, pricer: pricer.with({ steps: USUAL_STEPS, clock }) },
    () => ++steps % every === 1 && pack(turns),
  );
}
