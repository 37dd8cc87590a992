// Reads the cells of an order line into a part, or into errors.
import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { parseNumber } from '../../../solver/model/size-text.ts';
import { dimensionsOf, exact, sidesOf } from '../../sizes.ts';
import { nameKey, withoutNulls } from '../../store.ts';
import type { Day, Material } from '../../types/catalogue.ts';
import type { Cells, LinePart, OrderLine } from '../../types/orders.ts';
import type { Catalogue } from './catalogue.ts';
import { CellReader, type Notation } from './cell-reader.ts';
import { readCount, readWeight, readWeightAsStrips } from './read-amount.ts';
import { ANGLE_COLUMNS, BAND_COLUMNS } from '../columns.ts';
import { readBands } from './read-bands.ts';
import { readMitres } from './read-mitres.ts';
import { readSet } from '../sets.ts';

export { BAND_COLUMNS, type Notation };

export type LineReading = Pick<OrderLine, 'errors' | 'part'> & { material?: number };

/** The fields that describe the physical part. */
export type Shape = Pick<
  LinePart,
  | ('length' | 'width' | 'finished' | 'oversize' | 'banding' | 'bands')
  | ('angles' | 'sideAngles' | 'meanLength' | 'class')
>;

/** The cells that a shape is read from. */
export const SHAPE_COLUMNS = [
  'length',
  'width',
  'class',
  'point',
  'oversize',
  ...BAND_COLUMNS,
  ...ANGLE_COLUMNS,
] as const;

export function shapeOf(part: LinePart): Shape {
  const { length, width, finished, oversize, banding, bands, angles, sideAngles, meanLength } = part;
  return withoutNulls({
    length,
    width,
    finished,
    oversize,
    banding,
    bands,
    angles,
    sideAngles,
    meanLength,
    class: part.class,
  });
}

function readClass(cells: CellReader, { classes = [], name }: Material): Shape {
  const text = cells.text('class');
  if (text === '') return {};
  const thickness = parseNumber(text.replace(/ ?mm$/i, '')).value;
  const match =
    classes.find(({ id }) => nameKey(id) === nameKey(text)) ??
    classes.find((entry) => thickness !== undefined && entry.thickness === thickness);
  if (!match) cells.fail('class', phrase('{name} has no class “{text}”', { name, text }));
  return { class: match?.id };
}

/** The allowance for trimming or planing makes the size to cut larger than the finished size. */
function withOversize(cells: CellReader, material: Material, shape: Shape): Shape {
  const text = cells.text('oversize');
  const isNone = text === '-' || /^0([.,]0*)?$/.test(text);
  const oversize = text === '' ? material.oversize : isNone ? 0 : cells.size('oversize');
  if (!oversize) return shape;
  const larger = (size: number | undefined): number | undefined => size && exact(size + oversize);
  return {
    ...shape,
    length: larger(shape.length),
    width: larger(shape.width),
    meanLength: larger(shape.meanLength),
    finished: shape.finished ?? dimensionsOf(shape),
    oversize,
  };
}

function readShape(cells: CellReader, material: Material, catalogue: Catalogue): Shape {
  const size: Dimensions = Object.fromEntries(sidesOf(material.kind).map((side) => [side, cells.size(side)]));
  if (material.kind === 'coil') return { ...size, ...readClass(cells, material) };
  const edges =
    material.kind === 'panel'
      ? readBands(cells, material, catalogue, size)
      : readMitres(cells, material, size.length);
  return withOversize(cells, material, { ...size, ...edges });
}

function readStrips(
  cells: CellReader,
  catalogue: Catalogue,
  stripWeight: number | undefined,
  begun?: LinePart,
): Pick<LinePart, 'quantity'> & Partial<LinePart> {
  const maxCoilWeight = cells.text('maxCoil') === '' ? undefined : cells.weight('maxCoil');
  const byWeight = cells.text('quantity') === '' && cells.text('weight') !== '';
  const begunStrip = begun?.weight && !begun.window ? begun.weight / begun.quantity : undefined;
  if (byWeight && !begunStrip) return { ...readWeight(cells, catalogue), maxCoilWeight };
  const amount = byWeight ? readWeightAsStrips(cells, begunStrip!) : readCount(cells);
  const each = begunStrip ?? stripWeight;
  return { ...amount, weight: each && each * amount.quantity, maxCoilWeight };
}

function readDue(cells: CellReader): Day | undefined {
  const text = cells.text('due');
  if (text === '') return undefined;
  const isDay = /^2\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  return isDay ? text : cells.fail('due', phrase('“{text}” is not a day', { text }));
}

/**
 * `begun` is the stored part of a line that is cut or released. With `keepShape`, its shape is kept even if its bands,
 * section or machine have changed.
 */
export function readLine(
  typed: Cells,
  notation: Notation,
  catalogue: Catalogue,
  { begun, keepShape }: { begun?: LinePart; keepShape?: boolean } = {},
): LineReading {
  const cells = new CellReader(typed, notation);
  const { errors } = cells;
  // A grid may fill in the material and the assembly of a row that is otherwise untouched.
  const isInherited = (column: string): boolean => column === 'material' || column === 'assembly';
  if (Object.entries(typed).every(([column, text]) => isInherited(column) || !text?.trim()))
    return { errors };

  const name = cells.text('material');
  const material = catalogue.materials.get(nameKey(name));
  if (!material) {
    cells.fail('material', phrase('There is no material called “{name}”', { name }));
    for (const side of sidesOf('panel')) if (cells.text(side)) cells.size(side);
    if (cells.text('quantity')) cells.count('quantity');
    return { errors };
  }

  const { id, kind } = material;
  const shape = begun && keepShape ? shapeOf(begun) : readShape(cells, material, catalogue);
  const perWidth = catalogue.weights.get(id);
  const part = withoutNulls<LinePart>({
    material: id,
    kind,
    ...shape,
    ...(kind === 'coil'
      ? readStrips(cells, catalogue, perWidth && shape.width && perWidth * shape.width, begun)
      : readCount(cells)),
    ...(kind === 'panel' && { rotate: cells.flag('rotate') ?? !material.grain, set: readSet(cells) }),
    value: cells.text('value') === '' ? undefined : cells.notNegative('value'),
    due: readDue(cells),
    hold: cells.flag('hold') || undefined,
  });
  return Object.keys(errors).length > 0 ? { errors, material: id } : { errors, part, material: id };
}
