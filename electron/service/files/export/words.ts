// Headers of exported tables. The reader knows those of the rack and of a plan's parts, in every language.
import { nextTurn } from '../../../../db/turns.ts';
import { phrase, say, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Spreadsheet, Value } from '../../../files/write/spreadsheet.ts';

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

export const BAND_HEADERS = [phrase('Band L1'), phrase('Band L2'), phrase('Band W1'), phrase('Band W2')];

const [YES, NO] = [phrase('yes'), phrase('no')];

function cellOf(value: Value | Phrase | boolean, language: Language): Value {
  if (typeof value === 'boolean') return say(value ? YES : NO, language);
  return typeof value === 'object' && !(value instanceof Date) ? say(value, language) : value;
}

/** Returns the columns that have a value in at least one row. */
export const whereUsed = <Row>(rows: readonly Row[], columns: Column<Row>[]): Column<Row>[] =>
  columns.filter(([, value]) => rows.some((row) => (value(row) ?? '') !== ''));

export function tabulate<Row>(
  name: Phrase,
  rows: readonly Row[],
  columns: Column<Row>[],
  language: Language,
): Spreadsheet {
  return {
    name: say(name, language),
    headers: columns.map(([header]) => say(header, language)),
    rows: rows.map((row) => columns.map(([, value]) => cellOf(value(row), language))),
  };
}

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Work runs for this many milliseconds before other calls get their turn. */
const TURN = 20;

/** Runs work that yields wherever it may be paused, and lets other calls run in the pauses. */
export async function pausing<Result>(steps: Generator<void, Result>): Promise<Result> {
  for (let since = -Infinity; ;) {
    if (performance.now() - since > TURN) since = await nextTurn().then(() => performance.now());
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Like `flatMap`, but pauses so that a long list does not block other calls. */
export function inTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result[],
): Promise<Result[]> {
  function* steps(): Generator<void, Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      for (const result of work(item)) results.push(result);
      yield;
    }
    return results;
  }
  return pausing(steps());
}

/** Like `tabulate`, but pauses for other calls. A `further` column is included only if some row has a value in it. */
export async function tabulateInTurns<Row>(
  name: Phrase,
  rows: readonly Row[],
  [always, further = []]: [always: Column<Row>[], further?: Column<Row>[]],
  language: Language,
): Promise<Spreadsheet> {
  const columns = [...always, ...(await inTurns(further, (column) => whereUsed(rows, [column])))];
  const written = await inTurns(rows, (row) => [columns.map(([, value]) => cellOf(value(row), language))]);
  return { ...tabulate(name, [], columns, language), rows: written };
}
