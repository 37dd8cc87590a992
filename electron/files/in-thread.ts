// Reads and writes files in a separate thread, so that a large file blocks neither the window nor the service.
import { Worker } from 'node:worker_threads';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Language, type Phrase } from '../../solver/model/phrase.ts';
import type { Prepared } from './import/prepare.ts';
import { isCompoundFile, isZip } from './read/archive.ts';
import { runTask, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';
import type { Spreadsheet } from './write/spreadsheet.ts';

export type TaskReply = { output: unknown } | { refusal: Phrase };

/** Below these limits, the work takes less time than starting a thread. */
const [SHORT_TEXT_BYTES, FEW_CELLS] = [20_000, 3000];
const MOST_SECONDS = 60;
const MOST_MEGABYTES = 2048;
const TOO_HEAVY: Record<TaskName, Phrase> = {
  prepare: phrase('The file takes too much time or memory to read. Split it into smaller files.'),
  write: phrase('The file takes too much time or memory to write.'),
};

/** `bundle` is the built read-worker.ts. Without it, the source file is run. */
function inThread<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  bundle?: string,
): Promise<TaskOutput<Name>> {
  const worker = new Worker(bundle ?? new URL('./read-worker.ts', import.meta.url), {
    workerData: { name, input },
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  const { promise, resolve, reject } = Promise.withResolvers<TaskOutput<Name>>();
  const timer = setTimeout(() => reject(new InputError(TOO_HEAVY[name])), MOST_SECONDS * 1000);
  worker.once('message', (reply: TaskReply) => {
    if ('output' in reply) resolve(reply.output as TaskOutput<Name>);
    else reject(new InputError(reply.refusal));
  });
  worker.once('error', (error: NodeJS.ErrnoException) =>
    reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(TOO_HEAVY[name]) : error),
  );
  return promise.finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}

export function prepareInThread(input: TaskInput<'prepare'>, bundle?: string): Promise<Prepared> {
  // A small zip or workbook may still unpack to a large one.
  const isShort =
    input.bytes.length < SHORT_TEXT_BYTES && !isZip(input.bytes) && !isCompoundFile(input.bytes);
  return isShort ? runTask('prepare', input) : inThread('prepare', input, bundle);
}

export async function writeInThread(
  whole: readonly Spreadsheet[],
  format: 'xlsx' | 'csv',
  language: Language,
  bundle?: string,
): Promise<Uint8Array> {
  const tables = format === 'csv' ? whole.slice(0, 1) : whole;
  const cells = whole.reduce((total, { headers, rows }) => total + headers.length * rows.length, 0);
  const input = { tables, format, language };
  return cells < FEW_CELLS ? runTask('write', input) : inThread('write', input, bundle);
}
