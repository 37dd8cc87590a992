// Common label sheets and rolls. All sizes are in millimetres.
import { PAPERS, PIXELS_PER_MM as MM, type Page, type Paper, type Size } from '../layout/page.ts';

export interface LabelStock {
  /** The product numbers that it is sold under. */
  name: string;
  /** Absent for a roll, on which each label is a page. */
  paper?: Paper;
  label: Size;
  columns: number;
  rows: number;
  /** The gap between columns. Rows touch, and the grid is centred on the paper. */
  gutter: number;
  /** For a roll: the side margins and the top and bottom margins that its printer cannot print. */
  unprintable?: Offset;
}

/** To the right, and down. */
export interface Offset {
  x: number;
  y: number;
}

const INCH = 25.4;

function sheet(
  name: string,
  paper: Paper,
  [columns, rows]: number[],
  [width, height]: number[],
  gutter: number,
): LabelStock {
  return { name, paper, label: { width, height }, columns, rows, gutter };
}

function roll(name: string, [width, height]: number[], [x, y] = [0, 0]): LabelStock {
  return { name, label: { width, height }, columns: 1, rows: 1, gutter: 0, unprintable: { x, y } };
}

export const LABEL_STOCKS = {
  L7160: sheet('Avery L7160, Pimaco A4260', 'A4', [3, 7], [63.5, 38.1], 2.54),
  L7163: sheet('Avery L7163, Pimaco A4263', 'A4', [2, 7], [99.1, 38.1], 2.5),
  L7165: sheet('Avery L7165', 'A4', [2, 4], [99.1, 67.7], 2.5),
  L7651: sheet('Avery L7651, Pimaco A4251', 'A4', [5, 13], [38.1, 21.2], 2.54),
  Z3475: sheet('Avery Zweckform 3475', 'A4', [3, 8], [70, 36], 0),
  A5160: sheet('Avery 5160, Pimaco 6180', 'Letter', [3, 10], [2.625 * INCH, INCH], INCH / 8),
  A5162: sheet('Avery 5162, Pimaco 6182', 'Letter', [2, 7], [4 * INCH, (4 / 3) * INCH], (3 / 16) * INCH),
  A5163: sheet('Avery 5163, Pimaco 6183', 'Letter', [2, 5], [4 * INCH, 2 * INCH], (3 / 16) * INCH),
  roll57x32: roll('Dymo 11354', [57, 32], [1.1, 1.6]),
  roll62x29: roll('Brother DK-11209', [62, 29], [1.6, 3]),
  // This page is turned for the printer (see print-options.ts). Only one end loses 5.7 mm, but it may be either.
  roll89x36: roll('Dymo 99012', [89, 36], [5.7, 1.6]),
  roll100x50: roll('', [100, 50]),
  roll102x51: roll('Brother DK-11240', [102, 51], [1.8, 3.3]),
  roll4x2: roll('4 × 2 in', [4 * INCH, 2 * INCH]),
} satisfies Record<string, LabelStock>;
export type LabelStockId = keyof typeof LABEL_STOCKS;

export const paperOf = ({ paper, label }: LabelStock): Size => (paper ? PAPERS[paper] : label);

/** The top left corner of a label; places count from 0, along the rows. */
export function cornerOf(stock: LabelStock, place: number, offset: Offset = { x: 0, y: 0 }): Offset {
  const { label, columns, rows, gutter } = stock;
  const paper = paperOf(stock);
  const left = (paper.width - columns * (label.width + gutter) + gutter) / 2;
  const top = (paper.height - rows * label.height) / 2;
  return {
    x: offset.x + left + (place % columns) * (label.width + gutter),
    y: offset.y + top + Math.floor(place / columns) * label.height,
  };
}

/** Extra margin, for a roll that feeds slightly off centre. */
const CLEARANCE = 0.6;

/** The blank margin at each side of a label, and at its top and bottom. */
export function marginOf({ label, paper, gutter, unprintable = { x: 0, y: 0 } }: LabelStock): Offset {
  // Labels without a gutter reach the edge of the paper, where office printers cannot print.
  const x = paper && gutter === 0 ? 5 : label.height < 25 ? 1.8 : 2.8;
  const y = label.height < 30 ? 1.6 : 2.4;
  return { x: Math.max(x, unprintable.x + CLEARANCE), y: Math.max(y, unprintable.y + CLEARANCE) };
}

/** The edges of a sheet's labels, in pixels, for the preview. */
export const guidesOf = (stock: LabelStock): Page['guides'] =>
  Array.from({ length: stock.paper ? stock.rows * stock.columns : 0 }, (_, place) => {
    const { x, y } = cornerOf(stock, place);
    return { x: x * MM, y: y * MM, width: stock.label.width * MM, height: stock.label.height * MM };
  });
