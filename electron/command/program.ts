// The commands and their flags. A command's code is loaded only when it runs.
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, translate, type Values } from '../../solver/model/phrase.ts';
import type { Context, ExitStatus } from './context.ts';
import { oneOf, path, seconds, setting, wholeNumber } from './flags.ts';
import { translateCommander } from './usage.ts';

export function defineProgram(context: Context, finish: (status: ExitStatus) => void): Command {
  const t = (message: string, values?: Values): string =>
    translate(context.terminal.language, message, values);
  const FILE = t('<file>');
  const NAME = t('<name>');
  const JOB = t('<job>');
  const json = ['--json', t('print JSON instead of text')] as const;
  const shop = [`--db ${FILE}`, t('the shop file (default: the one last open)'), path('--db')] as const;
  const time = ['--time <s>', t('time limit in seconds for each job (default 10)'), seconds] as const;

  const program = translateCommander(new Command('offcut'), context.terminal)
    .description(t('Cutting plans for bars, panels and coils.'))
    .version(manifest.version, '-V, --version', t('show the version'))
    .option('--lang <en|pt>', t("language (default: the system's)"), oneOf('--lang', LANGUAGES))
    .addHelpText('afterAll', t('\nExit status: 0 done, 2 bad input, 3 a partial plan, 1 anything else.'));

  program
    .command('plan')
    .description(t('plan a job; Ctrl-C keeps the best plan so far'))
    .argument(JOB, t('a .json file, a .jsonl file with one job a line, or - for standard input'))
    .option(...json)
    .option(...time)
    .option('--seed <n>', t('seed of the search'), wholeNumber('--seed', 0, 2 ** 32 - 1))
    .option('--threads <n>', t('threads to search on'), wholeNumber('--threads', 1, 64))
    .option(`--method ${NAME}`, t('a published method; see "offcut methods"'))
    .option(t('--option <name=n>'), t('an option of that method, such as K=10; may be repeated'), setting)
    .option(`--sheet ${FILE}`, t('write the cut sheet as HTML'), path('--sheet'))
    .option('--paper <A4|Letter>', t('paper of the cut sheet'), oneOf('--paper', ['A4', 'Letter']))
    .option(`--ptx ${FILE}`, t('write the plan as a PTX file, for a beam saw'), path('--ptx'))
    .option(`--db ${FILE}`, t("add this shop's leftovers of the job's material to its stock"), path('--db'))
    .option('--book', t('record the plan as cut in that shop'))
    .action(async (file, flags) =>
      finish(await (await import('./commands/plan.ts')).plan(context, file, flags)),
    );

  program
    .command('sequence')
    .description(t('order given patterns for the fewest open stacks'))
    .argument(FILE, t('a .json or .jsonl file of patterns'))
    .option(...json)
    .option(...time)
    .action(async (file, flags) =>
      finish(await (await import('./commands/sequence.ts')).sequence(context, file, flags)),
    );

  program
    .command('check')
    .description(t('verify a plan from any source'))
    .argument(JOB, t('the job file'))
    .argument(t('<plan>'), t('the plan file'))
    .option(...json)
    .action(async (job, plan, flags) =>
      finish(await (await import('./commands/check.ts')).check(context, job, plan, flags)),
    );

  program
    .command('methods')
    .description(t('list the published methods and their options'))
    .option(...json)
    .action(async (flags) => finish((await import('./commands/methods.ts')).methods(context, flags)));

  program
    .command('read')
    .description(t('show what the importer makes of a parts list'))
    .argument(t('<files...>'), t('a list, DSTV, KISS, BVBS or PTX files, a folder or a zip'))
    .option(...json)
    .option('--stock', t('read it as a stock list'))
    .option('--unit <u>', t('unit of bare numbers: mm, cm, m, in or ft'))
    .option('--decimal <point|comma>', t('the decimal mark'))
    .option('--dates <dmy|mdy>', t('the order of day and month'))
    .option(`--encoding ${NAME}`, t('the text encoding, such as windows-1252'))
    .option(`--sheet ${NAME}`, t('the sheet of a workbook'))
    .option(t('--columns <list>'), t('what each column means, such as name,length,-,quantity'))
    .option('--square <0|90>', t('the angle of a square end'))
    .option('--mitres <inwards|alike>', t('how two angles without a sign lean'))
    .option('--hidden <skip|include>', t('whether the hidden rows of a workbook are read'))
    .option('--blanks <above|empty>', t('whether a blank material is that of the row above'))
    .action(async (files, flags) =>
      finish(await (await import('./commands/read.ts')).read(context, files, flags)),
    );

  program
    .command('rack')
    .description(t('list the leftovers on the rack'))
    .option(...shop)
    .option(...json)
    .action(async (flags) => finish((await import('./commands/rack.ts')).rack(context, flags)));

  program
    .command('app')
    .description(t('open the application in a browser window'))
    .option(...shop)
    .option('--port <n>', t('port on 127.0.0.1 (default: any free one)'), wholeNumber('--port', 0, 65535))
    .option('--no-open', t('only print the address'))
    .action(async (flags) => finish(await (await import('./commands/app.ts')).app(context, flags)));

  return program;
}
