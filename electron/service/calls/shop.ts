import type { Backup, Day, Settings } from '../../../db/types/catalogue.ts';
import type { Language, Phrase } from '../../../solver/model/phrase.ts';

export interface ShopStatus {
  file: string;
  logFile: string;
  /** Why the file is not open. Until it is, only `shop.status`, `shop.open`, `backups.list`, `backups.restore`
   * and `log.error` answer. */
  problem?: { kind: 'damaged' | 'foreign' | 'newer' | 'unreadable'; phrase: Phrase };
  readOnly: boolean;
  /** It has no materials and no orders: offer the example shop. */
  empty: boolean;
  today: Day;
}

export interface ShopCalls {
  'shop.status'(): ShopStatus;
  /** Changes to another shop file. One that cannot be used is refused, and the present one stays open. */
  'shop.open'(input: { file: string; create?: boolean }): ShopStatus;
  /** Fills an empty shop with bars, panels, coils and orders for them. */
  'shop.loadExample'(input: { language: Language }): { orders: number[] };
  /** Newest first. */
  'backups.list'(): Backup[];
  'backups.create'(): Backup;
  /** What it replaces is kept beside the backups. */
  'backups.restore'(input: { name: string }): ShopStatus;
  'log.error'(input: { message: string }): void;

  'settings.get'(): Settings;
  'settings.update'(input: Partial<Settings>): Settings;
  /** Any JSON that a screen wants again later: print settings, column choices. Null if there is none. */
  'memory.get'(input: { key: string }): unknown;
  'memory.set'(input: { key: string; value: unknown }): void;
}
