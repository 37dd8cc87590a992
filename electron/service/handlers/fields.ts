// Schemas of the values that calls take.
import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { exact } from '../../../db/sizes.ts';
import { LANGUAGES } from '../../../solver/model/phrase.ts';
import { SHAPES } from '../../../solver/model/profile.ts';
import { UNITS } from '../../../solver/model/size.ts';
import { whole } from '../../../solver/parse/fields.ts';
import { LIMITS } from '../../../solver/parse/index.ts';

/** An empty object passes too. */
export const nothing = z.strictObject({}).optional() as z.ZodType<unknown, undefined>;
export const id = z.int().min(1);
export const byId = z.strictObject({ id });
export const text = z.string().trim().max(SHOP_LIMITS.nameLength);
export const name = text.min(1);
export const day = z.iso.date();
export const unit = z.enum(UNITS);
export const language = z.enum(LANGUAGES);
export const quantity = whole(1, SHOP_LIMITS.quantity);
export const count = whole(0, SHOP_LIMITS.quantity);
export const weight = z.number().positive().max(1e9);
export const seconds = z.number().min(0).max(3600);

/** Rounds to six decimals, because a client that converts from inches may leave floating-point error. */
export const sizeOrZero = z.number().min(0).max(SHOP_LIMITS.size).overwrite(exact);
export const size = sizeOrZero.positive();
export const dimensions = { length: size.optional(), width: size.optional() };
export const trim = z.union([
  sizeOrZero,
  z.tuple([sizeOrZero, sizeOrZero]),
  z.tuple([sizeOrZero, sizeOrZero, sizeOrZero, sizeOrZero]),
]);

export const paging = { offset: whole(0).optional(), limit: whole(0).optional() };

/** Optional fields, to spread into an object's shape. */
export const optional = <Shape extends z.ZodRawShape>(
  shape: Shape,
): { [Key in keyof Shape]: z.ZodOptional<Shape[Key]> } => z.object(shape).partial().shape;

/** The cross-section of a bar. */
export const profile = z.strictObject({
  shape: z.enum(SHAPES),
  height: size,
  ...optional({ width: size, wall: size, flange: size }),
});

export const defects = z
  .array(z.strictObject({ x: sizeOrZero, length: size, ...optional({ y: sizeOrZero, width: size }) }))
  .max(LIMITS.defects);

export const orderHead = optional({
  reference: text,
  customer: text,
  due: day.nullable(),
  note: z.string().max(5000),
  unit,
});
