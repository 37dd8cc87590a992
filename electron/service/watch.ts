import type { Store } from '../../db/store.ts';
import type { ServiceEvent } from './core-api.ts';
import type { Shop } from './shop.ts';

const LOOK_EVERY_MS = 1000;

/**
 * Detects changes that happen without a call: another process writes or replaces the file, or a new day needs its
 * backup. Returns a function that stops the watch.
 */
export function watchShop(
  shop: Shop,
  mayLook: () => boolean,
  emit: (event: ServiceEvent) => void,
): () => void {
  let last: { store: Store; version: unknown; day: string } | undefined;

  function look(): void {
    const [before, { store }] = [last, shop];
    last = { store, version: store.database.pragma('data_version', { simple: true }), day: store.today() };
    if (before?.store !== store) return;
    if (before.day !== last.day) shop.backUpIfDue();
    if (before.day !== last.day || before.version !== last.version) emit({ type: 'changed', by: 'outside' });
  }

  function tryLook(): void {
    try {
      if (!mayLook()) return;
      shop.closeIfReplaced();
      if (shop.isOpen) look();
    } catch {
      // The next call meets the same fault, and reports it.
    }
  }

  tryLook();
  const timer = setInterval(tryLook, LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
