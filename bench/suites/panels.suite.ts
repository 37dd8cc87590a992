import { Random } from '../../solver/engine/search/random.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import type { PlanOptions } from '../../solver/model/options.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { mean, median, type Bench, type Suite, type Timed } from '../suite.ts';
import { BIN_PACKING_CLASSES, drawBinPacking, drawCabinets, drawWithStrips } from './panels-jobs.ts';
import { drawPanels, PANEL_CLASSES } from './stacks-jobs.ts';

type Row = Record<string, number>;

async function planAll(bench: Bench, jobs: readonly Job[], options: PlanOptions): Promise<Timed<Plan>[]> {
  const plans = [];
  for (const job of jobs) plans.push(await bench.plan(job, options));
  return plans;
}

const summary = (plans: readonly Timed<Plan>[]): Row => ({
  jobs: plans.length,
  objective: mean(plans.map(({ objective }) => objective)),
  bound: mean(plans.map(({ bound = 0 }) => bound)),
  proven: sum(plans, ({ status }) => +(status === 'optimal')),
  'median s': median(plans.map(({ seconds }) => seconds)),
});

const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

async function measureBinPacking(bench: Bench): Promise<void> {
  const [sizes, draws, seconds] = bench.full ? [[20, 40, 60, 80, 100], 10, 5] : [[20, 60, 100], 1, 1];
  const rows: Record<string, Row> = {};
  for (let jobClass = 1; jobClass <= BIN_PACKING_CLASSES; jobClass++) {
    const random = new Random(jobClass);
    const jobs = sizes.flatMap((pieces, size) =>
      upTo(draws).map((draw) => drawBinPacking(random, jobClass, pieces, (size + draw) % 2 === 1)),
    );
    rows[`class ${jobClass}`] = summary(await planAll(bench, jobs, { seconds }));
  }
  bench.table(`Berkey and Wang, Martello and Vigo: sheets in three stages, at most ${seconds} s`, rows);
}

async function measureHighDemand(bench: Bench): Promise<void> {
  const rows: Record<string, Row> = {};
  for (const [at, parts] of PANEL_CLASSES.entries()) {
    const random = new Random(at);
    const jobs = upTo(bench.full ? 10 : 3).map((): Job => {
      const job = drawPanels(random, parts, 1);
      return { ...job, machine: { ...job.machine, maxOpenStacks: undefined } };
    });
    rows[`class ${at + 1}`] = summary(await planAll(bench, jobs, { seconds: 2 }));
  }
  bench.table('Guimarães, without a stack limit: sheets in two exact stages', rows);
}

async function compareStripModel(bench: Bench): Promise<void> {
  const [count, seconds] = bench.full ? [20, 10] : [3, 1];
  const rows: Record<string, Row> = {};
  for (const stages of [2, 3] as const) {
    const jobs = upTo(count).map((at) => drawWithStrips(new Random(at), 2 + (at % 5), stages));
    for (const method of ['default', 'strip-model']) {
      const plans = await planAll(bench, jobs, { method, seconds });
      const leftovers = plans.map(({ patterns }, at) => planFigures(jobs[at], patterns).leftoverSize);
      rows[`${method}, ${stages} stages`] = { ...summary(plans), 'leftover area': mean(leftovers) };
    }
  }
  bench.table(
    `After Nascimento, Cherri and Oliveira: sheet area and leftover strips, at most ${seconds} s`,
    rows,
  );
}

async function measureCabinets(bench: Bench): Promise<void> {
  const seconds = bench.full ? 5 : 1.5;
  const rows: Record<string, Row> = {};
  for (const [types, mostQuantity, step] of [
    [8, 4, 1],
    [30, 6, 1],
    [80, 20, 1],
    [80, 20, 0.01],
    [100, 100, 1],
    [300, 10, 1],
  ]) {
    const started = performance.now();
    let first: number | undefined;
    const onProgress = (): void => void (first ??= (performance.now() - started) / 1000);
    const plan = await bench.plan(drawCabinets(new Random(types), types, mostQuantity, step), {
      seconds,
      onProgress,
    });
    rows[`${types} part types, up to ${mostQuantity} each, to ${step} mm`] = {
      sheets: plan.objective,
      bound: plan.bound!,
      'first plan s': first ?? plan.seconds,
      'done s': plan.seconds,
      'peak MB so far': Math.round(process.resourceUsage().maxRSS / 1024),
    };
  }
  bench.table(`Cabinet parts, at most ${seconds} s`, rows);
}

export default {
  name: 'panels',
  description: "The literature's panel classes, the strip model beside the default method, and cabinet jobs",
  async run(bench) {
    await measureCabinets(bench);
    await measureBinPacking(bench);
    await measureHighDemand(bench);
    await compareStripModel(bench);
  },
} satisfies Suite;
