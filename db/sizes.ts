// Size helpers, and conversion between the shop's millimetres and a job's unit.
import type { CoilClass, Defect, Dimensions, Job, Kind, Stock, Trim } from '../solver/model/job.ts';
import { convertSize } from '../solver/model/size-text.ts';
import { fromExact, MILLIMETRES_PER_UNIT, toExact, type Unit } from '../solver/model/size.ts';
import { refuse } from './refusal.ts';
import { withoutNulls } from './store.ts';

type Convert = (size: number) => number;
type Columns = { length?: number | null; width?: number | null };

const SIDES: Record<Kind, (keyof Dimensions)[]> = {
  bar: ['length'],
  coil: ['width'],
  panel: ['length', 'width'],
};

export const sidesOf = (kind: Kind): readonly (keyof Dimensions)[] => SIDES[kind];
export const dimensionsOf = ({ length, width }: Columns): Dimensions => withoutNulls({ length, width });
export const sameSize = (a: Columns, b: Columns): boolean =>
  (a.length ?? 0) === (b.length ?? 0) && (a.width ?? 0) === (b.width ?? 0);
/** Length, width or area. */
export const extentOf = ({ length, width }: Columns): number => (length ?? 1) * (width ?? 1);
export const exact = (size: number): number => fromExact(toExact(size));

/** The sizes that a piece of this material has, which must all be given. */
export function sizeFor({ kind, name }: { kind: Kind; name: string }, size: Dimensions): Dimensions {
  if (SIDES[kind].some((side) => !size[side])) {
    refuse(
      'A piece of {name} needs {kind, select, bar {a length} coil {a width} other {a length and a width}}.',
      { name, kind },
    );
  }
  return Object.fromEntries(SIDES[kind].map((side) => [side, exact(size[side]!)]));
}

function mapFields<Record extends object>(record: Record, keys: (keyof Record)[], convert: Convert): Record {
  const mapped = { ...record };
  for (const key of keys) {
    const value = record[key] as Trim | undefined;
    if (value !== undefined)
      mapped[key] = (Array.isArray(value) ? value.map(convert) : convert(value)) as Record[keyof Record];
  }
  return mapped;
}

export const inMillimetres = (size: Dimensions, unit: Unit = 'mm'): Dimensions =>
  mapFields(dimensionsOf(size), ['length', 'width'], (side) => convertSize(side, unit, 'mm'));

/** In millionths of `unit`: the nearest values below and above a size in mm, which are equal if it converts exactly. */
function roundings(size: number, unit: Unit): [down: number, up: number] {
  const nearest = convertSize(size, 'mm', unit);
  const error = Math.sign(convertSize(nearest, unit, 'mm') - size);
  return [toExact(nearest) - Number(error > 0), toExact(nearest) + Number(error < 0)];
}

/** Rounded down where the unit cannot hold it exactly, so that no plan counts on material that is not there. */
export const inUnit = (size: Dimensions, unit: Unit = 'mm'): Dimensions =>
  mapFields(dimensionsOf(size), ['length', 'width'], (side) => fromExact(roundings(side, unit)[0]));

/** Rounded outwards where the unit cannot hold them exactly, but never beyond the piece. */
export function defectsInUnit(
  piece: Pick<Stock, 'length' | 'width' | 'defects'>,
  unit: Unit = 'mm',
): Defect[] | undefined {
  function stretch(start: number, size: number, whole: number): [start: number, size: number] {
    const [[from, fromUp], [end]] = [roundings(start, unit), roundings(whole, unit)];
    const to = Math.min(end, fromUp + roundings(size, unit)[1]);
    return [fromExact(Math.min(from, to - 1)), fromExact(Math.max(1, to - from))];
  }
  return piece.defects?.map((defect) => {
    const [x, length] = stretch(defect.x, defect.length, piece.length!);
    if (defect.width === undefined) return { x, length };
    const [y, width] = stretch(defect.y ?? 0, defect.width, piece.width!);
    return { x, length, y, width };
  });
}

function mapStock(stock: Stock, convert: Convert): Stock {
  const mapped = mapFields(stock, ['length', 'width', 'trim'], convert);
  if (!stock.defects) return mapped;
  const defects = stock.defects.map((defect) => mapFields(defect, ['x', 'length', 'y', 'width'], convert));
  // Rounding each size by itself can push a defect at the edge just outside the piece.
  return { ...mapped, defects: defectsInUnit({ ...mapped, defects }) };
}

export const stockInMillimetres = (stock: Stock, unit: Unit = 'mm'): Stock =>
  mapStock(stock, (size) => convertSize(size, unit, 'mm'));

/** An area is only a threshold, so it need not convert exactly: it is scaled by `perUnit`, the new units in an old one. */
function mapSizes(job: Job, convert: Convert, perUnit: number): Job {
  const leftovers =
    job.leftovers && mapFields(job.leftovers, ['minArea'], (area) => exact(area * perUnit ** 2));
  const classSizes: (keyof CoilClass)[] = ['minWidth', 'maxWidth', 'loss'];
  return withoutNulls({
    ...job,
    stock: job.stock.map((stock) => mapStock(stock, convert)),
    parts: job.parts.map((part) => mapFields(part, ['length', 'width'], convert)),
    machine: job.machine && mapFields(job.machine, ['kerf', 'trim'], convert),
    classes: job.classes?.map((entry) => mapFields(entry, classSizes, convert)),
    section: job.section && mapFields(job.section, ['height'], convert),
    leftovers: leftovers && mapFields(leftovers, ['min', 'max', 'sizes', 'minLength'], convert),
  });
}

export const jobInMillimetres = (job: Job): Job => ({
  ...mapSizes(
    job,
    (size) => convertSize(size, job.unit ?? 'mm', 'mm'),
    MILLIMETRES_PER_UNIT[job.unit ?? 'mm'],
  ),
  unit: 'mm',
});

/** Converts a job from mm to `unit` if every size converts exactly. Otherwise returns it unchanged. */
export function jobInUnitIfExact(job: Job, unit: Unit): Job {
  let allExact = true;
  const converted = mapSizes(
    job,
    (size) => {
      const inOther = convertSize(size, 'mm', unit);
      allExact &&= convertSize(inOther, unit, 'mm') === size;
      return inOther;
    },
    1 / MILLIMETRES_PER_UNIT[unit],
  );
  return allExact ? { ...converted, unit } : job;
}

/** Whether `part` fits in `piece`, ignoring trims. */
export function holds(
  piece: Dimensions,
  { length = 0, width = 0, rotate }: Dimensions & { rotate?: boolean },
): boolean {
  const [along, across] = [piece.length ?? 0, piece.width ?? 0];
  return (length <= along && width <= across) || (rotate === true && width <= along && length <= across);
}
