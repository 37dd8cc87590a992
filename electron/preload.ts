// Runs sandboxed. The page gets these functions, and never `ipcRenderer` or its events.
import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopHost, Unsubscribe } from './window/bridge.ts';
import type { Announcement, Request } from './shell/channels.ts';

const ask =
  (request: Request) =>
  <Answer>(...args: unknown[]): Promise<Answer> =>
    ipcRenderer.invoke(request, ...args);

const subscribeTo =
  (announcement: Announcement) =>
  <Message>(listener: (message: Message) => void): Unsubscribe => {
    const relay = (_event: unknown, message: Message): void => listener(message);
    ipcRenderer.on(announcement, relay);
    return () => void ipcRenderer.off(announcement, relay);
  };

const host: DesktopHost = {
  call: ask('call'),
  setLanguage: ask('setLanguage'),
  saveFile: ask('saveFile'),
  print: ask('print'),
  savePdf: ask('savePdf'),
  pickShopFile: ask('pickShopFile'),
  pickFolder: ask('pickFolder'),
  region: ask('region'),
  openLog: ask('openLog'),
  onEvent: subscribeTo('event'),
  onCommand: subscribeTo('command'),
};

contextBridge.exposeInMainWorld('offcutHost', host);
