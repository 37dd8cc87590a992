import { patternKey, type Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer, PricingRequest, PricingResult } from '../../engine/problem/pricing.ts';
import type { Stacks } from './stacks.ts';

/** Sets overlap, so an enumeration finds patterns repeatedly. This limits the repeated work. */
const MOST_REPEATS = 4;

/** Prices the patterns that stay within one of `sets` of stacks, with a small request for each. */
export function setsPricer<Layout>(
  inner: Pricer<Layout>,
  stacks: Stacks,
  sets: readonly (readonly number[])[],
): Pricer<Layout> {
  function* requestsFor(request: PricingRequest): Generator<PricingRequest> {
    const live = sets.map((set) => set.filter((stack) => stacks.hasAny(stack, request.limit)));
    const isWithin = (at: number, other: number): boolean =>
      other >= 0 && other < live.length && live[at].every((stack) => live[other].includes(stack));
    for (const [at, set] of live.entries()) {
      // As stacks are completed, a set often becomes a subset of its neighbour.
      if (isWithin(at, at - 1) || (isWithin(at, at + 1) && live[at + 1].length > set.length)) continue;
      if (set.length > 0) yield { ...request, limit: stacks.only(set, request.limit) };
    }
  }

  function price(request: PricingRequest): PricingResult<Layout> {
    const upperBounds = request.targets.map(({ floor }) => floor);
    const patterns: Pattern<Layout>[] = [];
    for (const part of requestsFor({ ...request, wanted: Math.ceil(request.wanted / sets.length) })) {
      const result = inner.price(part);
      patterns.push(...result.patterns);
      result.upperBounds.forEach(
        (upperBound, at) => (upperBounds[at] = Math.max(upperBounds[at], upperBound)),
      );
    }
    return { patterns, upperBounds };
  }

  function enumerate(request: PricingRequest): Pattern<Layout>[] | undefined {
    const found = new Map<string, Pattern<Layout>>();
    let listed = 0;
    for (const part of requestsFor(request)) {
      const patterns = inner.enumerate?.(part);
      listed += patterns?.length ?? 0;
      for (const pattern of patterns ?? []) found.set(patternKey(pattern), pattern);
      if (!patterns || found.size > request.wanted || listed > MOST_REPEATS * request.wanted)
        return undefined;
    }
    return [...found.values()];
  }

  return { price, enumerate, shrink: inner.shrink?.bind(inner) };
}
