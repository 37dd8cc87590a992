import { Random } from '../../solver/engine/search/random.ts';
import { whyUnsuited } from '../../solver/index.ts';
import type { Job } from '../../solver/model/job.ts';
import type { PlanOptions } from '../../solver/model/options.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { mean, median, type Bench, type Suite, type Timed } from '../suite.ts';
import { drawShop } from './bars-jobs.ts';
import {
  BAR_CLASSES,
  drawBars,
  drawPanels,
  PANEL_CLASSES,
  STACK_LIMITS,
  type PartClass,
} from './stacks-jobs.ts';

type Row = Record<string, number | string>;
type Draw = (random: Random, parts: PartClass, limit: number) => Job;

const MODEL = 'yli-grouped';

/** The same jobs of a class under every limit. */
const jobsOf = (draw: Draw, parts: PartClass, number: number, count: number): Job[] =>
  STACK_LIMITS.flatMap((limit) =>
    Array.from({ length: count }, (_, at) => draw(new Random(100 * number + at), parts, limit)),
  );

async function planAll(bench: Bench, jobs: readonly Job[], options: PlanOptions): Promise<Timed<Plan>[]> {
  const plans: Timed<Plan>[] = [];
  for (const job of jobs) plans.push(await bench.plan(job, options));
  return plans;
}

const summary = (plans: readonly Timed<Plan>[]): Row => ({
  jobs: plans.length,
  'mean pieces': mean(plans.map(({ objective }) => objective)),
  proven: plans.filter(({ status }) => status === 'optimal').length,
  'gap %': mean(plans.map(({ objective, bound }) => 100 * (1 - bound! / objective))),
  'median s': median(plans.map(({ seconds }) => seconds)),
});

async function measureClasses(
  bench: Bench,
  kind: string,
  classes: readonly PartClass[],
  draw: Draw,
): Promise<void> {
  const [count, seconds] = bench.full ? [10, 10] : [2, 1];
  const rows: Record<string, Row> = {};
  for (const [at, parts] of classes.entries()) {
    rows[`class ${at + 1}`] = summary(await planAll(bench, jobsOf(draw, parts, at, count), { seconds }));
  }
  bench.table(`${kind} with limits ${STACK_LIMITS.join(', ')}, ${seconds} s each`, rows);
}

async function compareWithModel(bench: Bench): Promise<void> {
  const [count, seconds] = bench.full ? [3, 10] : [1, 0.7];
  const contenders: Record<string, PlanOptions> = {
    default: { seconds },
    [MODEL]: { seconds, method: MODEL },
    [`${MODEL}, roundings=0`]: { seconds, method: MODEL, settings: { roundings: 0 } },
  };
  const rows: Record<string, Row> = {};
  for (const [at, parts] of BAR_CLASSES.slice(0, 4).entries()) {
    const jobs = jobsOf(drawBars, parts, at, count).filter((job) => !whyUnsuited(MODEL, job));
    for (const [name, options] of jobs.length > 0 ? Object.entries(contenders) : []) {
      rows[`class ${at + 1}, ${name}`] = summary(await planAll(bench, jobs, options));
    }
  }
  bench.table(`The jobs that ${MODEL} takes, ${seconds} s each`, rows);
}

async function measureShopJob(bench: Bench): Promise<void> {
  const seconds = bench.full ? 10 : 5;
  const shop = drawShop(new Random(200), 200);
  const parts = shop.parts.map((part, at) => ({ ...part, stack: `order ${1 + (at % 40)}` }));
  const job = { ...shop, parts, machine: { ...shop.machine, maxOpenStacks: 6 } };
  const started = performance.now();
  const found: { at: number; objective: number }[] = [];
  const note = ({ objective }: Plan): void => {
    if (objective !== found.at(-1)?.objective)
      found.push({ at: (performance.now() - started) / 1000, objective });
  };
  const plan = await bench.plan(job, { seconds, onProgress: note });
  note(plan);
  const rowOf = ({ at, objective }: (typeof found)[number]): Row => ({
    s: at,
    cost: objective,
    'gap %': 100 * (1 - plan.bound! / objective),
  });
  const rows = Object.fromEntries(found.map((entry, at) => [`plan ${at + 1}`, rowOf(entry)]));
  bench.table(`200 lengths in 40 stacks with a limit of 6, ${seconds} s`, rows);
}

export default {
  name: 'stacks',
  description: `Guimarães' classes under a stack limit, ${MODEL} beside the default method, and a shop job`,
  async run(bench) {
    await measureClasses(bench, 'Bars', BAR_CLASSES, drawBars);
    await measureClasses(bench, 'Panels', PANEL_CLASSES, drawPanels);
    await compareWithModel(bench);
    await measureShopJob(bench);
  },
} satisfies Suite;
