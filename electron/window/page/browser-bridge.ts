// Every address here is relative, so it includes the token from the page's own address.
import { phrase, say, type Language } from '../../../solver/model/phrase.ts';
import type { Bridge, Reply } from '../bridge.ts';

const NO_ANSWER = phrase(
  'Offcut has stopped, so this was not saved. Start it again and use the window that it opens.',
);
const PROMPTS = {
  open: phrase('Full path of the shop file to open:'),
  new: phrase('Full path for the new shop file:'),
  folder: phrase('Full path of the folder:'),
};

/** Windows puts quotes around a copied path. */
const askPath = (question: string): string | undefined =>
  window
    .prompt(question)
    ?.trim()
    .replace(/^"(.*)"$/, '$1') || undefined;

function download(name: string, content: Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function browserBridge(): Bridge {
  let language: Language = 'en';
  const events = new EventSource('events');
  // A call made before the stream is open could miss the events that it causes.
  const listening = new Promise((resolve) => {
    events.addEventListener('open', resolve);
    events.addEventListener('error', resolve);
  });

  return {
    transport: 'browser',
    async call(name, input): Promise<Reply> {
      try {
        const body = JSON.stringify({ input });
        await listening;
        const headers = { 'content-type': 'application/json' };
        const response = await fetch(`call/${encodeURIComponent(name)}`, { method: 'POST', headers, body });
        return await response.json();
      } catch {
        return { ok: false, error: NO_ANSWER };
      }
    },
    onEvent(listener): () => void {
      const hear = ({ data }: MessageEvent<string>): void => listener(JSON.parse(data));
      events.addEventListener('message', hear);
      return () => events.removeEventListener('message', hear);
    },
    onCommand: () => () => {},
    setLanguage: (chosen) => void (language = chosen),
    async saveFile(name, content): Promise<boolean> {
      download(name, content);
      return true;
    },
    print: async () => window.print(),
    async savePdf(name): Promise<boolean> {
      // The print dialog proposes the page's title as the file's name.
      const { title } = document;
      document.title = name.replace(/\.pdf$/i, '');
      window.print();
      document.title = title;
      return true;
    },
    pickShopFile: async (purpose = 'open') => askPath(say(PROMPTS[purpose], language)),
    pickFolder: async () => askPath(say(PROMPTS.folder, language)),
    region: async () => navigator.language,
    openLog: async () => void window.open('log', '_blank', 'noopener'),
  };
}
