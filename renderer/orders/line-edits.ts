// Edits of several selected lines at once.
import type { Cells, Column } from '../../electron/service/api.ts';
import type { Language } from '../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber, sizeText } from '../../solver/model/size-text.ts';

/** A number and what follows it, such as the unit of a weight. */
const AMOUNT = /^(.*?)( ?(?:kg|t|lb)s?\.?)?$/i;

/** Undefined if a count or a weight cannot be read. Shares stay as they are. */
export function multiplied(cells: Cells, factor: number, language: Language): Cells | undefined {
  const result = { ...cells };
  for (const column of ['quantity', 'weight', 'overs', 'under', 'over'] satisfies Column[]) {
    const [text, digits, unit = ''] = AMOUNT.exec(cells[column] ?? '')!;
    const isShare = text.endsWith('%') || ((column === 'under' || column === 'over') && !unit);
    if (text === '' || isShare) continue;
    const { value } = parseNumber(digits, decimalMarkIn(language));
    if (value === undefined) return undefined;
    result[column] = sizeText(value * factor, 'mm', language) + unit;
  }
  return result;
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** How many sets these quantities most likely are. One line of two doors is one pair. */
export function likelySets(quantities: readonly number[]): number {
  if (quantities.length > 1) return quantities.reduce(divisor);
  return quantities[0] % 2 === 0 ? quantities[0] / 2 : 1;
}

/** Returns the cells with these changes. Empty cells are removed. */
export const withCells = (cells: Cells, changes: Cells): Cells =>
  Object.fromEntries(Object.entries({ ...cells, ...changes }).filter(([, text]) => text));
