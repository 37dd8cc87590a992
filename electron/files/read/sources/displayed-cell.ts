// A workbook's cell as its author sees it: the stored number, with the unit or the sign that its format adds.
import type { CellObject } from '@e965/xlsx';
import { plainWords, tidy, type Cell } from '../grid.ts';
import { UNIT_WORDS, WEIGHT_WORDS } from '../words/vocabulary.ts';

/** The text before the number, the number, and the text after it. */
const DISPLAYED = /^(\D*?)(-?[.,]?\d(?:[\d.,/ ]*\d)?)[.,]? ?(\D*)$/;
const CURRENCY =
  /\p{Sc}|^(EUR|USD|GBP|BRL|CHF|PLN|CZK|TRY|TL|RUB|UAH|CNY|JPY|CAD|AUD|SEK|NOK|DKK|kr|Fr|Rs)\b/u;

/** A spreadsheet shows 15 digits, so 50 × 1.1 is 55 and not 55.00000000000001. */
const withoutNoise = (value: number): number => Number(value.toPrecision(15));

/** A fourth decimal keeps 1.125 from being read as 1125. */
const unambiguous = (value: number): string => String(withoutNoise(value)).replace(/\.\d{3}$/, '$&0');

/** "34 1/2", if the value is a whole number of 64ths. */
function asFraction(value: number): string | undefined {
  const denominator = [2, 4, 8, 16, 32, 64].find((one) => Number.isInteger(value * one));
  if (!denominator || value <= 0 || Number.isInteger(value)) return undefined;
  return `${Math.floor(value) || ''} ${(value % 1) * denominator}/${denominator}`.trim();
}

function displayedNumber(value: number, text: string, format: string): Cell {
  const [, before, digits, after] = DISPLAYED.exec(text) ?? [];
  // A format may put digits of its own around the number, as in the mark "B1-007".
  if (!digits) return /^\p{L}/u.test(text) && !CURRENCY.test(text) ? text : value;
  if (`${before}${after}`.includes('%'))
    return `${unambiguous(/["\\] ?%/.test(format) && !isHundredth(value, digits) ? value : value * 100)}%`;
  const fraction = digits.includes('/') ? asFraction(value) : undefined;
  const word = plainWords(after);
  if (/^["″'′°]$/.test(after) || UNIT_WORDS.has(word) || WEIGHT_WORDS.has(word)) {
    // Each comma at the end of a format divides by 1000, as in a format that shows kilograms as tonnes.
    const commas = /[0#?](,+)(?![0#?,])/.exec(format)?.[1].length ?? 0;
    return `${fraction ?? unambiguous(value / 1000 ** commas)}${word && ' '}${after}`;
  }
  const isCode = /^0\d+$/.test(text) || (/[\p{L}⌀#]/u.test(before) && !CURRENCY.test(before));
  return isCode && Number.isInteger(value) ? text : (fraction ?? value);
}

/** Whether the displayed digits are nearer to 100 times the value than to the value. */
function isHundredth(value: number, digits: string): boolean {
  const shown = parseFloat(digits.replace(',', '.'));
  return Math.abs(shown - value * 100) < Math.abs(shown - value);
}

/** `dateOf` gives the date of a serial number, if its format is that of a date. */
export function displayedCell(
  { t: type, v: value, w: text, z: format = '' }: CellObject,
  dateOf: (serial: number, format: string) => string | undefined,
): Cell {
  if (type === 'e') return text ?? '#';
  if (type === 'z' || value === undefined || value === null) return '';
  if (typeof value !== 'number') return tidy(String(value));
  if (!Number.isFinite(value)) return '#';
  if (text === String(value)) return withoutNoise(value);
  const displayed = tidy(text ?? '').replace(/ +/g, ' ');
  return dateOf(value, String(format)) ?? displayedNumber(withoutNoise(value), displayed, String(format));
}

/** Whether the cell displays fewer decimals than it holds. */
export function isRounded({ v: value, w: text = '', z: format }: CellObject): boolean {
  if (typeof value !== 'number' || Number.isInteger(value) || format === 'General' || /[%/]/.test(text))
    return false;
  const digitsOf = (number: string): string => number.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  return /\d/.test(text) && digitsOf(text) !== digitsOf(String(Number(value.toFixed(6))));
}
