// The default method for panels. Ruin and recreate suits jobs whose sheets all differ, branch and price those that
// repeat a few patterns. Both run, and share the best plan; the demand decides which gets more of the work.
import { itemCount } from '../engine/problem/problem.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import { lessWasteSearch, seekFewerPatterns, wasteCanDiffer } from '../engine/heuristics/tie-breaks.ts';
import { sum } from '../model/size.ts';
import { raiseToUnlimitedBound } from './bounds.ts';
import { planHighDemand } from './high-demand.ts';
import { proveByLargePieces } from './large-pieces.ts';
import { isSound, type Panel } from './panel.ts';
import { DEFAULT_STEPS, type PanelPricer } from './pricing/pricer.ts';
import { branch, forShare, packerFor, pieceCount, start, type Pack, type PanelSearch } from './steps.ts';
import { suitsStrips } from './strips/strip-packer.ts';
import { lessenCuts } from './ties/index.ts';

/** Up to this many pieces the exact search has a chance of a proof, and gets ever larger budgets. */
const FEW_PIECES = 40;
const MOST_STEPS = 1e8;
/** At low demand a larger linear program would take all the time and prove nothing. */
const MOST_ROWS = 250;
/** Where sheets have defects, the packer goes first: for `turns` turns per sheet, and at most `share` of the time. */
const DAMAGED = { turns: 2, share: 0.7 };
/** The most time spent on reducing cuts in a job that does not gather. */
const CUTS_SECONDS = 0.08;

/**
 * Thresholds in largest sheets per item: from `high` on a plan repeats its patterns, and from `middling` on some of
 * them.
 */
const SHEETS_PER_ITEM = { high: 1.3, middling: 0.7 };

/** At medium demand, only the last lane treats the demand as high. */
function isHighDemand({ problem, lane }: PanelSearch): boolean {
  const { demand, itemSizes, sources } = problem;
  const largest = sources.reduce((most, { size }) => Math.max(most, size), 0);
  const sheets = sum(demand.keys(), (item) => demand[item] * itemSizes[item]) / largest;
  const items = itemCount(problem);
  const triesMiddling =
    lane.index === lane.count - 1 && items <= MOST_ROWS && sum(demand, Number) >= 5 * items;
  return sheets >= items * SHEETS_PER_ITEM[triesMiddling && suitsStrips(problem) ? 'middling' : 'high'];
}

/** Bounds, and dives for a plan, with the packer at work in between unless another lane does that. */
function proveLowDemand(search: PanelSearch, pricer: PanelPricer, pack: Pack): void {
  const isAlone = search.lane.count === 1;
  const between = (): void => void (isAlone && pack(0.3));
  pack(isAlone ? 2 : 0.3);
  if (!search.done) raiseToUnlimitedBound(search, pricer, search.clock.slice(isAlone ? 0.25 : 0.5));
  if (isAlone) pack(6);
  const proof = forShare(search, isAlone ? 0.35 : 0.7);
  const mostSteps = pieceCount(search) <= FEW_PIECES ? MOST_STEPS : DEFAULT_STEPS;
  for (let steps = DEFAULT_STEPS; steps <= mostSteps; steps *= 5) {
    branch(proof, { attempts: 3, pricer: pricer.with({ steps, clock: proof.clock }) }, between);
    // Branching ends early where the relaxation promises no better plan, and pricing could not finish the proof.
    if (steps === DEFAULT_STEPS && !proof.done)
      proveByLargePieces(search, pricer, search.clock.slice(isAlone ? 0.4 : 0.8));
  }
}

/** With two stages, dives can save a last sheet that the packer cannot. A dive may fail, so a second lane tries too. */
function diveForLastSheet(search: PanelSearch, pricer: PanelPricer, pack: Pack): void {
  pack(10);
  const { problem, clock, bound } = search;
  if (search.couldImprove(bound + Math.max(...problem.objective.perSource))) return;
  branch(search, { attempts: 3, pricer: pricer.with({ steps: DEFAULT_STEPS, clock }) }, () => void pack(1));
}

function lessenWaste(search: PanelSearch, panel: Panel, turns: number): void {
  const lessWaste = lessWasteSearch(search);
  const pack = packerFor(lessWaste, panel);
  for (; turns > 0 && !lessWaste.done && pack(0.5); turns -= 0.5);
}

export function planPanels(search: PanelSearch, panel: Panel, pricer: PanelPricer): void {
  const { problem, lane } = search;
  start(search, panel);
  if (search.done) return;
  const pack = packerFor(search, panel);
  // Pricing sees no defects, so on such sheets the packer finds the plans, and the linear program only bounds them.
  const damaged = sum(problem.supply.entries(), ([source, sheets]) => (isSound(panel, source) ? 0 : sheets));
  if (damaged > 0) packerFor(forShare(search, DAMAGED.share), panel)(DAMAGED.turns * damaged);
  if (isHighDemand(search)) planHighDemand(search, panel, pricer, pack);
  else if (itemCount(problem) + problem.sources.length <= MOST_ROWS) {
    if (lane.index === 0) proveLowDemand(search, pricer, pack);
    else if (lane.index === 1 && panel.stages === 2) diveForLastSheet(search, pricer, pack);
  }
  // Until there is a proof, some time goes to larger leftovers at the same cost, unless gathering has time of its own.
  const { leftovers } = problem.job;
  const seeksTies = leftovers && !leftovers.gather && !leftoversPay(problem) && !problem.objective.values;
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
  if (wasteCanDiffer(problem) || problem.objective.values)
    lessenWaste(forShare(search, 0.85), panel, 2 * pieceCount(search));
  lessenCuts(search.until(clock.slice(1, CUTS_SECONDS)), panel, 1);
}
