import type { Backup, Day, Settings } from '../../../db/types/catalogue.ts';
import type { Language, Phrase } from '../../../solver/model/phrase.ts';

/** A warning about a shop file that is open. */
export interface ShopNotice {
  kind: 'damaged' | 'upgrade' | 'import' | 'cloud' | 'secondFolder';
  phrase: Phrase;
  /** Only on a notice that can be dismissed. */
  id?: string;
}

export interface ShopStatus {
  /** The version of Offcut. */
  version: string;
  file: string;
  logFile: string;
  /**
   * The reason why the file is not open. Until it is, only `shop.status`, `shop.open`, `backups.list`,
   * `backups.restore` and `log.error` work.
   */
  problem?: { kind: 'damaged' | 'foreign' | 'newer' | 'replaced' | 'unreadable'; phrase: Phrase };
  notices: ShopNotice[];
  /** The folder that gets a copy of every backup. */
  secondBackupFolder?: string;
  readOnly: boolean;
  /** It has no materials and no orders: offer the example shop. */
  empty: boolean;
  /** The window then opens on Today. */
  hasOrders?: boolean;
  today: Day;
}

export interface ShopCalls {
  'shop.status'(): ShopStatus;
  /** Switches to another shop file. If that file cannot be used, the call is refused and the current file stays open. */
  'shop.open'(input: { file: string; create?: boolean }): ShopStatus;
  'shop.dismissNotice'(input: { id: string }): void;
  /** Fills an empty shop with bars, panels, coils and orders for them. `withWork` adds two released orders. */
  'shop.loadExample'(input: { language: Language; withWork?: boolean }): { orders: number[] };
  /** Newest first. */
  'backups.list'(): Backup[];
  'backups.create'(): Backup;
  /** Copies the backups there, now and whenever one is made. Null stops that, and leaves the copies. */
  'backups.setSecondFolder'(input: { folder: string | null }): ShopStatus;
  /** The replaced file is kept beside the backups. */
  'backups.restore'(input: { name: string }): ShopStatus;
  'log.error'(input: { message: string }): void;

  'settings.get'(): Settings;
  'settings.update'(input: Partial<Settings>): Settings;
  /** Reads JSON that a screen stored for later, such as print settings or column choices. Null if there is none. */
  'memory.get'(input: { key: string }): unknown;
  'memory.set'(input: { key: string; value: unknown }): void;
}
