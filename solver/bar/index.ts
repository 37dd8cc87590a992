import { misfitBySize } from '../engine/geometry.ts';
import type { Pricer } from '../engine/pricing.ts';
import type { Problem } from '../engine/problem.ts';
import { isMitred } from '../model/mitres.ts';
import type { AnyBars, BarLayout } from './any-bars.ts';
import { Bars } from './bars.ts';
import { gatherBars, type BarSolver } from './gather.ts';
import { MitredBars } from './mitres/mitred-bars.ts';
import { MitrePricer } from './mitres/pricer.ts';
import { seekFewerSwings } from './mitres/swings.ts';
import { breakBarTies, planBars } from './plan.ts';
import { BarPricer } from './pricer.ts';

function solverOf(
  problem: Problem,
  bars: AnyBars,
  pricer: Required<Omit<Pricer<BarLayout>, 'shrink'>>,
): BarSolver {
  const breakTies: BarSolver['plan'] = (search) => {
    breakBarTies(search, bars);
    if (bars instanceof MitredBars) seekFewerSwings(search, bars);
  };
  return {
    bars,
    misfit: misfitBySize(problem),
    place: (pattern) => bars.place(pattern),
    withLeftovers: (pattern, most) => bars.withLeftovers(pattern, most),
    shrink: (pattern, limit) => bars.shrink(pattern, limit),
    price: (request) => pricer.price(request),
    enumerate: (request) => pricer.enumerate(request),
    plan: (search) => planBars(search, bars),
    breakTies,
    gather: (search) => gatherBars(search, bars, barGeometry, breakTies),
  };
}

export function barGeometry(problem: Problem): BarSolver {
  const { section } = problem.job;
  if (section && problem.items.some(({ parts }) => isMitred(parts[0].angles))) {
    const bars = new MitredBars(problem, section);
    return solverOf(problem, bars, new MitrePricer(bars));
  }
  const bars = new Bars(problem);
  return solverOf(problem, bars, new BarPricer(bars));
}
