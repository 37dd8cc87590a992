import type { Clock } from '../engine/search/clock.ts';
import { createProgram } from '../lp/index.ts';
import type { LinearProgram } from '../lp/linear-program.ts';
import type { SlitCandidates } from './slit-candidates.ts';
import type { Choices, ListedCoil } from './windows.ts';

/** A column: one of a coil's candidates, at one of its runs. */
interface Vertex {
  readonly coil: number;
  readonly candidate: number;
  readonly run: number;
}

export interface Share extends Vertex {
  readonly share: number;
}

export interface Relaxed {
  /** In units of `SlitCandidates.scale`, as is every cost here. */
  readonly bound: number;
  /** Per coil; undefined if the bound reached the cutoff. */
  readonly shares?: Share[][];
  readonly isFeasible?: boolean;
  /** The choices without the candidates that no plan under the cutoff can use. */
  readonly choices: Choices;
}

const PENALTY = 1000;
const MOST_COLUMNS = 100;

/** The linear relaxation of choosing one candidate for each coil. Columns enter from the lists of candidates as they are needed. */
export class ChoiceProgram {
  readonly #candidates: SlitCandidates;
  readonly #coils: readonly ListedCoil[];
  readonly #program: LinearProgram;
  /** The rows before those of the coils. */
  readonly #rows: [least: number, most: number][];
  readonly #slacks: number;
  /** Per coil and candidate: the last call that had it open, and its least cost at the latest prices. */
  readonly #openIn: Int32Array[];
  readonly #costs: Float64Array[];
  #columns: Vertex[] = [];
  #calls = 0;

  constructor(candidates: SlitCandidates, coils: readonly ListedCoil[]) {
    this.#candidates = candidates;
    this.#coils = coils;
    this.#openIn = coils.map((coil) => new Int32Array(coil.candidates.length));
    this.#costs = coils.map((coil) => new Float64Array(coil.candidates.length));
    this.#rows = [
      ...candidates.leasts.flatMap((least): [number, number][] => [
        [least, Infinity],
        [least, 1],
      ]),
      ...candidates.limits.map((most): [number, number] => [-Infinity, most]),
    ];
    const bounds = [...this.#rows, ...coils.map(() => [1, 1])];
    const slacks = bounds.flatMap((ends, row) =>
      ends.flatMap((end, side) =>
        Number.isFinite(end)
          ? {
              cost: row < this.#rows.length ? PENALTY : 100 * PENALTY,
              rows: [row],
              entries: [side === 0 ? 1 : -1],
            }
          : [],
      ),
    );
    this.#slacks = slacks.length;
    this.#program = createProgram(bounds.length);
    this.#program.addColumns(slacks);
    bounds.forEach(([least, most], row) => this.#program.setRowBounds(row, least, most));
  }

  /** `floors` are lower bounds on the orders' totals. Returns undefined if the clock expires. */
  relax(choices: Choices, floors: readonly number[], cutoff: number, clock: Clock): Relaxed | undefined {
    const call = ++this.#calls;
    const first = this.#rows.length;
    floors.forEach((floor, at) =>
      this.#program.setRowBounds(2 * at + 1, (this.#rows[2 * at + 1][0] = floor), 1),
    );
    choices.forEach((open, coil) => open.forEach((candidate) => (this.#openIn[coil][candidate] = call)));
    this.#columns.forEach(({ coil, candidate }, at) =>
      this.#program.setBarred(this.#slacks + at, this.#openIn[coil][candidate] !== call),
    );
    for (;;) {
      const solution = this.#program.solve(clock);
      if (!solution) return undefined;
      const { duals, values } = solution;
      let bound = 0;
      this.#rows.forEach(([least, most], row) => {
        const end = duals[row] > 0 ? least : most;
        if (Number.isFinite(end)) bound += duals[row] * end;
        else duals[row] = 0;
      });
      const cheapest = choices.map((open, coil) => this.#price(coil, open, duals));
      for (const { cost } of cheapest) bound += cost;
      if (bound >= cutoff) return { bound, choices };
      choices = choices.map((open, coil) => this.#within(coil, open, cheapest[coil].cost + cutoff - bound));
      const fresh = cheapest.filter(
        ({ coil, candidate, run, cost }) =>
          cost - duals[first + coil] < -2e-9 &&
          !this.#columns.some(
            (known) => known.candidate === candidate && known.coil === coil && known.run === run,
          ),
      );
      if (fresh.length === 0) {
        const shares = choices.map((): Share[] => []);
        this.#columns.forEach((vertex, at) => {
          if (values[this.#slacks + at] > 1e-9)
            shares[vertex.coil].push({ ...vertex, share: values[this.#slacks + at] });
        });
        const isFeasible = values.subarray(0, this.#slacks).every((amount) => amount < 1e-7);
        this.#prune(duals, values);
        return { bound, shares, isFeasible, choices };
      }
      this.#columns.push(...fresh);
      this.#program.addColumns(
        fresh.map(({ coil, candidate, run }) => {
          const { cost, rows, entries } = this.#candidates.column(
            this.#coils[coil].candidates[candidate],
            run,
            this.#density(coil) * run,
          );
          return { cost, rows: [...rows, first + coil], entries: [...entries, 1] };
        }),
      );
    }
  }

  #density(coil: number): number {
    return this.#candidates.densityPerKg(this.#coils[coil].source);
  }

  #price(coil: number, open: Int32Array, duals: Float64Array): Vertex & { cost: number } {
    const { candidates } = this.#coils[coil];
    const [costs, density] = [this.#costs[coil], this.#density(coil)];
    const best = { coil, candidate: 0, run: 0, cost: Infinity };
    for (let at = 0; at < open.length; at++) {
      const candidate = candidates[open[at]];
      let least = Infinity;
      for (const run of candidate.runs) {
        const cost = this.#candidates.netCost(candidate, run, density * run, duals);
        // The cost is convex in the run.
        if (cost >= least) break;
        least = cost;
        if (cost >= best.cost) continue;
        best.candidate = open[at];
        best.run = run;
        best.cost = cost;
      }
      costs[open[at]] = least;
    }
    return best;
  }

  #within(coil: number, open: Int32Array, most: number): Int32Array {
    const costs = this.#costs[coil];
    let count = 0;
    for (let at = 0; at < open.length; at++) if (costs[open[at]] <= most) count++;
    if (count === open.length) return open;
    const kept = new Int32Array(count);
    for (let at = 0, to = 0; at < open.length; at++) if (costs[open[at]] <= most) kept[to++] = open[at];
    return kept;
  }

  /** Each column slows every pivot. One whose reduced cost is not zero is out of the basis, and can be removed. */
  #prune(duals: Float64Array, values: Float64Array): void {
    if (this.#columns.length < MOST_COLUMNS) return;
    const isRemoved = this.#columns.map(({ coil, candidate, run }, at) => {
      const cost = this.#candidates.netCost(
        this.#coils[coil].candidates[candidate],
        run,
        this.#density(coil) * run,
        duals,
      );
      return values[this.#slacks + at] === 0 && Math.abs(cost - duals[this.#rows.length + coil]) > 1e-3;
    });
    this.#program.removeColumns(
      [...isRemoved.keys()].filter((at) => isRemoved[at]).map((at) => this.#slacks + at),
    );
    this.#columns = this.#columns.filter((_, at) => !isRemoved[at]);
  }

  dispose(): void {
    this.#program.dispose();
  }
}
