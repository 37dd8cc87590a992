import { Random } from '../../solver/engine/search/random.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Job, Part } from '../../solver/model/job.ts';
import type { Suite } from '../suite.ts';

function orders(count: number, random: Random, size: () => Partial<Part>): Part[] {
  return Array.from({ length: count }, (_, at) => ({
    id: `p${at + 1}`,
    ...size(),
    quantity: random.between(8, 120),
  }));
}

function jobs(random: Random): Record<string, Job> {
  const format = 'offcut-job/1';
  const sheet = (): Partial<Part> => ({
    length: random.between(250, 1900),
    width: random.between(100, 800),
    rotate: random.next() < 0.4,
  });
  return {
    'panels in books of 4': {
      format,
      kind: 'panel',
      stock: [{ id: 'sheet', length: 2750, width: 1830, cost: 45 }],
      parts: orders(18, random, sheet),
      machine: { kerf: 4, trim: 10, book: 4, cycleCost: 18 },
    },
    'bars in bundles of 6': {
      format,
      kind: 'bar',
      stock: [{ id: 'bar', length: 6500, cost: 35 }],
      parts: orders(24, random, () => ({ length: random.between(300, 2800) })),
      machine: { kerf: 3, trim: 15, book: 6, cycleCost: 20 },
    },
    'reels with set-ups': {
      format,
      kind: 'coil',
      stock: [{ id: 'reel', width: 5600, cost: 100 }],
      parts: orders(30, random, () => ({ width: 10 * random.between(40, 190) })),
      machine: { maxPieces: 9, setupCost: 60 },
    },
  };
}

const withOvers = (job: Job): Job => ({
  ...job,
  parts: job.parts.map((part) => ({ ...part, maxQuantity: Math.ceil(1.05 * part.quantity) })),
});

const suite: Suite = {
  name: 'repeats',
  description:
    'Set-ups and saw cycles: what planning for them saves, with exact quantities and with 5% overs',
  async run(bench) {
    const seconds = bench.full ? 10 : 4;
    const rows: Record<string, Record<string, number>> = {};
    for (const [name, job] of Object.entries(jobs(new Random(5)))) {
      const free = { ...job, machine: { ...job.machine, setupCost: undefined, cycleCost: undefined } };
      const blind = planFigures(job, (await bench.plan(free, { seconds: seconds / 4 })).patterns).objective;
      for (const [label, variant] of [
        [name, job],
        [`${name}, overs`, withOvers(job)],
      ] as const) {
        const { objective, bound, patterns } = await bench.plan(variant, { seconds });
        const { stockPieces, cycles } = planFigures(variant, patterns);
        rows[label] = {
          stock: stockPieces,
          patterns: patterns.length,
          cycles,
          'saved %': (100 * (blind - objective)) / blind,
          'gap %': (100 * (objective - bound!)) / objective,
        };
      }
    }
    bench.table(`${seconds} s a job; saved against a plan for the least stock`, rows);
  },
};

export default suite;
