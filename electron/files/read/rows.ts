// Turns the rows of a table into parts or stock, and says why each of the others is skipped.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { LIMITS } from '../../../solver/parse/index.ts';
import { BAND_FIELDS, type Field, type Remarks, type Row, type Target } from '../reading.ts';
import { readDate } from './dates.ts';
import { plainWords, quoted, type Cell, type GridRow } from './grid.ts';
import type { Notation } from './notation.ts';
import { withPlainNumbers } from './numbers.ts';
import { reasons, type Measure } from './reasons.ts';
import { readSize, sidesOf } from './sizes.ts';
import type { Table } from './table.ts';
import { FLAG_WORDS, GRAIN_WORDS, KIND_WORDS, NOT_CUT, UNIT_WORDS } from './vocabulary.ts';

const MOST_MILLIMETRES = 1_000_000;

/** What may stand beside a number, as in "12 pcs", "x4", "850 kg" or "R$ 62,00". */
const COUNTED =
  /^(?:x ?)?(-?[\d.]+) ?(?:x|×|pcs?|p[çz]s?|pieces?|pe[çc]as?|piezas?|un|und|uds?|stk?|stück|ea|off)?\.?$/i;
const WEIGHED = /^(-?[\d.]+) ?(?:kg)?$/i;
const PRICED = /^(?:[A-Z]{0,3}\p{Sc}? ?)(-?[\d.]+) ?(?:\p{Sc}|[A-Z]{3})?$/u;

const NOTES = {
  lengthwise: phrase('Parts with a horizontal grain are locked, with the grain along their length.'),
  crosswise: phrase(
    'Parts with a vertical grain are locked; their length and width were swapped, so that the grain runs along the length.',
  ),
  undated: (line: number, cell: Cell, count: number): Phrase =>
    phrase('{cell} on line {line} is not a date. Rows left without a date for this reason: {count}.', {
      cell: quoted(cell),
      line,
      count,
    }),
  once: phrase('There is no quantity column, so each row counts once.'),
};

/** Reads one row. After a fault it carries on with a stand-in value, and keeps the first reason. */
class RowReader {
  fault?: Phrase;
  readonly notes = new Set<Phrase>();
  /** A part is still wanted when its date cannot be read. */
  readonly undated: [line: number, cell: Cell][] = [];
  private line = 0;
  private cells: readonly Cell[] = [];
  private readonly at: ReadonlyMap<Field | null, number>;
  private readonly words = new Map<Cell, string>();
  private readonly dates = new Map<Cell, string | undefined>();
  private readonly table: Table;
  private readonly notation: Notation;

  constructor(table: Table, notation: Notation) {
    [this.table, this.notation] = [table, notation];
    this.at = new Map(table.columns.map((field, column) => [field, column]));
  }

  private cell(field: Field): Cell {
    const column = this.at.get(field);
    return column === undefined ? '' : (this.cells[column] ?? '');
  }

  private refuse(reason: Phrase): undefined {
    this.fault ??= reason;
  }

  private text(field: Field): string | undefined {
    const cell = this.cell(field);
    return cell === '' ? undefined : String(cell);
  }

  private word(field: Field): string {
    const cell = this.cell(field);
    if (!this.words.has(cell)) this.words.set(cell, plainWords(cell).replace(/^(\d) 0+$/, '$1'));
    return this.words.get(cell)!;
  }

  private flag(field: Field): boolean | undefined {
    const word = this.word(field);
    if (word === '') return undefined;
    if (FLAG_WORDS.has(word)) return FLAG_WORDS.get(word) === 'yes';
    return this.refuse(reasons.notFlag(this.table.headers[this.at.get(field)!] ?? field, this.cell(field)));
  }

  private date(field: Field): string | undefined {
    const cell = this.cell(field);
    if (cell === '') return undefined;
    if (!this.dates.has(cell)) this.dates.set(cell, readDate(cell, this.notation.dates));
    const date = this.dates.get(cell);
    if (!date) this.undated.push([this.line, cell]);
    return date;
  }

  private size(measure: Measure, field: Field, cell = this.cell(field)): number | undefined {
    if (cell === '') return undefined;
    const column = this.at.get(field)!;
    const size = readSize(cell, this.notation.unitOf(column, this.cells), this.notation.markOf(column));
    if (size === 0 && measure === 'width' && this.at.has('length')) return undefined;
    if (size > 0 && size <= MOST_MILLIMETRES) return size;
    if (measure === 'thickness') return undefined;
    if (size > 0) return this.refuse(reasons.tooLarge(measure, cell, `${MOST_MILLIMETRES} mm`));
    return this.refuse((Number.isNaN(size) ? reasons.notNumber : reasons.notPositive)(measure, cell));
  }

  private number(field: Measure, form: RegExp, zeroAllowed: boolean): number | undefined {
    const cell = this.cell(field);
    if (cell === '') return undefined;
    const plain = typeof cell === 'number' || /^\d+$/.test(cell);
    const mark = this.notation.markOf(this.at.get(field)!);
    const value = Number(plain ? cell : form.exec(withPlainNumbers(cell, mark))?.[1]);
    if (!Number.isFinite(value)) return this.refuse(reasons.notNumber(field, cell));
    return value > 0 || (value === 0 && zeroAllowed) ? value : this.refuse(reasons.notPositive(field, cell));
  }

  private quantity(zeroAllowed: boolean): number | undefined {
    const quantity = this.number('quantity', COUNTED, zeroAllowed);
    if (quantity === undefined) return undefined;
    if (!Number.isInteger(quantity)) this.refuse(reasons.notWhole('quantity', this.cell('quantity')));
    if (quantity > LIMITS.quantity)
      this.refuse(reasons.tooLarge('quantity', this.cell('quantity'), `${LIMITS.quantity}`));
    return quantity;
  }

  private piece({ line, cells }: GridRow): Row {
    [this.line, this.cells, this.fault] = [line, cells, undefined];

    if (this.flag('enabled') === false) this.refuse(reasons.disabled);
    if (NOT_CUT.test(this.word('type'))) this.refuse(reasons.notCut(this.cell('type')));
    const sides = this.at.has('size') ? sidesOf(this.cell('size')) : undefined;
    const side = (measure: 'length' | 'width' | 'thickness', at: number): number | undefined =>
      sides && !this.at.has(measure)
        ? this.size(measure, 'size', sides[at] ?? '')
        : this.size(measure, measure);
    const row: Row = {
      line,
      name: this.text('name') ?? '',
      length: side('length', 0),
      width: side('width', 1),
      thickness: side('thickness', 2),
      material: this.text('material'),
      kind: KIND_WORDS.get(this.word('kind')) ?? KIND_WORDS.get(this.word('type')),
      class: this.text('class'),
    };
    const coil = row.kind === 'coil' || row.class !== undefined || !(sides || this.at.has('length'));
    if ((coil ? row.width : row.length) === undefined)
      this.refuse(reasons.missing(coil ? 'width' : 'length'));
    return row;
  }

  private turning(row: Row): void {
    const grain = this.word('grain');
    const along = GRAIN_WORDS.get(grain) ?? (this.flag('grain') ? 'length' : undefined);
    if (along && !this.fault) this.notes.add(along === 'length' ? NOTES.lengthwise : NOTES.crosswise);
    if (along === 'width' && row.length && row.width) {
      [row.length, row.width] = [row.width, row.length];
      row.bands &&= [row.bands[2], row.bands[3], row.bands[0], row.bands[1]];
    }
    // MaxCut's 2 leaves it to the material, as an empty cell does.
    const rotate = this.word('rotate') === '2' ? undefined : this.flag('rotate');
    const locked = this.flag('locked') ?? (this.table.tool === 'PackingSolver' ? false : undefined);
    const free = this.at.has('grain') ? true : undefined;
    if (row.length && row.width)
      row.rotate = along ? false : (rotate ?? (locked === undefined ? free : !locked));
  }

  part(source: GridRow): Row {
    const row = this.piece(source);
    row.quantity = this.quantity(false);
    if (row.quantity === undefined) {
      if (row.length === undefined) row.weight = this.number('weight', WEIGHED, false);
      if (row.weight === undefined && this.at.has('quantity')) this.refuse(reasons.missing('quantity'));
      else if (row.weight === undefined && this.at.has('weight') && row.length === undefined)
        this.refuse(reasons.missing('weight'));
      else if (row.weight === undefined) {
        row.quantity = 1;
        this.notes.add(NOTES.once);
      }
    }
    const banded = (field: Field): boolean =>
      this.word(field) !== '' && FLAG_WORDS.get(this.word(field)) !== 'no';
    if (BAND_FIELDS.some(banded)) row.bands = BAND_FIELDS.map(banded) as Row['bands'];
    this.turning(row);
    row.order = this.text('order');
    row.customer = this.text('customer');
    row.due = this.date('due');
    return row;
  }

  stock(source: GridRow): Row {
    return Object.assign(this.piece(source), {
      quantity: this.quantity(true),
      weight: this.number('weight', WEIGHED, true),
      cost: this.number('cost', PRICED, true),
      grain: GRAIN_WORDS.has(this.word('grain')) || this.flag('grain'),
      leftover: this.flag('leftover'),
      buyable: this.flag('buyable'),
      unit: UNIT_WORDS.get(this.word('unit')),
      id: this.text('id'),
      place: this.text('place'),
      lot: this.text('lot'),
      since: this.date('since'),
    });
  }
}

export function readRows(table: Table, notation: Notation, target: Target, remarks: Remarks): Row[] {
  const reader = new RowReader(table, notation);
  const rows: Row[] = [];
  for (const source of table.body) {
    const row = target === 'stock' ? reader.stock(source) : reader.part(source);
    if (reader.fault) remarks.skipped.push({ line: source.line, reason: reader.fault });
    else rows.push(row);
  }
  remarks.notes.push(...reader.notes);
  if (reader.undated.length > 0)
    remarks.notes.push(NOTES.undated(...reader.undated[0], reader.undated.length));
  return rows;
}
