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

/** The planner's changes to the row of a material. Null clears a field. */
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

/** A file and the planner's answers about it. The preview and the import take the same request. */
export const importRequest = z.strictObject({
  target: z.enum(['orders', 'stock']),
  name: text,
  /** Base64. Several files come as a zip. */
  data: z.string(),
  /** The language in which the cells of the new lines are written. */
  language: z.enum(LANGUAGES).optional(),
  answers: answersSchema.optional(),
  materials: z.array(z.strictObject({ key: z.string(), choice })).optional(),
  /** The order that the file revises. With `keepOthers`, lines that the file leaves out stay in it. */
  revises: z.strictObject({ order: z.int(), keepOthers: z.boolean().optional() }).optional(),
  /** The new orders are enquiries. */
  enquiry: z.boolean().optional(),
  /** The order name for rows that name no order. */
  orderName: text.optional(),
  /** Whether to import the stock that a parts list includes. */
  withStock: z.boolean().optional(),
  /** Whether stock rows are leftovers if the file does not say. */
  leftovers: z.boolean().optional(),
  /**
   * The thickness of new bands. An empty name means a ticked edge. Without an answer, the thickness comes from the
   * band's name or the default band.
   */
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
  /**
   * If present, even if empty, new materials get a stock size, a machine and leftover rules. These are the defaults
   * unless changed here.
   */
  setups: z.array(z.strictObject({ key: z.string(), setup })).optional(),
  /** The prices in `setups` are per tonne wherever the weight is known. */
  byTonne: z.boolean().optional(),
  /** Settings for the machines that the import creates. */
  machines: z
    .array(z.strictObject({ kind: z.enum(KINDS), kerf: size.optional(), trim: size.optional() }))
    .optional(),
});
export type ImportRequest = z.output<typeof importRequest>;
