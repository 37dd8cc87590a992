import { z } from 'zod';
import { applyImport, pastImport } from '../../../db/imports.ts';
import { KINDS, type Job } from '../../../solver/model/job.ts';
import { money } from '../../../solver/parse/fields.ts';
import { LIMITS, parseJob } from '../../../solver/parse/index.ts';
import { reads, shopLanguage, writes } from './core.ts';
import {
  count,
  day,
  dimensions,
  language,
  name,
  optional,
  orderHead,
  size,
  sizeOrZero,
  text,
  unit,
  weight,
} from './fields.ts';

const flag = z.boolean();
const band = sizeOrZero.nullable();
const row = { material: name, ...dimensions };
const piece = { ...row, ...optional({ quantity: count, weight, place: text, lot: text }) };

const line = z.strictObject({
  ...row,
  ...optional({
    name: z.string().max(LIMITS.textLength),
    quantity: z.number(),
    weight,
    class: text,
    rotate: flag,
    value: money,
    banding: z.tuple([band, band, band, band]),
  }),
});

const batch = z.strictObject({
  fileName: z.string().max(4096),
  fingerprint: name,
  ...optional({
    language,
    materials: z.array(
      z.strictObject({ name, kind: z.enum(KINDS), ...optional({ unit, thickness: size, grain: flag }) }),
    ),
    orders: z.array(z.strictObject({ ...orderHead, lines: z.array(line) })),
    stock: z.array(z.strictObject({ ...piece, ...optional({ buyable: flag, cost: money }) })),
    leftovers: z.array(z.strictObject({ ...piece, ...optional({ id: name, since: day }) })),
    jobs: z.array(z.custom<Job>()),
  }),
});

export const importHandlers = {
  'imports.apply': writes(batch, (store, input) =>
    applyImport(
      store,
      { ...input, jobs: input.jobs?.map((job) => parseJob(job)) },
      input.language ?? shopLanguage(store),
    ),
  ),
  'imports.seen': reads(z.strictObject({ fingerprint: name }), (store, { fingerprint }) =>
    pastImport(store, fingerprint),
  ),
};
