import type { Database, Statement } from 'better-sqlite3';
import { dayOf } from './calendar.ts';
import type { Day, Instant } from './types/catalogue.ts';

type Value = string | number | null | undefined;
/** Values for each `?` in turn, or one object of values for `@name`s. */
type Bindings = Value[] | [Record<string, Value>];

/** An open shop file and its clock. Every function of db/ takes one. */
export class Store {
  readonly database: Database;
  readonly file: string;
  readonly #clock: () => Date;
  readonly #statements = new Map<string, Statement>();

  constructor(database: Database, clock: () => Date = () => new Date(), file = database.name) {
    this.file = file;
    this.database = database;
    this.#clock = clock;
  }

  now(): Instant {
    return this.#clock().toISOString();
  }

  today(): Day {
    return dayOf(this.#clock());
  }

  all<Row>(sql: string, ...values: Bindings): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  get<Row>(sql: string, ...values: Bindings): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  /** The first column of every row. */
  column<Cell = number>(sql: string, ...values: Bindings): Cell[] {
    return this.all<Record<string, Cell>>(sql, ...values).map((row) => Object.values(row)[0]);
  }

  /** The answer of a count, a sum or an EXISTS; 0 if there is none. */
  number(sql: string, ...values: Bindings): number {
    return this.column<number | null>(sql, ...values)[0] ?? 0;
  }

  run(sql: string, ...values: Bindings): void {
    this.#prepared(sql).run(...values);
  }

  /** Returns the new row's id. Table and column names come from the code, never from a user. */
  insert(table: string, row: Record<string, Value>): number {
    const names = Object.keys(row);
    const sql = `INSERT INTO ${table} (${names.join(', ')}) VALUES (${names.map(() => '?').join(', ')})`;
    return Number(this.#prepared(sql).run(Object.values(row)).lastInsertRowid);
  }

  update(table: string, id: number, row: Record<string, Value>): void {
    const changes = Object.keys(row).map((name) => `${name} = ?`);
    this.run(`UPDATE ${table} SET ${changes.join(', ')} WHERE id = ?`, ...Object.values(row), id);
  }

  /** Updates the row with this id, or inserts one if there is no id. */
  save(table: string, id: number | undefined, row: Record<string, Value>): number {
    if (id === undefined) return this.insert(table, row);
    this.update(table, id, row);
    return id;
  }

  /** All or nothing. It takes the write lock first, so what it reads cannot change under it. */
  write<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate();
  }

  /** Sees one state of the file, whatever other processes do. */
  read<Result>(work: () => Result): Result {
    return this.database.transaction(work).deferred();
  }

  close(): void {
    this.database.close();
  }

  #prepared(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }
}

/** A row as a record: its null columns are left out. */
export function withoutNulls<Result>(row: object): Result {
  // A loop, since this runs for every row of a large list.
  const kept: Record<string, unknown> = {};
  for (const key in row) {
    const value = (row as Record<string, unknown>)[key];
    if (value != null) kept[key] = value;
  }
  return kept as Result;
}

export const toJson = (value: unknown): string | null => (value === undefined ? null : JSON.stringify(value));
export const fromJson = <Result>(text: string | null): Result | undefined =>
  text === null ? undefined : JSON.parse(text);

/** Names match whatever their case and spacing. */
export const nameKey = (name: string): string => name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();

export const PAGE_ROWS = 200;
