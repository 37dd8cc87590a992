import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { planPeriod } from '../../plan-period.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { branchAndPrice } from './branch-and-price.ts';
import { Clock } from '../search/clock.ts';
import { loadHighs } from '../../lp/highs.ts';
import { Random } from '../search/random.ts';

beforeAll(loadHighs);

const between = (min, max) => fc.integer({ min, max });
const jobs = fc
  .tuple(between(12, 30), fc.array(between(3, 12), { minLength: 3, maxLength: 3 }), between(0, 9))
  .map(([length, lengths, setupCost]) => ({
    format: 'offcut-job/1',
    kind: 'bar',
    stock: [
      { id: 'a', length: 20 },
      { id: 'b', length },
    ],
    parts: lengths.map((length, at) => ({ id: `p${at}`, length, quantity: 2 })),
    machine: { setupCost },
  }));

// A kind's heuristics often hold the best plan before the tree starts, which would hide a false proof.
test('the tree alone, from no plan at all, finds the optimum and proves no more than is true', () => {
  fc.assert(
    fc.property(jobs, (job) => {
      const effort = { clock: new Clock(60), random: new Random(0), lane: { index: 0, count: 1 } };
      const { objective } = bruteForce(job);
      expect(planPeriod(job, effort, { method: branchAndPrice })).toMatchObject({
        objective,
        bound: objective,
      });
    }),
    { seed: 4, numRuns: 60 },
  );
});
