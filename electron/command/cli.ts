// The `offcut` command. bin/offcut.js calls `run` in the bundle of this file.
import { CommanderError } from 'commander';
import { languageOfLocale, type Language } from '../../solver/model/phrase.ts';
import { bundlesIn } from '../system/bundles.ts';
import { languageOfEnvironment } from './language.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { type Context, EXIT, type ExitStatus, statusOf } from './context.ts';
import { defineProgram } from './program.ts';
import { Terminal } from './terminal.ts';
import { usageErrorOf } from './usage.ts';

/** The help text is built before the flags are parsed, so `--lang` is read first. */
function languageOf(args: readonly string[]): Language {
  const flag = args.find((arg, at) => arg.startsWith('--lang=') || args[at - 1] === '--lang');
  return flag ? languageOfLocale(flag.replace('--lang=', '')) : languageOfEnvironment();
}

function catchInterrupt(): AbortSignal {
  const stop = new AbortController();
  let firstAt: number | undefined;
  const interrupt = (): void => {
    // npm and the launcher pass each Ctrl-C on again, so only a later one means "end now".
    firstAt ??= performance.now();
    if (performance.now() - firstAt > 1000) process.exit(EXIT.failed);
    stop.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return stop.signal;
}

export async function run(args: string[]): Promise<ExitStatus> {
  const terminal = new Terminal(languageOf(args), process.stdout, process.stderr);
  const context: Context = { terminal, bundles: bundlesIn(import.meta.dirname), catchInterrupt };
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reading program, such as `head`, has closed the pipe.
    if (error.code === 'EPIPE') process.exit(EXIT.done);
    terminal.warn(phraseOf(error));
    process.exit(EXIT.failed);
  });

  let status: ExitStatus = EXIT.done;
  try {
    await defineProgram(context, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return EXIT.done;
      if (error.code !== 'commander.help') terminal.warn(usageErrorOf(error));
      return EXIT.badInput;
    }
    terminal.warn(phraseOf(error));
    if (process.env.OFFCUT_DEBUG) console.error(error);
    return statusOf(error);
  }
}
