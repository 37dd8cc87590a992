import type { Pricer, PricingRequest, PricingResult } from '../../engine/pricing.ts';
import { priceSharing, Sharing } from './sharing.ts';
import type { Stacks } from './stacks.ts';

export interface GreedyStyle {
  /** Every stack, in the order in which to consider opening them. */
  readonly opening: readonly number[];
  /** A pattern may open any of the next stacks, as many of them as hold this many items. */
  readonly lookahead: number;
  /** How much more the parts of an open stack are worth, so that it gets finished. */
  readonly urgency: number;
  readonly patience: number;
}

/**
 * Makes `sequentialPlan` keep the stack limit, so that its runs come in cutting order. Each request's `limit` must be
 * what is left of `demand`: that tells which stacks are open. It claims no ceilings.
 */
export function greedyPricer<Layout>(
  inner: Pricer<Layout>,
  stacks: Stacks,
  demand: readonly number[],
  { opening, lookahead, urgency, patience }: GreedyStyle,
): Pricer<Layout> {
  const rule = new Sharing(stacks);
  /** Stacks that were closed incomplete, because no stock that is left holds their parts. */
  const givenUp = new Set<number>();

  function price(request: PricingRequest): PricingResult<Layout> {
    const { limit, quotes } = request;
    const ceilings = quotes.map(() => Infinity);
    const isStarted = (stack: number): boolean =>
      stacks.items[stack].some((item) => limit[item] < demand[item]);
    if (request.effort === 'quick' && !opening.some(isStarted)) givenUp.clear();
    for (;;) {
      const unfinished = opening.filter(
        (stack) => !givenUp.has(stack) && stacks.items[stack].some((item) => limit[item] > 0),
      );
      if (unfinished.length === 0) return { patterns: [], ceilings };
      const placed = unfinished.filter(isStarted);
      const offered = [...placed];
      let items = 0;
      for (const stack of placed.length < stacks.most ? unfinished : []) {
        if (placed.includes(stack)) continue;
        offered.push(stack);
        items += stacks.items[stack].length;
        if (items >= lookahead && offered.length >= stacks.most) break;
      }
      const profit = request.profit.slice();
      for (const stack of placed) for (const item of stacks.items[stack]) profit[item] *= 1 + urgency;
      const part = { ...request, profit, limit: stacks.only(offered, limit) };
      const { patterns } = priceSharing(inner, rule, part, { placed, patience });
      // Later patterns gain more, and the caller would choose without the urgency.
      const best = new Map(patterns.map((pattern) => [pattern.source, pattern]));
      if (best.size > 0 || request.effort === 'quick') return { patterns: [...best.values()], ceilings };
      for (const stack of offered) givenUp.add(stack);
    }
  }
  return { price };
}
