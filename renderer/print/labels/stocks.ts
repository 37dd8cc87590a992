// Common label sheets and rolls. All sizes are in millimetres.
import { PAPERS, type Paper, type Size } from '../layout/page.ts';

export interface LabelStock {
  /** The product numbers that it is sold under. */
  name: string;
  /** Absent for a roll, on which each label is a page. */
  paper?: Paper;
  label: Size;
  columns: number;
  rows: number;
  /** Between columns. Rows touch, and the whole is centred on the paper. */
  gutter: number;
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

function roll(name: string, width: number, height: number): LabelStock {
  return { name, label: { width, height }, columns: 1, rows: 1, gutter: 0 };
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
  roll57x32: roll('Dymo 11354', 57, 32),
  roll62x29: roll('Brother DK-11209', 62, 29),
  roll89x36: roll('Dymo 99012', 89, 36),
  roll100x50: roll('', 100, 50),
  roll4x2: roll('4 × 2 in', 4 * INCH, 2 * INCH),
} satisfies Record<string, LabelStock>;
export type LabelStockId = keyof typeof LABEL_STOCKS;

export const paperOf = ({ paper, label }: LabelStock): Size => (paper ? PAPERS[paper] : label);

/** The top left corner of a label; places count from 0, along the rows. */
export function cornerOf(stock: LabelStock, place: number): { x: number; y: number } {
  const { label, columns, rows, gutter } = stock;
  const paper = paperOf(stock);
  const left = (paper.width - columns * (label.width + gutter) + gutter) / 2;
  const top = (paper.height - rows * label.height) / 2;
  return {
    x: left + (place % columns) * (label.width + gutter),
    y: top + Math.floor(place / columns) * label.height,
  };
}
