// The types of `window.offcut`, which both transports give the page before any of its scripts run.
import type { Language, Phrase } from '../../solver/model/phrase.ts';

/** The answer to a call. A failure is data, since neither transport carries an Error whole. */
export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: Phrase };

/**
 * Commands from the native menus to the page. The page handles the keys itself, since a browser window has no menus. It
 * must call `preventDefault` on a key that it handles, or the menu sends the command as well.
 */
export type MenuCommand =
  | 'new-order'
  | 'import'
  | 'print'
  | 'open-shop'
  | 'back-up'
  | 'restore'
  | 'undo'
  | 'redo'
  | 'find'
  | 'quick-start'
  | `go:${'today' | 'orders' | 'plans' | 'stacks' | 'rack' | 'buying' | 'periods' | 'settings'}`;

/** The size of a page in reading direction, in millimetres. */
export interface PageSize {
  width: number;
  height: number;
}

export type Unsubscribe = () => void;

export interface Bridge {
  transport: 'electron' | 'browser';
  /** Calls a handler of the service. Input and value travel as JSON. Never rejects. */
  call(name: string, input?: unknown): Promise<Reply>;
  /** Subscribes to every event of the service. */
  onEvent(listener: (event: unknown) => void): Unsubscribe;

  onCommand(listener: (command: MenuCommand) => void): Unsubscribe;
  /** The language of menus, dialogs and the transport's own messages. */
  setLanguage(language: Language): void;
  /** Asks where to save, or downloads. False if the user cancelled; rejects if the file cannot be written. */
  saveFile(name: string, content: Uint8Array | string): Promise<boolean>;
  /** Prints the current page on paper of this size, and resolves when the page may change again. */
  print(size?: PageSize): Promise<void>;
  /** Prints the current page to a PDF file. A browser opens its print dialog. False if the user cancelled. */
  savePdf(name: string): Promise<boolean>;
  /** The path of a shop file to open or create; undefined if the user cancelled. A browser asks for it as text. */
  pickShopFile(purpose?: 'open' | 'new'): Promise<string | undefined>;
  /** Like `pickShopFile`, for a folder. */
  pickFolder(): Promise<string | undefined>;
  /** The locale of the system's regional formats, such as en-GB. A browser knows only its own language. */
  region(): Promise<string>;
  openLog(): Promise<void>;
}

/**
 * The functions that Electron's preload script gives the page, which page/desktop-bridge.ts wraps as a `Bridge`. Calls
 * and events are JSON text, because the page's reactive objects cannot be cloned across the context isolation.
 */
export interface DesktopHost {
  call(name: string, input: string): Promise<string>;
  onEvent(listener: (event: string) => void): Unsubscribe;
  onCommand(listener: (command: MenuCommand) => void): Unsubscribe;
  setLanguage(language: Language): Promise<void>;
  saveFile(name: string, content: Uint8Array | string): Promise<Reply<boolean>>;
  print(size?: PageSize): Promise<Reply<void>>;
  savePdf(name: string): Promise<Reply<boolean>>;
  pickShopFile(purpose: 'open' | 'new'): Promise<Reply<string | undefined>>;
  pickFolder(): Promise<Reply<string | undefined>>;
  region(): Promise<string>;
  openLog(): Promise<Reply<void>>;
}

declare global {
  interface Window {
    offcutHost?: DesktopHost;
    offcut: Bridge;
  }
}
