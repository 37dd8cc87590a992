// Searches for an integer solution: a dive from the relaxation, and then dives on parts of the best plan.
import type { Clock } from '../../engine/search/clock.ts';
import { roundUpToStep } from '../../engine/bounds/lattice.ts';
import type { Random } from '../../engine/search/random.ts';
import { sum } from '../../model/size.ts';
import type { Chain, ChainRun } from './chain.ts';
import { ChainMaster, shortageCost, type ChainRelaxation } from './master.ts';
import type { ChainModel } from './model.ts';

const WHOLE = 1e-6;
/** About how many parts one later dive plans again. */
const FREED_PARTS = { least: 25, most: 70 };

export class ChainSearch {
  best: readonly ChainRun[] | undefined;
  readonly #model: ChainModel;
  readonly #clock: Clock;
  readonly #random: Random;
  #bestCost = Infinity;
  #root: ChainRelaxation | undefined;
  #pool: readonly Chain[] = [];

  constructor(model: ChainModel, clock: Clock, random: Random) {
    this.#model = model;
    this.#clock = clock;
    this.#random = random;
  }

  /** Whether the relaxation has converged and the best plan has reached its value. */
  get isExhausted(): boolean {
    return this.#root?.converged === true && !this.#isPromising(this.#root.value);
  }

  #roundUp(value: number): number {
    const { step, scale } = this.#model;
    return roundUpToStep(value - 1e-6 * scale, 0, step);
  }

  #isPromising(value: number): boolean {
    return this.#roundUp(value) < this.#bestCost - 1e-5 * this.#model.scale;
  }

  #limitsAfter(runs: readonly ChainRun[], before = this.#model.limits): number[] {
    const limits = [...before];
    for (const { chain, count } of runs)
      chain.rows.forEach((row, k) => (limits[row] -= count * chain.entries[k]));
    return limits;
  }

  /** Solves the relaxation and dives from it, to beat the `known` plan if there is one. */
  start(known: readonly ChainRun[] = []): void {
    if (known.length > 0) this.#offer(known, this.#limitsAfter(known));
    const master = new ChainMaster(
      this.#model,
      this.#model.limits,
      known.map(({ chain }) => chain),
    );
    this.#root = master.relax(this.#clock, this.#clock.slice(0.35), () => false);
    this.#pool = master.chains;
    this.#dive(master, [], this.#clock.slice(0.7), 0);
  }

  /** A lower bound for complete plans, without set-up costs; -Infinity if the chains give no valid bound. */
  bound(): number {
    const model = this.#model;
    if (!this.#root?.converged || !model.coversEveryChain) return -Infinity;
    return roundUpToStep(this.#root.pricer.bound(this.#clock.slice(0.3)), 0, model.step);
  }

  /** Takes out the chains of a few neighbouring periods, and the most expensive other chains, and plans their parts again. */
  replan(): void {
    if (!this.#root) return;
    const [model, random, { pricer }] = [this.#model, this.#random, this.#root];
    const centre = random.next() * (model.periods.length - 1);
    const remoteness = ({ chain }: ChainRun): number =>
      Math.abs(chain.cuts[0].at + chain.cuts.at(-1)!.at - 2 * centre) / 2 +
      2 * random.next() -
      (30 * random.next() * pricer.reducedCost(chain)) / model.scale;
    const ordered = this.best!.map((run) => ({ run, far: remoteness(run) })).sort((a, b) => a.far - b.far);
    const wanted = random.between(FREED_PARTS.least, FREED_PARTS.most);
    const freedParts = new Set<number>();
    const freed: Chain[] = [];
    const fixed = ordered.flatMap(({ run }) => {
      if (freedParts.size >= wanted) return [run];
      for (const row of run.chain.rows) if (row < model.firstStockRow) freedParts.add(row);
      freed.push(run.chain);
      const count = random.next() < 0.5 ? 0 : Math.max(0, run.count - random.between(1, 3));
      return count > 0 ? [{ ...run, count }] : [];
    });
    this.#dive(
      new ChainMaster(model, this.#limitsAfter(fixed), [...freed, ...this.#pool]),
      fixed,
      this.#clock.slice(0.5),
      0.5,
    );
  }

  /** Fixes chains until no part is left. Pricing stops with `pace`, and the steps grow so as to end by then. */
  #dive(first: ChainMaster, start: readonly ChainRun[], pace: Clock, noise: number): void {
    const model = this.#model;
    const fixed = [...start];
    let [master, limits] = [first, this.#limitsAfter(start)];
    let [target, depth] = [-Infinity, 0];
    try {
      for (let open = master.openParts; open > 0; depth++) {
        const started = pace.now();
        const spent = sum(fixed, ({ chain, count }) => count * chain.cost);
        const isEnough = (value: number, rounds: number): boolean =>
          this.#isPromising(spent + value) &&
          (this.#roundUp(spent + value) <= target || (depth > 0 && rounds >= 6));
        const relaxation = master.relax(this.#clock, pace, isEnough);
        if (!relaxation) return;
        // A plan that is only as good may still lead to a better one, but is not worth a long dive.
        const isTied = this.#roundUp(spent + relaxation.value) <= this.#bestCost + 1e-5 * model.scale;
        if (!this.#isPromising(spent + relaxation.value) && !(isTied && depth > 0)) return;
        target = this.#roundUp(spent + relaxation.value);
        const stepsLeft = pace.secondsLeft / (pace.now() - started);
        const together =
          depth === 0 ? 1 : Math.min(relaxation.runs.length / 4, relaxation.runs.length / 2 / stepsLeft);
        const step = this.#choose(relaxation.runs, limits, together, noise);
        if (step.length === 0) break;
        fixed.push(...step);
        limits = this.#limitsAfter(step, limits);
        open = limits.slice(0, model.firstStockRow).filter((wanted) => wanted > 0).length;
        if (open > 0.6 * master.openParts || open < 15) master.restrict(limits);
        else {
          master.dispose();
          master = new ChainMaster(model, limits, master.chains);
        }
      }
      this.#offer(fixed, limits);
    } finally {
      master.dispose();
    }
  }

  /** Chooses the chains to fix: those with a count of 1 or more, and then those with the largest fractions. */
  #choose(runs: readonly ChainRun[], before: readonly number[], together: number, noise: number): ChainRun[] {
    const limits = [...before];
    const ranked = runs.map((run) => ({
      ...run,
      merit: run.count >= 1 - WHOLE ? 1 + run.count : run.count * (1 - noise * this.#random.next()),
    }));
    const chosen: ChainRun[] = [];
    for (const { chain, count: wanted, merit } of ranked.sort((a, b) => b.merit - a.merit)) {
      const isFull = chosen.length >= Math.max(1, together);
      if (isFull && merit < 1) break;
      let count = Math.max(1, Math.floor(wanted + WHOLE));
      chain.rows.forEach((row, k) => {
        if (chain.entries[k] > 0) count = Math.min(count, Math.floor(limits[row] / chain.entries[k]));
      });
      if (count < 1) continue;
      chain.rows.forEach((row, k) => (limits[row] -= count * chain.entries[k]));
      chosen.push({ chain, count });
    }
    return chosen;
  }

  #offer(runs: readonly ChainRun[], limits: readonly number[]): void {
    const model = this.#model;
    if (limits.some((left) => left < 0)) return;
    const cost =
      sum(runs, ({ chain, count }) => count * chain.cost) +
      sum(model.job.parts.keys(), (part) => limits[part] && limits[part] * shortageCost(model, part));
    if (cost > this.#bestCost + 1e-9 * model.scale) return;
    const alike = Map.groupBy(runs, ({ chain }) => chain.key);
    this.best = [...alike.values()].map((group) => ({
      chain: group[0].chain,
      count: sum(group, ({ count }) => count),
    }));
    this.#bestCost = cost;
  }

  get cost(): number {
    return this.#bestCost;
  }
}
