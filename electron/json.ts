import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../solver/model/input-error.ts';
import { phrase, type Phrase } from '../solver/model/phrase.ts';

const MAX_DEPTH = 64;

const BAD_NUMBER = phrase('this is not a number', 'isto não é um número');
const BAD_ESCAPE = phrase(
  'a backslash in text must be doubled',
  'uma barra invertida em texto deve ser duplicada',
);
const NO_COMMENTS = phrase('JSON has no comments', 'JSON não aceita comentários');

const CAUSES: Record<Exclude<ReturnType<typeof printParseErrorCode>, 'InvalidSymbol'>, Phrase> = {
  InvalidNumberFormat: BAD_NUMBER,
  UnexpectedEndOfNumber: BAD_NUMBER,
  PropertyNameExpected: phrase(
    'a field name in quotes is expected; a comma too many, or a decimal comma?',
    'falta um nome de campo entre aspas; há uma vírgula a mais, ou uma vírgula decimal?',
  ),
  ValueExpected: phrase('a value is expected', 'falta um valor'),
  ColonExpected: phrase('a colon is missing', 'faltam os dois-pontos'),
  CommaExpected: phrase('a comma is missing', 'falta uma vírgula'),
  CloseBraceExpected: phrase('a closing } is missing', 'falta fechar com }'),
  CloseBracketExpected: phrase('a closing ] is missing', 'falta fechar com ]'),
  EndOfFileExpected: phrase(
    'more follows the end; several jobs go in a .jsonl file, one a line',
    'há mais texto depois do fim; vários trabalhos vão em um arquivo .jsonl, um por linha',
  ),
  InvalidCommentToken: NO_COMMENTS,
  UnexpectedEndOfComment: NO_COMMENTS,
  UnexpectedEndOfString: phrase('a closing quote is missing', 'falta fechar as aspas'),
  InvalidUnicode: BAD_ESCAPE,
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidCharacter: phrase(
    'text may not hold a tab or a control character',
    'um texto não pode conter tabulação nem caractere de controle',
  ),
  '<unknown ParseErrorCode>': phrase('this is not JSON', 'isto não é JSON'),
};

function causeOf(code: ParseErrorCode, found: string): Phrase {
  const name = printParseErrorCode(code);
  if (name !== 'InvalidSymbol') return CAUSES[name];
  const shown = found.slice(0, 20);
  return phrase(
    `${shown} is neither a number nor text in straight double quotes (")`,
    `${shown} não é um número nem um texto entre aspas duplas retas (")`,
  );
}

/**
 * `JSON.parse` for files that people write: a fault is named with its line and column, and a field given twice is
 * a fault, since the second would silently replace the first.
 */
export function parseJson(text: string, firstLine = 1): unknown {
  if (text.trim() === '') throw new InputError(phrase('the file is empty', 'o arquivo está vazio'));
  const refuse = (line: number, column: number, cause: Phrase): never => {
    throw new InputError(
      phrase(
        `line ${line + firstLine}, column ${column + 1}: broken JSON: ${cause.en}`,
        `linha ${line + firstLine}, coluna ${column + 1}: JSON inválido: ${cause.pt}`,
      ),
    );
  };
  const fieldsSeen: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (fieldsSeen.push(new Set()) > MAX_DEPTH)
      refuse(line, column, phrase('it is nested too deeply', 'há níveis demais'));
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
        if (seen.has(name))
          refuse(line, column, phrase(`"${name}" is given twice`, `"${name}" aparece duas vezes`));
        seen.add(name);
      },
      onError: (code, offset, length, line, column) =>
        refuse(line, column, causeOf(code, text.slice(offset, offset + length))),
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
