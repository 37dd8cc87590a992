import { z } from 'zod';
import { applyImport, pastImport } from '../../../db/imports/index.ts';
import { describeLeftovers } from '../../../db/stock/rack.ts';
import { nextTurn } from '../../../db/turns.ts';
import type { ImportBatch, ImportResult } from '../../../db/types/imports.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase, type Language } from '../../../solver/model/phrase.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import { batchSchema } from '../../files/import/batch-schema.ts';
import { handler } from '../handler.ts';
import { changes, reads, shopLanguage, type Core } from './core.ts';
import { name } from './fields.ts';

/** How long one transaction of an import may keep other calls waiting. */
const TURN_MILLISECONDS = 40;

export function storeImport(
  { shop: { store } }: Core,
  batch: ImportBatch,
  language?: Language,
): Promise<ImportResult> {
  async function pause(): Promise<void> {
    await nextTurn();
    // What is there of it goes when that file is next opened.
    if (!store.database.open) throw new InputError(phrase('The shop was closed, so nothing was imported.'));
  }
  return applyImport(store, batch, language ?? shopLanguage(store), {
    milliseconds: TURN_MILLISECONDS,
    pause,
  });
}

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
  'imports.apply': changes(
    handler(batchSchema, (core: Core, input) =>
      storeImport(core, { ...input, jobs: input.jobs?.map((job) => parseJob(job)) }, input.language),
    ),
  ),
  'imports.seen': reads(z.strictObject({ fingerprint: name }), (store, { fingerprint }) =>
    pastImport(store, fingerprint),
  ),
};
