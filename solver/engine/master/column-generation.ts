import type { Clock } from '../search/clock.ts';
import type { Master, MasterSolution, Prices } from './master.ts';
import type { Pricer } from '../problem/pricing.ts';
import { priceAt, type Priced } from './pricing-targets.ts';

export interface Relaxation<Layout> extends MasterSolution<Layout> {
  /** A lower bound for all plans within the master's rows that the pricer covers. It excludes set-up costs. */
  readonly bound: number;
  /** Pricing found nothing better. With an exact pricer, `value` is then the relaxation's optimum. */
  readonly converged: boolean;
  readonly rounds: number;
}

export interface Generation<Layout> {
  readonly clock: Clock;
  /** Whether to stop short of the optimum, given the master's solution and the bound so far. */
  readonly enough?: (solution: MasterSolution<Layout>, bound: number, rounds: number) => boolean;
  /** Skips thorough pricing, which a dive does not need. */
  readonly quickOnly?: boolean;
  /** Columns asked for in a round; by default that grows with the rows. */
  readonly wanted?: number;
  /** An estimate of the optimal dual prices, to stabilise the first rounds. */
  readonly centre?: Prices;
}

/** The share of the best prices so far in the prices that are tried next (Wentges, 1997). */
const SMOOTHING = 0.7;

function blend(centre: Prices, current: Prices): Prices {
  const mix = (a: Float64Array, b: Float64Array): Float64Array =>
    a.map((price, at) => SMOOTHING * price + (1 - SMOOTHING) * b[at]);
  return { items: mix(centre.items, current.items), tallies: mix(centre.tallies, current.tallies) };
}

/** Gilmore and Gomory's column generation, from the columns that the master has. Undefined if no solve ended in time. */
export function generateColumns<Layout>(
  master: Master<Layout>,
  pricer: Pricer<Layout>,
  { clock, enough, quickOnly, wanted = 8 + (master.rowCount >> 2), centre }: Generation<Layout>,
): Relaxation<Layout> | undefined {
  let bound = -Infinity;
  let latest: MasterSolution<Layout> | undefined;
  const price = (prices: Prices, effort: 'quick' | 'thorough'): Priced<Layout> => {
    const priced = priceAt(master, pricer, prices, { wanted, effort });
    if (priced.bound > bound) [bound, centre] = [priced.bound, centre && prices];
    return priced;
  };
  if (centre) master.add(price(centre, 'quick').patterns);

  for (let rounds = 0; ; rounds++) {
    const solution = master.solve(clock);
    if (!solution) return latest && { ...latest, bound, converged: false, rounds };
    latest = solution;
    const result = (converged: boolean): Relaxation<Layout> => ({ ...solution, bound, converged, rounds });
    const isClosed = (): boolean => solution.value - bound <= 1e-8 * master.scale;
    if (isClosed()) return result(true);
    if (clock.expired || enough?.(solution, bound, rounds)) return result(false);
    master.prune(solution.prices);

    const improves = ({ patterns }: Priced<Layout>): boolean =>
      master.add(
        patterns.filter((pattern) => master.reducedCost(pattern, solution.prices) < -1e-9 * master.scale),
      ) > 0;
    if (centre && solution.feasible && improves(price(blend(centre, solution.prices), 'quick'))) continue;
    if (improves(price(solution.prices, 'quick'))) continue;
    const isNearBound = solution.value - bound <= 1e-6 * master.scale;
    if (quickOnly || isNearBound || !improves(price(solution.prices, 'thorough'))) return result(true);
  }
}
