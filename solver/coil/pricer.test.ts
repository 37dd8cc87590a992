import fc from 'fast-check';
import { expect, test } from 'vitest';
import { totalOver } from '../engine/problem/pattern.ts';
import { problemOf } from '../engine/problem/problem.ts';
import { selections, waysToCut } from '../testing/brute-force.ts';
import { smallJobs } from '../testing/jobs.ts';
import { Coils } from './coils.ts';
import { CoilPricer, WORK } from './pricer.ts';

const requests = (fine) =>
  fc.record({
    job: smallJobs({ kind: 'coil', fine }),
    profits: fc.array(fc.integer({ min: -4, max: 20 }), { minLength: 4, maxLength: 4 }),
    leftover: fc.option(
      fc.record({ perPiece: fc.integer({ min: -5, max: 5 }), perSize: fc.constantFrom(0, 0.5, 2) }),
      { nil: undefined, freq: 2 },
    ),
    floor: fc.integer({ min: -5, max: 25 }).map((whole) => whole + 0.25),
    cells: fc.constantFrom(16, WORK.quick.cells),
  });

test.each([false, true])('the knapsack agrees with brute force (fine widths: %s)', (fine) => {
  const property = fc.property(requests(fine), ({ job, profits, leftover, floor, cells }) => {
    const problem = problemOf(job);
    fc.pre(problem.sources.length > 0);
    const profit = Float64Array.from(problem.items, (_, item) => profits[item]);
    const gainOf = (parts, size, surcharge) =>
      parts + (leftover ? leftover.perPiece + leftover.perSize * size : 0) - surcharge;
    const gains = selections(problem.demand)
      .slice(1)
      .flatMap((copies) => {
        const parts = problem.items.flatMap(({ parts: [part] }, item) => Array(copies[item]).fill(part));
        return waysToCut(job, problem.sources[0].stock, parts)
          .filter((way) => way.leftover > 0 === Boolean(leftover))
          .map((way) => ({
            key: copies.join(),
            gain: gainOf(
              totalOver({ items: [...copies.keys()], copies }, profit),
              way.leftover,
              way.surcharge,
            ),
          }));
      });
    const best = Math.max(floor, ...gains.map(({ gain }) => gain));

    const pricer = new CoilPricer(new Coils(problem));
    const targets = [{ source: 0, leftover, floor }];
    const request = {
      profit,
      limit: new Int32Array(problem.demand),
      surchargeFactor: 1,
      targets,
      wanted: 3,
      effort: 'thorough' as const,
    };
    const { patterns, upperBounds } = pricer.price(request, { ...WORK.thorough, cells });
    const found = patterns.map((pattern) =>
      gainOf(totalOver(pattern, profit), pattern.leftoverSize, pattern.surcharge),
    );
    expect(Math.max(floor, ...found)).toBeCloseTo(best, 6);
    expect(upperBounds[0]).toBeCloseTo(best, 6);

    const listed = pricer
      .enumerate({ ...request, wanted: 10_000 })
      .map(({ items, copies }) => problem.demand.map((_, item) => copies[items.indexOf(item)] ?? 0).join());
    expect(new Set(listed)).toEqual(new Set(gains.filter(({ gain }) => gain > floor).map(({ key }) => key)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
