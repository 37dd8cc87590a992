// The schema of an import batch.
import { z } from 'zod';
import { COLUMNS } from '../../../db/orders/columns.ts';
import { KINDS, type Job } from '../../../solver/model/job.ts';
import { money } from '../../../solver/parse/fields.ts';
import { LIMITS } from '../../../solver/parse/index.ts';
import {
  count,
  day,
  defects,
  dimensions,
  id,
  language,
  name,
  optional,
  orderHead,
  profile,
  size,
  sizeOrZero,
  text,
  unit,
  weight,
} from '../../service/handlers/fields.ts';

const flag = z.boolean();
const kind = z.enum(KINDS);
const edges = <Edge extends z.ZodType>(
  edge: Edge,
): z.ZodTuple<[z.ZodNullable<Edge>, z.ZodNullable<Edge>, z.ZodNullable<Edge>, z.ZodNullable<Edge>], null> =>
  z.tuple([edge.nullable(), edge.nullable(), edge.nullable(), edge.nullable()]);
const angles = z.tuple([z.number(), z.number()]);
const words = z.string().max(LIMITS.textLength);
const row = { material: name, ...dimensions };
const piece = {
  ...row,
  ...optional({ quantity: count, weight, place: text, lot: text, supplier: text, defects }),
};
const buying = optional({ leadDays: count, pack: count, minimum: count });
const single = { ...piece, ...optional({ id: name, since: day, pricePerTonne: money }) };
const price = z.strictObject({ amount: money, per: z.enum(['piece', 'metre', 'squareMetre', 'tonne']) });

const line = z.strictObject({
  ...row,
  ...optional({ name: words, mark: words, assembly: words, note: words, class: text }),
  ...optional({
    quantity: z.number(),
    overs: count,
    weight,
    under: z.number(),
    over: z.number(),
    maxCoil: weight,
  }),
  ...optional({ rotate: flag, oversize: sizeOrZero, value: money, angles, sideAngles: angles }),
  ...optional({ banding: edges(sizeOrZero), bandNames: edges(name), cutSize: flag }),
});

const material = z.strictObject({
  ...{ name, kind },
  ...optional({
    unit,
    thickness: size,
    grain: flag,
    grade: text,
    kgPerMetre: weight,
    density: weight,
    bandThickness: size,
  }),
  ...optional({ machine: id, smallestLeftover: size, ready: flag }),
  section: profile.optional(),
});

export const batchSchema = z.strictObject({
  fileName: z.string().max(4096),
  fingerprint: name,
  ...optional({
    language,
    shopUnit: unit,
    materials: z.array(material),
    machines: z.array(z.strictObject({ name, kind, ...optional({ kerf: sizeOrZero, trim: sizeOrZero }) })),
    bands: z.array(z.strictObject({ name, thickness: size, width: size.optional() })),
    orders: z.array(z.strictObject({ ...orderHead, enquiry: flag.optional(), lines: z.array(line) })),
    stock: z.array(
      z.strictObject({
        ...piece,
        ...buying,
        ...optional({ buyable: flag, cost: money, price, id: name, since: day, lotAssumed: flag }),
      }),
    ),
    leftovers: z.array(z.strictObject({ ...single, lotAssumed: flag.optional() })),
    coils: z.array(z.strictObject(single)),
    revises: z.strictObject({
      order: id,
      ...optional({
        due: day,
        unread: z.array(z.strictObject(optional({ name: z.string(), mark: z.string() }))),
      }),
      ...optional({ keepOthers: flag, keepMaterials: flag, columns: z.array(z.enum(COLUMNS)) }),
    }),
    jobs: z.array(z.custom<Job>()),
  }),
});
