// Diving with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, 2019): fix patterns of the
// relaxation, price again within what is left, and backtrack a few times when the rest can no longer beat the best
// plan.
import { sum } from '../../model/size.ts';
import { generateColumns, type Relaxation } from '../master/column-generation.ts';
import { Master, rowsAfter, type Rows } from '../master/master.ts';
import { leastSetupCost } from '../bounds/material-bound.ts';
import { mostRepeats, patternKey, type Pattern, type Run } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import { measureOf, mostWanted } from '../problem/problem.ts';
import type { Search } from '../search/search.ts';

export interface DiveOptions {
  /** How many preferred choices may be skipped on the path to one plan. */
  readonly discrepancies?: number;
  /** The dive gives up after this many relaxations. */
  readonly nodes?: number;
  /** The randomness in the order of choices, from 0 to 1. */
  readonly noise?: number;
  /** The first rounding fixes this many fewer cuts of each pattern than the relaxation has, which leaves more freedom. */
  readonly holdBack?: number;
  /** The share of the relaxation's pieces that one step may fix; more is faster and coarser. */
  readonly haste?: number;
}

const WHOLE = 1e-6;

class Dive<Layout> {
  readonly #search: Search<Layout>;
  #master: Master<Layout>;
  readonly #pricer: Pricer<Layout>;
  readonly #options: Required<DiveOptions>;
  readonly #setupCost: number;
  #latest: Relaxation<Layout> | undefined;
  #nodes = 0;
  improved = false;

  constructor(search: Search<Layout>, master: Master<Layout>, pricer: Pricer<Layout>, options: DiveOptions) {
    this.#search = search;
    this.#master = master;
    this.#pricer = pricer;
    this.#options = { discrepancies: 0, nodes: Infinity, noise: 0, holdBack: 0, haste: 0, ...options };
    this.#setupCost = leastSetupCost(search.problem);
  }

  get #isOver(): boolean {
    return this.improved || this.#nodes >= this.#options.nodes || this.#search.done;
  }

  descend(rows: Rows, fixed: readonly Run<Layout>[], passedOver: readonly Pattern<Layout>[]): void {
    const outer = this.#master;
    const open = mostWanted(rows).filter((wanted) => wanted > 0).length;
    if (outer.firstTallyRow < 40 || open > 0.6 * outer.firstTallyRow || open === 0)
      return this.#choose(rows, fixed, passedOver);
    // A pivot costs the square of the rows, so the rest of the dive gets a smaller master with only the open rows.
    this.#master = new Master({ ...outer.problem, demand: rows.demand, overs: rows.overs });
    try {
      this.#master.add(this.#usefulColumns(outer, rows, open));
      this.#choose(rows, fixed, passedOver);
    } finally {
      this.#master.dispose();
      this.#master = outer;
    }
  }

  #usefulColumns(master: Master<Layout>, rows: Rows, open: number): Pattern<Layout>[] {
    const { prices, runs } = this.#latest ?? {};
    const demand = new Int32Array(mostWanted(rows));
    const fitting = master.patterns.filter((pattern) => mostRepeats(pattern, demand) > 0);
    const costs = new Map(
      fitting.map((pattern) => [pattern, prices ? master.reducedCost(pattern, prices) : 0]),
    );
    fitting.sort((a, b) => costs.get(a)! - costs.get(b)!);
    const inUse = (runs ?? []).flatMap(({ pattern }) =>
      mostRepeats(pattern, demand) > 0 ? pattern : (this.#pricer.shrink?.(pattern, demand) ?? []),
    );
    return [...inUse, ...fitting.slice(0, 6 * open)];
  }

  #choose(rows: Rows, fixed: readonly Run<Layout>[], passedOver: readonly Pattern<Layout>[]): void {
    const relaxation = rows.demand.some((wanted) => wanted > 0) ? this.#relax(rows) : undefined;
    if (!relaxation || relaxation.runs.length === 0) {
      const mayStopHere =
        this.#search.problem.objective.values || rows.demand.every((wanted) => wanted === 0);
      if (mayStopHere) this.#offer(fixed);
      return;
    }
    if (!relaxation.feasible || !this.#isPromising(relaxation.value)) return;

    this.#latest = relaxation;
    const tabu = [...passedOver];
    const { holdBack } = this.#options;
    const isWhole = relaxation.runs.every(({ count }) => Math.abs(count - Math.round(count)) < WHOLE);
    const spared = fixed.length === 0 && !isWhole ? holdBack : 0;
    const roundedDown = relaxation.runs.map((run) => ({
      ...run,
      count: Math.floor(run.count + WHOLE) - spared,
    }));
    // The integer parts of the counts are fixed together at the start, where demand is high, and at the end.
    const bulk =
      isWhole || (fixed.length === 0 && holdBack === 0) || spared > 0 ? this.#within(rows, roundedDown) : [];
    if (bulk.length > 0) return this.descend(rowsAfter(this.#master, rows, bulk), [...fixed, ...bulk], tabu);

    const choices = this.#choices(relaxation.runs, tabu);
    const together = this.#options.haste * sum(relaxation.runs, ({ count }) => count);
    for (let at = 0; at < choices.length; at++) {
      const step = this.#within(rows, choices.slice(at, at + Math.max(1, Math.floor(together))));
      if (step.length === 0) continue;
      this.#latest = relaxation;
      this.descend(rowsAfter(this.#master, rows, step), [...fixed, ...step], tabu);
      if (tabu.push(choices[at].pattern) > this.#options.discrepancies || this.#isOver) return;
    }
  }

  #offer(runs: readonly Run<Layout>[]): void {
    const before = this.#search.incumbent;
    this.#search.offer(runs);
    this.improved ||= this.#search.incumbent < before;
  }

  #isPromising(value: number): boolean {
    return this.#search.couldImprove(value + this.#setupCost - 1e-6 * this.#master.scale);
  }

  #relax(rows: Rows): Relaxation<Layout> | undefined {
    this.#nodes++;
    const demand = mostWanted(rows);
    // A piece that is no longer wanted can be taken out later; keeping its columns keeps the basis.
    const isUsable = (pattern: Pattern<Layout>): boolean =>
      pattern.items.every((item, k) => pattern.copies[k] <= demand[item] || demand[item] === 0);
    this.#master.restrict(rows, this.#pricer.shrink ? isUsable : undefined);
    return generateColumns(this.#master, this.#pricer, {
      clock: this.#search.clock,
      quickOnly: true,
      enough: ({ value, feasible }, bound, rounds) =>
        !this.#isPromising(bound) ||
        (feasible && rounds >= 3 && this.#isPromising(value) && this.#isNear(value, bound)),
    });
  }

  /** Whether further rounds could gain too little to matter for the next choice. */
  #isNear(value: number, bound: number): boolean {
    return this.#search.roundUp(value) <= this.#search.roundUp(bound) + 1e-4 * this.#master.scale;
  }

  /** The patterns to fix next: first those with a count of at least 1, then those closest to 1. */
  #choices(runs: readonly Run<Layout>[], tabu: readonly Pattern<Layout>[]): Run<Layout>[] {
    const { random } = this.#search;
    const passedOver = new Set(tabu.map(patternKey));
    return runs
      .filter(({ pattern }) => passedOver.size === 0 || !passedOver.has(patternKey(pattern)))
      .map(({ pattern, count }) => {
        const whole = Math.max(1, Math.floor(count + WHOLE));
        return {
          pattern,
          count: whole,
          merit: Math.min(1, count) * (1 - this.#options.noise * random.next()),
        };
      })
      .sort((a, b) => b.merit - a.merit);
  }

  /** As much of `runs`, in their order, as the rows allow. */
  #within(rows: Rows, runs: readonly Run<Layout>[]): Run<Layout>[] {
    const most = mostWanted(rows);
    const demand = new Int32Array(most);
    const room = rows.ranges.map(({ most }) => most);
    const taken: Run<Layout>[] = [];
    for (const run of runs) {
      if (run.count < 1) continue;
      const isWhole = mostRepeats(run.pattern, demand) > 0;
      const isStale = !isWhole && mostRepeats(run.pattern, most) > 0 && taken.length > 0;
      const pattern = isWhole
        ? run.pattern
        : isStale
          ? undefined
          : this.#pricer.shrink?.(run.pattern, demand);
      if (!pattern) continue;
      const uses = this.#master.tallies.map((tally) => measureOf(tally, pattern));
      let count = Math.min(run.count, mostRepeats(pattern, demand));
      uses.forEach((use, at) => {
        // A limit that other patterns can relieve is left to the relaxation.
        const isFirm = this.#master.tallies[at].perSource.every((amount) => amount >= 0);
        if (use > 0 && isFirm) count = Math.min(count, Math.floor(room[at] / use + WHOLE));
      });
      if (count < 1) continue;
      pattern.items.forEach((item, k) => (demand[item] -= count * pattern.copies[k]));
      uses.forEach((use, at) => (room[at] -= count * use));
      taken.push({ pattern, count });
    }
    return taken;
  }
}

/** Dives from `rows`; returns whether that gave a better plan. It leaves the master restricted to its last step. */
export function dive<Layout>(
  search: Search<Layout>,
  master: Master<Layout>,
  pricer: Pricer<Layout>,
  rows: Rows = master.start,
  options: DiveOptions = {},
): boolean {
  const descent = new Dive(search, master, pricer, options);
  descent.descend(rows, [], []);
  return descent.improved;
}
