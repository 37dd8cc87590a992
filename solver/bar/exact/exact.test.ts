import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';
import { planJob } from '../../index.ts';
import { takeForcedBars } from './forced-bars.ts';
import { PairTree } from './pair-tree.ts';

const total = (pieces) => pieces.reduce((a, b) => a + b, 0);

/** By filling one bar after another in every way, around the largest piece that is left. */
function fitsByTrial(pieces, capacity, bars) {
  const failed = new Set();
  const fits = (left, waste) => {
    if (left.length === 0) return true;
    if (failed.has(`${left}|${waste}`)) return false;
    const fill = (room, rest, from) =>
      (room <= waste && fits(rest, waste - room)) ||
      rest.some(
        (size, at) =>
          at >= from &&
          size <= room &&
          (at === from || size !== rest[at - 1]) &&
          fill(room - size, rest.toSpliced(at, 1), at),
      );
    return fill(capacity - left[0], left.slice(1), 0) || !failed.add(`${left}|${waste}`);
  };
  return fits(
    pieces.toSorted((a, b) => b - a),
    bars * capacity - total(pieces),
  );
}

const lotsOf = (pieces) =>
  [
    ...Map.groupBy(
      pieces.toSorted((a, b) => b - a),
      Number,
    ),
  ].map(([size, same], item) => ({ item, size, demand: same.length }));

/** Pieces that leave little or nothing of their bars, if they fit them at all. */
function tightPieces(seed) {
  const random = new Random(seed);
  const [capacity, bars] = [random.between(40, 160), random.between(4, 8)];
  const pieces = [];
  let left = bars * capacity - random.between(0, 3);
  for (; left > 0.55 * capacity; left -= pieces.at(-1))
    pieces.push(random.between(Math.ceil(0.17 * capacity), Math.floor(0.53 * capacity)));
  return { capacity, bars, pieces: [...pieces, left] };
}

test('branching on pairs decides as trial does, and its plans hold every piece', () => {
  let branched = 0;
  for (let seed = 0; seed < 300; seed++) {
    const { capacity, bars, pieces } = tightPieces(seed);
    const lots = lotsOf(pieces);
    const tree = new PairTree(lots, capacity, bars, [], new Clock(600));
    const search = tree.decide();
    let step = search.next();
    while (!step.done) step = search.next();
    const fits = fitsByTrial(pieces, capacity, bars);
    if (tree.nodes > 1) branched++;
    if (!fits) {
      expect(step.value, `seed ${seed}`).toBe('impossible');
      continue;
    }
    expect(step.value, `seed ${seed}`).toHaveLength(bars);
    const filled = step.value.map((items) => items.map((item) => lots[item].size));
    expect(Math.max(...filled.map(total))).toBeLessThanOrEqual(capacity);
    expect(filled.flat().sort()).toEqual(pieces.sort());
  }
  expect(branched).toBeGreaterThan(10);
});

test('forced bars are full, and never change whether the pieces fit', () => {
  let forcedTriples = 0;
  const holds = (seed) => {
    const { capacity, bars, pieces } = tightPieces(seed);
    const lots = lotsOf(pieces);
    const sizes = Float64Array.from(lots, ({ size }) => size);
    const left = Int32Array.from(lots, ({ demand }) => demand);
    const forced = takeForcedBars(sizes, [...sizes.keys()], left, capacity, bars * capacity - total(pieces));
    for (const items of forced) expect(total(items.map((item) => sizes[item]))).toBe(capacity);
    forcedTriples += forced.filter((items) => items.length === 3).length;
    const rest = lots.flatMap(({ item, size }) => Array(left[item]).fill(size));
    expect(fitsByTrial(rest, capacity, bars - forced.length)).toBe(fitsByTrial(pieces, capacity, bars));
  };
  fc.assert(fc.property(fc.nat(), holds), { seed: 18, numRuns: 300 });
  expect(forcedTriples).toBeGreaterThan(20);
});

test('a job is proven to need a bar more than its length suggests', async () => {
  for (let seed = 0; seed < 10; seed++) {
    const { capacity, bars, pieces } = tightPieces(seed);
    const parts = lotsOf(pieces).map(({ item, size, demand }) => ({
      id: `p${item}`,
      length: size - 1,
      quantity: demand,
    }));
    const job = {
      format: 'offcut-job/1',
      kind: 'bar',
      stock: [{ id: 'bar', length: capacity - 1, cost: 7 }],
      parts,
      machine: { kerf: 1 },
    };
    const objective = 7 * (fitsByTrial(pieces, capacity, bars) ? bars : bars + 1);
    expect(await planJob(job, { seconds: 60 })).toMatchObject({ status: 'optimal', objective });
  }
});
