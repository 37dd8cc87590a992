import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../../../solver/model/input-error.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { MethodSettings } from '../../../solver/model/options.ts';
import { numeral, phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { Planner, SolverFailure } from '../../../solver/threads/planner.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';
import { eachJob, holdsManyJobs, type Turn } from '../each-job.ts';
import { postedText, printPlan, progressText } from '../plan-report.ts';
import { withProgress } from '../progress.ts';
import type { Shop } from '../shop.ts';
import { writeOut } from '../user-files.ts';

export interface PlanFlags {
  json?: boolean;
  time?: number;
  seed?: number;
  threads?: number;
  method?: string;
  option?: MethodSettings;
  sheet?: string;
  ptx?: string;
  paper?: 'A4' | 'Letter';
  db?: string;
  book?: boolean;
}

/** One call of the command, which may plan many jobs. */
interface Run extends Context {
  file: string;
  flags: PlanFlags;
  planner: Planner;
  /** Opened only for the first valid job, so that bad input creates no file. */
  shop?: Promise<Shop | undefined>;
}

const NOT_POSTED = phrase('The search was cut short, so nothing was booked.');

const notConsidered = (count: number): Phrase =>
  phrase('The rack is large: {count} of its leftovers are not considered, by the plan or by its bound.', {
    count,
  });

function checkFlags(file: string, { book, db, sheet, ptx }: PlanFlags): void {
  if (book && db === undefined) throw new InputError(phrase('--book needs --db FILE'));
  const taken = [file, db];
  for (const [flag, output] of Object.entries({ '--sheet': sheet, '--ptx': ptx })) {
    if (output === undefined) continue;
    if (holdsManyJobs(file))
      throw new InputError(phrase('{flag} takes one job, not a .jsonl file', { flag }));
    const victim = taken.find((other) => other && resolve(other) === resolve(output));
    if (victim) throw new InputError(phrase('{flag} would overwrite {victim}', { flag, victim }));
    taken.push(output);
  }
}

/** If the solver crashes, this returns the best plan so far and sets `failed`. */
async function search(
  run: Run,
  job: Job,
  { label, signal }: Turn,
): Promise<{ found: Plan; failed: boolean }> {
  const { terminal, planner } = run;
  const { time: seconds, seed, method, option: settings } = run.flags;
  try {
    const found = await withProgress(terminal, label, (report) => {
      const onProgress = report && ((better: Plan): void => report(progressText(terminal, job, better)));
      return planner.plan(job, { seconds, seed, method, settings, signal, onProgress });
    });
    return { found, failed: false };
  } catch (error) {
    if (!(error instanceof SolverFailure) || !error.best) throw error;
    terminal.warn(error.phrase);
    return { found: error.best, failed: true };
  }
}

/** Data from the shop: the places of its leftovers, and the rack ids of new ones. */
interface ShopFacts {
  places: Record<string, string>;
  labels?: Record<string, string[]>;
}

async function writeFiles(run: Run, job: Job, found: Plan, facts: ShopFacts): Promise<void> {
  const { sheet, paper, ptx } = run.flags;
  const title = run.file === '-' ? '' : basename(run.file);
  if (sheet !== undefined) {
    // The renderer's own code, which reaches the command as a bundle and not as an import.
    const { renderSheet } = await import(pathToFileURL(run.bundles.sheetFile).href);
    await writeOut(
      sheet,
      renderSheet(job, found, { language: run.terminal.language, paper, title, ...facts }),
    );
  }
  if (ptx === undefined) return;
  if (found.patterns.length === 0)
    return run.terminal.warn(phrase('Nothing is cut, so {file} was not written.', { file: ptx }));
  const { toPtx } = await import('../../files/write/ptx/index.ts');
  await writeOut(ptx, toPtx([{ job, plan: found, labels: facts.labels }], title));
}

async function answer(run: Run, given: Job, turn: Turn): Promise<ExitStatus> {
  const { terminal } = run;
  const { db, book, sheet, ptx, json } = run.flags;
  if (ptx !== undefined && given.kind !== 'panel') throw new InputError(phrase('--ptx takes a panel job'));
  if (db !== undefined)
    run.shop ??= import('../shop.ts').then(({ openShop }) => openShop(terminal, db, book));
  const shop = await run.shop;
  const { job, omitted } = shop?.withRack(given) ?? { job: given, omitted: 0 };
  if (omitted > 0) terminal.warn(notConsidered(omitted));
  const { found, failed } = await search(run, job, turn);

  // The files are written first, so that nothing is posted to the ledger if one cannot be written.
  const onRack = shop && sheet !== undefined ? shop.leftovers() : [];
  const places = Object.fromEntries(onRack.map(({ id, place }) => [id, place]));
  await writeFiles(run, job, found, { places });
  const withheld = book && (failed || turn.signal.aborted);
  const posted = book && !withheld && found.patterns.length > 0 ? shop!.book(job, found) : undefined;

  if (json) terminal.json(found);
  else printPlan(terminal, job, found);
  if (posted && !json) terminal.say(postedText(terminal, posted));
  if (posted) await writeFiles(run, job, found, { places, labels: posted.labels });
  if (withheld) terminal.warn(NOT_POSTED);
  if (failed || withheld) return EXIT.failed;
  return found.status === 'partial' ? EXIT.partial : EXIT.done;
}

export async function plan(context: Context, file: string, flags: PlanFlags): Promise<ExitStatus> {
  checkFlags(file, flags);
  const planner = new Planner({ workerFile: context.bundles.workerFile, threads: flags.threads });
  // The solver's thread starts while the parser loads.
  planner.warmUp();
  const { parseJob } = await import('../../../solver/parse/index.ts');
  // The first number format takes about 25 ms to load, so it loads while the solver works.
  if (!flags.json) setTimeout(() => numeral(0.5)).unref();
  const run: Run = { ...context, file, flags, planner };
  try {
    return await eachJob({ ...run, json: flags.json }, (value, turn) => answer(run, parseJob(value), turn));
  } finally {
    await planner.close();
    (await run.shop?.catch(() => undefined))?.close();
  }
}
