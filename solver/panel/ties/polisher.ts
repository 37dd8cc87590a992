// Annealing among the plans that place every piece on the same sheets, scored by their actual patterns.
import { drawAllowance } from '../../engine/search/cooling.ts';
import { costOf, type Problem } from '../../engine/problem/problem.ts';
import type { Random } from '../../engine/search/random.ts';
import { compareRanks } from '../../model/ranking.ts';
import { sum } from '../../model/size.ts';
import { patternOf, tidy, type PanelPattern, type Strip } from '../layout.ts';
import { withLargestLeftovers } from '../leftovers.ts';
import { Packing, type Bin } from '../packing/packing.ts';
import type { Frame, Panel } from '../panel.ts';

/** The aim of the annealing. It never gives up cost for either aim, nor leftovers for cuts. */
export type Aim = 'leftovers' | 'cuts';

/** In mean pieces for leftovers, and in cuts. */
const TEMPERATURE: Record<Aim, number> = {
  leftovers: 0.03,
  cuts: 0.45,
};
/** During the search, losing leftover area equal to one average piece counts as this many cuts. */
const CUTS_PER_PIECE = 20;

interface Score {
  cost: number;
  /** The sum of the leftovers' squares where the job gathers, else their area. */
  kept: number;
  cuts: number;
}

export const patternFor = (panel: Panel, frame: Frame, strips: readonly Strip[]): PanelPattern =>
  frame.leftover && strips.length > 0
    ? withLargestLeftovers(panel, frame, strips, Infinity)
    : patternOf(frame, tidy(strips));

export class Polisher {
  readonly #problem: Problem;
  readonly #panel: Panel;
  readonly #random: Random;
  readonly #packing: Packing;
  readonly #meanArea: number;
  /** By a sheet's signature; the same layouts come up again and again. */
  readonly #known = new Map<number, Score>();
  readonly #scores: Score[];
  #total: Score;
  #best: Score;

  constructor(problem: Problem, panel: Panel, bins: readonly Bin[], random: Random) {
    this.#problem = problem;
    this.#panel = panel;
    this.#random = random;
    this.#packing = new Packing(panel, bins, random);
    const pieces = bins.flatMap(({ strips }) => strips.flat(2));
    this.#meanArea = sum(pieces, ({ item }) => panel.areas[item]) / pieces.length;
    this.#scores = bins.map((_, at) => this.#score(at));
    const total = (figure: keyof Score): number => sum(this.#scores, (score) => score[figure]);
    this.#best = this.#total = { cost: total('cost'), kept: total('kept'), cuts: total('cuts') };
  }

  /** Cools from `heat` times the default temperature. Returns the best packing found, if it beats all earlier ones. */
  anneal(aim: Aim, work: number, heat: (progress: number) => number): Bin[] | undefined {
    const packing = this.#packing;
    const random = this.#random;
    const start = packing.insertions;
    let best: Bin[] | undefined;
    for (; packing.insertions < start + work; packing.insertions++) {
      const pool: number[] = [];
      if (aim === 'cuts') packing.shunCuts(this.#meanArea);
      packing.sort(pool, packing.ruin(pool), this.#panel.areas);
      const luck = drawAllowance(TEMPERATURE[aim] * heat((packing.insertions - start) / work), random);
      const isKept = pool.every((item) => packing.insert(item)) && this.#accept(aim, luck);
      packing.endTrial(isKept);
      if (isKept && compareRanks(rankOf(this.#total), rankOf(this.#best)) < 0)
        [best, this.#best] = [packing.bins, this.#total];
    }
    return best;
  }

  #accept(aim: Aim, luck: number): boolean {
    const packing = this.#packing;
    const total = { ...this.#total };
    const scores = packing.touched.map((at) => {
      const [before, after] = [this.#scores[at], this.#score(at)];
      total.cost += after.cost - before.cost;
      total.kept += after.kept - before.kept;
      total.cuts += after.cuts - before.cuts;
      return after;
    });
    if (total.cost > this.#total.cost + 1e-9 * Math.abs(total.cost)) return false;
    if (this.#energy(aim, total) > this.#energy(aim, this.#total) + luck) return false;
    packing.assess();
    packing.touched.forEach((at, k) => (this.#scores[at] = scores[k]));
    this.#total = total;
    return true;
  }

  #energy(aim: Aim, { kept, cuts }: Score): number {
    const inPieces = (figure: number): number =>
      (1e12 * (this.#problem.job.leftovers?.gather ? Math.sqrt(Math.max(0, figure)) : figure)) /
      this.#meanArea;
    const short = inPieces(this.#best.kept) - inPieces(kept);
    if (aim === 'leftovers') return short;
    return cuts + (short > 1e-9 ? 1 + CUTS_PER_PIECE * short : 0);
  }

  #score(at: number): Score {
    const sheet = this.#packing.sheets[at];
    const signature = sheet.signature();
    let score = this.#known.get(signature);
    if (score) return score;
    const pattern = patternFor(this.#panel, sheet.frame, sheet.toStrips());
    score = {
      cost: sheet.pieces > 0 ? costOf(this.#problem, pattern) : 0,
      kept: this.#problem.job.leftovers?.gather ? pattern.leftoverSquares! : pattern.leftoverSize,
      cuts: pattern.cuts!,
    };
    this.#known.set(signature, score);
    return score;
  }
}

const rankOf = ({ cost, kept, cuts }: Score): number[] => [cost, -kept, cuts];
