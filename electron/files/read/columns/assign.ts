// Gives each column its meaning: what its header may mean, as far as its cells bear that out.
import { UNUSED_FIELDS, type Columns, type Field, type Target } from '../../reading.ts';
import type { Grid } from '../grid.ts';
import { isBoard, isGrade, isSection } from '../words/trade-words.ts';
import { placeEdges } from './edges.ts';
import { borneOut, type Evidence } from './evidence.ts';
import { hasIdea, type Word } from './header-words.ts';
import { meaningsOf, type Heading, type Meaning } from './meanings.ts';

export interface Column {
  words: Word[];
  cells: Evidence;
  /** It is hidden in its workbook, so a visible column of the same meaning is preferred. */
  hidden?: boolean;
}

/** The column of each heading. */
type Taken = Map<Heading, number>;

const SIDES = ['length', 'width', 'height', 'depth'] as const;
const BY_WEIGHT = ['weight', 'under', 'over', 'tolerance', 'heaviest', 'class'] as const;
const ANGLES = ['angleStart', 'angleEnd', 'angles'] as const;

/** What the cells say whatever their header: IPE200 is a section even under "Description". */
function shownByCells({ words, cells }: Column, headed: readonly Meaning[]): Meaning[] {
  const open = (...headings: Heading[]): boolean =>
    !hasIdea(words, 'other', 'area', 'band', 'mark', 'position') &&
    (headed.length === 0 || headed.some(({ heading }) => headings.includes(heading)));
  if (cells.filled < 0.5 || cells.isNumeric) return [];
  if (open('name', 'size', 'shape', 'profile', 'mark', 'kind') && cells.share(isSection) >= 0.6)
    return [{ heading: 'profile', score: headed[0]?.score >= 0.99 ? 0.5 : 0.86 }];
  if (open('class', 'type') && cells.mostly(isGrade)) return [{ heading: 'grade', score: 0.92 }];
  if (
    (open('type', 'mark', 'note') || (hasIdea(words, 'form') && words.length === 1)) &&
    cells.mostly(isBoard)
  )
    return [{ heading: 'material', score: 0.65 }];
  return [];
}

function candidatesOf(column: Column, target: Target): Meaning[] {
  const headed = meaningsOf(column.words);
  const heard = headed.map((meaning) => ({ ...meaning, score: borneOut(meaning, column.cells) }));
  // "Oversize length" over small numbers is an allowance, and not the raw length.
  const allowance = heard.find(({ heading, score }) => heading === 'oversize' && score > 0);
  if (allowance && target === 'orders' && column.cells.variety < 0.7) allowance.score = 1.2;
  const all = [...heard, ...shownByCells(column, headed)].map(({ heading, score }) => ({
    heading,
    score: column.hidden ? score / 2 : score,
  }));
  // Stock has no names: what describes a piece is its material.
  const describes = all.filter(({ heading }) => heading === 'name' && target === 'stock');
  return [
    ...all,
    ...describes.map(({ score }): Meaning => ({ heading: 'material', score: score / 2 })),
  ].filter(({ heading, score }) => score > 0 && !UNUSED_FIELDS[target].includes(heading as Field));
}

/** The surest pairs first. Bands are placed later, as a set. */
function takeSurest(candidates: readonly Meaning[][], barred: readonly Heading[]): Taken {
  const pairs = candidates.flatMap((meanings, column) => meanings.map((meaning) => ({ ...meaning, column })));
  const [taken, used]: [Taken, Set<number>] = [new Map(), new Set()];
  for (const { heading, column } of pairs.sort((a, b) => b.score - a.score)) {
    if (used.has(column) || taken.has(heading) || barred.includes(heading)) continue;
    if (heading !== 'edge') taken.set(heading, column);
    used.add(column);
  }
  return taken;
}

/** Of three sides the thin one is the thickness; of the others, a height goes before a width. */
function settleSides(taken: Taken, columns: readonly Column[]): void {
  const order = taken.has('length') ? SIDES : (['height', 'width', 'depth'] as const);
  const filled = order.filter(
    (side) => taken.has(side) && (side === 'length' || !columns[taken.get(side)!].cells.isEmpty),
  );
  const sides = filled.map((side) => taken.get(side)!);
  const median = (column: number): number => columns[column].cells.median;
  const isWidthAlone = filled.length === 1 && filled[0] === 'width';
  if (isWidthAlone || sides.length === 0) {
    for (const side of ['height', 'depth'] as const) taken.delete(side);
    return;
  }
  for (const side of SIDES) taken.delete(side);
  if (sides.length > 2) {
    const thinnest = sides.reduce((best, side) => (median(side) < median(best) ? side : best));
    // Of 45 × 95 timber, the headers know best.
    const thin = median(sides.at(-1)!) <= median(thinnest) * 4 ? sides.at(-1)! : thinnest;
    if (!taken.has('thickness')) taken.set('thickness', sides.splice(sides.indexOf(thin), 1)[0]);
  }
  taken.set('length', sides[0]);
  if (sides.length > 1) taken.set('width', sides[1]);
}

/** "Dimensions" over the cells 340, x, 1150: the sizes after it have no header of their own. */
function spreadSize(taken: Taken, columns: readonly Column[]): void {
  const first = taken.get('size') ?? (taken.has('width') ? undefined : taken.get('length'));
  if (first === undefined || !columns[first].cells.isNumeric) return;
  const following: number[] = [];
  for (let at = first + 1; columns[at]?.words.length === 0; at++) {
    const parted = isSeparator(columns[at - 1].cells);
    if (columns[at].cells.isNumeric && (parted || taken.has('size'))) following.push(at);
    else if (!isSeparator(columns[at].cells)) break;
  }
  if (following.length === 0) return;
  taken.delete('size');
  taken.set('length', first).set('width', following[0]);
  if (following.length > 1) taken.set('depth', following[1]);
}

export const isSeparator = (cells: Evidence): boolean =>
  cells.filled > 0.9 && cells.texts.every((text) => /^[x×*]$/i.test(text));

/** Whether some material's rows differ in this column. */
function tellsApart(body: Grid, material: number, column: number): boolean {
  const seen = new Map<unknown, unknown>();
  return body.some(({ cells }) => {
    if (!cells[column]) return false;
    if (!seen.has(cells[material])) seen.set(cells[material], cells[column]);
    return seen.get(cells[material]) !== cells[column];
  });
}

/** The headings that have no place in this kind of list. Without them, their columns may mean something else. */
function misplaced(taken: Taken, columns: readonly Column[], body: Grid, target: Target): Heading[] {
  const cellsOf = (heading: Heading): Evidence | undefined => columns[taken.get(heading) ?? -1]?.cells;
  const says = (heading: Heading, ...ideas: Parameters<typeof hasIdea>[1][]): boolean =>
    hasIdea(columns[taken.get(heading) ?? -1]?.words ?? [], ...ideas);
  const across = SIDES.slice(1).filter((side) => (cellsOf(side)?.filled ?? 0) > 0.9);
  const isLong = (cellsOf('length') ?? cellsOf('size') ?? cellsOf('height'))?.filled ?? 0;
  const barred: Heading[] = [];
  if (taken.has('length') || taken.has('width')) barred.push('size');
  // Beside a section, a width and a height are the section's own.
  if (taken.has('length') && (cellsOf('profile')?.share(isSection) ?? 0) > 0.8)
    return [...barred, ...across, ...(target === 'orders' ? BY_WEIGHT : [])];
  const isFlat = across.length > 0 || cellsOf('size')?.mostly((text) => /[x×х*]/i.test(text));
  if (isFlat) barred.push(...ANGLES);
  if (isFlat && !says('profile', 'profile')) barred.push('profile');
  // German "Maße" are sizes, French "masse" a weight.
  if (isLong === 0 && !taken.has('width') && says('weight', 'size')) barred.push('weight');
  if (isLong > 0.9 && target === 'orders') barred.push(...BY_WEIGHT);
  if (says('id', 'coil') && taken.has('width') && taken.has('weight')) barred.push('length');
  // A raw size already holds the allowance.
  if (says('length', 'raw', 'enlarged') || says('size', 'raw', 'enlarged')) barred.push('oversize');
  if (!taken.has('profile') && !taken.has('diameter')) barred.push('shape');
  if (isLong === 0 && taken.has('width')) barred.push('diameter');
  const material = taken.get('material') ?? taken.get('profile');
  if (material !== undefined && taken.has('decor') && !tellsApart(body, material, taken.get('decor')!))
    barred.push('decor');
  if (cellsOf('mark')?.countsRows && !says('mark', 'mark', 'position') && taken.has('name'))
    barred.push('mark');
  return barred;
}

export function assignColumns(columns: readonly Column[], body: Grid, target: Target): Columns {
  const candidates = columns.map((column) => candidatesOf(column, target));
  const barred: Heading[] = [];
  let taken = takeSurest(candidates, barred);
  for (;;) {
    const more = misplaced(taken, columns, body, target).filter((heading) => taken.has(heading));
    if (more.length === 0) break;
    barred.push(more[0]);
    taken = takeSurest(candidates, barred);
  }
  spreadSize(taken, columns);
  settleSides(taken, columns);
  // Words under "Reference" are names.
  const marks = columns[taken.get('mark') ?? -1];
  if (!taken.has('name') && marks?.cells.mostly((text) => /^\D{4,}$/.test(text)))
    taken.set('name', taken.get('mark')!).delete('mark');
  // Where no column names the material, its colour does.
  if (taken.has('decor') && !taken.has('material'))
    taken.set('material', taken.get('decor')!).delete('decor');

  const fields: Columns = columns.map(() => null);
  for (const [heading, column] of taken) fields[column] = heading as Field;
  if (target === 'stock' || !(taken.has('size') || (taken.has('length') && taken.has('width'))))
    return fields;
  const edges = columns
    .map((one, column) => ({ ...one, column }))
    .filter(
      ({ column, words }) => !fields[column] && meaningsOf(words).some(({ heading }) => heading === 'edge'),
    );
  const headerOf = (side: Heading): Word[] => columns[taken.get(side) ?? -1]?.words ?? [];
  for (const [column, field] of placeEdges(edges, [headerOf('length'), headerOf('width')]))
    fields[column] = field;
  return fields;
}
