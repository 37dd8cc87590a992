// Formats numbers, sizes, money and dates. It has no UI code, so printed pages use it too.
import {
  COIL_MEASURING,
  FINE_STEPS,
  shownSize,
  shownText,
  stepIn,
} from '../../solver/describe/shown-size.ts';
import type { ShownSize, SizeSteps } from '../../solver/describe/shown-size.ts';
import { bulkUnit } from '../../solver/model/bulk-unit.ts';
import type { Dimensions, Kind } from '../../solver/model/job.ts';
import { homeLocale, type Language } from '../../solver/model/phrase.ts';
import {
  convertSize,
  decimalMarkIn,
  parseSize,
  sizeText,
  type Reading,
} from '../../solver/model/size-text.ts';
import type { Unit } from '../../solver/model/size.ts';
import { KILOGRAMS } from '../../solver/model/weight-units.ts';

export interface FormatOptions {
  language: Language;
  /** The unit that sizes are shown in. */
  unit?: Unit;
  /** The unit that sizes are given in, if it is another. */
  given?: Unit;
  /** Inches are shown as feet and inches. */
  feet?: boolean;
  /** The steps that sizes are rounded to. The default is 0.01 mm or 0.001 in. */
  steps?: SizeSteps;
  /** The angle that the shop writes for a square cut. The default is 0. */
  square?: 0 | 90;
  /** A shop that orders in pounds reads them everywhere; others read kilograms, and tonnes for totals. */
  weightUnit?: 'kg' | 't' | 'lb';
  /** An ISO 4217 code; without one, money is a plain number. */
  currency?: string;
  /** The locale of the computer's regional formats, such as en-GB. */
  locale?: string;
}

export interface Format {
  unitName: string;
  /** The format for the sizes of one kind of material. Those of coils are exact. */
  forKind(kind: Kind | undefined): Format;
  /** With thousands marks, and at most `decimals` decimals (2 unless given). */
  number(value: number, decimals?: number): string;
  /** 0.934 is 93.4%. */
  percent(share: number, decimals?: number): string;
  money(value: number): string;
  /** In the shop's kilograms or pounds, unless another unit is asked for. */
  weight(kilograms: number, unit?: 'kg' | 't' | 'lb'): string;
  /** A total: in tonnes from one tonne up. */
  tonnes(kilograms: number): string;
  /** 45 s, 12 min or 2 h 5 min. */
  duration(seconds: number): string;
  /** An angle off square, without its sign and as the shop counts it: 30 is 30° or 60°. */
  angle(offSquare: number): string;
  /** Without its unit, to the shop's step, and marked if that rounds it: 1450, 23 1/2, ≈23 15/32 or 4' 9". */
  size(size: number): string;
  /** Like `size`, for values smaller than the step, such as a kerf or a thickness. */
  fineSize(size: number): string;
  isRounded(size: number): boolean;
  /** The rounding step with its unit: 1/32 in. */
  step: string;
  /** 720 × 560 mm, or 1450 mm. */
  dimensions(piece: Dimensions): string;
  /** A total of many sizes, in the unit that it is bought in: m or ft, and m² or ft² for panels. */
  amount(kind: Kind, total: number): string;
  /** A day (2026-12-20) or an instant (an ISO string, or milliseconds). */
  date(when: string | number): string;
  dateTime(when: string | number): string;
  time(when: string | number): string;
  /** As `size`, but never rounded, for a field that is read back with `readSize`. */
  typedSize(size: number): string;
  readSize(text: string, allowZero?: boolean): Reading;
}

const INCH_NAMES: Partial<Record<string, string>> = { pt: 'pol', es: 'pulg', de: 'Zoll', fr: 'po' };

/**
 * The language as it is written in the computer's region, if Intl knows that pair. A region with another decimal mark
 * is not followed, because sizes are read by the language's mark; only an English region such as en-ZA is.
 */
export function localeOf(language: Language, own = ''): string {
  const region = /[-_]([A-Z]{2})\b/.exec(own)?.[1];
  if (!region) return homeLocale(language);
  const locale = `${language}-${region}`;
  const numbers = new Intl.NumberFormat(locale);
  const fits = numbers.format(0.5).includes(decimalMarkIn(language)) || (language === 'en' && own === locale);
  return fits && numbers.resolvedOptions().locale === locale ? locale : homeLocale(language);
}

/** A date without a time is read as local. As UTC it would be the day before in the Americas. */
const toDate = (when: string | number): Date =>
  new Date(typeof when === 'string' && when.length === 10 ? `${when}T00:00` : when);

export function createFormat(options: FormatOptions): Format {
  const { language, unit = 'mm', given = unit, feet, steps, square, currency, locale: own } = options;
  const locale = localeOf(language, own);
  const inFeet = unit === 'in' && feet;
  const unitName = inFeet ? '' : (unit === 'in' && INCH_NAMES[language]) || unit;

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
  const written = (shown: ShownSize): string => shownText(shown, { language, unit, steps, feet });
  const sizeTo = (to: SizeSteps | undefined, exact: number): string =>
    written(shownSize(exact, given, unit, to));
  // A cut sheet asks for each size many times, as it fits its pages.
  const sizes = new Map<number, string>();
  function size(value: number): string {
    if (!sizes.has(value)) sizes.set(value, sizeTo(steps, value));
    return sizes.get(value)!;
  }

  const inPounds = options.weightUnit === 'lb';
  function weight(kilograms: number, name: keyof typeof KILOGRAMS = inPounds ? 'lb' : 'kg'): string {
    const value = kilograms / KILOGRAMS[name];
    return `${number(value, name === 't' ? 3 : Math.abs(value) < 100 ? 1 : 0)} ${name}`;
  }

  function duration(seconds: number): string {
    if (seconds < 59.5) return `${number(seconds, 0)} s`;
    const minutes = Math.round(seconds / 60);
    return minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${minutes % 60} min`;
  }

  let ofCoils: Format | undefined;
  const format: Format = {
    unitName,
    forKind: (kind) =>
      kind === 'coil' ? (ofCoils ??= createFormat({ ...options, ...COIL_MEASURING })) : format,
    number,
    size,
    fineSize: (value) => sizeTo(undefined, value),
    isRounded: (value) => shownSize(value, given, unit, steps).rounded,
    step: `${written({ value: stepIn(unit, steps ?? FINE_STEPS), rounded: false })} ${unitName}`.trim(),
    typedSize,
    percent: (share, decimals = 1) => formatted(share, { style: 'percent', maximumFractionDigits: decimals }),
    money: (value) =>
      formatted(
        value,
        currency
          ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }
          : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
      ),
    weight,
    tonnes: (kilograms) => weight(kilograms, inPounds || Math.abs(kilograms) < 1000 ? undefined : 't'),
    duration,
    angle: (offSquare) => `${number(square === 90 ? 90 - Math.abs(offSquare) : Math.abs(offSquare))}°`,
    dimensions: ({ length, width }) =>
      `${[length, width].flatMap((side) => (side ? [size(side)] : [])).join(' × ')} ${unitName}`.trim(),
    amount(kind, total): string {
      const { name, perSize } = bulkUnit(kind, unit, given);
      return `${number(total * perSize, Math.abs(total * perSize) < 100 ? 2 : 1)} ${name}`;
    },
    date: (when) => days.format(toDate(when)),
    time: (when) => clock.format(toDate(when)),
    dateTime: (when) => `${days.format(toDate(when))} ${clock.format(toDate(when))}`,
    readSize: (text, allowZero) =>
      parseSize(text, given, { decimal: decimalMarkIn(language), bare: unit, allowZero }),
  };
  return format;
}

/** Makes each format when it is first asked for. */
export function formatsByUnit(options: FormatOptions): (unit: Unit, given: Unit) => Format {
  const made: Record<string, Format> = {};
  return (unit, given) => (made[`${given} as ${unit}`] ??= createFormat({ ...options, unit, given }));
}
