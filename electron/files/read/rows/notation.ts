// Decides a table's units, decimal marks and date order from all of its rows, before any row is read.
import type { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import type { DateOrder, DecimalMark, Field, ReadOptions, ReadUnit, Remarks } from '../../reading.ts';
import { wordsOf } from '../columns/header-words.ts';
import { decideDateOrder } from '../values/dates.ts';
import { plainWords, type Cell } from '../grid.ts';
import { holdsDecimals } from '../table/headers.ts';
import { DecimalSurvey, withPlainNumbers } from '../values/numbers.ts';
import { readSize, sidesOf, UnitSurvey } from '../values/sizes.ts';
import type { Table } from '../table/table.ts';
import { UNIT_WORDS, WEIGHT_WORDS } from '../words/vocabulary.ts';

export interface Notation {
  /** Absent if no size is bare. */
  bareUnit?: ReadUnit;
  unitOf(column: number, cells: readonly Cell[]): ReadUnit;
  weightUnitOf(column: number): keyof typeof KILOGRAMS | undefined;
  markOf(column: number): DecimalMark;
  dates: DateOrder;
}

const SIZES: readonly (Field | null)[] = ['length', 'width', 'size'];
const AMOUNTS: readonly (Field | null)[] = [
  'weight',
  'heaviest',
  'kgPerMetre',
  'cost',
  'costPerMetre',
  'costPerSquareMetre',
  'costPerTonne',
];
const NUMBERS: readonly (Field | null)[] = [...SIZES, 'thickness', 'oversize', 'quantity', ...AMOUNTS];
/** In kg: no coil or order line weighs more, so 18.420 t is not 18420 t. */
const HEAVIEST = 2_000_000;
/** A hundred metres: nothing longer is cut, so 23.625 inches is not 23625. */
const LONGEST = 100_000;

export function decideNotation(table: Table, options: ReadOptions, remarks: Remarks): Notation {
  const { columns, body, units } = table;
  const where = (fields: readonly (Field | null)[]): number[] =>
    [...columns.keys()].filter((column) => fields.includes(columns[column]));
  const unitColumn = columns.indexOf('unit');
  const namedUnit = (column: number, cells: readonly Cell[]): ReadUnit | undefined =>
    units[column] ?? (unitColumn < 0 ? undefined : UNIT_WORDS.get(plainWords(cells[unitColumn])));

  const unitSurvey = new UnitSurvey();
  for (const column of where(SIZES)) {
    for (const { line, cells } of body) {
      if (!cells[column] || namedUnit(column, cells)) continue;
      const sides = columns[column] === 'size' ? sidesOf(cells[column]) : [cells[column]];
      for (const side of sides) unitSurvey.add(line, side);
    }
  }
  const headerUnit = where(SIZES)
    .map((column) => units[column])
    .find(Boolean);
  const bareUnit = unitSurvey.decide(options, headerUnit ?? table.titleUnit, remarks);
  // If sides are in centimetres or metres, a thickness of 18 is still in millimetres. Beside feet it is in inches.
  const sideUnit = bareUnit ?? headerUnit ?? unitSurvey.marks[0] ?? options.unit;
  const thicknesses = body
    .slice(0, 200)
    .map(({ cells }) => parseFloat(String(cells[columns.indexOf('thickness')])));
  const thickest = Math.max(0, ...thicknesses.filter(Boolean));
  const isThin = sideUnit === 'cm' ? thickest < 8 : sideUnit === 'm' && thickest < 0.2;
  const thicknessUnit = sideUnit === 'in' || sideUnit === 'ft' ? 'in' : isThin ? sideUnit : 'mm';
  const smallUnit = sideUnit === 'ft' ? 'in' : sideUnit === 'm' ? 'mm' : (sideUnit ?? 'mm');
  const unitOf = (column: number, cells: readonly Cell[]): ReadUnit =>
    namedUnit(column, cells) ??
    (columns[column] === 'thickness'
      ? thicknessUnit
      : columns[column] === 'oversize' || columns[column] === 'defects'
        ? smallUnit
        : (bareUnit ?? options.unit ?? (headerUnit === 'in' ? 'in' : 'mm')));

  const weightUnits = table.headers.map((header) =>
    wordsOf(header)
      .map(({ text }) => WEIGHT_WORDS.get(text))
      .findLast(Boolean),
  );
  const decimalSurvey = new DecimalSurvey();
  const otherNumberColumns = where([null]).filter((column) => holdsDecimals(table.headers[column] ?? ''));
  for (const column of options.decimal ? [] : [...where(NUMBERS), ...otherNumberColumns]) {
    for (const { line, cells } of body) {
      const text = cells[column];
      if (typeof text !== 'string' || !/[.,．，]/.test(text)) continue;
      const allows = (mark: DecimalMark): boolean => {
        const value = parseFloat(withPlainNumbers(text, mark));
        const inTonnes =
          weightUnits[column] === 't' ||
          /\d ?t$/.test(text) ||
          WEIGHT_WORDS.get(plainWords(cells[unitColumn])) === 't';
        if (inTonnes) return value * 1000 <= HEAVIEST;
        if (columns[column] === 'quantity') return Number.isInteger(value);
        if (columns[column] === 'kgPerMetre') return value < 1000;
        if (AMOUNTS.includes(columns[column])) return true;
        if (columns[column] === 'thickness' || columns[column] === 'oversize') return value < 1000;
        return readSize(text, unitOf(column, cells), mark) <= LONGEST;
      };
      decimalSurvey.add({ line, column, text, allows: columns[column] ? allows : undefined });
    }
  }
  const marks = decimalSurvey.decide(remarks);

  const dateLines = new Map<Cell, number>();
  for (const column of where(['due', 'since'])) {
    for (const { line, cells } of body)
      if (cells[column] && !dateLines.has(cells[column])) dateLines.set(cells[column], line);
  }
  return {
    bareUnit,
    unitOf,
    weightUnitOf: (column) => weightUnits[column],
    markOf: (column) => marks.get(column) ?? options.decimal ?? 'point',
    dates: options.dates ?? decideDateOrder(dateLines, remarks),
  };
}
