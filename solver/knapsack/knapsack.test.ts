import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundTable } from './bound-table.ts';
import { explorePackings } from './branch-and-bound.ts';
import { Knapsack } from './knapsack.ts';
import { SubsetSum } from './subset-sum.ts';

const between = (min, max) => fc.integer({ min, max });
const cases = fc
  .record({
    list: fc.array(fc.tuple(between(1, 400), between(-20, 300), between(1, 4)), {
      minLength: 1,
      maxLength: 5,
    }),
    capacity: between(1, 1000),
    pieces: fc.oneof(fc.constant(Infinity), between(1, 5)),
    // Few cells make the table coarse.
    cells: fc.constantFrom(16, 100, 10_000),
    spareRate: fc.constantFrom(0, 0, 0.5),
    mostSpare: between(0, 300),
    floor: between(-30, 400).map((floor) => floor + 0.25),
  })
  .map(({ list, ...rest }) => {
    list.sort((a, b) => b[0] - a[0]);
    const [sizes, profits, limits] = [0, 1, 2].map((field) => list.map((good) => good[field]));
    return {
      goods: {
        sizes: new Float64Array(sizes),
        profits: new Float64Array(profits),
        limits: new Int32Array(limits),
      },
      ...rest,
    };
  });

/** Every packing of at least one piece. */
function allPackings({ sizes, profits, limits }, capacity, pieces) {
  let packings = [{ copies: [], size: 0, profit: 0, count: 0 }];
  sizes.forEach((size, good) => {
    packings = packings.flatMap((p) =>
      Array.from({ length: limits[good] + 1 }, (_, n) => ({
        copies: [...p.copies, n],
        size: p.size + n * size,
        profit: p.profit + n * profits[good],
        count: p.count + n,
      })),
    );
  });
  return packings.filter((p) => p.count > 0 && p.count <= pieces && p.size <= capacity);
}

const descending = (numbers) => numbers.toSorted((a, b) => b - a);
const runs = { seed: 2, numRuns: 400 };

test('the knapsack finds the best packing, and lists all above a floor, whether its table is exact or coarse', () => {
  fc.assert(
    fc.property(cases, ({ goods, cells, ...sack }) => {
      const { capacity, pieces, spareRate, mostSpare, floor } = sack;
      const gains = allPackings(goods, capacity, pieces).map(
        (p) => p.profit + spareRate * Math.min(mostSpare, capacity - p.size),
      );
      const expected = descending(gains.filter((gain) => gain > floor));
      const tables = { plain: new BoundTable(), net: new BoundTable() };
      const knapsack = new Knapsack(goods, { capacity: capacity + 7, pieces, cells }, spareRate, tables);
      expect(knapsack.best(sack, goods.sizes.keys(), 1e6).packings[0]?.gain).toBe(expected[0]);
      expect(descending(knapsack.all(sack, 1e6, 1e6).packings.map(({ gain }) => gain))).toEqual(expected);
      expect(Math.max(...knapsack.leadBounds(sack))).toBeGreaterThanOrEqual(Math.max(...gains) - 1e-9);
    }),
    runs,
  );
});

test('branch and bound meets every packing above its cutoff that keeps the quotas', () => {
  fc.assert(
    fc.property(cases, between(0, 3), ({ goods, capacity, floor }, most) => {
      const allowed = allPackings(goods, capacity, Infinity).filter(
        (p) => p.copies[0] + (p.copies[1] ?? 0) <= most,
      );
      const gains = [];
      const explorer = { cutoff: () => floor, found: ({ gain }) => gains.push(gain), stopped: () => false };
      explorePackings(goods, capacity, [{ goods: new Set([0, 1]), most }], explorer);
      expect(descending(gains)).toEqual(
        descending(allowed.map((p) => p.profit).filter((gain) => gain > floor)),
      );
    }),
    runs,
  );
});

test('given steps enough, a fill is the tightest that holds the largest good that fits', () => {
  fc.assert(
    fc.property(cases, ({ goods, capacity, pieces }) => {
      const lead = goods.sizes.findIndex((size) => size <= capacity);
      const fills = allPackings(goods, capacity, pieces).filter((p) => p.copies[lead] > 0);
      const filler = new SubsetSum(goods.sizes.length);
      filler.offer([...goods.sizes.keys()], goods.sizes, goods.limits, 1);
      filler.solve({ capacity, pieces, tolerance: 0, steps: 1e6 });
      const size = filler.fill.reduce((total, good) => total + goods.sizes[good], 0);
      expect(size).toBe(Math.max(0, ...fills.map((p) => p.size)));
      expect(filler.slack).toBe(capacity - size);
    }),
    runs,
  );
});
