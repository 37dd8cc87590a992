// Call-outs: sizes that do not fit on their pieces are written under the drawing.
import type { Item } from '../../solver/describe/index.ts';
import { sum } from '../../solver/model/size.ts';
import { polyline, type Drawing } from './drawing.ts';
import { FONT_SIZE, LINE, shorten, textWidth } from './lettering.ts';

export interface CallOut {
  item: Item;
  /** The shortest text that gives the size, and the one to use where there is room. */
  brief: string;
  full: string;
  /** Where its line ends on the drawing. */
  x: number;
  y: number;
}

const LEAD = 14;
const SWATCH = 10;

/** Centres for labels in a row, each as near to its preferred place as its neighbours allow (pool adjacent violators). */
export function spread(preferred: readonly number[], widths: readonly number[], room: number): number[] {
  const blocks: { starts: number; count: number; width: number }[] = [];
  const startOf = ({ starts, count, width }: (typeof blocks)[number]): number =>
    Math.max(0, Math.min(starts / count, room - width));
  preferred.forEach((centre, at) => {
    let block = { starts: centre - widths[at] / 2, count: 1, width: widths[at] };
    for (
      let last = blocks.at(-1);
      last && startOf(last) + last.width > startOf(block);
      last = blocks.at(-1)
    ) {
      const starts = last.starts + block.starts - block.count * last.width;
      block = { starts, count: last.count + block.count, width: last.width + block.width };
      blocks.pop();
    }
    blocks.push(block);
  });
  const centres: number[] = [];
  for (const block of blocks) {
    for (let left = startOf(block), placed = 0; placed < block.count; placed++) {
      const width = widths[centres.length];
      centres.push(left + width / 2);
      left += width;
    }
  }
  return centres;
}

/** Adds a key in columns at the foot of the drawing: a swatch and a text for each entry. */
export function addKey(drawing: Drawing, entries: readonly Pick<CallOut, 'item' | 'brief' | 'full'>[]): void {
  if (entries.length === 0) return;
  const widest = (of: 'brief' | 'full'): number => Math.max(...entries.map((entry) => textWidth(entry[of])));
  const room = Math.max(widest('brief'), Math.min(widest('full'), entries.length > 16 ? 130 : 220));
  const pitch = room + SWATCH + 16;
  const columns = Math.max(1, Math.floor(drawing.width / pitch));
  const top = drawing.height + 6;
  entries.forEach(({ item, brief, full }, at) => {
    const [x, y] = [1 + (at % columns) * pitch, top + Math.floor(at / columns) * (LINE + 2)];
    const text = shorten(full, room);
    drawing.swatches.push({ item, x, y: y + 1, width: SWATCH, height: SWATCH });
    drawing.notes.push({
      text: text?.startsWith(brief) ? text : brief,
      x: x + SWATCH + 4,
      y: y + 6,
      anchor: 'start',
    });
    drawing.height = y + LINE + 1;
  });
}

/**
 * Adds labels below the drawing, each with a line to its piece. They are horizontal if they fit, otherwise vertical,
 * otherwise listed in a key.
 */
export function addCallOuts(drawing: Drawing, callOuts: readonly CallOut[]): void {
  if (callOuts.length === 0) return;
  const sorted = callOuts.toSorted((a, b) => a.x - b.x);
  const level = (['full', 'brief'] as const).find(
    (form) => sum(sorted, (callOut) => textWidth(callOut[form]) + 10) <= drawing.width,
  );
  if (!level && sorted.length * FONT_SIZE > drawing.width) return addKey(drawing, sorted);

  const texts = sorted.map((callOut) => callOut[level ?? 'brief']);
  const widths = texts.map((text) => (level ? textWidth(text) + 10 : FONT_SIZE));
  const preferred = sorted.map(({ x }) => x);
  const centres = spread(preferred, widths, drawing.width);
  const slant = Math.max(...centres.map((centre, at) => Math.abs(centre - preferred[at])));
  const top = drawing.height;
  const foot = top + Math.min(4 * LEAD, LEAD + slant / 10);
  sorted.forEach(({ x, y }, at) => {
    const [text, centre] = [texts[at], centres[at]];
    const inside = y < top - LINE / 2;
    if (inside) drawing.leaders.push({ x, y, foot: top });
    drawing.lines.push(polyline([x, inside ? top : y], [x, top + 2], [centre, foot - 4], [centre, foot - 1]));
    if (level) drawing.notes.push({ text, x: centre, y: foot + LINE / 2 });
    else drawing.notes.push({ text, x: centre, y: foot + 1, upright: true, anchor: 'end' });
  });
  drawing.height = foot + 2 + (level ? LINE : Math.max(...texts.map(textWidth)));
}
