// A chain that runs from one period to another is a pattern of the parts in between, which pays for its place on the rack.
import type { Clock } from '../../engine/search/clock.ts';
import { totalOver, type Pattern } from '../../engine/problem/pattern.ts';
import type { PricingRequest, PricingTarget } from '../../engine/problem/pricing.ts';
import { sum } from '../../model/size.ts';
import { dueOf } from '../timeline.ts';
import { chainOf, type Chain } from './chain.ts';
import type { ChainModel } from './model.ts';

/** The periods of a chain's first and last cut, as indexes. */
interface PeriodRange {
  readonly first: number;
  readonly last: number;
  /** Whether it is also cut in a period between them. */
  readonly stops?: boolean;
}

export class ChainPricer {
  readonly #model: ChainModel;
  /** Per row of the model. */
  readonly #duals: Float64Array;
  readonly #limits: readonly number[];
  /** Per period, the total cost of a place on the rack in all earlier periods. */
  readonly #rentBefore: number[] = [0];
  readonly #profit: Float64Array;

  /** `limits` holds the remaining part of the model's limits. */
  constructor(model: ChainModel, duals: Float64Array, limits: readonly number[]) {
    this.#model = model;
    this.#duals = duals;
    this.#limits = limits;
    model.periods.forEach((_, at) =>
      this.#rentBefore.push(this.#rentBefore[at] - duals[model.firstRackRow + at]),
    );
    this.#profit = new Float64Array(model.versions.map(({ part, cost }) => duals[part] - cost));
  }

  reducedCost({ cost, rows, entries }: Chain): number {
    return rows.reduce((reduced, row, k) => reduced - this.#duals[row] * entries[k], cost);
  }

  #rent(from: number, to = this.#model.periods.length): number {
    return this.#rentBefore[to] - this.#rentBefore[from];
  }

  /** The cost of a chain on this stock, without its parts and last leftover; Infinity if no chain is possible. */
  #floor(index: number, { first, last, stops }: PeriodRange): number {
    const { stock, periods, spares, prices, firstStockRow, newRow, perLeftover, perCut, perCarry } =
      this.#model;
    const piece = stock[index];
    if (this.#limits[firstStockRow + index] < 1 || dueOf(piece) > periods[first]) return Infinity;
    const isSpare = spares.has(piece.id);
    const rent = isSpare ? this.#rent(0, last) : piece.leftover ? -this.#rent(last) : this.#rent(first, last);
    const made = Number(last > first) + Number(isSpare);
    return (
      prices[index] -
      this.#duals[firstStockRow + index] +
      rent +
      made * (perLeftover - this.#duals[newRow]) +
      (made + Number(stops ?? 0)) * perCarry +
      (last > first ? 2 : 1) * perCut
    );
  }

  /** Each part is cut as late as the chain allows. Undefined if its first or last period has nothing to cut. */
  #request(
    { first, last, stops }: PeriodRange,
    targets: PricingTarget[],
    wanted: number,
  ): PricingRequest | undefined {
    const { versions, surchargeFactor } = this.#model;
    const limit = new Int32Array(versions.length);
    let [opens, closes] = [false, false];
    const isCutIn = (at: number): boolean =>
      stops ? at >= first && at <= last : at === first || at === last;
    const latest = new Map<number, number>();
    for (const { part, at } of versions) if (isCutIn(at)) latest.set(part, at);
    versions.forEach(({ part, at }, version) => {
      if (latest.get(part) !== at || this.#limits[part] === 0) return;
      limit[version] = this.#limits[part];
      opens ||= at === first;
      closes ||= at === last;
    });
    const isOpen = opens && closes && targets.length > 0;
    return isOpen
      ? { profit: this.#profit, limit, surchargeFactor, targets, wanted, effort: 'quick' }
      : undefined;
  }

  /** Every chain between two periods is one of these. Where carrying is free, a stop on the way makes no difference. */
  #ranges(first: number, last: number): PeriodRange[] {
    if (last - first < 2) return [{ first, last }];
    return [...(this.#model.perCarry > 0 ? [{ first, last }] : []), { first, last, stops: true }];
  }

  #isFull({ first, last }: PeriodRange): boolean {
    const { firstRackRow, firstStockRow, stock, newRow, job } = this.#model;
    if (last === first) return false;
    if (!job.leftovers || this.#limits[newRow] < 1) return true;
    const couldBeFreed = stock.some(
      ({ leftover }, index) => leftover && this.#limits[firstStockRow + index] > 0,
    );
    return (
      !couldBeFreed && this.#limits.slice(firstRackRow + first, firstRackRow + last).some((room) => room < 1)
    );
  }

  /** Asks for the chains from one period to another whose reduced cost is below zero by more than `margin`. */
  #requestBetween(range: PeriodRange, wanted: number, margin: number): PricingRequest | undefined {
    const { stock, worthPerSize, newRow, perLeftover } = this.#model;
    if (this.#isFull(range)) return undefined;
    const leftover = {
      perPiece: this.#duals[newRow] - perLeftover - this.#rent(range.last),
      perSize: worthPerSize,
    };
    const targets = stock.flatMap((_, source): PricingTarget[] => {
      const floor = this.#floor(source, range) + margin;
      if (floor === Infinity) return [];
      return worthPerSize > 0
        ? [
            { source, floor },
            { source, floor, leftover },
          ]
        : [{ source, floor }];
    });
    return this.#request(range, targets, wanted);
  }

  #between(first: number, last: number, wanted: number): (Chain | undefined)[] {
    const model = this.#model;
    const patterns = this.#ranges(first, last).flatMap((range) => {
      const request = this.#requestBetween(range, wanted, 1e-7 * model.scale);
      return request ? model.geometry.price(request).patterns : [];
    });
    return patterns.map((pattern) =>
      chainOf(model, pattern.source, model.bandsOf(pattern), pattern.leftovers > 0),
    );
  }

  /** The Lagrangian bound at these prices, where `model.coversEveryChain`; set-up costs are not in it. */
  bound(clock: Clock): number {
    const { periods, stock, geometry, firstStockRow } = this.#model;
    const limits = this.#limits;
    const gains = stock.map(() => 0);
    for (let first = 0; first < periods.length; first++) {
      for (let last = first; last < periods.length; last++) {
        for (const range of this.#ranges(first, last)) {
          if (clock.expired) return -Infinity;
          const request = this.#requestBetween(range, 1, 0);
          const upperBounds = request ? geometry.price({ ...request, effort: 'thorough' }).upperBounds : [];
          request?.targets.forEach(
            ({ source, floor }, at) => (gains[source] = Math.max(gains[source], upperBounds[at] - floor)),
          );
        }
      }
    }
    const pieces = sum(limits.slice(0, firstStockRow), (wanted) => wanted);
    const earned = sum(limits.keys(), (row) => this.#duals[row] && this.#duals[row] * limits[row]);
    return (
      earned - sum(gains.keys(), (source) => gains[source] * Math.min(pieces, limits[firstStockRow + source]))
    );
  }

  /** Chains of two cuts around a leftover of a chosen size: each period's best first cut with the best second cut. */
  #aroundReserves(): (Chain | undefined)[] {
    const model = this.#model;
    const { periods, reserves, geometry, surchargeFactor } = model;
    const sources = reserves.flatMap(({ tail, heads }) => [tail, ...heads.values()]);
    const best = periods.map((_, at) => {
      const request = this.#request(
        { first: at, last: at },
        sources.map((source) => ({ source, floor: 0 })),
        1,
      );
      return new Map(
        (request ? geometry.price(request).patterns : []).map((pattern) => [pattern.source, pattern]),
      );
    });
    const gainOf = (pattern: Pattern | undefined): number =>
      pattern ? totalOver(pattern, this.#profit) - surchargeFactor * pattern.surcharge : -Infinity;
    const chains: (Chain | undefined)[] = [];
    for (const { tail, heads } of reserves) {
      for (const [index, source] of heads) {
        for (let first = 0; first < periods.length; first++) {
          for (let last = first + 1; last < periods.length; last++) {
            const [head, second] = [best[first].get(source), best[last].get(tail)];
            if (gainOf(head) + gainOf(second) <= this.#floor(index, { first, last }) + 1e-7 * model.scale)
              continue;
            chains.push(chainOf(model, index, [...model.bandsOf(head!), ...model.bandsOf(second!)], false));
          }
        }
      }
    }
    return chains;
  }

  /** Chains with a reduced cost below zero: the short ones, and longer ones for as long as there are far fewer than `enough`. */
  price(enough: number, clock: Clock): Chain[] {
    const { periods, scale, limits, firstRackRow, newRow, perCarry } = this.#model;
    const found: Chain[] = [];
    const keep = (chains: (Chain | undefined)[]): void => {
      for (const chain of chains) if (chain && this.reducedCost(chain) < -1e-7 * scale) found.push(chain);
    };
    const wanted = 3 + Math.ceil(enough / periods.length / 2);
    // Where the rack has no limit and carrying is free, the longest chains cover all that the shorter ones could.
    const isFree = limits[firstRackRow] === Infinity && limits[newRow] === Infinity && perCarry === 0;
    if (isFree && periods.length > 3) keep(this.#between(0, periods.length - 1, enough));
    for (let span = 0; span < periods.length && (span < 2 || found.length < enough / 4); span++) {
      for (let first = 0; first + span < periods.length && !clock.expired; first++)
        keep(this.#between(first, first + span, wanted));
      if (span === 1) keep(this.#aroundReserves());
    }
    return found;
  }
}
