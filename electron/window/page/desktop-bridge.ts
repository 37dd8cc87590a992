import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Bridge, DesktopHost, Reply } from '../bridge.ts';

const NO_ANSWER = phrase('Offcut did not answer. Start it again.');

async function valueOf<Value>(pending: Promise<Reply<Value>>): Promise<Value> {
  const reply = await pending;
  if (!reply.ok) throw new InputError(reply.error);
  return reply.value;
}

export function desktopBridge(host: DesktopHost): Bridge {
  return {
    transport: 'electron',
    async call(name, input): Promise<Reply> {
      try {
        return JSON.parse(await host.call(name, JSON.stringify({ input })));
      } catch {
        return { ok: false, error: NO_ANSWER };
      }
    },
    onEvent: (listener) => host.onEvent((event) => listener(JSON.parse(event))),
    onCommand: (listener) => host.onCommand(listener),
    setLanguage: (language) => void host.setLanguage(language),
    saveFile: (name, content) => valueOf(host.saveFile(name, content)),
    print: (size) => valueOf(host.print(size)),
    savePdf: (name) => valueOf(host.savePdf(name)),
    pickShopFile: (purpose = 'open') => valueOf(host.pickShopFile(purpose)),
    pickFolder: () => valueOf(host.pickFolder()),
    async region(): Promise<string> {
      try {
        return await host.region();
      } catch {
        // The window must still open.
        return navigator.language;
      }
    },
    openLog: () => valueOf(host.openLog()),
  };
}
