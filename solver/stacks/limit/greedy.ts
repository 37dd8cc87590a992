import type { Run } from '../../engine/pattern.ts';
import type { Pricer } from '../../engine/pricing.ts';
import type { Problem } from '../../engine/problem.ts';
import { sequentialPlan, type SequentialOptions } from '../../engine/sequential.ts';
import type { Stacks } from './stacks.ts';

export interface GreedyOptions extends SequentialOptions {
  readonly worth: Float64Array;
  /** Every stack, in the order in which to open them. */
  readonly opening: readonly number[];
  /** How much more the parts of the stack that has been open longest are worth, so that it gets finished. */
  readonly urgency: number;
  /** Stacks that keep their place when they are complete, as later patterns feed them too. */
  readonly staying?: ReadonlySet<number>;
}

/**
 * A sequential plan in cutting order: it cuts the best pattern for the open stacks, and opens the next stack whenever
 * one is complete. It falls short of the demand when the stock does.
 */
export function greedyWithin<Layout>(
  problem: Problem,
  pricer: Pricer<Layout>,
  stacks: Stacks,
  { opening, urgency, staying = new Set(), ...options }: GreedyOptions,
): Run<Layout>[] {
  const demand = [...problem.demand];
  const supply = [...problem.supply];
  const waiting = [...opening];
  const runs: Run<Layout>[] = [];
  let open: number[] = [];
  const isComplete = (stack: number, left: ArrayLike<number>): boolean =>
    stacks.items[stack].every((item) => left[item] === 0);

  while (!options.clock?.expired) {
    while (open.length < stacks.most && waiting.length > 0) {
      // The last place that could ever be freed must not go to a stack that stays, while others wait.
      const isLastChance = open.filter((stack) => staying.has(stack)).length === stacks.most - 1;
      const at = isLastChance ? waiting.findIndex((stack) => !staying.has(stack)) : 0;
      open.push(...waiting.splice(Math.max(0, at), 1));
    }
    const active = open.filter((stack) => !isComplete(stack, demand));
    const leaving = active.filter((stack) => !staying.has(stack));
    if (active.length === 0) break;
    const worth = options.worth.slice();
    leaving.forEach((stack, age) => {
      for (const item of stacks.items[stack]) worth[item] *= 1 + urgency * (1 - age / leaving.length);
    });
    const part = { ...problem, supply, demand: [...stacks.only(active, demand)] };
    const cut = sequentialPlan(part, pricer, { ...options, worth });
    for (const { pattern, count } of cut) {
      pattern.items.forEach((item, k) => (demand[item] -= count * pattern.copies[k]));
      supply[pattern.source] -= count;
    }
    runs.push(...cut);
    // With nothing cut, no stock that is left holds any open stack's parts.
    if (cut.length === 0)
      for (const stack of active) for (const item of stacks.items[stack]) demand[item] = 0;
    open = open.filter((stack) => staying.has(stack) || !isComplete(stack, demand));
  }
  return runs;
}
