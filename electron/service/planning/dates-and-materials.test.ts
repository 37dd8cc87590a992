import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { addDays } from '../../../db/calendar.ts';
import { createService } from '../index.ts';

// A Monday. One service for all, since its solver thread takes longer to start than these jobs to plan.
const TODAY = '2027-03-01';
const day = (later) => addDays(TODAY, later);
const folder = mkdtempSync(join(tmpdir(), 'offcut-in-time-'));
const clock = () => new Date(`${TODAY}T12:00`);
const { call, close } = createService({ file: join(folder, 'shop.offcut'), threads: 1, clock });
afterAll(async () => {
  await close();
  rmSync(folder, { recursive: true, force: true });
});

const finished = async (started) => call('plans.wait', { id: (await started).id });
const plan = (orders, more = {}) => finished(call('plans.start', { orders, seconds: 2, ...more }));

let materials = 0;

async function addMaterial(stock, { kind = 'bar', rules = {} } = {}) {
  const name = `M${++materials}`;
  const saw = await call('machines.save', { name, kind, rules });
  const { id } = await call('materials.save', { name, kind, unit: 'mm', machine: saw.id });
  const sizes = [];
  for (const size of stock)
    sizes.push((await call('stock.save', { material: id, buyable: true, ...size })).id);
  const line = (length, quantity, more = {}) => ({
    material: name,
    length: `${length}`,
    quantity: `${quantity}`,
    ...more,
  });
  return { id, sizes, line };
}

const order = async (due, ...lines) =>
  (await call('orders.create', { due: due === null ? null : day(due), lines })).id;
/** Length: [pieces, to buy]. */
const taken = ({ needs, job }) =>
  Object.fromEntries(
    needs.map(({ stock, quantity, toBuy }) => [
      job.stock.find(({ id }) => id === stock).length,
      [quantity, toBuy],
    ]),
  );
const late = ({ waits }) =>
  waits
    .filter(({ daysLate }) => daysLate > 0)
    .map((wait) => [wait.order, wait.pieces, wait.until, wait.daysLate]);

const LONG = { length: 6500, cost: 70, leadDays: 3 };
const SHORT = { length: 6000, cost: 50, leadDays: 3 };

describe.each([false, true])('stock takes time to come, look-ahead %s', (lookAhead) => {
  test('only what can wait is cut from stock to buy, and spare room is filled', async () => {
    const { line } = await addMaterial([{ ...LONG, onHand: 8 }, SHORT]);
    const [now, later] = [await order(0, line(2900, 3)), await order(4, line(2950, 5))];
    const [job] = (await plan([now, later], { lookAhead })).jobs;
    expect(taken(job)).toEqual({ 6500: [2, 0], 6000: [2, 2] });
    expect(job.plan).toMatchObject({ objective: 240, bound: 200, statistics: { inTimePremium: 40 } });
    expect(late(job)).toEqual([]);
  });

  test('short stock goes to the most urgent, and the rest waits for the quickest size', async () => {
    const { line } = await addMaterial([
      { ...LONG, onHand: 1 },
      { ...SHORT, leadDays: 5 },
    ]);
    const [second, first] = [await order(1, line(3200, 2)), await order(0, line(3000, 2))];
    const { jobs, warnings } = await plan([second, first], { lookAhead });
    expect(late(jobs[0])).toEqual([[second, 2, day(3), 2]]);
    expect(warnings.find(({ kind }) => kind === 'waiting').text.en).toMatch(
      /waiting for material.*4 Mar 2027, 2 days late/,
    );
  });

  test('an expected delivery is used, is not bought again, and does not hide that it is late', async () => {
    for (const buyable of [true, false]) {
      const { line, sizes } = await addMaterial([{ ...SHORT, onHand: 1, buyable }]);
      await call('deliveries.expect', { stock: sizes[0], quantity: 2, day: day(2) });
      const id = await order(1, line(6000, buyable ? 5 : 3));
      const draft = await plan([id], { lookAhead });
      expect(draft.jobs[0].needs).toMatchObject([{ expected: 2, toBuy: buyable ? 2 : 0 }]);
      expect(late(draft.jobs[0])).toEqual([buyable ? [id, 4, day(3), 2] : [id, 2, day(2), 1]]);
      expect((await call('plans.release', { id: draft.id })).stale).toEqual([]);
    }
  });
});

test('nothing is late if the stock on hand can make all that is urgent, also under a stack limit', async () => {
  const lines = fc.array(fc.tuple(fc.integer({ min: 500, max: 3400 }), fc.integer({ min: 1, max: 4 })), {
    minLength: 1,
    maxLength: 4,
  });
  const limits = fc.constantFrom(null, 2);
  await fc.assert(
    fc.asyncProperty(lines, lines, limits, async (urgent, others, maxOpenStacks) => {
      const { line, sizes } = await addMaterial([{ ...LONG, onHand: 20 }, SHORT]);
      const now = await order(1, ...urgent.map((each) => line(...each)));
      const [alone] = (await plan([now], { onlyOnHand: true, maxOpenStacks, seconds: 0.3 })).jobs;
      await call('stock.count', { counts: [{ stock: sizes[0], onHand: alone.needs[0].quantity }] });
      const later = await order(5, ...others.map((each) => line(...each)));
      const [job] = (await plan([now, later], { maxOpenStacks, seconds: 0.3 })).jobs;
      expect([job.plan.unplanned, late(job)]).toEqual([[], []]);
    }),
    { seed: 1, numRuns: 6 },
  );
}, 90_000);

test.each([null, 2])(
  'a short coil goes to the earliest order by weight, stack limit %s',
  async (maxOpenStacks) => {
    const coil = { width: 1250, weight: 10_000, cost: 9000, leadDays: 3, onHand: 1 };
    const { line } = await addMaterial([coil], { kind: 'coil' });
    const strips = (width, weight) => ({ material: line().material, width: `${width}`, weight: `${weight}` });
    const first = await order(0, strips(200, 4800), strips(150, 4800));
    const second = await order(2, strips(250, 10_000));
    const [job] = (await plan([first, second], { maxOpenStacks })).jobs;
    expect([job.plan.unplanned, late(job)]).toEqual([[], [[second, 5, day(3), 1]]]);
  },
);

test('with look-ahead, parts move to the week in which their stock comes, and a far date is planned', async () => {
  for (const buyable of [true, false]) {
    const { line, sizes } = await addMaterial([{ ...SHORT, leadDays: 9, onHand: 1, buyable }]);
    if (!buyable) await call('deliveries.expect', { stock: sizes[0], quantity: 9, day: day(9) });
    const [now, far] = [await order(2, line(3000, 5)), await order(66_000, line(1000, 1))];
    const { jobs, summaries } = await plan([now, far], { lookAhead: true });
    expect(jobs[0].job.parts.map(({ quantity, period }) => [quantity, period])).toEqual([
      [2, 1],
      [3, 2],
      [1, 1000],
    ]);
    expect(late(jobs[0])).toEqual([[now, 3, day(9), 7]]);
    expect(summaries[0]).toMatchObject({ firstPeriod: { stockPieces: 1, cost: 50 }, unplanned: 0 });
  }
});

test('a plan can keep to what is on hand, and names the plan that has reserved it', async () => {
  const { line } = await addMaterial([{ ...SHORT, onHand: 3 }]);
  const first = await plan([await order(null, line(6000, 2))]);
  await call('plans.release', { id: first.id });
  const id = await order(null, line(6000, 2));
  expect((await plan([id])).jobs[0]).toMatchObject({ needs: [{ toBuy: 1 }], reservedBy: [first.id] });
  expect((await plan([id], { onlyOnHand: true })).jobs[0]).toMatchObject({
    needs: [{ quantity: 1, toBuy: 0 }],
    plan: { unplanned: [{ quantity: 1 }] },
    reservedBy: [first.id],
  });
});

test('an older draft that is released later does not take the stock of a released plan', async () => {
  const { line } = await addMaterial([{ ...SHORT, onHand: 2 }]);
  const [older, newer] = [
    await plan([await order(0, line(6000, 2))]),
    await plan([await order(0, line(6000, 2))]),
  ];
  await call('plans.release', { id: newer.id });
  expect((await call('plans.release', { id: older.id })).jobs[0]).toMatchObject({
    needs: [{ toBuy: 2 }],
    reservedBy: [newer.id],
  });
  expect((await call('plans.get', { id: newer.id })).jobs[0]).toMatchObject({
    needs: [{ toBuy: 0 }],
    waits: [],
  });
});

const states = ({ state, jobs }) => [state, ...jobs.map((job) => job.state)].join(' ');

test('materials are released, moved and booked one by one, and each step can be undone', async () => {
  const [a, b] = [await addMaterial([{ ...SHORT, onHand: 9 }]), await addMaterial([{ ...SHORT, onHand: 9 }])];
  const { id, jobs } = await plan([await order(null, a.line(3000, 2), b.line(3000, 4))]);
  const [one, two] = jobs.map((job) => job.id);
  const released = await call('plans.release', { id, jobs: [one] });
  expect([states(released), released.stale]).toEqual(['released released draft', []]);

  const booked = await call('plans.book', { id, jobs: [two] });
  expect(states(booked.plan)).toBe('released released done');
  await call('undo', { operation: booked.operation });
  expect(states(await call('plans.get', { id }))).toBe('released released draft');

  const wide = await call('machines.save', { name: 'Wide blade', kind: 'bar', rules: { kerf: 5 } });
  const moved = await finished(call('plans.replanJob', { job: one, machine: wide.id }));
  expect([states(moved), moved.stale]).toEqual(['draft draft draft', []]);
  expect(moved.jobs[0]).toMatchObject({ machine: { id: wide.id }, needs: [{ quantity: 2 }] });
  expect((await call('materials.list')).find((known) => known.id === a.id).machine).not.toBe(wide.id);
  expect((await call('plans.undoReplan', { id })).jobs[0]).toEqual(released.jobs[0]);

  await call('plans.cut', { job: two, pattern: 0, count: 1 });
  const rest = await finished(call('plans.replanJob', { job: two, machine: wide.id }));
  expect(rest.jobs).toMatchObject([{ job: { parts: [{ quantity: 2 }], machine: { kerf: 5 } } }]);
  expect(states(await call('plans.get', { id }))).toBe('released released done');
  expect(states(await call('plans.undoReplan', { id: rest.id }))).toBe('released released released');
  expect(states((await call('plans.book', { id })).plan)).toBe('done done done');
  expect((await call('stock.list', { material: b.id }))[0]).toMatchObject({ onHand: 7, reserved: 0 });

  const slitter = await call('machines.save', { name: 'Slitter', kind: 'coil', rules: {} });
  const [other] = (await plan([await order(null, a.line(100, 1))])).jobs;
  await expect(call('plans.replanJob', { job: other.id, machine: slitter.id })).rejects.toThrow(
    /another kind of machine/,
  );
});

test('planning again keeps the stack limit, and the pins and hand layouts that still hold', async () => {
  const { line } = await addMaterial([{ ...SHORT, onHand: 20 }]);
  const id = await order(null, line(6000, 2), line(5900, 1), line(3000, 2), line(5800, 1));
  const first = await plan([id]);
  const target = { id: first.id, job: first.jobs[0].id };
  const { draft } = await call('drafts.try', { ...target, maxOpenStacks: 2 });
  let [job] = (await call('plans.saveJob', { id: target.job, ...draft, edited: false })).jobs;
  const patternOf = (part) =>
    job.plan.patterns.findIndex(({ pieces }) => pieces[0].part === job.job.parts[part].id);
  const edit = async (change) => ([job] = (await call('drafts.edit', { ...target, edit: change })).jobs);
  await edit({ type: 'move', from: { pattern: patternOf(2), piece: 1 }, to: { stock: job.job.stock[0].id } });
  for (const part of [0, 1]) await edit({ type: 'pin', pattern: patternOf(part), pinned: true });

  const changed = job.parts[job.job.parts[1].id].line;
  await call('orders.saveLines', {
    order: id,
    lines: [{ id: changed, cells: line(5700, 1) }, { cells: line(2000, 3) }],
  });
  const again = await finished(call('plans.replan', { id: first.id }));
  const [kept] = again.jobs;
  expect(kept).toMatchObject({ job: { machine: { maxOpenStacks: 2 } }, edited: true, handWork: { lost: 1 } });
  const pinnedLengths = kept.pinned.flatMap((at) => {
    const { count, pieces } = kept.plan.patterns[at];
    return Array(count).fill(
      pieces.map(({ part }) => kept.job.parts.find((other) => other.id === part).length).join(),
    );
  });
  expect(pinnedLengths.sort()).toEqual(['3000', '3000', '6000', '6000']);
  expect(kept.plan).toMatchObject({ unplanned: [], objective: 350, bound: 300 });

  expect((await call('plans.undoReplan', { id: again.id })).jobs[0]).toMatchObject({
    plan: job.plan,
    pinned: job.pinned,
  });
  const fresh = await finished(call('plans.replan', { id: first.id, afresh: true }));
  expect(fresh.jobs[0]).toMatchObject({
    pinned: [],
    plan: { objective: 300 },
    job: { machine: { maxOpenStacks: 2 } },
  });
});

test('a worktop that misses its stock only by the trim gets an offer, and one that is too wide gets none', async () => {
  const { line, sizes } = await addMaterial([{ length: 4100, width: 600 }], {
    kind: 'panel',
    rules: { trim: 10 },
  });
  const [job] = (
    await plan([await order(null, line(2000, 1, { width: '600' }), line(2000, 1, { width: '601' }))])
  ).jobs;
  expect(job.trimOffers).toEqual([{ stock: sizes[0], trim: [10, 10, 0, 0], parts: [job.job.parts[0].id] }]);
});
