// Which free rectangles of a sheet are worth a place on the rack.
import type { Job, Stock } from '../model/job.ts';
import { leftoverRange, leftoverRate, type LeftoverRange } from '../model/rules.ts';
import { fromExact, toExact } from '../model/size.ts';

/** The rules for keeping a leftover. With `fullStrip`, the range already includes the other limits. */
export interface Keeping extends LeftoverRange {
  /** The minimum length of the longer side, in millionths. */
  readonly leastLength: number;
  /** In the job's unit. */
  readonly leastArea: number;
  /** The area whose value equals the cost of handling one leftover. */
  readonly handlingArea: number;
  readonly perSheet: number;
}

function handlingAreaOf(job: Job): number {
  const cost = job.leftovers?.cost ?? 0;
  return cost > 0 && (job.objective?.type ?? 'cost') === 'cost' ? cost / leftoverRate(job) : 0;
}

/** The depths at which a strip of this length is long and large enough. */
function forFullStrip(keeping: Keeping, run: number): Keeping | undefined {
  const forArea = Math.ceil((keeping.leastArea / fromExact(run)) * 1e6 - 1e-4);
  const least = Math.max(keeping.least, forArea, run < keeping.leastLength ? keeping.leastLength : 0);
  if (!(least <= keeping.most)) return undefined;
  const sizes = keeping.sizes?.filter((size) => size >= least);
  return { ...keeping, least: sizes?.[0] ?? least, sizes, leastLength: 0, leastArea: 0, perSheet: 1 };
}

/**
 * The rules for leftovers of `stock`, whose own measure is `whole`; undefined if it gives none. `run` is the length of
 * a full strip. A leftover that is worth less than its handling is in no best plan, so it counts as not allowed.
 */
export function keepingOf(job: Job, stock: Stock, whole: number, run: number): Keeping | undefined {
  const range = leftoverRange(job, stock, whole);
  const { minLength = 0, minArea = 0, maxPerSheet: perSheet = Infinity, fullStrip } = job.leftovers ?? {};
  const handlingArea = handlingAreaOf(job);
  if (!range || perSheet === 0 || handlingArea === Infinity) return undefined;
  const leastArea = Math.max(minArea, handlingArea);
  const keeping = { ...range, leastLength: toExact(minLength), leastArea, handlingArea, perSheet };
  return fullStrip ? forFullStrip(keeping, run) : keeping;
}

/** Whether a rectangle of an allowed measure is also long and large enough. Its sides are without kerf. */
export const isLargeEnough = ({ leastLength, leastArea }: Keeping, run: number, depth: number): boolean =>
  Math.max(run, depth) >= leastLength && (run * depth) / 1e12 >= leastArea * (1 - 1e-14);
