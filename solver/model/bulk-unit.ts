import type { Kind } from './job.ts';
import { MILLIMETRES_PER_UNIT, type Unit } from './size.ts';

export const MILLIMETRES_PER_FOOT = 304.8;

/**
 * The unit for totals of a material that is `shown` in some unit: feet if that is inches, otherwise metres, and their
 * squares for panels. `perSize` converts a length or an area in the `given` unit to it.
 */
export function bulkUnit(
  kind: Kind,
  shown: Unit | undefined,
  given: Unit = 'mm',
): { name: string; perSize: number } {
  const [name, millimetres] = shown === 'in' ? ['ft', MILLIMETRES_PER_FOOT] : ['m', 1000];
  const perSize = MILLIMETRES_PER_UNIT[given] / millimetres;
  return kind === 'panel' ? { name: `${name}²`, perSize: perSize ** 2 } : { name, perSize };
}
