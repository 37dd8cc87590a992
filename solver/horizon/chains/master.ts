import type { Clock } from '../../engine/search/clock.ts';
import { ColumnPool } from '../../engine/master/column-pool.ts';
import { createProgram } from '../../lp/index.ts';
import type { LinearProgram } from '../../lp/linear-program.ts';
import { sizeOf } from '../../model/rules.ts';
import type { Chain, ChainRun } from './chain.ts';
import type { ChainModel } from './model.ts';
import { ChainPricer } from './pricing.ts';

export interface ChainRelaxation {
  readonly value: number;
  readonly runs: readonly ChainRun[];
  readonly pricer: ChainPricer;
  /** Pricing found nothing better. It is a heuristic, so `value` is an estimate, not a bound. */
  readonly converged: boolean;
}

/** The penalty for an uncut piece. It is so high that cutting the largest total size comes before the objective. */
export function shortageCost({ job, stock, scale }: ChainModel, part: number): number {
  if (job.objective?.type === 'value') return 0;
  const longest = stock.reduce((most, piece) => Math.max(most, sizeOf(job.kind, piece)), 0);
  const perLongest = 1000 * (scale + (job.machine?.setupCost ?? 0));
  return (perLongest * sizeOf(job.kind, job.parts[part])) / (longest || 1);
}

const isWithinDemand = (
  { firstStockRow }: ChainModel,
  { rows, entries }: Chain,
  limits: readonly number[],
): boolean => rows.every((row, k) => row >= firstStockRow || entries[k] <= limits[row]);

/** The linear relaxation over the chains found so far, for what remains of the model's limits. Dispose of it. */
export class ChainMaster {
  /** The number of parts that have a row. */
  readonly openParts: number;
  readonly #model: ChainModel;
  readonly #program: LinearProgram;
  /** The model's rows that are in the program. */
  readonly #rows: number[];
  readonly #pool: ColumnPool<Chain>;
  #limits: readonly number[];

  constructor(model: ChainModel, limits: readonly number[], chains: readonly Chain[]) {
    this.#model = model;
    this.#limits = limits;
    const isPart = (row: number): boolean => row < model.firstStockRow;
    this.#rows = [...limits.keys()].filter((row) => (isPart(row) ? limits[row] > 0 : limits[row] < Infinity));
    const rowOf = new Map(this.#rows.map((row, at) => [row, at]));
    this.#program = createProgram(this.#rows.length);
    const parts = this.#rows.filter(isPart);
    this.openParts = parts.length;
    // A surplus piece is waste, and is charged at the highest waste factor.
    const { type, makeWeight = 1, useWeight = 1 } = model.job.objective ?? {};
    const factor = type === 'waste' ? Math.max(1, makeWeight, useWeight) : 1;
    const surplusCosts = new Map(model.versions.map(({ part, cost }) => [part, factor * Math.max(0, -cost)]));
    this.#program.addColumns(
      parts.flatMap((part, at) => [
        { cost: shortageCost(model, part) / model.scale, rows: [at], entries: [1] },
        { cost: surplusCosts.get(part)! / model.scale, rows: [at], entries: [-1] },
      ]),
    );
    this.#pool = new ColumnPool<Chain>(this.#program, 2 * parts.length, {
      keyOf: ({ key }) => key,
      columnOf: ({ cost, rows, entries }) => ({
        cost: cost / model.scale,
        rows: rows.map((row) => rowOf.get(row)!),
        entries,
      }),
    });
    this.restrict(limits);
    this.#add(chains);
  }

  get chains(): readonly Chain[] {
    return this.#pool.entries;
  }

  #add(chains: readonly Chain[]): number {
    return this.#pool.add(chains, (chain) => isWithinDemand(this.#model, chain, this.#limits));
  }

  /** `limits` must not ask for a part that has no row in this master. */
  restrict(limits: readonly number[]): void {
    this.#limits = limits;
    this.#rows.forEach((row, at) =>
      this.#program.setRowBounds(at, at < this.openParts ? limits[row] : -Infinity, limits[row]),
    );
    this.#pool.allowOnly((chain) => isWithinDemand(this.#model, chain, limits));
  }

  /** Column generation until nothing is found, `isEnough` says so, or `pricingClock` expires. Undefined if `clock` does. */
  relax(
    clock: Clock,
    pricingClock: Clock,
    isEnough: (value: number, rounds: number) => boolean,
  ): ChainRelaxation | undefined {
    const { scale, limits, job } = this.#model;
    const isOptional = job.objective?.type === 'value';
    for (let rounds = 0; ; rounds++) {
      const solution = this.#program.solve(clock);
      if (!solution) return undefined;
      const duals = new Float64Array(limits.length);
      this.#rows.forEach((row, at) => {
        // A price above zero on a row that is only an upper limit is rounding error, and would spoil the bound.
        duals[row] = scale * Math.min(solution.duals[at], at < this.openParts && !isOptional ? Infinity : 0);
      });
      const pricer = new ChainPricer(this.#model, duals, this.#limits);
      const runs = this.#pool.usedIn(solution.values).map(({ entry, count }) => ({ chain: entry, count }));
      const value = solution.objective * scale;
      const isShort = solution.values
        .subarray(0, 2 * this.openParts)
        .some((amount, at) => at % 2 === 0 && amount > 1e-6);
      const mustGoOn = isShort && rounds < 50 && !isOptional;
      if (!mustGoOn && (pricingClock.expired || isEnough(value, rounds)))
        return { value, runs, pricer, converged: false };
      this.#pool.prune(200 + 5 * this.#rows.length, (chain) => pricer.reducedCost(chain) / scale);
      if (this.#add(pricer.price(10 + (this.openParts >> 1), clock)) === 0)
        return { value, runs, pricer, converged: !clock.expired };
    }
  }

  dispose(): void {
    this.#program.dispose();
  }
}
