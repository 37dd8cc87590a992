// Mitred ends on a drawing. A bar's height is exaggerated, so its slants are widened until they are visible.
import { barCuts, type Item, type LaidPiece, type Layout } from '../../solver/describe/index.ts';
import { leanOf, reachOf } from '../../solver/model/mitres.ts';

/** The width of a 45° cut on the drawing, in pixels, if the parts leave room for it. */
const WANTED_REACH = 16;

/** In pixels from the start of the bar. */
export interface End {
  top: number;
  bottom: number;
  /** One cut makes this end and its neighbour's. */
  shared: boolean;
}

export type Slants = Map<Item, [start: End, end: End]>;

/**
 * Returns the ends of each mitred piece. A shared cut is tilted around its middle. Any other end keeps its tip in
 * place, so that no pieces overlap.
 */
export function slantsOf(layout: Layout, scale: number): Slants {
  const height = layout.section?.height ?? 0;
  const mitred = layout.pieces.filter(
    (piece): piece is LaidPiece & Required<Pick<LaidPiece, 'angles'>> => !!piece.angles,
  );
  if (mitred.length === 0) return new Map();
  const room = mitred.map(
    ({ dx, angles }) => (0.6 * dx) / (reachOf(angles[0], height) + reachOf(angles[1], height)),
  );
  const widen = Math.max(1, Math.min(WANTED_REACH / (height * scale), ...room));
  const cuts = barCuts(layout);
  const sharing = new Map(
    cuts.map(({ item, shared }, at) => [item, [cuts[at - 1]?.shared ?? false, shared]]),
  );

  /** `inward` is 1 at a piece's start and -1 at its end. */
  function endAt(tip: number, angle: number, inward: number, shared: boolean): End {
    const middle = tip + (inward * reachOf(angle, height) * (shared ? 1 : widen)) / 2;
    const half = (leanOf(angle, height) * widen) / 2;
    return { top: (middle + half) * scale, bottom: (middle - half) * scale, shared };
  }
  return new Map(
    mitred.map((piece) => {
      const [{ x, dx, angles }, [first, last]] = [piece, sharing.get(piece)!];
      return [piece, [endAt(x, angles[0], 1, first), endAt(x + dx, angles[1], -1, last)]];
    }),
  );
}
