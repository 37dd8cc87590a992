// The work on files that may take long. Each task takes and gives plain data, with its long lists in slices.
import type { Language } from '../../solver/model/phrase.ts';
import { read } from '../../solver/parse/faults.ts';
import { batchSchema, sliceBatch, type SlicedBatch } from './import/batch-schema.ts';
import { prepareImport, type Prepared, type ShopFacts } from './import/prepare.ts';
import type { ImportRequest } from './import/request.ts';
import { fromSlices, type Sliced } from './slices.ts';
import { toCsv, toXlsx, type Spreadsheet, type Value } from './write/spreadsheet.ts';

interface PrepareTask {
  bytes: Uint8Array;
  request: Omit<ImportRequest, 'data'>;
  shop: ShopFacts;
}

interface WriteTask {
  tables: (Omit<Spreadsheet, 'rows'> & { rows: Sliced<Value[]> })[];
  format: 'xlsx' | 'csv';
  language: Language;
}

export const TASKS = {
  async prepare({
    bytes,
    request,
    shop,
  }: PrepareTask): Promise<Omit<Prepared, 'batch'> & { batch: SlicedBatch }> {
    const { batch, ...rest } = await prepareImport(bytes, request, shop);
    read(batchSchema, batch);
    return { ...rest, batch: await sliceBatch(batch) };
  },

  /** CSV holds the first table only. */
  async write({ tables, format, language }: WriteTask): Promise<Uint8Array> {
    const whole = await Promise.all(
      tables.map(async (table) => ({ ...table, rows: await fromSlices(table.rows) })),
    );
    return format === 'csv' ? toCsv(whole[0], language) : toXlsx(whole);
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export const runTask = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> => TASKS[name](input as never) as Promise<TaskOutput<Name>>;
