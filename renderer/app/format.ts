// Numbers, sizes, money and dates for people. Pure, so that printed pages share it with the screens.
import type { Dimensions, Kind } from '../../solver/model/job.ts';
import type { Language } from '../../solver/model/phrase.ts';
import {
  convertSize,
  DECIMAL_MARKS,
  parseSize,
  sizeText,
  type Reading,
} from '../../solver/model/size-text.ts';
import { MILLIMETRES_PER_UNIT, type Unit } from '../../solver/model/size.ts';

export interface FormatOptions {
  language: Language;
  /** The unit that sizes are shown in. */
  unit?: Unit;
  /** The unit that sizes are given in, if it is another. */
  given?: Unit;
  /** Inches are shown as feet and inches. */
  feet?: boolean;
  /** An ISO 4217 code; without one, money is a plain number. */
  currency?: string;
  /** The computer's own locale, such as en-GB, which is followed when it is of the same language. */
  locale?: string;
}

export interface Format {
  unitName: string;
  /** With thousands marks, and at most `decimals` decimals (2 unless given). */
  number(value: number, decimals?: number): string;
  /** 0.934 is 93.4%. */
  percent(share: number, decimals?: number): string;
  money(value: number): string;
  weight(kilograms: number): string;
  /** Without its unit: 1450, 23 1/2 or 4' 9". */
  size(size: number): string;
  /** 720 × 560 mm, or 1450 mm. */
  dimensions(piece: Dimensions): string;
  /** A total of many sizes, in the unit that it is bought in: m or ft, and m² or ft² for panels. */
  amount(kind: Kind, total: number): string;
  /** A day (2026-12-20) or an instant (an ISO string, or milliseconds). */
  date(when: string | number): string;
  dateTime(when: string | number): string;
  /** As `size`, but never rounded, for a field that is read back with `readSize`. */
  typedSize(size: number): string;
  readSize(text: string, allowZero?: boolean): Reading;
}

const HOME_LOCALES: Record<Language, string> = { en: 'en-GB', pt: 'pt-BR' };
const SIZE_DECIMALS: Record<Unit, number> = { mm: 2, cm: 3, m: 5, in: 3 };

export const localeOf = (language: Language, own?: string): string =>
  language === 'en' && own && /^en-[A-Z]{2}$/.test(own) ? own : HOME_LOCALES[language];

/** A bare day is local: read as UTC it would be the day before in the Americas. */
const toDate = (when: string | number): Date =>
  new Date(typeof when === 'string' && when.length === 10 ? `${when}T00:00` : when);

/** The unit that much material is counted in, and how many of it one length or area in the `given` unit is. */
export function bulkUnit(kind: Kind, shown: Unit, given: Unit): { name: string; perSize: number } {
  const [name, millimetres] = shown === 'in' ? ['ft', 304.8] : ['m', 1000];
  const perSize = MILLIMETRES_PER_UNIT[given] / millimetres;
  return kind === 'panel' ? { name: `${name}²`, perSize: perSize ** 2 } : { name, perSize };
}

export function createFormat(options: FormatOptions): Format {
  const { language, unit = 'mm', given = unit, feet, currency, locale: own } = options;
  const locale = localeOf(language, own);
  const inFeet = unit === 'in' && feet;
  const unitName = inFeet ? '' : unit === 'in' && language === 'pt' ? 'pol' : unit;

  // Making a formatter costs fifty times as much as using one.
  const numberFormats = new Map<string, Intl.NumberFormat>();
  function formatted(value: number, options: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(options);
    const made =
      numberFormats.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
    numberFormats.set(key, made);
    return made.format(value);
  }
  const number = (value: number, decimals = 2): string =>
    formatted(value, { maximumFractionDigits: decimals });
  const days = new Intl.DateTimeFormat(locale, { dateStyle: language === 'pt' ? 'short' : 'medium' });
  const clock = new Intl.DateTimeFormat(locale, { timeStyle: 'short' });

  const typedSize = (value: number): string =>
    sizeText(convertSize(value, given, unit), unit, language, feet);
  function size(value: number): string {
    const exact = typedSize(value);
    if (exact.includes('/')) return exact;
    return sizeText(
      Number(convertSize(value, given, unit).toFixed(SIZE_DECIMALS[unit])),
      unit,
      language,
      feet,
    );
  }

  return {
    unitName,
    number,
    size,
    typedSize,
    percent: (share, decimals = 1) => formatted(share, { style: 'percent', maximumFractionDigits: decimals }),
    money: (value) =>
      formatted(
        value,
        currency
          ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }
          : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
      ),
    weight: (kilograms) => `${number(kilograms, Math.abs(kilograms) < 100 ? 1 : 0)} kg`,
    dimensions: ({ length, width }) =>
      `${[length, width].flatMap((side) => (side ? [size(side)] : [])).join(' × ')} ${unitName}`.trim(),
    amount(kind, total): string {
      const { name, perSize } = bulkUnit(kind, unit, given);
      return `${number(total * perSize, Math.abs(total * perSize) < 100 ? 2 : 1)} ${name}`;
    },
    date: (when) => days.format(toDate(when)),
    dateTime: (when) => `${days.format(toDate(when))} ${clock.format(toDate(when))}`,
    readSize: (text, allowZero) =>
      parseSize(text, given, { decimal: DECIMAL_MARKS[language], bare: unit, allowZero }),
  };
}

/** Makes each format when it is first asked for. */
export function formatsByUnit(options: FormatOptions): (unit: Unit, given: Unit) => Format {
  const made: Record<string, Format> = {};
  return (unit, given) => (made[`${given} as ${unit}`] ??= createFormat({ ...options, unit, given }));
}
