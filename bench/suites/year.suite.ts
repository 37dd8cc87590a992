import { withCarryCost } from '../../db/catalogue/carrying.ts';
import { materialDefaults } from '../../db/catalogue/material-defaults.ts';
import { Random } from '../../solver/engine/search/random.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Job, Kind, LeftoverRules, Part, Stock } from '../../solver/model/job.ts';
import { sizeOf } from '../../solver/model/rules.ts';
import { sum } from '../../solver/model/size.ts';
import { mean, type Bench, type Suite } from '../suite.ts';
import { TRADES, type Line, type Trade } from './year-shops.ts';

const WEEKS = 52;
/** The weeks of a quick run of the four trades. A full run has the whole year. */
const QUICK_WEEKS = 16;

interface Shop {
  readonly job: Omit<Job, 'format' | 'kind' | 'parts'>;
  /** The unit in which figures are printed, and its size in the job's unit. */
  readonly unit: [name: string, size: number];
  line(random: Random): Line;
}

const SHOPS: Record<Kind, Shop> = {
  bar: {
    job: {
      stock: [{ id: 'new', length: 6000 }],
      machine: { kerf: 3 },
      leftovers: { min: 400, rackLimit: 12 },
    },
    unit: ['m', 1e3],
    line: (random) => ({ length: random.between(400, 4200), quantity: random.between(1, 4) }),
  },
  coil: {
    job: {
      stock: [{ id: 'new', width: 1200 }],
      classes: ['thin', 'thick'].map((id) => ({ id, minWidth: 154, maxWidth: 456, loss: 4 })),
      machine: { trim: 6 },
      leftovers: { min: 160, rackLimit: 6 },
    },
    unit: ['m of width', 1e3],
    line: (random) => ({
      width: random.between(60, 400),
      quantity: random.between(1, 3),
      class: ['thin', 'thick'][random.below(2)],
    }),
  },
  panel: {
    job: {
      stock: [{ id: 'new', length: 2750, width: 1830 }],
      machine: { kerf: 4, trim: 10 },
      leftovers: { min: 300, rackLimit: 10 },
    },
    unit: ['m²', 1e6],
    line: (random) => ({
      length: random.between(300, 1800),
      width: random.between(200, 900),
      quantity: random.between(1, 3),
    }),
  },
};

interface Policy {
  readonly leftovers?: LeftoverRules;
  /** The weeks in view, this one included. */
  readonly weeks: number;
}

/** The defaults of a new material in the first release. */
const FIRST_DEFAULTS: Record<Kind, LeftoverRules> = {
  bar: { min: 500 },
  coil: { min: 100 },
  panel: { min: 200 },
};

const policiesFor = (kind: Kind): Record<string, Policy> => ({
  'no leftovers kept': { weeks: 1 },
  'period by period': { leftovers: SHOPS[kind].job.leftovers, weeks: 1 },
  'look-ahead, 4 weeks': { leftovers: SHOPS[kind].job.leftovers, weeks: 4 },
  'only a least size': { leftovers: FIRST_DEFAULTS[kind], weeks: 1 },
  'a new material’s rules': { leftovers: materialDefaults(kind, 'mm').leftovers, weeks: 1 },
});

function yearOfOrders(kind: Kind): Part[][] {
  const random = new Random(WEEKS);
  return Array.from({ length: WEEKS }, (_, week) =>
    Array.from({ length: 8 }, (_, line) => ({ id: `${week + 1}-${line + 1}`, ...SHOPS[kind].line(random) })),
  );
}

interface Totals {
  pieces: number;
  cost: number;
  waste: number;
  leftovers: number;
  /** At the end of each week. */
  readonly rackSizes: number[];
}

/** Each week the weeks in view are planned, the first is cut, and its leftovers go on the rack. */
async function simulate(
  bench: Bench,
  shop: Job,
  orders: readonly Part[][],
  inView: number,
  seconds: number,
): Promise<Totals> {
  let rack: Stock[] = [];
  const totals: Totals = { pieces: 0, cost: 0, waste: 0, leftovers: 0, rackSizes: [] };
  for (let week = 0; week < orders.length; week++) {
    const parts = orders
      .slice(week, week + inView)
      .flatMap((lines, ahead) => lines.map((line) => ({ ...line, period: ahead + 1 })));
    const job: Job = { ...shop, stock: [...shop.stock, ...rack], parts };
    const plan = await bench.plan(job, { seconds });
    if (plan.unplanned.length > 0) throw new Error(`Week ${week + 1} has unplanned parts.`);
    const cut = plan.patterns.filter(({ period = 1 }) => period === 1);
    const drawn = (id: string): number => sum(cut, ({ stock, count }) => (stock === id ? count : 0));
    const made = cut.flatMap(({ leftovers: kept = [], count }) =>
      kept.map(({ id, length, width }) => ({
        id: `week ${week} ${id}`,
        length,
        width,
        quantity: count,
        leftover: true,
      })),
    );
    rack = [
      ...rack.map((piece) => ({ ...piece, quantity: piece.quantity! - drawn(piece.id) })),
      ...made,
    ].filter(({ quantity }) => quantity > 0);
    const { cost, waste, leftoverPieces } = planFigures(job, cut);
    totals.rackSizes.push(sum(rack, ({ quantity }) => quantity!));
    totals.pieces += sum(shop.stock, ({ id }) => drawn(id));
    totals.cost += cost;
    totals.waste += waste;
    totals.leftovers += leftoverPieces;
  }
  return totals;
}

async function rowOfKind(bench: Bench, kind: Kind, policy: Policy): Promise<Record<string, number>> {
  const { job: shop, unit } = SHOPS[kind];
  const job: Job = { ...shop, format: 'offcut-job/1', kind, parts: [], leftovers: policy.leftovers };
  const { pieces, waste, rackSizes } = await simulate(
    bench,
    job,
    yearOfOrders(kind),
    policy.weeks,
    bench.full ? 1 : 0.25,
  );
  const bought = pieces * sizeOf(kind, shop.stock[0]);
  return {
    'pieces bought': pieces,
    [`bought, ${unit[0]}`]: bought / unit[1],
    [`waste, ${unit[0]}`]: waste / unit[1],
    'waste %': (100 * waste) / bought,
    'mean rack': mean(rackSizes),
    'rack at the end': rackSizes.at(-1)!,
  };
}

/** One trade under a new material's rules, with each week planned alone and with three more weeks in view. */
async function rowOfTrade(bench: Bench, trade: Trade): Promise<Record<string, number>> {
  const random = new Random(WEEKS);
  const orders = Array.from({ length: bench.full ? WEEKS : QUICK_WEEKS }, (_, week) =>
    trade.week(random).map((line, at) => ({ id: `${week + 1}-${at + 1}`, ...line })),
  );
  const defaults = materialDefaults(trade.job.kind, 'mm');
  const job = withCarryCost(
    { ...trade.job, format: 'offcut-job/1', parts: [], leftovers: defaults.leftovers },
    defaults,
  );
  const seconds = bench.full ? 3 : 1;
  const alone = await simulate(bench, job, orders, 1, seconds);
  const ahead = await simulate(bench, job, orders, 4, seconds);
  return {
    'cost, alone': alone.cost,
    'cost, look-ahead': ahead.cost,
    'saved %': 100 * (1 - ahead.cost / alone.cost),
    'leftovers, alone': alone.leftovers,
    'leftovers, look-ahead': ahead.leftovers,
  };
}

const suite: Suite = {
  name: 'year',
  description:
    'A year of weekly orders, with and without leftovers and look-ahead, and under a new material’s rules',
  async run(bench) {
    for (const kind of ['bar', 'coil', 'panel'] as const) {
      const rows: Record<string, Record<string, number>> = {};
      for (const [name, policy] of Object.entries(policiesFor(kind)))
        rows[name] = await rowOfKind(bench, kind, policy);
      bench.table(`${kind}s, ${WEEKS} weeks`, rows);
    }
    const rows: Record<string, Record<string, number>> = {};
    for (const [name, trade] of Object.entries(TRADES)) rows[name] = await rowOfTrade(bench, trade);
    bench.table(`four trades under a new material’s rules, ${bench.full ? WEEKS : QUICK_WEEKS} weeks`, rows);
  },
};

export default suite;
