import { expect, test } from 'vitest';
import { planJob } from '../index.ts';
import { planFigures } from '../model/figures.ts';

const bars = (parts, rules) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 's', length: 100, cost: 10 }],
  parts: parts.map(([length, quantity, maxQuantity], at) => ({
    id: `p${at}`,
    length,
    quantity,
    maxQuantity,
  })),
  ...rules,
});
const plan = (job) => planJob(job, { seconds: 30 });

test('a bar more is taken where it saves a cycle', async () => {
  // On six bars the halves and the quarters need two patterns; on eight, one fills a bundle.
  const job = bars(
    [
      [50, 8],
      [25, 8],
    ],
    { machine: { book: 8, cycleCost: 25 } },
  );
  expect(await plan(job)).toMatchObject({ status: 'optimal', objective: 105, patterns: [{ count: 8 }] });
});

test('overs save a set-up', async () => {
  const job = bars(
    [
      [60, 6],
      [40, 5, 6],
    ],
    { machine: { setupCost: 4 } },
  );
  expect(await plan(job)).toMatchObject({
    status: 'optimal',
    objective: 64,
    waste: 0,
    patterns: [{ count: 6 }],
  });
});

test('overs fill waste, but take neither more stock nor a gathered leftover', async () => {
  const piecesOf = async (rules) =>
    (await plan(bars([[30, 2, 9]], rules))).patterns.map(({ pieces, count }) => [count, pieces.length]);
  expect(await piecesOf({})).toEqual([[1, 3]]);
  expect(await piecesOf({ leftovers: { min: 5, gather: true } })).toEqual([[1, 2]]);
});

test('a leftover that is worth less than its handling is not kept', async () => {
  const kept = async (cost) => {
    const job = bars([[70, 1]], { leftovers: { credit: 1, cost } });
    const { patterns, objective } = await plan(job);
    return [planFigures(job, patterns).leftoverPieces, objective];
  };
  expect([await kept(2), await kept(4)]).toEqual([
    [1, 9],
    [0, 10],
  ]);
});

test('the few patterns that an order book was drawn from are found again, or fewer', async () => {
  const drawn = [
    [7, [41, 33, 26]],
    [5, [48, 29, 23]],
    [3, [37, 35, 28]],
    [2, [52, 31, 17]],
  ];
  const parts = drawn.flatMap(([count, lengths]) => lengths.map((length) => [length, count]));
  const job = {
    ...bars(parts, { machine: { setupCost: 1 } }),
    stock: [{ id: 's', length: 100, cost: 0, quantity: 17 }],
  };
  expect(await plan(job)).toMatchObject({ status: 'optimal', objective: 4 });
});
