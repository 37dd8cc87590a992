// The parts of the search by weight, each against a figure that is worked out without it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../engine/search/clock.ts';
import { ALONE } from '../engine/search/effort.ts';
import { problemOf } from '../engine/problem/problem.ts';
import { Random } from '../engine/search/random.ts';
import { Search } from '../engine/search/search.ts';
import { evaluate } from '../engine/problem/solution.ts';
import { loadHighs } from '../lp/highs.ts';
import { parseJob } from '../parse/index.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { planByWork } from '../testing/plan-by-work.ts';
import { Builder } from './builder.ts';
import { Filler } from './filler.ts';
import { weighedGeometry } from './index.ts';
import { withBestRuns } from './runs.ts';
import { shortagesAfter } from './shortage.ts';
import { Slitting } from './slitting.ts';
import { ChoiceTree } from './tree.ts';

await loadHighs();

const named = (prefix, entries) => entries.map((entry, at) => ({ id: `${prefix}${at}`, ...entry }));
const jobOf = (stock, parts, rules = {}) =>
  parseJob({
    format: 'offcut-job/1',
    kind: 'coil',
    stock: named('c', stock),
    parts: named('p', parts),
    ...rules,
  });
function setUp(...given) {
  const job = jobOf(...given);
  const problem = problemOf(job);
  return { job, problem, slitting: new Slitting(problem) };
}
const between = (min, max) => fc.integer({ min, max });
const coils = fc.array(
  fc.record({ width: between(8, 12), weight: between(6, 30), quantity: between(1, 2) }),
  { minLength: 1, maxLength: 2 },
);
const orders = fc.array(
  fc
    .tuple(between(3, 7), between(3, 25), between(0, 12))
    .map(([width, least, more]) => ({ width, weight: [least, least + more] })),
  { minLength: 1, maxLength: 3 },
);

test('a pattern counts the kg of its strips and its leftover, from a whole coil or a run', () => {
  const rules = { machine: { partRun: { min: 1000, cost: 80 } }, leftovers: {} };
  const { slitting } = setUp([{ width: 1000, weight: 8000 }], [{ width: 300, weight: [1, 5000] }], rules);
  const strips = slitting.coils.pattern(0, [[0], [0]], 'longest');
  expect(slitting.weigh(strips)).toMatchObject({ copies: [4800], leftoverSize: 3200, surcharge: 0 });
  expect(slitting.weigh(strips, 2000)).toMatchObject({
    copies: [1200],
    leftoverSize: 800,
    surcharge: 80,
    share: 0.25,
  });
  expect([slitting.partRuns(0), [...slitting.limits(0, undefined, [5000])]]).toEqual([[1000, 7000], [2]]);
});

test('the filler finds the best strips for a width, whatever each number of them gains', () => {
  const offers = fc.array(
    fc.record({ width: between(2, 9), gains: fc.array(between(1, 40), { minLength: 1, maxLength: 3 }) }),
    { minLength: 1, maxLength: 4 },
  );
  const property = fc.property(offers, (given) => {
    const { slitting } = setUp(
      [{ width: 20, weight: 20 }],
      given.map(({ width }) => ({ width, weight: [1, 100] })),
    );
    const best = (at, room) =>
      at === given.length
        ? 0
        : Math.max(
            ...[0, ...given[at].gains].map((gain, copies) =>
              copies * given[at].width > room ? 0 : gain + best(at + 1, room - copies * given[at].width),
            ),
          );
    const asOffers = given.map(({ gains }, item) => {
      const rate = Math.max(...gains.map((gain, at) => gain / ((at + 1) * slitting.coils.sizes[item])));
      return { item, gains: [0, ...gains], most: gains.length, opens: -1, rate };
    });
    const terms = {
      source: 0,
      floor: 0,
      surchargeFactor: 0,
      leftoverRate: 0,
      perLeftover: 0,
      newStacks: Infinity,
      steps: Infinity,
    };
    expect(new Filler(slitting.coils).fill(asOffers, terms).gain).toBe(best(0, 20));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the builder never passes a window, the stock or the stack limit', () => {
  const property = fc.property(
    coils,
    orders,
    between(1, 3),
    fc.boolean(),
    fc.nat(),
    (stock, parts, maxOpenStacks, stops, seed) => {
      const { problem, slitting } = setUp(stock, parts, {
        machine: { maxOpenStacks, partRun: stops ? { min: 2 } : undefined },
      });
      const style = {
        prices: new Float64Array(parts.length).fill(1),
        premium: 1,
        tries: 4,
        noise: 1,
        partRuns: 0.5,
        mayFallShort: new Set(),
      };
      const pace = { isLate: () => false, isStopped: () => false };
      const runs = new Builder(slitting, new Random(seed)).build(
        problem,
        style,
        { before: [], after: [] },
        pace,
      );
      expect(evaluate(problem, runs)).toBeDefined();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('part runs are set to the lightest that meet every order', () => {
  const parts = [
    { width: 500, weight: [3000, 4000] },
    { width: 250, weight: [1000, 1200] },
  ];
  const { problem, slitting } = setUp([{ width: 1000, weight: 20_000 }], parts, {
    machine: { partRun: { min: 500 } },
  });
  const run = (bands) => ({ pattern: slitting.weigh(slitting.coils.pattern(0, bands), 9000), count: 1 });
  // 4000 kg give the narrow order its 1000, and the wide one 2000. Two wide strips make up the rest.
  const runs = withBestRuns(problem, slitting, [run([[0], [1]]), run([[0], [0]])]);
  expect(runs.map(({ pattern }) => pattern.layout.run)).toEqual([4000, 1000]);
});

test('the nearest weight of a window that cannot be met is the least sum of strips above it', () => {
  const property = fc.property(coils, orders, (stock, [order]) => {
    const { problem, slitting } = setUp(stock, [order]);
    let totals = [0];
    for (const { width, weight, quantity } of stock) {
      const choices = Array.from(
        { length: Math.floor(width / order.width) + 1 },
        (_, strips) => (strips * order.width * weight) / width,
      );
      for (let coil = 0; coil < quantity; coil++)
        totals = totals.flatMap((total) => choices.map((kg) => total + kg));
    }
    const nearest = Math.min(...totals.filter((total) => total >= order.weight[0] - 1e-9));
    const shortage = shortagesAfter(problem, slitting, [])(0);
    if (nearest === Infinity) expect(shortage).toBeUndefined();
    else if (nearest <= order.weight[1] + 1e-9) expect(shortage.nearestWeight).toBeUndefined();
    else expect(shortage.nearestWeight).toBeCloseTo(nearest, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the tree alone finds and proves the optimum of brute force, or that there is no plan', () => {
  let complete = 0;
  const property = fc.property(coils, orders, (stock, parts) => {
    const { job, problem, slitting } = setUp(stock, parts);
    const clock = new Clock(Infinity);
    const search = new Search({
      problem,
      geometry: weighedGeometry(problem),
      clock,
      random: new Random(1),
      lane: ALONE,
    });
    const tree = ChoiceTree.of(search, slitting);
    expect(tree.grow(clock)).toBe(false);
    tree.dispose();
    const { isComplete, objective } = bruteForce(job);
    complete += Number(isComplete);
    for (const figure of [search.incumbent, search.bound])
      expect(figure).toBeCloseTo(isComplete ? objective : Infinity, 4);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect(complete).toBeGreaterThan(20);
});

test('with endless stock and part runs, even the first plan of many orders completes each', async () => {
  const random = new Random(3);
  const parts = Array.from({ length: 300 }, (_, at) => {
    const least = 1000 * random.between(2, 12);
    return { width: random.between(60, 300), weight: [least, 1.15 * least], period: 1 + (at % 2) };
  });
  const rules = {
    machine: { maxOpenStacks: 4, maxPieces: 8, partRun: { min: 1500 } },
    leftovers: { min: 100 },
  };
  const { unplanned } = await planByWork(jobOf([{ width: 1250, weight: 8000 }], parts, rules), {
    seconds: 0,
  });
  expect(unplanned).toEqual([]);
});
