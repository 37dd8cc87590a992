import { phrase } from '../../solver/model/phrase.ts';

export const PAPER_NAMES = { A4: phrase('A4'), Letter: phrase('Letter') };
