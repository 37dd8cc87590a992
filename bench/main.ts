// npm run bench -- [SUITE or SET.jsonl]… [--full] [--time S] [--threads N] [--method NAME]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseJob } from '../solver/parse/index.ts';
import { Planner } from '../solver/threads/planner.ts';
import { jobSet } from './job-set.ts';
import type { Bench, Suite, Timed } from './suite.ts';

async function loadSuites(): Promise<Suite[]> {
  const folder = new URL('suites/', import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith('.suite.ts'));
  const modules = files.map((file) => import(new URL(file, folder).href) as Promise<{ default: Suite }>);
  return (await Promise.all(modules)).map((module) => module.default);
}

async function timed<Result>(work: () => Promise<Result>): Promise<Timed<Result>> {
  const started = performance.now();
  const result = await work();
  return { ...result, seconds: (performance.now() - started) / 1000 };
}

function printTable(title: string, rows: Parameters<Bench['table']>[1]): void {
  const rounded = (cell: number | string): number | string =>
    typeof cell === 'number' ? Number(cell.toFixed(3)) + 0 : cell;
  const mapValues = <From, To>(record: Record<string, From>, to: (value: From) => To): Record<string, To> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, to(value)]));
  console.log(`\n${title}`);
  console.table(mapValues(rows, (row) => mapValues(row, rounded)));
}

function usage(suites: readonly Suite[]): string {
  return [
    'npm run bench -- [SUITE or SET.jsonl]… [--full] [--threads N] [--time S] [--method NAME]',
    'Without a name every suite runs. --full draws more jobs; --time and --method apply to a set.',
    '',
    ...suites.map(({ name, description }) => `  ${name.padEnd(20)}${description}`),
  ].join('\n');
}

const text = { type: 'string' } as const;
const flag = { type: 'boolean', default: false } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { full: flag, help: flag, time: text, threads: text, method: text },
});
const suites = await loadSuites();
const setOptions = { seconds: Number(values.time ?? 5), method: values.method };
const named = positionals.map(
  (name) =>
    suites.find((suite) => suite.name === name) ?? (existsSync(name) ? jobSet(name, setOptions) : undefined),
);
if (values.help || named.includes(undefined)) {
  if (!values.help)
    console.error(`"${positionals[named.indexOf(undefined)]}" is neither a suite nor a file.\n`);
  console.log(usage(suites));
  process.exit(values.help ? 0 : 2);
}

if (named.length !== 1) {
  // Each suite runs in its own process, so that its peak memory is measured alone.
  const flags = process.argv.slice(2).filter((argument) => !positionals.includes(argument));
  const names = named.length > 0 ? positionals : suites.map(({ name }) => name);
  const run = (name: string): number | null =>
    spawnSync(process.execPath, [import.meta.filename, name, ...flags], { stdio: 'inherit' }).status;
  process.exit(names.every((name) => run(name) === 0) ? 0 : 1);
}

const planner = new Planner({ threads: values.threads === undefined ? undefined : Number(values.threads) });
const bench: Bench = {
  full: values.full,
  plan: (job, options) => timed(() => planner.plan(parseJob(job), options)),
  sequence: (job, seconds) => timed(() => planner.sequence(job, { seconds })),
  table: printTable,
};
// A warm-up job, so that the thread's start-up time is not measured.
await bench.sequence({ format: 'offcut-sequence/1', patterns: [['a']] }, 1);
const suite = named[0]!;
console.log(`\n== ${suite.name}: ${suite.description}`);
await suite.run(bench);
await planner.close();
