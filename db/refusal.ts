import { InputError } from '../solver/model/input-error.ts';
import { phrase, type Values } from '../solver/model/phrase.ts';

export function refuse(message: string, values?: Values): never {
  throw new InputError(phrase(message, values));
}
