import { Master } from '../../engine/master/master.ts';
import { rebuilt } from '../../stacks/limit/chain-moves.ts';
import type { Chain } from '../../stacks/limit/chain.ts';
import type { Limited } from '../../stacks/limit/limited-search.ts';
import { solveAlong } from '../../stacks/limit/rounding.ts';

const ORDERS_SOLVED = 4;

/**
 * HiGHS finds these models' bound quickly, but seldom an order. So random orders that keep most of the relaxation's
 * patterns are drawn, and with the best few fixed, the cutting half of the model is solved alone.
 */
export function roundRelaxation(limited: Required<Limited<unknown>>, roundings: number): void {
  const { search, stacks, catalogue } = limited;
  const { clock, random } = search;
  const master = new Master(search.problem);
  const drawn: { chain: Chain; value: number }[] = [];
  try {
    const patterns = catalogue.groups.flat();
    master.add(patterns);
    const relaxation = master.solve(clock);
    if (!relaxation?.feasible || patterns.length === 0) return;
    search.raiseBound(relaxation.value - 1e-7 * master.scale);
    while (drawn.length < roundings && !search.done) {
      const chain = rebuilt(
        stacks,
        stacks.fedBy(patterns[random.below(patterns.length)]),
        relaxation.runs,
        random,
      );
      master.restrict(master.start, (pattern) => chain.allows(pattern));
      drawn.push({ chain, value: master.solve(clock)?.value ?? Infinity });
    }
  } finally {
    master.dispose();
  }
  for (const { chain, value } of drawn.sort((a, b) => a.value - b.value).slice(0, ORDERS_SOLVED)) {
    if (search.couldImprove(value - 1e-7 * master.scale)) solveAlong(limited, chain, clock);
  }
}
