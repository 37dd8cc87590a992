// Reads a bar's angled ends, and calculates its overall length.
import { phrase } from '../../../solver/model/phrase.ts';
import { exact } from '../../sizes.ts';
import type { Material } from '../../types/catalogue.ts';
import type { Column, EndAngles, LinePart } from '../../types/orders.ts';
import type { CellReader } from './cell-reader.ts';
import { ANGLE_COLUMNS } from '../columns.ts';

const STEEPEST = 80;
/** The share of the mitres' length that must be added to a length measured at this point. */
const OUTSIDE = { long: 0, centre: 0.5, short: 1 };
const POINTS = Object.keys(OUTSIDE) as (keyof typeof OUTSIDE)[];

/** In degrees off square. Where square is 90°, 60 is 30, and both 120 and -60 are -30. */
export function readAngle(cells: CellReader, column: Column): number {
  const typed = cells.text(column) === '' ? undefined : cells.number(column, / ?[°º]$/);
  if (typed === undefined) return 0;
  const fromBar = cells.notation.square === 90;
  const angle = exact(fromBar ? (typed < 0 ? -90 : 90) - typed : typed);
  if (Math.abs(angle) <= STEEPEST) return angle;
  const fault = fromBar
    ? phrase('An angle lies between 10 and 170. In this order a square end is 90')
    : phrase('An angle lies between -80 and 80. In this order a square end is 0');
  return cells.fail(column, fault) ?? 0;
}

const reachOf = (span: number, angle: number): number => span * Math.abs(Math.tan((angle * Math.PI) / 180));

export function readMitres(cells: CellReader, material: Material, typed?: number): Partial<LinePart> {
  const all = ANGLE_COLUMNS.map((column) => readAngle(cells, column));
  const point = cells.choice('point', POINTS) ?? 'long';
  const first = ANGLE_COLUMNS[all.findIndex((angle) => angle !== 0)];
  if (!first || !typed) return {};
  if (!material.section) {
    cells.fail(
      first,
      phrase('Give {name} its section in Settings before it is mitred', { name: material.name }),
    );
    return {};
  }
  const { height, width = height, shape } = material.section;
  // A round section has no corner where the two slopes would add up.
  const together = shape.startsWith('round') ? Math.hypot : (a: number, b: number): number => a + b;
  const reach =
    together(reachOf(height, all[0]), reachOf(width, all[2])) +
    together(reachOf(height, all[1]), reachOf(width, all[3]));
  // Round up to 0.01 mm or 0.001 inch. No saw is more precise, and the solver works faster with fewer decimals.
  const step = material.unit === 'in' ? 0.0254 : 0.01;
  const length = exact(typed + Math.ceil((OUTSIDE[point] * reach) / step - 1e-6) * step);
  if (length < reach - 1e-6)
    cells.fail('length', phrase('Too short for these angles: the two cuts would cross'));
  const [angles, sideAngles] = [all.slice(0, 2), all.slice(2)] as EndAngles[];
  return {
    length,
    meanLength: exact(length - reach / 2),
    ...(angles.some(Boolean) && { angles }),
    ...(sideAngles.some(Boolean) && { sideAngles }),
  };
}
