import { phrase } from '../../solver/model/phrase.ts';
import type { Terminal } from './terminal.ts';

const HINT = phrase('Ctrl-C keeps the best');

/** While `work` runs, a terminal shows the time and whatever `work` last reported. */
export async function withProgress<Result>(
  terminal: Terminal,
  label: string,
  work: (report?: (state: string) => void) => Promise<Result>,
): Promise<Result> {
  if (!terminal.isInteractive) return work();
  const startedAt = performance.now();
  let state = terminal.text(phrase('searching'));
  const timer = setInterval(() => {
    const seconds = `${Math.floor((performance.now() - startedAt) / 1000)} s`;
    terminal.progress([label, seconds, state, terminal.text(HINT)].filter(Boolean).join(' · '));
  }, 200);
  try {
    return await work((latest) => (state = latest));
  } finally {
    clearInterval(timer);
    terminal.endProgress();
  }
}
