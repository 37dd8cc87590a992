// Lays out labels on sheets or on a roll.
import { ROUNDED } from '../../../solver/describe/shown-size.ts';
import {
  INK,
  PIXELS_PER_MM,
  placed,
  stacked,
  type BarcodeShape,
  type Mark,
  type Printout,
} from '../layout/page.ts';
import type { Block, Size } from '../layout/page.ts';
import { badge, LEADING, paragraph, shrunkToFit, widthOf } from '../layout/text.ts';
import { code128Shape, qrShape } from './barcode.ts';
import type { Label, Labels } from './content.ts';
import { cornerOf, guidesOf, marginOf, paperOf, type LabelStock, type Offset } from './stocks.ts';

export type Symbology = 'qr' | 'code128';

interface LabelOptions {
  stock: LabelStock;
  symbology: Symbology;
  /** How many places of the first sheet are already used. */
  used: number;
  /** Moves all that is printed, for a printer that prints off centre. */
  offset?: Offset;
  /** The text for the top margin of each sheet. `rounded` is true if a size on the sheet is rounded. */
  head(page: number, pages: number, rounded: boolean): string;
}

const MM = PIXELS_PER_MM;
/** The finest bar that a 203 dpi printer and a hand scanner manage, and the widest worth printing. */
const [FINEST_BAR, WIDEST_BAR] = [0.25 * MM, 0.5 * MM];
const QUIET_MODULES = 10;
const LARGEST_SQUARE = 22 * MM;

/** The part in its own proportions, with its length from left to right and a heavy line on each banded edge. */
function bandBlock(
  { edges, lines }: NonNullable<Label['bands']>,
  proportion: number,
  room: number,
  size: number,
): Block {
  const [most, heavy] = [2 * size * LEADING, 0.28 * size];
  // The heavy lines lie outside the part, so that a narrow part keeps its shape.
  const scale = Math.min((3.6 * size) / proportion, most - 2 * heavy);
  const [wide, high] = [proportion, 1].map((side) => Math.max(heavy, side * scale));
  const sides = [
    { x: 0, y: -heavy, width: wide, height: heavy },
    { x: 0, y: high, width: wide, height: heavy },
    { x: -heavy, y: 0, width: heavy, height: high },
    { x: wide, y: 0, width: heavy, height: high },
  ];
  const left = wide + 2 * heavy + size / 2;
  const names = stacked(
    lines.map((line) => shrunkToFit(line, room - left, most / lines.length, { size, bold: true })),
  );
  const marks: Mark[] = [
    { type: 'box', x: 0, y: 0, width: wide, height: high, stroke: INK, strokeWidth: 0.5 },
    ...sides.filter((_, edge) => edges[edge]).map((side): Mark => ({ type: 'box', ...side, fill: INK })),
  ];
  return {
    height: most,
    marks: [
      placed({ height: high, marks }, heavy, (most - high) / 2),
      placed(names, left, (most - names.height) / 2),
    ],
  };
}

/** Lays out a label's text. The name gets the space that the other lines leave. */
function wordsOf({ warning, ...label }: Label, { width, height }: Size): Block {
  if (warning) {
    const top = badge(warning, width, Math.min(11, height * 0.11));
    return stacked([top, wordsOf(label, { width, height: height - top.height - 1 })], 1);
  }
  const { name, size, finished, bands, proportion = 1, details, origin } = label;
  const unit = Math.min(height, width * 0.8);
  const oneLine = (text: string, most: number): Block => {
    const fitting = (width / widthOf(text, { size: 1, bold: true })) * 0.999;
    return paragraph(text, width, { size: Math.min(most, fitting), bold: true });
  };
  const sizeLine = finished
    ? stacked([size, finished].map((text) => oneLine(text, unit * (bands ? 0.1 : 0.125))))
    : oneLine(size, unit * (bands ? 0.16 : 0.2));
  const small = Math.max(6.5, unit * 0.085);
  const banding = bands && bandBlock(bands, proportion, width, Math.min(small, height * 0.075));
  const detailLines = shrunkToFit(details, width, height * (bands ? 0.26 : 0.3) * (finished ? 0.8 : 1), {
    size: small * 1.15,
  });
  const originLines = shrunkToFit(
    origin,
    width,
    Math.min(height * (bands ? 0.13 : 0.2), 2 * small * LEADING),
    {
      size: small * 0.9,
    },
  );
  const rest = height - stacked([sizeLine, banding, detailLines, originLines]).height;
  const top = stacked([
    shrunkToFit(name, width, rest, { size: unit * 0.17, bold: true }),
    sizeLine,
    banding,
    detailLines,
  ]);
  return { height, marks: [placed(top, 0, 0), placed(originLines, 0, height - originLines.height)] };
}

type Shapes = (code: string) => { bars?: BarcodeShape; square(): BarcodeShape };

function labelBlock(label: Label, stock: LabelStock, shapes: Shapes): Block {
  const [size, margin] = [stock.label, marginOf(stock)];
  const inset = { x: margin.x * MM, y: margin.y * MM };
  const [width, height] = [size.width * MM - 2 * inset.x, size.height * MM - 2 * inset.y];
  const inside = (...marks: Mark[]): Block => ({
    height,
    marks: [placed({ height, marks }, inset.x, inset.y)],
  });
  if (label.code === undefined) return inside(...wordsOf(label, { width, height }).marks);

  const { bars, square } = shapes(label.code);
  const module = bars
    ? Math.min(WIDEST_BAR, width / bars.width, (size.width * MM) / (bars.width + 2 * QUIET_MODULES))
    : 0;
  if (bars && module >= FINEST_BAR) {
    const tall = Math.max(4.5 * MM, height * 0.24);
    const x = (width - bars.width * module) / 2;
    return inside(...wordsOf(label, { width, height: height - tall - 2 }).marks, {
      ...{ type: 'barcode', shape: bars, x, y: height - tall },
      ...{ width: bars.width * module, height: tall },
    });
  }
  const side = Math.min(height - MM, width * 0.29, LARGEST_SQUARE);
  return inside(...wordsOf(label, { width: width - side * 1.2, height }).marks, {
    ...{ type: 'barcode', shape: square(), x: width - side, y: (height - side) / 2 },
    ...{ width: side, height: side },
  });
}

/** An id that Code 128 cannot hold legibly on the label gets a QR code. */
export function labelPages(labels: Labels, { stock, symbology, used, offset, head }: LabelOptions): Printout {
  const perPage = stock.columns * stock.rows;
  const skipped = Math.min(used, perPage - 1);
  const count = labels.count === 0 ? 0 : Math.ceil((skipped + labels.count) / perPage);
  const paper = paperOf(stock);
  const guides = guidesOf(stock);
  const known = new Map<string, ReturnType<Shapes>>();
  const shapes: Shapes = (code) => {
    let square: BarcodeShape | undefined;
    if (!known.has(code))
      known.set(code, {
        bars: symbology === 'code128' ? code128Shape(code) : undefined,
        square: () => (square ??= qrShape(code)),
      });
    return known.get(code)!;
  };
  return {
    count,
    paper: () => paper,
    page(page) {
      const marks: Mark[] = [];
      let rounded = false;
      for (let place = 0; place < perPage; place++) {
        const at = page * perPage + place - skipped;
        if (at < 0 || at >= labels.count) continue;
        const { x, y } = cornerOf(stock, place, offset);
        const label = labels.label(at);
        rounded ||= label.size.includes(ROUNDED);
        marks.push(placed(labelBlock(label, stock, shapes), x * MM, y * MM));
      }
      const margin = cornerOf(stock, 0);
      const line = shrunkToFit(head(page + 1, count, rounded), (paper.width - 20) * MM, 12, { size: 9 });
      if (margin.y > 10) marks.push(placed(line, 10 * MM, (margin.y - 4.5) * MM));
      return { paper, marks, guides };
    },
  };
}
