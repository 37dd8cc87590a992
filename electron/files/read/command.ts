// The reader as `offcut read` uses it: flags stand in for the dialog's questions.
import { InputError } from '../../../solver/model/input-error.ts';
import {
  inEachLanguage,
  joined,
  listed,
  phrase,
  say,
  type Language,
  type Phrase,
} from '../../../solver/model/phrase.ts';
import { DATE_ORDERS, DECIMAL_MARKS, FIELDS, READ_UNITS } from '../reading.ts';
import type { Answers, Question, Reading, Row } from '../reading.ts';
import { readList } from './read-list.ts';

function oneOf<Value extends string>(flag: string, values: readonly Value[], given: string): Value {
  const value = values.find((known) => known.toLowerCase() === given.trim().toLowerCase());
  if (value) return value;
  throw new InputError(
    phrase('--{flag} takes {values}; not "{given}".', { flag, values: values.join(', '), given }),
  );
}

export function readOptionsFromFlags(flags: Partial<Record<keyof Answers, string>>): Answers {
  const { unit, decimal, dates, encoding, sheet } = flags;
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
    ...{ encoding, sheet, columns },
  };
}

function withFlag({ option, cause, choices }: Question, { columns }: Reading): Phrase {
  if (option === 'columns') {
    const guess = columns.map(({ field }) => field ?? '-').join(',');
    const usable = /length|width|size/.test(guess) ? guess : 'name,length,quantity';
    return phrase('{cause} Add --columns, for example --columns {usable}', { cause, usable });
  }
  const flags = choices.map(({ value, label }) =>
    label.en === value
      ? `--${option} "${value}"`
      : inEachLanguage((language) => `--${option} ${value} (${say(label, language)})`),
  );
  return phrase('{cause} Add {flags}.', { cause, flags: listed(flags, 'disjunction') });
}

/** A reading with no question left. Otherwise the error names each cause and the flag that settles it. */
export async function readSettled(bytes: Uint8Array, answers: Answers = {}): Promise<Reading> {
  const reading = await readList(bytes, answers);
  const told = reading.questions.map((question) => withFlag(question, reading));
  if (told.length > 0) throw new InputError(joined(told, '\n'));
  return reading;
}

interface ReadingJson {
  rows: Omit<Row, 'line'>[];
  stock?: Omit<Row, 'line'>[];
  skipped: { line: number; reason: string }[];
  notes: string[];
  tool?: string;
}

export function readingAsJson(
  { rows, stock, skipped, notes, tool }: Reading,
  language: Language,
): ReadingJson {
  const withoutLine = (row: Row): Row | Omit<Row, 'line'> => Object.assign({}, row, { line: undefined });
  return {
    rows: rows.map(withoutLine),
    stock: stock.length > 0 ? stock.map(withoutLine) : undefined,
    skipped: skipped.map(({ line, reason }) => ({ line, reason: say(reason, language) })),
    notes: notes.map((note) => say(note, language)),
    tool,
  };
}
