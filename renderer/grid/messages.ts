import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  line: phrase('Line', 'Linha'),
  cell: (column: string, line: number): Phrase =>
    phrase(`${column}, line ${line}`, `${column}, linha ${line}`),
};
