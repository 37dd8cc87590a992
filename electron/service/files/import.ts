// A file's way into the shop. Nothing is kept between the preview and the import: each reads the file itself.
import type { PastImport } from '../../../db/types/imports.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { FilePreview, ShopFacts } from '../../files/import/prepare.ts';
import { importRequest, type ImportRequest } from '../../files/import/request.ts';
import { prepareInThread } from '../../files/in-thread.ts';
import { checkFileSize } from '../../files/index.ts';
import { handler } from '../handler.ts';
import { changes, shopLanguage, type Core } from '../handlers/core.ts';
import { storeImport } from '../handlers/imports.ts';
import { recall, remember } from './import-memory.ts';

interface ImportPreview extends FilePreview {
  before: PastImport | null;
}

async function prepare(core: Core, { data, ...request }: ImportRequest): ReturnType<typeof prepareInThread> {
  checkFileSize(Buffer.byteLength(data, 'base64'));
  const shop: ShopFacts = {
    materials: await core.call('materials.list'),
    machines: await core.call('machines.list'),
    bands: await core.call('bands.list'),
    settings: await core.call('settings.get'),
    language: request.language ?? shopLanguage(core.shop.store),
    memory: await recall(core),
  };
  return prepareInThread({ bytes: Buffer.from(data, 'base64'), request, shop }, core.readerFile);
}

async function preview(core: Core, request: ImportRequest): Promise<ImportPreview> {
  const { preview: shown, fingerprint } = await prepare(core, request);
  return { ...shown, before: await core.call('imports.seen', { fingerprint }) };
}

async function commit(
  core: Core,
  request: ImportRequest,
): Promise<{ operation: number; rows: number; orders: number[] }> {
  const prepared = await prepare(core, request);
  const { questions, rowCount } = prepared.preview;
  if (questions.length > 0) throw new InputError(questions[0].cause);
  if (rowCount === 0) throw new InputError(phrase('No row can be imported.'));
  const { operation, orders } = await storeImport(core, await prepared.batch(), request.language);
  await remember(core, request, prepared);
  return { operation, orders, rows: rowCount };
}

export const importHandlers = {
  'import.preview': handler(importRequest, preview),
  'import.commit': changes(handler(importRequest, commit)),
};
