import { Random } from '../../solver/engine/search/random.ts';
import type { Job } from '../../solver/model/job.ts';
import { slantedKerf } from '../../solver/model/mitres.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { mean, type Bench, type Suite, type Timed } from '../suite.ts';
import { drawMitred, drawToGather, drawTriplets, TRADES } from './bars-jobs.ts';

type Rows = Record<string, Record<string, number>>;

const SECONDS = 3;

const drawJobs = (bench: Bench, draw: (random: Random) => Job): Job[] =>
  Array.from({ length: bench.full ? 10 : 2 }, (_, seed) => draw(new Random(seed)));

async function planAll(bench: Bench, jobs: readonly Job[]): Promise<Timed<Plan>[]> {
  const plans = [];
  for (const job of jobs) plans.push(await bench.plan(job, { seconds: SECONDS }));
  return plans;
}

const outcome = (plans: readonly Timed<Plan>[]): Rows[string] => ({
  bars: sum(plans, ({ objective }) => objective),
  proven: plans.filter(({ status }) => status === 'optimal').length,
  'mean s': mean(plans.map(({ seconds }) => seconds)),
});

/**
 * Makes each part square at its tip-to-tip length, with the kerf of the steepest cut. This is the safe plan without
 * mitres.
 */
function squared({ section: _, ...job }: Job): Job {
  const steepest = Math.max(...job.parts.flatMap(({ angles }) => angles!.map(Math.abs)));
  const kerf = Math.ceil(10 * slantedKerf(job.machine!.kerf!, steepest)) / 10;
  return {
    ...job,
    parts: job.parts.map((part) => ({ ...part, angles: undefined })),
    machine: { ...job.machine, kerf },
  };
}

async function compareMitres(bench: Bench): Promise<void> {
  const rows: Rows = {};
  for (const [name, trade] of Object.entries(TRADES)) {
    const jobs = drawJobs(bench, (random) => drawMitred(random, trade, 50));
    const square = outcome(await planAll(bench, jobs.map(squared)));
    rows[name] = { ...outcome(await planAll(bench, jobs)), 'bars if cut square': square.bars };
  }
  bench.table('Mitres, 50 kinds of part', rows);
}

const longestLeftover = ({ patterns }: Plan): number =>
  Math.max(0, ...patterns.flatMap(({ leftovers = [] }) => leftovers.map(({ length }) => length!)));

async function compareGathering(bench: Bench): Promise<void> {
  const rows: Rows = {};
  for (const lengths of [12, 45, 150]) {
    const jobs = drawJobs(bench, (random) => drawToGather(random, lengths));
    const plans = await planAll(bench, jobs);
    const plain = await planAll(
      bench,
      jobs.map((job) => ({ ...job, leftovers: { ...job.leftovers, gather: false } })),
    );
    rows[`${lengths} lengths`] = {
      ...outcome(plans),
      'longest leftover': mean(plans.map(longestLeftover)),
      'without gathering': mean(plain.map(longestLeftover)),
    };
  }
  bench.table('Gathering', rows);
}

async function measureLastBar(bench: Bench): Promise<void> {
  const rows: Rows = {};
  for (const [name, spoiled] of [
    ['fit exactly', false],
    ['one unit astray', true],
  ] as const) {
    for (const length of [1000, 6000])
      rows[`${name}, bars of ${length}`] = outcome(
        await planAll(
          bench,
          drawJobs(bench, (random) => drawTriplets(random, 50, length, spoiled)),
        ),
      );
  }
  bench.table('The last bar: 150 parts that would fill 50 bars', rows);
}

export default {
  name: 'bars-shop-floor',
  description:
    'Mitres against square cuts, gathered leftovers against scattered ones, and jobs without waste',
  async run(bench) {
    await compareMitres(bench);
    await compareGathering(bench);
    await measureLastBar(bench);
  },
} satisfies Suite;
