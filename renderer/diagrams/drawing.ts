// A diagram as plain shapes in pixels. It is computed without a browser, so that lists know its height
// before they show it, and prints and exports get the same picture as the screen.
import type { Box, FormatSize, Item, Layout } from '../../solver/describe/index.ts';
import type { Language } from '../../solver/model/phrase.ts';

/** Whether each edge of a part is banded: the two along its length, then the two along its width. */
export type Bands = readonly [boolean, boolean, boolean, boolean];

export interface DrawingOptions {
  layout: Layout;
  formatSize: FormatSize;
  language: Language;
  /** In pixels. */
  width: number;
  /** The greatest height of a sheet, without its call-outs. */
  maxHeight?: number;
  /** The largest stock among the drawings that are shown together, so that they share one scale. */
  beside?: Pick<Box, 'dx' | 'dy'>;
  /** The sheet has a grain, along its length. */
  grain?: boolean;
  /** By part id. */
  bands?: Readonly<Record<string, Bands | undefined>>;
  /** By the id of a matched set's first part: how many parts the set has. They follow it among the pieces. */
  sets?: Readonly<Record<string, number | undefined>>;
  /** The names to show for the plan's leftovers, by their id in the plan. */
  leftoverNames?: Readonly<Record<string, string | undefined>>;
  /**
   * False if a table of the parts is shown beside the sheet. Marks then have priority over sizes, and there is no key.
   */
  key?: boolean;
  /** Each cut of a sheet or a bar shows its number. */
  numbered?: boolean;
  /** A low bar whose parts show only their marks, for a list that gives their sizes. */
  small?: boolean;
  /** Lines of text under the drawing, for a drawing that is shown on its own. */
  legend?: readonly string[];
}

export type Point = [x: number, y: number];

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Text {
  text: string;
  /** The point on the text's middle line that `anchor` names. */
  x: number;
  y: number;
  anchor?: 'start' | 'end';
  /** The text is vertical and reads upwards. */
  upright?: boolean;
  strong?: boolean;
  small?: boolean;
}

export interface Shape extends Rect {
  item: Item;
  /** Name and size in full. */
  title: string;
  texts: Text[];
  /** Path data, for a piece with slanted ends. */
  outline?: string;
}

/** A cut's number, with its middle at `x`, `y`. */
export interface Badge {
  number: number;
  x: number;
  y: number;
  width: number;
  /** The point on the cut that a line leads to, if the number does not sit on it. */
  from?: Point;
}

export interface Drawing {
  width: number;
  height: number;
  /** Pixels per unit of size, and the corner of the stock. */
  scale: number;
  origin: { x: number; y: number };
  /** The stock is hatched, so the area that no shape covers shows as waste. */
  stock: Rect[];
  shapes: Shape[];
  /** Outside the shapes: call-outs and dimensions. */
  notes: Text[];
  /** Path data: thin lines, edge bands, and the shading that leads from one phase to the next. */
  lines: string[];
  bands: string[];
  flows: string[];
  /** Path data: slanted cuts that serve two parts, and the outlines of matched sets. */
  sharedCuts: string[];
  sets: string[];
  /** Path data: the stock's defects, and the triangles that mark the corner to measure them from. */
  defects: { outline: string; cross: string }[];
  corners: string[];
  badges: Badge[];
  /** Lines from a piece inside a sheet down to its call-out. They are dotted, so that they do not look like cuts. */
  leaders: { x: number; y: number; foot: number }[];
  swatches: (Rect & { item: Item })[];
}

export const emptyDrawing = (width: number, scale: number, x: number, y: number): Drawing => ({
  ...{ width, height: 0, scale, origin: { x, y } },
  ...{ stock: [], shapes: [], notes: [], lines: [], bands: [], flows: [], leaders: [], swatches: [] },
  ...{ sharedCuts: [], sets: [], defects: [], corners: [], badges: [] },
});

/** A small piece of stock gets at least this share of the available space, so that it stays legible. */
const LEAST_SHARE = 0.25;

/** Pixels per unit of size, given the scale at which a piece of stock fills the room. */
export function scaleFor(
  { layout, beside }: DrawingOptions,
  filling: (stock: Pick<Box, 'dx' | 'dy'>) => number,
): number {
  const own = filling(layout.whole);
  return beside ? Math.min(own, Math.max(filling(beside), LEAST_SHARE * own)) : own;
}

export const pixel = (value: number): number => Math.round(value * 100) / 100;

export const polyline = (...points: Point[]): string =>
  `M${points.map(([x, y]) => `${pixel(x)} ${pixel(y)}`).join('L')}`;

export const outlineOf = ({ x, y, width, height }: Rect): string =>
  `M${pixel(x)} ${pixel(y)}h${pixel(width)}v${pixel(height)}h${pixel(-width)}Z`;

export const rectOf = ({ origin, scale }: Drawing, { x, y, dx, dy }: Box): Rect => ({
  x: origin.x + x * scale,
  y: origin.y + y * scale,
  width: dx * scale,
  height: dy * scale,
});
