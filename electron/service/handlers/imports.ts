import { z } from 'zod';
import { applyImport, pastImport } from '../../../db/imports/index.ts';
import { describeLeftovers } from '../../../db/stock/rack.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import { batchSchema } from '../../files/import/batch-schema.ts';
import { reads, shopLanguage, writes } from './core.ts';
import { name } from './fields.ts';

export const importHandlers = {
  'rack.walk': reads(z.strictObject({ after: z.int().optional() }), (store, { after = 0 }) => {
    const next = store.all<{ id: number; code: string }>(
      'SELECT id, code FROM leftovers NOT INDEXED WHERE id > ? AND on_rack = 1 ORDER BY id LIMIT 500',
      after,
    );
    return {
      rows: describeLeftovers(
        store,
        next.map(({ code }) => code),
      ),
      last: next.at(-1)?.id,
    };
  }),
  'imports.apply': writes(batchSchema, (store, input) =>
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
