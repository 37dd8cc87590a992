// Turns what zod finds into a message with place and cause.
import type { z } from 'zod';
import { InputError } from '../model/input-error.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';

type Path = readonly PropertyKey[];
type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, Phrase>> = {
  number: phrase('a number', 'um número'),
  int: phrase('a whole number', 'um número inteiro'),
  string: phrase('text', 'um texto'),
  boolean: phrase('true or false', 'true ou false'),
  array: phrase('a list', 'uma lista'),
};

const clipped = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
export const quoted = (text: string): string => JSON.stringify(clipped(text));

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);

function shown(value: unknown): Phrase {
  if (Array.isArray(value)) return TYPE_NAMES.array;
  if (typeof value === 'object' && value !== null) return phrase('an object', 'um objeto');
  const text = typeof value === 'string' ? quoted(value) : clipped(String(value));
  return phrase(text, text);
}

/** `parts[3].length ("post")`: the path, and the id of the entry that it leads through. */
function placeOf(root: unknown, path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${clipped(String(key))}`));
  const id = path.length > 1 && path[2] !== 'id' && valueAt(root, [path[0], path[1], 'id']);
  return steps.join('').slice(1) + (typeof id === 'string' ? ` (${quoted(id)})` : '');
}

export function faultAt(root: unknown, path: Path, cause: Phrase): InputError {
  if (path.length === 0) return new InputError(phrase(`the input ${cause.en}`, `a entrada ${cause.pt}`));
  const place = placeOf(root, path);
  return new InputError(phrase(`${place}: ${cause.en}`, `${place}: ${cause.pt}`));
}

function mustBe(wanted: Phrase, value: unknown): Phrase {
  const found = shown(value);
  return phrase(`must be ${wanted.en}, not ${found.en}`, `deve ser ${wanted.pt}, e não ${found.pt}`);
}

function causeOf(issue: Issue, value: unknown): Phrase {
  if (value === undefined) return phrase('is missing', 'está faltando');
  switch (issue.code) {
    case 'invalid_type':
      return mustBe(TYPE_NAMES[issue.expected] ?? phrase('an object', 'um objeto'), value);
    case 'invalid_value': {
      const choices = issue.values.map((choice) => JSON.stringify(choice));
      return mustBe(phrase(choices.join(' or '), choices.join(' ou ')), value);
    }
    case 'too_small': {
      if (typeof value !== 'number') return phrase('must not be empty', 'não pode ficar em branco');
      const { en, pt } = numeral(Number(issue.minimum));
      const [above, from] = [
        phrase(`more than ${en}`, `maior que ${pt}`),
        phrase(`at least ${en}`, `no mínimo ${pt}`),
      ];
      return mustBe(issue.inclusive ? from : above, value);
    }
    case 'too_big': {
      const { en, pt } = numeral(Number(issue.maximum));
      if (typeof value === 'number') return mustBe(phrase(`at most ${en}`, `no máximo ${pt}`), value);
      return typeof value === 'string'
        ? phrase(`is longer than ${en} characters`, `tem mais de ${pt} caracteres`)
        : phrase(
            `has more than ${en} entries, which is the limit`,
            `tem mais de ${pt} itens, que é o limite`,
          );
    }
    default:
      return (issue.code === 'custom' && issue.params?.cause) || phrase('is not valid', 'não é válido');
  }
}

/** `value` as `schema` reads it. `unknownField` says what is wrong with a field that the schema lacks. */
export function read<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  unknownField: (path: Path) => Phrase = () => phrase('unknown field', 'campo desconhecido'),
): Output {
  const { success, data, error } = schema.safeParse(value);
  if (success) return data;
  // A field that a program has set to undefined is not there.
  const strays = error.issues
    .flatMap((issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [],
    )
    .filter((path) => valueAt(value, path) !== undefined);
  // A misspelt field is also a missing one, and the spelling is what has to be mended.
  if (strays.length > 0) throw faultAt(value, strays[0], unknownField(strays[0]));
  const issue = error.issues.find(({ code }) => code !== 'unrecognized_keys');
  if (issue) throw faultAt(value, issue.path, causeOf(issue, valueAt(value, issue.path)));
  return value as Output;
}
