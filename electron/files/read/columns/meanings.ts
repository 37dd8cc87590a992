// The possible meanings of a header, from its words alone. The cells are checked afterwards.
import type { Field } from '../../reading.ts';
import { UNIT_WORDS } from '../words/vocabulary.ts';
import { hasIdea, type Word } from './header-words.ts';
import type { Idea } from '../words/lexicon.ts';

/** A height or a depth later becomes the side that is still missing. Edges are assigned together in edges.ts. */
export type Heading = Field | 'height' | 'depth' | 'edge';

export interface Meaning {
  heading: Heading;
  /** About 1 for a clear header. From `SURE` upwards, the header outweighs odd cells. */
  score: number;
}
export const SURE = 0.85;

/** `needs`: ideas that must all be there, with alternatives after a bar. `allows`: those that may stand beside them. */
type Rule = [heading: Heading, score: number, needs: string, allows?: string];

const OF_PART = 'part form raw enlarged finished required each board material coil profile size';
const NAMED = 'name description code number type';
const PLACES = 'front|back|left|right|top|bottom';

const RULES: readonly Rule[] = [
  ['length', 1, 'length', `${OF_PART} side grain`],
  ['width', 1, 'width', `${OF_PART} side grain`],
  ['height', 1, 'height', OF_PART],
  ['depth', 1, 'depth', OF_PART],
  ['thickness', 1, 'thickness', OF_PART],
  ['size', 0.9, 'size', 'part form raw enlarged finished required board'],
  ['size', 0.9, 'length width', `${OF_PART} thickness height`],
  ['size', 0.9, 'height width', `${OF_PART} thickness depth`],
  ['size', 0.45, 'raw', 'part'],
  ['oversize', 0.9, 'oversize', 'raw size part side each length width'],
  ['diameter', 0.9, 'diameter', 'form part size material'],
  ['unit', 0.8, 'unit', 'size length weight'],

  ['quantity', 1.05, 'count total', 'part form required order'],
  ['quantity', 1, 'count', 'part form required order raw number board each coil'],
  ['quantity', 0.6, 'count each', 'part assembly'],
  ['quantity', 0.55, 'required', 'number part'],
  ['quantity', 0.5, 'number part|form|unit|board|raw', 'total'],
  ['quantity', 0.45, 'number|unit'],
  ['maxQuantity', 0.9, 'count most', 'part'],
  ['quantity', 0.8, 'count least', 'part'],
  ['overs', 0.8, 'over', 'count may most part'],
  ['over', 0.9, 'over|most tolerance', 'weight'],
  ['over', 0.7, 'over', 'weight may'],
  ['under', 0.9, 'under|least tolerance', 'weight'],
  ['under', 0.7, 'under', 'weight may'],
  ['tolerance', 0.8, 'tolerance', 'weight count'],
  ['kgPerMetre', 1, 'weight|weightUnit perLength', 'weight weightUnit each profile'],
  ['heaviest', 1, 'most coil', 'weight weightUnit each finished'],
  ['heaviest', 0.7, 'most weight|weightUnit', 'weight weightUnit form each'],
  ['weight', 1.1, 'count|required weightUnit', 'count required order total weight'],
  [
    'weight',
    1,
    'weight|weightUnit',
    'weight weightUnit coil required order finished each part form board count',
  ],
  ['weight', 0.6, 'weight|weightUnit total|raw', 'weight weightUnit order'],

  ['name', 1, 'name', 'part form description'],
  ['name', 0.95, 'description part|form'],
  ['name', 0.9, 'label', 'part form name'],
  ['name', 0.84, 'part'],
  ['name', 0.8, 'description'],
  ['name', 0.6, 'form'],
  ['name', 0.5, 'part type'],
  ['name', 0.35, 'code', 'part form number'],
  ['mark', 1, 'mark', 'part form number code position'],
  ['mark', 0.8, 'position', 'part form number code'],
  ['mark', 0.75, 'part|form number|code', 'number code'],
  ['mark', 0.7, 'code', 'number'],
  ['mark', 0.5, 'label', 'part number code'],
  ['assembly', 1, 'assembly name', 'description'],
  ['assembly', 0.95, 'assembly', 'description mark position'],
  ['assembly', 0.8, 'assembly number|code', 'mark number code'],
  ['assembly', 0.7, 'room', 'name'],
  ['assembly', 0.5, 'unit', 'name number'],
  ['note', 1, 'note', 'part over'],
  ['note', 0.5, 'description', 'part form'],

  ['material', 1.05, 'material name', 'board form'],
  ['material', 1, 'material', 'board form part raw'],
  ['material', 0.9, 'material code|description|number', 'board form'],
  ['material', 0.8, 'material|board|form type', 'board material'],
  ['material', 0.75, 'board', 'name code description'],
  ['decor', 0.8, 'decor', 'name code number board material form'],
  ['decor', 0.4, 'material|board', `${NAMED} material board`],
  ['profile', 1, 'profile', 'name description size material part grade form'],
  ['profile', 0.9, 'profile code|number|type', 'code number type'],
  ['profile', 0.7, 'size material|board|form|part', 'raw'],
  ['profile', 0.6, 'size|shape', 'size shape'],
  ['profile', 0.6, 'width height|thickness|depth', 'size profile'],
  ['shape', 0.55, 'shape|type', 'profile shape type form'],
  ['grade', 1, 'grade', `${NAMED} material class`],
  ['grade', 0.8, 'class material'],
  // A gauge such as "16 ga" is no size, but it tells materials apart as a grade does.
  ['grade', 0.4, 'thickness', 'material'],
  ['type', 1.1, 'type material'],
  ['type', 0.8, 'type'],
  ['kind', 0.84, 'type'],
  ['class', 0.9, 'class', 'coil'],

  ['edge', 1, 'band', `length width height side material name code thickness type count decor ${PLACES}`],
  ['edge', 0.5, PLACES, `side length width ${PLACES}`],
  ['angleStart', 1, 'angle|raw left|start|front', 'angle raw degrees side end'],
  ['angleEnd', 0.98, 'angle|raw right|end|back', 'angle raw degrees side'],
  ['angleStart', 0.8, 'left|start degrees', 'side end'],
  ['angleEnd', 0.8, 'right|end degrees', 'side'],
  ['angleStart', 0.45, 'left|start', 'side end'],
  ['angleEnd', 0.44, 'right|end', 'side'],
  ['angles', 0.8, 'angle|degrees', 'angle raw degrees'],
  ['locked', 1.05, 'not rotate', 'may'],
  ['locked', 1, 'locked', 'rotate direction'],
  ['rotate', 1, 'rotate', 'may part'],
  ['grain', 1, 'grain', 'direction material part locked'],
  ['grain', 0.6, 'direction'],
  ['enabled', 0.8, 'enabled'],

  ['order', 1, 'order', 'number code name customer'],
  ['customer', 1, 'customer', 'name'],
  ['due', 1, 'due', 'date required'],
  ['due', 0.8, 'date required'],
  ['due', 0.6, 'date'],

  ['id', 1.05, 'coil', 'number code label'],
  ['id', 0.9, 'code|label', 'leftover number code'],
  ['id', 0.7, 'number', 'leftover'],
  ['leftover', 1, 'leftover'],
  ['buyable', 1, 'buyable'],
  ['costPerTonne', 1.05, 'price|money perWeight', 'price money'],
  ['costPerMetre', 1.05, 'price|money perLength', 'price money'],
  ['costPerSquareMetre', 1.05, 'price|money area', 'price money each'],
  ['cost', 1, 'price', 'money each part form board coil'],
  ['place', 1, 'place', 'board number code name position'],
  ['place', 0.5, 'position'],
  ['lot', 1, 'lot', 'number code'],
  ['lotAssumed', 1, 'lot assumed'],
  ['since', 1, 'since', 'date place'],
  ['since', 0.6, 'date', 'due'],
  ['supplier', 1, 'supplier', 'name'],
  ['leadDays', 1, 'leadTime', 'days weeks supplier'],
  ['leadDays', 0.8, 'due|start days|weeks'],
  ['pack', 1.1, 'pack', 'count each size order part form board'],
  ['minimum', 1.1, 'safetyStock', 'count part'],
  ['minimum', 0.8, 'least', 'count board part'],
  ['defects', 1, 'defects', 'position place'],
];

/** The meanings of a single letter. Beside C (comprimento), L is largura. Beside L (largo), A is ancho. */
const LETTERS: Readonly<Record<string, Partial<Record<Heading, number>>>> = {
  c: { length: 0.64 },
  l: { length: 0.62, width: 0.5 },
  a: { length: 0.56, width: 0.54 },
  x: { length: 0.56 },
  w: { width: 0.62 },
  b: { width: 0.6 },
  y: { width: 0.56 },
  h: { height: 0.6 },
  t: { thickness: 0.6, weight: 0.5 },
  e: { thickness: 0.55 },
  d: { thickness: 0.52, length: 0.5 },
  s: { thickness: 0.5, width: 0.48 },
  g: { thickness: 0.5 },
  z: { depth: 0.55 },
  p: { depth: 0.5 },
  q: { quantity: 0.7 },
  n: { quantity: 0.5 },
};

/** The meaning that a letter or a digit gives to a header such as "Dimension A" or "Angle 2". */
const NUMBERED: readonly [ideas: Idea[], heading: Heading, indexes: string][] = [
  [['size', 'side', 'raw'], 'length', '1axl'],
  [['size', 'side', 'raw'], 'width', '2byw'],
  [['size', 'side', 'raw'], 'depth', '3cz'],
  [['size', 'raw'], 'thickness', 't'],
  [['size', 'raw'], 'height', 'h'],
  [['angle', 'raw', 'end', 'degrees'], 'angleStart', '1alge'],
  [['angle', 'raw', 'end', 'degrees'], 'angleEnd', '2brdp'],
];

const ideasIn = (text: string): Idea[] => text.split(/[ |]/) as Idea[];
const COMPILED = RULES.map(([heading, score, needs, allows = '']) => ({
  heading,
  score,
  needs: needs.split(' ').map(ideasIn),
  covered: new Set(ideasIn(`${needs} ${allows} filler`)),
}));

const UNKNOWN_WORD = 0.25;
const LEAST = 0.3;
export const isIndex = ({ text }: Word): boolean => /^(\d|[a-z])$/.test(text);
const isUnit = ({ text }: Word): boolean => UNIT_WORDS.has(text);

function scoreOf(words: readonly Word[], rule: (typeof COMPILED)[number]): number {
  let [score, indexes] = [rule.score, 0];
  const used = new Set<Word>();
  for (const ideas of rule.needs) {
    const word = words.find((one) => !used.has(one) && ideas.some((idea) => one.ideas.has(idea)));
    if (!word) return 0;
    used.add(word);
    score -= Math.min(...ideas.map((idea) => word.ideas.get(idea) ?? Infinity)) / 2000;
  }
  if ([...used].every(({ aside }) => aside)) score -= UNKNOWN_WORD;
  for (const word of words) {
    if (used.has(word) || isUnit(word) || [...word.ideas.keys()].some((idea) => rule.covered.has(idea)))
      continue;
    if (word.aside && !hasIdea([word], 'total', 'perLength', 'perWeight', 'area', 'other')) continue;
    // "Note 1" is a note, but "Thickness L1" is the thickness of an edge band.
    if (isIndex(word)) score -= ++indexes > 1 && rule.heading === 'thickness' ? 1 : 0.03;
    else if (word.ideas.size > 0) return 0;
    else score -= UNKNOWN_WORD;
  }
  return score;
}

/** Adjusts the score of a size: a raw size is preferred, and a finished size or a size of the stock is not. */
function sizePreference(words: readonly Word[]): number {
  if (hasIdea(words, 'raw', 'enlarged')) return 0.1;
  return hasIdea(words, 'board', 'coil') ? -0.12 : hasIdea(words, 'finished') ? -0.08 : 0;
}

const SIDES: readonly Heading[] = ['length', 'width', 'height', 'depth', 'thickness', 'size'];

function indexed(words: readonly Word[]): Meaning[] {
  const plain = words.filter((word) => !word.aside && !isUnit(word));
  const indexes = plain.filter(isIndex).map(({ text }) => text);
  const rest = plain.filter((word) => !isIndex(word) && !word.ideas.has('filler'));
  // "W x H" is a size, or beside a length the section of a bar.
  if (rest.length === 0 && /^[a-z](x[a-z]){1,2}$/.test(indexes.join('')))
    return [
      { heading: 'size', score: 0.9 },
      { heading: 'profile', score: 0.6 },
    ];
  // L1 names an edge.
  if (rest.length === 0 && /^[a-z][12]$/.test(indexes.join(''))) return [{ heading: 'edge', score: 0.5 }];
  if (indexes.length !== 1) return [];
  const [index] = indexes;
  const meanings: Meaning[] = [];
  if (rest.every((word) => hasIdea([word], 'raw', 'finished', 'part', 'form', 'size')))
    for (const [heading, score] of Object.entries(LETTERS[index] ?? {}))
      meanings.push({ heading: heading as Heading, score });
  for (const [ideas, heading, letters] of NUMBERED) {
    const fits = rest.every((word) => hasIdea([word], ...ideas, 'part', 'form', 'finished'));
    if (fits && letters.includes(index) && hasIdea(rest, ...ideas))
      meanings.push({ heading, score: ideas.includes('angle') ? 1 : 0.93 });
  }
  if (rest.length === 1 && hasIdea(rest, 'length', 'width', 'height') && /[12]/.test(index))
    meanings.push({ heading: 'edge', score: 0.5 });
  return meanings;
}

/** The likeliest first. */
export function meaningsOf(words: readonly Word[]): Meaning[] {
  if (words.length === 0) return [];
  const ruled = COMPILED.map((rule) => ({ heading: rule.heading, score: scoreOf(words, rule) }));
  return [...ruled, ...indexed(words)]
    .filter(({ score }) => score >= LEAST)
    .map(({ heading, score }) => ({
      heading,
      score: score + (SIDES.includes(heading) ? sizePreference(words) : 0),
    }))
    .sort((a, b) => b.score - a.score);
}
