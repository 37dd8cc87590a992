// Offers smaller trims for a part that fits its stock only without the machine's trim, such as a full-width worktop.
import type { Job, Part, Stock } from '../../solver/model/job.ts';
import { misfitsIn } from '../../solver/model/misfit.ts';
import { trimsOf } from '../../solver/model/rules.ts';
import { sum } from '../../solver/model/size.ts';
import { exact, holds, jobInMillimetres, sidesOf } from '../sizes.ts';
import type { TrimOffer } from '../types/plans.ts';
import type { NewJob } from './records.ts';

/** The stock's trims, two for each side, lowered just enough for the part to fit; undefined if it fits in no orientation. */
function trimsFor(job: Job, stock: Stock, part: Part, trims: readonly number[]): number[] | undefined {
  const orientations = part.rotate ? [part, { length: part.width, width: part.length }] : [part];
  const lowered = orientations
    .filter((size) => holds(stock, { ...size, rotate: false }))
    .map((size) =>
      sidesOf(job.kind).flatMap((side, at) => {
        const [spare, both] = [exact(stock[side]! - size[side]!), trims.slice(2 * at, 2 * at + 2)];
        return exact(both[0] + both[1]) <= spare
          ? both
          : both.map((trim) => Math.min(trim, Math.floor(spare / 2)));
      }),
    );
  return lowered.sort((a, b) => sum(b, Number) - sum(a, Number))[0];
}

/** For the unplanned parts that no stock holds inside its trims, but some size holds without them. */
export function trimOffersOf({ job: given, plan, basis }: NewJob): TrimOffer[] {
  const unplanned = new Set(plan?.unplanned.flatMap(({ part, aside }) => (aside ? [] : part)));
  if (unplanned.size === 0) return [];
  const job = jobInMillimetres(given);
  const own = (stock: Stock): number[] => trimsOf(job, stock).slice(0, 2 * sidesOf(job.kind).length);
  const misfitOf = misfitsIn(job);
  const missing = job.parts.filter((part) => unplanned.has(part.id) && misfitOf(part)?.cause === 'trim');
  const sizes = new Map(job.stock.map((entry) => [basis.stock[entry.id]?.stock, entry]));
  return [...sizes].flatMap(([id, stock]) => {
    const parts = missing.filter((part) => holds(stock, part));
    if (id === undefined || parts.length === 0) return [];
    const trims = parts.reduce((lowered, part) => trimsFor(job, stock, part, lowered)!, own(stock));
    const trim = new Set(trims).size === 1 ? trims[0] : (trims as TrimOffer['trim']);
    return { stock: id, trim, parts: parts.map((part) => part.id) };
  });
}
