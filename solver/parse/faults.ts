// Turns a zod issue into a message with place and cause.
import type { z } from 'zod';
import { InputError } from '../model/input-error.ts';
import { listed, numeral, phrase, verbatim, type Phrase } from '../model/phrase.ts';

type Path = readonly PropertyKey[];
type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, Phrase>> = {
  number: phrase('a number'),
  int: phrase('a whole number'),
  string: phrase('text'),
  boolean: phrase('true or false'),
  array: phrase('a list'),
};

const clipped = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
export const quoted = (text: string): string => JSON.stringify(clipped(text));

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);

function shown(value: unknown): Phrase {
  if (Array.isArray(value)) return TYPE_NAMES.array;
  if (typeof value === 'object' && value !== null) return phrase('an object');
  const text = typeof value === 'string' ? quoted(value) : clipped(String(value));
  return verbatim(text);
}

/** `parts[3].length ("post")`: the path, and the id of the entry that it leads through. */
function placeOf(root: unknown, path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${clipped(String(key))}`));
  const id = path.length > 1 && path[2] !== 'id' && valueAt(root, [path[0], path[1], 'id']);
  return steps.join('').slice(1) + (typeof id === 'string' ? ` (${quoted(id)})` : '');
}

export function faultAt(root: unknown, path: Path, cause: Phrase): InputError {
  if (path.length === 0) return new InputError(phrase('the input {cause}', { cause }));
  const place = placeOf(root, path);
  return new InputError(phrase('{place}: {cause}', { place, cause }));
}

export function mustBe(wanted: Phrase, value: unknown): Phrase {
  const found = shown(value);
  return phrase('must be {wanted}, not {found}', { wanted, found });
}

function causeOf(issue: Issue, value: unknown): Phrase {
  if (value === undefined) return phrase('is missing');
  switch (issue.code) {
    case 'invalid_type':
      return mustBe(TYPE_NAMES[issue.expected] ?? phrase('an object'), value);
    case 'invalid_value': {
      const choices = issue.values.map((choice) => JSON.stringify(choice));
      return mustBe(listed(choices, 'disjunction'), value);
    }
    case 'too_small': {
      if (typeof value !== 'number') return phrase('must not be empty');
      const least = numeral(Number(issue.minimum));
      return mustBe(
        issue.inclusive ? phrase('at least {least}', { least }) : phrase('more than {least}', { least }),
        value,
      );
    }
    case 'too_big': {
      const most = numeral(Number(issue.maximum));
      if (typeof value === 'number') return mustBe(phrase('at most {most}', { most }), value);
      return typeof value === 'string'
        ? phrase('is longer than {most} characters', { most })
        : phrase('has more than {most} entries, which is the limit', { most });
    }
    default:
      return (issue.code === 'custom' && issue.params?.cause) || phrase('is not valid');
  }
}

/** Parses `value` with `schema`. `unknownField` gives the message for a field that the schema does not have. */
export function read<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  unknownField: (path: Path) => Phrase = () => phrase('unknown field'),
): Output {
  const { success, data, error } = schema.safeParse(value);
  if (success) return data;
  // A field that a program has set to undefined is not there.
  const strays = error.issues
    .flatMap((issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [],
    )
    .filter((path) => valueAt(value, path) !== undefined);
  // A misspelt field is also a missing one, and the spelling is what has to be corrected.
  if (strays.length > 0) throw faultAt(value, strays[0], unknownField(strays[0]));
  const issue = error.issues.find(({ code }) => code !== 'unrecognized_keys');
  if (issue) throw faultAt(value, issue.path, causeOf(issue, valueAt(value, issue.path)));
  return value as Output;
}
