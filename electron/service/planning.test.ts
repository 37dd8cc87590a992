import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { shareToTheCent } from '../../db/costs/shares.ts';
import { withDistinctMarks } from '../../solver/describe/index.ts';
import { countedWeights } from '../../solver/model/plan-weights.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { createService } from './index.ts';

// One service for all, since its solver thread takes longer to start than any of these jobs to plan.
const folder = mkdtempSync(join(tmpdir(), 'offcut-planning-'));
const { call, close } = createService({ file: join(folder, 'shop.offcut'), threads: 1 });
afterAll(async () => {
  await close();
  rmSync(folder, { recursive: true, force: true });
});

async function plan(...orders) {
  const { id } = await call('plans.start', { orders: orders.map((each) => each.id), seconds: 30 });
  return call('plans.wait', { id });
}

let materials = 0;

/** A new material with its machine and stock, and a way to order lines of it. */
async function addMaterial(kind, { material = {}, machine = {}, rules = {}, stock = [] }) {
  const name = `M${++materials}`;
  const saw = await call('machines.save', { name, kind, rules, ...machine });
  const { id } = await call('materials.save', { name, kind, unit: 'mm', machine: saw.id, ...material });
  const sizes = [];
  for (const size of stock) sizes.push(await call('stock.save', { material: id, buyable: true, ...size }));
  async function order(lines, head = {}) {
    const made = await call('orders.create', { language: 'en', ...head });
    await call('orders.saveLines', {
      order: made.id,
      lines: lines.map((cells) => ({ cells: { material: name, quantity: '1', ...cells } })),
    });
    return call('orders.get', { id: made.id });
  }
  return { material: id, name, saw, sizes, order };
}

const SIX = { length: 6000, cost: 50 };
const taken = ({ jobs: [{ needs, job }] }) =>
  needs
    .map(({ stock, quantity, toBuy }) => [job.stock.find(({ id }) => id === stock).length, quantity, toBuy])
    .sort((a, b) => a[0] - b[0]);
const marks = ({ jobs: [{ job }] }) => Object.fromEntries(job.parts.map(({ name, mark }) => [name, mark]));

describe('stock on hand', () => {
  const yard = (cost, onHand, material = {}) =>
    addMaterial('bar', { material, stock: [SIX, { length: 12_000, cost, onHand }] });
  const POSTS = [{ length: '2900', quantity: '16' }];

  test('goes first at equal cost, and the proof stands', async () => {
    const { order } = await yard(100, 20);
    const made = await plan(await order(POSTS));
    expect(taken(made)).toEqual([[12_000, 4, 0]]);
    expect(made.jobs[0].plan).toMatchObject({ status: 'optimal', objective: 400, bound: 400 });
  });

  test('is used when dearer only within the allowance, at its true price', async () => {
    const strict = await yard(104, 20, { onHandAllowance: 0.03 });
    expect(taken(await plan(await strict.order(POSTS)))).toEqual([[6000, 8, 8]]);

    const { order } = await yard(104, 20, { onHandAllowance: 0.05 });
    const made = await plan(await order(POSTS));
    expect(taken(made)).toEqual([[12_000, 4, 0]]);
    expect(made.summaries[0].cost).toBe(416);
    expect(made.jobs[0].plan).toMatchObject({
      status: 'feasible',
      bound: 400,
      statistics: { onHandPremium: 16 },
    });
  });
});

test('a plan closed half cut costs and counts what was cut', async () => {
  const { order } = await addMaterial('bar', { material: { kgPerMetre: 2 }, stock: [SIX] });
  const { id, jobs, summaries } = await plan(await order([{ length: '5000', quantity: '5' }]));
  expect(summaries[0]).toMatchObject({ cost: 250, stockPieces: 5, weight: 60 });
  await call('plans.cut', { job: jobs[0].id, pattern: 0, count: 2 });
  const closed = await call('plans.withdraw', { id });
  expect(closed.jobs[0]).toMatchObject({ needs: [{ quantity: 2 }], shares: [{ cost: 100 }] });
  for (const view of [closed, (await call('plans.list', { states: ['done'] })).rows[0]])
    expect(view.summaries[0]).toMatchObject({ cost: 100, stockPieces: 2, weight: 24 });
});

test('parts keep their letters, and no letter looks like a mark', async () => {
  const { name, order } = await addMaterial('bar', { stock: [SIX] });
  const first = await order([
    { name: 'post', length: '5000' },
    { name: 'rail', length: '4000', mark: 'a' },
    { name: 'stay', length: '3500', mark: 'C12' },
    { name: 'brace', length: '3200' },
  ]);
  const second = await order([{ name: 'foot', length: '100' }]);
  const before = await plan(first);
  expect(marks(before)).toEqual({ post: 'B', rail: 'a', stay: 'C12', brace: 'D' });
  await call('plans.discard', { id: before.id });

  await call('orders.saveLines', {
    order: first.id,
    remove: [first.lines[0].id],
    lines: [{ at: 0, cells: { name: 'cap', material: name, length: '50', quantity: '1' } }],
  });
  expect(marks(await plan(first))).toMatchObject({ brace: 'D' });
  const { foot } = marks(await plan(second));
  const together = marks(await plan(second, first));
  expect(together.brace).toBe('D');
  expect(together.foot).toBe(foot);
  expect(new Set(Object.values(together).map((mark) => mark.toUpperCase())).size).toBe(5);

  // A later order may bring a mark that is already a letter. Both then carry their order.
  const third = await order([{ name: 'peg', length: '80', mark: 'D' }]);
  const [{ job, parts }] = (await plan(first, third)).jobs;
  const shown = withDistinctMarks(job, parts).parts.filter(({ mark }) => mark.startsWith('D'));
  expect(shown.map(({ name, mark }) => [name, mark])).toEqual([
    ['brace', `D #${first.reference}`],
    ['peg', `D #${third.reference}`],
  ]);
});

test('a matched set is one piece of the job, and is booked as its parts', async () => {
  const { order } = await addMaterial('panel', {
    material: { grain: true, unit: 'cm' },
    rules: { kerf: 4 },
    stock: [{ length: 2800, width: 2070, cost: 80 }],
  });
  const front = { width: '596', assembly: 'Drawers', set: 'Fronts', setAlong: 'length' };
  const kitchen = await order([
    { ...front, name: 'Top', length: '140', quantity: '2' },
    { ...front, name: 'Deep', length: '284', quantity: '4', perSet: '2' },
    { name: 'Side', length: '720', width: '560', quantity: '2', assembly: 'Sink' },
  ]);
  const made = await plan(kitchen);
  const [{ job, plan: folded, sets, stackBy }] = made.jobs;
  expect(job.parts[0]).toMatchObject({ length: 71.6, width: 59.6, quantity: 2, stack: 'Drawers' });
  expect([job.parts.length, stackBy]).toEqual([2, 'assembly']);

  const open = unfoldSets(job, folded, sets);
  expect(open.job.parts.map(({ name, quantity }) => [name, quantity])).toEqual([
    ['Top', 2],
    ['Deep', 4],
    ['Side', 2],
  ]);
  const whole = folded.patterns[0].pieces.find(({ part }) => sets[part]);
  const inRow = open.plan.patterns[0].pieces.filter(({ x, y }) => y === whole.y && x >= whole.x).slice(0, 3);
  expect(inRow.map(({ x }) => Math.round(10 * (x - whole.x)))).toEqual([0, 144, 432]);

  await call('plans.book', { id: made.id });
  const { lines } = await call('orders.get', { id: kitchen.id });
  expect(lines.map(({ done }) => done)).toEqual([2, 4, 2]);

  await call('orders.spoil', { line: lines[0].id, quantity: 1 });
  expect((await plan(kitchen)).jobs[0].job.parts).toMatchObject([{ name: 'Top', length: 14, quantity: 1 }]);
});

test('mitres are planned in one plane, and a part mitred in another is cut square', async () => {
  const section = { shape: 'channel', height: 100, width: 50 };
  const { order } = await addMaterial('bar', { material: { section }, rules: { kerf: 3 }, stock: [SIX] });
  const upright = { length: '1000', angle1: '45', angle2: '-45' };
  const sideways = { length: '900', sideAngle1: '30' };

  const [mixed] = (await plan(await order([upright, sideways, { ...upright, ...sideways }]))).jobs;
  expect(mixed.job.section).toEqual({ height: 100, turns: ['spin'] });
  expect(mixed.job.parts.map(({ angles }) => angles)).toEqual([[45, -45], undefined, undefined]);
  expect(mixed.job.parts.map(({ id }) => mixed.parts[id].mitredAfter)).toEqual([
    undefined,
    { sideAngles: [30, 0] },
    { angles: [45, -45], sideAngles: [30, 0] },
  ]);

  const [lying] = (await plan(await order([sideways]))).jobs;
  expect(lying).toMatchObject({ onItsSide: true, job: { section: { height: 50, turns: ['reverse'] } } });
  expect(lying.job.parts[0].angles).toEqual([30, 0]);
});

test('coils are planned one by one and by weight, and what a released plan holds is not planned again', async () => {
  const { material, order } = await addMaterial('coil', {
    material: { leftovers: { min: 100 } },
    machine: { retrim: true },
    rules: { trim: 5, partRun: { min: 1000 } },
  });
  const strips = await order([{ width: '200', quantity: '', weight: '12 t' }]);
  const [bare] = (await plan(strips)).jobs;
  expect([bare.failure, bare.plan.unplanned]).toMatchObject([undefined, [{ weight: 12_000 }]]);

  const coil = (id, weight) => ({ material, id, weight, width: 1250, pricePerTonne: 800, lot: 'H1' });
  await call('coils.add', { coils: [coil('C-8', 8000), coil('C-24', 24_000)] });
  await call('rack.add', { material, width: 220, weight: 900 });
  await call('rack.add', { material, width: 400 });
  const draft = await plan(strips);
  const [{ job, plan: made, remarks }] = draft.jobs;
  expect(job.parts).toMatchObject([{ weight: [12_000, 13_200] }]);
  expect(job.stock).toMatchObject([
    { id: 'C-8', weight: 8000, cost: 6400, quantity: 1 },
    { id: 'C-24', weight: 24_000, cost: 19_200, quantity: 1 },
    { leftover: true, weight: 900, trim: 5 },
  ]);
  expect([made.unplanned, remarks[0].en]).toEqual([
    [],
    expect.stringMatching(/^1 coil or size has no weight/),
  ]);

  await call('plans.release', { id: draft.id });
  await expect(plan(strips)).rejects.toThrow(/nothing to plan/);
  await call('plans.book', { id: draft.id });
  const [{ delivered, done }] = (await call('orders.get', { id: strips.id })).lines;
  expect([delivered >= 12_000, delivered <= 13_200, done]).toEqual([true, true, 1]);
});

test('a plan that is done has the weights from the scale', async () => {
  const { material, order } = await addMaterial('coil', {});
  await call('coils.add', { coils: [{ material, id: 'C-10', weight: 10_000, width: 1000 }] });
  const { jobs } = await plan(await order([{ width: '900', quantity: '', weight: '8.5 t' }]));
  const { plan: done } = await call('plans.cut', { job: jobs[0].id, pattern: 0, strips: [[8800]] });
  const [slit] = done.jobs;
  const { byPart, ...totals } = countedWeights(slit.job, slit.plan.patterns, slit);
  expect([totals, [...byPart.values()]]).toMatchObject([{ stock: 10_000, parts: 8800, waste: 1200 }, [8800]]);
});

test('an order that demands known lots is offered no piece without one', async () => {
  const { material, sizes, order } = await addMaterial('bar', {
    stock: [{ ...SIX, buyable: false, onHand: 4 }],
  });
  await call('deliveries.receive', { stock: sizes[0].id, quantity: 1, lot: 'H7' });
  await call('rack.add', { material, length: 5500 });
  await call('rack.add', { material, length: 5400, lot: 'H2' });
  const [{ job, plan: made, remarks }] = (
    await plan(await order([{ length: '5000', quantity: '3' }], { knownLots: true }))
  ).jobs;
  expect(job.stock.map(({ length, quantity }) => [length, quantity])).toEqual([
    [6000, 1],
    [5400, 1],
  ]);
  expect(made.unplanned).toMatchObject([{ quantity: 1 }]);
  expect(remarks[0].en).toMatch(/^5 pieces on hand have no known lot/);
});

test('an enquiry is planned and shares the cost, but is not released until it is accepted', async () => {
  const { order } = await addMaterial('bar', { stock: [{ ...SIX, cost: 100 }] });
  const firm = await order([{ length: '1000' }, { name: 'Late', length: '700', hold: 'yes' }]);
  const enquiry = await order([{ name: 'Rail', length: '2000' }], { enquiry: true });
  const { id, jobs, barred } = await plan(firm, enquiry);
  expect(jobs[0].shares.map(({ cost }) => cost)).toEqual([33.33, 66.67]);
  expect(barred.en).toMatch(/is an enquiry/);
  await expect(call('plans.book', { id })).rejects.toThrow(/is an enquiry/);

  await call('orders.update', { id: enquiry.id, enquiry: false });
  expect(await call('plans.release', { id })).toMatchObject({ state: 'released', changes: [] });
  await call('orders.update', { id: enquiry.id, hold: true });
  expect((await call('plans.get', { id })).changes).toMatchObject([
    { en: expect.stringMatching(/^Rail .* is on hold/) },
  ]);
});

test('shares add up to the cent, and none is a cent off its due', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 1e7 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(fc.integer({ min: -1e4, max: 1e9 }), sizes, (cents, parts) => {
      const shares = shareToTheCent(cents / 100, parts).map((share) => Math.round(share * 100));
      const whole = parts.reduce((a, b) => a + b);
      expect(shares.reduce((a, b) => a + b, 0)).toBe(cents);
      shares.forEach((share, at) => expect(Math.abs(share - (cents * parts[at]) / whole)).toBeLessThan(1));
    }),
    { seed: 1 },
  );
});

test('a caller of the first release erases no later field, and the forms can', async () => {
  const later = { grade: 'MDF', leftovers: { min: 300, gather: true } };
  const { material, saw } = await addMaterial('panel', {
    material: later,
    rules: { book: 4 },
    machine: { milling: 0.5 },
  });
  const record = { id: material, name: 'Board', kind: 'panel', unit: 'mm', leftovers: { min: 300 } };
  expect(await call('materials.save', record)).toEqual({ ...record, ...later });
  expect(await call('materials.save', { ...record, whole: true })).toEqual(record);
  const machine = { id: saw.id, name: 'Beam saw', kind: 'panel', rules: { kerf: 4 } };
  expect(await call('machines.save', machine)).toMatchObject({ rules: { book: 4 }, milling: 0.5 });
  expect(await call('machines.save', { ...machine, whole: true })).toEqual(machine);

  const [gathering] = await call('materials.gather', { ids: [material], gather: true });
  expect(gathering.leftovers).toMatchObject({ min: 300, gather: true, maxPerSheet: expect.any(Number) });
});
