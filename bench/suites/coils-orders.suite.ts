import { Random } from '../../solver/engine/search/random.ts';
import type { Suite } from '../suite.ts';
import { stripOrders } from './coils-jobs.ts';

const ORDER_SETS = [
  { classes: 3, strips: 5, step: 1 },
  { classes: 6, strips: 9, step: 1 },
  { classes: 12, strips: 12, step: 1 },
  { classes: 6, strips: 9, step: 0.01 },
];

const suite: Suite = {
  name: 'coils-orders',
  description: 'Order books of coils with classes: the gap to the bound, and the wait for a first plan',
  async run(bench) {
    const random = new Random(1200);
    const seconds = bench.full ? 10 : 5;
    const rows: Record<string, Record<string, number>> = {};
    for (const { classes, strips, step } of ORDER_SETS) {
      const job = stripOrders(classes, strips, step, random);
      const started = performance.now();
      let first: number | undefined;
      const plan = await bench.plan(job, {
        seconds,
        onProgress: () => (first ??= (performance.now() - started) / 1000),
      });
      rows[`${job.parts.length} strips in ${classes} classes, to ${step} mm`] = {
        cost: plan.objective,
        'gap %': (100 * (plan.objective - plan.bound!)) / plan.objective,
        patterns: plan.patterns.length,
        'first plan s': first ?? plan.seconds,
      };
    }
    bench.table(`${seconds} s a job`, rows);
  },
};

export default suite;
