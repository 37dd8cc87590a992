// A printed document of headed tables: a quote, a purchase list, a traceability list.
import { translate, type Language } from '../../solver/model/phrase.ts';
import { Flow } from './layout/flow.ts';
import { addTitle, heading, TABLE_STYLE, warning } from './layout/headings.ts';
import { placed, rule, sideBySide, SOFT_INK, space, stacked } from './layout/page.ts';
import type { Block, Paper, Printout } from './layout/page.ts';
import { table, type Column } from './layout/table.ts';
import { paragraph, widthOf } from './layout/text.ts';
import { roundingNote } from './rounding-note.ts';

export interface PrintedTable {
  heading?: string;
  /** Its heading is framed, as a warning is. */
  urgent?: boolean;
  /** Figures are right-aligned. An empty column is left out. */
  columns: Omit<Column<unknown>, 'cell'>[];
  rows: string[][];
  /** Rows in bold, under a line. */
  totals?: string[][];
  /** A tick box before each row. */
  ticks?: boolean;
  /** The table starts a new page, as each supplier's list does. */
  ownPage?: boolean;
}

/** All texts are already translated, and all figures are already formatted. */
export interface TableDocument {
  /** It also names the PDF file. */
  title: string;
  subtitle?: string;
  /** Framed, under the title. */
  warnings?: string[];
  /** A few words of warning for the head of every page. */
  flag?: string;
  /** Such as the customer and the date. One without a value is left out. */
  facts?: [name: string, value: string | undefined][];
  tables: PrintedTable[];
  /** Paragraphs at the end. */
  notes?: string[];
  landscape?: boolean;
}

function factList(facts: NonNullable<TableDocument['facts']>, width: number): Block {
  const [given, type] = [facts.filter(([, value]) => value), { size: 12 }];
  const indent = Math.min(width / 2, Math.max(0, ...given.map(([name]) => widthOf(name, type))) + 16);
  const rows = given.map(([name, value]) =>
    sideBySide([
      [0, paragraph(name, indent, { ...type, ink: SOFT_INK })],
      [indent, paragraph(value!, width - indent, type)],
    ]),
  );
  return stacked(rows, 3);
}

export function addTable(flow: Flow, { columns, rows, totals = [], ticks, ...more }: PrintedTable): void {
  if (rows.length + totals.length === 0) return;
  const { width } = flow.room;
  const cells = columns.map((column, at): Column<string[]> => {
    return {
      ...column,
      cell: (row) => (row[at] && totals.includes(row) ? [{ bold: row[at] }] : (row[at] ?? '')),
    };
  });
  const list = table(cells, [...rows, ...totals], width, { ...TABLE_STYLE, ticks, ticked: rows.length });
  const sums = stacked(list.rows.splice(rows.length));
  if (totals.length > 0) list.rows.push({ ...sums, marks: [placed(rule(width, 0.8), 0, 0), ...sums.marks] });
  flow.addTable(more.heading ? (more.urgent ? warning : heading)(more.heading, width) : space(0), list);
}

export function tableDocument(
  document: TableDocument,
  paper: Paper,
  shop: string,
  language: Language,
): Printout {
  const { title, facts = [], notes = [] } = document;
  const flow = new Flow(paper);
  flow.rounding = translate(language, roundingNote([]));
  flow.flag = document.flag ?? '';
  flow.turn(title, document.landscape);
  addTitle(flow, [{ bold: title }], document);
  const { width } = flow.room;
  if (facts.some(([, value]) => value)) flow.add(factList(facts, width));
  const tables = document.tables.filter(({ rows, totals = [] }) => rows.length + totals.length > 0);
  for (const [at, list] of tables.entries()) {
    if (list.ownPage && at > 0) flow.turn();
    addTable(flow, list);
  }
  for (const note of notes) flow.add(paragraph(note, width, { size: 11 }), 10);
  return flow.printout({
    left: shop,
    right: (page, pages) => translate(language, 'Page {page} of {pages}', { page, pages }),
  });
}
