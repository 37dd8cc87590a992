// Headers of exported tables. The reader knows those of the rack and of a plan's parts, in both languages.
import { phrase, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import type { Spreadsheet, Value } from '../../files/write/spreadsheet.ts';

export type Column<Row> = [header: Phrase, value: (row: Row) => Value | Phrase | boolean];

export const words = {
  id: phrase('Id', 'Id'),
  name: phrase('Name', 'Nome'),
  material: phrase('Material', 'Material'),
  length: phrase('Length', 'Comprimento'),
  width: phrase('Width', 'Largura'),
  unit: phrase('Unit', 'Unidade'),
  quantity: phrase('Quantity', 'Quantidade'),
  leftover: phrase('Leftover', 'Retalho'),
  place: phrase('Place', 'Local'),
  lot: phrase('Lot', 'Lote'),
  cost: phrase('Cost', 'Custo'),
  waste: phrase('Waste', 'Perda'),
  toBuy: phrase('To buy', 'A comprar'),
  from: phrase('From', 'De'),
  to: phrase('To', 'Até'),
  period: phrase('Period', 'Período'),
};

const [YES, NO] = [phrase('yes', 'sim'), phrase('no', 'não')];

export function tabulate<Row>(
  name: Phrase,
  rows: readonly Row[],
  columns: Column<Row>[],
  language: Language,
): Spreadsheet {
  const written = (value: Value | Phrase | boolean): Value => {
    if (typeof value === 'boolean') return (value ? YES : NO)[language];
    return typeof value === 'object' && !(value instanceof Date) ? value[language] : value;
  };
  return {
    name: name[language],
    headers: columns.map(([header]) => header[language]),
    rows: rows.map((row) => columns.map(([, value]) => written(value(row)))),
  };
}

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
