import type { Geometry } from '../engine/geometry.ts';
import type { Problem } from '../engine/problem.ts';
import { Bars, type BarLayout } from './bars.ts';
import { breakBarTies, planBars } from './plan.ts';
import { BarPricer } from './pricer.ts';

export function barGeometry(problem: Problem): Geometry<BarLayout> {
  const bars = new Bars(problem);
  const pricer = new BarPricer(bars);
  return {
    misfit: (item) => bars.misfit(item),
    place: (pattern) => bars.place(pattern),
    withLeftovers: (pattern, most) => bars.withLeftovers(pattern, most),
    shrink: (pattern, limit) => bars.shrink(pattern, limit),
    price: (request) => pricer.price(request),
    enumerate: (request) => pricer.enumerate(request),
    plan: (search) => planBars(search, bars),
    breakTies: (search) => breakBarTies(search, bars),
  };
}
