import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../engine/search/random.ts';
import { planJob } from '../index.ts';
import { planFigures } from '../model/figures.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { smallJobs } from '../testing/jobs.ts';

const job = (stock, parts, rest = {}) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: stock.map((piece, at) => ({
    id: `s${at}`,
    ...(typeof piece === 'number' ? { length: piece } : piece),
  })),
  parts: parts.map(([length, quantity, more], at) => ({ id: `p${at}`, length, quantity, ...more })),
  ...rest,
});
// Every job here ends by proof; the limit is only for a machine that is very busy. planJob verifies each plan.
const plan = (...args) => planJob(job(...args), { seconds: 60 });
const barsCut = ({ patterns }) => patterns.reduce((total, { count }) => total + count, 0);
const leftoversOf = ({ patterns }) =>
  patterns.flatMap(({ count, leftovers }) =>
    Array(count)
      .fill(leftovers)
      .flat()
      .map(({ length }) => length),
  );

describe('against brute force, with every rule', () => {
  test.each([
    ['whole', false, 250],
    ['fine', true, 80],
  ])('%s sizes: the plan is the best there is, and proven', async (_, fine, numRuns) => {
    const withoutStackLimit = smallJobs({ kind: 'bar', fine }).map((small) => ({
      ...small,
      machine: { ...small.machine, maxOpenStacks: undefined },
    }));
    const holds = async (small) => {
      const result = await planJob(small, { seconds: 60 });
      const best = bruteForce(small);
      if (small.objective.type !== 'value')
        expect(planFigures(small, result.patterns).partSize).toBeCloseTo(best.partSize, 5);
      if (result.status === 'partial') return;
      expect(result.objective).toBeCloseTo(best.objective, 4);
      expect(result.status).toBe('optimal');
    };
    await fc.assert(fc.asyncProperty(withoutStackLimit, holds), { seed: 3, numRuns });
  });
});

describe('sizes', () => {
  test('no kerf follows the last part', async () => {
    expect(barsCut(await plan([2008], [[1000, 2]], { machine: { kerf: 8 } }))).toBe(1);
    expect(barsCut(await plan([2007.999999], [[1000, 2]], { machine: { kerf: 8 } }))).toBe(2);
  });

  test('decimals add up exactly', async () => {
    const { patterns } = await plan([0.7], [[0.1, 7]], { unit: 'm' });
    expect(patterns.map(({ pieces }) => pieces.map(({ x }) => x))).toEqual([
      [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6],
    ]);
  });

  test('a leftover from the rack has no trim', async () => {
    const result = await plan([3000, { length: 1000, quantity: 1, leftover: true }], [[1000, 1]], {
      machine: { trim: 20 },
    });
    expect(result).toMatchObject({ objective: 0, patterns: [{ stock: 's1', pieces: [{ x: 0 }] }] });
  });

  test('a million copies and sizes to 0.01 are planned to proof', async () => {
    const result = await plan(
      [{ length: 12_000, cost: 1 }],
      [
        [3999.99, 1_000_000],
        [4000.02, 500_000],
      ],
    );
    expect(result).toMatchObject({ status: 'optimal', objective: 500_000, waste: 0 });
  });
});

describe('what cannot be planned', () => {
  test('a part that is too long is named with the longest bar', async () => {
    const result = await plan(
      [6000],
      [
        [7000, 2],
        [900, 1],
      ],
      { machine: { trim: [10, 40] } },
    );
    expect(result).toMatchObject({ status: 'partial', objective: 6000 });
    expect(result.unplanned).toMatchObject([
      { part: 'p0', quantity: 2, reason: '7000 is longer than the longest bar, 5950 after trim' },
    ]);
  });

  test('short stock is filled as far as it goes, not longest part first', async () => {
    const result = await plan(
      [{ length: 1000, quantity: 1 }],
      [
        [600, 1],
        [500, 2],
      ],
    );
    expect(result.unplanned).toMatchObject([
      { part: 'p0', quantity: 1, reason: expect.stringContaining('runs out') },
    ]);
  });

  test('stock that is only just enough gives a whole plan', async () => {
    const result = await plan(
      [{ length: 100, quantity: 2 }],
      [
        [45, 2],
        [35, 2],
        [20, 2],
      ],
    );
    expect(result).toMatchObject({ status: 'optimal', unplanned: [] });
  });
});

describe('ties', () => {
  test('remainders are gathered into one leftover', async () => {
    const result = await plan(
      [1200],
      [
        [500, 2],
        [350, 2],
        [150, 1],
      ],
      { leftovers: { min: 520 } },
    );
    expect([barsCut(result), result.waste, leftoversOf(result)]).toEqual([2, 0, [550]]);
  });

  test('a full rack takes the longest leftovers', async () => {
    const result = await plan(
      [1000],
      [
        [600, 2],
        [700, 2],
      ],
      { leftovers: { min: 200, rackLimit: 3 } },
    );
    expect(leftoversOf(result).sort()).toEqual([300, 400, 400]);
  });

  test('a leftover that saves nothing stays on the rack', async () => {
    const result = await plan(
      [1000, { length: 450, quantity: 1, leftover: true }],
      [
        [400, 1],
        [550, 1],
      ],
    );
    expect(result.patterns.map(({ stock }) => stock)).toEqual(['s0']);
  });

  test('bars are cut alike where they can be', async () => {
    const { patterns } = await plan(
      [1000],
      [
        [310, 12],
        [290, 12],
        [180, 24],
      ],
    );
    expect(patterns.map(({ count }) => count)).toEqual([12]);
  });
});

test('equal lengths keep their own names and quantities', async () => {
  const { patterns } = await plan(
    [1000],
    [
      [500, 3],
      [500, 5],
    ],
  );
  const cut = patterns.flatMap(({ count, pieces }) =>
    Array(count)
      .fill(pieces)
      .flat()
      .map(({ part }) => part),
  );
  expect(cut.sort().join('')).toBe('p0'.repeat(3) + 'p1'.repeat(5));
});

test('parts of over half a bar are proven to need one each, with no time to search', async () => {
  const parts = Array.from({ length: 500 }, (_, at) => [3001 + at, 2]);
  const result = await planJob(job([{ length: 6000, cost: 1 }], parts), { seconds: 0 });
  expect(result).toMatchObject({ status: 'optimal', objective: 1000 });
});

test('a dear set-up is worth a bar', async () => {
  const parts = [
    [500, 3],
    [250, 3],
  ];
  expect(await plan([{ length: 1000, cost: 1 }], parts, { machine: { setupCost: 5 } })).toMatchObject({
    objective: 8,
    status: 'optimal',
  });
  const apart = [
    [400, 4],
    [300, 4],
  ];
  expect(barsCut(await plan([{ length: 1000, cost: 1 }], apart))).toBe(3);
  expect(barsCut(await plan([{ length: 1000, cost: 1 }], apart, { machine: { setupCost: 5 } }))).toBe(4);
});

test('bars cut in three without waste are put together again', async () => {
  const random = new Random(5);
  const parts = Array.from({ length: 30 }, () => {
    const first = random.between(380, 490);
    const second = random.between(250, (1000 - first) >> 1);
    return [first, second, 1000 - first - second].map((length) => [length, 1]);
  }).flat();
  expect(await plan([{ length: 1000, cost: 1 }], parts)).toMatchObject({
    status: 'optimal',
    objective: 30,
    waste: 0,
  });
});

test('the cheapest mix of three stock lengths is found and proven', async () => {
  const random = new Random(8);
  const parts = Array.from({ length: 12 }, () => [random.between(300, 4200), random.between(1, 6)]);
  const stock = [
    { length: 6000, cost: 62 },
    { length: 7500, cost: 76 },
    { length: 12_000, cost: 119, quantity: 3 },
  ];
  const first = await plan(stock, parts);
  expect(first.status).toBe('optimal');
  for (const method of ['nova-1', 'residual-exact']) {
    expect((await planJob(job(stock, parts), { method })).objective).toBeGreaterThanOrEqual(first.objective);
  }
});
