import { Bars } from './bar/bars.ts';
import { barGeometry } from './bar/index.ts';
import { coilGeometry } from './coil/index.ts';
import type { Problem } from './engine/problem/problem.ts';
import type { KindSolver } from './engine/search/search.ts';
import { isWeighed } from './model/rules.ts';
import { panelGeometry } from './panel/index.ts';
import { weighedGeometry } from './weight/index.ts';

/** The only place that knows all three kinds. */
export function geometryOf(problem: Problem): KindSolver {
  const { kind, parts } = problem.job;
  if (isWeighed(problem.job)) return { ...weighedGeometry(problem), plansEveryRule: true };
  if (kind === 'panel') return panelGeometry(problem);
  if (parts.some((part) => part.class !== undefined)) return coilGeometry(problem);
  // Slitting in one phase is the same problem as cutting bars.
  const geometry = barGeometry(problem);
  return Object.assign(geometry, { line: geometry.bars instanceof Bars ? geometry.bars : undefined });
}
