// A file's way into the shop. Nothing is kept between the preview and the import: each reads the file itself.
import { createHash } from 'node:crypto';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import type { Material } from '../../../db/types/catalogue.ts';
import type { ImportBatch, PastImport } from '../../../db/types/imports.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { checkFileSize } from '../../files/index.ts';
import { readInThread } from '../../files/read-in-thread.ts';
import { FIELDS, UNUSED_FIELDS, type Field, type Reading, type Row } from '../../files/reading.ts';
import { handler, type Context } from '../handler.ts';
import { misfit, newMaterials, ordersOf, rackOf, type Placed } from './import-batch.ts';
import { groupByMaterial, type Group } from './import-materials.ts';
import { recall, remember, type ImportMemory } from './import-memory.ts';
import { importRequest, type ImportRequest } from './import-request.ts';

const ROWS_SHOWN = 200;
const TEXTS = ['name', 'material', 'order', 'customer', 'class', 'place', 'lot'] as const;

interface ImportPreview extends Omit<Reading, 'stock' | 'job' | 'signature'> {
  /** `rows` holds only the first of them. */
  rowCount: number;
  stockCount: number;
  withStock: boolean;
  /** Absent if every row names its order. */
  orderName?: string;
  groups: (Pick<Group, 'key' | 'label' | 'newName' | 'choice'> & { rows: number })[];
  materials: Pick<Material, 'id' | 'name'>[];
  /** What a column may be set to. */
  fields: Field[];
  before: PastImport | null;
}

interface Prepared {
  reading: Reading;
  fingerprint: string;
  memory: ImportMemory;
  materials: Material[];
  groups: Group[];
  rows: Placed[];
  stock: Placed[];
  withStock: boolean;
  orderName: string;
}

/** A description of any length may stand where the shop keeps a name. */
function shortenTexts({ rows, stock, notes }: Reading): void {
  // Room is left for a thickness after a material's name.
  const most = SHOP_LIMITS.nameLength - 20;
  let first: number | undefined;
  for (const row of [...rows, ...stock]) {
    for (const field of TEXTS) {
      if ((row[field]?.length ?? 0) <= (field === 'material' ? most : SHOP_LIMITS.nameLength)) continue;
      row[field] = `${row[field]!.slice(0, most - 1).toWellFormed()}…`;
      first ??= row.line;
    }
  }
  if (first !== undefined)
    notes.push(phrase('Very long texts were shortened, first on line {first}.', { first }));
}

async function prepare(context: Context, request: ImportRequest): Promise<Prepared> {
  const { target, answers } = request;
  checkFileSize(Buffer.byteLength(request.data, 'base64'));
  const bytes = Buffer.from(request.data, 'base64');
  const [memory, settings] = [await recall(context), await context.call('settings.get')];
  const options = {
    ...answers,
    target,
    usualUnit: settings.unit,
    remembered: Object.fromEntries(memory.answers),
  };
  const reading = await readInThread({ bytes, options }, context.readerFile);

  shortenTexts(reading);

  const stem = request.name.replace(/\.\w{1,4}$/, '').slice(0, 80) || '?';
  const materials = await context.call('materials.list');
  const groups = groupByMaterial([...reading.rows, ...reading.stock], {
    materials,
    chosen: new Map(request.materials?.map(({ key, choice }) => [key, choice])),
    remembered: new Map(memory.materials),
    unnamed: { key: `\n${reading.signature ?? reading.tool ?? ''}`, name: stem },
  });
  const groupOf = new Map(groups.flatMap((group) => group.rows.map((row) => [row, group])));
  const place = (rows: Row[], areParts: boolean): Placed[] =>
    rows.flatMap((row) => {
      if (!areParts) row.leftover ??= request.leftovers;
      const group = groupOf.get(row)!;
      const reason = misfit(group, row, areParts);
      if (reason) reading.skipped.push({ line: row.line, reason });
      return reason ? [] : { row, group };
    });
  const [rows, stock] = [place(reading.rows, target === 'orders'), place(reading.stock, false)];
  reading.skipped.sort((a, b) => a.line - b.line);
  return {
    ...{ reading, memory, materials, groups, rows, stock },
    fingerprint: createHash('sha256')
      .update(`${target}\n${reading.sheet ?? ''}\n`)
      .update(bytes)
      .digest('hex'),
    // A material that the shop has will have its stock too.
    withStock: request.withStock ?? stock.every(({ group }) => !group.material),
    orderName: request.orderName?.trim() ?? stem,
  };
}

async function preview(context: Context, request: ImportRequest): Promise<ImportPreview> {
  const { reading, rows, stock, groups, materials, withStock, orderName, fingerprint } = await prepare(
    context,
    request,
  );
  const { skipped, notes, questions, tool, sheets, sheet, columns, unit } = reading;
  const wholeJob = reading.job && withStock;
  return {
    ...{ skipped, notes, questions, tool, sheets, sheet, columns, unit, withStock },
    rows: rows.slice(0, ROWS_SHOWN).map(({ row, group }) => ({ ...row, material: group.name })),
    rowCount: rows.length,
    stockCount: stock.length,
    orderName:
      request.target === 'orders' && !wholeJob && rows.some(({ row }) => !row.order) ? orderName : undefined,
    groups: groups.map(({ key, label, newName, choice, rows }) => ({
      key,
      label,
      newName,
      choice,
      rows: rows.length,
    })),
    materials: materials.map(({ id, name }) => ({ id, name })),
    fields: FIELDS.filter((field) => !UNUSED_FIELDS[request.target].includes(field)),
    before: await context.call('imports.seen', { fingerprint }),
  };
}

function contentOf(prepared: Prepared, { target }: ImportRequest): Partial<ImportBatch> {
  const { reading, rows, stock, groups, withStock, orderName } = prepared;
  const { job, tool } = reading;
  if (target === 'orders' && job && withStock && groups[0].kind === job.kind)
    return { jobs: [{ ...job, material: groups[0].name }] };
  const pieces = target === 'stock' ? rows : withStock ? stock : [];
  const used = new Set([...rows, ...pieces].map(({ group }) => group));
  const orders = target === 'orders' ? ordersOf(rows, orderName, tool !== undefined) : undefined;
  return { materials: newMaterials([...used]), orders, ...rackOf(pieces) };
}

async function rememberCorrections(
  context: Context,
  prepared: Prepared,
  request: ImportRequest,
): Promise<void> {
  const { memory, groups, reading } = prepared;
  const { signature } = reading;
  const { sheet, encoding, ...answers } = request.answers ?? {};
  const earlier = new Map(memory.answers).get(signature ?? '');
  const ids = new Map((await context.call('materials.list')).map(({ id, name }) => [name, id]));
  const corrected = new Set(request.materials?.map(({ key }) => key));
  await remember(context, memory, {
    answers: signature && Object.keys(answers).length > 0 ? [[signature, { ...earlier, ...answers }]] : [],
    materials: groups
      .filter(({ key, name }) => corrected.has(key) && ids.has(name))
      .map(({ key, name }) => [key, ids.get(name)!]),
  });
}

async function commit(
  context: Context,
  request: ImportRequest,
): Promise<{ operation: number; rows: number; orders: number[] }> {
  const prepared = await prepare(context, request);
  const { reading, rows, fingerprint } = prepared;
  if (reading.questions.length > 0) throw new InputError(reading.questions[0].cause);
  if (rows.length === 0) throw new InputError(phrase('No row can be imported.'));
  const batch = {
    fileName: request.name.slice(0, SHOP_LIMITS.nameLength),
    fingerprint,
    language: request.language,
    ...contentOf(prepared, request),
  };
  const { operation, orders } = await context.call('imports.apply', batch);
  await rememberCorrections(context, prepared, request);
  return { operation, orders, rows: rows.length };
}

export const importHandlers = {
  'import.preview': handler(importRequest, preview),
  'import.commit': handler(importRequest, commit),
};
