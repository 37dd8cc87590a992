// The default method for panels. Ruin and recreate suits jobs whose sheets all differ, branch and price those that
// repeat a few patterns. Both run, and share the best plan; the demand decides which gets more of the work.
import { BranchAndPrice } from '../engine/branch-and-price.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import type { Search } from '../engine/search.ts';
import { correctValues } from '../engine/sequential.ts';
import { diveForSetups, relaxSetups } from '../engine/setups.ts';
import { leftoversPay } from '../engine/tally.ts';
import { lessWasteSearch, seekFewerPatterns, wasteCanDiffer } from '../engine/tie-breaks.ts';
import { sum } from '../model/size.ts';
import { demandBinds, raiseToUnlimitedBound, scaledAreaBound } from './bounds.ts';
import { firstPlan } from './first-plan.ts';
import type { PanelLayout } from './layout.ts';
import { Packer } from './packing/packer.ts';
import type { Panel } from './panel.ts';
import type { PanelPricer } from './pricing/pricer.ts';

type PanelSearch = Search<PanelLayout>;

/** Gives the packer so many turns, and says whether it still has something to try. */
type Pack = (turns: number) => boolean;

/** Insertions in one turn of the packer, some 30 ms; a job of a few pieces needs fewer. */
const turnFor = (pieces: number): number => Math.min(60_000, 100 + 20 * pieces * pieces);
/** Up to this many pieces the exact search has a chance of a proof, and gets ever larger budgets. */
const FEW_PIECES = 40;
const EXACT_STEPS = { usual: 3e6, most: 1e8 };

const pieceCount = ({ problem }: PanelSearch): number => sum(problem.demand, (wanted) => wanted);

/** Whether the best plan could repeat its patterns: it has more sheets than there are items. */
function isHighDemand({ problem, best }: PanelSearch): boolean {
  return sum(best!.runs, ({ count }) => count) >= 1.5 * problem.demand.filter((wanted) => wanted > 0).length;
}

function packerFor(search: PanelSearch, panel: Panel): Pack {
  const packer = new Packer(search, panel);
  const turn = turnFor(pieceCount(search));
  const gathers = leftoversPay(search.problem);
  return (turns) => {
    let isBusy = true;
    for (; turns > 0 && isBusy && !search.done; turns--) {
      isBusy = packer.work(Math.min(1, turns) * turn * (gathers ? 0.5 : 1)) || gathers;
      if (gathers && !search.done) packer.gatherLeftovers(Math.min(1, turns) * turn);
    }
    return isBusy;
  };
}

/** A search that shares all with `search`, but ends after a share of its time. */
function forShare(search: PanelSearch, share: number): PanelSearch {
  const child: PanelSearch = search.child({
    clock: search.clock.slice(share),
    onImproved: ({ best, bound }) => {
      if (best) search.offer(best.runs);
      search.raiseBound(bound);
    },
    poll: () => child.follow(search),
  });
  child.follow(search);
  return child;
}

function branch(
  search: PanelSearch,
  pricer: PanelPricer,
  steps: number,
  attempts: number,
  between: () => void,
): void {
  if (search.done) return;
  const tree = new BranchAndPrice(search, { attempts, pricer: pricer.with({ steps, clock: search.clock }) });
  try {
    while (tree.step()) between();
  } finally {
    tree.dispose();
  }
}

function planHighDemand(search: PanelSearch, panel: Panel, pricer: PanelPricer, pack: Pack): void {
  const { problem, lane, clock } = search;
  correctValues(forShare(search, 0.2), 1);
  if (lane.index === 0 && demandBinds(problem, panel))
    raiseToUnlimitedBound(search, pricer, clock.slice(0.2));
  const [every, turns] = lane.index === 0 ? [32, 0.3] : [8, 0.4];
  let steps = 0;
  branch(search, pricer, EXACT_STEPS.usual, Infinity, () => ++steps % every === 1 && pack(turns));
}

/** Bounds, and dives for a plan, with the packer at work in between unless another lane does that. */
function proveLowDemand(search: PanelSearch, pricer: PanelPricer, pack: Pack): void {
  const isAlone = search.lane.count === 1;
  const between = (): void => void (isAlone && pack(0.3));
  pack(isAlone ? 2 : 0.3);
  if (!search.done) raiseToUnlimitedBound(search, pricer, search.clock.slice(isAlone ? 0.25 : 0.5));
  if (isAlone) pack(6);
  const proof = forShare(search, isAlone ? 0.35 : 0.7);
  const mostSteps = pieceCount(search) <= FEW_PIECES ? EXACT_STEPS.most : EXACT_STEPS.usual;
  for (let steps = EXACT_STEPS.usual; steps <= mostSteps; steps *= 5)
    branch(proof, pricer, steps, 3, between);
}

function planWithSetups(search: PanelSearch, pack: Pack): void {
  seekFewerPatterns(forShare(search, 0.3));
  const part = forShare(search, 0.6);
  for (let round = search.lane.index; round < 12 && !part.done; round++) {
    const runs = diveForSetups(part, round === 0 ? 0 : 0.5);
    if (runs) part.offer(runs);
    if (round === 1) relaxSetups(part, 60);
    pack(0.3);
  }
}

function lessenWaste(search: PanelSearch, panel: Panel, turns: number): void {
  const lessWaste = lessWasteSearch(search);
  const pack = packerFor(lessWaste, panel);
  for (; turns > 0 && !lessWaste.done && pack(0.5); turns -= 0.5);
}

export function planPanels(search: PanelSearch, panel: Panel, pricer: PanelPricer): void {
  const { problem, geometry, lane } = search;
  search.offer(keepLeftovers(problem, geometry, firstPlan(problem, panel)));
  search.raiseBound(scaledAreaBound(problem, panel));
  if (search.done) return;
  const pack = packerFor(search, panel);
  if (problem.objective.setup > 0) planWithSetups(search, pack);
  if (isHighDemand(search)) planHighDemand(search, panel, pricer, pack);
  else if (lane.index === 0) proveLowDemand(search, pricer, pack);
  // While the proof is wanting, some of the time goes to larger leftovers at the same cost.
  const seeksTies = problem.job.leftovers && !leftoversPay(problem) && !problem.objective.values;
  while (!search.done && pack(12)) {
    if (seeksTies && search.incumbent < Infinity) lessenWaste(search, panel, 2);
  }
}

export function breakPanelTies(search: PanelSearch, panel: Panel): void {
  const { problem, clock } = search;
  if (search.best!.runs.some(({ pattern }) => pattern.items.some((item) => problem.demand[item] > 1))) {
    const onImproved = ({ best }: PanelSearch): void => void search.offer(best!.runs);
    seekFewerPatterns(search.child({ clock: clock.slice(0.3), onImproved }));
  }
  if (wasteCanDiffer(problem) || problem.objective.values) lessenWaste(search, panel, 2 * pieceCount(search));
}
