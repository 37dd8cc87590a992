// What the cells of an order line ask for, or what is wrong with them.
import type { Dimensions } from '../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber, parseSize, type Reading } from '../../solver/model/size-text.ts';
import { sum, type Unit } from '../../solver/model/size.ts';
import { SHOP_LIMITS } from '../limits.ts';
import { exact, sidesOf } from '../sizes.ts';
import { nameKey } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { Banding, Cells, Column, LinePart, OrderLine } from '../types/orders.ts';

export interface Catalogue {
  /** By `nameKey`. */
  materials: Map<string, Material>;
  /** By material: kilograms per mm of width of its lightest master coil, so that an ordered weight is reached. */
  weights: Map<number, number | undefined>;
}

/** How an order's bare numbers are read. */
export interface Notation {
  unit: Unit;
  language: Language;
}

export type LineReading = Pick<OrderLine, 'errors' | 'part'> & { material?: number };

export const BAND_COLUMNS = ['bandL1', 'bandL2', 'bandW1', 'bandW2'] as const;

const YES = /^(y|yes|s|sim|s[ií]|j|ja|oui|x|1|true|✓)$/i;
const NO = /^(n|no|n[aã]o|nein|non|0|false|-)$/i;
const MISSING = phrase('Fill this in');

/** Reads the cells of one line, and gathers their faults. */
class CellReader {
  readonly errors: OrderLine['errors'] = {};
  readonly #cells: Cells;
  readonly #notation: Notation;

  constructor(cells: Cells, notation: Notation) {
    this.#cells = cells;
    this.#notation = notation;
  }

  text(column: Column): string {
    return this.#cells[column]?.trim() ?? '';
  }

  fail(column: Column, fault: Phrase): undefined {
    this.errors[column] ??= fault;
  }

  size(column: Column): number | undefined {
    const options = { bare: this.#notation.unit, decimal: decimalMarkIn(this.#notation.language) };
    const size = this.#valueOf(column, parseSize(this.text(column), 'mm', options));
    if (size === undefined || size <= SHOP_LIMITS.size) return size;
    const metres = SHOP_LIMITS.size / 1000;
    return this.fail(column, phrase('The limit is {metres} m', { metres }));
  }

  number(column: Column): number | undefined {
    const text = column === 'weight' ? this.text(column).replace(/ ?kg$/i, '') : this.text(column);
    const value = this.#valueOf(column, parseNumber(text, decimalMarkIn(this.#notation.language)));
    if (value === undefined || value > 0 || (value === 0 && column === 'value')) return value;
    return this.fail(column, phrase('Must be more than zero'));
  }

  #valueOf(column: Column, { value, fault }: Reading): number | undefined {
    return fault ? this.fail(column, this.text(column) === '' ? MISSING : fault) : value;
  }
}

function readQuantity(
  cells: CellReader,
  byWeight: boolean,
  stripWeight: number | undefined,
): number | undefined {
  const column = byWeight ? 'weight' : 'quantity';
  let quantity = cells.number(column);
  if (quantity === undefined) return undefined;
  if (byWeight) {
    if (!stripWeight && !cells.errors.width)
      cells.fail(column, phrase('Give a master coil of this material its weight first'));
    if (!stripWeight) return undefined;
    quantity = Math.max(1, Math.ceil(quantity / stripWeight - 1e-9));
  }
  if (!Number.isInteger(quantity)) return cells.fail(column, phrase('Must be a whole number'));
  const most = SHOP_LIMITS.quantity;
  return quantity <= most ? quantity : cells.fail(column, phrase('The limit is {most} parts', { most }));
}

function readBand(cells: CellReader, column: Column, material: Material): number | null {
  const text = cells.text(column);
  if (text === '' || NO.test(text)) return null;
  // A 1 here is a thickness, not a tick.
  return (YES.test(text) && text !== '1' ? material.bandThickness : cells.size(column)) ?? 0;
}

function readPanel(cells: CellReader, material: Material, { length, width }: Dimensions): Partial<LinePart> {
  const turn = cells.text('rotate');
  if (turn !== '' && !YES.test(turn) && !NO.test(turn)) cells.fail('rotate', phrase('Write yes or no'));
  const rotate = turn === '' ? !material.grain : YES.test(turn);
  const banding = BAND_COLUMNS.map((column) => readBand(cells, column, material)) as Banding;
  if (!length || !width || banding.every((band) => band === null)) return { rotate };
  // A band along the length adds to the width.
  const less = (size: number, bands: (number | null)[]): number =>
    exact(size - sum(bands, (band) => band ?? 0));
  const cut = { length: less(length, banding.slice(2)), width: less(width, banding.slice(0, 2)) };
  for (const side of ['length', 'width'] as const)
    if (cut[side] <= 0) cells.fail(side, phrase('The bands leave nothing to cut'));
  return { ...cut, rotate, banding, finished: { length, width } };
}

function readClass(cells: CellReader, { classes = [], name }: Material): Partial<LinePart> {
  const text = cells.text('class');
  if (text === '') return {};
  const thickness = parseNumber(text.replace(/ ?mm$/i, '')).value;
  const match =
    classes.find(({ id }) => nameKey(id) === nameKey(text)) ??
    classes.find((entry) => thickness !== undefined && entry.thickness === thickness);
  if (!match) cells.fail('class', phrase('{name} has no class “{text}”', { name, text }));
  return { class: match?.id };
}

export function readLine(typed: Cells, notation: Notation, catalogue: Catalogue): LineReading {
  const cells = new CellReader(typed, notation);
  const { errors } = cells;
  // A grid may fill in the material of a row that is otherwise untouched.
  if (Object.entries(typed).every(([column, text]) => column === 'material' || !text?.trim()))
    return { errors };

  const name = cells.text('material');
  const material = catalogue.materials.get(nameKey(name));
  if (!material) {
    cells.fail('material', name ? phrase('There is no material called “{name}”', { name }) : MISSING);
    for (const side of sidesOf('panel')) if (cells.text(side)) cells.size(side);
    if (cells.text('quantity')) readQuantity(cells, false, undefined);
    return { errors };
  }

  const { id, kind } = material;
  const size: Dimensions = Object.fromEntries(sidesOf(kind).map((side) => [side, cells.size(side)]));
  const perWidth = kind === 'coil' ? catalogue.weights.get(id) : undefined;
  const stripWeight = perWidth && size.width && perWidth * size.width;
  const byWeight = kind === 'coil' && cells.text('quantity') === '' && cells.text('weight') !== '';
  const quantity = readQuantity(cells, byWeight, stripWeight) ?? 0;
  const part: LinePart = {
    material: id,
    kind,
    quantity,
    ...size,
    ...(kind === 'panel' && readPanel(cells, material, size)),
    ...(kind === 'coil' && readClass(cells, material)),
    ...(stripWeight && { weight: stripWeight * quantity }),
    ...(cells.text('value') !== '' && { value: cells.number('value') }),
  };
  return Object.keys(errors).length > 0 ? { errors, material: id } : { errors, part, material: id };
}
