import type { Problem } from '../engine/problem/problem.ts';
import type { KindSolver } from '../engine/search/search.ts';
import { Coils, type CoilLayout } from './coils.ts';
import { misfitOf, strandedBy } from './misfit.ts';
import { planCoils } from './plan.ts';
import { CoilPricer } from './pricer.ts';

export function coilGeometry(problem: Problem): KindSolver<CoilLayout> {
  const coils = new Coils(problem);
  const pricer = new CoilPricer(coils);
  // Taking a strip out of a compartment that may not be padded could leave it too narrow.
  const canShrink = !problem.items.some((_, item) => coils.needsOtherStrips(item));
  return {
    misfit: (item) => misfitOf(problem, coils, pricer, item),
    stranded: (item) => strandedBy(problem, coils, item),
    place: (pattern) => coils.place(pattern),
    withLeftovers: ({ source, layout }, most) =>
      coils.pattern(source, layout.bands, most > 0 ? 'longest' : 0),
    shrink: canShrink ? (pattern, limit) => coils.shrink(pattern, limit) : undefined,
    price: (request) => pricer.price(request),
    enumerate: (request) => pricer.enumerate(request),
    plan: (search) => planCoils(search, coils, pricer),
  };
}
