import { z } from 'zod';
import { KINDS } from '../../../solver/model/job.ts';
import { LANGUAGES } from '../../../solver/model/phrase.ts';
import { DATE_ORDERS, DECIMAL_MARKS, FIELDS, IMPORT_LIMITS, READ_UNITS } from '../../files/reading.ts';

const text = z.string().max(300);

export const answersSchema = z.strictObject({
  unit: z.enum(READ_UNITS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  encoding: text.optional(),
  sheet: text.optional(),
  columns: z.array(z.enum(FIELDS).nullable()).max(IMPORT_LIMITS.columns).optional(),
});

/** A material of the shop, or one to create. */
const choice = z.union([
  z.strictObject({ id: z.int() }),
  z.strictObject({ kind: z.enum(KINDS), name: text.trim().min(1) }),
]);
export type MaterialChoice = z.output<typeof choice>;

/** A file and all that the planner has said about it. The preview and the import take the same. */
export const importRequest = z.strictObject({
  target: z.enum(['orders', 'stock']),
  name: text,
  /** Base64. */
  data: z.string(),
  /** Of the cells that the new lines get. */
  language: z.enum(LANGUAGES).optional(),
  answers: answersSchema.optional(),
  materials: z.array(z.strictObject({ key: z.string(), choice })).optional(),
  /** For rows that name no order. */
  orderName: text.optional(),
  /** Whether the stock that a parts list brings along comes too. */
  withStock: z.boolean().optional(),
  /** Whether stock rows that do not say are leftovers. */
  leftovers: z.boolean().optional(),
});
export type ImportRequest = z.output<typeof importRequest>;
