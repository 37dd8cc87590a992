// The desktop transport: answers the preload script's requests, and only those of Offcut's own page.
import { app, type BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { type Language, LANGUAGES } from '../../solver/model/phrase.ts';
import type { PageSize, Reply } from '../window/bridge.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { type Backend, relayCall } from '../window/transport.ts';
import type { Request } from './channels.ts';
import { Dialogs, openLog } from './dialogs.ts';
import { isOwnPage } from './page-scheme.ts';

export interface LanguageSetting {
  language(): Language;
  setLanguage(language: Language): void;
}

const reply = <Value>(work: Promise<Value>): Promise<Reply<Value>> =>
  work.then(
    (value) => ({ ok: true, value }),
    (error) => ({ ok: false, error: phraseOf(error) }),
  );

export function answerRequests(window: BrowserWindow, backend: Backend, setting: LanguageSetting): void {
  const dialogs = new Dialogs(window);

  const isTrusted = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === window.webContents &&
    senderFrame !== null &&
    senderFrame.parent === null &&
    isOwnPage(senderFrame.url);

  function handle<Args extends unknown[]>(
    request: Request,
    schema: z.ZodType<Args>,
    answer: (...args: Args) => unknown,
  ): void {
    ipcMain.handle(request, (event, ...args) => {
      if (!isTrusted(event)) throw new Error(`Refused "${request}": it does not come from Offcut's page`);
      return answer(...schema.parse(args));
    });
  }

  const text = z.string();
  const bytes = z.custom<Uint8Array>(ArrayBuffer.isView);
  handle('call', z.tuple([text, text]), async (name, input) =>
    JSON.stringify(await relayCall(backend, name, input)),
  );
  handle('setLanguage', z.tuple([z.enum(LANGUAGES)]), setting.setLanguage);
  handle('saveFile', z.tuple([text, text.or(bytes)]), (name, content) =>
    reply(dialogs.save(name, () => content)),
  );
  handle('savePdf', z.tuple([text]), (name) => reply(dialogs.savePdf(name)));
  const side = z.number().min(1).max(5000);
  handle('print', z.tuple([z.object({ width: side, height: side }).optional()]), (size?: PageSize) =>
    reply(dialogs.print(size)),
  );
  handle('pickShopFile', z.tuple([z.enum(['open', 'new'])]), (purpose) =>
    reply(dialogs.pickShopFile(purpose, setting.language())),
  );
  handle('pickFolder', z.tuple([]), () => reply(dialogs.pickFolder()));
  handle('region', z.tuple([]), () => app.getSystemLocale());
  handle('openLog', z.tuple([]), () => reply(openLog(backend.logFile)));
}
