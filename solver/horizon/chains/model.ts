// Several periods of bars or coils as one master problem. A column is a *chain*: a piece of stock, cut in one period,
// then its leftover in a later one, and so on. The rows are the parts, the stock, the rack in each period, and `maxNew`.
import type { Geometry, Placement } from '../../engine/problem/geometry.ts';
import { commonStep } from '../../engine/bounds/lattice.ts';
import { oversCanPay } from '../../engine/heuristics/overs.ts';
import type { Pattern } from '../../engine/problem/pattern.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { geometryOf } from '../../geometries.ts';
import type { Job, Stock } from '../../model/job.ts';
import { leftoverRate, materialRate, priceOf, sizeOf } from '../../model/rules.ts';
import { fromExact, sum, toExact } from '../../model/size.ts';
import { hasDefects, usableOf } from '../../model/usable.ts';
import { trimmedToSound } from '../sound-stock.ts';
import { dueOf, duePeriods, type Outlook } from '../timeline.ts';

/** A part as cut in one period. */
export interface Version {
  /** Index into the job's parts, and its row. */
  readonly part: number;
  /** Index into `ChainModel.periods`. */
  readonly at: number;
  /** The cost of one piece in the objective. */
  readonly cost: number;
}

/** A part or a compartment, with its width in millionths and the pieces in it with offsets from its edge. */
export interface Band {
  readonly at: number;
  readonly span: number;
  readonly class?: string;
  readonly pieces: readonly { readonly version: number; readonly offset: number }[];
}

/** A leftover size that pricing aims for. `tail` is the source of that size; `heads` are sources that leave room for it. */
export interface Reserve {
  readonly tail: number;
  /** By the index of the stock. */
  readonly heads: ReadonlyMap<number, number>;
}

const MOST_RESERVES = 8;
/** Where only ties are left to break, a carried leftover counts as this share of the most expensive stock. */
const CARRYING_IN_TIES = 1e-3;

export class ChainModel {
  readonly job: Job;
  readonly periods: readonly number[];
  readonly stock: readonly Stock[];
  readonly spares: ReadonlySet<string>;
  readonly versions: readonly Version[];
  /** Its items are the versions. Its sources are the stock, and after them those of the reserves. */
  readonly geometry: Geometry;
  readonly reserves: readonly Reserve[];
  /** Per row: the demand for a part, or the upper limit of any other row. */
  readonly limits: readonly number[];
  readonly firstStockRow: number;
  readonly firstRackRow: number;
  readonly newRow: number;
  /** Per stock, the cost of one piece in the objective. */
  readonly prices: readonly number[];
  /** The credit, per unit of size, for a leftover that remains after the last period. */
  readonly worthPerSize: number;
  readonly surchargeFactor: number;
  /** The cost of each leftover made. `perCut` is the least cost of a cut: its share of a full book's cycle. */
  readonly perLeftover: number;
  readonly perCut: number;
  /** The cost of each leftover that is made and then cut again. */
  readonly perCarry: number;
  /** The order of magnitude of a column's cost. */
  readonly scale: number;
  /** Objectives differ by multiples of this; 0 if by any amount. */
  readonly step: number;
  readonly #classCosts: ReadonlyMap<string | undefined, number>;

  /** `bought` has a count for each of `stock`. If given, only that new stock is available, and it is already paid for. */
  constructor({ job, spares }: Outlook, bought?: readonly number[]) {
    const { kind, parts, leftovers } = job;
    const type = job.objective?.type ?? 'cost';
    const periods = (this.periods = duePeriods(job));
    const stock = (this.stock = job.stock
      .filter((piece) => piece.quantity !== 0 && dueOf(piece) <= periods.at(-1)!)
      .map((piece) => trimmedToSound(job, piece)));
    const holding = (job.horizon?.holdingCost ?? 0) * materialRate(job);
    this.job = job;
    this.spares = spares;
    this.versions = parts.flatMap((part, index) =>
      periods.flatMap((period, at) => {
        const [early, size] = [dueOf(part) - period, sizeOf(kind, part)];
        const cost = { cost: holding * size * early, waste: -size, value: -(part.value ?? size) }[type];
        return early >= 0 && early <= (job.horizon?.early ?? 0) ? [{ part: index, at, cost }] : [];
      }),
    );
    this.worthPerSize = leftovers ? { cost: leftoverRate(job), waste: 1, value: 0 }[type] : 0;
    const prices = stock.map(
      (piece) =>
        ({ cost: priceOf(kind, piece, this.worthPerSize), waste: sizeOf(kind, piece), value: 0 })[type],
    );
    const isBought = (index: number): boolean => bought !== undefined && !stock[index].leftover;
    this.prices = prices.map((price, index) => (isBought(index) ? 0 : price));
    const inTies = bought ? CARRYING_IN_TIES * prices.reduce((a, b) => Math.max(a, b), 0) : 0;
    this.perCarry = type === 'cost' ? job.horizon?.carryCost || inTies : 0;
    this.surchargeFactor = type === 'waste' ? 0 : 1;
    const { book = 1, cycleCost = 0, setupCost } = job.machine ?? {};
    this.perLeftover = type === 'cost' ? (leftovers?.cost ?? 0) : 0;
    this.perCut = type === 'cost' ? cycleCost / book : 0;
    this.#classCosts = new Map(job.classes?.map(({ id, cost = 0 }) => [id, cost]));
    const costs = [...this.prices, ...this.versions.map(({ cost }) => cost), ...this.#classCosts.values()];
    costs.push(this.perCarry, this.perLeftover);
    this.scale = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || 1;
    this.step = this.worthPerSize > 0 || type === 'waste' || setupCost || cycleCost ? 0 : commonStep(costs);

    const onRack = sum(job.stock, ({ id, leftover, quantity }) =>
      leftover && !spares.has(id) ? quantity! : 0,
    );
    const rackRoom = Math.max(0, (leftovers?.rackLimit ?? Infinity) - onRack);
    this.firstStockRow = parts.length;
    this.firstRackRow = parts.length + stock.length;
    this.newRow = this.firstRackRow + periods.length;
    this.limits = [
      ...parts.map(({ quantity }) => quantity),
      ...stock.map(({ quantity = Infinity }, index) => (isBought(index) ? bought![index] : quantity)),
      ...periods.map(() => rackRoom),
      leftovers?.maxNew ?? Infinity,
    ];
    const sources = [...stock];
    this.reserves = this.#reserveSizes().map((size) => this.#addReserve(size, sources));
    this.geometry = this.#pooledGeometry(sources);
  }

  /** A pooled pattern seldom happens to leave a listed size, or to respect the least and the greatest. */
  #reserveSizes(): number[] {
    const { kind, parts, leftovers } = this.job;
    const { sizes, min = 0, max, minShare = 0, maxShare } = leftovers ?? {};
    const longest = this.stock.reduce((most, piece) => Math.max(most, sizeOf(kind, piece)), 0);
    const ends = [
      Math.max(min, minShare * longest),
      Math.min(max ?? Infinity, (maxShare ?? Infinity) * longest),
    ];
    const useful = [...new Set(sizes ?? ends)].filter(
      (size) => size < longest && parts.some((part) => sizeOf(kind, part) <= size),
    );
    return useful.filter((_, at) => at % Math.ceil(useful.length / MOST_RESERVES) === 0);
  }

  #addReserve(size: number, sources: Stock[]): Reserve {
    const tail = sources.push({ id: '', length: size, width: size, leftover: true }) - 1;
    const heads = new Map<number, number>();
    this.stock.forEach((piece, index) => {
      const { from, to } = usableOf(this.job, piece).x;
      const end = toExact(sizeOf(this.job.kind, piece) + size + (this.job.machine?.kerf ?? 0)) - to;
      const trim: [number, number] = [fromExact(from), fromExact(end)];
      if (!piece.leftover) heads.set(index, sources.push({ ...piece, trim }) - 1);
    });
    return { tail, heads };
  }

  /** A compartment is slit all at once, so each period has classes of its own. */
  #pooledGeometry(stock: Stock[]): Geometry {
    const { job, periods } = this;
    const classes = periods.flatMap((_, at) =>
      (job.classes ?? []).map((rule) => ({ ...rule, id: `${at} ${rule.id}` })),
    );
    const parts = this.versions.map(({ part, at }) => {
      const original = job.parts[part];
      return { ...original, class: original.class === undefined ? undefined : `${at} ${original.class}` };
    });
    return geometryOf({
      ...problemOf({ ...job, stock, classes, parts }),
      items: parts.map((part) => ({ parts: [part], stack: 0 })),
      itemSizes: parts.map((part) => sizeOf(job.kind, part)),
      demand: parts.map(({ quantity }) => quantity),
    });
  }

  /** Whether every chain that the rules allow is one of the pooled patterns, at no less than the cost that pricing gives it. */
  get coversEveryChain(): boolean {
    const { machine, leftovers, objective, classes, horizon } = this.job;
    const { type, makeWeight = 1, useWeight = 1 } = objective ?? {};
    const hasKnivesPerCut = leftovers !== undefined && machine?.maxPieces !== undefined;
    const hasSharesPerCut = this.worthPerSize > 0 && Boolean(leftovers?.minShare);
    const mixesPeriods = Boolean(classes?.length && horizon?.early);
    const discountsWaste = type === 'waste' && Math.min(makeWeight, useWeight) < 1;
    const problem = problemOf(this.job);
    if ((problem.overs && oversCanPay(problem)) || this.job.stock.some(hasDefects)) return false;
    return !hasKnivesPerCut && !hasSharesPerCut && !mixesPeriods && !discountsWaste;
  }

  /** The cost of a compartment in the objective. */
  surchargeOf(band: Band): number {
    return this.surchargeFactor * (this.#classCosts.get(band.class) ?? 0);
  }

  spanOf(version: number): number {
    return toExact(sizeOf(this.job.kind, this.job.parts[this.versions[version].part]));
  }

  bandsOf(pattern: Pattern): Band[] {
    const { pieces, compartments = [] } = this.geometry.place(pattern);
    const band = (inside: Placement['pieces'], x: number, width: number): Band => {
      const { at, part } = this.versions[inside[0].item];
      const held = inside.map((piece) => ({ version: piece.item, offset: toExact(piece.x) - toExact(x) }));
      return { at, span: toExact(width), class: this.job.parts[part].class, pieces: held };
    };
    return [
      ...compartments.map(({ x, width }, at) =>
        band(
          pieces.filter(({ compartment }) => compartment === at),
          x,
          width,
        ),
      ),
      ...pieces
        .filter(({ compartment }) => compartment === undefined)
        .map((piece) => band([piece], piece.x, fromExact(this.spanOf(piece.item)))),
    ];
  }
}
