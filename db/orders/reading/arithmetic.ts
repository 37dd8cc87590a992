// Sizes that are typed as sums: 600-2*18, (1200-3*4)/2, 4' - 2*3/4".
import { phrase } from '../../../solver/model/phrase.ts';
import { convertSize, parseSize, type DecimalMark, type Reading } from '../../../solver/model/size-text.ts';
import { MILLIMETRES_PER_UNIT, type Unit } from '../../../solver/model/size.ts';

const LONGEST_SUM = 100;
/** Matches operators, but not the dash in 4'-9" or the slashes in 9 1/2 and 3/4", which belong to sizes. */
const OPERATOR =
  /([+*()]|(?<!['′’]|ft)-|(?<![\d'′’][ -]\d+)\/(?!\d+ ?(?:["″”]|in))|(?<=\d-\d+)\/(?!\d+ ?(?:["″”]|in)))/;
const DASHED_FRACTION = /(?<![\d.,/])(\d+)( ?- ?)(\d+) ?\/ ?(\d+)/g;

/** NaN unless the tokens are a sum. */
function evaluate(tokens: (string | number)[]): number {
  let at = 0;
  const take = (sign: string): boolean => tokens[at] === sign && ++at > 0;
  function operand(): number {
    const token = tokens[at++];
    if (token !== '(') return typeof token === 'number' ? token : NaN;
    const inner = terms();
    return take(')') ? inner : NaN;
  }
  function factors(): number {
    for (let value = operand(); ;) {
      if (take('*')) value *= operand();
      else if (take('/')) value /= operand();
      else return value;
    }
  }
  function terms(): number {
    for (let value = factors(); ;) {
      if (take('+')) value += factors();
      else if (take('-')) value -= factors();
      else return value;
    }
  }
  const value = terms();
  return at === tokens.length ? value : NaN;
}

/** In `unit`; NaN if the text is no sum. */
function valueOf(text: string, unit: Unit, decimal: DecimalMark): number {
  const tokens = text.split(OPERATOR).flatMap((piece, at): (string | number)[] => {
    if (at % 2 === 1) return [piece];
    if (piece.trim() === '') return [];
    const { value = NaN } = parseSize(piece, 'mm', { bare: unit, decimal, allowZero: true });
    return [value / MILLIMETRES_PER_UNIT[unit]];
  });
  return evaluate(tokens);
}

/** A size in mm, from a plain size or a sum. Bare numbers are in `unit`. */
export function parseSum(typed: string, unit: Unit, decimal: DecimalMark): Reading {
  const plain = parseSize(typed, 'mm', { bare: unit, decimal });
  const forced = typed.startsWith('=');
  if ((!forced && !/.[-+*/]|\(/.test(typed)) || typed.length > LONGEST_SUM) return plain;

  // 23-1/2 is how inches are written, and also a subtraction; 600-36/2 can only be a subtraction.
  const dashed = [...typed.matchAll(DASHED_FRACTION)];
  const proper = dashed.find(([, , , top, bottom]) => Number(top) < Number(bottom));
  if (proper && !forced) {
    const [text, whole, dash, top, bottom] = proper;
    if (dash === '-' && !plain.fault) return plain;
    const fault = phrase(
      '“{text}” may be a fraction or a subtraction. Write {fraction}, or begin with = to subtract',
      {
        text,
        fraction: `${whole} ${top}/${bottom}`,
      },
    );
    return { fault };
  }
  if (dashed.length === 0 && !plain.fault) return plain;

  const value = valueOf(typed.slice(forced ? 1 : 0), unit, decimal);
  if (!Number.isFinite(value)) return plain;
  const size = convertSize(value, unit, 'mm');
  return size > 0 ? { value: size } : { fault: phrase('“{text}” must be more than zero', { text: typed }) };
}
