import type { Dimensions } from '../model/job.ts';
import { numeral } from '../model/phrase.ts';
import { sizeOf } from '../model/rules.ts';
import { toExact } from '../model/size.ts';
import { usableOf } from '../model/usable.ts';
import type { Cut } from './cut.ts';

/** The side that the leftover rules apply to, on a leftover or on its source. */
function ruledSide({ job, pattern }: Cut, piece: Dimensions): number {
  const { length = 0, width = 0 } = piece;
  if (job.kind !== 'panel') return sizeOf(job.kind, piece);
  if (!job.leftovers?.fullStrip) return Math.min(length, width);
  return pattern.firstCut === 'length' ? width : length;
}

function spansPanel(cut: Cut, { length = 0, width = 0 }: Dimensions): boolean {
  const { x, y } = usableOf(cut.job, cut.stock);
  return cut.pattern.firstCut === 'length'
    ? toExact(length) === x.to - x.from
    : toExact(width) === y.to - y.from;
}

export function checkLeftovers(cut: Cut): void {
  const { job, stock, fault } = cut;
  const { leftovers = [] } = cut.pattern;
  if (leftovers.length === 0) return;
  if (!job.leftovers) return fault('it keeps a leftover, and the job keeps none');
  const {
    min = 0,
    max = Infinity,
    minShare = 0,
    maxShare = 1,
    sizes,
    fullStrip,
    fromLeftovers = true,
    minLength = 0,
    minArea = 0,
    maxPerSheet = Infinity,
  } = job.leftovers;
  if (stock.leftover && !fromLeftovers) fault('a leftover may not give a new one');
  if (leftovers.length > 1 && (fullStrip || job.kind !== 'panel')) fault('it may keep one leftover at most');
  if (leftovers.length > maxPerSheet)
    fault('it keeps {count, plural, one {# leftover} other {# leftovers}}; maxPerSheet is {maxPerSheet}', {
      count: leftovers.length,
      maxPerSheet,
    });

  const whole = ruledSide(cut, stock);
  const [least, most] = [Math.max(min, minShare * whole), Math.min(max, maxShare * whole)].map(toExact);
  for (const { id, ...leftover } of leftovers) {
    if (fullStrip && !spansPanel(cut, leftover)) fault('leftover "{id}" is not a whole strip', { id });
    const { length = 0, width = 0 } = leftover;
    if (toExact(Math.max(length, width)) < toExact(minLength))
      fault('leftover "{id}" is shorter than minLength', { id });
    if (length * width < minArea - 1e-6) fault('leftover "{id}" is smaller than minArea', { id });
    const side = ruledSide(cut, leftover);
    const isListed = sizes?.some((size) => toExact(size) === toExact(side)) ?? true;
    if (side > 0 && toExact(side) >= least && toExact(side) <= most && isListed) continue;
    fault('leftover "{id}" measures {measure}, which the rules do not allow', { id, measure: numeral(side) });
  }
}
