import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../engine/search/random.ts';
import { problemOf } from '../../engine/problem/problem.ts';
import { planJob } from '../../index.ts';
import { planFigures } from '../../model/figures.ts';
import { bruteForce, selections, waysToCut } from '../../testing/brute-force.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { barGeometry } from '../index.ts';

const ALL_TURNS = ['roll', 'reverse', 'spin'];
const job = (parts, turns, rest = {}) => ({
  format: 'offcut-job/1',
  kind: 'bar',
  section: { height: 100, turns },
  stock: [{ id: 'bar', length: 6000, cost: 1 }],
  parts: parts.map(([length, quantity, angles, more], at) => ({
    id: `p${at}`,
    length,
    quantity,
    angles,
    ...more,
  })),
  ...rest,
  machine: { kerf: 3, ...rest.machine },
});
// Every job here ends by proof; the limit is only for a machine that is very busy. planJob verifies each plan.
const plan = (...args) => planJob(job(...args), { seconds: 60 });
const mostOnABar = ({ patterns }) => Math.max(...patterns.map(({ pieces }) => pieces.length));

describe('known values for a height of 100, a kerf of 3 and a bar of 6,000', () => {
  test('trapezoids of 1,000 that may roll go 6 to a bar, and take 5,521.213', async () => {
    const result = await plan([[1000, 60, [45, -45]]], ['roll']);
    expect(result).toMatchObject({ status: 'optimal', objective: 10, waste: 6000 });
    const { pieces } = result.patterns[0];
    expect(pieces.map(({ angles }) => angles)).toEqual([0, 1, 2].flatMap(() => [undefined, [-45, 45]]));
    expect(pieces[5].x + 1000).toBeCloseTo(5521.213, 3);
  });

  test.each([1000, 997.4])('trapezoids of %d that may not turn go 5 to a bar', async (length) => {
    const result = await plan([[length, 60, [45, -45]]], []);
    expect(result).toMatchObject({ status: 'optimal', objective: 12 });
    expect(mostOnABar(result)).toBe(5);
  });

  test('parallelograms share their cuts without turning', async () => {
    expect(await plan([[1079, 60, [45, 45]]], [])).toMatchObject({ status: 'optimal', objective: 10 });
    expect(await plan([[1080, 60, [45, 45]]], [])).toMatchObject({ status: 'optimal', objective: 12 });
  });

  test('a leftover begins a slanted kerf beyond the last tip', async () => {
    const { patterns } = await plan([[1000, 2, [45, -45]]], ['roll'], { leftovers: { min: 500 } });
    expect(patterns[0].leftovers).toMatchObject([{ x: 1908.485282, length: 4091.514718 }]);
  });
});

describe('against brute force, with every rule', () => {
  const mitred = (shape) =>
    smallJobs({ kind: 'bar', mitres: true, ...shape }).map((small) => ({
      ...small,
      machine: { ...small.machine, maxOpenStacks: undefined },
    }));

  test.each([
    ['whole', false, 60],
    ['fine', true, 20],
  ])('%s sizes: the plan is the best there is, and proven', async (_, fine, numRuns) => {
    const holds = async (small) => {
      const result = await planJob(small, { seconds: 60 });
      const best = bruteForce(small);
      if (result.status === 'partial')
        return void expect(planFigures(small, result.patterns).partSize).toBeCloseTo(best.partSize, 5);
      expect(result.objective).toBeCloseTo(best.objective, 4);
      expect(result.status).toBe('optimal');
    };
    await fc.assert(fc.asyncProperty(mitred({ fine }), holds), { seed: 16, numRuns });
  });

  test('no pattern gains more than the upper bound, which is reached', () => {
    const prices = fc.array(fc.integer({ min: -3, max: 20 }), { minLength: 4, maxLength: 4 });
    const holds = (small, drawn, perSize) => {
      const problem = problemOf({
        ...small,
        objective: undefined,
        parts: small.parts.map((part) => ({ ...part, maxQuantity: undefined })),
      });
      fc.pre(problem.sources.length > 0 && (perSize === undefined || small.leftovers !== undefined));
      const profit = Float64Array.from(problem.items, (_, item) => drawn[item]);
      const gains = selections(problem.demand)
        .slice(1)
        .flatMap((copies) => {
          const parts = problem.items.flatMap((item, at) => Array(copies[at]).fill(item.parts[0]));
          const earned = copies.reduce((total, count, item) => total + count * profit[item], 0);
          return waysToCut(small, problem.sources[0].stock, parts)
            .filter(({ leftover }) => leftover > 0 === (perSize !== undefined))
            .map(({ leftover }) => earned + (perSize ?? 0) * leftover);
        });
      const best = Math.max(0, ...gains);
      const price = (effort, floor) => {
        const targets = [{ source: 0, floor, leftover: perSize && { perPiece: 0, perSize } }];
        const request = {
          profit,
          limit: new Int32Array(problem.demand),
          surchargeFactor: 0,
          targets,
          wanted: 1,
        };
        return barGeometry(problem).price({ ...request, effort });
      };
      for (const effort of ['quick', 'thorough'])
        expect(price(effort, 0).upperBounds[0]).toBeGreaterThanOrEqual(best - 1e-5);
      expect(price('thorough', best + 1e-4)).toMatchObject({
        patterns: [],
        upperBounds: [expect.closeTo(best + 1e-4, 6)],
      });
      if (best > 0) expect(price('thorough', best - 1e-4).patterns).not.toEqual([]);
    };
    fc.assert(fc.property(mitred({}), prices, fc.constantFrom(undefined, 0.5, 2), holds), {
      seed: 16,
      numRuns: 100,
    });
  });

  test.each([
    [
      'a stack limit',
      smallJobs({ kind: 'bar', mitres: true }).map((small) => ({
        ...small,
        machine: { ...small.machine, maxOpenStacks: 2 },
      })),
    ],
    ['periods', smallJobs({ kind: 'bar', mitres: true, periods: 2, pieces: 4 })],
  ])('with %s, the plan verifies and its bound is true', async (_, jobs) => {
    const holds = async (small) => {
      const result = await planJob(small, { seconds: 0.05 });
      if (result.status === 'partial') return;
      const sign = small.objective.type === 'value' ? -1 : 1;
      expect(sign * result.bound).toBeLessThanOrEqual(sign * bruteForce(small).objective + 1e-4);
    };
    await fc.assert(fc.asyncProperty(jobs, holds), { seed: 16, numRuns: 15 });
  });
});

describe('at the saw', () => {
  const unshared = ({ patterns }, { parts }) =>
    patterns.reduce((total, { count, pieces }) => {
      const lying = pieces.map(({ part, angles }) => angles ?? parts.find(({ id }) => id === part).angles);
      return total + count * lying.filter(([start], at) => at > 0 && lying[at - 1][1] !== start).length;
    }, 0);

  test('where there is room to spare, cuts are still shared', async () => {
    const frame = job(
      [
        [700, 2, [45, -45]],
        [500, 2, [45, -45]],
        [600, 2, [0, 0]],
        [400, 2, [0, 45]],
      ],
      ALL_TURNS,
    );
    expect(unshared(await planJob(frame), frame)).toBe(0);
  });

  test('among equal plans, like angles come from one bar', async () => {
    const stairs = job(
      [
        [2000, 1, [30, 30]],
        [1900, 1, [10, 10]],
        [2900, 1, [10, 10]],
        [3000, 1, [30, 30]],
      ],
      [],
    );
    const result = await planJob(stairs);
    expect([result.objective, unshared(result, stairs)]).toEqual([2, 0]);
  });

  test('hundreds of small pieces fill a bar', async () => {
    const result = await plan([[20, 3000, [5, -5]]], ['roll'], {
      stock: [{ id: 'bar', length: 15_000, cost: 1 }],
    });
    expect(result).toMatchObject({ status: 'optimal', objective: 3 });
  });

  test('parts drawn from full bars go back into as many', async () => {
    const random = new Random(5);
    const parts = Array.from({ length: 8 }, () => {
      const cuts = [0, ...[1, 2, 3].map((at) => 1500 * at + random.between(-400, 400)), 6000];
      const angles = [0, ...[1, 2, 3].map(() => 45 * random.between(-1, 1)), 0];
      const reach = (at) => (angles[at] === 0 ? 0 : 50);
      return [0, 1, 2, 3].map((at) => [
        cuts[at + 1] - cuts[at] - 5 + reach(at) + reach(at + 1),
        1,
        [angles[at], angles[at + 1]],
      ]);
    }).flat();
    expect(await plan(parts, ALL_TURNS)).toMatchObject({ status: 'optimal', objective: 8 });
  });
});
