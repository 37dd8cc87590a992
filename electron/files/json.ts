import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

const MAX_DEPTH = 64;

const BAD_NUMBER = phrase('this is not a number');
const BAD_ESCAPE = phrase('a backslash in text must be doubled');
const NO_COMMENTS = phrase('JSON has no comments');

const CAUSES: Record<Exclude<ReturnType<typeof printParseErrorCode>, 'InvalidSymbol'>, Phrase> = {
  InvalidNumberFormat: BAD_NUMBER,
  UnexpectedEndOfNumber: BAD_NUMBER,
  PropertyNameExpected: phrase('a field name in quotes is expected; a comma too many, or a decimal comma?'),
  ValueExpected: phrase('a value is expected'),
  ColonExpected: phrase('a colon is missing'),
  CommaExpected: phrase('a comma is missing'),
  CloseBraceExpected: phrase('a closing {mark} is missing', { mark: '}' }),
  CloseBracketExpected: phrase('a closing {mark} is missing', { mark: ']' }),
  EndOfFileExpected: phrase('more follows the end; several jobs go in a .jsonl file, one a line'),
  InvalidCommentToken: NO_COMMENTS,
  UnexpectedEndOfComment: NO_COMMENTS,
  UnexpectedEndOfString: phrase('a closing quote is missing'),
  InvalidUnicode: BAD_ESCAPE,
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidCharacter: phrase('text may not hold a tab or a control character'),
  '<unknown ParseErrorCode>': phrase('this is not JSON'),
};

function causeOf(code: ParseErrorCode, found: string): Phrase {
  const name = printParseErrorCode(code);
  if (name !== 'InvalidSymbol') return CAUSES[name];
  const shown = found.slice(0, 20);
  return phrase('{shown} is neither a number nor text in straight double quotes (")', { shown });
}

/**
 * `JSON.parse` for files that people write: a fault is named with its line and column, and a field given twice is
 * a fault, since the second would silently replace the first.
 */
export function parseJson(text: string, firstLine = 1): unknown {
  if (text.trim() === '') throw new InputError(phrase('the file is empty'));
  const refuse = (line: number, column: number, cause: Phrase): never => {
    throw new InputError(
      phrase('line {line}, column {column}: broken JSON: {cause}', {
        line: line + firstLine,
        column: column + 1,
        cause,
      }),
    );
  };
  const fieldsSeen: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (fieldsSeen.push(new Set()) > MAX_DEPTH) refuse(line, column, phrase('it is nested too deeply'));
  };
  const leave = (): void => void fieldsSeen.pop();

  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line, column): void {
        const seen = fieldsSeen.at(-1)!;
        if (seen.has(name)) refuse(line, column, phrase('"{name}" is given twice', { name }));
        seen.add(name);
      },
      onError: (code, offset, length, line, column) =>
        refuse(line, column, causeOf(code, text.slice(offset, offset + length))),
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
