import { Random } from '../../solver/engine/search/random.ts';
import type { PlanOptions } from '../../solver/model/options.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { mean, median, type Suite, type Timed } from '../suite.ts';
import { leaoJob } from './coils-jobs.ts';

function contenders(full: boolean): Record<string, PlanOptions> {
  const [zs, ws] = full
    ? [
        [3, 5, 7],
        [2, 3, 5, 7],
      ]
    : [
        [3, 7],
        [2, 7],
      ];
  const all: Record<string, PlanOptions> = {
    default: {},
    'compartment-columns': { method: 'compartment-columns' },
  };
  for (const Z of zs) all[`z-best Z=${Z}`] = { method: 'z-best', settings: { Z } };
  for (const W of ws) all[`w-capacities W=${W}`] = { method: 'w-capacities', settings: { W } };
  for (const [belowBest, step] of ['1.5', '1.5′'].entries())
    for (const Z of zs)
      for (const W of ws)
        all[`hybrid Z=${Z} W=${W} step ${step}`] = { method: 'hybrid', settings: { Z, W, belowBest } };
  return all;
}

const suite: Suite = {
  name: 'coils-one',
  description: "Leão's 16 classes of one coil: her methods by Z and W, beside the default method",
  async run(bench) {
    const random = new Random(2009);
    const each = bench.full ? 20 : 1;
    const jobs = Array.from({ length: 16 * each }, (_, at) => leaoJob(1 + Math.floor(at / each), random));
    const results = new Map<string, Timed<Plan>[]>();
    for (const [name, options] of Object.entries(contenders(bench.full))) {
      const plans: Timed<Plan>[] = [];
      for (const job of jobs) plans.push(await bench.plan(job, { seconds: 2, ...options }));
      results.set(name, plans);
    }
    const optima = results.get('default')!.map((plan) => plan.bound!);
    const herBounds = results
      .get('compartment-columns')!
      .map((plan) => plan.statistics?.upperBound ?? plan.bound!);
    const gaps = (plans: Plan[], bounds: number[]): number[] =>
      plans.map(({ objective }, at) => (100 * (bounds[at] - objective)) / objective);
    const closed = (all: number[]): number => all.filter((gap) => gap < 1e-7).length;
    const rows = [...results].map(([name, plans]) => [
      name,
      {
        'gap to her bound %': mean(gaps(plans, herBounds)),
        'at her bound': closed(gaps(plans, herBounds)),
        'gap to the optimum %': mean(gaps(plans, optima)),
        optimal: closed(gaps(plans, optima)),
        'median ms': 1000 * median(plans.map((plan) => plan.seconds)),
      },
    ]);
    bench.table(`${jobs.length} jobs`, Object.fromEntries(rows));

    const shown = ['w-capacities W=7', 'hybrid Z=7 W=7 step 1.5', 'compartment-columns', 'default'];
    const byClass = Array.from({ length: 16 }, (_, at) => {
      const meanGap = (name: string): number =>
        mean(gaps(results.get(name)!, herBounds).slice(at * each, (at + 1) * each));
      return [`class ${at + 1}`, Object.fromEntries(shown.map((name) => [name, meanGap(name)]))];
    });
    bench.table('Mean gap to her bound, in %', Object.fromEntries(byClass));
  },
};

export default suite;
