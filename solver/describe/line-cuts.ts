// Where the saw goes on a bar, and where the knives stand on a coil.
import { plus, type Item, type LaidCompartment, type Layout } from './layout.ts';

export interface BarCut {
  number: number;
  /** What the cut takes off; nothing for a trim. */
  item?: Item;
  size: number;
  /** Where that ends, from the untrimmed start of the bar. */
  at: number;
}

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

/** What is cut straight from the bar or the master coil. */
export const topItems = ({ pieces, compartments, leftovers }: Layout): Item[] =>
  fromTheStart([...pieces.filter((piece) => piece.compartment === undefined), ...compartments, ...leftovers]);

function stepsAlong(items: readonly Item[], origin: number, kerf: number): Omit<BarCut, 'number'>[] {
  const steps: Omit<BarCut, 'number'>[] = [];
  let free = 0;
  for (const item of items) {
    const start = plus(item.x, -origin);
    if (start > free) steps.push({ size: plus(start, -free), at: start });
    steps.push({ item, size: item.dx, at: plus(start, item.dx) });
    free = plus(start, item.dx, kerf);
  }
  return steps;
}

/** A bar from its start: the trim, each part, the leftover. The last needs no cut if it ends with the bar. */
export const barCuts = (layout: Layout): BarCut[] =>
  stepsAlong(topItems(layout), 0, layout.kerf).map((step, at) => ({ number: at + 1, ...step }));

export function slitting(layout: Layout): Slitting {
  const knifeSet = (items: Item[], { x, dx }: { x: number; dx: number }): KnifeSet => ({
    knives: stepsAlong(items, x, layout.kerf)
      .map((step) => step.at)
      .filter((at) => at < dx),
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
