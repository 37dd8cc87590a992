import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coil } from '../../describe/testing/samples.ts';
import { planJob, verifyPlan } from '../../index.ts';
import type { Job } from '../../model/job.ts';
import { anyLeftovers, panelJob, panelJobs } from '../../panel/testing/jobs.ts';
import {
  movePiece,
  moveStrip,
  openings,
  putAside,
  scrapLeftover,
  swapPieces,
  turnPiece,
  type Draft,
} from '../index.ts';
import { contents, wasteful } from '../testing/drafts.ts';

const draftOf = async (job: Job): Promise<Draft> => ({
  job,
  plan: await planJob(job, { seconds: 0.02 }),
  pinned: [],
  ruledOut: [],
});

const picks = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 14, maxLength: 14 });

/** Takes what is on offer, at random. None of it may be refused, and every plan must be sound. */
function play(draft: Draft, moves: [number, number, number][]): void {
  for (const [first, second, third] of moves) {
    const { patterns, unplanned } = draft.plan;
    const origins = [
      ...patterns.flatMap(({ pieces }, pattern) => pieces.map((_, piece) => ({ pattern, piece }))),
      ...unplanned.map(({ part }) => ({ part })),
    ];
    const [from, before] = [origins[first % origins.length], draft];
    const offers = [...openings(draft, from)];
    const choices = [
      offers.flatMap(({ to, places }) =>
        places.flatMap(({ slot, ways }) =>
          ways.map((way) => () => movePiece(before, { from, to, slot, way })),
        ),
      ),
      offers.flatMap(({ to, swaps }) =>
        swaps.map((piece) => () => swapPieces(before, from, { ...to, piece })),
      ),
      offers.some(({ places }) => places.length > 0) && 'pattern' in from
        ? [() => putAside(before, from)]
        : [],
    ][[0, 0, 1, 1, 2][second % 5]];
    if (choices.length > 0) draft = choices[third % choices.length]();
    expect(verifyPlan(draft.job, draft.plan)).toEqual([]);
  }
}

const frame: Job = {
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: '6m', length: 6000 }],
  section: { height: 100, turns: ['roll', 'reverse', 'spin'] },
  parts: [
    { id: 'rail', length: 1000, angles: [45, -45], quantity: 6 },
    { id: 'brace', length: 1410.5, angles: [30, 12.5], quantity: 3, maxQuantity: 5 },
    { id: 'post', length: 800, quantity: 2 },
  ],
  machine: { kerf: 3, book: 2, cycleCost: 100 },
  leftovers: { min: 200, cost: 150, credit: 0.5 },
};

const weighed: Job = {
  format: 'offcut-job/1',
  kind: 'coil',
  stock: [8000, 21_000, 24_000].map((weight) => ({ id: `c${weight}`, width: 1200, weight, quantity: 1 })),
  parts: [
    { id: 'a', width: 200, quantity: 0, weight: [12_000, 15_000] },
    { id: 'b', width: 150, quantity: 0, weight: [9000, 12_000] },
    { id: 'c', width: 90, quantity: 2 },
  ],
  machine: { trim: 5, maxPieces: 9, partRun: { min: 2000, cost: 10 } },
  leftovers: { min: 100 },
};

const damaged: Job = {
  format: 'offcut-job/1',
  kind: 'panel',
  stock: [
    {
      id: 'dented',
      length: 2400,
      width: 1200,
      quantity: 9,
      defects: [{ x: 500, y: 300, length: 80, width: 60 }],
    },
  ],
  parts: [
    { id: 'side', length: 720, width: 560, quantity: 5, rotate: true },
    { id: 'shelf', length: 560, width: 300, quantity: 6 },
  ],
  machine: { kerf: 4, trim: 10 },
  leftovers: { min: 200 },
};

test('a binned leftover stays binned after another edit', () => {
  const job = {
    ...frame,
    section: undefined,
    machine: { kerf: 3 },
    leftovers: { min: 200 },
    parts: [frame.parts[2]],
  };
  const joined = movePiece(wasteful(job), { from: { pattern: 0, piece: 0 }, to: { pattern: 0 } });
  const binned = scrapLeftover(joined, joined.plan.patterns[0].leftovers[0].id);
  expect(putAside(binned, { pattern: 0, piece: 0 }).plan.patterns).toMatchObject([{ leftovers: [] }]);
});

describe('whatever lights up can be done, and gives a sound plan', () => {
  test('on sheets, for every machine and leftover rule', async () => {
    await fc.assert(
      fc.asyncProperty(panelJobs(12, anyLeftovers), picks, async (drawn, moves) => {
        // A full rack can forbid taking a part off one of its leftovers, which no place can show.
        const leftovers = drawn.leftovers && { ...drawn.leftovers, rackLimit: undefined };
        play(await draftOf({ ...drawn, leftovers }), moves);
      }),
      { seed: 1, numRuns: 25, endOnFailure: true },
    );
  });

  test.each<[string, Job]>([
    ['with mitres, books and overs', frame],
    [
      'on bars with knots',
      {
        ...frame,
        stock: [
          {
            ...frame.stock[0],
            quantity: 9,
            defects: [
              { x: 1700, length: 60 },
              { x: 4200, length: 1 },
            ],
          },
        ],
      },
    ],
    ['on damaged sheets', damaged],
    ['on coils with classes', coil.job],
    ['on coils by weight', weighed],
    [
      'over several periods',
      {
        ...frame,
        section: undefined,
        parts: frame.parts.map(({ id, length, quantity }, at) => ({ id, length, quantity, period: at + 1 })),
        horizon: { early: 1 },
        leftovers: undefined,
      },
    ],
  ])('%s', async (_, job) => {
    const draft = await draftOf(job);
    fc.assert(
      fc.property(picks, (moves) => play(draft, moves)),
      { seed: 2, numRuns: 12, endOnFailure: true },
    );
  });
});

describe('on a sheet of 100 × 60', () => {
  const job = panelJob({
    stock: [{ id: 's', length: 100, width: 60, cost: 1 }],
    parts: [
      { id: 'deep', length: 40, width: 30, quantity: 1 },
      { id: 'flat', length: 50, width: 10, quantity: 1, rotate: true },
      { id: 'long', length: 90, width: 20, quantity: 1, rotate: true },
    ],
    machine: { firstCut: 'length' },
    leftovers: { min: 10, maxPerSheet: 1 },
  });
  const beside = movePiece(wasteful(job), {
    from: { pattern: 1, piece: 0 },
    to: { pattern: 0 },
    slot: { strip: 0, stack: 1 },
    way: 0,
  });
  const draft = movePiece(beside, { from: { pattern: 1, piece: 0 }, to: { pattern: 0 }, slot: { strip: 1 } });
  const drawn = ({ plan }: Draft) =>
    plan.patterns[0].pieces.map(({ part, x, y, rotated }) => `${part} ${x},${y}${rotated ? ' turned' : ''}`);

  test('pieces go where they are put', () => {
    expect(drawn(draft)).toEqual(['deep 0,0', 'flat 40,0', 'long 0,30']);
    expect(draft.plan.patterns[0].leftovers).toMatchObject([{ x: 40, y: 10, length: 50, width: 20 }]);
  });

  test('only the places that fit are on offer, each with its room', () => {
    const [{ places, swaps }] = openings(draft, { pattern: 0, piece: 1 });
    expect(places.map(({ box: { x, y, dx, dy } }) => [x, y, dx, dy])).toEqual([
      [0, 0, 0, 30],
      [0, 30, 40, 0],
      [0, 50, 90, 0],
      [0, 50, 100, 10],
    ]);
    expect(swaps).toEqual([0]);
  });

  test('strips change places, and so do two pieces', () => {
    expect(drawn(moveStrip(draft, 0, 1, 0))).toEqual(['long 0,0', 'deep 0,20', 'flat 40,20']);
    expect(drawn(swapPieces(draft, { pattern: 0, piece: 0 }, { pattern: 0, piece: 1 }))).toEqual([
      'flat 0,0',
      'deep 50,0',
      'long 0,30',
    ]);
    expect(() => swapPieces(draft, { pattern: 0, piece: 0 }, { pattern: 0, piece: 2 })).toThrow('do not fit');
    expect(() => moveStrip(draft, 0, 0, 2)).toThrow('no such strip');
  });

  test('a piece turns if it may and has room', () => {
    expect(drawn(turnPiece(beside, { pattern: 0, piece: 1 }))).toEqual(['deep 0,0', 'flat 40,0 turned']);
    expect(() => turnPiece(draft, { pattern: 0, piece: 1 })).toThrow('no room to turn');
    expect(() => turnPiece(draft, { pattern: 0, piece: 0 })).toThrow('cannot lie any other way');
  });
});

test('a mitred part that is rolled over shares its neighbour’s cut', () => {
  const job = {
    ...frame,
    section: { height: 100, turns: ['roll' as const] },
    parts: [{ ...frame.parts[0], quantity: 2 }],
  };
  const pair = movePiece(wasteful(job), { from: { pattern: 0, piece: 0 }, to: { pattern: 0 } });
  expect(pair.plan.patterns[0].pieces[1].x).toBeCloseTo(900 + 3 * Math.SQRT2, 5);
  expect(turnPiece(pair, { pattern: 0, piece: 1 }).plan.patterns[0].pieces[1].x).toBeCloseTo(
    1000 + 3 * Math.SQRT2,
    5,
  );
});

test('the tray holds what the order lacks, and the proof is back when the parts are', async () => {
  const job: Job = {
    format: 'offcut-job/1',
    kind: 'bar',
    stock: [{ id: '6m', length: 6000 }],
    parts: [{ id: 'a', length: 3000, quantity: 6 }],
  };
  const whole = { job, plan: await planJob(job), pinned: [], ruledOut: [] };
  const aside = putAside(whole, { pattern: 0, piece: 1 });
  expect(contents(aside)).toEqual(['2 × 6m: a a', '1 × 6m: a']);
  expect(aside.plan).toMatchObject({
    status: 'partial',
    unplanned: [{ part: 'a', quantity: 1, aside: true }],
  });
  const back = movePiece(aside, { from: { part: 'a' }, to: { pattern: 1 } });
  expect(contents(back)).toEqual(['3 × 6m: a a']);
  expect(back.plan).toMatchObject({ status: 'optimal', unplanned: [] });
  expect(() => movePiece(back, { from: { part: 'a' }, to: { stock: '6m' } })).toThrow(
    'amount that was ordered',
  );
});

test('an over may be added, and is simply gone when it is put aside', () => {
  const draft = wasteful({ ...frame, parts: [frame.parts[1]] });
  const more = movePiece(draft, { from: { part: 'brace' }, to: { pattern: 0 } });
  expect(contents(more)).toEqual(['2 × 6m: brace', '1 × 6m: brace brace']);
  expect(putAside(more, { pattern: 1, piece: 0 }).plan.unplanned).toEqual([]);
});
