// The order of the pieces along a bar or across a coil, and the knife positions.
import { plus, type Item, type LaidCompartment, type Layout } from './layout.ts';

export interface KnifeSet {
  /** From the edge of the coil that is being slit. */
  knives: number[];
  items: Item[];
}

export interface Slitting {
  /** The master coil. */
  first: KnifeSet;
  /** Each intermediate coil, after rolling. */
  second: (KnifeSet & { compartment: LaidCompartment })[];
}

const fromTheStart = <T extends Item>(items: readonly T[]): T[] => items.toSorted((a, b) => a.x - b.x);

/** The items that are cut directly from the bar or the master coil. */
export const topItems = ({ pieces, compartments, leftovers }: Layout): Item[] =>
  fromTheStart([...pieces.filter((piece) => piece.compartment === undefined), ...compartments, ...leftovers]);

function knivesAlong(items: readonly Item[], origin: number, kerf: number): number[] {
  const knives: number[] = [];
  let free = 0;
  for (const item of items) {
    const start = plus(item.x, -origin);
    if (start > free) knives.push(start);
    knives.push(plus(start, item.dx));
    free = plus(start, item.dx, kerf);
  }
  return knives;
}

export function slitting(layout: Layout): Slitting {
  const knifeSet = (items: Item[], { x, dx }: { x: number; dx: number }): KnifeSet => ({
    knives: knivesAlong(items, x, layout.kerf).filter((at) => at < dx),
    items,
  });
  return {
    first: knifeSet(topItems(layout), layout.whole),
    second: fromTheStart(layout.compartments).map((compartment) => {
      const strips = layout.pieces.filter((piece) => piece.compartment === compartment.index);
      return { compartment, ...knifeSet(fromTheStart(strips), compartment) };
    }),
  };
}
