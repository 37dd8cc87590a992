// Parsers of flag values. Their errors name the flag and the values that it accepts.
import { InputError } from '../../solver/model/input-error.ts';
import type { MethodSettings } from '../../solver/model/options.ts';
import { listed, phrase, type Phrase } from '../../solver/model/phrase.ts';

const refusal = (flag: string, text: string, wanted: Phrase): InputError =>
  new InputError(phrase('{flag} takes {wanted}, not "{text}"', { flag, wanted, text }));

/** Parses a number with a decimal point or a decimal comma. Returns NaN for anything else. */
const decimal = (text: string): number =>
  /^-?(\d+([.,]\d*)?|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN;

export const wholeNumber =
  (flag: string, min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw refusal(flag, text, phrase('a whole number from {min} to {max}', { min, max }));
  };

export const oneOf =
  <Choice extends string>(flag: string, choices: readonly Choice[]) =>
  (text: string): Choice => {
    const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
    if (choice) return choice;
    throw refusal(flag, text, listed(choices, 'disjunction'));
  };

export const path =
  (flag: string) =>
  (text: string): string => {
    // An empty name would open a temporary database, and a flag in its place means that the name was forgotten.
    if (text.trim() !== '' && !text.startsWith('--')) return text;
    throw refusal(flag, text, phrase('the name of a file'));
  };

export function seconds(text: string): number {
  const DAY = 86_400;
  if (decimal(text) > 0 && decimal(text) <= DAY) return decimal(text);
  throw refusal('--time', text, phrase('seconds above 0, up to {limit}', { limit: DAY }));
}

export function setting(text: string, earlier: MethodSettings = {}): MethodSettings {
  const [, name, value = ''] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (Number.isNaN(decimal(value))) throw refusal('--option', text, phrase('NAME=NUMBER, such as K=10'));
  return { ...earlier, [name]: decimal(value) };
}
