// The entry point of the thread that reads or writes one file and then ends.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../solver/model/input-error.ts';
import type { TaskReply } from './in-thread.ts';
import { runTask } from './tasks.ts';

const reply = (message: TaskReply): void => parentPort!.postMessage(message);

runTask(workerData.name, workerData.input).then(
  (output) => reply({ output }),
  (error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    reply({ refusal: error.phrase });
  },
);
