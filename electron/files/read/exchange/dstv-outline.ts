// The outlines of a DSTV part's faces. Some programs leave the header's angles at zero, and only these show a mitre.
import { phrase } from '../../../../solver/model/phrase.ts';
import { quoted } from '../grid.ts';
import { STEEPEST } from '../rows/angles.ts';
import { broken } from './records.ts';

export interface Line {
  number: number;
  text: string;
}

interface Corner {
  x: number;
  y: number;
  /** Applies to the edge that starts here; 0 if that edge is straight. */
  radius: number;
}

/** In mm: the largest error that rounding in the file can cause. */
const SLACK = 0.5;
const POINT = /^([vhou])?\s*([-+]?[\d.]+)[a-z]?\s*([-+]?[\d.]+)([a-z])?(?:\s*([-+]?[\d.]+))?/i;

/** By face: v front, h back, o top, u bottom. */
export function readOutlines(lines: readonly Line[]): Map<string, Corner[]> {
  const outlines = new Map<string, Corner[]>();
  let corners: Corner[] | undefined;
  for (const { number, text } of lines) {
    if (/^[A-Z][A-Z\d]$/.test(text)) corners = text === 'AK' ? [] : undefined;
    else if (corners && text !== '') {
      const [, face, x, y, kind, radius = 0] =
        POINT.exec(text) ??
        broken(number, phrase('{cell} is not a point of an outline.', { cell: quoted(text) }));
      if (face && corners.length === 0 && !outlines.has(face)) outlines.set(face, corners);
      // These two are instructions for a notch, not corners.
      if (kind !== 't' && kind !== 'w') corners.push({ x: Number(x), y: Number(y), radius: Number(radius) });
    }
  }
  return outlines;
}

function liesBetween(corner: Corner, from: Corner, to: Corner): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const off = Math.abs(dx * (corner.y - from.y) - dy * (corner.x - from.x)) / Math.hypot(dx, dy);
  return off < SLACK / 5 && corner.radius === 0 && from.radius === 0;
}

/**
 * The angles of the start and the end as DSTV counts them. Only a straight edge across the whole `span` of the face is
 * a saw cut; a shorter one belongs to a cope.
 */
export function endAngles(outline: readonly Corner[] = [], span: number): [number, number] {
  const corners = outline.filter(
    (corner, at) =>
      !outline[at - 1] || !outline[at + 1] || !liesBetween(corner, outline[at - 1], outline[at + 1]),
  );
  const [least, most] = corners.reduce(
    ([low, high], { x }) => [Math.min(low, x), Math.max(high, x)],
    [Infinity, 0],
  );
  const angles: [number, number] = [0, 0];
  corners.forEach((from, at) => {
    const to = corners[(at + 1) % corners.length];
    const [bottom, top] = from.y < to.y ? [from, to] : [to, from];
    const lean = bottom.x - top.x;
    if (from.radius !== 0 || !(Math.abs(top.y - bottom.y - span) <= SLACK) || !(Math.abs(lean) >= SLACK))
      return;
    const angle = Number(((Math.atan2(lean, top.y - bottom.y) * 180) / Math.PI).toFixed(2));
    if (Math.abs(angle) <= STEEPEST) angles[from.x + to.x < least + most ? 0 : 1] = angle;
  });
  return angles;
}
