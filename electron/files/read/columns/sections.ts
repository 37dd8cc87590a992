// Bars of different sections must never become one material, so a column that may tell them apart is used or asked about.
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Columns, Question } from '../../reading.ts';
import type { Idea } from '../words/lexicon.ts';
import { isSection } from '../words/trade-words.ts';
import type { Column } from './assign.ts';
import { columnDoubt } from './column-doubt.ts';
import type { ColumnSample } from './column-sample.ts';
import { hasIdea } from './header-words.ts';

/** 2x4, 40 x 40 x 3, DB12, #4, Ø16, T20, 15M. */
const SHORT_SECTION =
  /^[\d.,/" ]+([x×х*][\d.,/" ]+){1,3}(mm|in)?$|^(db|rb|sd|hd|[dtyrnhφфø⌀#]) ?\d{1,2}$|^\d\dm$/i;
/** Matches texts that cannot be part names: "Beam 1" and "T20" may be names, but "Tube 40x40" and "DB12" are not. */
const PLAIN_SECTION = /\d"? ?[x×х*] ?[\d.]|^(db|[φø⌀]|ipe|he[abm]|up[ne]|unp|швел+ер|двутавр) ?\d/i;

const SECTION_IDEAS: Idea[] = ['type', 'shape', 'size', 'profile', 'class', 'form'];
const OTHER_IDEAS: Idea[] = [
  'other',
  'area',
  'total',
  'price',
  'weight',
  'weightUnit',
  'date',
  'length',
  'count',
  'angle',
  'place',
  'lot',
];

export const namesSections = (cells: ColumnSample): boolean =>
  cells.mostly((text) => SHORT_SECTION.test(text) || isSection(text));

type Verdict = 'use' | 'ask' | undefined;

function judgeUnused({ words, cells }: Column, hasMaterial: boolean): Verdict {
  if (hasIdea(words, ...OTHER_IDEAS) || cells.filled <= 0.5) return undefined;
  const [isHeadedSo, repeats] = [hasIdea(words, ...SECTION_IDEAS), cells.variety < 1];
  if (namesSections(cells) && (isHeadedSo || repeats || cells.mostly((text) => PLAIN_SECTION.test(text))))
    return 'use';
  if (new Set(cells.texts).size === 1) return undefined;
  const hasDigits = cells.mostly((text) => /\d/.test(text)) && !cells.countsRows;
  if (isHeadedSo && hasDigits) return hasMaterial || hasIdea(words, 'code') ? 'ask' : 'use';
  const isUnknown = words.every(({ ideas }) => ideas.size === 0);
  return !hasMaterial && (isHeadedSo || (isUnknown && hasDigits && repeats)) ? 'ask' : undefined;
}

/** Many lists call a part by its section. */
function judgeNames({ words, cells }: Column, hasMaterial: boolean): Verdict {
  // A column such as "Type" was only guessed to hold names, perhaps because of a few odd cells.
  if (
    hasIdea(words, 'type') &&
    cells.share((text) => PLAIN_SECTION.test(text) || SHORT_SECTION.test(text)) > 0.3
  )
    return judgeUnused({ words, cells }, hasMaterial);
  if (!namesSections(cells)) return undefined;
  if (cells.mostly((text) => PLAIN_SECTION.test(text))) return hasMaterial ? 'ask' : 'use';
  return !hasMaterial && cells.mostly((text) => text.startsWith('#')) ? 'ask' : undefined;
}

/** The column to use as the section, or a question about it. `titleOf` names a column in a message. */
export function guessSection(
  columns: readonly Column[],
  fields: Columns,
  titleOf: (column: number) => string,
): { column: number; doubt?: Question } | undefined {
  const isDecided = (['width', 'profile', 'diameter'] as const).some((field) => fields.includes(field));
  if (isDecided || !fields.includes('length')) return undefined;
  const material = columns[fields.indexOf('material')];
  if (material && namesSections(material.cells)) return undefined;
  const verdicts = columns.map((column, at) =>
    fields[at] === 'name'
      ? judgeNames(column, Boolean(material))
      : fields[at]
        ? undefined
        : judgeUnused(column, Boolean(material)),
  );
  if (verdicts.includes('use')) return { column: verdicts.indexOf('use') };
  const column = verdicts.indexOf('ask');
  if (column < 0) return undefined;
  const cause = phrase(
    'Column {column} may hold the section. If it does not, rows that differ in it are cut from the same bars.',
    { column: titleOf(column) },
  );
  return { column, doubt: columnDoubt(cause, fields, column, 'profile', phrase('It is the section')) };
}
