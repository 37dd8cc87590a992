// Imports a file into the shop. Nothing is kept between the preview and the import: each reads the file itself.
import { z } from 'zod';
import { applyImport } from '../../../db/imports/index.ts';
import {
  linesFingerprint,
  previewRevision,
  revisedOrder,
  revisionsOffered,
} from '../../../db/imports/revision.ts';
import { getOrderHead } from '../../../db/orders/head.ts';
import type { PastImport, RevisionOffer } from '../../../db/types/imports.ts';
import type { OrderHead, Revision } from '../../../db/types/orders.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { FilePreview, ShopFacts } from '../../files/import/prepare.ts';
import { importRequest, type ImportRequest } from '../../files/import/request.ts';
import { prepareInThread } from '../../files/in-thread.ts';
import { checkFileSize } from '../../files/index.ts';
import { handler } from '../handler.ts';
import { changes, shopLanguage, type Core } from '../handlers/core.ts';
import { recall, remember } from './import-memory.ts';

interface ImportPreview extends FilePreview {
  before: PastImport | null;
  /** The orders that the file looks like a revision of. */
  offers: RevisionOffer[];
  /** The changes that the file would make to the order that the request names. */
  revised?: RevisionOffer & Required<Pick<OrderHead, 'weightUnit'>> & { revision: Revision };
}

/** A longer list is not compared with the open orders unless the planner names one. */
const MOST_ROWS_OFFERED = 20_000;

async function prepare(core: Core, { data, ...request }: ImportRequest): ReturnType<typeof prepareInThread> {
  checkFileSize(Buffer.byteLength(data, 'base64'));
  const shop: ShopFacts = {
    materials: await core.call('materials.list'),
    machines: await core.call('machines.list'),
    bands: await core.call('bands.list'),
    settings: await core.call('settings.get'),
    language: request.language ?? shopLanguage(core.shop.store),
    memory: await recall(core),
    revised: request.revises && revisedOrder(core.shop.store, request.revises.order),
  };
  return prepareInThread({ bytes: Buffer.from(data, 'base64'), request, shop }, core.readerFile);
}

async function preview(core: Core, request: ImportRequest): Promise<ImportPreview> {
  const { preview: read, batch } = await prepare(core, request);
  const shown = {
    ...read,
    before: await core.call('imports.seen', { fingerprint: batch.fingerprint }),
    offers: [],
  };
  const isList = request.target === 'orders' && read.rowCount > 0 && read.questions.length === 0;
  if (!isList || core.shop.status().readOnly) return shown;
  if (request.revises) {
    const revision = previewRevision(core.shop.store, batch);
    const { reference, weightUnit } = getOrderHead(core.shop.store, request.revises.order);
    return { ...shown, revised: { id: request.revises.order, reference, weightUnit, revision } };
  }
  if (read.rowCount > MOST_ROWS_OFFERED) return shown;
  const language = request.language ?? shopLanguage(core.shop.store);
  return { ...shown, offers: revisionsOffered(core.shop.store, batch, language) };
}

async function commit(
  core: Core,
  request: ImportRequest,
): Promise<{ operation: number; rows: number; orders: number[] }> {
  const { store } = core.shop;
  const prepared = await prepare(core, request);
  // Another shop may have been opened while the file was being read.
  if (!store.database.open) throw new InputError(phrase('The shop was closed, so nothing was imported.'));
  const { questions, rowCount } = prepared.preview;
  if (questions.length > 0) throw new InputError(questions[0].cause);
  if (rowCount === 0) throw new InputError(phrase('No row can be imported.'));
  const { operation, orders } = applyImport(store, prepared.batch, request.language ?? shopLanguage(store));
  await remember(core, request, prepared);
  return { operation, orders, rows: rowCount };
}

export const importHandlers = {
  'import.preview': handler(importRequest, preview),
  /** Tells the window whether the orders of an import were edited before it is undone. */
  'import.linesFingerprint': handler(z.strictObject({ orders: z.array(z.int()) }), (core: Core, { orders }) =>
    linesFingerprint(core.shop.store, orders),
  ),
  'import.commit': changes(handler(importRequest, commit)),
};
