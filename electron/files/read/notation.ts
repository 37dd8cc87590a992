// How a table writes its values: decided once, from all of its rows, before any row is read.
import type { DateOrder, DecimalMark, Field, ReadOptions, ReadUnit, Remarks } from '../reading.ts';
import { decideDateOrder } from './dates.ts';
import { plainWords, type Cell } from './grid.ts';
import { holdsDecimals } from './headers.ts';
import { DecimalSurvey, withPlainNumbers } from './numbers.ts';
import { readSize, sidesOf, UnitSurvey } from './sizes.ts';
import type { Table } from './table.ts';
import { UNIT_WORDS } from './vocabulary.ts';

export interface Notation {
  /** Absent if no size is bare. */
  bareUnit?: ReadUnit;
  unitOf(column: number, cells: readonly Cell[]): ReadUnit;
  markOf(column: number): DecimalMark;
  dates: DateOrder;
}

const SIZES: readonly (Field | null)[] = ['length', 'width', 'size'];
const NUMBERS: readonly (Field | null)[] = [...SIZES, 'thickness', 'quantity', 'weight', 'cost'];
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
  const unitOf = (column: number, cells: readonly Cell[]): ReadUnit =>
    namedUnit(column, cells) ?? bareUnit ?? options.unit ?? (headerUnit === 'in' ? 'in' : 'mm');

  const decimalSurvey = new DecimalSurvey();
  const witnesses = where([null]).filter((column) => holdsDecimals(table.headers[column] ?? ''));
  for (const column of options.decimal ? [] : [...where(NUMBERS), ...witnesses]) {
    for (const { line, cells } of body) {
      const text = cells[column];
      if (typeof text !== 'string' || !/[.,．，]/.test(text)) continue;
      const allows = (mark: DecimalMark): boolean => {
        if (columns[column] === 'quantity') return Number.isInteger(parseFloat(withPlainNumbers(text, mark)));
        if (columns[column] === 'weight' || columns[column] === 'cost') return true;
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
    markOf: (column) => marks.get(column) ?? options.decimal ?? 'point',
    dates: options.dates ?? decideDateOrder(dateLines, remarks),
  };
}
