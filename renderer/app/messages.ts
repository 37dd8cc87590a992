import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  undone: (what: Phrase): Phrase => phrase(`Undone: ${what.en}`, `Desfeito: ${what.pt}`),
  nothingToUndo: phrase('There is nothing to undo', 'Não há nada a desfazer'),
};
