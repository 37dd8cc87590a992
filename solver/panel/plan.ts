// The default method for panels. Ruin and recreate suits jobs whose sheets all differ, branch and price those that
// repeat a few patterns. Both run, and share the best plan; the demand decides which gets more of the work.
import { BranchAndPrice } from '../engine/branch-and-price.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import type { Search } from '../engine/search.ts';
import { correctValues } from '../engine/sequential.ts';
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

/** Insertions in one turn of the packer; some 30 ms. */
const TURN = 60_000;

/** Whether the best plan could repeat its patterns: it has more sheets than there are items. */
function isHighDemand({ problem, best }: PanelSearch): boolean {
  return sum(best!.runs, ({ count }) => count) >= 1.5 * problem.demand.filter((wanted) => wanted > 0).length;
}

const leftoversLieAnywhere = ({ problem }: PanelSearch, panel: Panel): boolean =>
  problem.job.leftovers !== undefined && !panel.fullStrip;

/** Returns a function that gives the packer so many turns, and says whether it still has something to try. */
function packerFor(search: PanelSearch, panel: Panel): (turns: number) => boolean {
  const packer = new Packer(search, panel);
  const gathers = leftoversLieAnywhere(search, panel) && leftoversPay(search.problem);
  return (turns) => {
    let isBusy = true;
    for (; turns > 0 && isBusy && !search.done; turns--) {
      isBusy = packer.work(Math.min(1, turns) * TURN) || gathers;
      if (gathers && !search.done) packer.gatherLeftovers(Math.min(1, turns) * TURN);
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

function branchBetweenTurns(search: PanelSearch, attempts: number, turn: () => void): void {
  if (search.done) return;
  const tree = new BranchAndPrice(search, { attempts });
  try {
    while (tree.step()) turn();
  } finally {
    tree.dispose();
  }
}

export function planPanels(search: PanelSearch, panel: Panel, pricer: PanelPricer): void {
  const { problem, geometry, lane, clock } = search;
  search.offer(keepLeftovers(problem, geometry, firstPlan(problem, panel)));
  search.raiseBound(scaledAreaBound(problem, panel));
  const pack = packerFor(search, panel);
  if (search.done) return;
  if (problem.objective.setup > 0) seekFewerPatterns(forShare(search, 0.3));

  if (isHighDemand(search)) {
    correctValues(forShare(search, 0.2), 1);
    if (lane.index === 0 && demandBinds(problem, panel))
      raiseToUnlimitedBound(search, pricer, clock.slice(0.2));
    let steps = 0;
    branchBetweenTurns(search, Infinity, () => ++steps % 32 === 1 && pack(0.3));
  } else if (lane.index === 0) {
    pack(lane.count > 1 ? 0.2 : 2);
    if (!search.done) raiseToUnlimitedBound(search, pricer, clock.slice(lane.count > 1 ? 0.4 : 0.2));
    if (lane.count === 1) pack(10);
    branchBetweenTurns(forShare(search, lane.count > 1 ? 0.6 : 0.35), 3, () => lane.count > 1 || pack(0.3));
  }
  while (!search.done && pack(1));
}

export function breakPanelTies(search: PanelSearch, panel: Panel): void {
  const { problem } = search;
  if (search.best!.runs.length > 1)
    seekFewerPatterns(
      search.child({
        clock: search.clock.slice(0.3),
        onImproved: ({ best }) => void search.offer(best!.runs),
      }),
    );
  if (!wasteCanDiffer(problem) && !problem.objective.values) return;
  const lessWaste = lessWasteSearch(search);
  const pack = packerFor(lessWaste, panel);
  while (!lessWaste.done && pack(0.3));
}
