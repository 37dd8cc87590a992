import type { Backup } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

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
    await startAfresh(app, phrase('Opened {file}', { file }));
  });

export async function restore(app: App, { name, at }: Backup): Promise<void> {
  await app.call('backups.restore', { name });
  await startAfresh(app, phrase('Restored the backup of {when}', { when: app.format.dateTime(at) }));
}

export const backUp = (app: App): Promise<void> =>
  app.attempt(async () => {
    await app.call('backups.create');
    app.toast(phrase('The shop has been backed up'));
    await app.refresh();
  });
