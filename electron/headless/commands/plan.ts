import { pathToFileURL } from 'node:url';
import { InputError } from '../../../solver/model/input-error.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { MethodSettings } from '../../../solver/model/options.ts';
import { type Language, phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { Planner } from '../../../solver/threads/planner.ts';
import { type Context, EXIT, type ExitStatus, phraseOf } from '../context.ts';
import { eachJob, holdsManyJobs } from '../each-job.ts';
import { printPlan, progressText } from '../plan-report.ts';
import { withProgress } from '../progress.ts';
import { writeText } from '../user-files.ts';

export interface PlanFlags {
  json?: boolean;
  time?: number;
  seed?: number;
  threads?: number;
  method?: string;
  option?: MethodSettings;
  sheet?: string;
  paper?: 'A4' | 'Letter';
  db?: string;
  book?: boolean;
}

interface SheetBundle {
  renderSheet(job: Job, plan: Plan, options: { language: Language; paper?: 'A4' | 'Letter' }): string;
}

async function checkFlags(file: string, flags: PlanFlags): Promise<void> {
  if (flags.book && flags.db === undefined)
    throw new InputError(phrase('--book needs --db FILE', '--book precisa de --db ARQUIVO'));
  if (flags.sheet !== undefined && holdsManyJobs(file))
    throw new InputError(
      phrase(
        '--sheet takes one job, not a .jsonl file',
        '--sheet aceita um só trabalho, não um arquivo .jsonl',
      ),
    );
  if (flags.method !== undefined || flags.option)
    (await import('./methods.ts')).checkMethod(flags.method, flags.option ?? {});
}

export async function plan(context: Context, file: string, flags: PlanFlags): Promise<ExitStatus> {
  const { terminal, bundles } = context;
  await checkFlags(file, flags);
  const planner = new Planner({ workerFile: bundles.workerFile, threads: flags.threads });
  // The solver's thread starts while the parser loads.
  planner.warmUp();
  const { parseJob } = await import('../../../solver/parse/index.ts');
  const signal = context.catchInterrupt();

  async function search(job: Job, label: string): Promise<{ found: Plan; failed: boolean }> {
    const { time: seconds, seed, method, option: settings } = flags;
    try {
      const found = await withProgress(terminal, label, (report) => {
        const onProgress = report && ((better: Plan): void => report(progressText(terminal, job, better)));
        return planner.plan(job, { seconds, seed, method, settings, signal, onProgress });
      });
      return { found, failed: false };
    } catch (error) {
      // A solver that dies leaves the best plan that it had found.
      const { best } = error as { best?: Plan };
      if (!best) throw error;
      terminal.warn(phraseOf(error));
      return { found: best, failed: true };
    }
  }

  async function answer(value: unknown, label: string): Promise<ExitStatus> {
    const job = parseJob(value);
    const { found, failed } = await search(job, label);
    if (flags.sheet !== undefined) {
      const { renderSheet }: SheetBundle = await import(pathToFileURL(bundles.sheetFile).href);
      await writeText(
        flags.sheet,
        renderSheet(job, found, { language: terminal.language, paper: flags.paper }),
      );
    }
    if (flags.json) terminal.json(found);
    else printPlan(terminal, job, found);
    if (failed) return EXIT.failed;
    return found.status === 'partial' ? EXIT.partial : EXIT.done;
  }

  try {
    return await eachJob({ file, terminal, json: flags.json, signal }, answer);
  } finally {
    await planner.close();
  }
}
