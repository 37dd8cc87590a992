import { InputError } from '../solver/model/input-error.ts';
import { phrase } from '../solver/model/phrase.ts';

export function refuse(en: string, pt: string): never {
  throw new InputError(phrase(en, pt));
}

/** For a record that a screen still shows, though it has been deleted. */
export function found<Row>(row: Row | undefined, en: string, pt: string): Row {
  return row ?? refuse(`${en} does not exist.`, `${pt} não existe.`);
}
