import { describe, expect, test } from 'vitest';
import { saveMachine } from '../catalogue/machines.ts';
import { saveLines } from '../orders/lines.ts';
import { deleteOrder, getOrder, updateOrder } from '../orders/orders.ts';
import { spoilParts } from '../orders/progress.ts';
import { expectDelivery } from '../stock/deliveries.ts';
import { removeLeftovers, updateLeftover } from '../stock/leftovers.ts';
import { getStock } from '../stock/levels.ts';
import { listOwed } from '../stock/owed.ts';
import { countStock, saveStock, scrapStock } from '../stock/new-stock.ts';
import { leftoverStory, searchRack } from '../stock/rack.ts';
import { addTube, draft, expectBalanced, memoryShop, order, putOnRack, solve } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { postPlan, cutPattern } from './posting/cut.ts';
import { createDraft } from './jobs/draft.ts';
import { copyDraft, discardPlan, redraft, replaceJobPlan } from './edit.ts';
import { jobsOf } from './records.ts';
import { releasePlan, withdrawPlan } from './release.ts';
import { getPlan } from './view.ts';

function shop(rules) {
  const { store, time } = memoryShop();
  const stale = (plan) =>
    getPlan(store, plan)
      .stale.map(({ en }) => en)
      .join(' ');
  const offered = (lines, request) =>
    jobsOf(store, createDraft(store, { orders: [order(store, lines).id], ...request }))[0];
  return { store, time, stale, offered, ...addTube(store, rules) };
}

test('the next order uses the leftover, whose family line leads back to the delivery', async () => {
  const { store } = shop();
  const first = postPlan(store, await draft(store, [order(store, [[2000, 1]])]));
  const second = postPlan(store, await draft(store, [order(store, [[2500, 1]])]));
  expect(leftoverStory(store, 'l2')).toMatchObject({
    leftover: { id: 'L-0002', length: 1500, lot: 'H1', worth: 15, plan: 2 },
    ancestors: [{ id: 'L-0001', length: 4000, onRack: false }],
    delivery: { lot: 'H1', quantity: 10, onHand: 9 },
  });
  expect(() => store.write(() => undoOperation(store, first))).toThrow('L-0001 has since been cut.');
  for (const operation of [second, first, first]) undoOperation(store, operation);
  expect([searchRack(store, {}).total, getStock(store, 1).onHand]).toEqual([0, 10]);
  expectBalanced(store);
});

test('two plans never claim one piece', async () => {
  const { store, tube, stale } = shop({ stock: { onHand: 1 } });
  const code = putOnRack(store, { material: tube.id, length: 3000 });
  const [a, b] = [
    await draft(store, [order(store, [[3000, 3]])]),
    await draft(store, [order(store, [[3000, 3]])]),
  ];
  releasePlan(store, a);
  expect(stale(b)).toBe(`Stock of Tube is short: 1 needed, 0 free. Plan 1 has reserved ${code}.`);
  for (const act of [releasePlan, postPlan]) expect(() => act(store, b)).toThrow(/out of date/);
  for (const act of [
    () => removeLeftovers(store, [code], 'scrapped'),
    () => scrapStock(store, 1, 1),
    () => deleteOrder(store, 1),
    () => undoOperation(store, 1),
    () => undoOperation(store, 2),
  ])
    expect(() => store.write(act)).toThrow(/Withdraw that plan first/);
  withdrawPlan(store, a);
  expect(stale(b)).toBe('');
});

test('a draft goes stale when its orders, stock or rules change, and not otherwise', async () => {
  const { store, saw, tube, stale } = shop();
  const posts = order(store, [[2900, 4]]);
  const plan = await draft(store, [posts]);
  updateOrder(store, posts.id, { customer: 'Renamed' });
  putOnRack(store, { material: tube.id, length: 700 });
  countStock(store, [{ stock: 1, onHand: 2 }]);
  expect(stale(plan)).toBe('');
  countStock(store, [{ stock: 1, onHand: 1 }]);
  saveMachine(store, { ...saw, rules: { kerf: 5 } });
  saveLines(store, posts.id, { lines: [{ cells: { material: 'Tube', length: '10', quantity: '1' } }] });
  expect(stale(plan)).toMatch(/Order 1 has changed.*settings of Tube.*2 needed, 1 free/);
});

test('a draft goes stale when prices change, or stock comes for parts that it left out', async () => {
  const { store, bars, stale } = shop({ stock: { onHand: 1 } });
  const plan = await draft(store, [order(store, [[5000, 2]])]);
  expect(stale(plan)).toBe('');
  countStock(store, [{ stock: 1, onHand: 2 }]);
  expect(stale(plan)).toMatch(/more stock of Tube/);
  saveStock(store, { ...bars, cost: 65 });
  expect(stale(plan)).toBe('Prices of Tube have changed.');
});

test('a half-cut plan with a spoiled part is planned again for what remains', async () => {
  const { store } = shop();
  const posts = order(store, [[5000, 4]]);
  const plan = await draft(store, [posts]);
  releasePlan(store, plan);
  const [{ id: job, labels }] = getPlan(store, plan).jobs;
  const press = () => cutPattern(store, { job, pattern: 0, count: 2, alreadyCut: 0 });
  expect(press()).toBe(press());
  const half = getPlan(store, plan);
  expect(half).toMatchObject({ state: 'released', pieces: 4, piecesCut: 2 });
  expect(half.jobs[0].made.map(({ id }) => id)).toEqual(Object.values(labels)[0].slice(0, 2));
  expect(getStock(store, 1)).toMatchObject({ onHand: 8, reserved: 2 });
  expect(() => cutPattern(store, { job, pattern: 0, count: 3 })).toThrow(/only 2 left/);
  expect(() => discardPlan(store, plan)).toThrow(/has been cut/);

  spoilParts(store, posts.lines[0], 1);
  expect(() => store.write(() => undoOperation(store, half.lastCut))).toThrow(/spoiled/);
  const rest = await solve(store, redraft(store, plan));
  expect([getPlan(store, plan).state, getPlan(store, rest).jobs[0].job.parts[0].quantity]).toEqual([
    'done',
    3,
  ]);
  postPlan(store, rest);
  expect([getOrder(store, posts.id).state, store.number('SELECT waste FROM totals')]).toEqual(['done', 5000]);
  expectBalanced(store);
});

test('a reserved leftover that is short or missing stops its pattern until that is undone', async () => {
  const { store, tube, stale } = shop();
  const id = putOnRack(store, { material: tube.id, length: 3000 });
  const plan = await draft(store, [order(store, [[2800, 1]])]);
  releasePlan(store, plan);
  for (const mishap of [
    () => updateLeftover(store, { id, length: 2700 }),
    () => removeLeftovers(store, [id], 'counted'),
  ]) {
    const operation = mishap();
    expect(() => store.write(() => cutPattern(store, { job: 1, pattern: 0 }))).toThrow(id);
    undoOperation(store, operation);
    expect(stale(plan)).toBe('');
  }
});

test('what is not on hand is listed to buy, and owed as it is cut', async () => {
  const { store } = shop({ stock: { onHand: 1, buyable: true } });
  const plan = await draft(store, [order(store, [[6000, 3]])]);
  expect(getPlan(store, plan).jobs[0].needs).toEqual([{ stock: 'S1', quantity: 3, toBuy: 2 }]);
  const operation = postPlan(store, plan);
  expect(listOwed(store)).toMatchObject([{ quantity: 2 }]);
  undoOperation(store, operation);
  expect([listOwed(store), getStock(store, 1).onHand]).toEqual([[], 1]);
});

test('a later plan buys its own stock and leaves what an earlier one has reserved', async () => {
  const { store } = shop({ stock: { onHand: 2, buyable: true } });
  releasePlan(store, await draft(store, [order(store, [[6000, 2]])]));
  postPlan(store, await draft(store, [order(store, [[6000, 1]])]));
  expect(getStock(store, 1)).toMatchObject({ onHand: 2, reserved: 2 });
});

test('with look-ahead, due dates and deliveries give the periods, and only the first is cut', async () => {
  const { store } = shop({ stock: { onHand: 1 }, horizon: { holdingCost: 0.1 } });
  expectDelivery(store, { stock: 1, quantity: 5, day: '2027-03-16' });
  const orders = [
    order(store, [[4000, 1]], { due: '2027-03-01' }),
    order(store, [[2000, 1]], { due: '2027-03-08' }),
    order(store, [[5000, 1]], { due: '2027-03-21' }),
  ];
  const plan = await draft(store, orders, { lookAhead: true });
  expect(getPlan(store, plan).jobs[0]).toMatchObject({
    job: {
      parts: [{ period: 1 }, { period: 2 }, { period: 3 }],
      stock: [{ quantity: 1 }, { quantity: 5, period: 3 }],
      horizon: { holdingCost: 0.1 },
    },
    plan: { unplanned: [] },
  });
  expect(getPlan(store, plan).summaries).toMatchObject([{ stockPieces: 2, yield: 11 / 12 }]);
  expect(() => cutPattern(store, { job: 1, pattern: 1 })).toThrow(/later period/);
  postPlan(store, plan);
  expect(orders.map(({ id }) => getOrder(store, id).state)).toEqual(['done', 'open', 'open']);
  expect([getPlan(store, plan).state, searchRack(store, {}).rows[0].length]).toEqual(['done', 2000]);
});

describe('the solver is offered', () => {
  test('only free pieces that can serve, oldest first, under a rack limit that counts the others', () => {
    const { store, tube, offered } = shop({ leftovers: { min: 100, rackLimit: 6 } });
    for (const [length, since] of [[900], [2000, '2027-02-01'], [2000, '2027-01-01'], [2000], [3000]])
      putOnRack(store, { material: tube.id, length, since });
    const { job } = offered([[1000, 2]], { ruledOut: ['L-0005'] });
    expect([job.stock.map(({ id }) => id), job.leftovers.rackLimit]).toEqual([['S1', 'L-0003', 'L-0002'], 3]);
  });

  test('a spread of sizes when too many would serve', () => {
    const { store, tube, offered } = shop();
    for (let length = 1000; length < 2000; length++) putOnRack(store, { material: tube.id, length });
    const { job, basis } = offered([[1000, 2]]);
    expect([job.stock.length, basis.leftoversOmitted, job.stock[1].length, job.stock.at(-1).length]).toEqual([
      201, 800, 1000, 1995,
    ]);
  });

  test('old leftovers for less, so that it takes them before a better fit', async () => {
    const { store, tube } = shop({ preferAfterDays: 30 });
    putOnRack(store, { material: tube.id, length: 1000 });
    const old = putOnRack(store, { material: tube.id, length: 1200, since: '2027-01-01' });
    expect(getPlan(store, await draft(store, [order(store, [[1000, 1]])])).jobs[0].needs).toMatchObject([
      { stock: old },
    ]);
  });
});

test('a draft takes edits that keep its job; a released plan only a new order of uncut patterns', async () => {
  const { store, tube } = shop();
  putOnRack(store, { material: tube.id, length: 4100 });
  const id = await draft(store, [
    order(store, [
      [6000, 1],
      [5000, 1],
      [4000, 1],
    ]),
  ]);
  const [{ job, plan }] = jobsOf(store, id);
  const save = (changes) => replaceJobPlan(store, 1, { job, plan, ...changes });
  const inOrder = (...places) => ({ plan: { ...plan, patterns: places.map((at) => plan.patterns[at]) } });
  expect(() => save({ job: { ...job, machine: { kerf: 1 } } })).toThrow(/cannot change/);
  save({ job: { ...job, stock: job.stock.slice(0, 1) }, plan: { ...plan, patterns: [] } });
  save({ pinned: [1] });
  expect(getPlan(store, copyDraft(store, id)).jobs).toMatchObject([{ job, pinned: [1], edited: true }]);

  cutPattern(store, { job: 1, pattern: 0 });
  save(inOrder(0, 2, 1));
  for (const places of [
    [1, 0, 2],
    [0, 1, 1],
    [0, 1],
  ])
    expect(() => save(inOrder(...places))).toThrow(/no longer a draft/);
});
