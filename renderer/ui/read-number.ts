import { numeral, phrase, type Language } from '../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber, type Reading } from '../../solver/model/size-text.ts';

export interface NumberRange {
  /** 0 unless given. */
  min?: number;
  max?: number;
  whole?: boolean;
}

export function readNumber(text: string, language: Language, range: NumberRange = {}): Reading {
  const { min = 0, max = 1e9, whole = false } = range;
  const reading = parseNumber(text, decimalMarkIn(language));
  if (reading.fault) return reading;
  if (whole && !Number.isInteger(reading.value)) return { fault: phrase('Use a whole number') };
  if (reading.value < min) return { fault: phrase('Use {least} or more', { least: numeral(min) }) };
  return reading.value > max ? { fault: phrase('Use {most} or less', { most: numeral(max) }) } : reading;
}
