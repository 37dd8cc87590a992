// File tasks that may take a long time. Each takes and returns plain data.
import type { Language } from '../../solver/model/phrase.ts';
import { read } from '../../solver/parse/faults.ts';
import { batchSchema } from './import/batch-schema.ts';
import { prepareImport, type Prepared, type ShopFacts } from './import/prepare.ts';
import type { ImportRequest } from './import/request.ts';
import { toCsv, toXlsx, type Spreadsheet } from './write/spreadsheet.ts';

interface PrepareTask {
  bytes: Uint8Array;
  request: Omit<ImportRequest, 'data'>;
  shop: ShopFacts;
}

interface WriteTask {
  tables: readonly Spreadsheet[];
  format: 'xlsx' | 'csv';
  language: Language;
}

export const TASKS = {
  async prepare({ bytes, request, shop }: PrepareTask): Promise<Prepared> {
    const prepared = await prepareImport(bytes, request, shop);
    read(batchSchema, prepared.batch);
    return prepared;
  },

  /** CSV holds the first table only. */
  write: async ({ tables, format, language }: WriteTask): Promise<Uint8Array> =>
    format === 'csv' ? toCsv(tables[0], language) : toXlsx(tables),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export const runTask = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> => TASKS[name](input as never) as Promise<TaskOutput<Name>>;
