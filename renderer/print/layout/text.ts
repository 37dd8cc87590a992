// Measuring and wrapping text. Arial, Helvetica and Liberation Sans share their widths, and every system has one.
import { printable } from '../../../solver/describe/printable.ts';
import { INK, placed, type Block, type Mark, type Type } from './page.ts';

export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', Arimo, sans-serif";
export const LEADING = 1.25;

/** Character widths in thousandths of the font size, from the space to the tilde. */
// prettier-ignore
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
  556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
// prettier-ignore
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611,
  611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
];
const OTHERS: Readonly<Record<string, number>> = {
  '×': 584,
  '€': 556,
  '£': 556,
  '²': 333,
  '’': 278,
  '«': 556,
  '»': 556,
  '…': 1000,
  '→': 1000,
  '\u202f': 200,
  ß: 611,
  î: 278,
  ï: 278,
  '≈': 549,
  '°': 400,
  Ø: 778,
  '·': 333,
  '–': 556,
  '\u00a0': 278,
  í: 278,
  º: 365,
};

function letterWidth(letter: string, widths: readonly number[]): number {
  const code = letter.codePointAt(0)!;
  if (code < 127) return widths[code - 32] ?? 278;
  // An accent adds no width. Other scripts get their largest likely width.
  const unknown = code > 0xffff ? 1300 : code > 0x52f || /\p{Lu}/u.test(letter) ? 1040 : 800;
  return OTHERS[letter] ?? widths[letter.normalize('NFD').charCodeAt(0) - 32] ?? unknown;
}

export function widthOf(text: string, { size, bold }: Type): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter, bold ? BOLD : REGULAR);
  return (width * size) / 1000;
}

/** Text in which some runs are bold. */
export type Words = string | readonly (string | { bold: string })[];

interface Run {
  text: string;
  bold?: boolean;
}

const runsOf = (words: Words, { bold }: Type): Run[] =>
  (typeof words === 'string' ? [words] : words).map((run) =>
    typeof run === 'string' ? { text: printable(run), bold } : { text: printable(run.bold), bold: true },
  );

const widthOfRuns = (runs: readonly Run[], size: number): number =>
  runs.reduce((width, { text, bold }) => width + widthOf(text, { size, bold }), 0);

export const widthOfWords = (words: Words, type: Type): number => widthOfRuns(runsOf(words, type), type.size);

/** Breaks at spaces, and inside a word only if it is longer than a line. */
function wrap(runs: readonly Run[], room: number, size: number): Run[][] {
  if (widthOfRuns(runs, size) <= room + 0.01) return [[...runs]];
  const lines: Run[][] = [[]];
  let used = 0;
  for (const { text, bold } of runs) {
    const type = { size, bold };
    const pieces = text
      .split(/(?<= )/)
      .flatMap((word) => (widthOf(word.trimEnd(), type) > room ? [...word] : word));
    for (const piece of pieces) {
      if (used > 0 && piece.trim() && used + widthOf(piece.trimEnd(), type) > room) {
        lines.push([]);
        used = 0;
      }
      const line = lines[lines.length - 1];
      if (line.length > 0 && line[line.length - 1].bold === bold) line[line.length - 1].text += piece;
      else line.push({ text: piece, bold });
      used += widthOf(piece, type);
    }
  }
  return lines;
}

/** After wrapping, no-break spaces between words become plain spaces, so that a text search finds them. */
const searchable = (text: string): string => text.trim().replace(/(?<=\S)\u00a0(?=\S)/g, ' ');

export function paragraph(words: Words, room: number, type: Type, align: 'start' | 'end' = 'start'): Block {
  const { size } = type;
  const lines = wrap(runsOf(words, type), room, size);
  const marks: Mark[] = [];
  lines.forEach((line, row) => {
    const slack = room - widthOfRuns(line, size) + (line.at(-1)?.text.endsWith(' ') ? widthOf(' ', type) : 0);
    let x = align === 'end' ? slack : 0;
    for (const { text, bold } of line) {
      const indent = widthOf(text.slice(0, text.length - text.trimStart().length), type);
      const y = size * (row * LEADING + 0.97);
      if (text.trim())
        marks.push({ type: 'text', size, ink: type.ink, bold, text: searchable(text), x: x + indent, y });
      x += widthOf(text, { size, bold });
    }
  });
  return { height: lines.length * size * LEADING, marks };
}

/** Uses the largest font size, up to the given one, at which all the words fit the box. */
export function shrunkToFit(words: Words, room: number, height: number, type: Type): Block {
  for (let size = type.size; ; size *= 0.95) {
    const block = paragraph(words, room, { ...type, size });
    if (block.height <= height + 0.01 || size < 1) return block;
  }
}

/** White on black, in one line that is at most `room` wide. */
export function badge(text: string, room: number, size: number): Block & { width: number } {
  const padding = size / 3;
  const fitting = Math.min(size, (room - 2 * padding) / widthOf(text, { size: 1, bold: true }));
  const type = { size: fitting, bold: true, ink: '#fff' };
  const [line, width] = [paragraph(text, room, type), widthOf(text, type) + 2 * padding];
  const ground: Mark = { type: 'box', x: 0, y: 0, width, height: line.height, fill: INK };
  return { width, height: line.height, marks: [ground, placed(line, padding, 0)] };
}
