import { app, type BrowserWindow, dialog, Menu } from 'electron';
import { languageOfLocale, say, translate, type Language } from '../../solver/model/phrase.ts';
import type { ShopStatus } from '../service/api.ts';
import type { Bundles } from '../system/bundles.ts';
import { openBackend } from '../window/open-backend.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import type { Announcement } from './channels.ts';
import { openLog } from './dialogs.ts';
import type { ShopRequest } from './launch.ts';
import { menuTemplate, textMenuTemplate } from './menu.ts';
import { servePage } from './page-scheme.ts';
import { answerRequests } from './requests.ts';
import { confinePages, createWindow, loadPage } from './window.ts';

const systemLanguage = (): Language => languageOfLocale(app.getPreferredSystemLanguages()[0] ?? 'en');

const showError = (error: unknown, language: Language): void =>
  dialog.showErrorBox('Offcut', say(phraseOf(error), language));

export function failToStart(error: unknown): void {
  showError(error, systemLanguage());
  app.exit(1);
}

async function offerReload(window: BrowserWindow, language: Language): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: translate(
      language,
      'The window stopped unexpectedly. What you had entered is in the shop file.',
    ),
    buttons: [translate(language, 'Reopen'), translate(language, 'Quit')],
    cancelId: 1,
  });
  if (response === 0) window.reload();
  else app.quit();
}

/** Opens the one window. The application ends with it, on macOS too. */
export async function startDesktop(bundles: Bundles, shop?: ShopRequest): Promise<void> {
  confinePages();
  servePage(bundles);
  // The window's process starts while the shop file opens.
  const window = createWindow(bundles);
  const backend = openBackend(bundles, shop?.file, shop?.create);
  let language = systemLanguage();

  function announce(announcement: Announcement, message: string): void {
    if (!window.isDestroyed()) window.webContents.send(announcement, message);
  }

  function setLanguage(chosen: Language): void {
    language = chosen;
    const template = menuTemplate(language, process.platform, {
      send: (command) => announce('command', command),
      openLog: () => void openLog(backend.logFile).catch((error) => showError(error, language)),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  /** Handles a second start, or a file from "Open with". The page updates on the event that the shop has changed. */
  async function comeToFront(wanted?: ShopRequest | null): Promise<void> {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (!wanted) return;
    const current = await backend.call('shop.status', undefined);
    const status = current.ok ? (current.value as ShopStatus) : undefined;
    if (status?.file === wanted.file && !status.problem) return;
    const reply = await backend.call('shop.open', wanted);
    if (!reply.ok) dialog.showErrorBox('Offcut', say(reply.error, language));
  }

  setLanguage(language);
  app.setAboutPanelOptions({ applicationName: 'Offcut', applicationVersion: app.getVersion() });
  answerRequests(window, backend, { language: () => language, setLanguage });
  backend.subscribe((event) => announce('event', JSON.stringify(event)));

  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(textMenuTemplate(language)).popup({ window });
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    backend.logError(new Error(`The window's process ended: ${reason}`));
    void offerReload(window, language);
  });
  process.on('uncaughtException', (error) => {
    backend.logError(error);
    showError(error, language);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void comeToFront((data as { shop?: ShopRequest | null } | undefined)?.shop);
  });
  app.on('open-file', (_event, file) => void comeToFront({ file, create: false }));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    // Running plans are stored and the shop file is closed first.
    event.preventDefault();
    void backend.close().finally(() => app.exit(0));
  });

  await loadPage(window).catch((error) => {
    // Closing the window, or moving to another screen, while the page loads counts as an abort.
    if (!window.isDestroyed() && error.code !== 'ERR_ABORTED') throw error;
  });
}
