// Finds the row of headers and what each column means.
import { UNUSED_FIELDS, type Columns, type Field, type ReadUnit, type Target } from '../reading.ts';
import { plainWords, type Cell, type Grid } from './grid.ts';
import { HEADING_WORDS, JOINING_WORDS, QUALIFIERS, UNIT_WORDS, type Heading } from './vocabulary.ts';

const ROWS_SEARCHED = 50;
const SIZE_FIELDS: readonly Field[] = ['length', 'width', 'size'];

export const hasSize = (columns: Columns): boolean => SIZE_FIELDS.some((field) => columns.includes(field));

/** The unit that a header names, as in "Length (cm)", "Comp. mm" or "Length [″]". */
export function unitInHeader(header: Cell | undefined): ReadUnit | undefined {
  const text = String(header ?? '');
  if (/["″”]\s*[)\]]?$/.test(text)) return 'in';
  return UNIT_WORDS.get(plainWords(text).split(' ').at(-1)!);
}

interface Match {
  heading: Heading;
  /** Less is better. */
  rank: number;
}

function matchHeader(header: Cell): Match | undefined {
  if (typeof header === 'number' || header.length > 120) return undefined;
  const spaced = header.replace(/[([（].*/, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const all = plainWords(spaced).split(' ');
  if (all.length > 1 && (UNIT_WORDS.has(all.at(-1)!) || all.at(-1) === 'kg')) all.pop();
  const words = all.filter((word) => !JOINING_WORDS.has(word));
  const whole = HEADING_WORDS.get(words.join(''));
  if (whole) return whole;
  const core = HEADING_WORDS.get(words.filter((word) => !QUALIFIERS.has(word)).join(''));
  const qualifiers = words.map((word) => QUALIFIERS.get(word));
  const shift = qualifiers.includes('raw') ? -100 : qualifiers.includes('finished') ? 100 : 0;
  return core && { heading: core.heading, rank: core.rank + shift };
}

/** Prices and weights show a file's decimal mark, even where they are not imported. */
export const holdsDecimals = (header: string): boolean =>
  ['cost', 'weight'].includes(matchHeader(header)?.heading ?? '');

/** PackingSolver's own names. Its WIDTH runs along x, as a length does here. */
function packingSolverColumns(headers: readonly string[]): Columns | undefined {
  const has = (name: string): boolean => headers.includes(name);
  const own = ['copies', 'oriented', 'profit', 'stack id', 'nesting length'].some(has);
  const sized = (has('width') && has('height')) || has('x');
  const bare = headers.every((header) => ['id', 'width', 'height', 'x'].includes(header)) && has('id');
  const foreign = headers.some((header) => ['name', 'length'].includes(matchHeader(header)?.heading ?? ''));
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

interface Header {
  /** Its place in the grid. */
  at: number;
  columns: Columns;
  /** How many of its cells were understood. */
  known: number;
  tool?: string;
}

function toolOf(headers: readonly string[], columns: Columns): string | undefined {
  const of = (field: Field): string => headers[columns.indexOf(field)] ?? '';
  if (of('rotate').startsWith('can rotate') && of('type') === 'type') return 'MaxCut';
  if (of('enabled') === 'enabled' && of('quantity') === 'qty') return 'CutList Optimizer';
  const raw = of('length')
    .split(' ')
    .some((word) => QUALIFIERS.get(word) === 'raw');
  return raw && of('type').includes('mat') ? 'OpenCutList' : undefined;
}

function readHeader(cells: readonly Cell[], target: Target): Omit<Header, 'at'> {
  const headers = cells.map(plainWords);
  const packed = packingSolverColumns(headers);
  if (packed) return { columns: packed, known: packed.filter(Boolean).length, tool: 'PackingSolver' };

  const best = new Map<Heading, { column: number; rank: number }>();
  cells.forEach((cell, column) => {
    // Beside C for comprimento, L is largura.
    const match = matchHeader(headers[column] === 'l' && headers.includes('c') ? 'largura' : cell);
    if (!match) return;
    if (match.rank < (best.get(match.heading)?.rank ?? Infinity))
      best.set(match.heading, { column, ...match });
  });
  const rename = (from: Heading, to: Heading | undefined): void => {
    if (to && best.has(from) && !best.has(to)) best.set(to, best.get(from)!);
    best.delete(from);
  };
  rename('height', best.has('length') ? 'width' : 'length');
  if (best.has('length') || best.has('width')) best.delete('size');
  if (target === 'orders') {
    rename('id', 'name');
    // French "Nombre" counts, where Spanish "Nombre" names.
    const counted = headers.indexOf('nombre');
    if (counted >= 0 && !best.has('quantity') && headers.some((word) => /^(longueur|largeur)/.test(word)))
      return readHeader(cells.with(counted, 'quantité'), target);
  }
  for (const field of UNUSED_FIELDS[target]) best.delete(field);
  const columns: Columns = cells.map(() => null);
  for (const [heading, { column }] of best) columns[column] = heading as Field;
  return { columns, known: best.size, tool: toolOf(headers, columns) };
}

/** The best understood of the first rows. Titles above it and values below it hold few such words. */
export function findHeader(grid: Grid, target: Target): Header | undefined {
  let best: Header | undefined;
  grid.slice(0, ROWS_SEARCHED).forEach(({ cells }, at) => {
    const numbers = cells.filter((cell) => /^[\d.,]+$/.test(String(cell))).length;
    const header = { at, ...readHeader(cells, target) };
    const likely = hasSize(header.columns) ? header.known > numbers : header.known > 1 && numbers === 0;
    if (likely && header.known > (best?.known ?? 0)) best = header;
  });
  return best;
}
