import { afterEach, expect, test, vi } from 'vitest';
import { withProgress } from './progress.ts';
import { Terminal } from './terminal.ts';

afterEach(() => vi.useRealTimers());

async function shown(isTTY: boolean) {
  vi.useFakeTimers();
  const [out, err] = [[], []] as string[][];
  const terminal = new Terminal(
    'en',
    { write: (text) => out.push(text) },
    { write: (text) => err.push(text), isTTY, columns: 24 },
  );
  await withProgress(terminal, '1/2', async (report) => {
    report?.('bars: 12');
    vi.advanceTimersByTime(200);
  });
  vi.advanceTimersByTime(1000);
  terminal.say('name\x1b[2J');
  return { out, err };
}

test('a terminal shows one line of progress, cut to its width and cleared at the end', async () => {
  expect((await shown(true)).err).toEqual(['\r1/2 · 0 s · bars: 12 · \x1b[K', '\r\x1b[K']);
});

test('a pipe gets no progress, and no control characters from a name', async () => {
  expect(await shown(false)).toEqual({ out: ['name [2J\n'], err: [] });
});
