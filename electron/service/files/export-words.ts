// Headers of exported tables. The reader knows those of the rack and of a plan's parts, in both languages.
import { phrase, say, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import type { Spreadsheet, Value } from '../../files/write/spreadsheet.ts';

export type Column<Row> = [header: Phrase, value: (row: Row) => Value | Phrase | boolean];

export const words = {
  id: phrase('Id'),
  name: phrase('Name'),
  material: phrase('Material'),
  length: phrase('Length'),
  width: phrase('Width'),
  unit: phrase('Unit'),
  quantity: phrase('Quantity'),
  leftover: phrase('Leftover'),
  place: phrase('Place'),
  lot: phrase('Lot'),
  cost: phrase('Cost'),
  waste: phrase('Waste'),
  toBuy: phrase('To buy'),
  from: phrase('From'),
  to: phrase('To'),
  period: phrase('Period'),
};

const [YES, NO] = [phrase('yes'), phrase('no')];

export function tabulate<Row>(
  name: Phrase,
  rows: readonly Row[],
  columns: Column<Row>[],
  language: Language,
): Spreadsheet {
  const written = (value: Value | Phrase | boolean): Value => {
    if (typeof value === 'boolean') return say(value ? YES : NO, language);
    return typeof value === 'object' && !(value instanceof Date) ? say(value, language) : value;
  };
  return {
    name: say(name, language),
    headers: columns.map(([header]) => say(header, language)),
    rows: rows.map((row) => columns.map(([, value]) => written(value(row)))),
  };
}

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
