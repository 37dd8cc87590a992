// The value types used in files. A rule that zod does not have built in carries its own message.
import { z } from 'zod';
import { phrase, type Phrase } from '../model/phrase.ts';
import { fromExact, toExact } from '../model/size.ts';
import { LIMITS } from './limits.ts';

export const because = (cause: Phrase): { params: { cause: Phrase } } => ({ params: { cause } });

/** Tolerates floating-point error, as in 76.19999999999999. */
function hasSixDecimals(value: number): boolean {
  const exact = fromExact(toExact(value));
  return Math.abs(value - exact) <= Math.min(1e-8, 1e-12 * exact);
}

const sixDecimals = because(phrase('has more than six decimals'));

export const size = z.number().positive().max(LIMITS.size).refine(hasSixDecimals, sixDecimals);
export const sizeOrZero = z.number().min(0).max(LIMITS.size).refine(hasSixDecimals, sixDecimals);
export const money = z.number().min(0).max(LIMITS.money);
export const kilograms = z.number().positive().max(LIMITS.weight);
export const share = z.number().min(0).max(1);
export const text = z.string().max(LIMITS.textLength);
export const name = text.min(1);

export const whole = (least: number, most: number = LIMITS.pieces): z.ZodNumber =>
  z.number().min(least).max(most).int();

/** Two values of one kind; `form` shows what they are. */
export const pair = (entry: z.ZodNumber, form: string): z.ZodType<[number, number]> =>
  z
    .custom<unknown[]>(
      (value) => Array.isArray(value) && value.length === 2,
      because(phrase('must be two numbers, {form}', { form })),
    )
    .pipe(z.tuple([entry, entry]) as z.ZodType<[number, number], unknown[]>);

/** A list whose length is checked before its entries are. */
export const list = <Entry extends z.ZodType>(entry: Entry, most: number): z.ZodType<z.output<Entry>[]> =>
  z
    .array(z.unknown())
    .max(most)
    .pipe(z.array(entry) as z.ZodType<z.output<Entry>[], unknown[]>);
