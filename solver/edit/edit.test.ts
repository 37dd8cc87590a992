import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { barOf, coil } from '../describe/testing/samples.ts';
import { planJob, sequenceJob, verifyPlan } from '../index.ts';
import { assemblePlan, unplannedWeight } from '../model/figures.ts';
import { verbatim } from '../model/phrase.ts';
import type { Job } from '../model/job.ts';
import {
  destinations,
  pin,
  reorder,
  replan,
  ruleOut,
  scrapLeftover,
  withinStackLimit,
  type Draft,
} from './index.ts';
import { movePiece as move } from './hand/edits.ts';
import { contents, wasteful } from './testing/drafts.ts';

const movePiece = (draft: Draft, from, to) => move(draft, { from, to });
const moveWithinLimit = (draft: Draft, from, to, solvers) =>
  withinStackLimit(draft, (free) => movePiece(free, from, to), solvers);

const solvers = {
  plan: (job: Job) => planJob(job, { seconds: 5 }),
  sequence: async (patterns: string[][]) => sequenceJob({ format: 'offcut-sequence/1', patterns }).order,
};

const bars = barOf([2500, 2500, 2500, 900, 900, 4000]).job;
const panels: Job = {
  format: 'offcut-job/1',
  kind: 'panel',
  stock: [{ id: 'sheet', length: 2440, width: 1220 }],
  parts: [
    { id: 'side', length: 720, width: 560.5, quantity: 4 },
    { id: 'shelf', length: 764, width: 300, quantity: 5, rotate: true },
    { id: 'rail', length: 500, width: 100, quantity: 4, rotate: true },
  ],
  machine: { kerf: 3.2, trim: 10 },
  leftovers: { min: 150 },
};

describe('moving a piece', () => {
  test.each<[string, Job]>([
    ['bars', bars],
    [
      'bars with a knife limit and a small rack',
      { ...bars, machine: { maxPieces: 3 }, leftovers: { rackLimit: 1 } },
    ],
    ['bars with fixed leftovers', { ...bars, leftovers: { sizes: [500, 1000], maxNew: 2 } }],
    ['coils', coil.job],
    ['panels', panels],
    [
      'exact two-stage panels',
      { ...panels, machine: { kerf: 4, stages: 2, exact: true, firstCut: 'width' } },
    ],
    ['exact three-stage panels', { ...panels, machine: { exact: true } }],
    ['panels with one full strip', { ...panels, leftovers: { fullStrip: true, min: 200, max: 500 } }],
  ])('to any place on offer gives a sound plan: %s', (_, job) => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 25, maxLength: 25 });
    fc.assert(
      fc.property(moves, (picks) => {
        let draft = wasteful(job);
        for (const [first, second, third] of picks) {
          const pattern = first % draft.plan.patterns.length;
          const from = { pattern, piece: second % draft.plan.patterns[pattern].pieces.length };
          const places = destinations(draft, from);
          draft = movePiece(draft, from, places[third % places.length]);
          expect(verifyPlan(job, draft.plan)).toEqual([]);
        }
      }),
      { seed: 1, numRuns: 4 },
    );
  });

  test('takes one repeat of each pattern, drops an emptied bar and pins the result', () => {
    const draft = movePiece(wasteful(bars), { pattern: 1, piece: 0 }, { pattern: 0 });
    expect(contents(draft)).toEqual(['2 × 6m: p2500', '1 × 6m: p2500 p900', '1 × 6m: p900', '1 × 6m: p4000']);
    expect(draft.pinned).toEqual([1]);
    expect(draft.plan.objective).toBe(5 * 6000);
    expect(draft.plan.patterns[1].leftovers).toEqual([{ id: 'N1', x: 3416, length: 2574 }]);
  });

  test('is neither offered nor done where the piece has no room', () => {
    const [draft, from] = [wasteful(bars), { pattern: 2, piece: 0 }];
    expect(destinations(draft, from)).toEqual([{ pattern: 1 }, { stock: '6m' }]);
    expect(() => movePiece(draft, from, { pattern: 0 })).toThrow('p4000 has no room there');
    expect(() => movePiece(draft, { pattern: 9, piece: 0 }, { pattern: 0 })).toThrow('no pattern 10');
  });

  test('finds an order that keeps the limit on open stacks, and is refused if there is none', async () => {
    const { job } = barOf([1000, 1000, 1100, 1200, 1200, 1300, 1300]);
    const under = (maxOpenStacks: number) => wasteful({ ...job, machine: { ...job.machine, maxOpenStacks } });
    // The first part's stack now stays open past the second and the third, which share a bar.
    const shared = movePiece(under(2), { pattern: 1, piece: 0 }, { pattern: 2 });
    const [from, to] = [{ pattern: 0, piece: 0 }, { pattern: shared.plan.patterns.length - 1 }];
    expect(() => movePiece(shared, from, to)).toThrow('3 stacks would be open at once, and the limit is 2');
    const moved = await moveWithinLimit(shared, from, to, solvers);
    expect([moved.plan.openStacks, moved.job]).toEqual([2, shared.job]);
    await expect(moveWithinLimit(under(1), from, { pattern: 1 }, solvers)).rejects.toThrow('the limit is 1');
  });
});

test('pins follow their patterns to a new order, which must name each once', () => {
  const draft = reorder(pin(wasteful(bars), 0, true), [2, 1, 0]);
  expect(draft.pinned).toEqual([2]);
  expect(contents(draft)[2]).toBe('3 × 6m: p2500');
  expect(() => reorder(draft, [0, 0, 1])).toThrow('each pattern once');
});

test('a leftover that is not kept counts as waste', () => {
  const draft = movePiece(wasteful(bars), { pattern: 1, piece: 0 }, { pattern: 0 });
  expect(scrapLeftover(draft, 'N1').plan.waste).toBe(draft.plan.waste + 2574);
});

test('planning again keeps the pinned patterns and packs the rest', async () => {
  const draft = await replan(pin(wasteful(bars), 2, true), solvers);
  expect(draft.pinned.map((index) => contents(draft)[index])).toEqual(['1 × 6m: p4000']);
  expect(draft.plan.objective).toBe(3 * 6000);
  expect(draft.plan.status).toBe('feasible');
});

test('planning again never makes a draft worse', async () => {
  const good = await replan(wasteful(bars), solvers);
  expect(await replan(good, { ...solvers, plan: async (job) => wasteful(job).plan })).toBe(good);
});

test('the rest gets only the stock and the room on the rack that the pinned patterns leave', async () => {
  const job = {
    ...bars,
    stock: [{ id: '6m', length: 6000, quantity: 6 }],
    leftovers: { min: 300, rackLimit: 1 },
  };
  const draft = await replan(movePiece(wasteful(job), { pattern: 1, piece: 0 }, { pattern: 0 }), solvers);
  expect(verifyPlan(job, draft.plan)).toEqual([]);
  expect(draft.plan.patterns.flatMap(({ leftovers = [] }) => leftovers)).toHaveLength(1);
});

test('a leftover that is ruled out stays on the rack, even from under a pin', async () => {
  const job = { ...bars, stock: [...bars.stock, { id: 'L-1', length: 4100, quantity: 1, leftover: true }] };
  const using = movePiece(wasteful(job), { pattern: 2, piece: 0 }, { stock: 'L-1' });
  const draft = await ruleOut(using, 'L-1', true, solvers);
  const cutsIt = ({ plan }: Draft) => plan.patterns.some(({ stock }) => stock === 'L-1');
  expect(cutsIt(draft)).toBe(false);
  expect(destinations(draft, { pattern: 0, piece: 0 })).not.toContainEqual({ stock: 'L-1' });
  expect(cutsIt(await ruleOut(draft, 'L-1', false, solvers))).toBe(true);
  expect(verifyPlan(draft.job, draft.plan)).toEqual([]);
  await expect(ruleOut(draft, '6m', true, solvers)).rejects.toThrow('not a leftover');
});

test('the rest may have only the overs and the weight that the pinned patterns leave', async () => {
  const asked: Job[] = [];
  const spy = { ...solvers, plan: (job: Job) => (asked.push(job), planJob(job, { seconds: 0.05 })) };
  const parts = [{ id: 'a', length: 2000, quantity: 5, maxQuantity: 6 }];
  const two = movePiece(wasteful({ ...bars, parts }), { pattern: 0, piece: 0 }, { pattern: 0 });
  expect((await replan(two, spy)).plan.unplanned).toEqual([]);
  expect(asked.pop()!.parts).toMatchObject([{ quantity: 3, maxQuantity: 4 }]);

  const job: Job = {
    format: 'offcut-job/1',
    kind: 'coil',
    stock: [{ id: 'c', width: 1000, weight: 10_000, quantity: 3 }],
    parts: [{ id: 'a', width: 300, quantity: 0, weight: [7000, 9500] }],
    machine: { partRun: { min: 2000 } },
  };
  const plan = assemblePlan(
    job,
    [{ stock: 'c', count: 1, run: 4000, pieces: [{ part: 'a', x: 0 }] }],
    [unplannedWeight('a', 5800, verbatim('none'))],
    0,
  );
  expect((await replan({ job, plan, pinned: [0], ruledOut: [] }, spy)).plan.unplanned).toEqual([]);
  expect(asked.pop()).toMatchObject({ stock: [{ quantity: 2 }], parts: [{ weight: [5800, 8300] }] });
});
