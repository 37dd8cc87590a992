import { numeral, phrase } from '../../solver/model/phrase.ts';
import type { Reading } from '../../solver/model/size-text.ts';
import type { App } from '../app/app.svelte.ts';
import { readNumber } from './read-number.ts';

const KILOGRAMS: Record<string, number> = { kg: 1, t: 1000, lb: 0.45359237, lbs: 0.45359237 };

/** What the shop's scales show. */
export const scaleUnit = ({ settings }: App): 'kg' | 'lb' => (settings.weightUnit === 'lb' ? 'lb' : 'kg');

/** In kilograms, from 18420, 18.42 t or 40600 lb. */
export function readWeight(app: App, text: string): Reading {
  const [, figure, unit = scaleUnit(app)] = /^(.*?)\s*(kg|t|lbs?)?$/is.exec(text.trim())!;
  const reading = readNumber(figure, app.language);
  if (reading.fault) return reading;
  if (reading.value === 0) return { fault: phrase('A weight must be more than 0') };
  return { value: Number((reading.value * KILOGRAMS[unit.toLowerCase()]).toFixed(6)) };
}

export const typedWeight = (app: App, kilograms: number): string =>
  app.t(numeral(Number((kilograms / KILOGRAMS[scaleUnit(app)]).toFixed(1))));

export const weightInWords = (app: App, kilograms: number): string =>
  app.format.weight(kilograms, scaleUnit(app));

/** For sums, which run to tonnes. */
export const totalWeightInWords = (app: App, kilograms: number): string =>
  scaleUnit(app) === 'lb' ? app.format.weight(kilograms, 'lb') : app.format.tonnes(kilograms);
