// The part of a piece of stock that parts and leftovers may use: inside the trims, and clear of the defects.
import type { Defect, Job, Stock } from './job.ts';
import { trimsOf } from './rules.ts';
import { toExact } from './size.ts';

/** A stretch of one axis, in millionths from the untrimmed corner. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** On a bar or a coil only `x` has a meaning, and `y` has no ends. A coil's `x` runs across its width. */
export interface Area {
  readonly x: Span;
  readonly y: Span;
}

/** The trimmed stock. Where the trims take more than there is, `to` is less than `from`. */
export interface Usable extends Area {
  /** The defects that reach into the trimmed stock. */
  readonly defects: readonly Area[];
}

const ENDLESS: Span = { from: -Infinity, to: Infinity };

const spanOf = (start: number, size: number): Span => ({
  from: toExact(start),
  to: toExact(start) + toExact(size),
});

const areaOf = ({ x, length, y = 0, width }: Defect): Area => ({
  x: spanOf(x, length),
  y: width === undefined ? ENDLESS : spanOf(y, width),
});

export const overlap = (a: Area, b: Area): boolean =>
  a.x.from < b.x.to && b.x.from < a.x.to && a.y.from < b.y.to && b.y.from < a.y.to;

export const spanSize = ({ from, to }: Span): number => to - from;

export const hasDefects = ({ defects }: Pick<Stock, 'defects'>): boolean => (defects?.length ?? 0) > 0;

/** The first defect that a part or leftover at this place, in the job's unit, would overlap. Touching one is allowed. */
export const defectUnder = ({ defects }: Pick<Stock, 'defects'>, place: Defect): Defect | undefined =>
  defects?.find((defect) => overlap(areaOf(defect), areaOf(place)));

export function usableOf(job: Job, stock: Stock): Usable {
  const [x0, x1, y0, y1] = trimsOf(job, stock).map(toExact);
  const x = { from: x0, to: toExact(job.kind === 'coil' ? stock.width! : stock.length!) - x1 };
  const y = job.kind === 'panel' ? { from: y0, to: toExact(stock.width!) - y1 } : ENDLESS;
  const defects = (stock.defects ?? []).map(areaOf).filter((defect) => overlap(defect, { x, y }));
  return { x, y, defects };
}

/** The stretches of a bar between its trims and its defects, from its start to its end. */
export function soundStretches({ x, defects }: Usable): Span[] {
  const stretches: Span[] = [];
  let { from } = x;
  for (const defect of defects.toSorted((a, b) => a.x.from - b.x.from)) {
    if (defect.x.from > from) stretches.push({ from, to: defect.x.from });
    from = Math.max(from, defect.x.to);
  }
  return x.to > from ? [...stretches, { from, to: x.to }] : stretches;
}

/** Whether a piece of this length and width, in millionths, can be placed somewhere clear of the defects. */
export function hasClearPlace(usable: Usable, [length, width]: readonly number[]): boolean {
  const { y, defects } = usable;
  if (width === undefined) return soundStretches(usable).some((stretch) => spanSize(stretch) >= length);
  // A piece that has a place also has one where it touches the trim or a defect below it.
  return [y.from, ...defects.map((defect) => defect.y.to)].some((from) => {
    const band = { x: usable.x, y: { from, to: from + width } };
    const inBand = defects.filter((defect) => overlap(defect, band));
    return band.y.to <= y.to && hasClearPlace({ ...band, defects: inBand }, [length]);
  });
}
