// Runs the service in a worker thread, so that a lock wait, a backup or a long import never blocks the window.
import { Worker } from 'node:worker_threads';
import { phrase } from '../../../solver/model/phrase.ts';
import type { ShopStatus } from '../../service/api.ts';
import type { ServiceOptions } from '../../service/index.ts';
import { logError } from '../../service/log.ts';
import type { Reply, Unsubscribe } from '../bridge.ts';
import { MALFORMED, type Backend } from '../transport.ts';
import type { FromService, ToService } from './messages.ts';

type ThreadOptions = Omit<ServiceOptions, 'clock'> & { logFile: string };

const INTERRUPTED: Reply = {
  ok: false,
  error: phrase('Offcut was interrupted before it could answer. Check whether your last change was saved.'),
};

/** If the thread dies, listeners get a `changed` event by `restart`, and the next call starts a new thread. */
export class ServiceThread implements Backend {
  readonly logFile: string;
  readonly #entry: string | URL;
  readonly #listeners = new Set<(event: unknown) => void>();
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #options: ThreadOptions;
  #worker: Worker | undefined;
  #lastId = 0;
  #closed: Promise<void> | undefined;

  /** `bundle` is the built worker.ts. Without it, the source file is run. */
  constructor(options: ThreadOptions, bundle?: string) {
    this.logFile = options.logFile;
    this.#options = options;
    this.#entry = bundle ?? new URL('./worker.ts', import.meta.url);
    this.#worker = this.#start();
  }

  async call(name: string, input: unknown): Promise<Reply> {
    if (this.#closed) return INTERRUPTED;
    const id = ++this.#lastId;
    this.#worker ??= this.#start();
    try {
      this.#send({ type: 'call', id, name, input });
    } catch {
      // JSON can be nested more deeply than a message between threads.
      return MALFORMED;
    }
    const reply = await new Promise<Reply>((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    if (reply.ok && name === 'shop.open')
      this.#options = { ...this.#options, file: (reply.value as ShopStatus).file };
    return reply;
  }

  subscribe(listener: (event: unknown) => void): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  logError(error: unknown): void {
    logError(this.logFile, 'reported', error);
  }

  close(): Promise<void> {
    return (this.#closed ??= new Promise((resolve) => {
      if (!this.#worker) return resolve();
      this.#worker.once('exit', () => resolve());
      this.#send({ type: 'close' });
    }));
  }

  #send(message: ToService): void {
    this.#worker?.postMessage(message);
  }

  #emit(event: unknown): void {
    for (const listener of this.#listeners) listener(event);
  }

  #start(): Worker {
    const worker = new Worker(this.#entry, { workerData: this.#options });
    let hasStarted = false;
    worker.on('message', (message: FromService) => {
      if (message.type === 'reply') this.#waiting.get(message.id)?.(JSON.parse(message.json));
      else if (message.type === 'event') this.#emit(JSON.parse(message.json));
      else {
        hasStarted = true;
        // After a restart, an empty shop must not take the place of a file that has gone missing.
        this.#options = { ...this.#options, create: false };
      }
    });
    worker.on('error', (error) => logError(this.logFile, 'service thread', error));
    worker.on('exit', (status) => {
      this.#worker = undefined;
      for (const answer of this.#waiting.values()) answer(INTERRUPTED);
      if (this.#closed) return;
      logError(this.logFile, 'service thread', `ended with status ${status}`);
      // Pages answer this event with calls, so a thread that cannot start would be restarted endlessly.
      if (hasStarted) this.#emit({ type: 'changed', by: 'restart' });
    });
    return worker;
  }
}
