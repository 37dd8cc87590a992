import type { Backup } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

/** This window has asked for another shop or a restore, and is waiting for it. */
let isChangingShop = false;

async function startAfresh(app: App, place: string): Promise<void> {
  app.toasts.clear();
  app.go(place);
  await app.refresh(true);
  if (app.status.empty) app.go('orders');
}

async function changeShop(app: App, change: () => Promise<unknown>, report: Phrase): Promise<void> {
  isChangingShop = true;
  try {
    await change();
    await startAfresh(app, 'settings/data');
    app.toast(report);
  } finally {
    isChangingShop = false;
  }
}

/** After another window, or "Open with", has changed the shop. Open forms belong to the old one and must close. */
export const followShop = (app: App): Promise<void> =>
  app.attempt(async () => {
    if (isChangingShop) return;
    await startAfresh(app, '');
    app.toast(phrase('Opened {file}', { file: app.status.file }));
  });

const open = (app: App, file: string, create: boolean): Promise<void> =>
  changeShop(app, () => app.call('shop.open', { file, create }), phrase('Opened {file}', { file }));

export const openShop = (app: App, purpose: 'open' | 'new' = 'open'): Promise<void> =>
  app.attempt(async () => {
    const file = await window.offcut.pickShopFile(purpose);
    if (file) await open(app, file, purpose === 'new');
  });

export const reopenShop = (app: App): Promise<void> => app.attempt(() => open(app, app.status.file, false));

export const restore = (app: App, { name, at }: Backup): Promise<void> =>
  changeShop(
    app,
    () => app.call('backups.restore', { name }),
    phrase('Restored the backup of {when}', { when: app.format.dateTime(at) }),
  );

export const chooseSecondFolder = (app: App): Promise<void> =>
  app.attempt(async () => {
    const folder = await window.offcut.pickFolder();
    if (folder) await app.call('backups.setSecondFolder', { folder });
  });

export const backUp = (app: App): Promise<void> =>
  app.attempt(async () => {
    await app.call('backups.create');
    app.toast(phrase('The shop has been backed up'));
    await app.refresh();
  });
