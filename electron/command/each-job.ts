import { InputError } from '../../solver/model/input-error.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { parseJson } from '../files/json.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { type Context, EXIT, type ExitStatus, placed, statusOf, within, worstOf } from './context.ts';
import { nameOf, readText } from './user-files.ts';

interface Batch extends Context {
  file: string;
  json?: boolean;
}

/** The run of one job. `label` identifies the job within its file, and Ctrl-C aborts `signal`. */
export interface Turn {
  label: string;
  signal: AbortSignal;
}

/** Prints the answer to one job. */
type Answer = (value: unknown, turn: Turn) => Promise<ExitStatus>;

export const holdsManyJobs = (file: string): boolean => /\.(jsonl|ndjson)$/i.test(file);

async function eachLine(text: string, batch: Batch, answer: Answer): Promise<ExitStatus> {
  const { file, terminal, json } = batch;
  const lines = text
    .split(/\r\n?|\n/)
    // Concatenated files may each start with a byte-order mark.
    .map((line, at) => ({ line: line.replace(/^\uFEFF/, ''), number: at + 1 }))
    .filter(({ line }) => line.trim() !== '');
  if (lines.length === 0) throw new InputError(placed(file, phrase('the file is empty')));

  const signal = batch.catchInterrupt();
  let status: ExitStatus = EXIT.done;
  for (const [at, { line, number }] of lines.entries()) {
    const place: Phrase = phrase('{file}: line {number}', { file, number });
    if (signal.aborted) {
      terminal.warn(placed(place, phrase('stopped before this job')));
      return EXIT.failed;
    }
    if (!json) terminal.say(`${at > 0 ? '\n' : ''}── ${terminal.text(place)}`);
    const turn = { label: `${at + 1}/${lines.length}`, signal };
    try {
      const value = await within(file, () => parseJson(line, number));
      status = worstOf(status, await within(place, () => answer(value, turn)));
    } catch (error) {
      if (json) terminal.json({ error: terminal.text(phraseOf(error)) });
      else terminal.warn(phraseOf(error));
      status = worstOf(status, statusOf(error));
    }
  }
  return status;
}

/** Answers the job in a .json file, or each line of a .jsonl file, where a bad line does not stop the rest. */
export async function eachJob(batch: Batch, answer: Answer): Promise<ExitStatus> {
  const name = nameOf(batch.file);
  const text = await within(name, () => readText(batch.file));
  if (holdsManyJobs(batch.file)) return eachLine(text, batch, answer);
  return within(name, () => answer(parseJson(text), { label: '', signal: batch.catchInterrupt() }));
}
