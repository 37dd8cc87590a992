// Lists every candidate pattern for each coil of a small job, and its columns in a program with two rows for each order.
// In the first row a column counts at most the order's minimum weight, so that no fraction of a coil can complete an order.
import type { CoilPattern } from '../coil/coils.ts';
import { CoilPricer } from '../coil/pricer.ts';
import type { PricingTarget } from '../engine/problem/pricing.ts';
import { costOf, measureOf, mostWanted, type Problem } from '../engine/problem/problem.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import type { Column } from '../lp/linear-program.ts';
import { setupShare } from './pricer.ts';
import type { Slitting } from './slitting.ts';

export interface SlitCandidate {
  /** Undefined for the candidate that leaves the coil unslit. */
  readonly strips?: CoilPattern;
  /** The properties that the search branches on: see `TRAITS`. */
  readonly traits: readonly number[];
  /** Ascending: the whole coil; or a part run's lightest, those that just complete an order, and its heaviest. */
  readonly runs: readonly number[];
  /** It costs `fixed + perKg · run`, in units of `SlitCandidates.scale`. */
  readonly fixed: number;
  readonly perKg: number;
  /** Per limit. */
  readonly uses: readonly number[];
}

/** Indexes into `traits`: whether the coil is slit, part-way, with a leftover; from `firstItem` on, the strips per item. */
export const TRAITS = { slit: 0, partRun: 1, leftover: 2, firstItem: 3 };

export const costAt = ({ fixed, perKg }: SlitCandidate, run: number): number => fixed + perKg * run;

export class SlitCandidates {
  /** The items that may get strips. Rows 2k and 2k + 1 belong to item k, in shares of its maximum; the limits follow. */
  readonly items: readonly number[];
  /** Per one of `items`, its minimum as a share of its maximum. */
  readonly leasts: readonly number[];
  readonly limits: readonly number[];
  /** The price of the most expensive coil, which is the unit of costs. */
  readonly scale: number;
  readonly #problem: Problem;
  readonly #slitting: Slitting;
  readonly #most: readonly number[];
  readonly #pricer: CoilPricer;
  /** Per one of `items`, one strip as a share of its maximum: a fixed term, and a term per kg of a unit of width. */
  readonly #perStrip: readonly number[];
  readonly #perDensity: readonly number[];

  constructor(problem: Problem, slitting: Slitting) {
    const { demand, limits, objective } = problem;
    const most = (this.#most = mostWanted(problem));
    this.#problem = problem;
    this.#slitting = slitting;
    this.#pricer = new CoilPricer(slitting.coils);
    this.items = [...most.keys()].filter((item) => most[item] > 0);
    this.leasts = this.items.map((item) => demand[item] / most[item]);
    this.limits = limits.map((limit) => limit.most);
    this.scale = Math.max(objective.setup, ...objective.perSource) || 1;
    this.#perStrip = this.items.map((item) => slitting.amount(item, 0) / most[item]);
    this.#perDensity = this.items.map((item) =>
      slitting.isByWeight[item] ? slitting.widths[item] / most[item] : 0,
    );
  }

  /** One strip of the `at`th item as a share of the item's maximum, given the kg of a unit of width. */
  stripShare(at: number, density: number): number {
    return this.#perStrip[at] + this.#perDensity[at] * density;
  }

  /** The kg of a unit of width for each kg of a run. */
  densityPerKg(source: number): number {
    return this.#slitting.density(source, 1);
  }

  /** The cost of a candidate minus its value at the rows' `duals`. */
  netCost(candidate: SlitCandidate, run: number, density: number, duals: Float64Array): number {
    const { traits, uses } = candidate;
    const count = this.items.length;
    let cost = costAt(candidate, run);
    for (let at = 0; at < count; at++) {
      const copies = traits[TRAITS.firstItem + at];
      if (copies === 0) continue;
      const share = copies * this.stripShare(at, density);
      cost -= duals[2 * at] * Math.min(share, this.leasts[at]) + duals[2 * at + 1] * share;
    }
    for (let at = 0; at < uses.length; at++) cost -= duals[2 * count + at] * uses[at];
    return cost;
  }

  column(candidate: SlitCandidate, run: number, density: number): Column {
    const dense = this.leasts.flatMap((least, at) => {
      const share = candidate.traits[TRAITS.firstItem + at] * this.stripShare(at, density);
      return [Math.min(share, least), share];
    });
    dense.push(...candidate.uses);
    const rows = [...dense.keys()].filter((row) => dense[row] !== 0);
    return { cost: costAt(candidate, run), rows, entries: rows.map((row) => dense[row]) };
  }

  /** The candidate that leaves the coil unslit comes first. Undefined if there are more than about `wanted` patterns. */
  of(source: number, wanted: number): SlitCandidate[] | undefined {
    const range = this.#slitting.partRuns(source);
    const limit = this.#slitting.limits(source, range?.[0], this.#most);
    const targets: PricingTarget[] = [{ source, floor: -1 }];
    if (leftoversPay(this.#problem))
      targets.push({ source, floor: -1, leftover: { perPiece: 0, perSize: 1e-9 } });
    const profit = new Float64Array(limit.length);
    const patterns = this.#pricer.enumerate({
      profit,
      limit,
      surchargeFactor: 0,
      targets,
      wanted: wanted * targets.length,
      effort: 'thorough',
    });
    if (!patterns) return undefined;
    const whole = this.#slitting.limits(source, undefined, this.#most);
    const traits = Array<number>(TRAITS.firstItem + this.items.length).fill(0);
    const candidates: SlitCandidate[] = [{ traits, runs: [0], fixed: 0, perKg: 0, uses: [] }];
    const isNoWorse = (a: SlitCandidate, b: SlitCandidate): boolean =>
      a.uses.every((use, at) => use <= b.uses[at]) && a.runs.every((run) => costAt(a, run) <= costAt(b, run));
    for (const alike of Map.groupBy(
      patterns,
      ({ items, copies }) => `${items.join()}|${copies.join()}`,
    ).values()) {
      const add = (runs?: number[]): void => {
        let kept: SlitCandidate[] = [];
        for (const candidate of alike.map((strips) => this.#candidate(strips, runs)))
          if (!kept.some((other) => isNoWorse(other, candidate)))
            kept = [...kept.filter((other) => !isNoWorse(candidate, other)), candidate];
        candidates.push(...kept);
      };
      if (alike[0].items.every((item, k) => alike[0].copies[k] <= whole[item])) add();
      if (range) add(this.#runsOf(alike[0], range));
    }
    return candidates;
  }

  #runsOf({ source, items, copies }: CoilPattern, [lightest, heaviest]: readonly [number, number]): number[] {
    const slitting = this.#slitting;
    const reaching = (amounts: readonly number[]): number[] =>
      items.flatMap((item, k) =>
        slitting.isByWeight[item]
          ? amounts[item] / (copies[k] * slitting.amount(item, this.densityPerKg(source)))
          : [],
      );
    const last = Math.min(heaviest, ...reaching(this.#most));
    const between = reaching(this.#problem.demand).filter((run) => run > lightest && run < last);
    return last <= lightest ? [lightest] : [lightest, ...between.sort((a, b) => a - b), last];
  }

  #candidate(strips: CoilPattern, partRuns?: readonly number[]): SlitCandidate {
    const problem = this.#problem;
    const traits = [
      1,
      partRuns ? 1 : 0,
      strips.leftovers,
      ...this.items.map((item) => strips.copies[strips.items.indexOf(item)] ?? 0),
    ];
    const runs = partRuns ?? [problem.sources[strips.source].size];
    const costWith = (run?: number): number =>
      (costOf(problem, this.#slitting.weigh(strips, run)) + setupShare(problem, strips.source)) / this.scale;
    const perKg = partRuns ? (costWith(10_001) - costWith(1)) / 10_000 : 0;
    const uses = problem.limits.map((limit) => measureOf(limit, this.#slitting.weigh(strips, partRuns?.[0])));
    return { strips, traits, runs, fixed: costWith(partRuns && 1) - perKg, perKg, uses };
  }
}
