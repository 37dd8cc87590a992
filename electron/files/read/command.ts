// The reader for `offcut read`, where flags answer the questions that the dialog would ask.
import { InputError } from '../../../solver/model/input-error.ts';
import {
  inEachLanguage,
  joined,
  listed,
  phrase,
  say,
  verbatim,
  type Language,
  type Phrase,
} from '../../../solver/model/phrase.ts';
import {
  BLANK_MATERIALS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  FIELDS,
  HIDDEN_ROWS,
  MITRE_LEANS,
  READ_UNITS,
  SQUARE_ANGLES,
} from '../reading.ts';
import type { Answers, Question, Reading, ReadOptions, Row } from '../reading.ts';
import { columnsText } from './columns/column-doubt.ts';
import type { NamedFile } from './exchange/index.ts';
import { readFiles, readList } from './read-list.ts';
import { reasons } from './reasons.ts';

function oneOf<Value extends string>(flag: string, values: readonly Value[], given: string): Value {
  const value = values.find((known) => known.toLowerCase() === given.trim().toLowerCase());
  if (value) return value;
  throw new InputError(
    phrase('--{flag} takes {values}; not "{given}".', { flag, values: values.join(', '), given }),
  );
}

export function readOptionsFromFlags(flags: Partial<Record<keyof Answers, string>>): Answers {
  const { unit, decimal, dates, encoding, sheet, square, mitres, hidden, blanks } = flags;
  const columns = flags.columns?.split(',').map((name) => {
    const field = oneOf('columns', [...FIELDS, '-'], name || '-');
    return field === '-' ? null : field;
  });
  const twice = columns?.find((field, at) => field && columns.indexOf(field) < at);
  if (twice) throw new InputError(phrase('--columns names {twice} twice.', { twice }));
  return {
    unit: unit === undefined ? undefined : oneOf('unit', READ_UNITS, unit),
    decimal: decimal === undefined ? undefined : oneOf('decimal', DECIMAL_MARKS, decimal),
    dates: dates === undefined ? undefined : oneOf('dates', DATE_ORDERS, dates),
    square: square === undefined ? undefined : oneOf('square', SQUARE_ANGLES, square),
    mitres: mitres === undefined ? undefined : oneOf('mitres', MITRE_LEANS, mitres),
    hidden: hidden === undefined ? undefined : oneOf('hidden', HIDDEN_ROWS, hidden),
    blanks: blanks === undefined ? undefined : oneOf('blanks', BLANK_MATERIALS, blanks),
    ...{ encoding, sheet, columns },
  };
}

function withFlag({ option, cause, choices, suggests }: Question, { columns, skipped }: Reading): Phrase {
  if (option === 'columns' && choices.length === 0) {
    // Columns under which some rows cannot be read are likely the wrong ones.
    if (!suggests || skipped.some(({ unread, reason }) => unread && reason !== reasons.hidden))
      return phrase(
        '{cause} Add --columns with a word for each of the {count} columns: {words}, or - to leave one out.',
        {
          cause,
          count: columns.length,
          words: 'name, length, width, thickness, quantity, material',
        },
      );
    const usable = columnsText(columns.map(({ field }) => field));
    return phrase('{cause} Add --columns, for example --columns {usable}', { cause, usable });
  }
  const flags = choices.map(({ value, label }) =>
    label.en === value
      ? `--${option} "${value}"`
      : inEachLanguage((language) => `--${option} ${value} (${say(label, language)})`),
  );
  return phrase('{cause} Add {flags}.', { cause, flags: listed(flags, 'disjunction') });
}

/** Reads a file. If a question is open, it throws an error that names the cause and the flag that answers it. */
export async function readWithoutQuestions(
  content: Uint8Array | NamedFile[],
  options: ReadOptions = {},
): Promise<Reading> {
  const reading = await (Array.isArray(content) ? readFiles(content, options) : readList(content, options));
  const told = reading.questions.map((question) => withFlag(question, reading));
  if (told.length > 0) throw new InputError(joined(told, '\n'));
  reading.notes.push(...reading.doubts.map((doubt) => withFlag(doubt, reading)));
  if (reading.hiddenRows && options.hidden !== 'include')
    reading.notes.push(phrase('Hidden rows were skipped. Add --hidden include to read them.'));
  return reading;
}

interface ReadingJson {
  rows: Omit<Row, 'line'>[];
  stock?: Omit<Row, 'line'>[];
  skipped: { line: number; file?: string; reason: string }[];
  ignored: string[];
  notes: string[];
  tool?: string;
}

/** The header of each column that holds data and was not used, or its number if it has none. */
export const ignoredColumns = ({ columns }: Reading): Phrase[] =>
  columns.flatMap(({ header, ignored }, at) =>
    ignored ? (header ? verbatim(header) : phrase('Column {number}', { number: at + 1 })) : [],
  );

export function readingAsJson(reading: Reading, language: Language): ReadingJson {
  const { rows, stock, skipped, notes, tool } = reading;
  // `unit` is left out, because it would be mistaken for the unit of the sizes, which is always mm.
  const withoutLine = (row: Row): Omit<Row, 'line'> =>
    Object.assign({}, row, { line: undefined, unit: undefined, isRaw: undefined });
  return {
    rows: rows.map(withoutLine),
    stock: stock.length > 0 ? stock.map(withoutLine) : undefined,
    skipped: skipped.map(({ line, file, reason }) => ({ line, file, reason: say(reason, language) })),
    ignored: ignoredColumns(reading).map((header) => say(header, language)),
    notes: notes.map((note) => say(note, language)),
    tool,
  };
}
