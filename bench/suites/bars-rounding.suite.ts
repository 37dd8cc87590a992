import { Random } from '../../solver/engine/search/random.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { mean, type Suite, type Timed } from '../suite.ts';
import { drawLowDemand } from './bars-jobs.ts';

const METHODS = [
  'ffd',
  'greedy',
  'residual-ffd',
  'residual-greedy',
  'residual-exact',
  'nova-1',
  'nova-2',
  'nova-3',
  'default',
];

/** One job's plans, by method. */
type Plans = Record<string, Timed<Plan>>;

const isOptimal = (plans: Plans, method: string): boolean =>
  Object.values(plans).some(({ bound }) => bound === plans[method].objective);

export default {
  name: 'bars-rounding',
  description: "Poldi and Arenales' Tables 5, 6 and 8, beside the default method",
  async run(bench) {
    const classes = new Map<string, Plans[]>();
    for (let number = 1; number <= 10; number++) {
      const random = new Random(number);
      const jobs: Plans[] = [];
      for (let drawn = 0; drawn < (bench.full ? 20 : 5); drawn++) {
        const job = drawLowDemand(random, number);
        const plans: Plans = {};
        for (const method of METHODS) plans[method] = await bench.plan(job, { method, seconds: 5 });
        jobs.push(plans);
      }
      classes.set(`C${number}`, jobs);
    }
    classes.set('all', [...classes.values()].flat());
    const print = (title: string, cell: (jobs: Plans[], method: string) => number): void => {
      const row = (jobs: Plans[]): Record<string, number> =>
        Object.fromEntries(METHODS.map((method) => [method, cell(jobs, method)]));
      bench.table(title, Object.fromEntries([...classes].map(([name, jobs]) => [name, row(jobs)])));
    };
    print(
      `Optimal plans, of ${classes.get('C1')!.length} a class`,
      (jobs, method) => jobs.filter((plans) => isOptimal(plans, method)).length,
    );
    print('Mean number of patterns', (jobs, method) =>
      mean(jobs.map((plans) => plans[method].patterns.length)),
    );
    print('Mean seconds', (jobs, method) => mean(jobs.map((plans) => plans[method].seconds)));
  },
} satisfies Suite;
