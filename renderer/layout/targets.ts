// Where what is being carried can be put down, and the edit that each place stands for.
import type { Input, Output } from '../../electron/service/api.ts';
import type { Rect } from '../diagrams/drawing.ts';
import type { Edit } from '../plans/open-plan.svelte.ts';
import { distanceTo, rectOn, type Card, type Point, type Stop } from './cards.ts';

export type Origin = Input<'drafts.openings'>['from'];
type Openings = Output<'drafts.openings'>;

/** Free room, the seam between two pieces, a piece to change places with, a strip, uncut stock, or the tray. */
export interface Target extends Stop {
  key: string;
  kind: 'room' | 'seam' | 'swap' | 'strip' | 'stock' | 'tray';
  edit: Edit;
  /** The ways in which the piece fits there. */
  ways?: number[];
}

/** In pixels: what is thinner is a seam, and is drawn this thick. */
const SEAM = 6;
/** How near the pointer must come to a seam, and to anything else. */
const REACH = { seam: 3, other: 28 };
/** A rack may hold hundreds of leftovers that would do. */
const MOST_STOCK = 8;

function thickened({ x, y, width, height }: Rect): Rect {
  const [wider, higher] = [Math.max(0, SEAM - width), Math.max(0, SEAM - height)];
  return { x: x - wider / 2, y: y - higher / 2, width: width + wider, height: height + higher };
}

/** Card by card, and on each the free room first. `sizeOf` orders uncut stock, of which the smallest is offered. */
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

/** What a pointer on a card means: a seam that it is on, else the nearest target within reach. */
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
