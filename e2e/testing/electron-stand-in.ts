// A stand-in for the `electron` module. It is not Electron: it records what the bundles ask of it, and joins the main
// process to the preload script as Electron's documentation says that Electron does.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron';
import { vi } from 'vitest';

/** Runs a CommonJS bundle with the stand-in as its `electron`. A sandboxed one may require nothing else. */
export function loadBundle(
  file: string,
  electron: object,
  { sandboxed = false, args = [] as string[] } = {},
): void {
  const require = (name: string): unknown => {
    if (name === 'electron') return electron;
    if (sandboxed) throw new Error(`A sandboxed preload script cannot require ${name}`);
    return createRequire(file)(name);
  };
  const module = { exports: {} };
  const run = compileFunction(
    readFileSync(file, 'utf8'),
    ['require', 'module', 'exports', '__filename', '__dirname'],
    { filename: file },
  );
  const { argv } = process;
  process.argv = ['offcut-desktop', ...args];
  try {
    run(require, module, module.exports, file, dirname(file));
  } finally {
    process.argv = argv;
  }
}

export function electronStandIn({
  documents = '',
  isFirstInstance = true,
  switches = [] as string[],
  locale = 'en-GB',
}) {
  const paths: Record<string, string> = { documents };
  const handlers = new Map<string, (event: unknown, ...args: unknown[]) => unknown>();
  const windows: BrowserWindow[] = [];
  const toPage = new EventEmitter();
  let isReady = false;

  /** Electron throws if such a function is called on the wrong side of `ready`. */
  const only = <Result>(when: 'before' | 'after', result?: Result) =>
    vi.fn<(...args: never[]) => Result>(() => {
      if (isReady !== (when === 'after')) throw new Error(`This works only ${when} the app is ready`);
      return result as Result;
    });

  const app = Object.assign(new EventEmitter(), {
    whenReady: async () => void (await Promise.resolve(), (isReady = true)),
    requestSingleInstanceLock: vi.fn((_data?: object) => isFirstInstance),
    enableSandbox: only('before'),
    commandLine: { hasSwitch: (name: string) => switches.includes(name) },
    getPath: (name: string) => paths[name],
    setPath: (name: string, path: string) => void (paths[name] = path),
    getPreferredSystemLanguages: () => [locale],
    getSystemLocale: only('after', 'en-IE'),
    getVersion: () => '0.0.0',
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  });

  class BrowserWindow extends EventEmitter {
    readonly options: BrowserWindowConstructorOptions;
    url = '';
    readonly webContents = Object.assign(new EventEmitter(), {
      send: (channel: string, message: unknown) => toPage.emit(channel, {}, structuredClone(message)),
      setWindowOpenHandler: vi.fn(),
      print: vi.fn((_options, done) => done(true, '')),
      printToPDF: vi.fn(async () => Buffer.from('%PDF')),
    });
    readonly loadURL = async (url: string) => void (this.url = url);
    readonly getNormalBounds = () => ({ x: 40, y: 30, width: 1111, height: 666 });
    readonly isDestroyed = () => false;
    readonly isMaximized = () => false;
    readonly isMinimized = () => true;
    readonly maximize = vi.fn();
    readonly restore = vi.fn();
    readonly focus = vi.fn();
    readonly reload = vi.fn();

    constructor(options: BrowserWindowConstructorOptions) {
      super();
      this.options = options;
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }

  const display = { workArea: { x: 0, y: 0, width: 1920, height: 1040 } };
  const main = {
    app,
    BrowserWindow,
    ipcMain: { handle: handlers.set.bind(handlers) },
    protocol: { registerSchemesAsPrivileged: only('before'), handle: only('after') },
    screen: { getPrimaryDisplay: only('after', display), getAllDisplays: only('after', [display]) },
    nativeTheme: { shouldUseDarkColors: false },
    Menu: {
      buildFromTemplate: (template: MenuItemConstructorOptions[]) => template,
      setApplicationMenu: vi.fn(),
    },
    dialog: {
      showSaveDialog: vi.fn(),
      showOpenDialog: vi.fn(),
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
    },
    shell: { openPath: vi.fn(async (_path: string) => ''), showItemInFolder: vi.fn() },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
  };

  /** Sends a request as the window's own page would, or with `from` as some other sender. */
  async function invoke(from: object, channel: string, ...args: unknown[]): Promise<unknown> {
    const [{ webContents, url }] = windows;
    const event = { sender: webContents, senderFrame: { url, parent: null }, ...from };
    return structuredClone(await handlers.get(channel)!(event, ...structuredClone(args)));
  }

  const exposed: Record<string, unknown> = {};
  const preload = {
    ipcRenderer: Object.assign(toPage, { invoke: invoke.bind(null, {}) }),
    contextBridge: { exposeInMainWorld: (name: string, api: unknown) => void (exposed[name] = api) },
  };

  return { main, preload, windows, exposed, invoke };
}
