// Sizes as a shop measures them: in the material's unit, rounded to the measuring step, and marked if they are rounded.
import type { Language } from '../model/phrase.ts';
import { convertSize, sizeText } from '../model/size-text.ts';
import { fromExact, near, toExact, type Unit } from '../model/size.ts';

/** The shop's smallest measuring step: in mm for metric materials, and in inches for the others. */
export interface SizeSteps {
  mm: number;
  in: number;
}

/** The sign before a rounded size. */
export const ROUNDED = '≈';

export interface ShownSize {
  value: number;
  rounded: boolean;
}

/** Fine enough for a kerf or a thickness, and for a job that comes with no shop. */
export const FINE_STEPS: SizeSteps = { mm: 0.01, in: 0.001 };

/** The rounding step, in `unit`. */
export const stepIn = (unit: Unit, steps: SizeSteps): number =>
  unit === 'in' ? steps.in : convertSize(steps.mm, 'mm', unit);

/**
 * Converts a size from the unit `given` to `unit`, and rounds it to the nearest step. Without `steps`, it uses fine
 * steps.
 */
export function shownSize(size: number, given: Unit, unit: Unit, steps?: SizeSteps): ShownSize {
  const exact = convertSize(size, given, unit);
  if (!steps && unit === 'in' && near(exact * 64, Math.round(exact * 64)))
    return { value: exact, rounded: false };
  const step = toExact(stepIn(unit, steps ?? FINE_STEPS)) || 1;
  const value = fromExact(Math.round(toExact(exact) / step) * step);
  // A size above zero is never shown as 0.
  if (value === 0 && exact !== 0)
    return steps ? shownSize(size, given, unit) : { value: exact, rounded: false };
  return { value, rounded: value !== exact };
}

export interface Measuring {
  language: Language;
  unit: Unit;
  steps?: SizeSteps;
  /** Inches are shown as feet and inches. */
  feet?: boolean;
}

/** Without its unit: 1450, 23 1/2, ≈23 15/32 or 4' 9". */
export function shownText({ value, rounded }: ShownSize, { language, unit, steps, feet }: Measuring): string {
  // A shop that measures in thousandths of an inch reads 0.5, not 1/2.
  const inDecimals = steps && !feet && !Number.isInteger(Math.log2(steps.in));
  return (rounded ? ROUNDED : '') + sizeText(value, inDecimals ? 'mm' : unit, language, feet);
}

export const stepsOf = (settings: { metricStep?: number; inchStep?: number }): SizeSteps => ({
  mm: settings.metricStep ?? 0.1,
  in: settings.inchStep ?? 1 / 32,
});

/** A slitter is set far more finely than a saw, so the widths of coils are shown in decimals and never rounded. */
export const COIL_MEASURING = { steps: { mm: 1e-6, in: 1e-6 }, feet: false };
