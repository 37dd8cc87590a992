import { totalOver, type Run } from '../../engine/problem/pattern.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import { frameOf, type PanelLayout, type PanelPattern } from '../layout.ts';
import { areaOf, type Panel } from '../panel.ts';
import type { Bin } from './packing.ts';

/** Sheets of very many pieces are left to the knapsacks. */
const MOST = { pieces: 2500, piecesOnSheet: 600, ofOnePattern: 3 };

export interface WindowChoice {
  readonly sheets: number;
  /** Each bin stands for this many equal sheets. */
  readonly times: number;
  /** Patterns are taken in descending order of this; those at 0 not at all. */
  readonly urgency: (run: Run<PanelLayout>) => number;
}

/** The share of a sheet that its pieces leave empty, with a little added so that it is never 0. */
export const emptiness = (panel: Panel, pattern: PanelPattern): number =>
  1.01 - totalOver(pattern, panel.areas) / areaOf(frameOf(panel, pattern));

export const worstFilledFirst =
  (panel: Panel, random: Random): WindowChoice['urgency'] =>
  ({ pattern }) =>
    emptiness(panel, pattern) * random.next();

/** Takes some sheets out of the runs: the last, and mostly the worst filled. Returns the remaining runs and those sheets. */
export function withoutWorst(
  panel: Panel,
  runs: readonly Run<PanelLayout>[],
  sheets: number,
  random: Random,
): [kept: Run<PanelLayout>[], taken: Run<PanelLayout>[]] {
  const lots = runs.flatMap(({ pattern, count }, at) => {
    const urgency = at === runs.length - 1 ? 1e6 : emptiness(panel, pattern);
    return Array.from({ length: Math.min(count, sheets) }, () => ({ at, lot: urgency * random.next() ** 2 }));
  });
  const counts = runs.map(() => 0);
  for (const { at } of lots.sort((a, b) => b.lot - a.lot).slice(0, sheets)) counts[at]++;
  const withCounts = (countOf: (run: Run, at: number) => number): Run<PanelLayout>[] =>
    runs.map((run, at) => ({ ...run, count: countOf(run, at) })).filter(({ count }) => count > 0);
  return [withCounts(({ count }, at) => count - counts[at]), withCounts((_, at) => counts[at])];
}

/** Per run, the items whose stacks are open while it is cut. Adding those to it opens no stack for longer. */
function openItems({ items }: Problem, runs: readonly Run[]): (place: number) => Uint8Array {
  const spans = new Map<number, [first: number, last: number]>();
  runs.forEach(({ pattern }, at) => {
    for (const item of pattern.items)
      spans.set(items[item].stack, [spans.get(items[item].stack)?.[0] ?? at, at]);
  });
  return (place) =>
    Uint8Array.from(items, ({ stack }) => {
      const [first, last] = spans.get(stack) ?? [0, -1];
      return +(first <= place && place <= last);
    });
}

/** The sheets of a plan that are being worked on, and the rest of it. A large plan is worked on a part at a time. */
export class Window {
  readonly bins: Bin[] = [];
  readonly times: number;
  /** The plan's runs, less the sheets in `bins`. */
  readonly #rest: Run<PanelLayout>[];
  /** Per bin, the run that it came from. */
  readonly #places: number[] = [];

  /** Takes a sheet of each pattern in turn. */
  constructor(problem: Problem, panel: Panel, runs: readonly Run<PanelLayout>[], choice: WindowChoice) {
    const { sheets, times } = choice;
    const rest = runs.map((run) => ({ ...run }));
    const welcomes = problem.maxOpenStacks < Infinity ? openItems(problem, runs) : undefined;
    const entries = rest
      .map((run, place) => ({
        run,
        place,
        urgency: choice.urgency(run),
        pieces: sum(run.pattern.copies, Number),
      }))
      .filter(({ urgency }) => urgency > 0)
      .sort((a, b) => b.urgency - a.urgency);
    for (let [room, round] = [MOST.pieces, 0]; round < MOST.ofOnePattern; round++) {
      for (const { run, place, pieces } of entries) {
        if (run.count < times || pieces > Math.min(room, MOST.piecesOnSheet) || this.bins.length === sheets)
          continue;
        const frame = frameOf(panel, run.pattern);
        this.bins.push({
          frame,
          room: frame.depth,
          strips: run.pattern.layout.strips,
          welcomes: welcomes?.(place),
        });
        this.#places.push(place);
        run.count -= times;
        room -= pieces;
      }
    }
    this.times = times;
    this.#rest = rest;
  }

  get kept(): Run<PanelLayout>[] {
    return this.#rest.filter(({ count }) => count > 0);
  }

  /** The whole plan with these patterns for the bins. Each takes the place of its bin in the cutting order. */
  runsWith(patterns: readonly PanelPattern[]): Run<PanelLayout>[] {
    const slots = this.#rest.map((run) => [run]);
    patterns.forEach((pattern, bin) => slots[this.#places[bin] ?? 0].push({ pattern, count: this.times }));
    return slots.flat().filter(({ pattern, count }) => count > 0 && pattern.items.length > 0);
  }
}
