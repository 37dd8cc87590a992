import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { dayOf } from '../../db/calendar.ts';
import { shopIsEmpty } from '../../db/example/example-shop.ts';
import { backedUpToday, backUp, copyBackups, pruneBackups } from '../../db/file/backups.ts';
import { failsFullCheck, showsDamage } from '../../db/file/damage.ts';
import { SHOP_DAMAGED, ShopFileError } from '../../db/file/faults.ts';
import { openStore } from '../../db/file/open.ts';
import { ReplacementWatch } from '../../db/file/replacement.ts';
import { restoreInstead, restoreOver } from '../../db/file/restore.ts';
import { isWritable } from '../../db/file/writable.ts';
import { refuse } from '../../db/refusal.ts';
import { getSettings, recall, remember } from '../../db/settings.ts';
import type { Store } from '../../db/store.ts';
import type { Backup } from '../../db/types/catalogue.ts';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { fileFault } from '../system/file-fault.ts';
import type { ShopNotice, ShopStatus } from './calls/shop.ts';
import { failureOf } from './failure.ts';
import { isDismissed, noticesAtOpening } from './shop-notices.ts';

interface ShopSetup {
  clock: () => Date;
  logFile: string;
  log(place: string, error: unknown): void;
  /** The file has been found damaged or replaced. */
  onTrouble(): void;
}

interface OpenFile {
  store: Store;
  watch: ReplacementWatch;
  notices: ShopNotice[];
  secondFolder?: string;
  /** Why the backups could not be copied to the second folder. */
  copyFault?: Phrase;
  /** A damaged file stays open, since most of it may still be readable. */
  isDamaged?: boolean;
  checkedAt: number;
}

const SECOND_FOLDER = 'second backup folder';
const FULL_CHECK_EVERY_MS = 60_000;

/** The shop file that the service has open, or the reason why it would not open. */
export class Shop {
  readonly #setup: ShopSetup;
  #file: string;
  #opened: OpenFile | ShopFileError;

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
    return this.#current.store;
  }

  get #current(): OpenFile {
    if (this.#opened instanceof ShopFileError) throw this.#opened;
    return this.#opened;
  }

  status(): ShopStatus {
    const [file, opened, { logFile, clock }] = [this.#file, this.#opened, this.#setup];
    const status = {
      version: manifest.version,
      file,
      logFile,
      today: dayOf(clock()),
      empty: false,
      notices: [],
    };
    if (opened instanceof ShopFileError)
      return { ...status, problem: { kind: opened.problem, phrase: opened.phrase }, readOnly: true };
    const { store, notices, secondFolder, copyFault } = opened;
    const readOnly = store.database.memory || !isWritable(file);
    const known = { ...status, readOnly, ...(secondFolder && { secondBackupFolder: secondFolder }) };
    try {
      if (!opened.isDamaged) {
        const shown = notices.filter((notice) => !isDismissed(store, notice));
        if (copyFault) shown.push({ kind: 'secondFolder', phrase: copyFault });
        const hasOrders = store.number('SELECT EXISTS (SELECT 1 FROM orders WHERE NOT deleted)') > 0;
        return { ...known, empty: shopIsEmpty(store), hasOrders, notices: shown };
      }
    } catch (error) {
      if (!this.isDamageBehind(error)) throw error;
    }
    return { ...known, notices: [{ kind: 'damaged', phrase: SHOP_DAMAGED }] };
  }

  /** Whether damage to the file explains an error. An unexpected one leads to a check of the whole file. */
  isDamageBehind(error: unknown): boolean {
    const opened = this.#opened;
    const isUnexpected = failureOf(error).kind === 'internal';
    if (opened instanceof ShopFileError || !(isUnexpected || showsDamage(error))) return false;
    if (opened.isDamaged) return true;
    if (!showsDamage(error)) {
      if (performance.now() - opened.checkedAt < FULL_CHECK_EVERY_MS) return false;
      opened.checkedAt = performance.now();
      if (!failsFullCheck(opened.store)) return false;
    }
    opened.isDamaged = true;
    this.#setup.onTrouble();
    return true;
  }

  /** Closes the shop if another file has replaced it. The old file's content is backed up if possible. */
  closeIfReplaced(): void {
    const opened = this.#opened;
    if (opened instanceof ShopFileError || !opened.store.database.open || opened.store.database.inTransaction)
      return;
    let change: ReturnType<ReplacementWatch['check']>;
    let outcome = phrase('Your latest changes may be missing from it.');
    try {
      change = opened.watch.check();
      if (change === 'moved' && existsSync(dirname(this.#file))) {
        backUp(opened.store, 'replaced');
        outcome = phrase('The shop as you last saw it is now the newest backup.');
      }
    } catch (error) {
      if (change) this.#setup.log('backup of a replaced file', error);
    }
    if (!change) return;
    this.close();
    this.#opened = new ShopFileError(this.#file, 'replaced', outcome);
    this.#setup.onTrouble();
  }

  /** `leave` runs after the new file has opened and before the current one closes. */
  async changeTo(file: string, create: boolean, leave: () => Promise<void>): Promise<void> {
    const opened = this.#open(file, create);
    await leave();
    this.close();
    this.#file = resolve(file);
    this.#opened = opened;
    this.backUpIfDue();
  }

  backUp(reason: Backup['reason']): Backup {
    const backup = backUp(this.store, reason);
    // Backups of a damaged file must not replace good backups.
    if (this.#current.isDamaged) return backup;
    pruneBackups(this.#file, getSettings(this.store).backupsKept);
    this.#copyBackups();
    return backup;
  }

  /** A backup that fails must not keep the planner from working. */
  backUpIfDue(): void {
    try {
      if (!this.isOpen) return;
      if (shopIsEmpty(this.store) || backedUpToday(this.store)) this.#copyBackups();
      else this.backUp('daily');
    } catch (error) {
      this.#setup.log('daily backup', error);
      this.isDamageBehind(error);
    }
  }

  setSecondBackupFolder(folder: string | null): void {
    const opened = this.#current;
    if (folder !== null && !isAbsolute(folder))
      refuse('Give the full path of the folder, not {folder}.', { folder });
    const fault = folder === null ? undefined : this.#copyBackupsTo(folder);
    if (fault) throw new InputError(fault);
    remember(opened.store, SECOND_FOLDER, folder);
    opened.secondFolder = folder ?? undefined;
    opened.copyFault = undefined;
  }

  async restore(name: string): Promise<void> {
    const secondFolder = this.isOpen ? this.#current.secondFolder : undefined;
    let isRestored = false;
    try {
      if (this.isOpen) await restoreOver(this.store, name);
      isRestored = this.isOpen;
    } catch (error) {
      // Damage may show only while the file is in use.
      if (!this.isDamageBehind(error)) throw error;
    }
    this.close();
    try {
      if (!isRestored) restoreInstead(this.#file, name, this.#setup.clock());
    } finally {
      this.#opened = this.#tryOpen(false);
    }
    // The backup may be older than the choice of the folder.
    if (secondFolder && this.isOpen) {
      remember(this.store, SECOND_FOLDER, secondFolder);
      this.#current.secondFolder = secondFolder;
    }
  }

  close(): void {
    const opened = this.#opened;
    if (opened instanceof ShopFileError || !opened.store.database.open) return;
    opened.store.close();
    opened.watch.close();
  }

  #copyBackups(): void {
    const opened = this.#current;
    if (opened.secondFolder) opened.copyFault = this.#copyBackupsTo(opened.secondFolder);
  }

  /** Returns what went wrong, if anything. */
  #copyBackupsTo(folder: string): Phrase | undefined {
    const { backupsKept } = getSettings(this.store);
    try {
      copyBackups(this.#file, folder, backupsKept);
      return undefined;
    } catch (error) {
      return phrase('The backups could not be copied to {folder}: {cause}', {
        folder,
        cause: fileFault(error),
      });
    }
  }

  #open(file: string, create: boolean): OpenFile {
    const store = openStore(file, { create, clock: this.#setup.clock });
    const opened: OpenFile = { store, watch: new ReplacementWatch(store), notices: [], checkedAt: -Infinity };
    try {
      opened.notices = noticesAtOpening(store);
      const folder = recall(store, SECOND_FOLDER);
      if (typeof folder === 'string') opened.secondFolder = folder;
    } catch (error) {
      this.#setup.log('open', error);
      opened.isDamaged = showsDamage(error);
    }
    return opened;
  }

  #tryOpen(create: boolean): OpenFile | ShopFileError {
    try {
      return this.#open(this.#file, create);
    } catch (error) {
      this.#setup.log('open', error);
      return error instanceof ShopFileError ? error : new ShopFileError(this.#file, 'unreadable');
    }
  }
}
