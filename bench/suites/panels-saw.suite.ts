import { sawWork } from '../../solver/describe/index.ts';
import { Random } from '../../solver/engine/search/random.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { sizeOf } from '../../solver/model/rules.ts';
import { sum } from '../../solver/model/size.ts';
import type { Bench, Suite } from '../suite.ts';
import { drawCabinets, drawManyKinds } from './panels-jobs.ts';

type Row = Record<string, number>;

const largestLeftover = ({ patterns }: Plan): number =>
  Math.max(
    0,
    ...patterns.flatMap(({ leftovers = [] }) => leftovers.map((leftover) => sizeOf('panel', leftover))),
  );

const gapOf = ({ objective, bound = 0 }: Plan): number => (100 * (objective - bound)) / objective;

async function measureGathering(bench: Bench): Promise<void> {
  const [draws, seconds] = bench.full ? [6, 5] : [2, 2];
  const rows: Record<string, Row> = {};
  for (const gather of [false, true]) {
    const row = { sheets: 0, leftovers: 0, 'largest, summed, m²': 0, cuts: 0, seconds: 0 };
    for (let draw = 0; draw < 2 * draws; draw++) {
      const parts =
        draw < draws ? drawCabinets(new Random(draw), 10, 4) : drawCabinets(new Random(draw), 30, 5);
      const job: Job = { ...parts, leftovers: { min: 200, minLength: 500, gather } };
      const plan = await bench.plan(job, { seconds });
      row.sheets += plan.objective;
      row.leftovers += planFigures(job, plan.patterns).leftoverPieces;
      row['largest, summed, m²'] += largestLeftover(plan) / 1e6;
      row.cuts += sawWork(job, plan.patterns).cuts;
      row.seconds += plan.seconds;
    }
    rows[gather ? 'gathered' : 'not gathered'] = row;
  }
  bench.table(`${draws} cabinets and ${draws} kitchens, at most ${seconds} s each`, rows);
}

async function measureBooks(bench: Bench): Promise<void> {
  const [draws, seconds] = bench.full ? [6, 10] : [1, 4];
  const rows: Record<string, Row> = {};
  for (let draw = 0; draw < draws; draw++) {
    const { stock, machine, ...drawn } = drawCabinets(new Random(draw), 20, 130);
    const job: Job = {
      ...drawn,
      stock: [{ ...stock[0], cost: 40 }],
      machine: { ...machine, book: 5, cycleCost: 20 },
    };
    const plan = await bench.plan(job, { seconds });
    const { stockPieces: sheets, cycles } = planFigures(job, plan.patterns);
    rows[`job ${draw + 1}`] = { sheets, cycles, cost: plan.objective, 'gap %': gapOf(plan) };
  }
  bench.table(`Books of 5, a cycle at half the price of a sheet, ${seconds} s`, rows);
}

async function measureManyKinds(bench: Bench): Promise<void> {
  const job = drawManyKinds(new Random(1), 3000);
  const plan = await bench.plan(job, { seconds: 10 });
  const row = {
    pieces: sum(job.parts, ({ quantity }) => quantity),
    sheets: plan.objective,
    'gap %': gapOf(plan),
    'peak MB so far': Math.round(process.resourceUsage().maxRSS / 1024),
  };
  bench.table('3,000 kinds of panel, 10 s', { 'without turning': row });
}

export default {
  name: 'panels-saw',
  description: 'Panels: a very long list, gathered leftovers and their cuts, and books on a beam saw',
  async run(bench) {
    await measureManyKinds(bench);
    await measureGathering(bench);
    await measureBooks(bench);
  },
} satisfies Suite;
