// Reads in a thread of its own, so that a large file holds up neither the window nor the service.
import { Worker } from 'node:worker_threads';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { readList } from './read/read-list.ts';
import { isZip } from './read/workbook.ts';
import type { Reading, ReadOptions } from './reading.ts';

export interface ReadRequest {
  bytes: Uint8Array;
  options: ReadOptions;
}
export type ReadReply = { json: string } | { refusal: Phrase };

const SHORT_TEXT_BYTES = 50_000;
const MOST_SECONDS = 60;
const MOST_MEGABYTES = 2048;
const TOO_HEAVY = phrase('The file takes too much time or memory to read. Split it into smaller files.');

/** `readerFile` is the bundle of read-worker.ts; without it the source is run. */
export function readInThread(request: ReadRequest, readerFile?: string): Promise<Reading> {
  // A short text is read sooner than a thread starts. A small workbook may still unpack to a large one.
  if (request.bytes.length < SHORT_TEXT_BYTES && !isZip(request.bytes))
    return readList(request.bytes, request.options);
  const worker = new Worker(readerFile ?? new URL('./read-worker.ts', import.meta.url), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
  });
  const { promise, resolve, reject } = Promise.withResolvers<Reading>();
  const timer = setTimeout(() => reject(new InputError(TOO_HEAVY)), MOST_SECONDS * 1000);
  worker.once('message', (reply: ReadReply) => {
    if ('json' in reply) resolve(JSON.parse(reply.json) as Reading);
    else reject(new InputError(reply.refusal));
  });
  worker.once('error', (error: NodeJS.ErrnoException) =>
    reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(TOO_HEAVY) : error),
  );
  return promise.finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}
