// A printed page as plain shapes in CSS pixels. It is laid out without a browser, so the preview, the printer and
// `offcut plan --sheet` get the same pages, and their number is known before any is drawn.
import type { DrawingOptions } from '../../diagrams/drawing.ts';

export const PIXELS_PER_MM = 96 / 25.4;

export const PAPERS = { A4: { width: 210, height: 297 }, Letter: { width: 215.9, height: 279.4 } } as const;
export type Paper = keyof typeof PAPERS;

export interface Size {
  width: number;
  height: number;
}

interface At {
  x: number;
  y: number;
}

export interface Type {
  size: number;
  bold?: boolean;
  ink?: string;
}

export interface BarcodeShape extends Size {
  paths: { d: string; strokeWidth?: number }[];
}

export type Mark =
  /** `y` is the baseline. */
  | (At & Type & { type: 'text'; text: string })
  | (At & Size & { type: 'box'; fill?: string; stroke?: string; strokeWidth?: number; dashed?: boolean })
  | (At & { type: 'diagram'; options: DrawingOptions })
  | (At & Size & { type: 'barcode'; shape: BarcodeShape })
  | (At & { type: 'group'; scale?: number; marks: Mark[] });

/** Shapes and text that stay together, measured from their top left corner. */
export interface Block {
  height: number;
  marks: Mark[];
}

export interface Page {
  /** In millimetres. */
  paper: Size;
  marks: Mark[];
  /** The edges of labels, which only the preview shows. */
  guides?: (At & Size)[];
}

/** Pages are made on demand, since a preview shows few of them. */
export interface Printout {
  count: number;
  paper(at: number): Size;
  page(at: number): Page;
}

export const INK = '#000';
export const SOFT_INK = '#444';
export const SHADE = '#ececec';

export const placed = ({ marks }: Block, x: number, y: number, scale?: number): Mark => ({
  type: 'group',
  x,
  y,
  scale,
  marks,
});

export const space = (height: number): Block => ({ height, marks: [] });

export function stacked(blocks: readonly (Block | undefined)[], gap = 0): Block {
  const marks: Mark[] = [];
  let y = -gap;
  for (const block of blocks) {
    if (!block) continue;
    if (block.marks.length > 0) marks.push(placed(block, 0, y + gap));
    y += gap + block.height;
  }
  return { height: Math.max(0, y), marks };
}

export const sideBySide = (blocks: readonly (readonly [x: number, block: Block])[]): Block => ({
  height: Math.max(0, ...blocks.map(([, block]) => block.height)),
  marks: blocks.map(([x, block]) => placed(block, x, 0)),
});

export const scaled = (block: Block, scale: number): Block =>
  scale === 1 ? block : { height: block.height * scale, marks: [placed(block, 0, 0, scale)] };

export const rule = (width: number, height: number, fill = INK): Block => ({
  height,
  marks: [{ type: 'box', x: 0, y: 0, width, height, fill }],
});

export const tickBox = (x: number, y: number, side: number): Mark => ({
  ...{ type: 'box', x, y, width: side, height: side },
  ...{ fill: '#fff', stroke: INK, strokeWidth: 0.9 },
});

/** A frame of `width` around a block that is narrower by twice the padding. */
export function framed(block: Block, width: number, padding: number, dashed = false): Block {
  const height = block.height + 2 * padding;
  const frame: Mark = {
    type: 'box',
    x: 0,
    y: 0,
    width,
    height,
    stroke: INK,
    strokeWidth: dashed ? 1 : 1.6,
    dashed,
  };
  return { height, marks: [frame, placed(block, padding, padding)] };
}
