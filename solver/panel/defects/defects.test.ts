import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../describe/layout.ts';
import { panelCuts } from '../../describe/panel-cuts.ts';
import { assemblePlan } from '../../model/figures.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { planByWork } from '../../testing/plan-by-work.ts';
import { verifyPlan } from '../../verify/index.ts';

const options = { seed: 1, numRuns: Number(process.env.MIX_RUNS ?? 20), endOnFailure: true };

const sheet = (defects, parts, rules = {}) => ({
  format: 'offcut-job/1',
  kind: 'panel',
  stock: [{ id: 'sheet', length: 1000, width: 600, quantity: 1, defects }],
  parts: parts.map(([length, width, quantity = 1], at) => ({ id: `p${at}`, length, width, quantity })),
  machine: { kerf: 4, firstCut: 'length' },
  ...rules,
});

test('a scratch falls between two strips, and a dent between two parts of one', async () => {
  const defects = [
    { x: 100, y: 200, length: 800, width: 20 },
    { x: 450, y: 400, length: 100, width: 30 },
  ];
  const plan = await planByWork(
    sheet(defects, [
      [450, 380, 2],
      [1000, 200],
    ]),
  );
  expect(plan.status).toBe('optimal');
  expect(plan.patterns[0].pieces.map(({ x, y }) => [x, y]).sort()).toEqual([
    [0, 0],
    [0, 220],
    [550, 220],
  ]);
});

test('a leftover stops at a broken corner', async () => {
  const corner = { x: 900, y: 500, length: 100, width: 100 };
  const { patterns } = await planByWork(
    sheet([corner], [[1000, 196]], { leftovers: { min: 150, credit: 0.5 } }),
    {
      seconds: 0.1,
    },
  );
  expect(patterns[0].leftovers).toMatchObject([{ x: 0, y: 200, length: 900, width: 400 }]);
});

/** Whether any places on the grid make a pattern of all the parts on the first sheet that the verifier accepts. */
function fitsByTrying(job, pieces = []) {
  const [{ id, length, width }, part] = [job.stock[0], job.parts[pieces.length]];
  const patterns = [{ stock: id, count: 1, firstCut: 'length', pieces }];
  const laid = { ...job, parts: job.parts.slice(0, pieces.length) };
  if (pieces.length > 0 && verifyPlan(laid, assemblePlan(laid, patterns, [], 0)).length > 0) return false;
  for (let x = 0; part && x + part.length <= length; x++)
    for (let y = 0; y + part.width <= width; y++)
      if (fitsByTrying(job, [...pieces, { part: part.id, x, y }])) return true;
  return !part;
}

test('the damaged sheet is used whenever brute force can use it', async () => {
  const between = (min, max) => fc.integer({ min, max });
  const defect = fc.record({
    x: between(0, 6),
    y: between(0, 4),
    length: between(1, 2),
    width: between(1, 2),
  });
  const parts = fc.array(fc.tuple(between(2, 5), between(2, 4)), { minLength: 2, maxLength: 3 });
  const machine = fc.record({ kerf: between(0, 1), stages: fc.constantFrom(2, 3), exact: fc.boolean() });
  const defects = fc.array(defect, { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(defects, parts, machine, async (defects, sizes, machine) => {
    const stock = [
      { id: 'damaged', length: 8, width: 6, quantity: 1, cost: 1, defects },
      { id: 'sound', length: 20, width: 20, cost: 10 },
    ];
    const job = sheet([], sizes, { stock, machine: { ...machine, firstCut: 'length' } });
    const { objective } = await planByWork(job, { seconds: 0.05 });
    expect(objective).toBe(fitsByTrying(job) ? 1 : 10);
  });
  await fc.assert(property, options);
});

test('on a clock that counts work, a search that is cut short gives the same plan each time', async () => {
  const sizes = Array.from({ length: 30 }, (_, at) => [90 + ((at * 37) % 200), 60 + ((at * 53) % 150)]);
  const job = sheet([{ x: 400, y: 250, length: 60, width: 40 }], sizes, { objective: { type: 'value' } });
  const plan = await planByWork(job, { seconds: 0.003 });
  expect(plan.status).toBe('feasible');
  expect(await planByWork(job, { seconds: 0.003 })).toEqual(plan);
});

test('the cuts of a plan free each of its parts and leftovers once', async () => {
  const jobs = smallJobs({ kind: 'panel', pieces: 10, shopRules: true, defects: true });
  const property = fc.asyncProperty(jobs, async (job) => {
    for (const layout of layOut(job, (await planByWork(job, { seconds: 0.02 })).patterns)) {
      const wanted = [...layout.pieces, ...layout.leftovers];
      const cuts = panelCuts(layout);
      const freed = cuts
        .flatMap(({ takes, leaves }) => [takes, leaves])
        .filter((box) => wanted.includes(box));
      if (cuts.length > 0)
        expect([freed.length, new Set(freed).size]).toEqual([wanted.length, wanted.length]);
    }
  });
  await fc.assert(property, options);
});
