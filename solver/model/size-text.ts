// Numbers and sizes as people type them: either decimal mark, a unit in the text, feet, inches and fractions.
import { numeral, phrase, type Language, type Phrase } from './phrase.ts';
import { fromExact, MILLIMETRES_PER_UNIT, toExact, type Unit } from './size.ts';

export type DecimalMark = '.' | ',';

const marks: Partial<Record<Language, DecimalMark>> = {};
export const decimalMarkIn = (language: Language): DecimalMark =>
  (marks[language] ??= (0.5).toLocaleString(language).includes(',') ? ',' : '.');

/** A value, or the reason why the text is invalid. `ambiguous` text can be read once the decimal mark is known. */
export type Reading<Value = number> =
  { value: Value; fault?: undefined } | { value?: undefined; fault: Phrase; ambiguous?: true };

const LONGEST_TEXT = 60;
/** 1.250 is a little over one in some places and over a thousand in others. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?$/,
};
const METRIC = /^(.*?) ?(mm|cm|m)\.?$/;
const FEET = /^([\d.,]+) ?(?:'|ft\.?|feet|foot|p[ée]s?|pies?|pieds?|pi|fu(?:ß|ss)) ?-? ?(.*)$/;
const INCH_MARK = / ?(?:"|in\.?|inch(?:es)?|pol?\.?|pulg\.?|pouces?|zoll)$/;
const FRACTION = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?\/ ?(\d+)$/;

const quoted = (text: string): string => `“${text.trim().slice(0, LONGEST_TEXT)}”`;

/** One spelling for every quote mark, space, dash and fraction sign that a word processor may have put in. Most cells have none. */
const tidy = (text: string): string =>
  /^[\d.,]*$/.test(text)
    ? text
    : text
        .replace(/[¼-¾⅐-⅞]/g, (sign) => ` ${sign.normalize('NFKD')}`)
        .replace(/⁄/g, '/')
        .replace(/[’‘′´]/g, "'")
        .replace(/[”“″]|''/g, '"')
        .replace(/[−–]/g, '-')
        .replace(/\s+/g, ' ')
        .trim()
        .toLowerCase();

const ungroup = (text: string): string =>
  /^[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d*)?$/.test(text) ? text.replace(/[ ']/g, '') : text;

/** The decimal mark that this text proves, if it proves one: 12,5 and 1.250.000 do, 1.250 does not. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const digits = /[\d.,]*[.,]\d+/.exec(text.slice(0, LONGEST_TEXT))?.[0] ?? '';
  const marks = (['.', ','] as const).filter((mark) => GROUPED[mark].test(digits));
  return marks.length === 1 ? marks[0] : undefined;
}

/** An unsigned decimal number; NaN if it is none, and undefined if that depends on the missing `decimal`. */
function unsigned(spaced: string, decimal: DecimalMark | undefined): number | undefined {
  const text = ungroup(spaced);
  if (!/\d/.test(text)) return NaN;
  const mark = EITHER_WAY.test(text) ? decimal : GROUPED['.'].test(text) ? '.' : ',';
  if (!mark) return undefined;
  if (!GROUPED[mark].test(text)) return NaN;
  return Number(text.replaceAll(mark === '.' ? ',' : '.', '').replace(',', '.'));
}

function mixed(text: string, decimal: DecimalMark | undefined): number | undefined {
  const fraction = FRACTION.exec(text);
  return fraction
    ? Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])
    : unsigned(text, decimal);
}

function measure(text: string, bare: Unit, decimal: DecimalMark | undefined): [number | undefined, Unit] {
  const metric = METRIC.exec(text);
  if (metric) return [mixed(metric[1], decimal), metric[2] as Unit];
  const feet = FEET.exec(ungroup(text));
  if (!feet) return [mixed(text.replace(INCH_MARK, ''), decimal), INCH_MARK.test(text) ? 'in' : bare];
  const whole = unsigned(feet[1], decimal);
  const inches = feet[2] === '' ? 0 : mixed(feet[2].replace(INCH_MARK, ''), decimal);
  return [whole === undefined || inches === undefined ? undefined : whole * 12 + inches, 'in'];
}

function ambiguous(text: string): Reading {
  const [whole, rest] = (/\d+[.,]\d{3}/.exec(text)?.[0] ?? '').split(/[.,]/);
  const fault = phrase('{text} may mean {large} or {small}', {
    text: quoted(text),
    large: whole + rest,
    small: numeral(Number(`${whole}.${rest}`)),
  });
  return { fault, ambiguous: true };
}

/** Reads a decimal number. `decimal` is used only for ambiguous text: 12,5 and 12.5 always give the same value. */
export function parseNumber(text: string, decimal?: DecimalMark): Reading {
  const clean = text.length > LONGEST_TEXT ? '' : tidy(text);
  const value = unsigned(clean.replace(/^[-+] ?/, ''), decimal);
  if (value === undefined) return ambiguous(text);
  if (!Number.isFinite(value)) return { fault: phrase('{text} is not a number', { text: quoted(text) }) };
  return { value: clean.startsWith('-') && value > 0 ? -value : value };
}

export const convertSize = (size: number, from: Unit, to: Unit): number =>
  fromExact(toExact(from === to ? size : (size * MILLIMETRES_PER_UNIT[from]) / MILLIMETRES_PER_UNIT[to]));

export interface SizeOptions {
  decimal?: DecimalMark;
  /** The unit of a number that names none; the unit of the result unless given. */
  bare?: Unit;
  /** A kerf or a trim may be zero; a part may not. */
  allowZero?: boolean;
}

/** A size in `unit`, to six decimals, from text such as 1450, 1.450,5, 1,45 m, 4' 9 1/2" or 57½. */
export function parseSize(text: string, unit: Unit, options: SizeOptions = {}): Reading {
  const clean = text.length > LONGEST_TEXT ? '' : tidy(text);
  const [size, typedUnit] = measure(clean.replace(/^[-+] ?/, ''), options.bare ?? unit, options.decimal);
  if (size === undefined) return ambiguous(text);
  if (!Number.isFinite(size)) return { fault: phrase('{text} is not a size', { text: quoted(text) }) };
  const value = convertSize(size, typedUnit, unit);
  if (value === 0 ? options.allowZero : !clean.startsWith('-')) return { value };
  return {
    fault: options.allowZero
      ? phrase('{text} is less than zero', { text: quoted(text) })
      : phrase('{text} must be more than zero', { text: quoted(text) }),
  };
}

function inchFraction(inches: number): string | undefined {
  let top = Math.round(inches * 64);
  if (Math.abs(top / 64 - inches) > 1e-6) return undefined;
  const whole = Math.floor(top / 64);
  let bottom = 64;
  for (top %= 64; top > 0 && top % 2 === 0; top /= 2) bottom /= 2;
  if (top === 0) return String(whole);
  return whole === 0 ? `${top}/${bottom}` : `${whole} ${top}/${bottom}`;
}

/**
 * A size as a planner would type it, which `parseSize` reads back exactly: no thousands marks and no unit, inches in
 * fractions where they are whole sixty-fourths, and with `feet`, 4' 9 1/2".
 */
export function sizeText(size: number, unit: Unit, language: Language, feet = false): string {
  const exact = fromExact(toExact(size));
  if (unit === 'in' && feet) {
    const inches = `${sizeText(exact % 12, unit, language)}"`;
    if (exact < 12) return inches;
    return `${Math.floor(exact / 12)}'${exact % 12 === 0 ? '' : ` ${inches}`}`;
  }
  const fraction = unit === 'in' ? inchFraction(exact) : undefined;
  return fraction ?? String(exact).replace('.', decimalMarkIn(language));
}
