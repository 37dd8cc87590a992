import { numeral, phrase } from '../../solver/model/phrase.ts';
import type { Reading } from '../../solver/model/size-text.ts';
import type { App } from '../app/app.svelte.ts';
import { KILOGRAMS } from '../../solver/model/weight-units.ts';
import { readNumber } from './read-number.ts';

/** What the shop's scales show. */
export const scaleUnit = ({ settings }: App): 'kg' | 'lb' => (settings.weightUnit === 'lb' ? 'lb' : 'kg');

/** In kilograms, from 18420, 18.42 t or 40600 lb. */
export function readWeight(app: App, text: string): Reading {
  const [, figure, unit = scaleUnit(app)] = /^(.*?)\s*(?:(kg|t|lb)s?)?$/is.exec(text.trim())!;
  const reading = readNumber(figure, app.language);
  if (reading.fault) return reading;
  if (reading.value === 0) return { fault: phrase('A weight must be more than 0') };
  return {
    value: Number((reading.value * KILOGRAMS[unit.toLowerCase() as keyof typeof KILOGRAMS]).toFixed(6)),
  };
}

export const typedWeight = (app: App, kilograms: number): string =>
  app.t(numeral(Number((kilograms / KILOGRAMS[scaleUnit(app)]).toFixed(1))));
