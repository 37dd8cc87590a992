import type { Material, Period, PeriodFigures } from '../../electron/service/api.ts';
import type { Language } from '../../solver/model/phrase.ts';
import { MILLIMETRES_PER_UNIT, sum } from '../../solver/model/size.ts';
import { bulkUnit, localeOf } from '../app/format.ts';
import type { Catalogue } from '../rack/catalogue.ts';

export type Figure = Exclude<keyof PeriodFigures, 'period' | 'material' | 'kg'>;

export interface Measure {
  name: string;
  /** How many of it one stored millimetre, or square millimetre, is. */
  perSize: number;
}

/** What a material is counted in: metres, square metres, or for coils kilograms once a master coil has a weight. */
export function measureOf({ id, kind, unit }: Material, stock: Catalogue['stock']): Measure {
  if (kind !== 'coil') return bulkUnit(kind, unit, 'mm');
  const weighed = stock.filter(({ material, weight }) => material === id && weight);
  if (weighed.length === 0) return { name: unit, perSize: 1 / MILLIMETRES_PER_UNIT[unit] };
  return {
    name: 'kg',
    perSize: sum(weighed, ({ weight = 0 }) => weight) / sum(weighed, ({ width = 0 }) => width),
  };
}

export const total = (figures: readonly PeriodFigures[], figure: Figure): number =>
  sum(figures, (row) => row[figure]);

export const byPeriod = (periods: Period[], figures: PeriodFigures[], figure: Figure): number[] =>
  periods.map(({ id }) => sum(figures, (row) => (row.period === id ? row[figure] : 0)));

type Span = Pick<Period, 'starts' | 'ends'>;

/** 14–20 Dec 2026 for headings, and 14 Dec under a bar. */
export function periodNamer(
  language: Language,
  own?: string,
): Record<'long' | 'short', (span: Span) => string> {
  const locale = localeOf(language, own);
  const long = new Intl.DateTimeFormat(locale, {
    dateStyle: language === 'pt' ? 'short' : 'medium',
    timeZone: 'UTC',
  });
  const short = new Intl.DateTimeFormat(locale, {
    day: 'numeric',
    month: language === 'pt' ? '2-digit' : 'short',
    timeZone: 'UTC',
  });
  return {
    long: ({ starts, ends }) => long.formatRange(new Date(starts), new Date(ends)),
    short: ({ starts }) => short.format(new Date(starts)),
  };
}
