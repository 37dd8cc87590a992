import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const messages = {
  leftover: phrase('Leftover', 'Retalho'),
  grain: phrase('grain', 'veio'),
  firstPhase: phrase('1 · Master coil', '1 · Bobina-mestre'),
  secondPhase: phrase(
    '2 · Intermediate coils, after rolling',
    '2 · Bobinas intermediárias, após a laminação',
  ),
  pattern: (number: number, contents: string): Phrase =>
    phrase(`Pattern ${number}: ${contents}`, `Padrão ${number}: ${contents}`),
};
