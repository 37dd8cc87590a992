// A panel job of several periods, in the terms of its search. Sizes are millionths and include one kerf.
import type { Job, Stock } from '../../model/job.ts';
import { leftoverRate, materialRate, priceOf, sizeOf } from '../../model/rules.ts';
import { sum, toExact } from '../../model/size.ts';
import { hasDefects, spanSize, usableOf } from '../../model/usable.ts';
import { keepingOf, type Keeping } from '../../panel/keeping.ts';
import { trimmedToSound } from '../sound-stock.ts';
import { dueOf } from '../timeline.ts';
import type { Corner } from './cut-log.ts';

export interface PartModel {
  readonly length: number;
  readonly width: number;
  readonly area: number;
  readonly rotate: boolean;
  /** The first and the last period in which it may be cut, as indexes. */
  readonly earliest: number;
  readonly due: number;
}

/** A piece of stock with the direction of its first cuts. */
export interface Frame extends Corner {
  /** Index into the job's stock. */
  readonly source: number;
  readonly firstCut: 'length' | 'width';
  readonly run: number;
  readonly depth: number;
  readonly price: number;
  /** The index of the first period in which it is available. */
  readonly from: number;
  readonly isOnRack: boolean;
  readonly keeping: Keeping | undefined;
}

/**
 * The expected saving from a leftover that no known part uses, as a share of its area's price. `usable` is scaled by
 * how many known parts would fit in it, and `whole` by its share of a sheet, which favours free space in one piece.
 */
const EXPECTED_SAVING = { usable: 0.7, whole: 0.25 };
/** The steps along each side of the table of parts that fit a rectangle. */
const GRID = 64;
/** Even where carrying is free, it counts as this share of a sheet, so that ties go to fewer carried leftovers. */
const LEAST_CARRYING = 0.003;

export class PanelModel {
  readonly job: Job;
  readonly periods: readonly number[];
  readonly kerf: number;
  readonly hasStacks: boolean;
  readonly exact: boolean;
  readonly parts: readonly PartModel[];
  readonly frames: readonly Frame[];
  /** The cost of new stock per area. `scale` is the cost of the largest sheet at that rate. */
  readonly rate: number;
  readonly scale: number;
  /** The costs of holding an area for a period, of putting a piece on the saw, and of keeping and of carrying a leftover. */
  readonly holding: number;
  readonly mounting: number;
  readonly handling: number;
  readonly carrying: number;
  /** The objective's credit per area of a leftover. */
  readonly #credit: number;
  readonly #largestArea: number;
  readonly #cell: number;
  readonly #fitting: Float64Array;
  /** The job without the cost of handling, since a later part can make any leftover worth that. */
  readonly #rules: Job;
  /** The rules for leftovers of leftovers, unless they depend on the size of the source. */
  readonly #sameKeeping: { keeping: Keeping | undefined } | undefined;

  constructor(job: Job, periods: readonly number[]) {
    const { machine = {}, leftovers, horizon = {} } = job;
    const isPriced = job.objective?.type !== 'waste';
    const kerf = (this.kerf = toExact(machine.kerf ?? 0));
    this.job = job;
    this.periods = periods;
    this.hasStacks = machine.stages !== 2;
    this.exact = machine.exact ?? false;
    this.#rules = { ...job, leftovers: leftovers && { ...leftovers, cost: undefined } };
    this.parts = job.parts.map((part) => {
      const [length, width] = [toExact(part.length!) + kerf, toExact(part.width!) + kerf];
      const [earliest, due] = [horizon.early ?? 0, 0].map((early) => this.#indexOf(dueOf(part) - early));
      return { length, width, area: length * width, rotate: part.rotate ?? false, earliest, due };
    });
    this.frames = job.stock.flatMap((stock, source) => this.#framesOf(stock, source, isPriced));
    const longest = this.frames.reduce((most, { run, depth }) => Math.max(most, run, depth), 1);
    this.#largestArea = this.frames.reduce((most, { run, depth }) => Math.max(most, run * depth), 1);
    this.rate = ((isPriced && materialRate(job)) || 1) / 1e12;
    this.scale = this.rate * this.#largestArea;
    this.#credit = isPriced ? leftoverRate(job) / 1e12 : this.rate;
    this.holding = isPriced ? (horizon.holdingCost ?? 0) * this.rate : 0;
    this.mounting = isPriced ? (machine.setupCost ?? 0) + (machine.cycleCost ?? 0) : 0;
    this.handling = isPriced ? (leftovers?.cost ?? 0) : 0;
    this.carrying = Math.max(isPriced ? (horizon.carryCost ?? 0) : 0, LEAST_CARRYING * this.scale);
    this.#cell = longest / (GRID - 1);
    this.#fitting = this.#fittingShares();
    const dependsOnSource = leftovers?.minShare || leftovers?.maxShare !== undefined || leftovers?.fullStrip;
    if (!dependsOnSource) this.#sameKeeping = { keeping: this.keepingOfLeftover(longest, longest) };
  }

  #indexOf(period: number): number {
    const index = this.periods.findIndex((other) => other >= period);
    return index < 0 ? Infinity : index;
  }

  #framesOf(stock: Stock, source: number, isPriced: boolean): Frame[] {
    const { job, kerf } = this;
    const { x, y } = usableOf(job, trimmedToSound(job, stock));
    if (stock.quantity === 0 || spanSize(x) <= 0 || spanSize(y) <= 0) return [];
    const { firstCut: allowed = 'any' } = job.machine ?? {};
    const price = isPriced ? priceOf('panel', stock, leftoverRate(job)) : sizeOf('panel', stock);
    const [from, isOnRack] = [this.#indexOf(dueOf(stock)), stock.leftover === true];
    const fullStrip = job.leftovers?.fullStrip;
    return (allowed === 'any' ? (['length', 'width'] as const) : [allowed]).map((firstCut) => {
      const [along, across] = firstCut === 'length' ? [x, y] : [y, x];
      const side = firstCut === 'length' ? stock.width! : stock.length!;
      const whole = fullStrip ? side : Math.min(stock.length!, stock.width!);
      // A strip of the sound part of a sheet is not a full strip.
      const keeping =
        fullStrip && hasDefects(stock) ? undefined : keepingOf(this.#rules, stock, whole, spanSize(along));
      const [run, depth] = [spanSize(along) + kerf, spanSize(across) + kerf];
      return {
        source,
        firstCut,
        along: along.from,
        across: across.from,
        run,
        depth,
        price,
        from,
        isOnRack,
        keeping,
      };
    });
  }

  /** By length and width in cells, the root of the share of all part area that fits in such a rectangle. */
  #fittingShares(): Float64Array {
    const areas = new Float64Array(GRID * GRID);
    const cells = (size: number): number => Math.round(size / this.#cell);
    const add = (length: number, width: number, area: number): void => {
      if (length < GRID && width < GRID) areas[length * GRID + width] += area;
    };
    const wanted = this.parts.map(({ area }, part) => area * this.job.parts[part].quantity);
    this.parts.forEach(({ length, width, rotate }, part) => {
      const [long, wide] = [cells(length), cells(width)];
      add(long, wide, wanted[part]);
      if (!rotate) return;
      // Where it fits both ways it counts once.
      add(wide, long, wanted[part]);
      add(Math.max(long, wide), Math.max(long, wide), -wanted[part]);
    });
    for (let cell = GRID; cell < areas.length; cell++) areas[cell] += areas[cell - GRID];
    for (let cell = 0; cell < areas.length; cell++) if (cell % GRID > 0) areas[cell] += areas[cell - 1];
    const total = sum(wanted, Number) || 1;
    return areas.map((area) => Math.sqrt(Math.max(0, area / total)));
  }

  keepingOfLeftover(run: number, depth: number): Keeping | undefined {
    if (this.#sameKeeping) return this.#sameKeeping.keeping;
    const whole = (this.job.leftovers?.fullStrip ? depth : Math.min(run, depth)) - this.kerf;
    return keepingOf(this.#rules, { id: '', leftover: true }, whole / 1e6, run - this.kerf);
  }

  /** The value of a free rectangle. One large one is worth more than two small ones, as another part may fit there. */
  worthOfSpace(run: number, depth: number): number {
    const area = run * depth;
    return (EXPECTED_SAVING.whole * this.rate * area * area) / this.#largestArea;
  }

  /** The value of a leftover that no known part uses. `trust` scales the saving expected from later orders. */
  worthOfLeftover(firstCut: Frame['firstCut'], run: number, depth: number, trust: number): number {
    const along = Math.round(run / this.#cell);
    const across = Math.round(depth / this.#cell);
    const fitting = this.#fitting[firstCut === 'length' ? along * GRID + across : across * GRID + along];
    const expected =
      trust * EXPECTED_SAVING.usable * this.rate * run * depth * fitting + this.worthOfSpace(run, depth);
    return Math.max(expected, this.#credit * (run - this.kerf) * (depth - this.kerf));
  }
}
