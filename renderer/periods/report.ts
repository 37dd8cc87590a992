import type { Amounts, Material, Period, PeriodFigures } from '../../electron/service/api.ts';
import type { Language } from '../../solver/model/phrase.ts';
import { bulkUnit } from '../../solver/model/bulk-unit.ts';
import { MILLIMETRES_PER_UNIT, sum } from '../../solver/model/size.ts';
import { KILOGRAMS } from '../../solver/model/weight-units.ts';
import { localeOf } from '../app/format.ts';

export type Figure = Exclude<keyof PeriodFigures, 'period' | 'material' | 'materialName' | 'kg'>;

export interface Measure {
  name: string;
  decimals: number;
  of: (row: PeriodFigures, amount: keyof Amounts) => number;
}

/**
 * What a material is counted in: metres or square metres, or `weight` if that is asked for and known. Coils go by
 * weight wherever they have one.
 */
export function measureOf(
  material: Material,
  figures: readonly PeriodFigures[],
  weight?: 'kg' | 't' | 'lb',
  pounds = false,
): Measure {
  const { id, kind, unit } = material;
  const weighed = figures.some((row) => row.material === id && row.kg);
  const by = weight ?? (kind === 'coil' ? (pounds ? 'lb' : 'kg') : undefined);
  if (by && weighed) {
    return {
      name: by,
      decimals: by === 't' ? 3 : 0,
      of: ({ kg }, amount) => (kg?.[amount] ?? 0) / KILOGRAMS[by],
    };
  }
  const { name, perSize } =
    kind === 'coil' ? { name: unit, perSize: 1 / MILLIMETRES_PER_UNIT[unit] } : bulkUnit(kind, unit, 'mm');
  return { name, decimals: 2, of: (row, amount) => row[amount] * perSize };
}

/**
 * Waste as a share of all that was cut. Undefined if a total is negative, as after spoiling or undoing parts of an
 * earlier period.
 */
export function wasteShare(figures: readonly PeriodFigures[], { of }: Measure): number | undefined {
  const amounts = (['waste', 'parts', 'leftOver'] as const).map((amount) =>
    sum(figures, (row) => of(row, amount)),
  );
  const cut = sum(amounts, Number);
  return cut > 0 && amounts.every((amount) => amount >= 0) ? amounts[0] / cut : undefined;
}

export const byPeriod = (
  periods: Period[],
  figures: PeriodFigures[],
  of: (row: PeriodFigures) => number,
): number[] => periods.map(({ id }) => sum(figures, (row) => (row.period === id ? of(row) : 0)));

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
