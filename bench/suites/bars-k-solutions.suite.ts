import { Random } from '../../solver/engine/search/random.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import type { PlanOptions } from '../../solver/model/options.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { mean, type Suite, type Timed } from '../suite.ts';
import { drawWithLeftovers, LEFTOVER_CLASSES } from './bars-jobs.ts';

const CONTENDERS: readonly (PlanOptions & { label: string })[] = [
  { label: 'scg', method: 'scg' },
  ...['k-solve', 'k-diversify', 'k-best', 'k-incumbents'].flatMap((method) =>
    [2, 4, 6, 8].map((K) => ({ label: `${method}, K = ${K}`, method, settings: { K } })),
  ),
  { label: 'default' },
];

type Figure = (plan: Timed<Plan>, job: Job) => number | undefined;

const FIGURES: Readonly<Record<string, Figure>> = {
  'Mean iterations': (plan) => plan.statistics?.iterations,
  'Mean columns generated': (plan) => plan.statistics?.columns,
  'Mean waste, % of the stock cut': (plan, job) =>
    (100 * plan.waste) / planFigures(job, plan.patterns).stockSize,
  'Mean seconds, the integer program included': (plan) => plan.seconds,
};

export default {
  name: 'bars-k-solutions',
  description: "Barreto et al.'s iterations by K, columns and waste, beside the default method",
  async run(bench) {
    const rackLimits = bench.full ? [0, 3, 6, 9] : [6];
    const seconds = bench.full ? 2 : 1;
    const tables = new Map(
      Object.keys(FIGURES).map((title) => [title, {} as Record<string, Record<string, number>>]),
    );
    for (const [seed, name] of LEFTOVER_CLASSES.entries()) {
      const random = new Random(seed);
      const jobs = rackLimits.map((rackLimit) => drawWithLeftovers(random, name, rackLimit));
      for (const { label, ...options } of CONTENDERS) {
        const plans: Timed<Plan>[] = [];
        for (const job of jobs) plans.push(await bench.plan(job, { ...options, seconds }));
        for (const [title, rows] of tables) {
          const figures = plans.flatMap((plan, at) => FIGURES[title](plan, jobs[at]) ?? []);
          if (figures.length > 0) (rows[label] ??= {})[name] = mean(figures);
        }
      }
    }
    for (const [title, rows] of tables)
      bench.table(`${title} (${rackLimits.length} a class, ${seconds} s each)`, rows);
  },
} satisfies Suite;
