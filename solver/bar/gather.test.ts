import { expect, test } from 'vitest';
import { Random } from '../engine/search/random.ts';
import { planJob } from '../index.ts';

const job = (parts, leftovers = {}, rest = {}) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 1000, cost: 1 }],
  parts: parts.map(([length, quantity, angles], at) => ({ id: `p${at}`, length, quantity, angles })),
  leftovers: { min: 50, gather: true, ...leftovers },
  ...rest,
});
// Gathering ends by itself; the limit is only for a machine that is very busy.
const plan = (...args) => planJob(job(...args), { seconds: 60 });
const leftoversOf = ({ patterns }) =>
  patterns
    .flatMap(({ count, leftovers }) => leftovers.flatMap(({ length }) => Array(count).fill(length)))
    .sort((a, b) => b - a);

/** The least load of the emptiest bar, over every way to share the pieces among so many bars. */
function emptiestBar([first, ...others], loads) {
  if (first === undefined) return Math.min(...loads);
  const fitting = [...new Set(loads)].filter((load) => load + first <= 1000);
  return Math.min(
    ...fitting.map((load) => emptiestBar(others, loads.with(loads.indexOf(load), load + first))),
  );
}

test('the longest leftover is as long as the same bars allow', async () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = new Random(seed);
    const pieces = Array.from({ length: 10 }, () => random.between(120, 520));
    const result = await plan(
      pieces.map((length) => [length, 1]),
      { min: 1 },
    );
    expect(result.status).toBe('optimal');
    expect(leftoversOf(result)[0] ?? 0, `seed ${seed}`).toBe(
      1000 - emptiestBar(pieces, Array(result.objective).fill(0)),
    );
  }
});

test('the longest leftover is repeated where much is ordered', async () => {
  // Bars of 600 + 390 free others that hold a 600 alone.
  const result = await plan([
    [600, 300],
    [195, 200],
  ]);
  expect(leftoversOf(result)).toEqual(Array(200).fill(400));
});

test('leftovers keep to their greatest length and their number', async () => {
  const result = await plan(
    [
      [450, 3],
      [100, 8],
    ],
    { max: 400, maxNew: 2 },
  );
  expect(leftoversOf(result)).toEqual([400, 400]);
});

test('mitred parts are gathered too', async () => {
  const rest = { section: { height: 40, turns: ['roll'] } };
  const result = await plan(
    [
      [520, 2, [45, -45]],
      [300, 1, [45, -45]],
      [200, 1, [45, -45]],
    ],
    {},
    rest,
  );
  expect(leftoversOf(result)[0]).toBe(540);
});
