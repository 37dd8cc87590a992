import { Random } from '../../solver/engine/search/random.ts';
import type { Job } from '../../solver/model/job.ts';
import { sum } from '../../solver/model/size.ts';
import type { Bench, Suite } from '../suite.ts';
import { drawLowDemand, drawShop, drawWithLeftovers } from './bars-jobs.ts';

const tenfold = (job: Job): Job => ({
  ...job,
  stock: job.stock.map((stock) =>
    stock.quantity && !stock.leftover ? { ...stock, quantity: 10 * stock.quantity } : stock,
  ),
  parts: job.parts.map((part) => ({ ...part, quantity: 10 * part.quantity })),
});

/** Moves each part's length to a neighbouring multiple of `step`. */
const refined = (job: Job, step: number, random: Random): Job => ({
  ...job,
  parts: job.parts.map((part) => {
    const length = step * Math.round((part.length! + random.next() - 0.5) / step);
    return { ...part, length: Number(length.toFixed(6)) };
  }),
});

const VARIANTS: Readonly<Record<string, (job: Job, random: Random) => Job>> = {
  'whole mm': (job) => job,
  'quantities × 10': tenfold,
  '0.01 mm': (job, random) => refined(job, 0.01, random),
  '1/64 in': (job, random) => refined(job, 25.4 / 64, random),
};

const FAMILIES: Readonly<Record<string, (random: Random, at: number) => Job>> = {
  'low demand': (random, at) => drawLowDemand(random, 1 + (at % 10)),
  leftovers: (random, at) => drawWithLeftovers(random, ['MB', 'MM', 'GB', 'GM'][at % 4], 6),
  'shop, 15 lengths': (random) => drawShop(random, 15),
  'shop, 60 lengths': (random) => drawShop(random, 60),
};

async function compareVariants(bench: Bench): Promise<void> {
  const count = bench.full ? 20 : 4;
  const rows: Record<string, Record<string, string>> = {};
  for (const [family, draw] of Object.entries(FAMILIES)) {
    for (const [variant, vary] of Object.entries(VARIANTS)) {
      const plans = [];
      for (let at = 0; at < count; at++) {
        const random = new Random(at);
        plans.push(await bench.plan(vary(draw(random, at), random), { seconds: 3 }));
      }
      const proven = plans.filter(({ status }) => status === 'optimal').length;
      (rows[family] ??= {})[variant] =
        `${sum(plans, ({ seconds }) => seconds).toFixed(2)} s, ${proven} proven`;
    }
  }
  bench.table(`Time for ${count} jobs, at most 3 s each`, rows);
}

async function measureLargeJobs(bench: Bench): Promise<void> {
  const seconds = bench.full ? 10 : 2;
  const rows: Record<string, Record<string, number>> = {};
  for (const lengths of [15, 60, 200, 1000]) {
    const started = performance.now();
    let first: number | undefined;
    const onProgress = (): void => void (first ??= (performance.now() - started) / 1000);
    const plan = await bench.plan(drawShop(new Random(lengths), lengths), { seconds, onProgress });
    rows[`${lengths} lengths`] = {
      'first plan s': first ?? plan.seconds,
      'done s': plan.seconds,
      'gap %': 100 * (1 - plan.bound! / plan.objective),
      'peak MB so far': Math.round(process.resourceUsage().maxRSS / 1024),
    };
  }
  bench.table(`Shop jobs with a limit of ${seconds} s`, rows);
}

export default {
  name: 'bars-scale',
  description: 'How time and memory follow the number of lengths, the quantities and the fineness of sizes',
  async run(bench) {
    await measureLargeJobs(bench);
    await compareVariants(bench);
  },
} satisfies Suite;
