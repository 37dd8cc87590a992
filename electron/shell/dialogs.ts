// System services for the page: file dialogs, the printer and the log.
import { appendFile, mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, shell } from 'electron';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase, translate, type Language } from '../../solver/model/phrase.ts';
import { fileFault } from '../system/file-fault.ts';
import type { PageSize } from '../window/bridge.ts';
import { SHOP_EXTENSIONS } from './launch.ts';
import { printOptions } from './print-options.ts';

/** Removes folder separators and forbidden characters from a file name that the page proposes. */
const plainName = (name: string): string => name.replaceAll(/[\\/:*?"<>|\p{Cc}]/gu, '-').slice(-200);

export class Dialogs {
  readonly #window: BrowserWindow;
  #folder: string | undefined;

  constructor(window: BrowserWindow) {
    this.#window = window;
  }

  /** The content is made only once the user has chosen a place. False if the user cancels. */
  async save(name: string, content: () => Uint8Array | string | Promise<Uint8Array>): Promise<boolean> {
    const extension = extname(plainName(name)).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(this.#folder ?? app.getPath('documents'), plainName(name)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return false;
    this.#folder = dirname(filePath);
    await writeFile(filePath, await content()).catch((error) => {
      throw new InputError(
        phrase('{file} was not saved: {cause}', { file: filePath, cause: fileFault(error) }),
      );
    });
    return true;
  }

  savePdf(name: string): Promise<boolean> {
    return this.save(/\.pdf$/i.test(name) ? name : `${name}.pdf`, () =>
      this.#window.webContents.printToPDF({
        preferCSSPageSize: true,
        printBackground: true,
        margins: { top: 0, right: 0, bottom: 0, left: 0 },
      }),
    );
  }

  print(size?: PageSize): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#window.webContents.print(printOptions(size), (printed, reason) => {
        if (printed || /cancel/i.test(reason)) resolve();
        else reject(new InputError(phrase('Printing failed: {reason}', { reason })));
      });
    });
  }

  async pickFolder(): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      properties: ['openDirectory', 'createDirectory'],
    });
    return filePaths[0];
  }

  async pickShopFile(purpose: 'open' | 'new', language: Language): Promise<string | undefined> {
    const filters = [
      { name: translate(language, 'Offcut shop'), extensions: SHOP_EXTENSIONS },
      { name: translate(language, 'All files'), extensions: ['*'] },
    ];
    if (purpose === 'open')
      return (await dialog.showOpenDialog(this.#window, { filters, properties: ['openFile'] })).filePaths[0];
    const defaultPath = join(app.getPath('documents'), translate(language, 'shop.offcut'));
    return (await dialog.showSaveDialog(this.#window, { filters, defaultPath })).filePath || undefined;
  }
}

export async function openLog(file: string): Promise<void> {
  // The log does not exist until the first error.
  await mkdir(dirname(file), { recursive: true });
  await appendFile(file, '');
  const failure = await shell.openPath(file);
  if (failure) shell.showItemInFolder(file);
}
