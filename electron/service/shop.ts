import { resolve } from 'node:path';
import { dayOf } from '../../db/calendar.ts';
import { shopIsEmpty } from '../../db/example-shop.ts';
import { backedUpToday, backUp, pruneBackups } from '../../db/file/backups.ts';
import { isDamage, ShopFileError } from '../../db/file/faults.ts';
import { openStore } from '../../db/file/open.ts';
import { restoreInstead, restoreOver } from '../../db/file/restore.ts';
import { isWritable } from '../../db/file/writable.ts';
import { getSettings } from '../../db/settings.ts';
import type { Store } from '../../db/store.ts';
import type { Backup } from '../../db/types/catalogue.ts';
import type { ShopStatus } from './calls/shop.ts';

interface ShopSetup {
  clock: () => Date;
  logFile: string;
  log(place: string, error: unknown): void;
}

/** The shop file that the service has open, or the reason why it would not open. */
export class Shop {
  readonly #setup: ShopSetup;
  #file: string;
  #opened: Store | ShopFileError;

  constructor(file: string, create: boolean, setup: ShopSetup) {
    this.#setup = setup;
    this.#file = resolve(file);
    this.#opened = this.#tryOpen(create);
    this.backUpIfDue();
  }

  get file(): string {
    return this.#file;
  }

  get isOpen(): boolean {
    return !(this.#opened instanceof ShopFileError);
  }

  get store(): Store {
    if (this.#opened instanceof ShopFileError) throw this.#opened;
    return this.#opened;
  }

  status(): ShopStatus {
    const [file, opened] = [this.#file, this.#opened];
    const status = { file, logFile: this.#setup.logFile, today: dayOf(this.#setup.clock()) };
    if (opened instanceof ShopFileError)
      return {
        ...status,
        problem: { kind: opened.problem, phrase: opened.phrase },
        readOnly: true,
        empty: false,
      };
    return {
      ...status,
      readOnly: !isWritable(file),
      empty: shopIsEmpty(opened),
    };
  }

  /** `leave` runs once it is certain that the present shop is given up. */
  async changeTo(file: string, create: boolean, leave: () => Promise<void>): Promise<void> {
    const store = openStore(file, { create, clock: this.#setup.clock });
    await leave();
    this.close();
    this.#file = resolve(file);
    this.#opened = store;
    this.backUpIfDue();
  }

  backUp(reason: Backup['reason']): Backup {
    const backup = backUp(this.store, reason);
    pruneBackups(this.#file, getSettings(this.store).backupsKept);
    return backup;
  }

  /** A backup that fails must not keep the planner from working. */
  backUpIfDue(): void {
    try {
      if (this.isOpen && !shopIsEmpty(this.store) && !backedUpToday(this.store)) this.backUp('daily');
    } catch (error) {
      this.#setup.log('daily backup', error);
    }
  }

  async restore(name: string): Promise<void> {
    let isRestored = false;
    try {
      if (this.isOpen) await restoreOver(this.store, name);
      isRestored = this.isOpen;
    } catch (error) {
      // Damage may show only while the file is in use.
      if (!isDamage(error)) throw error;
    }
    this.close();
    try {
      if (!isRestored) restoreInstead(this.#file, name, this.#setup.clock());
    } finally {
      this.#opened = this.#tryOpen(false);
    }
  }

  close(): void {
    if (this.isOpen) this.store.close();
  }

  #tryOpen(create: boolean): Store | ShopFileError {
    try {
      return openStore(this.#file, { create, clock: this.#setup.clock });
    } catch (error) {
      this.#setup.log('open', error);
      return error instanceof ShopFileError ? error : new ShopFileError(this.#file, 'unreadable');
    }
  }
}
