import { BoundTable } from '../../knapsack/bound-table.ts';
import { Knapsack, type Friction, type Packing } from '../../knapsack/knapsack.ts';
import type { Good, PairSolution } from './pair-master.ts';

interface PricedFills {
  /** Fills whose prices add up to more than a bar, each as a good for each copy. */
  readonly fills: number[][];
  /** An upper bound on the total price of a fill. It is at least 1. */
  readonly upperBound: number;
}

/** Cells of the bound table, for each good and in all. */
export const CELLS = { each: 20_000, all: 3_000_000 };
const FILLS_PER_ROUND = 30;
const STEPS = { proof: 1_000_000, variety: 300 };

/** The rivals and the penalties of cuts, for the goods in `order`. */
function frictionOf(
  goods: readonly Good[],
  order: readonly number[],
  tolls: PairSolution['tolls'],
): Friction {
  const cutsOfRow: number[][] = [];
  tolls.forEach(({ triple }, cut) => triple.forEach((row) => (cutsOfRow[row] ??= []).push(cut)));
  const cutsOf = order.map((good) => goods[good].rows.flatMap((row) => cutsOfRow[row] ?? []));
  const held = new Int32Array(tolls.length);
  const isTaken = new Uint8Array(goods.length);
  return {
    take(at) {
      let loss = 0;
      for (const rival of goods[order[at]].rivals) if (isTaken[rival]) loss = Infinity;
      for (const cut of cutsOf[at]) if (++held[cut] === 2) loss += tolls[cut].toll;
      isTaken[order[at]] = 1;
      return loss;
    },
    release(at) {
      for (const cut of cutsOf[at]) held[cut]--;
      isTaken[order[at]] = 0;
    },
  };
}

/** Prices the fills of one bar that keep rivals apart and leave at most `mostWaste` unused. */
export class PairPricer {
  readonly #capacity: number;
  readonly #mostWaste: number;
  readonly #table = new BoundTable();

  constructor(capacity: number, mostWaste: number) {
    this.#capacity = capacity;
    this.#mostWaste = mostWaste;
  }

  price(goods: readonly Good[], { prices, tolls }: PairSolution): PricedFills {
    const [capacity, mostWaste] = [this.#capacity, this.#mostWaste];
    const order = [...goods.keys()].filter(
      (good) => goods[good].demand > 0 && (mostWaste < capacity || prices[good] > 0),
    );
    order.sort((a, b) => goods[b].size - goods[a].size);
    const knapsack = new Knapsack(
      {
        sizes: new Float64Array(order.map((good) => goods[good].size)),
        profits: new Float64Array(order.map((good) => prices[good])),
        limits: new Int32Array(
          order.map((good) => (goods[good].rivals.includes(good) ? 1 : goods[good].demand)),
        ),
      },
      { capacity, pieces: Infinity, cells: Math.min(CELLS.each, CELLS.all / order.length), mostWaste },
      0,
      { plain: this.#table, net: this.#table },
      frictionOf(goods, order, tolls),
    );
    const sack = { capacity, pieces: Infinity, floor: 1 + 2e-9, spareRate: 0, mostSpare: 0 };
    const bounds = knapsack.leadBounds(sack);
    const leads = [...bounds.keys()]
      .filter((at) => bounds[at] > sack.floor)
      .sort((a, b) => bounds[b] - bounds[a]);
    const { packings, stepsLeft } = knapsack.best(sack, leads, STEPS.proof);
    const upperBound = stepsLeft < 0 ? bounds[leads[0]] : (packings[0]?.gain ?? sack.floor);
    const fillOf = ({ goods: places, copies }: Packing): number[] =>
      places.flatMap((at, k) => Array<number>(copies[k]).fill(order[at]));
    const found =
      packings.length > 0
        ? knapsack.varied(
            leads.map((good) => ({ sack, good })),
            [[sack, packings[0]]],
            FILLS_PER_ROUND,
            STEPS.variety,
          )
        : [];
    return { fills: found.map(([, packing]) => fillOf(packing)), upperBound };
  }
}
