import fc from 'fast-check';
import { expect, test } from 'vitest';
import { totalOver } from '../../engine/problem/pattern.ts';
import type { PricingRequest } from '../../engine/problem/pricing.ts';
import { problemOf, type Problem } from '../../engine/problem/problem.ts';
import { panelOf } from '../panel.ts';
import { leftoverBeside } from '../testing/brute-force.ts';
import { fullStrips, panelJob, panelJobs } from '../testing/jobs.ts';
import { PanelPricer } from './pricer.ts';

/** Every set of pieces that the first sheet holds, with the largest strip that it leaves. */
function allPatterns({ job, items, demand }: Problem) {
  const vectors = demand.reduce<number[][]>(
    (lists, most) =>
      lists.flatMap((list) => Array.from({ length: most + 1 }, (_, copies) => [...list, copies])),
    [[]],
  );
  return vectors.slice(1).flatMap((copies) => {
    const pieces = copies.flatMap((count, item) => new Array(count).fill(items[item].parts[0]));
    const leftover = leftoverBeside(job, job.stock[0], pieces);
    return leftover === undefined ? [] : [{ copies, leftover }];
  });
}

const requestFor = (problem: Problem, rest: Partial<PricingRequest>): PricingRequest => ({
  profit: Float64Array.from(problem.itemSizes),
  limit: Int32Array.from(problem.demand),
  surchargeFactor: 0,
  targets: [{ source: 0, floor: -Infinity }],
  wanted: 4,
  effort: 'thorough',
  ...rest,
});

const profits = fc.array(fc.integer({ min: -8, max: 40 }), { minLength: 6, maxLength: 6 });
const terms = fc.record({ perPiece: fc.integer({ min: -10, max: 5 }), perSize: fc.constantFrom(0, 0.2, 1) });

test('thorough pricing finds the best pattern, and no upper bound is below it', () => {
  fc.assert(
    fc.property(panelJobs(5, fullStrips), profits, terms, (job, gains, drawn) => {
      const problem = problemOf(job);
      const leftover = job.leftovers && drawn;
      const profit = Float64Array.from(problem.demand, (_, item) => gains[item]);
      const ofLeftover = (size: number) => (leftover ? leftover.perPiece + leftover.perSize * size : 0);
      const best = Math.max(
        ...allPatterns(problem)
          .filter((pattern) => !leftover || pattern.leftover > 0)
          .map(({ copies, leftover: size }) =>
            copies.reduce((total, count, item) => total + count * profit[item], ofLeftover(size)),
          ),
      );
      const pricer = new PanelPricer(panelOf(problem));
      const request = requestFor(problem, { profit, targets: [{ source: 0, floor: -1000, leftover }] });
      const quick = pricer.price({ ...request, effort: 'quick' });
      const thorough = pricer.price(request);
      const found = thorough.patterns.map(
        (pattern) => totalOver(pattern, profit) + ofLeftover(pattern.leftoverSize),
      );

      expect(quick.upperBounds[0]).toBeGreaterThanOrEqual(best - 1e-9);
      expect(Math.max(-1000, ...found)).toBeCloseTo(Math.max(-1000, best), 8);
      expect(thorough.upperBounds[0]).toBeCloseTo(Math.max(-1000, best), 8);
    }),
    { seed: 1, numRuns: 70 },
  );
});

test('a listing holds every set of pieces above the floor, once', () => {
  fc.assert(
    fc.property(
      panelJobs(5, fullStrips),
      profits,
      fc.constantFrom(-Infinity, 20.5, 60.5),
      (job, gains, floor) => {
        const problem = problemOf(job);
        const profit = Float64Array.from(problem.demand, (_, item) => gains[item]);
        const expected = allPatterns(problem)
          .map(({ copies }) => copies)
          .filter((copies) => copies.reduce((total, count, item) => total + count * profit[item], 0) > floor);
        const listed = new PanelPricer(panelOf(problem))
          .enumerate(requestFor(problem, { profit, targets: [{ source: 0, floor }], wanted: 100 }))!
          .map(({ items, copies }) => problem.demand.map((_, item) => copies[items.indexOf(item)] ?? 0));
        expect(listed.map(String).sort()).toEqual(expected.map(String).sort());
      },
    ),
    { seed: 2, numRuns: 50 },
  );
});

test('a floor cuts no pattern above it, on jobs too large for brute force', () => {
  const factors = fc.array(fc.integer({ min: 700, max: 1300 }), { minLength: 10, maxLength: 10 });
  fc.assert(
    fc.property(panelJobs(10, fullStrips), factors, (job, perSize) => {
      const problem = problemOf(job);
      const pricer = new PanelPricer(panelOf(problem), { steps: Infinity });
      const profit = Float64Array.from(problem.itemSizes, (size, item) => (size * perSize[item]) / 1000);
      const gainsAbove = (floor: number) =>
        pricer
          .enumerate(requestFor(problem, { profit, targets: [{ source: 0, floor }], wanted: 5000 }))!
          .map((pattern) => totalOver(pattern, profit))
          .sort((a, b) => a - b);
      const all = gainsAbove(-Infinity);
      const floor = 0.8765 * all.at(-1)!;
      expect(gainsAbove(floor)).toEqual(all.filter((gain) => gain > floor));
      expect(pricer.price(requestFor(problem, { profit })).upperBounds[0]).toBeCloseTo(all.at(-1)!, 7);
    }),
    { seed: 3, numRuns: 60 },
  );
});

const shop = problemOf(
  panelJob({
    stock: [{ id: 'sheet', length: 2750.25, width: 1850.5 }],
    parts: Array.from({ length: 40 }, (_, at) => ({
      id: `p${at}`,
      length: (300_000_001 + 37_123_457 * at) / 1e6,
      width: (100_000_003 + 13_654_321 * ((7 * at) % 40)) / 1e6,
      quantity: 1 + (at % 5),
    })),
    machine: { kerf: 3.2 },
  }),
);

test('quick pricing fills a sheet well when sizes are in millionths', () => {
  const { patterns } = new PanelPricer(panelOf(shop)).price(requestFor(shop, { effort: 'quick' }));
  const fullest = Math.max(...patterns.map((pattern) => totalOver(pattern, shop.itemSizes)));
  expect(fullest / shop.sources[0].size).toBeGreaterThan(0.93);
});

test('a listing that would be too long is given up', () => {
  expect(
    new PanelPricer(panelOf(shop), { steps: 1e5 }).enumerate(requestFor(shop, { wanted: 50 })),
  ).toBeUndefined();
});

test('an upper bound counts the slivers that are thinner than a cell of the tables', () => {
  const problem = problemOf(
    panelJob({
      stock: [{ id: 'sheet', length: 5000, width: 5000 }],
      parts: [
        { id: 'board', length: 4999.000001, width: 4999.000001, quantity: 1 },
        { id: 'sliver', length: 4000, width: 0.3, quantity: 3 },
      ],
    }),
  );
  const { patterns, upperBounds } = new PanelPricer(panelOf(problem)).price(
    requestFor(problem, { profit: Float64Array.of(10, 1) }),
  );
  expect(patterns.length).toBeGreaterThan(0);
  expect(upperBounds[0]).toBeGreaterThanOrEqual(13);
});
