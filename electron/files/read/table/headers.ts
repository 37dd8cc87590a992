// Finds the row of headers, and recognises the programs that write their own headers.
import type { Columns, Field, ReadUnit } from '../../reading.ts';
import { hasIdea, wordsOf, type Word } from '../columns/header-words.ts';
import { meaningsOf, type Heading, type Meaning } from '../columns/meanings.ts';
import { plainWords, type Cell, type Grid } from '../grid.ts';
import { UNIT_WORDS } from '../words/vocabulary.ts';

const ROWS_SEARCHED = 50;
const SIZES: readonly Heading[] = ['length', 'width', 'height', 'size'];
const MOST_REMEMBERED = 5000;

/** The unit that a header names, as in "Length (cm)", "Comp. mm", "mm Length" or "Length [″]". */
export function unitInHeader(header: Cell | undefined): ReadUnit | undefined {
  if (/["″”]\s*[)\]]?$/.test(String(header))) return 'in';
  const words = wordsOf(header).map(({ text }) => text);
  // Unless it is the last word, "in" is more likely a preposition than inches.
  const named = words.findLast(
    (word, at) => UNIT_WORDS.has(word) && (word !== 'in' || at === words.length - 1),
  );
  return named && words.length > 1 ? UNIT_WORDS.get(named) : undefined;
}

/** A cache: the same cells are examined again for each delimiter that is tried. */
const remembered = new Map<Cell, Meaning | undefined>();

function bestMeaning(cell: Cell): Meaning | undefined {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(cell)) remembered.set(cell, meaningsOf(wordsOf(cell))[0]);
  return remembered.get(cell);
}

/** Prices and weights show a file's decimal mark, even where they are not imported. */
export const holdsDecimals = (header: string): boolean =>
  hasIdea(wordsOf(header), 'price', 'weight', 'weightUnit') || /area|m[2²]/i.test(header);

/** PackingSolver's own names. Its WIDTH runs along x, as a length does here. */
export function packingSolverColumns(cells: readonly Cell[]): Columns | undefined {
  const headers = cells.map(plainWords);
  const has = (name: string): boolean => headers.includes(name);
  const own = ['copies', 'oriented', 'profit', 'stack id', 'nesting length'].some(has);
  const sized = (has('width') && has('height')) || has('x');
  const bare = headers.every((header) => ['id', 'width', 'height', 'x'].includes(header)) && has('id');
  const foreign =
    cells.some((cell) => hasIdea(wordsOf(cell), 'name', 'label', 'description', 'material', 'part')) ||
    has('length');
  if (!sized || foreign || !(own || bare)) return undefined;
  const fields = new Map<string, Field>([
    ['id', 'name'],
    ['width', 'length'],
    ['x', 'length'],
    ['height', 'width'],
    ['y', 'width'],
    ['copies', 'quantity'],
    ['oriented', 'locked'],
    ['cost', 'cost'],
  ]);
  return headers.map((header) => fields.get(header) ?? null);
}

export function toolOf(headers: readonly string[], columns: Columns): string | undefined {
  const of = (field: Field): string => plainWords(headers[columns.indexOf(field)]);
  const explained = /0.*1.*2|can rotate/.test(of('rotate'));
  if (explained && /^t(ype|yp|ipo)$/.test(plainWords(headers[0]))) return 'MaxCut';
  if (of('enabled') === 'enabled' && of('quantity') === 'qty') return 'CutList Optimizer';
  return hasIdea(wordsOf(of('length')), 'raw') && of('type').includes('mat') ? 'OpenCutList' : undefined;
}

export interface Header {
  /** The places of its first and its last row in the grid. */
  first: number;
  last: number;
  texts: string[];
  /** How many of its cells were understood. */
  known: number;
  /** Whether it names a size, and the columns that may hold one. */
  sized: boolean;
  sizeColumns: number[];
}

const isNumber = (cell: Cell): boolean => /^[~\d.,][\d.,/ ]*(mm|cm|m|"|in)?$/.test(String(cell));

function countKnownHeaders(cells: readonly Cell[]): Pick<Header, 'known' | 'sized' | 'sizeColumns'> {
  const meanings = cells.flatMap((cell) => bestMeaning(cell) ?? []);
  const sizes = meanings.filter(({ heading }) => SIZES.includes(heading));
  const known = new Set(meanings.map(({ heading }) => heading)).size;
  // A single letter counts as a header only if the row has other known headers.
  const sized = sizes.some(({ score }) => score > 0.7) || (sizes.length > 0 && known > 1);
  const numbers = cells.filter(isNumber).length;
  const likely = sized ? known > numbers : known > 1 && numbers === 0;
  const sizeColumns = [...cells.keys()].filter((at) =>
    SIZES.some((size) => size === bestMeaning(cells[at])?.heading),
  );
  return { known: likely ? known : 0, sized, sizeColumns };
}

const isGroup = (words: readonly Word[]): boolean =>
  hasIdea(words, 'band', 'raw', 'enlarged', 'finished', 'size', 'angle', 'tolerance', 'weight') &&
  words.length <= 4;

/** Joins two header rows. "Edging" above "Left" and "Right" applies to both. A header with nothing below it is kept. */
function merged(upper: readonly Cell[], lower: readonly Cell[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above, own] = [String(upper[column] ?? ''), String(lower[column] ?? '')];
    if (above) group = isGroup(wordsOf(above)) && !above.endsWith(':') ? above : '';
    if (!own) return above.endsWith(':') ? '' : above;
    if (above && UNIT_WORDS.has(plainWords(own))) return `${above} ${own}`;
    // "Colour" to the right of the last edge column does not belong to the group of bands.
    if (
      hasIdea(wordsOf(group), 'band') &&
      (bestMeaning(own)?.score ?? 0) > 0.75 &&
      !hasIdea(wordsOf(own), 'length', 'width')
    )
      return own;
    return group && bestMeaning(`${group} ${own}`) ? `${group} ${own}` : own;
  });
}

/** Among the first rows, finds the one with the most known header words. */
export function findHeader(grid: Grid): Header | undefined {
  let best: Header | undefined;
  grid.slice(0, ROWS_SEARCHED).forEach(({ cells }, at) => {
    const header = { first: at, last: at, texts: cells.map(String), ...countKnownHeaders(cells) };
    if (header.known > (best?.known ?? 0)) best = header;
  });
  if (!best) return undefined;
  const { first: at, known } = best;
  const isWords = (row: Grid[number] | undefined): boolean =>
    !!row && !row.cells.some(isNumber) && row.cells.length > 1;
  const [above, here, below] = [grid[at - 1], grid[at], grid[at + 1]];
  const opens = (row: Grid[number]): boolean =>
    row.cells.some((cell, column) => cell !== '' && !here.cells[column] && bestMeaning(cell));
  if (isWords(below) && below.line === here.line + 1 && opens(below)) {
    const texts = merged(here.cells, below.cells);
    if (countKnownHeaders(texts).known >= known)
      return { first: at, last: at + 1, texts, ...countKnownHeaders(texts) };
  }
  if (
    isWords(above) &&
    above.line === here.line - 1 &&
    above.cells.slice(1).some((cell) => isGroup(wordsOf(cell)))
  ) {
    const texts = merged(above.cells, here.cells);
    return { ...best, first: at - 1, texts };
  }
  return best;
}
