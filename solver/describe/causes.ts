// Why stock moves, in the words that screens and exports share.
import { phrase } from '../model/phrase.ts';

export const CAUSE_NAMES = {
  received: phrase('Received'),
  cut: phrase('Cut', { context: 'movement' }),
  leftOver: phrase('Left over', { context: 'movement' }),
  scrapped: phrase('Scrapped'),
  counted: phrase('Counted'),
  spoiled: phrase('Part spoiled'),
  owed: phrase('Cut before it was received'),
  settled: phrase('Made up for stock that was owed'),
  putBack: phrase('Put back after a part run'),
  unwanted: phrase('No longer wanted'),
};
