import { z } from 'zod';
import { TURNS, type JobInput, type Kind, type LeftoverRules } from '../model/job.ts';
import { STEEPEST_ANGLE } from '../model/mitres.ts';
import { phrase } from '../model/phrase.ts';
import { UNITS } from '../model/size.ts';
import {
  because,
  kilograms,
  list,
  money,
  name,
  pair,
  share,
  size,
  sizeOrZero,
  text,
  whole,
} from './fields.ts';
import { LIMITS } from './limits.ts';

type Shape = Record<string, z.ZodType>;

const optional = (shape: Shape): Shape =>
  Object.fromEntries(Object.entries(shape).map(([field, type]) => [field, type.optional()]));

function trimOf(kind: Kind): z.ZodType {
  const [edges, form] = kind === 'panel' ? [4, '[x0, x1, y0, y1]'] : [2, '[start, end]'];
  const isSize = (value: unknown): boolean => sizeOrZero.safeParse(value).success;
  const cause = phrase('must be one size or {form}, from 0 up and with at most six decimals', { form });
  return z.custom(
    (value) => (Array.isArray(value) ? value.length === edges && value.every(isSize) : isSize(value)),
    because(cause),
  );
}

export const partRunFields = optional({ min: z.number().min(0).max(LIMITS.weight), cost: money });

type LeftoverFields = {
  [Rule in keyof Required<LeftoverRules>]: z.ZodOptional<z.ZodType<LeftoverRules[Rule], LeftoverRules[Rule]>>;
};

/** The leftover rules of a job or of a shop's material. The two differ only in the sizes that they accept. */
export const leftoverFields = (sizes: {
  size: z.ZodNumber;
  sizeOrZero: z.ZodNumber;
  largest: number;
}): LeftoverFields =>
  optional({
    min: sizes.sizeOrZero,
    max: sizes.sizeOrZero,
    sizes: list(sizes.size, LIMITS.leftoverSizes),
    minShare: share,
    maxShare: share,
    fullStrip: z.boolean(),
    fromLeftovers: z.boolean(),
    maxNew: whole(0),
    rackLimit: whole(0),
    credit: share,
    cost: money,
    gather: z.boolean(),
    minLength: sizes.sizeOrZero,
    minArea: z
      .number()
      .min(0)
      .max(sizes.largest ** 2),
    maxPerSheet: whole(0),
  }) as LeftoverFields;

export const defectFields = (kind: Kind): Shape => ({
  x: sizeOrZero,
  length: size,
  ...(kind === 'panel' && { y: sizeOrZero, width: size }),
});

/** The fields that each section of a job of this kind may have. */
export function sectionsOf(kind: Kind): Record<string, Shape> {
  const only = (kinds: Kind[], shape: Shape): Shape => (kinds.includes(kind) ? shape : {});
  const dimensions = {
    ...only(['bar', 'panel'], { length: size }),
    ...only(['coil', 'panel'], { width: size }),
  };
  const [trim, period, flag] = [trimOf(kind), whole(1, LIMITS.period), z.boolean()];
  const weight = z.number().min(0).max(1e6);
  const angle = z.number().min(-STEEPEST_ANGLE).max(STEEPEST_ANGLE);
  const { fullStrip, minLength, minArea, maxPerSheet, ...leftovers } = leftoverFields({
    size,
    sizeOrZero,
    largest: LIMITS.size,
  });
  return {
    stock: {
      id: name,
      ...dimensions,
      ...optional({ quantity: whole(0), cost: money, leftover: flag, trim, period }),
      ...only(['coil'], optional({ weight: kilograms })),
      ...only(
        ['bar', 'panel'],
        optional({ defects: list(z.strictObject(defectFields(kind)), LIMITS.defects) }),
      ),
    },
    parts: {
      id: name,
      ...dimensions,
      // A strip may be ordered by weight instead; `withQuantities` checks that it has one of the two.
      quantity: kind === 'coil' ? whole(0, LIMITS.quantity).optional() : whole(1, LIMITS.quantity),
      ...optional({
        maxQuantity: whole(1, LIMITS.quantity),
        name: text,
        mark: text,
        stack: name,
        period,
        value: money,
      }),
      ...only(['panel'], optional({ rotate: flag })),
      ...only(['coil'], optional({ class: name, weight: pair(kilograms, '[least, most]') })),
      ...only(['bar'], optional({ angles: pair(angle, '[start, end]') })),
    },
    section: { height: size, ...optional({ turns: list(z.enum(TURNS), 10) }) },
    classes: {
      id: name,
      ...optional({ minWidth: sizeOrZero, maxWidth: size, loss: sizeOrZero }),
      ...optional({ cost: money, maxStrips: whole(1), pad: flag }),
    },
    machine: optional({
      kerf: sizeOrZero,
      trim,
      maxOpenStacks: whole(1),
      setupCost: money,
      ...only(['bar', 'coil'], { maxPieces: whole(1) }),
      ...only(['bar', 'panel'], { book: whole(1), cycleCost: money }),
      ...only(['coil'], { partRun: z.strictObject(partRunFields) }),
      ...only(['panel'], {
        stages: z.literal([2, 3]),
        exact: flag,
        firstCut: z.enum(['length', 'width', 'any']),
      }),
    }),
    leftovers: { ...leftovers, ...only(['panel'], { fullStrip, minLength, minArea, maxPerSheet }) },
    objective: optional({ type: z.enum(['cost', 'waste', 'value']), makeWeight: weight, useWeight: weight }),
    horizon: optional({ early: whole(0, LIMITS.period), holdingCost: weight, carryCost: money }),
  };
}

export function jobSchema(kind: Kind): z.ZodType<JobInput> {
  const sections = sectionsOf(kind);
  const section = (field: string): z.ZodType => z.strictObject(sections[field]);
  const schema: z.ZodType = z.strictObject({
    format: z.string(),
    kind: z.string(),
    stock: list(section('stock'), LIMITS.stockLines),
    parts: list(section('parts'), LIMITS.partLines),
    ...optional({
      unit: z.enum(UNITS),
      material: text,
      machine: section('machine'),
      leftovers: section('leftovers'),
      objective: section('objective'),
      horizon: section('horizon'),
      ...(kind === 'bar' && { section: section('section') }),
      ...(kind === 'coil' && { classes: list(section('classes'), LIMITS.classes) }),
    }),
  });
  return schema as z.ZodType<JobInput>;
}
