// Gives access to the cells of the current row by the meaning of their columns.
import { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import type { Phrase } from '../../../../solver/model/phrase.ts';
import { LIMITS } from '../../../../solver/parse/index.ts';
import type { Field } from '../../reading.ts';
import { readDate } from '../values/dates.ts';
import { isBlank, plainWords, type Cell, type GridRow } from '../grid.ts';
import type { Notation } from './notation.ts';
import { withPlainNumbers } from '../values/numbers.ts';
import { reasons, type Measure } from '../reasons.ts';
import { readSize } from '../values/sizes.ts';
import type { Table } from '../table/table.ts';
import { FLAG_WORDS, WEIGHT_WORDS } from '../words/vocabulary.ts';

export const MOST_MILLIMETRES = 1_000_000;

/** Text that may appear beside a number, as in "12 pcs", "x4", "850 kg" or "R$ 62,00". */
const COUNTED =
  /^(?:x ?)?(-?[\d.]+) ?(?:x|×|pcs?|p[çz]s?|pieces?|pe[çc]as?|piezas?|pezzi|un|und|uds?|stk?|stück|stuks|szt|ea|off|no|шт|adet|ad|ks|[件个個片块根支张枚本])?\.?$/i;
const WEIGHED = /^(-?[\d.]+) ?(\p{L}*)\.?$/u;
const PRICED =
  /^(?:[A-Z]{0,3}\p{Sc}? ?)(-?[\d.]+) ?(?:\p{Sc}|[A-Z]{3}|zł|Kč|TL|руб\.?|грн\.?|[元円])?(?: ?\/ ?\w+)?$/u;

/** When a cell cannot be read, it records the first reason in `fault` and lets the reading continue. */
export class RowCells {
  fault?: Phrase;
  line = 0;
  /** The row gives its finished size in a column of raw sizes. */
  hasFinishedSize = false;
  readonly table: Table;
  readonly notation: Notation;
  readonly notes = new Set<Phrase>();
  /** A part is still wanted when its date cannot be read. */
  readonly undated: [line: number, cell: Cell][] = [];
  #cells: readonly Cell[] = [];
  readonly #at: ReadonlyMap<Field | null, number>;
  readonly #words = new Map<Cell, string>();
  readonly #dates = new Map<Cell, string | undefined>();

  constructor(table: Table, notation: Notation) {
    [this.table, this.notation] = [table, notation];
    this.#at = new Map(table.columns.map((field, column) => [field, column]));
  }

  moveTo({ line, cells, hasFinishedSize = false }: GridRow): void {
    this.hasFinishedSize = hasFinishedSize;
    [this.line, this.#cells, this.fault] = [line, cells, undefined];
  }

  has(field: Field): boolean {
    return this.#at.has(field);
  }

  header(field: Field): string {
    return this.table.headers[this.#at.get(field)!] ?? field;
  }

  cell(field: Field): Cell {
    const column = this.#at.get(field);
    const cell = column === undefined ? '' : (this.#cells[column] ?? '');
    return isBlank(cell) ? '' : cell;
  }

  refuse(reason: Phrase): undefined {
    this.fault ??= reason;
  }

  text(field: Field): string | undefined {
    const cell = this.cell(field);
    return cell === '' ? undefined : String(cell);
  }

  word(field: Field): string {
    const cell = this.cell(field);
    if (cell === '') return '';
    // A symbol without letters, such as a tick, means yes.
    if (!this.#words.has(cell)) this.#words.set(cell, plainWords(cell).replace(/^(\d) 0+$/, '$1') || 'x');
    return this.#words.get(cell)!;
  }

  flag(field: Field): boolean | undefined {
    const word = this.word(field);
    if (word === '') return undefined;
    if (FLAG_WORDS.has(word)) return FLAG_WORDS.get(word) === 'yes';
    return this.refuse(reasons.notFlag(this.header(field), this.cell(field)));
  }

  date(field: Field): string | undefined {
    const cell = this.cell(field);
    if (cell === '') return undefined;
    if (!this.#dates.has(cell)) this.#dates.set(cell, readDate(cell, this.notation.dates));
    const date = this.#dates.get(cell);
    if (!date) this.undated.push([this.line, cell]);
    return date;
  }

  unitOf(field: Field): ReturnType<Notation['unitOf']> {
    return this.notation.unitOf(this.#at.get(field)!, this.#cells);
  }

  /** `part` is one side of a cell that holds several. */
  size(measure: Measure, field: Field, part = this.cell(field)): number | undefined {
    if (part === '') return undefined;
    const size = readSize(part, this.unitOf(field), this.notation.markOf(this.#at.get(field)!));
    if (size === 0 && measure === 'oversize') return 0;
    if (size === 0 && (measure === 'thickness' || (measure === 'width' && this.has('length'))))
      return undefined;
    if (size > 0 && size <= MOST_MILLIMETRES) return size;
    const cell = this.cell(field);
    if (size > 0) return this.refuse(reasons.tooLarge(measure, cell, `${MOST_MILLIMETRES} mm`));
    return this.refuse((Number.isNaN(size) ? reasons.notNumber : reasons.notPositive)(measure, cell));
  }

  /** The cell, with its numbers as JavaScript writes them. */
  plain(field: Field): string {
    const cell = this.cell(field);
    if (typeof cell === 'number' || /^\d*$/.test(cell)) return String(cell);
    return withPlainNumbers(cell.replace(/[−–]/g, '-'), this.notation.markOf(this.#at.get(field)!));
  }

  #checked(measure: Measure, field: Field, value: number, zeroAllowed: boolean): number | undefined {
    if (!Number.isFinite(value)) return this.refuse(reasons.notNumber(measure, this.cell(field)));
    return value > 0 || (value === 0 && zeroAllowed)
      ? value
      : this.refuse(reasons.notPositive(measure, this.cell(field)));
  }

  count(field: Field, zeroAllowed: boolean): number | undefined {
    if (this.cell(field) === '') return undefined;
    const count = this.#checked('quantity', field, Number(COUNTED.exec(this.plain(field))?.[1]), zeroAllowed);
    if (count === undefined) return undefined;
    if (!Number.isInteger(count)) this.refuse(reasons.notWhole('quantity', this.cell(field)));
    if (count > LIMITS.quantity)
      this.refuse(reasons.tooLarge('quantity', this.cell(field), `${LIMITS.quantity}`));
    return count;
  }

  /** The unit of weight that the cell names, or else the row's unit column. */
  weightUnit(field: Field): keyof typeof KILOGRAMS | undefined {
    const cell = this.cell(field);
    const own = typeof cell === 'string' ? /\d ?(\p{L}+)\.?$/u.exec(cell)?.[1] : undefined;
    return WEIGHT_WORDS.get(own ? own.toLowerCase() : this.word('unit'));
  }

  /** Converts a number to kilograms, from the unit that the cell, the header or the row names. */
  kilograms(field: Field, value: number): number {
    const own = /\p{L}/u.test(String(this.cell(field))) ? this.weightUnit(field) : undefined;
    const unit = own ?? this.notation.weightUnitOf(this.#at.get(field)!) ?? this.weightUnit(field) ?? 'kg';
    return Number((value * KILOGRAMS[unit]).toFixed(6));
  }

  weight(field: Field, zeroAllowed: boolean): number | undefined {
    if (this.cell(field) === '') return undefined;
    const [, digits, word] = WEIGHED.exec(this.plain(field)) ?? [];
    const value = word && !this.weightUnit(field) ? NaN : this.kilograms(field, Number(digits));
    return this.#checked('weight', field, value, zeroAllowed);
  }

  price(field: Field): number | undefined {
    if (this.cell(field) === '') return undefined;
    return this.#checked('cost', field, Number(PRICED.exec(this.plain(field))?.[1]), true);
  }
}
