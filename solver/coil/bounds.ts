// Upper bounds for the compartmented knapsack, by dynamic programming in two steps: the best compartment of each class
// at each width, then a knapsack of those and of the free strips. They ignore only that two compartments compete for the
// same strips. Sizes are rounded down to a grid, so the cost does not grow with the number of decimals.
import type { Sack } from '../knapsack/knapsack.ts';
import { sum } from '../model/size.ts';
import { compartmentSize, type Coils, type StripClass } from './coils.ts';
import { GainTable, planesFor } from './gain-table.ts';

export interface Terms {
  readonly profit: Float64Array;
  readonly limit: Int32Array;
  readonly surchargeFactor: number;
  /** Whether strips without profit are also considered. */
  readonly keepsUnprofitable: boolean;
}

/** The available strips of a class, narrowest first. Layer n of the table holds the first n of them. */
export interface ClassTable {
  readonly group: StripClass;
  readonly items: readonly number[];
  readonly gridSizes: readonly number[];
  readonly table: GainTable;
  readonly charge: number;
  /** The most strips in a compartment. */
  readonly strips: number;
  /** The range of a compartment's content on the grid. */
  readonly least: number;
  readonly most: number;
}

/** One step in filling a coil: some compartment of `classTable` with `amount` as its content on the grid, or `amount` copies of a free `item`. */
export interface Slot {
  readonly classTable: ClassTable | undefined;
  readonly item: number;
  readonly amount: number;
  /** A lower bound on its size; `gain` is an upper bound on its gain. */
  readonly size: number;
  readonly gain: number;
  readonly pieces: number;
  /** The layer of the coil's table that holds all that may follow it. */
  readonly layer: number;
  /** The most that a pattern with this slot can gain. */
  readonly upperBound: number;
}

/** Compartments of similar widths share a layer. */
const COMPARTMENT_LAYERS = 12;
const MOST_CELLS = 8_000_000;

export class CoilBounds {
  readonly #coils: Coils;
  readonly #classTables: GainTable[];
  readonly #plain = new GainTable();
  /** The same table, with each gain reduced by the value that the piece's room would have as a leftover. */
  readonly #net = new GainTable();
  #netRate = 0;
  #terms!: Terms;
  #offered: ClassTable[] = [];
  #free: number[] = [];
  #capacity = 0;
  #grid = 1;
  #planes = 1;
  #widest = 0;

  constructor(coils: Coils) {
    this.#coils = coils;
    this.#classTables = coils.classes.map(() => new GainTable());
  }

  /** The layer that holds everything. */
  get topLayer(): number {
    return this.#free.length + COMPARTMENT_LAYERS;
  }

  /** Builds the tables for coils up to `capacity`, with at most `cells` cells across. */
  build(terms: Terms, capacity: number, cells: number): void {
    const { sizes, classes, freeItems, maxPieces } = this.#coils;
    const onOffer = (items: readonly number[], room: number, asFiller: boolean): number[] =>
      items
        .filter((item) => terms.limit[item] > 0 && sizes[item] <= room)
        .filter((item) => terms.profit[item] > 0 || terms.keepsUnprofitable || asFiller)
        .reverse();
    const roomIn = (group: StripClass): number =>
      group.leastSize > capacity ? 0 : Math.min(group.mostContent, capacity - group.loss);
    this.#terms = terms;
    this.#capacity = capacity;
    this.#free = onOffer(freeItems, capacity, false);
    const offers = classes.flatMap((group, at) => {
      const items = onOffer(group.items, roomIn(group), group.leastContent > 0);
      const couldFit = this.#mostPieces(items, roomIn(group));
      return items.length > 0
        ? [{ group, at, items, couldFit, planes: planesFor(group.maxStrips, couldFit) }]
        : [];
    });
    const narrowest = Math.min(...offers.map(({ group, items }) => compartmentSize(group, sizes[items[0]])));
    this.#planes = planesFor(maxPieces, this.#mostPieces(this.#free, capacity, narrowest));
    const rows =
      (this.topLayer + 1) * this.#planes +
      sum(offers, ({ group, items, planes }) => ((items.length + 1) * planes * roomIn(group)) / capacity);
    const grid = (this.#grid = Math.ceil((capacity + 1) / Math.max(16, Math.min(cells, MOST_CELLS / rows))));

    this.#offered = offers.map(({ group, at, items, couldFit, planes }) => {
      const table = this.#classTables[at];
      const strips = Math.min(group.maxStrips, couldFit);
      const gridSizes = items.map((item) => Math.floor(sizes[item] / grid));
      const most = Math.floor(roomIn(group) / grid);
      const least = Math.max(gridSizes[0], Math.ceil((group.leastContent - strips * (grid - 1)) / grid));
      table.reset(items.length + 1, planes, most + 1, true);
      items.forEach((item, k) => {
        table.nextLayer();
        table.add(gridSizes[k], terms.profit[item], Math.min(terms.limit[item], strips));
      });
      return {
        group,
        items,
        gridSizes,
        table,
        charge: terms.surchargeFactor * group.cost,
        strips,
        least,
        most,
      };
    });
    this.#widest = Math.max(
      1,
      ...this.#offered.map(({ group, most }) => compartmentSize(group, most * grid)),
    );
    this.#netRate = 0;
    this.#buildCoilTable(this.#plain, 0);
  }

  /** Counts the pieces that fit in `room`: `items`, narrowest first, and any number of pieces of size `filler`. */
  #mostPieces(items: readonly number[], room: number, filler = Infinity): number {
    const { sizes } = this.#coils;
    let pieces = 0;
    for (const item of items) {
      if (sizes[item] > Math.min(room, filler)) break;
      const copies = Math.min(this.#terms.limit[item], Math.floor(room / sizes[item]));
      pieces += copies;
      room -= copies * sizes[item];
    }
    return pieces + Math.floor(room / filler);
  }

  /** Returns the compartment layer, counted from 1, for a size on the grid. */
  #tier(gridSize: number): number {
    return 1 + Math.floor((gridSize * COMPARTMENT_LAYERS) / (Math.floor(this.#widest / this.#grid) + 1));
  }

  #buildCoilTable(table: GainTable, spareRate: number): void {
    const { sizes, maxPieces } = this.#coils;
    const { profit, limit } = this.#terms;
    const grid = this.#grid;
    table.reset(this.topLayer + 1, this.#planes, Math.floor(this.#capacity / grid) + 1, false);
    for (const item of this.#free) {
      const gain = profit[item] - spareRate * sizes[item];
      table.nextLayer();
      if (gain > 0) table.add(Math.floor(sizes[item] / grid), gain, Math.min(limit[item], maxPieces));
    }
    const bestBySize = new Float64Array(Math.floor(this.#widest / grid) + 1);
    let strips = 0;
    for (const classTable of this.#offered) {
      strips += sum(classTable.items, (item) => limit[item]);
      for (let content = classTable.least; content <= classTable.most; content++) {
        const size = compartmentSize(classTable.group, content * grid);
        const gain =
          classTable.table.at(classTable.items.length, classTable.strips, content) -
          classTable.charge -
          spareRate * size;
        const cell = Math.floor(size / grid);
        if (gain > bestBySize[cell]) bestBySize[cell] = gain;
      }
    }
    let [tier, toBeat] = [0, 0];
    bestBySize.forEach((gain, size) => {
      for (; tier < this.#tier(size); tier++) table.nextLayer();
      if (gain > toBeat) table.add(size, (toBeat = gain), Math.min(strips, maxPieces));
    });
    for (; tier < COMPARTMENT_LAYERS; tier++) table.nextLayer();
  }

  /** An upper bound on the gain from the pieces of `layer` and the spare room. */
  rest({ spareRate, mostSpare }: Sack, layer: number, room: number, pieces: number): number {
    const cell = Math.floor(room / this.#grid);
    const plain = this.#plain.at(layer, pieces, cell);
    if (spareRate === 0) return plain;
    if (spareRate !== this.#netRate) this.#buildCoilTable(this.#net, (this.#netRate = spareRate));
    return Math.min(plain + spareRate * mostSpare, this.#net.at(layer, pieces, cell) + spareRate * room);
  }

  /** The slots of the patterns that could gain more than `threshold`, in the order in which a search takes them. */
  slots(sack: Sack, threshold: number): Slot[] {
    const { sizes } = this.#coils;
    const { profit, limit } = this.#terms;
    const { capacity } = sack;
    const [grid, top] = [this.#grid, this.topLayer];
    const slots: Slot[] = [];
    for (const classTable of this.#offered) {
      for (let amount = classTable.least; amount <= classTable.most; amount++) {
        const gain =
          classTable.table.at(classTable.items.length, classTable.strips, amount) - classTable.charge;
        const size = compartmentSize(classTable.group, amount * grid);
        if (gain === -Infinity || size > capacity) continue;
        const upperBound = gain + this.rest(sack, top, capacity - size, sack.pieces - 1);
        if (upperBound <= threshold) continue;
        const layer = this.#free.length + this.#tier(Math.floor(size / grid));
        slots.push({ classTable, item: -1, amount, size, gain, pieces: 1, layer, upperBound });
      }
    }
    slots.sort((a, b) => b.size - a.size);
    for (let layer = this.#free.length - 1; layer >= 0; layer--) {
      const item = this.#free[layer];
      for (
        let amount = Math.min(limit[item], sack.pieces, Math.floor(capacity / sizes[item]));
        amount > 0;
        amount--
      ) {
        const [size, gain] = [amount * sizes[item], amount * profit[item]];
        const upperBound = gain + this.rest(sack, top, capacity - size, sack.pieces - amount);
        if (upperBound > threshold)
          slots.push({ classTable: undefined, item, amount, size, gain, pieces: amount, layer, upperBound });
      }
    }
    return slots;
  }
}
