// A fast model of a panel saw over several periods. Pieces are laid one by one where they fit best: on a panel that is
// already on the saw, on a remainder of an earlier period, or on new stock. Sizes are millionths and include one kerf.
import type { Job, Stock } from '../../model/job.ts';
import { leftoverRange, leftoverRate, materialRate, priceOf, sizeOf, trimsOf } from '../../model/rules.ts';
import { fromExact, sum, toExact } from '../../model/size.ts';
import { dueOf, rackRoom } from '../timeline.ts';
import type { Diary, Space } from './diary.ts';
import { SmallestTwo, type Rectangle } from './smallest-two.ts';

/** One piece, with the choices that the search makes for it. */
export interface Piece {
  /** Index into the job's parts. */
  readonly part: number;
  /** Index of the period in which it is cut. */
  readonly at: number;
  readonly prefersTurned: boolean;
  /** If it starts a panel: whether the first cuts run along the length, and which new stock is tried first. */
  readonly alongLength: boolean;
  readonly stock: number;
  /** How many of the best places it passes over: 0 or 1, or 2 for all. */
  readonly passes: number;
}

interface Size extends Rectangle {
  readonly rotate: boolean;
  readonly due: number;
}

/** What is at hand between two periods. */
export interface Store {
  /** Per stock. */
  readonly left: number[];
  readonly spares: Space[];
  /** Per period. */
  readonly rackRoom: number[];
  newRoom: number;
  cost: number;
}

export const copyOf = (store: Store): Store => ({
  ...store,
  left: [...store.left],
  spares: [...store.spares],
  rackRoom: [...store.rackRoom],
});

const MOST_SPARES = 40;

const largerFirst = (a: Rectangle, b: Rectangle): number => b.length * b.width - a.length * a.width;

function largestOfEachBoard(spares: Space[], most = Infinity): Space[] {
  if (spares.length <= most) return spares;
  const byBoard = Map.groupBy(spares.sort(largerFirst), ({ board }) => board);
  return [...byBoard.values()].flatMap((ofBoard) => ofBoard.slice(0, most));
}

export class Workshop {
  readonly #job: Job;
  readonly #periods: readonly number[];
  readonly #kerf: number;
  readonly #smallest = new SmallestTwo<Space | number>();
  readonly #parts: Size[];
  readonly #stock: {
    x: number;
    y: number;
    length: number;
    width: number;
    price: number;
    from: number;
    isNew: boolean;
  }[];
  readonly #fresh: number[];
  readonly #onRack: number[];
  readonly #stages: number;
  readonly #exact: boolean;
  readonly #holding: number;
  /** What it costs to put a board on the saw, and to keep a leftover. */
  readonly #mounting: number;
  readonly #handling: number;
  /** What new stock costs per square millionth, and the area of the largest. */
  readonly #rate: number;
  readonly #largest: number;

  constructor(job: Job, periods: readonly number[]) {
    const kerf = (this.#kerf = toExact(job.machine?.kerf ?? 0));
    const isPriced = job.objective?.type !== 'waste';
    const worthPerSize = leftoverRate(job);
    this.#job = job;
    this.#periods = periods;
    this.#stages = job.machine?.stages ?? 3;
    this.#exact = job.machine?.exact ?? false;
    this.#parts = job.parts.map((part) => ({
      length: toExact(part.length!) + kerf,
      width: toExact(part.width!) + kerf,
      rotate: part.rotate ?? false,
      due: dueOf(part),
    }));
    this.#stock = job.stock.map((piece) => {
      const [x, x1, y, y1] = trimsOf(job, piece).map(toExact);
      const [length, width] = [toExact(piece.length!) - x - x1 + kerf, toExact(piece.width!) - y - y1 + kerf];
      const price = isPriced ? priceOf('panel', piece, worthPerSize) : sizeOf('panel', piece);
      return { x, y, length, width, price, from: dueOf(piece), isNew: !piece.leftover };
    });
    this.#fresh = [...job.stock.keys()].filter((index) => this.#stock[index].isNew);
    this.#onRack = [...job.stock.keys()].filter((index) => !this.#stock[index].isNew);
    this.#rate = ((isPriced && materialRate(job)) || 1) / 1e12;
    this.#holding = isPriced ? (job.horizon?.holdingCost ?? 0) * this.#rate : 0;
    this.#mounting = isPriced ? (job.machine?.setupCost ?? 0) + (job.machine?.cycleCost ?? 0) : 0;
    this.#handling = isPriced ? (job.leftovers?.cost ?? 0) : 0;
    this.#largest = this.#stock.reduce((most, { length, width }) => Math.max(most, length * width), 1);
  }

  /** The cost of the largest panel's area. */
  get scale(): number {
    return this.#rate * this.#largest;
  }

  openStore(): Store {
    const { stock, leftovers } = this.#job;
    const left = stock.map(({ quantity = Infinity }) => quantity);
    return {
      left,
      spares: [],
      rackRoom: this.#periods.map(() => rackRoom(this.#job)),
      newRoom: leftovers?.maxNew ?? Infinity,
      cost: 0,
    };
  }

  /** What the spares that the rack could hold would cost as new stock, where a small one counts for less than its area. */
  promise({ spares, rackRoom: room, newRoom }: Store, at: number): number {
    const areas = spares
      .filter((spare) => this.#couldBeKept(room, spare, at + 1))
      .map(({ length, width }) => length * width);
    const places = Math.min(room[at], newRoom);
    if (areas.length > places) areas.sort((a, b) => b - a).length = places;
    return sum(areas, (area) =>
      Math.max(0, this.#rate * area * (area / this.#largest) ** 0.25 - this.#handling),
    );
  }

  #couldBeKept(room: readonly number[], spare: Space, until: number): boolean {
    for (let at = spare.board.at; at < until; at++) if (room[at] < 1) return false;
    return true;
  }

  /** With no trimming cut, the last stage frees only pieces that span their strip or stack. */
  #holds(room: Rectangle | Space, along: number, across: number): boolean {
    if (along > room.length || across > room.width) return false;
    if (!this.#exact || !('stage' in room) || room.stage < this.#stages) return true;
    return room.board.alongLength === (this.#stages === 2) ? across === room.width : along === room.length;
  }

  #fits(size: Size, room: Rectangle | Space): boolean {
    return (
      this.#holds(room, size.length, size.width) ||
      (size.rotate && this.#holds(room, size.width, size.length))
    );
  }

  #isOffered(index: number, { part, at }: Piece, store: Store): boolean {
    return (
      store.left[index] > 0 &&
      this.#stock[index].from <= this.#periods[at] &&
      this.#fits(this.#parts[part], this.#stock[index])
    );
  }

  /** The smallest place that holds the piece, or the next: a space on the saw, a spare, or the index of stock. */
  #placeFor(piece: Piece, store: Store, open: readonly Space[]): Space | number | undefined {
    const size = this.#parts[piece.part];
    const { length, width, rotate } = size;
    const smallest = this.#smallest.reset();
    for (let k = 0; k < open.length; k++) if (this.#fits(size, open[k])) smallest.consider(open[k], open[k]);
    for (let k = 0; k < store.spares.length && store.newRoom > 0; k++) {
      const spare = store.spares[k];
      const fits =
        (length <= spare.length && width <= spare.width) ||
        (rotate && width <= spare.length && length <= spare.width);
      if (fits && this.#couldBeKept(store.rackRoom, spare, piece.at)) smallest.consider(spare, spare);
    }
    for (const index of this.#onRack)
      if (this.#isOffered(index, piece, store)) smallest.consider(index, this.#stock[index]);

    const { best, second } = smallest;
    const chosen = piece.passes === 0 ? best : piece.passes === 1 ? second : undefined;
    if (chosen !== undefined) return chosen;
    for (let tried = 0; tried < this.#fresh.length; tried++) {
      const index = this.#fresh[(piece.stock + tried) % this.#fresh.length];
      if (this.#isOffered(index, piece, store)) return index;
    }
    return best;
  }

  /** Puts stock or a spare on the saw. */
  #mount(source: Space | number, { at, alongLength: wish }: Piece, store: Store): Space {
    const { firstCut = 'any' } = this.#job.machine ?? {};
    const board = { source, at, alongLength: firstCut === 'any' ? wish : firstCut === 'length' };
    store.cost += this.#mounting;
    if (typeof source !== 'number') {
      store.spares.splice(store.spares.indexOf(source), 1);
      store.newRoom--;
      store.cost += this.#handling;
      for (let period = source.board.at; period < at; period++) store.rackRoom[period]--;
      return { board, stage: 1, x: 0, y: 0, length: source.length, width: source.width };
    }
    const { x, y, length, width, price, isNew } = this.#stock[source];
    store.left[source]--;
    store.cost += price;
    for (let period = at; !isNew && period < store.rackRoom.length; period++) store.rackRoom[period]++;
    return { board, stage: 1, x, y, length, width };
  }

  /** Lays a rectangle in the corner of a space, and adds the spaces that remain to `open`. */
  #split({ board, stage, x, y, length, width }: Space, along: number, across: number, open: Space[]): void {
    for (; stage <= this.#stages; stage++) {
      if (board.alongLength === (stage % 2 === 1)) {
        if (width - across > this.#kerf)
          open.push({ board, stage, x, y: y + across, length, width: width - across });
        width = across;
      } else {
        if (length - along > this.#kerf)
          open.push({ board, stage, x: x + along, y, length: length - along, width });
        length = along;
      }
    }
  }

  /** The space as a leftover that the rules allow, shortened in the direction of its stage if need be. */
  #spareOf(space: Space): Space | undefined {
    const { board, stage } = space;
    const [job, kerf] = [this.#job, this.#kerf];
    const { source } = board;
    const fullStrip = job.leftovers?.fullStrip;
    const side = board.alongLength === (stage % 2 === 1) ? 'width' : 'length';
    const measureOf = (piece: Pick<Stock, 'length' | 'width'>): number =>
      fullStrip ? piece[side]! : Math.min(piece.length!, piece.width!);
    const measure = measureOf(space) - kerf;
    if ((fullStrip && stage > 1) || fromExact(measure) < (job.leftovers?.min ?? 0)) return undefined;
    const stock: Stock =
      typeof source === 'number'
        ? job.stock[source]
        : {
            id: '',
            leftover: true,
            length: fromExact(source.length - kerf),
            width: fromExact(source.width - kerf),
          };
    const range = leftoverRange(job, stock, measureOf(stock));
    if (!range || measure < range.least) return undefined;
    const allowed = range.sizes?.findLast((size) => size <= measure) ?? Math.min(measure, range.most);
    const spare = allowed === measure ? space : { ...space, [side]: allowed + kerf };
    const [length, width] = [fromExact(spare.length - kerf), fromExact(spare.width - kerf)];
    const { minLength = 0, minArea = 0 } = job.leftovers!;
    return Math.max(length, width) >= minLength && length * width >= minArea ? spare : undefined;
  }

  /** Cuts those of `pieces` that belong to period `at`, in their order. */
  cut(pieces: readonly Piece[], at: number, store: Store, diary?: Diary): void {
    const open: Space[] = [];
    for (const piece of pieces) {
      if (piece.at !== at) continue;
      const { length, width, rotate, due } = this.#parts[piece.part];
      const place = this.#placeFor(piece, store, open);
      store.cost +=
        length *
        width *
        (place === undefined ? 1000 * this.#rate : this.#holding * (due - this.#periods[at]));
      if (place === undefined) continue;
      const isOnSaw = typeof place !== 'number' && place.board.at === at;
      const space = isOnSaw ? open.splice(open.indexOf(place), 1)[0] : this.#mount(place, piece, store);
      const rotated =
        !this.#holds(space, length, width) ||
        (rotate && piece.prefersTurned && this.#holds(space, width, length));
      this.#split(space, rotated ? width : length, rotated ? length : width, open);
      diary?.push({ board: space.board, part: piece.part, x: space.x, y: space.y, rotated });
    }
    const spares: Space[] = [];
    for (const space of open) {
      const spare = this.#spareOf(space);
      if (spare) spares.push(spare);
    }
    const kept = largestOfEachBoard(spares, this.#job.leftovers?.maxPerSheet);
    store.spares.push(...kept);
    diary?.push(...kept);
  }

  /** Forgets the spares that can no longer be kept until period `at`, and the smallest of very many. */
  tidy(store: Store, at: number): void {
    const kept = store.spares.filter((spare) => this.#couldBeKept(store.rackRoom, spare, at));
    kept.sort(largerFirst);
    store.spares.splice(0, Infinity, ...kept.slice(0, MOST_SPARES));
  }
}
