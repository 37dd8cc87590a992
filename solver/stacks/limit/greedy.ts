import type { Pricer, PricingRequest, PricingResult } from '../../engine/problem/pricing.ts';
import { sum } from '../../model/size.ts';
import { priceSharing, Sharing } from './sharing.ts';
import type { Stacks } from './stacks.ts';

export interface GreedyStyle {
  /** Every stack, in the order in which to consider opening them. */
  readonly opening: readonly number[];
  /** A pattern may open any of the next stacks, up to a total of this many items. */
  readonly lookahead: number;
  /** How much more the parts of an open stack are worth, so that it gets finished. */
  readonly urgency: number;
  readonly patience: number;
}

/**
 * Makes `sequentialPlan` keep the stack limit, so that its runs come in cutting order. Each request's `limit` must be
 * the remaining `demand`, which shows the open stacks and the start of a new plan. It gives no upper bounds.
 */
export class GreedyPricer<Layout> implements Pricer<Layout> {
  readonly #inner: Pricer<Layout>;
  readonly #stacks: Stacks;
  readonly #demand: readonly number[];
  readonly #style: GreedyStyle;
  /** The stacks that are open or may be opened, and how many of the opening order have been admitted. */
  #offered: number[] = [];
  #admitted = 0;
  /** A stack that this plan has fed. */
  #fed: number | undefined;

  constructor(inner: Pricer<Layout>, stacks: Stacks, demand: readonly number[], style: GreedyStyle) {
    this.#inner = inner;
    this.#stacks = stacks;
    this.#demand = demand;
    this.#style = style;
  }

  price(request: PricingRequest): PricingResult<Layout> {
    const stacks = this.#stacks;
    const { urgency, patience } = this.#style;
    const { limit, targets, effort } = request;
    const upperBounds = targets.map(() => Infinity);
    if (this.#fed !== undefined && !this.#isStarted(this.#fed, limit)) {
      [this.#offered, this.#admitted, this.#fed] = [[], 0, undefined];
    }
    for (this.#admit(limit); this.#offered.length > 0; this.#admit(limit)) {
      const placed = this.#offered.filter((stack) => this.#isStarted(stack, limit));
      const profit = request.profit.slice();
      for (const stack of placed) for (const item of stacks.items[stack]) profit[item] *= 1 + urgency;
      const among = placed.length === stacks.most ? placed : this.#offered;
      const { patterns } = priceSharing(
        this.#inner,
        new Sharing(stacks),
        { ...request, profit },
        { placed, among, patience },
      );
      // Later patterns gain more, and the caller would choose without the urgency.
      const best = new Map(patterns.map((pattern) => [pattern.source, pattern]));
      if (best.size > 0 || effort === 'quick') return { patterns: [...best.values()], upperBounds };
      // No remaining stock fits their parts, so these stacks close incomplete.
      this.#offered = this.#offered.filter((stack) => !among.includes(stack));
    }
    return { patterns: [], upperBounds };
  }

  #isStarted(stack: number, left: Int32Array): boolean {
    return this.#stacks.items[stack].some((item) => left[item] < this.#demand[item]);
  }

  /** Drops the stacks that are complete, and admits the next ones. */
  #admit(left: Int32Array): void {
    const stacks = this.#stacks;
    const { opening, lookahead } = this.#style;
    this.#fed ??= this.#offered.find((stack) => this.#isStarted(stack, left));
    const offered = (this.#offered = this.#offered.filter((stack) => stacks.hasAny(stack, left)));
    let waiting = sum(offered, (stack) => (this.#isStarted(stack, left) ? 0 : stacks.items[stack].length));
    while (this.#admitted < opening.length && (waiting < lookahead || offered.length < stacks.most)) {
      offered.push(opening[this.#admitted]);
      waiting += stacks.items[opening[this.#admitted++]].length;
    }
  }
}
