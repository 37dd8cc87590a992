// Plans for a saw that cuts books of sheets: a share of the demand is packed and cut in full books, and the
// rest in thinner and thinner books.
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import { totalOver, type Run } from '../../engine/problem/pattern.ts';
import { cheapestFirst } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { stillWanted } from '../../engine/problem/solution.ts';
import type { PanelLayout } from '../layout.ts';
import { holds, isSound, type Frame, type Panel } from '../panel.ts';
import { Passes } from './passes.ts';
import { suitsStrips } from './strip-packer.ts';

/** The packing passes for the full books, and for each thinner kind. */
const PASSES = { whole: 20, thinner: 2 };
/** How often the thinner books are drawn for one set of whole ones. */
const ENDINGS = 12;
/** Up to this many of the worst filled sheets are left to the thinner books. */
const MOST_LEFT = 3;

const MOST_ROUNDS = 20;

type Runs = Run<PanelLayout>[];

/**
 * Packs a share of the demand that `fixed` leaves, on sheets that are each cut several times. Undefined if time runs
 * out.
 */
function shareOfRest(
  search: Search<PanelLayout>,
  panel: Panel,
  frame: Frame,
  fixed: Runs,
  times: number,
  tries: number,
): Runs | undefined {
  const { problem, random, clock } = search;
  const demand = stillWanted({ demand: problem.demand }, fixed).demand.map((wanted) =>
    Math.floor(wanted / times),
  );
  if (demand.every((wanted) => wanted === 0)) return [];
  const passes = new Passes(panel, frame, demand, random);
  while (passes.count < tries) if (!passes.next(clock)) return undefined;
  return [...passes.best!.runs];
}

/** Drops some of the worst sheets, and repeats the others `times` times. */
function inBooks(panel: Panel, sheets: Runs, times: number, left: number): Runs {
  const byFill = sheets.toSorted(
    (a, b) => totalOver(a.pattern, panel.areas) - totalOver(b.pattern, panel.areas),
  );
  return byFill.flatMap(({ pattern, count }) => {
    const dropped = Math.min(left, count);
    left -= dropped;
    return dropped < count ? { pattern, count: times * (count - dropped) } : [];
  });
}

/** Offers such plans, from the cheapest stock that holds every part, for some rounds or until the time is up. */
export function planBooks(search: Search<PanelLayout>, panel: Panel): void {
  const { problem, geometry, random } = search;
  const { book } = problem.objective;
  if (!suitsStrips(problem)) return;
  const source = cheapestFirst(problem).find(
    (each) =>
      !problem.sources[each].stock.leftover &&
      isSound(panel, each) &&
      problem.demand.every((wanted, item) => wanted === 0 || holds(panel.frames[each][0], item)),
  );
  for (let round = 0; source !== undefined && round < MOST_ROUNDS && !search.done; round++) {
    const frame = panel.frames[source][random.below(panel.frames[source].length)];
    const whole = shareOfRest(search, panel, frame, [], book, PASSES.whole);
    for (let ending = 0; whole && ending < ENDINGS; ending++) {
      const runs = inBooks(panel, whole, book, random.between(0, MOST_LEFT));
      const thinner = [random.between(1, book), random.between(1, book - 1), 1].sort((a, b) => b - a);
      for (const times of new Set(thinner)) {
        const sheets = shareOfRest(search, panel, frame, runs, times, PASSES.thinner);
        if (!sheets) return;
        runs.push(...inBooks(panel, sheets, times, +(times > 1 && random.next() < 0.8)));
      }
      search.offer(keepLeftovers(problem, geometry, runs));
    }
  }
}
