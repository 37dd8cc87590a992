// Fits text into boxes. Widths are estimated, because no browser is there to measure them.
import type { Item } from '../../solver/describe/index.ts';
import { namesItsOrder } from '../../solver/describe/distinct-marks.ts';
import { translate } from '../../solver/model/phrase.ts';
import type { DrawingOptions, Rect, Text } from './drawing.ts';

export const FONT_SIZE = 11;
/** For marks on small pieces only, never for a size. */
export const SMALL_FONT_SIZE = 8;
export const LINE = 13;
const PADDING = 3;

/** A letter's width in ems, slightly overestimated for the usual system fonts. */
function emsOf(letter: string): number {
  if (/[ .,:'"/()ijlftr]/.test(letter)) return 0.38;
  if (/[mwMW×≈@%]/.test(letter)) return 0.88;
  if (/\p{Lu}/u.test(letter)) return 0.72;
  return letter > '\u2e80' ? 1.05 : 0.63;
}

const LATIN_EMS = Array.from({ length: 256 }, (_, code) => emsOf(String.fromCharCode(code)));

export function textWidth(text: string): number {
  let ems = 0;
  for (const letter of text) ems += LATIN_EMS[letter.charCodeAt(0)] ?? emsOf(letter);
  return ems * FONT_SIZE;
}

/** Returns as much of `text` as fits, or undefined if that is fewer than `least` letters. */
export function shorten(text: string, room: number, least = 5): string | undefined {
  if (textWidth(text) <= room) return text;
  const letters = [...text].slice(0, Math.max(0, Math.floor(room / 4)));
  while (letters.length >= least && textWidth(`${letters.join('')}…`) > room) letters.pop();
  return letters.length >= least ? `${letters.join('').trimEnd()}…` : undefined;
}

/** Breaks a text at its spaces into lines that fit. */
export function wrapped(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

interface Caption {
  name: string;
  size: string;
  mark?: string;
}

export function captionOf(
  item: Item,
  { layout, formatSize, language, leftoverNames }: DrawingOptions,
): Caption {
  const turned = item.type === 'part' && item.rotated;
  const sides = layout.kind !== 'panel' ? [item.dx] : turned ? [item.dy, item.dx] : [item.dx, item.dy];
  const size = sides.map((side) => formatSize(side)).join(' × ');
  if (item.type === 'part') return { name: turned ? `${item.name} ↻` : item.name, size, mark: item.mark };
  if (item.type === 'compartment') return { name: item.class.id, size };
  return { name: leftoverNames?.[item.id] ?? translate(language, 'Leftover'), size };
}

/** Whether the texts on a piece leave out a mark that is needed to distinguish it from another part of its pattern. */
export function lacksItsMark(item: Item, texts: readonly Text[], { layout, key }: DrawingOptions): boolean {
  if (item.type !== 'part' || texts[0]?.text.startsWith(item.mark)) return false;
  const { part, mark } = item;
  const hasTwin = layout.parts.some(
    ({ part: other }) => other !== part && other.length === part.length && other.width === part.width,
  );
  return hasTwin || namesItsOrder(mark) || (key === false && layout.kind === 'panel');
}

/** The shortest text that gives a size beside the drawing, and the one to use where there is room. */
export function callOutTexts({ name, size, mark }: Caption, times = 1): { brief: string; full: string } {
  const brief = `${mark ?? name} · ${times > 1 ? `${times} × ` : ''}${size}`;
  return { brief, full: mark && mark !== name ? `${brief} · ${name}` : brief };
}

export function boundsOf({ text, x, y, anchor, upright, small }: Text): Rect {
  const size = small ? SMALL_FONT_SIZE : FONT_SIZE;
  const length = (textWidth(text) * size) / FONT_SIZE;
  const before = length * { start: 0, middle: 0.5, end: 1 }[anchor ?? 'middle'];
  if (upright) return { x: x - size / 2, y: y + before - length, width: size, height: length };
  return { x: x - before, y: y - size / 2, width: length, height: size };
}

/** The lines of a caption that fit a box of `room` by `depth`. They always include the size. */
function linesFor({ name, size, mark }: Caption, room: number, depth: number): string[] | undefined {
  const fits = (text: string): boolean => textWidth(text) <= room;
  const rows = Math.floor((depth + 2) / LINE);
  const [first, second] = size.split(' × ');
  const sizeLines = fits(size)
    ? [size]
    : second && fits(first) && fits(`× ${second}`)
      ? [first, `× ${second}`]
      : [];
  if (sizeLines.length === 0 || sizeLines.length > rows) return undefined;
  const title = mark && mark !== name ? `${mark} · ${name}` : name;
  if (rows > sizeLines.length) {
    const heading = shorten(title, room, (mark?.length ?? 0) + 6) ?? (mark && fits(mark) ? mark : '');
    return heading ? [heading, ...sizeLines] : sizeLines;
  }
  if (rows > 1) return sizeLines;
  return [[`${title}  ${size}`, `${mark ?? name} · ${size}`].find(fits) ?? size];
}

/** Fits only the mark into a box, as large as possible. Returns no text if it does not fit. */
export function inscribeMark(mark: string, { x, y, width, height }: Rect): Text[] {
  const forms = [FONT_SIZE, SMALL_FONT_SIZE].flatMap((size) =>
    [false, true].map((upright) => ({ size, upright })),
  );
  const form = forms.find(({ size, upright }) => {
    const [room, depth] = upright ? [height, width] : [width, height];
    return (textWidth(mark) * size) / FONT_SIZE + 1 <= room && size <= depth;
  });
  if (!form) return [];
  return [
    { text: mark, x: x + width / 2, y: y + height / 2, upright: form.upright, small: form.size < FONT_SIZE },
  ];
}

/**
 * Fits a caption into a box, horizontally if possible and otherwise vertically. Returns no text if the size does not
 * fit.
 */
export function inscribe(caption: Caption, { x, y, width, height }: Rect): Text[] {
  const level = linesFor(caption, width - 2 * PADDING, height);
  const standing = linesFor(caption, height - 2 * PADDING, width);
  const letterCount = (lines: string[] | undefined): number => lines?.join('').length ?? 0;
  const upright = !level || letterCount(standing) > letterCount(level) + 4;
  const lines = (upright ? standing : level) ?? [];
  const named = lines.length > 1 && !caption.size.startsWith(lines[0]);
  return lines.map((text, row) => {
    const offset = (row - (lines.length - 1) / 2) * LINE;
    return {
      text,
      x: x + width / 2 + (upright ? offset : 0),
      y: y + height / 2 + (upright ? 0 : offset),
      upright,
      strong: named && row > 0,
    };
  });
}
