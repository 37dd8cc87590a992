// The patterns as the editor shows them: each one's drawing, and where its pieces and strips are on it, in pixels.
import type { Box, LaidPiece, Layout } from '../../solver/describe/layout.ts';
import { stripsOf } from '../../solver/describe/strips.ts';
import { draw } from '../diagrams/draw.ts';
import type { Drawing, DrawingOptions, Rect } from '../diagrams/drawing.ts';
import type { Cutting } from '../plans/cutting.ts';

/** The height of a card's heading, and the room around its drawing. */
export const [HEAD, GAP] = [30, 18];
const SHEET = { leastWidth: 430, mostHeight: 330, inOneRow: 480 };

export interface Card {
  pattern: number;
  /** A matched set is one piece in this layout, although its members are drawn separately. */
  layout: Layout;
  options: DrawingOptions;
  drawing: Drawing;
  /** By the piece's index. */
  pieces: Rect[];
  /** The pieces in keyboard order: strip by strip, and from the start of each strip. */
  inOrder: LaidPiece[];
  strips: { rect: Rect; pieces: number[] }[];
}

export const columnsFor = ({ job, layouts }: Cutting, width: number): number =>
  job.kind === 'panel' ? Math.max(1, Math.min(layouts.length, Math.floor(width / SHEET.leastWidth))) : 1;

/** On a bar or a coil, a box is as high as the stock is drawn. */
export function rectOn(
  { origin, scale, stock: [stock] }: Drawing,
  { kind }: Layout,
  { x, y, dx, dy }: Box,
): Rect {
  const along = { x: origin.x + x * scale, width: dx * scale };
  return kind === 'panel'
    ? { ...along, y: origin.y + y * scale, height: dy * scale }
    : { ...along, y: stock.y, height: stock.height };
}

export function cardsOf(cutting: Cutting, width: number): Card[] {
  const { layouts } = cutting.folded;
  const columns = columnsFor(cutting, width);
  const size = {
    width: Math.max(200, width / columns - GAP),
    maxHeight: layouts.length > columns ? SHEET.mostHeight : SHEET.inOneRow,
  };
  return layouts.map((layout, pattern) => {
    const options = {
      ...cutting.drawing,
      ...size,
      layout: cutting.layouts[pattern],
      beside: cutting.largest,
    };
    const drawing = draw(options);
    const pieces = layout.pieces.map((piece) => rectOn(drawing, layout, piece));
    // The strips of an intermediate coil are drawn in a row of their own.
    for (const { item, x, y, width, height } of layout.compartments.length > 0 ? drawing.shapes : [])
      if (item.type === 'part') pieces[item.index] = { x, y, width, height };
    const strips = stripsOf(layout).map(({ box, stacks }) => ({
      box,
      held: stacks.flatMap((stack) => stack.pieces),
    }));
    return {
      ...{ pattern, layout, options, drawing, pieces },
      inOrder: strips.flatMap(({ held }) => held),
      strips: strips.map(({ box, held }) => ({
        rect: rectOn(drawing, layout, box),
        pieces: held.map(({ index }) => index),
      })),
    };
  });
}

export const styleOf = ({ x, y, width, height }: Rect): string =>
  `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;

export const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export interface Point {
  x: number;
  y: number;
}

export const distanceTo = ({ x, y, width, height }: Rect, point: Point): number =>
  Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));

/** A place that the arrow keys can go to. A place outside the cards has no rectangle. */
export interface Stop {
  pattern?: number;
  rect?: Rect;
}

export type Step = 'next' | 'previous' | 'down' | 'up' | 'nextCard' | 'previousCard';

/**
 * Returns the stop that a key leads to. Up and down move within the drawing if possible, and otherwise to another card.
 */
export function stepFrom<T extends Stop>(
  stops: readonly T[],
  from: T | undefined,
  step: Step,
): T | undefined {
  if (!from) return stops[0];
  const at = stops.indexOf(from);
  if (step === 'next' || step === 'previous') return stops[at + (step === 'next' ? 1 : -1)] ?? from;
  const sign = step === 'down' || step === 'nextCard' ? 1 : -1;
  const isOnCard = (stop: T): boolean => stop.rect !== undefined && stop.pattern === from.pattern;
  if (from.rect && (step === 'down' || step === 'up')) {
    const here = middleOf(from.rect);
    const [nearest] = stops
      .filter((stop) => isOnCard(stop) && sign * (middleOf(stop.rect!).y - here.y) > from.rect!.height / 2)
      .sort((a, b) => distanceTo(a.rect!, here) - distanceTo(b.rect!, here));
    if (nearest) return nearest;
  }
  const beyond = sign > 0 ? stops.slice(at + 1) : stops.slice(0, at).reverse();
  const other = beyond.find((stop) => !isOnCard(stop));
  return other?.rect ? stops.find(({ pattern }) => pattern === other.pattern) : (other ?? from);
}
