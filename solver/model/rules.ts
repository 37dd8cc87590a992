// Values derived from a job's fields, with their defaults applied.
import type { Dimensions, Job, Kind, Part, Stock } from './job.ts';
import { meanLength } from './mitres.ts';
import { toExact } from './size.ts';

/** Length, width or area. */
export function sizeOf(kind: Kind, { length = 0, width = 0 }: Dimensions): number {
  if (kind === 'panel') return length * width;
  return kind === 'bar' ? length : width;
}

/** As `sizeOf`, but a mitred part counts at its mean length. */
export const partSize = ({ kind, section }: Job, part: Part): number =>
  section && part.angles ? meanLength(part.length!, part.angles, section.height) : sizeOf(kind, part);

/** The size of a piece of stock for costs, worth and waste: its weight if it has one. */
export const stockSize = (kind: Kind, stock: Stock): number => stock.weight ?? sizeOf(kind, stock);

/** Whether this is a job of coils by weight. */
export const isWeighed = (job: Job): boolean => job.stock.some(({ weight }) => weight !== undefined);

/** The kg of a strip or leftover of this width, from one coil that is slit whole or for `run` kg. */
export const stripWeight = (coil: Stock, width: number, run = coil.weight!): number =>
  (run * width) / coil.width!;

/** The cycles of the saw that cut one pattern `count` times. */
export const cyclesOf = (job: Job, count: number): number => Math.ceil(count / (job.machine?.book ?? 1));

export const stackOf = (part: Part): string => part.stack ?? part.id;

/** The lowest cost per size of new stock. */
export function materialRate({ kind, stock }: Job): number {
  let rate = Infinity;
  for (const piece of stock) {
    if (!piece.leftover)
      rate = Math.min(rate, piece.cost === undefined ? 1 : piece.cost / stockSize(kind, piece));
  }
  return rate === Infinity ? 1 : rate;
}

/** The worth of a leftover per unit of size. */
export const leftoverRate = (job: Job): number => (job.leftovers?.credit ?? 0) * materialRate(job);

/** The price of one piece of stock, given the job's `leftoverRate`. */
export const priceOf = (kind: Kind, stock: Stock, worthPerSize: number): number =>
  stock.cost ?? stockSize(kind, stock) * (stock.leftover ? worthPerSize : 1);

/** The loss at each edge. Bars and coils use the first two. */
export function trimsOf(job: Job, stock: Stock): [x0: number, x1: number, y0: number, y1: number] {
  const trim = stock.trim ?? (stock.leftover ? 0 : (job.machine?.trim ?? 0));
  if (typeof trim === 'number') return [trim, trim, trim, trim];
  return [trim[0], trim[1], trim[2] ?? 0, trim[3] ?? 0];
}

/** The measures that a leftover may have, in millionths: `least` to `most`, and one of `sizes` if there are any. */
export interface LeftoverRange {
  least: number;
  most: number;
  /** Ascending. */
  sizes?: number[];
}

/** The leftovers that may be cut from `stock`, whose own measure is `whole`; undefined if none may. */
export function leftoverRange(job: Job, stock: Stock, whole: number): LeftoverRange | undefined {
  const rules = job.leftovers;
  if (!rules || rules.maxNew === 0 || (stock.leftover && rules.fromLeftovers === false)) return undefined;
  const least = Math.max(1, toExact(Math.max(rules.min ?? 0, (rules.minShare ?? 0) * whole)));
  const most = toExact(Math.min(rules.max ?? Infinity, (rules.maxShare ?? 1) * whole));
  if (!rules.sizes) return least <= most ? { least, most } : undefined;
  const sizes = [...new Set(rules.sizes.map(toExact))].filter((size) => size >= least && size <= most);
  sizes.sort((a, b) => a - b);
  return sizes.length > 0 ? { least: sizes[0], most: sizes[sizes.length - 1], sizes } : undefined;
}

/** Whether anything in the job happens after its first period. */
export const spansPeriods = (job: Job): boolean =>
  job.parts.some((part) => (part.period ?? 1) > 1) || job.stock.some((stock) => (stock.period ?? 1) > 1);

/** Whether new stock has prices. Otherwise the job's costs are sizes. */
export const isPriced = ({ stock }: Pick<Job, 'stock'>): boolean =>
  stock.some(({ cost, leftover }) => cost !== undefined && !leftover);
