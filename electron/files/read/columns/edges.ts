// Decides which edge each band column stands for, from all band headers together and the header of the length.
import { BAND_FIELDS, type Field } from '../../reading.ts';
import { edgesInCode, THICKEST_BAND } from '../values/band-text.ts';
import type { ColumnSample } from './column-sample.ts';
import { hasIdea, type Word } from './header-words.ts';
import type { Idea } from '../words/lexicon.ts';

export interface EdgeColumn {
  column: number;
  words: Word[];
  cells: ColumnSample;
}

/** The headers of the length and the width. */
export type SideHeaders = [length: readonly Word[], width: readonly Word[]];

const PAIRS: readonly [Idea, Idea][] = [
  ['front', 'back'],
  ['top', 'bottom'],
  ['left', 'right'],
];
/** Of two letters, the earlier one here names the long edges, unless the headers of the sizes say otherwise. */
const LETTERS_BY_LENGTH = 'dlhaxcbwsykr';

const letterOf = (words: readonly Word[]): string | undefined =>
  words.find(({ text }) => /^[a-z]$/.test(text))?.text;
const numberOf = (words: readonly Word[]): number =>
  Number(words.find(({ text }) => /^[1-4]$/.test(text))?.text);

/** The letter that stands for the edges along the length: C beside L in Portuguese, L beside W, A beside B. */
export function longLetter(
  letters: readonly string[],
  sides: SideHeaders,
  bandWords: readonly Word[],
): string {
  const isPortuguese = bandWords.some(({ text }) => /^(fitas?|bordas?)$/.test(text));
  if (isPortuguese && letters.includes('c')) return 'c';
  const [long, short] = sides.map(
    (words) => letterOf(words) ?? words.find((word) => hasIdea([word], 'length', 'width', 'height'))?.text[0],
  );
  if (long && letters.includes(long)) return long;
  const others = letters.filter((letter) => letter !== short);
  const alone = letters.length === 1 && !'dlha'.includes(letters[0]);
  return (alone ? undefined : [...LETTERS_BY_LENGTH].find((letter) => others.includes(letter))) ?? '';
}

/** Whether each column's edge runs along the length. Undefined for a column that names no edge. */
function axesOf(columns: readonly EdgeColumn[], sides: SideHeaders): (boolean | undefined)[] {
  const all = columns.flatMap(({ words }) => words);
  const letters = [...new Set(columns.flatMap(({ words }) => letterOf(words) ?? []))];
  const long = longLetter(letters, sides, all);
  const upright = hasIdea(sides[0], 'height');
  const pairs = PAIRS.filter((pair) => hasIdea(all, ...pair));
  // A part that is measured by its height stands upright, and its left and right edges are the long ones.
  const longPair = pairs.includes(PAIRS[0]) ? PAIRS[0] : upright ? PAIRS[2] : PAIRS[1];
  const inOrder = letters.length > 2 || columns.some(({ words }) => numberOf(words) > 2);
  let counted = 0;
  return columns.map(({ words }) => {
    if (hasIdea(words, 'length', 'width')) return hasIdea(words, 'length');
    const pair = PAIRS.find((ideas) => hasIdea(words, ...ideas));
    if (pair) return pair === longPair;
    if (hasIdea(words, 'height')) return upright;
    const letter = letterOf(words);
    if (letter && !inOrder) return letter === long;
    return letter || numberOf(words) ? counted++ < 2 : undefined;
  });
}

function wholePart({ words, cells }: EdgeColumn, hasEdges: boolean): Field | undefined {
  const thin = cells.isNumeric && cells.numbers.every((size) => size <= THICKEST_BAND);
  if (hasIdea(words, 'thickness')) return thin ? 'bandThickness' : undefined;
  if (!hasEdges && !cells.isEmpty && cells.mostly((text) => edgesInCode(text, 'l'))) return 'bands';
  return cells.isText ? 'bandName' : undefined;
}

export function placeEdges(candidates: readonly EdgeColumn[], sides: SideHeaders): Map<number, Field> {
  const isNamed = ({ words }: EdgeColumn): boolean => hasIdea(words, 'band');
  const isSize = ({ cells }: EdgeColumn): boolean => cells.isNumeric && cells.median > 9;
  const bare = candidates.filter((one) => !isNamed(one) && !isSize(one));
  const named = candidates.filter(isNamed);
  const hasAxes = axesOf(named, sides).some((axis) => axis !== undefined);
  // A header such as "Left" or "L1" names an edge only if there is at least one more like it.
  const columns = hasAxes || bare.length < 2 ? named : [...bare, ...named];
  const axes = axesOf(columns, sides);

  const fields = new Map<number, Field>();
  for (const along of [true, false]) {
    const all = columns.filter((_, at) => axes[at] === along);
    // Where each edge has a name and a thickness, the name is taken.
    const plain = all.filter(({ words }) => !hasIdea(words, 'thickness', 'code'));
    const edges = plain.length >= 2 ? plain : all;
    const isSecond = ({ words }: EdgeColumn): boolean => numberOf(words) % 2 === 0 || hasIdea(words, 'back');
    const isOne = ({ words }: EdgeColumn): boolean => numberOf(words) > 0 || hasIdea(words, ...PAIRS.flat());
    if (edges.length === 1 && !isOne(edges[0])) {
      if (!isSize(edges[0])) fields.set(edges[0].column, along ? 'bandsLength' : 'bandsWidth');
      continue;
    }
    const first = edges.find((edge) => !isSecond(edge));
    const second = edges.find(isSecond) ?? edges.find((edge) => edge !== first);
    [first, second].forEach((edge, at) => edge && fields.set(edge.column, BAND_FIELDS[at + (along ? 0 : 2)]));
  }
  const hasEdges = fields.size > 0;
  for (const one of columns.filter((_, at) => axes[at] === undefined)) {
    const field = wholePart(one, hasEdges);
    if (field && ![...fields.values()].includes(field)) fields.set(one.column, field);
  }
  // A band's name is useless unless some column says which edges get it.
  return hasEdges || [...fields.values()].includes('bands') ? fields : new Map();
}
