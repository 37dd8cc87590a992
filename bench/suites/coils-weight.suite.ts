import { Random } from '../../solver/engine/search/random.ts';
import { mean, type Suite } from '../suite.ts';
import { weighedOrders } from './coils-jobs.ts';

const SIZES = [
  { name: 'a day', coils: 8, orders: 5 },
  { name: 'a week', coils: 26, orders: 15 },
  { name: 'a month', coils: 90, orders: 45 },
];

const suite: Suite = {
  name: 'coils-weight',
  description:
    'Individual coils and orders in kg, with and without part runs: the gap, and the wait for a whole plan',
  async run(bench) {
    const random = new Random(7850);
    const [jobs, seconds] = bench.full ? [6, 10] : [1, 5];
    const rows: Record<string, Record<string, number>> = {};
    for (const { name, coils, orders } of SIZES) {
      for (const partRun of [undefined, { min: 2000, cost: 80 }]) {
        const results = [];
        for (let at = 0; at < jobs; at++) {
          const job = weighedOrders(coils, orders, random);
          const started = performance.now();
          let first: number | undefined;
          const plan = await bench.plan(
            { ...job, machine: { ...job.machine, partRun } },
            {
              seconds,
              onProgress: ({ status }) =>
                void (status !== 'partial' && (first ??= (performance.now() - started) / 1000)),
            },
          );
          results.push({ ...plan, first: first ?? plan.seconds });
        }
        const whole = results.filter(({ status }) => status !== 'partial');
        rows[`${name}, ${coils} coils${partRun ? ', part runs' : ''}`] = {
          jobs,
          whole: whole.length,
          proven: whole.filter(({ status }) => status === 'optimal').length,
          'gap %': mean(whole.map(({ objective, bound }) => (100 * (objective - bound!)) / objective)),
          'first whole plan s': mean(whole.map(({ first }) => first)),
        };
      }
    }
    bench.table(`${seconds} s a job`, rows);
  },
};

export default suite;
