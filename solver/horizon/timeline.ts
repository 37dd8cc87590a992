// A plan that grows period by period, and the stock and orders that remain.
//
// A remainder need not take a place on the rack when it is cut. It can wait as a *spare*, and become a leftover, as of
// the period that made it, once a later pattern uses it. So the rack holds exactly what later orders turn out to need.
import { WEIGHT_ERROR } from '../engine/problem/solution.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { leftoverRate, partSize, sizeOf, stockSize, stripWeight } from '../model/rules.ts';
import { sum } from '../model/size.ts';

/** The remainders at one place of one pattern. */
interface Lot {
  readonly period: number;
  readonly isSpare: boolean;
  /** How many of them are leftovers of the plan. */
  readonly kept: number;
}

/** The stock and orders from which one period, or several, can be planned. */
export interface Outlook {
  /** Its parts are those still to be cut. Its `rackLimit` and `maxNew` do not count the spares. */
  readonly job: Job;
  /** The ids of its stock that are spares. */
  readonly spares: ReadonlySet<string>;
}

export const dueOf = ({ period = 1 }: { period?: number }): number => period;

/** The periods in which something is due; no other is worth cutting in. */
export const duePeriods = ({ parts }: Job): number[] => [...new Set(parts.map(dueOf))].sort((a, b) => a - b);

/** The free places on the rack before anything is cut. */
export const rackRoom = ({ stock, leftovers }: Job): number =>
  Math.max(
    0,
    (leftovers?.rackLimit ?? Infinity) - sum(stock, ({ leftover, quantity }) => (leftover ? quantity! : 0)),
  );

function* freshIds(job: Job): Generator<string, never> {
  const taken = new Set(job.stock.map(({ id }) => id));
  for (let number = 1; ; number++) if (!taken.has(`N${number}`)) yield `N${number}`;
}

export class Timeline {
  readonly #job: Job;
  readonly #patterns: PlanPattern[];
  readonly #stock: Map<string, Stock>;
  readonly #givenIds: ReadonlySet<string>;
  readonly #lots: Map<string, Lot>;
  readonly #parts: ReadonlyMap<string, Part>;
  /** Per part, its pieces so far, or its kg if it is ordered by weight. */
  readonly #cut: Map<string, number>;
  /** The free places on the rack at the end of each period, by its number. */
  readonly #rackRoom: number[];
  #newRoom: number;

  constructor(job: Job, from?: Timeline) {
    this.#job = job;
    this.#patterns = from ? [...from.#patterns] : [];
    this.#stock = new Map(from ? from.#stock : job.stock.map((stock) => [stock.id, stock]));
    this.#givenIds = from ? from.#givenIds : new Set(this.#stock.keys());
    this.#lots = new Map(from && from.#lots);
    this.#parts = from ? from.#parts : new Map(job.parts.map((part) => [part.id, part]));
    this.#cut = new Map(from && from.#cut);
    this.#rackRoom = from
      ? [...from.#rackRoom]
      : Array<number>((duePeriods(job).at(-1) ?? 1) + 1).fill(rackRoom(job));
    this.#newRoom = from ? from.#newRoom : (job.leftovers?.maxNew ?? Infinity);
  }

  copy(): Timeline {
    return new Timeline(this.#job, this);
  }

  /** Whether this stock is a remainder of an earlier pattern. */
  isCarried({ id }: Stock): boolean {
    return this.#lots.has(id);
  }

  /** The amount still to cut, in pieces or kg. Under `value`, the most that may still be cut. */
  uncut(id: string): number {
    const { weight, quantity, maxQuantity = quantity } = this.#parts.get(id)!;
    const wanted = weight?.[0] ?? (this.#job.objective?.type === 'value' ? maxQuantity : quantity);
    const left = wanted - (this.#cut.get(id) ?? 0);
    return left < WEIGHT_ERROR ? 0 : left;
  }

  /** The part with only its uncut amount on order. */
  restOf(part: Part): Part {
    const [left, cut] = [this.uncut(part.id), this.#cut.get(part.id) ?? 0];
    if (part.weight) return { ...part, weight: [left, part.weight[1] - cut] };
    return { ...part, quantity: left, maxQuantity: part.maxQuantity && part.maxQuantity - cut };
  }

  /** The entry of the job's stock with the quantity that is left of it; undefined if none is. */
  restOfStock(id: string): Stock | undefined {
    const stock = this.#stock.get(id);
    return stock?.quantity === 0 ? undefined : stock;
  }

  /** Takes places on the rack from one period up to, but not including, another. */
  #occupy(pieces: number, from: number, to = this.#rackRoom.length): void {
    for (let period = from; period < to; period++) this.#rackRoom[period] -= pieces;
  }

  #keep(id: string, pieces: number, until?: number): void {
    const lot = this.#lots.get(id)!;
    this.#lots.set(id, { ...lot, kept: lot.kept + pieces });
    this.#occupy(pieces, lot.period, until);
    this.#newRoom -= pieces;
  }

  /** Keeps as many spares as the rules allow, the largest first, and says how many of each. */
  #keepSpares(
    until: number | undefined,
    isWanted: (spare: Stock, pieces: number) => boolean,
  ): Map<string, number> {
    const { kind } = this.#job;
    const taken = new Map<string, number>();
    const spares = [...this.#stock.values()].filter(({ id }) => this.#lots.get(id)?.isSpare);
    for (const spare of spares.sort((a, b) => stockSize(kind, b) - stockSize(kind, a))) {
      const room = this.#rackRoom.slice(this.#lots.get(spare.id)!.period, until);
      const pieces = Math.min(spare.quantity!, this.#newRoom, ...room);
      if (pieces <= 0 || !isWanted(spare, pieces)) continue;
      this.#keep(spare.id, pieces, until);
      taken.set(spare.id, pieces);
    }
    return taken;
  }

  /** The parts that are due from `first` to `last`. Spares are offered only as far as all of them could have been kept. */
  outlook(first: number, last: number, isWanted: (spare: Stock) => boolean = () => true): Outlook {
    const job = this.#job;
    const spares = this.copy().#keepSpares(first, isWanted);
    const stock = [...this.#stock.values()].flatMap((piece) => {
      if (!this.#lots.get(piece.id)?.isSpare) return [piece];
      return spares.has(piece.id) ? [{ ...piece, quantity: spares.get(piece.id) }] : [];
    });
    const onRack = sum(stock, ({ id, leftover, quantity }) => (leftover && !spares.has(id) ? quantity! : 0));
    const parts = job.parts
      .filter((part) => dueOf(part) >= first && dueOf(part) <= last && this.uncut(part.id) > 0)
      .map((part) => this.restOf(part));
    const finite = (limit: number): number | undefined => (limit < Infinity ? limit : undefined);
    const limits = { rackLimit: finite(onRack + this.#rackRoom[first]), maxNew: finite(this.#newRoom) };
    const leftovers = job.leftovers && { ...job.leftovers, ...limits };
    return { job: { ...job, stock, parts, leftovers }, spares: new Set(spares.keys()) };
  }

  /** Adds patterns in cutting order. They may cut each other's leftovers, whose ids must not be stock ids of their outlook. */
  add(patterns: readonly PlanPattern[], remainders: 'spares' | 'leftovers'): void {
    const lotIds = new Map<string, string>();
    for (const pattern of patterns) {
      const { count, period = 1, run } = pattern;
      const source = this.#stock.get(lotIds.get(pattern.stock) ?? pattern.stock)!;
      // After a part run, the rest of a leftover stays on the rack.
      if (this.#lots.get(source.id)?.isSpare) this.#keep(source.id, count, run ? undefined : period);
      else if (source.leftover && !run) this.#occupy(-count, period);
      if (source.leftover && source.quantity === count) this.#stock.delete(source.id);
      else if (source.quantity !== undefined)
        this.#stock.set(source.id, { ...source, quantity: source.quantity - count });
      for (const { part } of pattern.pieces) {
        const { weight, width } = this.#parts.get(part)!;
        this.#cut.set(
          part,
          (this.#cut.get(part) ?? 0) + count * (weight ? stripWeight(source, width!, run) : 1),
        );
      }

      const leftovers = (pattern.leftovers ?? []).map((leftover) => {
        let id = `lot ${this.#lots.size}`;
        while (this.#givenIds.has(id)) id += "'";
        const { length, width } = leftover;
        lotIds.set(leftover.id, id);
        const weight = source.weight && stripWeight(source, width!, run);
        this.#stock.set(id, {
          id,
          length,
          width,
          weight,
          leftover: true,
          quantity: count,
          period: period + 1,
        });
        this.#lots.set(id, { period, isSpare: remainders === 'spares', kept: 0 });
        if (remainders === 'leftovers') this.#keep(id, count);
        return { ...leftover, id };
      });
      this.#patterns.push({ ...pattern, stock: source.id, leftovers });
    }
  }

  /** Returns a test of whether unused spares can be kept without making the objective worse. */
  #keepingPays(): (spare: Stock, pieces: number) => boolean {
    const job = this.#job;
    const { type = 'cost', makeWeight = 1 } = job.objective ?? {};
    const sizes = new Map(job.parts.map((part) => [part.id, partSize(job, part)]));
    const makers = new Map(
      this.#patterns.flatMap((pattern) => pattern.leftovers!.map(({ id }) => [id, pattern])),
    );
    const worthPerSize = leftoverRate(job);
    const { setupCost = 0, cycleCost = 0, book = 1 } = job.machine ?? {};
    const ofSplitting = setupCost + (book > 1 ? cycleCost : 0);
    return (spare, pieces) => {
      const { count, stock, pieces: cut, leftovers } = makers.get(spare.id)!;
      const splitsPattern = this.#lots.get(spare.id)!.kept === 0 && pieces < count;
      const gain = pieces * (stockSize(job.kind, spare) * worthPerSize - (job.leftovers?.cost ?? 0));
      if (type === 'cost') return gain >= (splitsPattern ? ofSplitting : 0);
      const source = this.#stock.get(stock);
      if (type === 'value' || !source || source.leftover) return true;
      const unused = sizeOf(job.kind, source) - sum(cut, ({ part }) => sizes.get(part)!);
      return makeWeight * (unused - sum(leftovers!, (leftover) => sizeOf(job.kind, leftover))) <= unused;
    };
  }

  /** Returns the patterns, with spares as leftovers where there is room. A pattern is split if only some of its remainders are kept. */
  patterns(): PlanPattern[] {
    const final = this.copy();
    final.#keepSpares(undefined, final.#keepingPays());
    const ids = freshIds(this.#job);
    const racked = new Map([...this.#lots.keys()].map((lot) => [lot, [] as { id: string; left: number }[]]));
    const result: PlanPattern[] = [];
    for (const pattern of this.#patterns) {
      for (let done = 0; done < pattern.count;) {
        const source = racked.get(pattern.stock)?.find(({ left }) => left > 0);
        const toKeep = (lot: { id: string }): number => final.#lots.get(lot.id)!.kept - done;
        const made = pattern.leftovers!.filter((lot) => toKeep(lot) > 0);
        const count = Math.min(pattern.count - done, source?.left ?? Infinity, ...made.map(toKeep));
        const leftovers = made.map((lot) => {
          const id = ids.next().value;
          racked.get(lot.id)!.push({ id, left: count });
          return { ...lot, id };
        });
        if (source) source.left -= count;
        result.push({ ...pattern, stock: source?.id ?? pattern.stock, count, leftovers });
        done += count;
      }
    }
    return result;
  }
}
