// The entry of the thread that reads one file and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../solver/model/input-error.ts';
import type { ReadReply, ReadRequest } from './read-in-thread.ts';
import { readList } from './read/read-list.ts';

const { bytes, options } = workerData as ReadRequest;
const reply = (message: ReadReply): void => parentPort!.postMessage(message);

// As JSON, which the main thread takes in faster than it would clone as many objects.
readList(bytes, options).then(
  (reading) => reply({ json: JSON.stringify(reading) }),
  (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    reply({ refusal: error.phrase });
  },
);
