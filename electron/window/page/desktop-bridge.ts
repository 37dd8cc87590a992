import { InputError } from '../../../solver/model/input-error.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Bridge, DesktopHost, Reply } from '../bridge.ts';

const NO_ANSWER = phrase('Offcut did not answer. Start it again.');

async function valueOf<Value>(pending: Promise<Reply<Value>>): Promise<Value> {
  const reply = await pending;
  if (!reply.ok) throw new InputError(reply.error);
  return reply.value;
}

const isTyping = (): boolean =>
  document.activeElement?.matches('textarea, input:read-write, [contenteditable]') ?? false;

export function desktopBridge(host: DesktopHost): Bridge {
  host.onCommand((command) => {
    // No newer interface reaches a text field's own history.
    if ((command === 'undo' || command === 'redo') && isTyping()) document.execCommand(command);
  });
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
    onCommand: (listener) =>
      host.onCommand((command) => {
        if ((command !== 'undo' && command !== 'redo') || !isTyping()) listener(command);
      }),
    setLanguage: (language) => void host.setLanguage(language),
    saveFile: (name, content) => valueOf(host.saveFile(name, content)),
    print: (size) => valueOf(host.print(size)),
    savePdf: (name) => valueOf(host.savePdf(name)),
    pickShopFile: (purpose = 'open') => valueOf(host.pickShopFile(purpose)),
    openLog: () => valueOf(host.openLog()),
  };
}
