import { totalOver, type Contents, type Pattern } from '../../engine/problem/pattern.ts';
import type { Pricer, PricingRequest, PricingResult } from '../../engine/problem/pricing.ts';
import { bitCount } from '../sequence/bits.ts';
import type { StackRule, Stacks } from './stacks.ts';

/** A pattern feeds no more stacks than may be open, and no two that are to be kept apart. */
export class Sharing implements StackRule {
  readonly stacks: Stacks;
  readonly #apart: Int32Array | undefined;

  /** `apart` holds a bit set for each stack, and so serves only a few. */
  constructor(stacks: Stacks, apart?: Int32Array) {
    this.stacks = stacks;
    this.#apart = apart;
  }

  areApart(a: number, b: number): boolean {
    return this.#apart !== undefined && (this.#apart[a] & (1 << b)) !== 0;
  }

  allows(pattern: Contents): boolean {
    const { ofItem, most } = this.stacks;
    if (!this.#apart) return this.stacks.fedBy(pattern).length <= most;
    let fed = 0;
    let barred = 0;
    for (let k = 0; k < pattern.items.length; k++) {
      fed |= 1 << ofItem[pattern.items[k]];
      barred |= this.#apart[ofItem[pattern.items[k]]];
    }
    return (fed & barred) === 0 && bitCount(fed) <= most;
  }
}

/** The most requests to the inner pricer for one request. */
const CALLS = { quick: 40, thorough: 1500 };

export interface SharingOptions {
  /** Stacks that take a place whether or not the pattern feeds them. */
  readonly placed?: readonly number[];
  /** The stacks that a pattern may feed, those placed included; all unless given. */
  readonly among?: readonly number[];
  /** After this many requests, any pattern that has been found ends the search. */
  readonly patience?: number;
}

function gainOf(
  pattern: Pattern,
  { profit, surchargeFactor, targets }: PricingRequest,
  target: number,
): number {
  const { perPiece = 0, perSize = 0 } = targets[target].leftover ?? {};
  const ofLeftovers = perPiece * pattern.leftovers + perSize * pattern.leftoverSize;
  return totalOver(pattern, profit) + ofLeftovers - surchargeFactor * pattern.surcharge;
}

const targetOf = (pattern: Pattern, { targets }: PricingRequest): number =>
  targets.findIndex(
    ({ source, leftover }) => source === pattern.source && !leftover === (pattern.leftovers === 0),
  );

/**
 * Branch and bound over stacks: while the best pattern breaks the rule, one of its stacks is either given a place or
 * ruled out. An unsearched branch keeps its parent's upper bound, so the bounds stay valid.
 */
export function priceSharing<Layout>(
  inner: Pricer<Layout>,
  rule: Sharing,
  request: PricingRequest,
  { placed: given = [], among = [...rule.stacks.items.keys()], patience = 12 }: SharingOptions = {},
): PricingResult<Layout> {
  const { stacks } = rule;
  const floors = request.targets.map(({ floor }) => floor);
  const upperBounds = [...floors];
  const patterns: Pattern<Layout>[] = [];
  let calls = 0;
  const giveUp = (bounds: readonly number[]): void =>
    bounds.forEach((bound, at) => (upperBounds[at] = Math.max(upperBounds[at], bound)));
  const isAllowed = (pattern: Pattern): boolean =>
    rule.allows(pattern) &&
    (given.length === 0 || new Set([...given, ...stacks.fedBy(pattern)]).size <= stacks.most);

  function visit(allowed: readonly number[], placed: readonly number[], bounds: readonly number[]): void {
    if (bounds.every((bound, at) => bound <= floors[at])) return;
    const isOver = patterns.length > 0 ? calls >= patience : calls >= CALLS[request.effort];
    if (isOver) return giveUp(bounds);
    calls++;
    const targets = request.targets.map((target, at) => ({ ...target, floor: floors[at] }));
    const result = inner.price({ ...request, targets, limit: stacks.only(allowed, request.limit) });
    const scored = result.patterns.map((pattern) => {
      const target = targetOf(pattern, request);
      return { pattern, target, gain: gainOf(pattern, request, target) };
    });
    for (const { pattern, target, gain } of scored) {
      if (!isAllowed(pattern)) continue;
      patterns.push(pattern);
      floors[target] = Math.max(floors[target], gain);
    }
    const [culprit] = scored
      .filter(({ target, gain }) => gain > floors[target])
      .sort((a, b) => b.gain - a.gain);
    if (culprit) branch(allowed, placed, byShare(culprit.pattern), result.upperBounds);
    else giveUp(result.upperBounds);
  }

  /** The pattern's stacks, most profitable first. */
  function byShare({ items, copies }: Pattern): number[] {
    const earned = (k: number): number => copies[k] * request.profit[items[k]];
    return [
      ...new Set([...items.keys()].sort((a, b) => earned(b) - earned(a)).map((k) => stacks.ofItem[items[k]])),
    ];
  }

  function branch(
    allowed: readonly number[],
    placed: readonly number[],
    fed: number[],
    bounds: number[],
  ): void {
    if (fed.some((stack) => !allowed.includes(stack))) return visit(allowed, placed, bounds);
    const free = fed.filter((stack) => !placed.includes(stack));
    const stack = free.find((a) => free.some((b) => rule.areApart(a, b))) ?? free[0];
    const withIt = [...placed, stack];
    const partners =
      withIt.length === stacks.most ? withIt : allowed.filter((other) => !rule.areApart(stack, other));
    branch(partners, withIt, fed, bounds);
    visit(
      allowed.filter((other) => other !== stack),
      placed,
      bounds,
    );
  }

  visit(
    among,
    given,
    floors.map(() => Infinity),
  );
  giveUp(floors);
  return { patterns, upperBounds };
}

/** Prices the patterns that the rule allows. */
export const sharingPricer = <Layout>(
  inner: Pricer<Layout>,
  rule: Sharing,
  options?: SharingOptions,
): Pricer<Layout> => ({
  price: (request) => priceSharing(inner, rule, request, options),
  enumerate: (request) => inner.enumerate?.(request)?.filter((pattern) => rule.allows(pattern)),
  shrink: inner.shrink?.bind(inner),
});
