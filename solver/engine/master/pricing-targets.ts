// Turns dual prices into pricing requests, and the answers into a bound.
import { sum } from '../../model/size.ts';
import type { Master, Prices } from './master.ts';
import type { Pattern } from '../problem/pattern.ts';
import type { PricingRequest, Pricer, PricingTarget } from '../problem/pricing.ts';
import {
  mostPieces,
  mostWanted,
  partRunFactor,
  wasteCharge,
  type Measure,
  type Problem,
} from '../problem/problem.ts';
import { leftoversPay } from './tally.ts';

export type Ask = Pick<PricingRequest, 'wanted' | 'effort'>;

/**
 * Builds the requests for patterns whose reduced cost is below `allowance`, so that floor − gain = reduced cost −
 * allowance. There is one request for each waste factor, because that changes the items' profits.
 */
export function requestsAt(master: Master, prices: Prices, ask: Ask, allowance: number): PricingRequest[] {
  const { problem, tallies, rows } = master;
  const { objective, sources, itemSizes } = problem;
  const priced = [...tallies.keys()].filter((at) => prices.tallies[at] !== 0);
  const net = (term: 'perLeftover' | 'perLeftoverSize' | 'perSurcharge'): number =>
    objective[term] - sum(priced, (at) => prices.tallies[at] * tallies[at][term]);
  const [perPiece, perSize] = [-net('perLeftover'), -net('perLeftoverSize')];
  const choices = leftoversPay(problem) ? [false, true] : [false];
  const partRun = problem.job.machine?.partRun;
  const priceOfPartRun = (source: number, share: number): number => {
    const of = (terms: Measure): number => terms.perSource[source] * partRunFactor(terms, share);
    return of(objective) - sum(priced, (at) => prices.tallies[at] * of(tallies[at]));
  };

  const targetsByCharge = new Map<number, PricingTarget[]>();
  tallies.forEach(({ source }, row) => {
    if (source === undefined || rows.ranges[row].most < 1) return;
    const price =
      objective.perSource[source] - sum(priced, (at) => prices.tallies[at] * tallies[at].perSource[source]);
    for (const makesLeftover of choices) {
      const charge = wasteCharge(problem, source, makesLeftover);
      const leftover = makesLeftover ? { perPiece, perSize: perSize + charge } : undefined;
      if (!targetsByCharge.has(charge)) targetsByCharge.set(charge, []);
      const ofWaste = charge * sources[source].size;
      const floorOfPartRun =
        partRun && ((share: number) => priceOfPartRun(source, share) + share * ofWaste - allowance);
      targetsByCharge
        .get(charge)!
        .push({ source, leftover, floor: price + ofWaste - allowance, floorOfPartRun });
    }
  });
  const limit = new Int32Array(mostWanted(rows));
  const surchargeFactor = net('perSurcharge');
  return [...targetsByCharge].map(([charge, targets]) => {
    const profitPerSize = charge - objective.perPartSize;
    const profit =
      profitPerSize === 0
        ? prices.items
        : prices.items.map((price, item) => price + profitPerSize * itemSizes[item]);
    return { ...ask, profit, profitPerSize, limit, surchargeFactor, targets };
  });
}

export interface Priced<Layout> {
  readonly prices: Prices;
  readonly patterns: Pattern<Layout>[];
  /** Per source, a lower bound on the reduced cost of its patterns. */
  readonly leastReducedCosts: number[];
  /** A lower bound for all plans within the master's rows that the pricer covers. It excludes set-up costs. */
  readonly bound: number;
}

export function priceAt<Layout>(
  master: Master,
  pricer: Pricer<Layout>,
  prices: Prices,
  ask: Ask,
): Priced<Layout> {
  const allowance = -1e-12 * master.scale;
  const patterns: Pattern<Layout>[] = [];
  const leastReducedCosts = master.problem.sources.map(() => Infinity);
  for (const request of requestsAt(master, prices, ask, allowance)) {
    const result = pricer.price(request);
    patterns.push(...result.patterns);
    request.targets.forEach(({ source, floor }, at) => {
      leastReducedCosts[source] = Math.min(
        leastReducedCosts[source],
        floor + allowance - result.upperBounds[at],
      );
    });
  }
  return { prices, patterns, leastReducedCosts, bound: lagrangianBound(master, prices, leastReducedCosts) };
}

/** A lower bound on the cost of any pattern of the source. */
export function leastCost(problem: Problem, source: number): number {
  const { perSource, perLeftover, perLeftoverSize, perPartSize } = problem.objective;
  if (perLeftover < 0) return -Infinity;
  const charges = [wasteCharge(problem, source, true), wasteCharge(problem, source, false)];
  const whole =
    perSource[source] + problem.sources[source].size * Math.min(0, perLeftoverSize, perPartSize, ...charges);
  return problem.job.machine?.partRun ? Math.min(0, whole) : whole;
}

/**
 * The Lagrangian bound, which holds for any prices, so no error of the linear program can make it false. The sources'
 * own rows are not relaxed. It is taken at full prices and at prices shrunk until a source stops gaining (Farley, 1990).
 */
function lagrangianBound(master: Master, prices: Prices, leastReducedCosts: readonly number[]): number {
  const { problem, tallies } = master;
  const { demand, ranges, constant } = master.rows;
  const mostCut = mostWanted(master.rows);
  const pieces = mostPieces(problem, mostCut);
  const sources: { least: number; most: number; cost: number; reducedCost: number }[] = [];
  let earned = sum(
    demand.keys(),
    (item) => (prices.items[item] < 0 ? mostCut : demand)[item] * prices.items[item],
  );
  tallies.forEach(({ source }, at) => {
    const [price, { least, most }] = [prices.tallies[at], ranges[at]];
    if (source === undefined) {
      const end = price > 0 ? least : most;
      // A price this small on a side that has no limit is rounding error.
      if (Number.isFinite(end) || Math.abs(price) > 1e-8 * master.scale)
        earned += price === 0 ? 0 : price * end;
    } else {
      const [cost, reducedCost] = [leastCost(problem, source), leastReducedCosts[source] + price];
      sources.push({ least: Math.max(0, least), most: Math.min(most, pieces), cost, reducedCost });
    }
  });
  const { values } = problem.objective;
  const boundAt = (share: number): number => {
    const uncut =
      values && sum(demand.keys(), (i) => demand[i] * Math.min(0, values[i] - share * prices.items[i]));
    const cut = sum(sources, ({ least, most, cost, reducedCost }) => {
      const each = share === 1 ? reducedCost : share * reducedCost + (1 - share) * cost;
      const count = each < 0 ? most : least;
      return count === 0 ? 0 : count * each;
    });
    return constant + share * earned + (uncut ?? 0) + cut;
  };
  let best = boundAt(1);
  for (const { cost, reducedCost, most } of sources) {
    if (cost > 0 && most > 1 && reducedCost < 0 && reducedCost > -Infinity) {
      best = Math.max(best, boundAt(cost / (cost - reducedCost)));
    }
  }
  return Number.isNaN(best) ? -Infinity : best;
}
