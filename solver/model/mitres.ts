// The geometry of slanted ends. The bar is seen from the side, with its start on the left. `height` is the section's
// height.
import type { Angles, Section, Turn } from './job.ts';
import { fromExact, toExact } from './size.ts';

export const SQUARE: Readonly<Angles> = [0, 0];
export const STEEPEST_ANGLE = 80;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How much further along the bar the top of a cut is than its bottom. */
export function leanOf(angle: number, height: number): number {
  // The tangent of 45° comes out slightly under 1, and that is the commonest mitre.
  return height * (Math.abs(angle) === 45 ? Math.sign(angle) : Math.tan(radians(angle)));
}

/** How far an end reaches along the bar. */
export const reachOf = (angle: number, height: number): number => Math.abs(leanOf(angle, height));

export const isMitred = (angles: Readonly<Angles> | undefined): boolean =>
  angles !== undefined && (angles[0] !== 0 || angles[1] !== 0);

export const sameAngles = (a: Readonly<Angles>, b: Readonly<Angles>): boolean =>
  a[0] === b[0] && a[1] === b[1];

/** The length at half height of a part that is `length` from tip to tip. */
export const meanLength = (length: number, [start, end]: Readonly<Angles>, height: number): number =>
  length - (reachOf(start, height) + reachOf(end, height)) / 2;

/** The positions of a piece's corners along the bar, when its nearest tip is at `x`. */
export function cornersOf(
  x: number,
  length: number,
  [start, end]: Readonly<Angles>,
  height: number,
): Record<'bottom' | 'top', [from: number, to: number]> {
  const [first, last] = [leanOf(start, height), leanOf(end, height)];
  return {
    bottom: [x + Math.max(0, -first), x + length - Math.max(0, last)],
    top: [x + Math.max(0, first), x + length - Math.max(0, -last)],
  };
}

/** The lengths of the bottom and the top edge. One is negative if the two cuts cross inside the section. */
export function edgeLengths(
  length: number,
  angles: Readonly<Angles>,
  height: number,
): [bottom: number, top: number] {
  const { bottom, top } = cornersOf(0, length, angles, height);
  return [bottom[1] - bottom[0], top[1] - top[0]];
}

/** `0 - angle`, as `-angle` would make a square end −0. */
export function turned([start, end]: Readonly<Angles>, turn: Turn): Angles {
  if (turn === 'spin') return [end, start];
  return turn === 'roll' ? [0 - start, 0 - end] : [0 - end, 0 - start];
}

/** The distinct orientations allowed for a part, starting with the one as drawn. */
export function allowedOrientations(angles: Readonly<Angles>, { turns = [] }: Section): Angles[] {
  const orientations: Angles[] = [[...angles], ...turns.map((turn) => turned(angles, turn))];
  return orientations.filter(
    (orientation, at) => orientations.findIndex((other) => sameAngles(orientation, other)) === at,
  );
}

/** The length of bar that the blade removes in a cut at `angle`. */
export const slantedKerf = (kerf: number, angle: number): number => kerf / Math.cos(radians(angle));

/** The least distance at half height between an end at angle `end` and the next piece's start at angle `start`. */
const jointWidth = (end: number, start: number, height: number, kerf: number): number =>
  slantedKerf(kerf, Math.max(Math.abs(end), Math.abs(start))) +
  Math.abs(leanOf(end, height) - leanOf(start, height)) / 2;

/** The least distance from a piece's far tip to the next piece's near tip. It is negative where the two nest. */
export const tipGap = (end: number, start: number, height: number, kerf: number): number =>
  jointWidth(end, start, height, kerf) - (reachOf(end, height) + reachOf(start, height)) / 2;

/** The position of each piece's near tip when they are packed as closely as possible, the first at `from`. */
export function layInRow(
  pieces: readonly { length: number; angles?: Readonly<Angles> }[],
  from: number,
  height: number,
  kerf: number,
): number[] {
  // In millionths. Only the results are rounded, upwards, so that no error adds up along the bar.
  let tip = toExact(from);
  return pieces.map(({ length, angles = SQUARE }, at) => {
    const x =
      at === 0 ? tip : tip + 1e6 * tipGap((pieces[at - 1].angles ?? SQUARE)[1], angles[0], height, kerf);
    tip = x + toExact(length);
    return fromExact(Math.ceil(x - 0.02) + 0);
  });
}
