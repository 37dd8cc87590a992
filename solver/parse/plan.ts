// Only the shape of a plan is checked here; solver/verify checks whether it can be cut.
import { z } from 'zod';
import type { Plan } from '../model/plan.ts';
import { read } from './faults.ts';
import { list, pair } from './fields.ts';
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
  run: z.number().optional(),
  firstCut: z.enum(['length', 'width']).optional(),
  compartments: entries({ class: z.string(), x: measure, width: measure }).optional(),
  pieces: entries({
    part: z.string(),
    x: measure,
    y: measure.optional(),
    rotated: z.boolean().optional(),
    compartment: z.number().optional(),
    angles: pair(z.number(), '[start, end]').optional(),
  }),
  leftovers: entries({
    id: z.string(),
    x: measure,
    y: measure.optional(),
    length: measure.optional(),
    width: measure.optional(),
  }).optional(),
};

const UNPLANNED = {
  part: z.string(),
  quantity: z.number().default(0),
  weight: z.number().optional(),
  nearestWeight: z.number().optional(),
  aside: z.boolean().optional(),
  reason: z.string(),
};

const PLAN = z.looseObject({
  format: z.literal('offcut-plan/1'),
  status: z.enum(['optimal', 'feasible', 'partial']),
  objective: z.number(),
  bound: z.number().nullish(),
  leastStock: z.number().optional(),
  waste: z.number(),
  openStacks: z.number(),
  patterns: entries(PATTERN, LIMITS.planPatterns),
  unplanned: entries(UNPLANNED).default([]),
});

/** Checks the shape of a plan from any source, and keeps the fields that it does not know. */
export function parsePlan(value: unknown): Plan {
  const { bound, ...plan } = read(PLAN, value);
  return typeof bound === 'number' ? { ...plan, bound } : plan;
}
