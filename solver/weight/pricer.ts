import { CoilPricer } from '../coil/pricer.ts';
import { Coils, type CoilLayout } from '../coil/coils.ts';
import type { Pricer, PricingRequest, PricingResult, PricingTarget } from '../engine/problem/pricing.ts';
import { mostWanted, type Problem } from '../engine/problem/problem.ts';
import type { Slitting, WeighedLayout, WeighedPattern } from './slitting.ts';

/** The part runs of a coil are priced in this many bands. A heavier band has room for fewer strips of each order. */
const BANDS = 3;

/** A run to price, and the lightest run of its band, which says how many strips of an order there may be. */
interface Trial {
  readonly run?: number;
  readonly lightest?: number;
}

/** The share of a set-up that each cut of a source pays in a relaxation: no pattern repeats more often than there are coils. */
export const setupShare = ({ objective, supply }: Problem, source: number): number =>
  objective.setup / Math.max(1, supply[source]);

/**
 * Prices the relaxation of a problem by weight, with a request in widths for each coil and run. Gain is linear in the
 * run, so the ends of a band stand for all between them. Its patterns carry their `setupShare`, and serve bounds only.
 */
export class WeighedPricer implements Pricer<WeighedLayout> {
  readonly #slitting: Slitting;
  readonly #problem: Problem;
  readonly #most: readonly number[];
  readonly #exact: CoilPricer;
  /** A knife limit makes the tables many times larger, and seldom binds. */
  readonly #knifeless: CoilPricer;

  constructor(slitting: Slitting, problem: Problem) {
    const { byWidth, coils } = slitting;
    const job = { ...byWidth.job, machine: { ...byWidth.job.machine, maxPieces: undefined } };
    this.#slitting = slitting;
    this.#problem = problem;
    this.#most = mostWanted(problem);
    this.#exact = new CoilPricer(coils);
    this.#knifeless = new CoilPricer(new Coils({ ...byWidth, job }));
  }

  price(request: PricingRequest): PricingResult<WeighedLayout> {
    const slitting = this.#slitting;
    const { itemSizes } = this.#problem;
    const { profitPerSize = 0, surchargeFactor } = request;
    const upperBounds = request.targets.map(({ floor }) => floor);
    const patterns: WeighedPattern[] = [];
    for (const [source, places] of Map.groupBy(request.targets.keys(), (at) => request.targets[at].source)) {
      const setup = setupShare(this.#problem, source);
      for (const { run, lightest } of this.#trials(source)) {
        const density = slitting.density(source, run);
        const profit = request.profit.map(
          (each, item) =>
            (each - profitPerSize * itemSizes[item]) * slitting.amount(item, density) +
            profitPerSize * density * slitting.widths[item],
        );
        const fixed = surchargeFactor * (setup + (run ? slitting.partRunCost : 0));
        const targets = places.map((at): PricingTarget => {
          const { leftover, floor, floorOfPartRun } = request.targets[at];
          return {
            source,
            leftover: leftover && { ...leftover, perSize: leftover.perSize * density },
            floor: fixed + (run ? floorOfPartRun!(run / this.#problem.sources[source].size) : floor),
          };
        });
        const limit = slitting.limits(source, lightest, this.#most);
        const result = this.#priceWidths({ ...request, profit, limit, targets, wanted: 1 });
        places.forEach((at, k) => {
          upperBounds[at] = Math.max(
            upperBounds[at],
            request.targets[at].floor + result.upperBounds[k] - targets[k].floor,
          );
        });
        for (const strips of result.patterns) {
          const pattern = slitting.weigh(strips, run);
          patterns.push({ ...pattern, surcharge: pattern.surcharge + setup });
        }
      }
    }
    return { patterns, upperBounds };
  }

  #trials(source: number): Trial[] {
    const range = this.#slitting.partRuns(source);
    if (!range) return [{}];
    const [least, most] = range;
    const end = (band: number): number => least + (most - least) * (band / BANDS) ** 1.6;
    const bands = Array.from({ length: BANDS }, (_, band) => [
      { run: end(band), lightest: end(band) },
      { run: end(band + 1), lightest: end(band) },
    ]);
    return [{}, ...bands.flat()];
  }

  #priceWidths(request: PricingRequest): PricingResult<CoilLayout> {
    const { maxPieces } = this.#slitting.coils;
    const result = this.#knifeless.price(request);
    const fits = result.patterns.every(
      ({ layout, leftovers }) => layout.bands.length + leftovers <= maxPieces,
    );
    return fits ? result : this.#exact.price(request);
  }
}
