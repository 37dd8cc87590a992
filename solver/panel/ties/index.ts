// Tie-breaks once the cost is final: one large leftover if the job gathers, and then few cuts.
import { temperatureAt } from '../../engine/search/cooling.ts';
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Run } from '../../engine/problem/pattern.ts';
import { remainder, type Solution } from '../../engine/problem/solution.ts';
import { sum } from '../../model/size.ts';
import type { PanelLayout } from '../layout.ts';
import type { Bin } from '../packing/packing.ts';
import { emptiness, Window, type WindowChoice } from '../packing/window.ts';
import type { Panel } from '../panel.ts';
import { forShare, pieceCount, turnFor, type PanelSearch } from '../steps.ts';
import { patternFor, Polisher, type Aim } from './polisher.ts';
import { Squeeze } from './squeeze.ts';
import { withFreeStock } from './use-rack.ts';
import { withinLimits } from './within-limits.ts';

/** How many sheets are worked on at a time. */
const SHEETS = { squeezed: 40, polished: 8 };
/** A step ends after this many turns without an improvement. */
const PATIENCE = { squeeze: 40, cuts: 12 };
/** The share of the time for squeezing; the rest is for reducing cuts. */
const SQUEEZE_SHARE = 0.8;
/** After this many turns, a large plan gets another window, and the smaller leftovers get a turn. */
const TURNS_PER_WINDOW = 4;
/** Multiples of the polisher's default temperature. */
const HEAT = { first: 1.1, last: 0.25 };
/** Insertions between two checks of the clock. */
const BURST = 4000;

function offer(search: PanelSearch, panel: Panel, window: Window, bins: readonly Bin[]): boolean {
  const { problem, geometry } = search;
  const runs = window.runsWith(bins.map(({ frame, strips }) => patternFor(panel, frame, strips)));
  return search.offer(keepLeftovers(problem, geometry, withinLimits(problem, geometry, runs)));
}

/** Whole runs of one count, so that the plan gets no more patterns. The first is drawn by `priority`. */
function wholeRuns(
  search: PanelSearch,
  sheets: number,
  priority: (run: Run<PanelLayout>) => number,
): WindowChoice {
  const { runs } = search.best!;
  const lots = new Map(
    runs.map(({ pattern }, at) => [pattern, priority(runs[at]) * (search.random.next() + 1e-9)]),
  );
  const { count: times } = runs.reduce((a, b) => (lots.get(b.pattern)! > lots.get(a.pattern)! ? b : a));
  return { sheets, times, urgency: ({ pattern, count }) => (count === times ? lots.get(pattern)! : 0) };
}

/** One annealing of a few sheets. Returns whether it gave a better plan. */
function polish(search: PanelSearch, panel: Panel, aim: Aim, choice: WindowChoice, work: number): boolean {
  const { problem, random } = search;
  const window = new Window(problem, panel, search.best!.runs, choice);
  if (window.bins.length === 0) return false;
  const polisher = new Polisher(problem, panel, window.bins, random);
  const bursts = Math.ceil(work / BURST);
  let best: Bin[] | undefined;
  for (let done = 0; done < bursts && !search.done; done++)
    best =
      polisher.anneal(aim, work / bursts, (progress) => temperatureAt(HEAT, (done + progress) / bursts)) ??
      best;
  return !!best && offer(search, panel, window, best);
}

/** Anneals until every sheet has had `patience` turns without an improvement. */
export function lessenCuts(search: PanelSearch, panel: Panel, patience: number): void {
  const turn = turnFor(pieceCount(search));
  const windows = Math.ceil(search.best!.runs.length / SHEETS.polished);
  const length = Math.min(patience, 3);
  for (let idle = 0; idle < patience * windows && !search.done; idle += length) {
    const sheets = Math.min(SHEETS.polished, 1 + search.random.below(2 * SHEETS.polished));
    const choice = wholeRuns(search, sheets, () => 1);
    if (polish(search, panel, 'cuts', choice, (length * turn * (sheets + 2)) / (SHEETS.polished + 2)))
      idle = -length;
  }
}

function enlargeLeftovers(search: PanelSearch, panel: Panel): void {
  const { problem, random } = search;
  const turn = turnFor(pieceCount(search));
  const { setupCost, cycleCost } = problem.job.machine ?? {};
  const choose = (sheets: number): WindowChoice => {
    const largest = search.best!.runs.reduce(
      (most, { pattern }) => Math.max(most, pattern.leftoverSquares!),
      1e-300,
    );
    const priority = ({ pattern }: Run<PanelLayout>): number =>
      pattern.leftoverSquares === largest ? 1e6 : emptiness(panel, pattern);
    if (setupCost || cycleCost) return wholeRuns(search, sheets, priority);
    return { sheets, times: 1, urgency: (run) => priority(run) * (random.next() + 1e-3) };
  };
  const squaresOf = ({ runs }: Solution): number =>
    sum(runs, ({ pattern, count }) => count * pattern.leftoverSquares!);

  let current: { of: Solution; window: Window; squeeze: Squeeze; age: number } | undefined;
  for (
    let [turns, lastFind, found] = [0, 0, 0];
    turns - lastFind < PATIENCE.squeeze && !search.done;
    turns++
  ) {
    const best = search.best!;
    if (squaresOf(best) > 1.002 * found) [lastFind, found] = [turns, squaresOf(best)];
    if (current?.of !== best || (current.window.kept.length > 0 && ++current.age > TURNS_PER_WINDOW)) {
      const window = new Window(problem, panel, best.runs, choose(SHEETS.squeezed));
      const triesRack = turns === 0 && window.times === 1 && problem.maxOpenStacks === Infinity;
      const bins = triesRack
        ? withFreeStock(remainder(problem, best.runs), panel, window.bins, random)
        : window.bins;
      if (triesRack) offer(search, panel, window, bins);
      current = { of: search.best!, window, squeeze: new Squeeze(panel, bins, random), age: 0 };
    }
    for (let work = 0; work < turn && !search.done; work += BURST) {
      const bins = current.squeeze.work(Math.min(BURST, turn));
      if (bins && offer(search, panel, current.window, bins)) current.of = search.best!;
    }
    if (turns % TURNS_PER_WINDOW === TURNS_PER_WINDOW - 1)
      polish(search, panel, 'leftovers', choose(SHEETS.polished), turn / 2);
  }
}

export function gatherPanels(search: PanelSearch, panel: Panel): void {
  if (panel.frames.some((frames) => frames.some(({ leftover }) => leftover)))
    enlargeLeftovers(forShare(search, SQUEEZE_SHARE), panel);
  lessenCuts(search, panel, PATIENCE.cuts);
}
