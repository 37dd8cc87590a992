// The commands and their flags. A command's code is loaded only when it runs.
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, phrase } from '../../solver/model/phrase.ts';
import type { Context, ExitStatus } from './context.ts';
import { oneOf, path, seconds, setting, wholeNumber } from './flags.ts';
import { speakThrough } from './usage.ts';

export function defineProgram(context: Context, finish: (status: ExitStatus) => void): Command {
  const t = (en: string, pt: string): string => context.terminal.text(phrase(en, pt));
  const FILE = t('<file>', '<arquivo>');
  const NAME = t('<name>', '<nome>');
  const JOB = t('<job>', '<trabalho>');
  const json = ['--json', t('print JSON instead of text', 'imprime JSON em vez de texto')] as const;
  const shop = [
    `--db ${FILE}`,
    t('the shop file (default: the one last open)', 'o arquivo da oficina (padrão: o último aberto)'),
    path('--db'),
  ] as const;
  const time = [
    '--time <s>',
    t('time limit in seconds for each job (default 10)', 'limite em segundos para cada trabalho (padrão 10)'),
    seconds,
  ] as const;

  const program = speakThrough(new Command('offcut'), context.terminal)
    .description(
      t('Cutting plans for bars, panels and coils.', 'Planos de corte para barras, chapas e bobinas.'),
    )
    .version(manifest.version, '-V, --version', t('show the version', 'mostra a versão'))
    .option(
      '--lang <en|pt>',
      t("language (default: the system's)", 'idioma (padrão: o do sistema)'),
      oneOf('--lang', LANGUAGES),
    )
    .addHelpText(
      'afterAll',
      t(
        '\nExit status: 0 done, 2 bad input, 3 a partial plan, 1 anything else.',
        '\nCódigo de saída: 0 concluído, 2 entrada inválida, 3 plano parcial, 1 outra falha.',
      ),
    );

  program
    .command('plan')
    .description(
      t(
        'plan a job; Ctrl-C keeps the best plan so far',
        'planeja um trabalho; Ctrl-C fica com o melhor plano até ali',
      ),
    )
    .argument(
      JOB,
      t(
        'a .json file, a .jsonl file with one job a line, or - for standard input',
        'um arquivo .json, um .jsonl com um trabalho por linha, ou - para a entrada padrão',
      ),
    )
    .option(...json)
    .option(...time)
    .option('--seed <n>', t('seed of the search', 'semente da busca'), wholeNumber('--seed', 0, 2 ** 32 - 1))
    .option(
      '--threads <n>',
      t('threads to search on', 'número de threads da busca'),
      wholeNumber('--threads', 1, 64),
    )
    .option(
      `--method ${NAME}`,
      t('a published method; see "offcut methods"', 'um método publicado; veja "offcut methods"'),
    )
    .option(
      t('--option <name=n>', '--option <nome=n>'),
      t(
        'an option of that method, such as K=10; may be repeated',
        'uma opção desse método, como K=10; pode ser repetida',
      ),
      setting,
    )
    .option(
      `--sheet ${FILE}`,
      t('write the cut sheet as HTML', 'grava a folha de corte em HTML'),
      path('--sheet'),
    )
    .option(
      '--paper <A4|Letter>',
      t('paper of the cut sheet', 'papel da folha de corte'),
      oneOf('--paper', ['A4', 'Letter']),
    )
    .option(
      `--db ${FILE}`,
      t(
        "add this shop's leftovers of the job's material to its stock",
        'junta ao estoque os retalhos desse material que há na oficina',
      ),
      path('--db'),
    )
    .option('--book', t('record the plan as cut in that shop', 'dá baixa no plano nessa oficina'))
    .action(async (file, flags) =>
      finish(await (await import('./commands/plan.ts')).plan(context, file, flags)),
    );

  program
    .command('sequence')
    .description(
      t(
        'order given patterns for the fewest open stacks',
        'ordena padrões dados para abrir o mínimo de pilhas',
      ),
    )
    .argument(FILE, t('a .json or .jsonl file of patterns', 'um arquivo .json ou .jsonl de padrões'))
    .option(...json)
    .option(...time)
    .action(async (file, flags) =>
      finish(await (await import('./commands/sequence.ts')).sequence(context, file, flags)),
    );

  program
    .command('check')
    .description(t('verify a plan from any source', 'verifica um plano de qualquer origem'))
    .argument(JOB, t('the job file', 'o arquivo do trabalho'))
    .argument(t('<plan>', '<plano>'), t('the plan file', 'o arquivo do plano'))
    .option(...json)
    .action(async (job, plan, flags) =>
      finish(await (await import('./commands/check.ts')).check(context, job, plan, flags)),
    );

  program
    .command('methods')
    .description(
      t('list the published methods and their options', 'lista os métodos publicados e suas opções'),
    )
    .option(...json)
    .action(async (flags) => finish((await import('./commands/methods.ts')).methods(context, flags)));

  program
    .command('read')
    .description(
      t(
        'show what the importer makes of a parts list',
        'mostra o que o importador entende de uma lista de peças',
      ),
    )
    .argument(FILE, t('a CSV, TSV, xlsx or job file', 'um arquivo CSV, TSV, xlsx ou de trabalho'))
    .option(...json)
    .option(
      '--unit <u>',
      t('unit of bare numbers: mm, cm, m, in or ft', 'unidade dos números sem unidade: mm, cm, m, in ou ft'),
    )
    .option('--decimal <point|comma>', t('the decimal mark', 'o separador decimal: ponto ou vírgula'))
    .option('--dates <dmy|mdy>', t('the order of day and month', 'a ordem de dia e mês'))
    .option(
      `--encoding ${NAME}`,
      t('the text encoding, such as windows-1252', 'a codificação do texto, como windows-1252'),
    )
    .option(`--sheet ${NAME}`, t('the sheet of a workbook', 'a aba da planilha'))
    .option(
      t('--columns <list>', '--columns <lista>'),
      t(
        'what each column means, such as name,length,-,quantity',
        'o que cada coluna significa, como name,length,-,quantity',
      ),
    )
    .action(async (file, flags) =>
      finish(await (await import('./commands/read.ts')).read(context, file, flags)),
    );

  program
    .command('rack')
    .description(t('list the leftovers on the rack', 'lista os retalhos da estante'))
    .option(...shop)
    .option(...json)
    .action(async (flags) => finish((await import('./commands/rack.ts')).rack(context, flags)));

  program
    .command('app')
    .description(
      t('open the application in a browser window', 'abre o aplicativo em uma janela do navegador'),
    )
    .option(...shop)
    .option(
      '--port <n>',
      t('port on 127.0.0.1 (default: any free one)', 'porta em 127.0.0.1 (padrão: qualquer uma livre)'),
      wholeNumber('--port', 0, 65535),
    )
    .option('--no-open', t('only print the address', 'só mostra o endereço'))
    .action(async (flags) => finish(await (await import('./commands/app.ts')).app(context, flags)));

  return program;
}
