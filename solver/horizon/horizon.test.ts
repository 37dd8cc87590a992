import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lookAheadSaving } from '../model/look-ahead.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { smallJobs } from '../testing/jobs.ts';
import { planByWork } from '../testing/plan-by-work.ts';

const part = (id, length, period, more = {}) => ({ id, length, quantity: 1, period, ...more });
const bars = (parts, more = {}) => ({
  format: 'offcut-job/1' as const,
  kind: 'bar' as const,
  stock: [{ id: 's', length: 100, cost: 10 }],
  parts,
  ...more,
});
/** Generous, as these end as soon as they are proven or have nothing left to try. */
const plan = (job) => planByWork(job, { seconds: 2 });
const newStockIn = ({ patterns }, period) =>
  patterns
    .filter((pattern) => pattern.stock === 's' && pattern.period === period)
    .reduce((total, { count }) => total + count, 0);

test('makes today the leftovers that a later order needs', async () => {
  // Planned alone, the first period would gather its remainders as 10 and 50.
  const parts = [part('a', 60, 1), part('b', 30, 1), part('c', 50, 1), part('d', 40, 2), part('e', 20, 2)];
  expect(await plan(bars(parts, { leftovers: { min: 15 } }))).toMatchObject({
    status: 'optimal',
    objective: 20,
  });
});

test('gives a place on a small rack to the leftover that will be used', async () => {
  const parts = [part('a', 60, 1), part('b', 70, 2), part('c', 30, 3), part('d', 100, 4)];
  const stock = [{ id: 's', length: 100, cost: 10 }];
  expect((await plan(bars(parts, { stock, leftovers: { rackLimit: 1 } }))).objective).toBe(30);
  expect(await plan(bars(parts, { leftovers: { rackLimit: 0 } }))).toMatchObject({
    status: 'optimal',
    objective: 40,
  });
});

test('cuts a listed size of leftover for a later part', async () => {
  const parts = [part('a', 35, 1, { quantity: 3 }), part('b', 25, 2), part('c', 55, 2)];
  expect((await plan(bars(parts, { leftovers: { sizes: [30, 60] } }))).objective).toBe(20);
});

test('cuts early only while holding costs less than a bar', async () => {
  const parts = [part('a', 50, 1), part('b', 50, 3)];
  expect(await plan(bars(parts, { horizon: { early: 2, holdingCost: 0.1 } }))).toMatchObject({
    status: 'optimal',
    objective: 11,
  });
  expect((await plan(bars(parts, { horizon: { early: 2, holdingCost: 1.5 } }))).objective).toBe(20);
  expect((await plan(bars(parts, { horizon: { early: 1 } }))).objective).toBe(20);
});

test.each(['bar', 'panel'])('saves scarce stock for the %s part that needs it', async (kind) => {
  const wide = kind === 'panel' ? { width: 10 } : {};
  const stock = [
    { id: 'long', length: 100, cost: 5, quantity: 1, ...wide },
    { id: 'short', length: 50, cost: 10, ...wide },
  ];
  const job = bars([part('a', 40, 1, wide), part('b', 90, 2, wide)], { kind, stock });
  expect(await plan(job)).toMatchObject({ objective: 15, unplanned: [] });
});

test('a panel keeps the remainder that is needed later, not the largest', async () => {
  const parts = [part('a', 70, 1, { width: 60 }), part('b', 30, 2, { width: 100 })];
  const stock = [{ id: 's', length: 100, width: 100, cost: 10 }];
  expect(await plan(bars(parts, { kind: 'panel', stock, leftovers: { rackLimit: 1 } }))).toMatchObject({
    status: 'optimal',
    objective: 10,
  });
});

test('names stock that comes too late, runs out or is too short', async () => {
  const stock = [{ id: 's', length: 100, quantity: 1, period: 2 }];
  const { unplanned } = await plan(
    bars([part('a', 50, 1), part('b', 90, 2, { quantity: 2 }), part('c', 120, 2)], { stock }),
  );
  expect(unplanned.map(({ reason }) => reason)).toEqual([
    'the stock that could hold it arrives after period 1',
    'the stock that could hold it runs out by period 2',
    '120 is longer than the longest bar, 100 after trim',
  ]);
});

test('a horizon of several blocks carries its leftovers across them', async () => {
  const parts = Array.from({ length: 40 }, (_, at) => part(`p${at}`, 25, at + 1));
  expect(await plan(bars(parts, { leftovers: { rackLimit: 1 } }))).toMatchObject({
    status: 'optimal',
    objective: 100,
  });
});

const wide = { width: 10 };
const KINDS = {
  bars: bars([part('a', 60, 1), part('b', 30, 2)]),
  mitres: bars([part('a', 60, 1, { angles: [45, -45] }), part('b', 30, 2, { angles: [45, -45] })], {
    section: { height: 4 },
  }),
  panels: bars([part('a', 60, 1, wide), part('b', 30, 2, wide)], {
    kind: 'panel',
    stock: [{ id: 's', length: 100, cost: 10, ...wide }],
  }),
  weights: bars(
    [
      { id: 'a', width: 60, weight: [600, 600] },
      { id: 'b', width: 30, weight: [300, 300], period: 2 },
    ],
    {
      kind: 'coil',
      stock: [{ id: 's', width: 100, weight: 1000, cost: 10 }],
    },
  ),
};

test.each(Object.keys(KINDS))(
  '%s: a leftover is carried only while that costs less than new stock',
  async (kind) => {
    const at = (carryCost) => plan({ ...KINDS[kind], leftovers: {}, horizon: { carryCost } });
    expect(await at(3)).toMatchObject({ status: 'optimal', objective: 13 });
    expect(await at(11)).toMatchObject({ status: 'optimal', objective: 20 });
  },
);

test('at no carrying cost, no more leftovers are carried than the cheapest plan needs', async () => {
  // Each period fills four bars and a half, so one half bar is carried from every other period.
  const parts = [1, 2, 3, 4].flatMap((period) =>
    [30, 20].map((length) => part(`${length} in ${period}`, length, period, { quantity: 9 })),
  );
  const result = await plan(bars(parts, { leftovers: {} }));
  expect(result.objective).toBe(180);
  expect([1, 2, 3, 4].map((period) => newStockIn(result, period))).toEqual([5, 4, 5, 4]);
  expect(result.patterns.filter(({ stock }) => stock !== 's').map(({ count }) => count)).toEqual([1, 1]);
});

test.each(['bars', 'mitres', 'panels'])(
  '%s: a leftover that is exactly a later part is cut as that part',
  async (kind) => {
    const [first, second] = KINDS[kind].parts;
    const parts = [first, { ...second, length: 40, angles: undefined }];
    const { patterns } = await plan({ ...KINDS[kind], parts, leftovers: {}, horizon: { early: 1 } });
    expect(patterns).toMatchObject([{ period: 1, pieces: { length: 2 }, leftovers: [] }]);
  },
);

test('the plan says what it saves against planning each period alone', async () => {
  // Alone, the first period takes the cheaper bar, and leaves nothing for the second.
  const stock = [
    { id: 's', length: 100, cost: 10 },
    { id: 'short', length: 60, cost: 7 },
  ];
  const job = { ...KINDS.bars, stock, leftovers: {}, horizon: { carryCost: 1 } };
  const result = await plan(job);
  expect([result.objective, lookAheadSaving(job, result)]).toEqual([11, { pieces: 1, cost: 4 }]);
});

test.each(['bars', 'panels'])(
  '%s: the sound part of a damaged piece is carried to a later period',
  async (kind) => {
    const defects = [{ x: 0, length: 5, ...(kind === 'panels' && { y: 0, width: 10 }) }];
    const [whole] = KINDS[kind].stock;
    const stock = [whole, { ...whole, id: 'damaged', cost: 6, quantity: 1, defects }];
    expect((await plan({ ...KINDS[kind], stock, leftovers: {} })).objective).toBe(6);
  },
);

test('the bound allows for cutting early in a period in which nothing is due', async () => {
  // With two knives, one bar gives a part and a leftover in each of two early periods, and the last two parts after that.
  const rules = { machine: { maxPieces: 2 }, leftovers: {}, horizon: { early: 2 } };
  expect((await plan(bars([part('a', 10, 3, { quantity: 4 })], rules))).bound).toBe(10);
});

test('a very large job is planned in blocks, within its stock and its limits', async () => {
  const parts = Array.from({ length: 4200 }, (_, at) =>
    part(`p${at}`, 21 + (at % 3), 1 + (at % 2), { stack: `${at % 7}` }),
  );
  const stock = [{ id: 's', length: 100, cost: 10, quantity: 1100 }];
  const job = bars(parts, { stock, machine: { maxOpenStacks: 2 }, leftovers: { rackLimit: 3 } });
  expect(await planByWork(job, { seconds: 0 })).toMatchObject({ unplanned: [] });
});

test.each(['bar', 'coil'] as const)('no bound on a %s job exceeds a plan from brute force', async (kind) => {
  const jobs = smallJobs({ kind, periods: 3, pieces: 4 });
  const property = fc.asyncProperty(jobs, fc.constantFrom(0, 0.5, 4), async (any, carryCost) => {
    const job = { ...any, horizon: { ...any.horizon, carryCost } };
    const [{ bound }, known] = [await planByWork(job, { seconds: 0.1 }), bruteForce(job)];
    const sign = job.objective.type === 'value' ? -1 : 1;
    if (bound !== undefined) expect(sign * bound).toBeLessThan(sign * known.objective + 1e-5);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.MIX_RUNS ?? 50) });
});

/** The cost of a panel plan as docs/formats.md defines it, with none of the solver's code. */
function costByHand({ stock, parts, machine, leftovers, horizon }, patterns) {
  const area = ({ length, width }) => length * width;
  const rate = Math.min(
    ...stock.filter(({ leftover }) => !leftover).map((piece) => (piece.cost ?? area(piece)) / area(piece)),
  );
  const worth = (piece) => (leftovers?.credit ?? 0) * rate * area(piece);
  const prices = new Map(
    stock.map((piece) => [piece.id, piece.cost ?? (piece.leftover ? worth(piece) : area(piece))]),
  );
  let total = 0;
  for (const { stock: source, count, period, pieces, leftovers: made } of patterns) {
    let each = prices.get(source);
    for (const leftover of made) {
      each += (leftovers.cost ?? 0) - worth(leftover);
      prices.set(leftover.id, worth(leftover) + horizon.carryCost);
    }
    for (const cut of pieces.map((piece) => parts.find(({ id }) => id === piece.part)))
      each += (horizon.holdingCost ?? 0) * rate * area(cut) * (cut.period - period);
    total +=
      count * each +
      (machine.setupCost ?? 0) +
      Math.ceil(count / (machine.book ?? 1)) * (machine.cycleCost ?? 0);
  }
  return total;
}

test('a panel plan under any rules costs what its patterns add up to by hand', async () => {
  const jobs = smallJobs({ kind: 'panel', periods: 3, pieces: 10 }).filter(({ parts }) =>
    parts.some(({ period }) => period > 1),
  );
  const property = fc.asyncProperty(jobs, async (any) => {
    const job = { ...any, objective: { type: 'cost' }, horizon: { ...any.horizon, carryCost: 0.25 } };
    const { patterns, objective } = await planByWork(job, { seconds: 0.03 });
    expect(objective).toBeCloseTo(costByHand(job, patterns), 6);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
