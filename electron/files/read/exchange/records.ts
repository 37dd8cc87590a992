// Code shared by the readers of other programs' formats.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import { LIMITS } from '../../../../solver/parse/index.ts';
import type { Reading } from '../../reading.ts';
import { quoted, refuse } from '../grid.ts';
import { reasons, type Measure } from '../reasons.ts';
import { MOST_MILLIMETRES } from '../rows/cells.ts';

export type Found = Pick<Reading, 'rows' | 'stock' | 'skipped' | 'notes'>;

export interface Format {
  name: string;
  /** Whether a text that begins like this is of the format. */
  opens(start: string): boolean;
  read(lines: readonly string[], fileName: string): Found;
}

export const nothingFound = (): Found => ({ rows: [], stock: [], skipped: [], notes: [] });

export function broken(line: number, cause: Phrase): never {
  refuse('Line {line}: {cause}', { line, cause });
}

export const CUT_OFF = phrase('The record is incomplete; the file may have been cut off.');
export const SKIPPED = {
  plate: (name: string): Phrase =>
    phrase('{name} is a plate, which is not sawn from a bar.', { name: quoted(name) }),
  zero: phrase('The quantity is zero.'),
};

/** These formats write numbers with a point, and nothing else in their fields. */
export const numberOf = (text: string | undefined): number =>
  /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text ?? '') ? Number(text) : NaN;

export function sizeOn(line: number, measure: Measure, text: string | undefined, unit = 1): number {
  if (!text) broken(line, reasons.missing(measure));
  const size = Number((numberOf(text) * unit).toFixed(6));
  if (Number.isNaN(size)) broken(line, reasons.notNumber(measure, text));
  if (size <= 0) broken(line, reasons.notPositive(measure, text));
  if (size > MOST_MILLIMETRES) broken(line, reasons.tooLarge(measure, text, `${MOST_MILLIMETRES} mm`));
  return size;
}

/** It may be zero. */
export function countOn(line: number, text: string | undefined): number {
  if (!text) broken(line, reasons.missing('quantity'));
  const count = numberOf(text);
  if (!Number.isInteger(count) || count < 0) broken(line, reasons.notWhole('quantity', text));
  if (count > LIMITS.quantity) broken(line, reasons.tooLarge('quantity', text, `${LIMITS.quantity}`));
  return count;
}

export const withGrade = (profile: string, grade?: string): string =>
  grade ? `${profile} ${grade}` : profile;
