import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { KINDS } from '../../../solver/model/job.ts';
import { LANGUAGES } from '../../../solver/model/phrase.ts';
import { money } from '../../../solver/parse/fields.ts';
import { THICKEST_BAND } from '../read/values/band-text.ts';
import {
  BLANK_MATERIALS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  FIELDS,
  HIDDEN_ROWS,
  IMPORT_LIMITS,
  MITRE_LEANS,
  READ_UNITS,
  SQUARE_ANGLES,
} from '../reading.ts';

const text = z.string().max(300);
const size = z.number().min(0).max(SHOP_LIMITS.size);

export const answersSchema = z.strictObject({
  unit: z.enum(READ_UNITS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  encoding: text.optional(),
  sheet: text.optional(),
  columns: z.array(z.enum(FIELDS).nullable()).max(IMPORT_LIMITS.columns).optional(),
  square: z.enum(SQUARE_ANGLES).optional(),
  mitres: z.enum(MITRE_LEANS).optional(),
  hidden: z.enum(HIDDEN_ROWS).optional(),
  blanks: z.enum(BLANK_MATERIALS).optional(),
  order: text.optional(),
});

/** A material of the shop, or one to create. */
const choice = z.union([
  z.strictObject({ id: z.int() }),
  z.strictObject({ kind: z.enum(KINDS), name: text.trim().min(1) }),
]);
export type MaterialChoice = z.output<typeof choice>;

/** What the planner has changed in the row of a material; null empties a field. */
const setup = z
  .strictObject({
    length: size.positive(),
    width: size.positive(),
    weight: z.number().positive().max(1e9),
    cost: money.nullable(),
    machine: z.int(),
    smallest: size.positive().nullable(),
    grain: z.boolean(),
    height: size.positive(),
  })
  .partial();
export type SetupChanges = z.output<typeof setup>;

/** A file and all that the planner has said about it. The preview and the import take the same. */
export const importRequest = z.strictObject({
  target: z.enum(['orders', 'stock']),
  name: text,
  /** Base64. Several files come as a zip. */
  data: z.string(),
  /** Of the cells that the new lines get. */
  language: z.enum(LANGUAGES).optional(),
  answers: answersSchema.optional(),
  materials: z.array(z.strictObject({ key: z.string(), choice })).optional(),
  /** The order that the file revises. With `keepOthers`, lines that the file leaves out stay in it. */
  revises: z.strictObject({ order: z.int(), keepOthers: z.boolean().optional() }).optional(),
  /** The new orders are enquiries. */
  enquiry: z.boolean().optional(),
  /** For rows that name no order. */
  orderName: text.optional(),
  /** Whether the stock that a parts list brings along comes too. */
  withStock: z.boolean().optional(),
  /** Whether stock rows that do not say are leftovers. */
  leftovers: z.boolean().optional(),
  /** The thickness of new bands. The empty name stands for a tick. Without an answer, the name or the usual band gives it. */
  bands: z
    .array(
      z.strictObject({
        name: text,
        thickness: z
          .number()
          .positive()
          .max(THICKEST_BAND * 10),
      }),
    )
    .optional(),
  /** Present, even if empty: new materials get a size of stock, a machine and leftover rules, the usual ones unless changed here. */
  setups: z.array(z.strictObject({ key: z.string(), setup })).optional(),
  /** Their prices are of a tonne, wherever their weight is known. */
  byTonne: z.boolean().optional(),
  /** For the machines that the shop lacks. */
  machines: z
    .array(z.strictObject({ kind: z.enum(KINDS), kerf: size.optional(), trim: size.optional() }))
    .optional(),
});
export type ImportRequest = z.output<typeof importRequest>;
