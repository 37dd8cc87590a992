import { mostRepeats, type Pattern, type Run } from '../../engine/problem/pattern.ts';
import { costOf, measureOf } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { talliesOf } from '../../engine/master/tally.ts';
import { IntegerProgram, type SolveOptions, type Term } from '../../lp/integer-program.ts';

/** The same stock pieces in the same order, with the pieces beyond the demand left out. */
function withoutSurplus<Layout>(
  { problem, geometry }: Search<Layout>,
  runs: readonly Run<Layout>[],
): Run<Layout>[] {
  const left = new Int32Array(problem.demand);
  const exact: Run<Layout>[] = [];
  for (const run of runs) {
    for (let stockLeft = run.count; stockLeft > 0;) {
      const pattern = mostRepeats(run.pattern, left) > 0 ? run.pattern : geometry.shrink?.(run.pattern, left);
      if (!pattern) break;
      const count = Math.min(stockLeft, mostRepeats(pattern, left));
      pattern.items.forEach((item, k) => (left[item] -= count * pattern.copies[k]));
      stockLeft -= count;
      exact.push({ pattern, count });
    }
  }
  return exact;
}

export interface CoverOptions<Layout> extends Pick<SolveOptions, 'clock' | 'tuning'> {
  /** Called with each better plan, which meets the demand exactly. */
  readonly onPlan: (runs: Run<Layout>[]) => void;
  /** Returns the patterns' cutting order in a solution. The default is the order given. */
  readonly orderIn?: (values: readonly number[]) => number[];
}

/** Gilmore and Gomory's model over given patterns: cut at least the demand. More rows can be added to `program`. */
export class Cover<Layout> {
  readonly program = new IntegerProgram();
  /** Per pattern, the variable that says how often it is cut, and the most that can be of use. */
  readonly counts: readonly number[];
  readonly mostCounts: readonly number[];
  readonly #search: Search<Layout>;
  readonly #patterns: readonly Pattern<Layout>[];
  /** Costs are counted in steps of the objective, so that HiGHS sees that they are whole. */
  readonly #unit: number;

  constructor(search: Search<Layout>, patterns: readonly Pattern<Layout>[]) {
    const { problem, step } = search;
    const { demand, objective } = problem;
    const dearest = Math.max(...objective.perSource, ...(objective.values ?? [])) || 1;
    this.#search = search;
    this.#patterns = patterns;
    this.#unit = step > 1e-6 * dearest ? step : 1e-3 * dearest;
    this.mostCounts = patterns.map(({ items, copies }) =>
      Math.max(...items.map((item, k) => Math.ceil(demand[item] / copies[k]))),
    );
    this.counts = patterns.map((pattern, at) =>
      this.program.variable(this.mostCounts[at], costOf(problem, pattern) / this.#unit),
    );
    const cut = demand.map((wanted, item): Term[] =>
      objective.values ? [[this.program.variable(wanted, objective.values[item] / this.#unit), 1]] : [],
    );
    patterns.forEach(({ items, copies }, at) =>
      items.forEach((item, k) => cut[item].push([this.counts[at], copies[k]])),
    );
    demand.forEach((wanted, item) => wanted > 0 && this.program.between(cut[item], wanted, Infinity));
    for (const tally of talliesOf(problem)) {
      const used = patterns.map((pattern, at): Term => [this.counts[at], measureOf(tally, pattern)]);
      if (tally.most < Infinity) this.program.atMost(used, tally.most);
    }
  }

  /**
   * Looks for plans that beat the search's best. Returns a lower bound for the model's plans, which is at most the
   * incumbent.
   */
  solve({ onPlan, orderIn, ...options }: CoverOptions<Layout>): number {
    const { problem, incumbent, step } = this.#search;
    const { constant } = problem.objective;
    const cutoff = (incumbent - step / 2 - constant) / this.#unit;
    const onSolution = (values: readonly number[]): void => {
      const order = orderIn?.(values) ?? [...this.#patterns.keys()];
      const runs = order.map((at) => ({ pattern: this.#patterns[at], count: values[this.counts[at]] }));
      onPlan(withoutSurplus(this.#search, runs));
    };
    const bound = this.program.solve({ ...options, cutoff, onSolution });
    return bound >= cutoff ? incumbent : constant + this.#unit * bound;
  }
}
