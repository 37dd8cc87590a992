// Only the shape of a plan is checked here; whether it can be cut is for solver/verify to say.
import { z } from 'zod';
import type { Plan } from '../model/plan.ts';
import { read } from './faults.ts';
import { list } from './fields.ts';
import { LIMITS } from './limits.ts';

const measure = z.number().min(-LIMITS.size).max(LIMITS.size);
const entries = <Shape extends z.ZodRawShape>(
  shape: Shape,
  most: number = LIMITS.piecesPerPattern,
): z.ZodType<z.output<z.ZodObject<Shape, z.core.$loose>>[]> => list(z.looseObject(shape), most);

const PATTERN = {
  stock: z.string(),
  count: z.number(),
  period: z.number().optional(),
  firstCut: z.enum(['length', 'width']).optional(),
  compartments: entries({ class: z.string(), x: measure, width: measure }).optional(),
  pieces: entries({
    part: z.string(),
    x: measure,
    y: measure.optional(),
    rotated: z.boolean().optional(),
    compartment: z.number().optional(),
  }),
  leftovers: entries({
    id: z.string(),
    x: measure,
    y: measure.optional(),
    length: measure.optional(),
    width: measure.optional(),
  }).optional(),
};

const PLAN = z.looseObject({
  format: z.literal('offcut-plan/1'),
  status: z.enum(['optimal', 'feasible', 'partial']),
  objective: z.number(),
  bound: z.number().nullish(),
  waste: z.number(),
  openStacks: z.number(),
  patterns: entries(PATTERN, LIMITS.planPatterns),
  unplanned: entries({ part: z.string(), quantity: z.number(), reason: z.string() }).default([]),
});

/** Checks the shape of a plan from any source, and keeps the fields that it does not know. */
export function parsePlan(value: unknown): Plan {
  const { bound, ...plan } = read(PLAN, value);
  return typeof bound === 'number' ? { ...plan, bound } : plan;
}
