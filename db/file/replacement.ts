// Notices that a sync client or a person has put another file in the place of an open shop. SQLite would go on
// reading the old file, or mix the pages that it has cached with those of the new one.
import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { recall } from '../settings.ts';
import type { Store } from '../store.ts';

const HEADER = { bytes: 100, changeCounterAt: 24, userVersionAt: 60 };

interface FileState {
  /** SQLite raises it with every commit. */
  changes: number;
  version: number;
  modifiedAt: number;
}

export class ReplacementWatch {
  readonly #store: Store;
  /** Stays open as long as the store: closing any descriptor of a file drops the process's locks on it. */
  readonly #descriptor: number;
  readonly #shopId: unknown;
  #last: FileState;

  constructor(store: Store) {
    this.#store = store;
    this.#shopId = recall(store, 'shop id');
    this.#descriptor = openSync(store.file, 'r');
    this.#last = this.#read();
  }

  /** `moved`: the path leads elsewhere, and the store still has the old file. `overwritten`: the old file is lost. */
  check(): 'moved' | 'overwritten' | undefined {
    const { file, database } = this.#store;
    const atPath = statSync(file, { bigint: true, throwIfNoEntry: false });
    // Windows does not let an open file be moved, and some of its drives have no stable file numbers.
    if (process.platform !== 'win32' && atPath?.ino !== fstatSync(this.#descriptor, { bigint: true }).ino)
      return 'moved';
    const [last, now] = [this.#last, this.#read()];
    if (now.changes < last.changes || now.version !== last.version) return 'overwritten';
    // SQLite trusts its cache while the counter is the same, but a copy may have the same counter by chance.
    if (now.changes === last.changes && now.modifiedAt !== last.modifiedAt) database.pragma('shrink_memory');
    const isTouched = now.changes !== last.changes || now.modifiedAt !== last.modifiedAt;
    if (isTouched && recall(this.#store, 'shop id') !== this.#shopId) return 'overwritten';
    // While there is a journal, another process's commit may still be rolled back.
    if (!existsSync(`${file}-journal`)) this.#last = now;
    return undefined;
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #read(): FileState {
    const header = Buffer.alloc(HEADER.bytes);
    readSync(this.#descriptor, header, 0, HEADER.bytes, 0);
    return {
      changes: header.readUInt32BE(HEADER.changeCounterAt),
      version: header.readUInt32BE(HEADER.userVersionAt),
      modifiedAt: fstatSync(this.#descriptor).mtimeMs,
    };
  }
}
