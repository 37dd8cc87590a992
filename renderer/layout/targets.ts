// The drop targets for the item being moved, and the edit that each target causes.
import type { Input, Output } from '../../electron/service/api.ts';
import type { Rect } from '../diagrams/drawing.ts';
import type { Edit } from '../plans/open-plan.svelte.ts';
import { distanceTo, rectOn, type Card, type Point, type Stop } from './cards.ts';

export type Origin = Input<'drafts.openings'>['from'];
type Openings = Output<'drafts.openings'>;

/** A drop target: free space, the seam between two pieces, a piece to swap with, a strip, uncut stock, or the tray. */
export interface Target extends Stop {
  key: string;
  kind: 'room' | 'seam' | 'swap' | 'strip' | 'stock' | 'tray';
  edit: Edit;
  /** The orientations in which the piece fits there. */
  ways?: number[];
}

/** In pixels. A thinner space counts as a seam, and is drawn this thick. */
const SEAM = 6;
/** How near the pointer must come to a seam, and to anything else. */
const REACH = { seam: 3, other: 28 };
/** The limit on uncut stock to offer, since a rack may hold hundreds of suitable leftovers. */
const MOST_STOCK = 8;

function thickened({ x, y, width, height }: Rect): Rect {
  const [wider, higher] = [Math.max(0, SEAM - width), Math.max(0, SEAM - height)];
  return { x: x - wider / 2, y: y - higher / 2, width: width + wider, height: height + higher };
}

/**
 * Returns the targets card by card, with free space first. Uncut stock is sorted by `sizeOf`; the smallest and the two
 * largest are offered.
 */
export function targetsOf(
  cards: readonly Card[],
  from: Origin,
  openings: Openings,
  sizeOf: (stock: string) => number,
): Target[] {
  const onCards = openings.flatMap(({ to, places, swaps }): Target[] => {
    if (!('pattern' in to)) return [];
    const { pattern, drawing, layout, pieces } = cards[to.pattern];
    const spots = places.map(({ slot, box, ways }, at): Target => {
      const rect = rectOn(drawing, layout, box);
      const kind = Math.min(rect.width, rect.height) < SEAM ? 'seam' : 'room';
      return {
        key: `${pattern} place ${at}`,
        kind,
        pattern,
        rect: thickened(rect),
        ways,
        edit: { type: 'move', from, to, slot },
      };
    });
    const others = swaps.map((piece): Target => {
      const edit = { type: 'swap', from, with: { pattern, piece } } as const;
      return { key: `${pattern} swap ${piece}`, kind: 'swap', pattern, rect: pieces[piece], edit };
    });
    return [...spots.sort((a, b) => +(a.kind === 'seam') - +(b.kind === 'seam')), ...others];
  });
  const uncut = openings
    .flatMap(({ to, places: [place] }) => ('stock' in to ? { to, place } : []))
    .sort((a, b) => sizeOf(a.to.stock) - sizeOf(b.to.stock))
    .filter((_, at, { length }) => at < MOST_STOCK - 2 || at >= length - 2)
    .map(({ to, place: { slot, ways } }): Target => ({
      key: `stock ${to.stock}`,
      kind: 'stock',
      ways,
      edit: { type: 'move', from, to, slot },
    }));
  const tray: Target[] =
    'pattern' in from ? [{ key: 'tray', kind: 'tray', edit: { type: 'aside', at: from } }] : [];
  return [...onCards, ...uncut, ...tray];
}

export const stripTargets = ({ pattern, strips }: Card, from: number): Target[] =>
  strips.flatMap(({ rect }, to): Target[] =>
    to === from
      ? []
      : [
          {
            key: `${pattern} strip ${to}`,
            kind: 'strip',
            pattern,
            rect,
            edit: { type: 'moveStrip', pattern, from, to },
          },
        ],
  );

/** Returns the target for a point on a card: a seam under it, or else the nearest target within reach. */
export function targetAt(targets: readonly Target[], point: Point): Target | undefined {
  let [best, least]: [Target | undefined, number] = [undefined, REACH.other];
  for (const target of targets) {
    const distance = distanceTo(target.rect!, point);
    if (target.kind === 'swap' && distance > 0) continue;
    const claim = target.kind === 'seam' && distance <= REACH.seam ? distance - REACH.seam - 1 : distance;
    if (claim < least) [best, least] = [target, claim];
  }
  return best;
}
