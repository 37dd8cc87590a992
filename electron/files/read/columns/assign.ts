// Assigns a meaning to each column, from the words of its header and from its cells.
import { UNUSED_FIELDS, type Columns, type Field, type Target } from '../../reading.ts';
import type { Grid } from '../grid.ts';
import { isBoard, isGrade, isSection } from '../words/trade-words.ts';
import { placeEdges } from './edges.ts';
import { scoreAgainstCells, type ColumnSample } from './column-sample.ts';
import { hasIdea, type Word } from './header-words.ts';
import { meaningsOf, type Heading, type Meaning } from './meanings.ts';

export interface Column {
  words: Word[];
  cells: ColumnSample;
  /** It is hidden in its workbook, so a visible column of the same meaning is preferred. */
  hidden?: boolean;
}

/** The column of each heading. */
type Taken = Map<Heading, number>;

const SIDES = ['length', 'width', 'height', 'depth'] as const;
const BY_WEIGHT = ['weight', 'under', 'over', 'tolerance', 'heaviest', 'class'] as const;
const ANGLES = ['angleStart', 'angleEnd', 'angles'] as const;

/** Meanings that follow from the cells alone: IPE200 is a section, even under "Description". */
function meaningsFromCells({ words, cells }: Column, headed: readonly Meaning[]): Meaning[] {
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
  const scored = headed.map((meaning) => ({ ...meaning, score: scoreAgainstCells(meaning, column.cells) }));
  // "Oversize length" over small numbers is an allowance, and not the raw length.
  const allowance = scored.find(({ heading, score }) => heading === 'oversize' && score > 0);
  if (allowance && target === 'orders' && column.cells.variety < 0.7) allowance.score = 1.2;
  const all = [...scored, ...meaningsFromCells(column, headed)].map(({ heading, score }) => ({
    heading,
    score: column.hidden ? score / 2 : score,
  }));
  // Stock has no names, so a column that describes it is taken for its material.
  const describes = all.filter(({ heading }) => heading === 'name' && target === 'stock');
  return [
    ...all,
    ...describes.map(({ score }): Meaning => ({ heading: 'material', score: score / 2 })),
  ].filter(({ heading, score }) => score > 0 && !UNUSED_FIELDS[target].includes(heading as Field));
}

/** Pairs columns with headings, highest score first. Band columns are assigned later, together. */
function assignBestFirst(candidates: readonly Meaning[][], excluded: readonly Heading[]): Taken {
  const pairs = candidates.flatMap((meanings, column) => meanings.map((meaning) => ({ ...meaning, column })));
  const [taken, used]: [Taken, Set<number>] = [new Map(), new Set()];
  for (const { heading, column } of pairs.sort((a, b) => b.score - a.score)) {
    if (used.has(column) || taken.has(heading) || excluded.includes(heading)) continue;
    if (heading !== 'edge') taken.set(heading, column);
    used.add(column);
  }
  return taken;
}

/** Of three sides, the smallest is the thickness. If no length is given, the height becomes the length. */
function assignSides(taken: Taken, columns: readonly Column[]): void {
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
    // If two sides are both small, as in 45 × 95 timber, the order of the headers decides.
    const thin = median(sides.at(-1)!) <= median(thinnest) * 4 ? sides.at(-1)! : thinnest;
    if (!taken.has('thickness')) taken.set('thickness', sides.splice(sides.indexOf(thin), 1)[0]);
  }
  taken.set('length', sides[0]);
  if (sides.length > 1) taken.set('width', sides[1]);
}

/** "Dimensions" over the cells 340, x, 1150: the sizes after it have no header of their own. */
function assignSplitSize(taken: Taken, columns: readonly Column[]): void {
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

export const isSeparator = (cells: ColumnSample): boolean =>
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

/** The headings that do not suit this kind of list. Their columns are then free to take another meaning. */
function unsuitableHeadings(taken: Taken, columns: readonly Column[], body: Grid, target: Target): Heading[] {
  const cellsOf = (heading: Heading): ColumnSample | undefined => columns[taken.get(heading) ?? -1]?.cells;
  const says = (heading: Heading, ...ideas: Parameters<typeof hasIdea>[1][]): boolean =>
    hasIdea(columns[taken.get(heading) ?? -1]?.words ?? [], ...ideas);
  const across = SIDES.slice(1).filter((side) => (cellsOf(side)?.filled ?? 0) > 0.9);
  const isLong = (cellsOf('length') ?? cellsOf('size') ?? cellsOf('height'))?.filled ?? 0;
  const excluded: Heading[] = [];
  if (taken.has('length') || taken.has('width')) excluded.push('size');
  // In a list with a section column, a width and a height describe the section and not the part.
  if (taken.has('length') && (cellsOf('profile')?.share(isSection) ?? 0) > 0.8)
    return [...excluded, ...across, ...(target === 'orders' ? BY_WEIGHT : [])];
  const isFlat = across.length > 0 || cellsOf('size')?.mostly((text) => /[x×х*]/i.test(text));
  if (isFlat) excluded.push(...ANGLES);
  if (isFlat && !says('profile', 'profile')) excluded.push('profile');
  // German "Maße" are sizes, French "masse" a weight.
  if (isLong === 0 && !taken.has('width') && says('weight', 'size')) excluded.push('weight');
  if (isLong > 0.9 && target === 'orders') excluded.push(...BY_WEIGHT);
  if (says('id', 'coil') && taken.has('width') && taken.has('weight')) excluded.push('length');
  // A raw size already holds the allowance.
  if (says('length', 'raw', 'enlarged') || says('size', 'raw', 'enlarged')) excluded.push('oversize');
  if (!taken.has('profile') && !taken.has('diameter')) excluded.push('shape');
  if (isLong === 0 && taken.has('width')) excluded.push('diameter');
  const material = taken.get('material') ?? taken.get('profile');
  if (material !== undefined && taken.has('decor') && !tellsApart(body, material, taken.get('decor')!))
    excluded.push('decor');
  if (cellsOf('mark')?.countsRows && !says('mark', 'mark', 'position') && taken.has('name'))
    excluded.push('mark');
  return excluded;
}

export function assignColumns(columns: readonly Column[], body: Grid, target: Target): Columns {
  const candidates = columns.map((column) => candidatesOf(column, target));
  const excluded: Heading[] = [];
  let taken = assignBestFirst(candidates, excluded);
  for (;;) {
    const more = unsuitableHeadings(taken, columns, body, target).filter((heading) => taken.has(heading));
    if (more.length === 0) break;
    excluded.push(more[0]);
    taken = assignBestFirst(candidates, excluded);
  }
  assignSplitSize(taken, columns);
  assignSides(taken, columns);
  // If a column such as "Reference" holds words and not codes, they are names.
  const marks = columns[taken.get('mark') ?? -1];
  if (!taken.has('name') && marks?.cells.mostly((text) => /^\D{4,}$/.test(text)))
    taken.set('name', taken.get('mark')!).delete('mark');
  // Where no column names the material, its colour does.
  if (taken.has('decor') && !taken.has('material'))
    taken.set('material', taken.get('decor')!).delete('decor');

  const fields: Columns = columns.map(() => null);
  for (const [heading, column] of taken) fields[column] = heading as Field;
  if (target === 'orders') assignEdges(columns, fields);
  return fields;
}

/** Adds the columns of edge bands to `fields`, if the parts have two sides. */
export function assignEdges(columns: readonly Column[], fields: Columns): void {
  if (!fields.includes('size') && !(fields.includes('length') && fields.includes('width'))) return;
  const edges = columns
    .map((one, column) => ({ ...one, column }))
    .filter(
      ({ column, words }) => !fields[column] && meaningsOf(words).some(({ heading }) => heading === 'edge'),
    );
  const headerOf = (side: Field): Word[] => columns[fields.indexOf(side)]?.words ?? [];
  for (const [column, field] of placeEdges(edges, [headerOf('length'), headerOf('width')]))
    fields[column] = field;
}
