import { misfitOf, strandedBy } from '../coil/misfit.ts';
import { CoilPricer } from '../coil/pricer.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { KindSolver } from '../engine/search/search.ts';
import { planByWeight } from './plan.ts';
import { WeighedPricer } from './pricer.ts';
import { shortagesAfter } from './shortage.ts';
import { Slitting, type WeighedLayout, type WeighedRun } from './slitting.ts';

export function weighedGeometry(problem: Problem): KindSolver<WeighedLayout> {
  const slitting = new Slitting(problem);
  const { byWidth, coils } = slitting;
  const [across, pricer] = [new CoilPricer(coils), new WeighedPricer(slitting, problem)];
  // A plan asks for each of its short orders in turn.
  let last: { runs: readonly WeighedRun[]; shortageOf: ReturnType<typeof shortagesAfter> } | undefined;
  return {
    misfit: (item) => misfitOf(byWidth, coils, across, item),
    stranded: (item) => strandedBy(byWidth, coils, item),
    shortage: (item, runs) => {
      if (last?.runs !== runs && (runs.length > 0 || last?.runs.length !== 0))
        last = { runs, shortageOf: shortagesAfter(problem, slitting, runs) };
      return last!.shortageOf(item);
    },
    place: ({ layout: { strips, run } }) => ({ ...(run && { run }), ...coils.place(strips) }),
    withLeftovers: (pattern, most) => slitting.withLeftovers(pattern, most),
    price: (request) => pricer.price(request),
    plan: (search) => planByWeight(search, slitting),
  };
}
