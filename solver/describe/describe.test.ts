import { expect, test } from 'vitest';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { barCuts, layOut, namedParts, netFigures, pickList, proofInWords, slitting } from './index.ts';
import { barOf, coil } from './testing/samples.ts';

test('cuts on a bar count from its untrimmed start', () => {
  const { job, pattern } = barOf([1450, 1450, 0.1], 900);
  const [layout] = layOut(job, [pattern]);
  expect(barCuts(layout).map(({ item, size }) => [item?.type, size])).toEqual([
    [undefined, 10],
    ['part', 1450],
    ['part', 1450],
    ['part', 0.1],
    ['leftover', 900],
  ]);
  expect(barCuts(layout).map(({ at }) => at)).toEqual([10, 1460, 2913, 2916.1, 3819.1]);
  expect(layout.waste).toBe(2199.9);
});

test('the knives of an intermediate coil count from its own edge', () => {
  const { first, second } = slitting(layOut(coil.job, [coil.pattern])[0]);
  expect(first.knives).toEqual([5, 315, 563, 763, 1195]);
  expect(second.map(({ knives }) => knives)).toEqual([
    [5, 105, 205, 305],
    [4, 124, 244],
  ]);
});

test('the pick list adds up each stock, new stock first, and leaves out what the plan itself makes', () => {
  const { job, pattern } = barOf([500], 900);
  job.stock.unshift({ id: 'L-1', length: 7000, quantity: 1, leftover: true }, { id: 'unused', length: 100 });
  const patterns = ['L-1', '6m', '6m', 'N1'].map((stock) => ({
    ...pattern,
    stock,
    count: stock === '6m' ? 2 : 1,
  }));
  expect(pickList(job, patterns).map(({ stock, count }) => [stock.id, count])).toEqual([
    ['6m', 4],
    ['L-1', 1],
  ]);
});

test('a leftover that a later period cuts is counted neither as stock nor as a leftover', () => {
  const { job, pattern } = barOf([500], 900);
  const later = { stock: 'N1', count: 1, period: 2, pieces: [{ part: 'p500', x: 0 }] };
  expect(netFigures(job, [{ ...pattern, count: 2 }, later])).toMatchObject({
    stockPieces: 2,
    stockSize: 12_000,
    partSize: 1500,
    leftoverPieces: 1,
    leftoverSize: 900,
    waste: 9600,
  });
});

test('marks go on past Z', () => {
  const { job } = barOf(Array.from({ length: 28 }, (_, at) => at + 1));
  expect([...namedParts(job).values()].slice(25).map(({ mark }) => mark)).toEqual(['Z', 'AA', 'AB']);
});

test.each([
  ['optimal', 100, 100, 'cost', 'No plan is cheaper'],
  ['optimal', 100, 100, 'waste', 'No plan wastes less'],
  ['feasible', 100.31, 100, 'cost', 'Within 0.4% of the best possible'],
  ['feasible', 100.0001, 100, 'cost', 'Within 0.01% of the best possible'],
  ['feasible', 98, 100, 'value', 'Within 2% of the best possible'],
  ['feasible', 5, 0, 'waste', 'A better plan may exist'],
  ['partial', 5, undefined, 'cost', 'Some parts are not planned'],
])('a %s plan of %s with bound %s claims no more than is proven', (status, objective, bound, type, words) => {
  expect(proofInWords({ objective: { type } } as Job, { status, objective, bound } as Plan).en).toBe(words);
});

test('under a weak bound a plan claims the least count of stock, if that is proven', () => {
  const { job, pattern } = barOf([500]);
  job.stock.push({ id: 'L-1', length: 900, quantity: 1, leftover: true });
  const proof = (leastStock: number, ...stocks: string[]) => {
    const patterns = stocks.map((stock) => ({ ...pattern, stock }));
    return proofInWords(job, { status: 'feasible', objective: 150, bound: 100, leastStock, patterns } as Plan)
      .en;
  };
  expect([
    proof(2, '6m', '6m'),
    proof(1, '6m', 'L-1'),
    proof(1, '6m', '6m'),
    proof(2, '6m', '6m', '6m'),
  ]).toEqual([
    'No plan takes fewer bars',
    'No plan takes fewer new bars',
    'A better plan may exist',
    'Every plan takes at least 2 new bars',
  ]);
});

test('a part keeps its own mark, and no letter is given twice', () => {
  const { job } = barOf([1, 2, 3]);
  job.parts[2].mark = 'a';
  expect([...namedParts(job).values()].map(({ mark }) => mark)).toEqual(['B', 'C', 'a']);
});
