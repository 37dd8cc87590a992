import type { Backup } from '../../electron/service/api.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';
import { dataMessages as messages } from './data-messages.ts';

async function startAfresh(app: App, report: Phrase): Promise<void> {
  app.toasts.clear();
  app.go('settings/data');
  await app.refresh(true);
  if (app.status.empty) app.go('orders');
  app.toast(report);
}

export const openShop = (app: App, purpose: 'open' | 'new' = 'open'): Promise<void> =>
  app.attempt(async () => {
    const file = await window.offcut.pickShopFile(purpose);
    if (!file) return;
    await app.call('shop.open', { file, create: purpose === 'new' });
    await startAfresh(app, messages.opened(file));
  });

export async function restore(app: App, { name, at }: Backup): Promise<void> {
  await app.call('backups.restore', { name });
  await startAfresh(app, messages.restored(app.format.dateTime(at)));
}

export const backUp = (app: App): Promise<void> =>
  app.attempt(async () => {
    await app.call('backups.create');
    app.toast(messages.backedUp);
    await app.refresh();
  });
