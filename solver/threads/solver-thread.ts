import { Worker } from 'node:worker_threads';
import { InputError } from '../model/input-error.ts';
import type { CuttingOrder, Plan } from '../model/plan.ts';
import type { Reply, Request } from './protocol.ts';

/** By default, V8 lets each thread's young generation grow to some 200 MB, which makes no search faster. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** One worker thread, started when first needed and again after it has died. It does one request at a time. */
export class SolverThread {
  readonly #file: string | URL;
  #worker: Worker | undefined;
  #current: { receive(reply: Reply): void; fail(error: unknown): void } | undefined;

  constructor(file: string | URL) {
    this.#file = file;
  }

  get isBusy(): boolean {
    return this.#current !== undefined;
  }

  start(): Worker {
    if (this.#worker) return this.#worker;
    const worker = (this.#worker = new Worker(this.#file, { resourceLimits }));
    const died = (error: unknown): void => {
      if (this.#worker !== worker) return;
      this.#worker = undefined;
      this.#current?.fail(error);
    };
    worker.on('message', (reply: Reply) => this.#worker === worker && this.#current?.receive(reply));
    worker.on('error', died);
    worker.on('exit', (code) => died(new Error(`the thread ended with code ${code}`)));
    worker.unref();
    return worker;
  }

  run(request: Request, onProgress?: (plan: Plan) => void): Promise<Plan | CuttingOrder> {
    const worker = this.start();
    return new Promise((resolve, reject) => {
      const end = <Value>(deliver: (value: Value) => void, value: Value): void => {
        this.#current = undefined;
        // An idle thread must not keep the process alive.
        worker.unref();
        deliver(value);
      };
      this.#current = {
        fail: (error) => end(reject, error),
        receive: (reply) => {
          if (reply.type === 'progress') onProgress?.(reply.plan);
          else if (reply.type === 'done') end(resolve, reply.result);
          else end(reject, new InputError(reply.phrase));
        },
      };
      worker.ref();
      worker.postMessage(request, request.findings ? [request.findings] : []);
    });
  }

  /** Ends the thread at once; a request in progress fails. */
  async kill(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    this.#current?.fail(new Error('the thread was ended'));
    await worker?.terminate();
  }
}
