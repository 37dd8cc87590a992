import { barGeometry } from './bar/index.ts';
import { coilGeometry } from './coil/index.ts';
import type { Geometry } from './engine/geometry.ts';
import type { Problem } from './engine/problem.ts';
import { panelGeometry } from './panel/index.ts';

/** The only place that knows all three kinds. */
export function geometryOf(problem: Problem): Geometry {
  const { kind, parts } = problem.job;
  if (kind === 'panel') return panelGeometry(problem);
  // Slitting in one phase is cutting bars.
  return parts.some((part) => part.class !== undefined) ? coilGeometry(problem) : barGeometry(problem);
}
