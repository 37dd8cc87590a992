import type { Language } from '../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber, type Reading } from '../../solver/model/size-text.ts';
import { messages } from './messages.ts';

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
  if (whole && !Number.isInteger(reading.value)) return { fault: messages.notWhole };
  if (reading.value < min) return { fault: messages.atLeast(min) };
  return reading.value > max ? { fault: messages.atMost(max) } : reading;
}
