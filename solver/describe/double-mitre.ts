// The work at a double-mitre saw, whose two heads cut both ends of a part at once.
import { SQUARE } from '../model/mitres.ts';
import type { LaidPiece, Layout } from './layout.ts';

export interface DoubleMitreCut {
  /** Counted from 1, along the bar. */
  number: number;
  /** Its `dx` is its length from tip to tip. */
  piece: LaidPiece;
  /** The angle of each head, in degrees off square: positive if it leaves the long point at the fence. */
  left: number;
  right: number;
  /** The bar is turned over before this cut. */
  turn: boolean;
}

/**
 * One cut for each part. The heads take off the trim and the wedges between parts, so those need no cut of their own. A
 * bar that may be cut upside down is turned over so that the long side of each part is at the fence.
 */
export function doubleMitreCuts({ pieces, section }: Layout): DoubleMitreCut[] {
  const rolls = section?.turns?.includes('roll');
  let upsideDown: boolean | undefined;
  return pieces
    .toSorted((a, b) => a.x - b.x)
    .map((piece, at) => {
      const [start, end] = piece.angles ?? SQUARE;
      const before = upsideDown;
      // The first slanted part decides how the bar is loaded, so it needs no turn.
      if (rolls && start !== end) upsideDown = start < end;
      else if (rolls && start !== 0) upsideDown ??= false;
      const sign = upsideDown ? -1 : 1;
      const turn = before !== undefined && before !== upsideDown;
      return { number: at + 1, piece, left: sign * start + 0, right: 0 - sign * end, turn };
    });
}
