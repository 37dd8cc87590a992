import { misfitBySize } from '../engine/problem/geometry.ts';
import type { Problem } from '../engine/problem/problem.ts';
import { isMitred } from '../model/mitres.ts';
import type { AnyBars, BarsPricer } from './any-bars.ts';
import { Bars } from './bars.ts';
import { DefectiveBars } from './defects/defective-bars.ts';
import { DefectPricer } from './defects/pricer.ts';
import { gatherBars, type BarSolver } from './gather.ts';
import { MitredBars } from './mitres/mitred-bars.ts';
import { MitrePricer } from './mitres/pricer.ts';
import { seekFewerSwings } from './mitres/swings.ts';
import { breakBarTies, planBars } from './plan.ts';
import { BarPricer } from './pricer.ts';

function solverOf(problem: Problem, bars: AnyBars, pricer: BarsPricer): BarSolver {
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

/** The bars as if none had a defect. */
function soundBars(problem: Problem): [AnyBars, BarsPricer] {
  const { section } = problem.job;
  if (section && problem.items.some(({ parts }) => isMitred(parts[0].angles))) {
    const bars = new MitredBars(problem, section);
    return [bars, new MitrePricer(bars)];
  }
  const bars = new Bars(problem);
  return [bars, new BarPricer(bars)];
}

export function barGeometry(problem: Problem): BarSolver {
  const [sound, pricer] = soundBars(problem);
  if (!sound.bars.some(({ stretches }) => stretches)) return solverOf(problem, sound, pricer);
  const bars = new DefectiveBars(problem, sound);
  return solverOf(problem, bars, new DefectPricer(bars, pricer));
}
