// Turns the rows of a table into parts or stock, and says why each of the others is skipped.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Field, ReadOptions, Reading, Remarks, Row, Skipped } from '../../reading.ts';
import { plainWords, quoted, type GridRow } from '../grid.ts';
import type { Notation } from './notation.ts';
import { deriveWeightsPerMetre } from './piece-weights.ts';
import { reasons } from '../reasons.ts';
import { RowCells } from './cells.ts';
import { PartReader } from './part.ts';
import { readStock } from './stock.ts';
import type { Table } from '../table/table.ts';
import { isBoard, isSection } from '../words/trade-words.ts';
import { FLAG_WORDS, NOT_CUT, SUMMARY_WORDS } from '../words/vocabulary.ts';

const SIZES: readonly Field[] = ['length', 'width', 'size'];
const MATERIALS: readonly Field[] = ['material', 'profile'];

/** Rows without a size that divide a list: each names the material or the assembly of the rows below it. */
class Headings {
  readonly #cells: RowCells;
  #current: Pick<Row, 'material' | 'assembly'> = {};
  #materials?: Set<string>;
  #inSummary = false;
  #afterValues = false;
  #divided = false;

  constructor(cells: RowCells) {
    this.#cells = cells;
    const { title } = cells.table;
    const text = title && Headings.#textOf(title);
    if (text && this.#namesMaterial(text)) [this.#current, this.#divided] = [{ material: text }, true];
  }

  static #textOf({ cells }: GridRow): string | undefined {
    const words = cells.filter((cell) => /\p{L}/u.test(String(cell)));
    const filled = cells.filter((cell) => cell !== '').length;
    return words.length > 0 && filled <= 3
      ? words
          .join(' ')
          .replace(/^[-=*_ ]+|[-=*_ ]+$/g, '')
          .replace(/^\p{L}+ ?: ?(?=.)/u, '')
      : undefined;
  }

  #namesMaterial(text: string): boolean {
    const named = isBoard(text) || isSection(text);
    return named && text.length <= 60 && !MATERIALS.some((field) => this.#cells.has(field));
  }

  /** Such a heading only repeats what the rows below it say. */
  #isInMaterialColumn(text: string): boolean {
    const { body, columns } = this.#cells.table;
    const column = columns.indexOf('material');
    this.#materials ??= new Set(
      [...new Set(body.flatMap(({ cells }) => (cells.filter(Boolean).length > 1 ? cells[column] : [])))].map(
        plainWords,
      ),
    );
    return this.#materials.has(plainWords(text));
  }

  /** The reason to skip the row, if it has no size and is a heading or part of a summary. */
  take(source: GridRow): Phrase | undefined {
    const cells = this.#cells;
    if (SIZES.some((field) => /[\d¼-¾⅛-⅞]/.test(String(cells.cell(field))) && !cells.fault)) {
      [this.#inSummary, this.#afterValues] = [false, true];
      return undefined;
    }
    const alone = source.cells.filter((cell) => cell !== '').length === 1;
    if (!alone && SIZES.some((field) => cells.cell(field) !== '')) return undefined;
    const text = Headings.#textOf(source);
    this.#inSummary ||= SUMMARY_WORDS.test(plainWords(source.cells.find((cell) => cell !== '')));
    if (this.#inSummary) return reasons.total;
    if (!text) return undefined;
    if (this.#namesMaterial(text)) {
      this.#current = { material: text };
      return reasons.materialHeading(text);
    }
    if (alone && this.#isInMaterialColumn(text)) return reasons.materialHeading(text);
    const isCounted = Number(cells.cell('quantity')) > 1;
    const isPart = MATERIALS.some((field) => cells.text(field)) || (isCounted && !cells.has('material'));
    if (isPart && !alone) return undefined;
    // A list that is divided begins with a heading. Elsewhere, such a row is a part that lacks its size.
    this.#divided ||=
      !this.#afterValues && (alone || source.cells.filter((cell) => /\p{L}/u.test(`${cell}`)).length > 1);
    if (!this.#divided || cells.has('assembly') || cells.table.target === 'stock') return undefined;
    if (isCounted) cells.notes.add(reasons.headingCount);
    this.#current.assembly = text;
    return reasons.assemblyHeading(text);
  }

  applyTo(row: Row): void {
    const { material, assembly } = this.#current;
    if (material) row.material = row.material ? `${material} ${row.material}` : material;
    row.assembly ??= assembly;
  }
}

/** The known data of a skipped row that may be a wanted part. A row that is switched off, or counts 0, is not wanted. */
function unreadPart(cells: RowCells): Skipped['unread'] {
  const isUnwanted =
    FLAG_WORDS.get(cells.word('enabled')) === 'no' ||
    cells.word('quantity') === '0' ||
    NOT_CUT.test(cells.word('type'));
  const hasValues = [...SIZES, 'quantity' as const, 'weight' as const].some(
    (field) => cells.cell(field) !== '',
  );
  const [name, mark, order] = (['name', 'mark', 'order'] as const).map((field) => cells.text(field));
  return isUnwanted || !(hasValues || MATERIALS.some((field) => cells.text(field)))
    ? undefined
    : { name: name ?? mark, mark, order };
}

export function readRows(
  table: Table,
  notation: Notation,
  options: ReadOptions,
  remarks: Remarks & Pick<Reading, 'angles'>,
): Row[] {
  const cells = new RowCells(table, notation);
  const parts = table.target === 'orders' ? new PartReader(cells, options) : undefined;
  const headings = new Headings(cells);
  const rows: Row[] = [];
  for (const { row, reason } of table.unreadRows ?? []) {
    cells.moveTo(row);
    remarks.skipped.push({ line: row.line, reason, unread: unreadPart(cells) });
  }
  for (const source of table.body) {
    cells.moveTo(source);
    const row = parts ? parts.read() : readStock(cells);
    const heading = headings.take(source);
    const reason = heading ?? cells.fault;
    if (reason)
      remarks.skipped.push({ line: source.line, reason, unread: heading ? undefined : unreadPart(cells) });
    else headings.applyTo(rows[rows.push(row) - 1]);
  }
  if (parts) deriveWeightsPerMetre(rows, table, notation, remarks);
  remarks.angles = parts?.angles.notation;
  remarks.notes.push(...cells.notes);
  if (cells.undated.length > 0) {
    const [[line, cell]] = cells.undated;
    remarks.notes.push(
      phrase('{cell} on line {line} is not a date. Rows left without a date for this reason: {count}.', {
        cell: quoted(cell),
        line,
        count: cells.undated.length,
      }),
    );
  }
  return rows;
}
