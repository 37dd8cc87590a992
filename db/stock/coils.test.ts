import { expect, test } from 'vitest';
import { saveMachine } from '../catalogue/machines.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { getLine } from '../orders/lines.ts';
import { notesOn } from '../plans/posting/notes.ts';
import { postPlan, cutPattern } from '../plans/posting/cut.ts';
import { jobsOf } from '../plans/records.ts';
import { releasePlan } from '../plans/release.ts';
import { getPlan } from '../plans/view.ts';
import { periodReport } from '../periods/report.ts';
import { draft, expectBalanced, memoryShop, order } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { enterCoils } from './coils.ts';
import { findPiece, updateLeftover } from './leftovers.ts';
import { getStock } from './levels.ts';
import { saveStock } from './new-stock.ts';
import { owedOf } from './owed.ts';
import { leftoverStory, searchRack } from './rack.ts';
import { cutsOf, tracedParts } from '../lots/trace.ts';

const COIL = {
  material: 1,
  id: 'C-1',
  lot: 'H7',
  width: 1000,
  weight: 10_000,
  pricePerTonne: 800,
  place: 'Bay 2',
};

function mill(rules = {}) {
  const { store } = memoryShop();
  const slitter = saveMachine(store, { name: 'Slitter', kind: 'coil', rules: { trim: 10, ...rules } });
  saveMaterial(store, {
    name: 'DC01',
    kind: 'coil',
    unit: 'mm',
    machine: slitter.id,
    leftovers: { min: 100 },
  });
  return store;
}

const strips = (store, width, weight, cells = {}) =>
  order(store, [{ name: 'Strip', material: 'DC01', width: `${width}`, weight: `${weight}`, ...cells }]);
const slit = (store, plan, taken) =>
  store.write(() => cutPattern(store, { job: jobsOf(store, plan)[0].id, pattern: 0, count: 1, ...taken }));
const figures = (store) => periodReport(store, {}).figures[0];

test('a number names one coil, and a refusal names the number', () => {
  const store = mill();
  const enter = (...coils) => store.write(() => enterCoils(store, { coils }));
  const { operation } = enter(COIL);
  expect(() => enter({ ...COIL, id: 'c-1' })).toThrow('Coil C-1 is already in stock, at Bay 2.');
  expect(() => enter({ ...COIL, id: 'X' }, { ...COIL, id: 'x' })).toThrow('Coil x is in the list twice.');
  undoOperation(store, operation);
  expect(enter(COIL, { ...COIL, id: undefined }).codes).toEqual(['C-1', 'C-0001']);
  expect(searchRack(store, { coils: true })).toMatchObject({ total: 2, weight: 20_000, worth: 16_000 });
  expect(searchRack(store, {}).total).toBe(0);
  expect(figures(store)).toMatchObject({ boughtCost: 16_000, rackPieces: 0, kg: { bought: 20_000 } });
});

test('plan, rack and periods give a slit coil the same weights and worths', async () => {
  const store = mill();
  enterCoils(store, { coils: [COIL] });
  const wanted = strips(store, 300, 6000, { maxCoil: '2000' });
  const plan = await draft(store, [wanted]);
  postPlan(store, plan);
  expect(getPlan(store, plan).summaries[0].cost).toBe(8000);
  expect(figures(store)).toMatchObject({
    cutCost: 8000,
    kg: { cut: 10_000, parts: 6000, leftOver: 3800, waste: 200 },
  });
  expect(searchRack(store, {}).rows).toMatchObject([{ width: 380, weight: 3800, worth: 3040, lot: 'H7' }]);
  expect(getLine(store, wanted.lines[0])).toMatchObject({ delivered: 6000, done: 1 });
  const { finished } = leftoverStory(store, 'c-1/3');
  expect(finished.map(({ id, weight }) => `${id} ${weight}`)).toEqual(
    [1, 2, 3, 4].map((n) => `C-1/${n} 1500`),
  );
  expect(finished[0]).toMatchObject({ parent: 'C-1', lot: 'H7', lotAssumed: false, weighed: false });
  expectBalanced(store);
});

test('scale weights are booked as they are read, unless they are more than the coil', async () => {
  const store = mill();
  enterCoils(store, { coils: [COIL] });
  const wanted = strips(store, 300, 6000, { over: '1' });
  const plan = await draft(store, [wanted]);
  expect(() => slit(store, plan, { coil: 'C-2' })).toThrow('planned for C-1, not for C-2');
  expect(() => slit(store, plan, { strips: [[3200], [3200]] })).toThrow(/10200 kg, but only 10000 kg/);
  const operation = slit(store, plan, {
    coil: 'c-1',
    weight: 10_100,
    strips: [[3050], [null]],
    remainder: 3830,
  });
  expect(figures(store).kg).toMatchObject({ counted: 100, parts: 6080, leftOver: 3830, waste: 190 });
  const { summaries, jobs } = getPlan(store, plan);
  expect([summaries[0].cost, jobs[0].shares[0].cost, figures(store).cutCost]).toEqual([8080, 8080, 8080]);
  expect(summaries[0].weight).toBe(10_100);
  expect(notesOn(store, operation)[0].en).toBe('Strip has come to 6,080 kg, and its order allows 6,060 kg.');
  expectBalanced(store);
  undoOperation(store, operation);
  expect(findPiece(store, 'C-1')).toMatchObject({ onRack: 1, weight: 10_000 });
  expect(cutsOf(store, jobsOf(store, plan)[0].id)).toEqual({ draws: [], finished: [] });
  expect(notesOn(store, slit(store, plan, { strips: [[2900], []] }))[0].en).toMatch(
    /5,900 kg.*needs 6,000 kg/,
  );
});

test('a material with no size to buy says how much it lacks', () => {
  const store = mill();
  enterCoils(store, { coils: [COIL] });
  strips(store, 300, 27_000);
  expect(periodReport(store, {})).toMatchObject({ toBuy: [], lacking: [{ material: 1, weight: 20_000 }] });
});

test('a part run leaves the same coil, lighter, whose finished coils count on', async () => {
  const store = mill({ partRun: { min: 1000, cost: 0 } });
  enterCoils(store, { coils: [COIL] });
  const first = slit(store, await draft(store, [strips(store, 490, 2940)]), { rest: 6990 });
  expect(findPiece(store, 'C-1')).toMatchObject({ onRack: 1, master: 1, width: 1000, weight: 6990 });
  expect(figures(store)).toMatchObject({ cutCost: 2408, kg: { cut: 3010 } });
  expect(notesOn(store, first).at(-1).en).toBe('Coil C-1 goes back into stock with 6,990 kg.');
  updateLeftover(store, { id: 'C-1', weight: 7000 });
  expect(() => store.write(() => undoOperation(store, first))).toThrow(/C-1 has since been measured again/);
  postPlan(store, await draft(store, [strips(store, 490, 6860)]));
  expect(leftoverStory(store, 'C-1').finished.map(({ id }) => id)).toEqual([
    'C-1/1',
    'C-1/2',
    'C-1/3',
    'C-1/4',
  ]);
  expectBalanced(store);
});

test('the coil that was bought for a plan is slit at its true weight, or makes up for one that is owed', async () => {
  const store = mill();
  saveStock(store, {
    material: 1,
    width: 1000,
    weight: 10_000,
    price: { amount: 700, per: 'tonne' },
    buyable: true,
  });
  const plan = await draft(store, [strips(store, 490, 9500)]);
  releasePlan(store, plan);
  expect(periodReport(store, {}).toBuy).toMatchObject([{ quantity: 1, weight: 10_000, cost: 7000 }]);
  enterCoils(store, { coils: [{ ...COIL, width: 1003, weight: 10_030, pricePerTonne: undefined }] });
  expect(periodReport(store, {}).toBuy).toEqual([]);
  postPlan(store, plan);
  expect(figures(store)).toMatchObject({ cutCost: 7021, kg: { owed: 0, parts: 9800, waste: 230 } });

  const late = strips(store, 490, 9500);
  postPlan(store, await draft(store, [late]));
  const { operation } = enterCoils(store, { coils: [{ ...COIL, id: 'C-2', lot: 'H8', weight: 9900 }] });
  expect([owedOf(store, 1), searchRack(store, { coils: true }).total]).toEqual([0, 0]);
  expect(tracedParts(store, 'order', late.id)).toMatchObject([{ lot: 'H8', lotAssumed: true }]);
  expect(figures(store).kg).toMatchObject({ bought: 19_930, counted: 100, owed: 0 });
  undoOperation(store, operation);
  expect(owedOf(store, 1)).toBe(1);
  expectBalanced(store);
});

test('what a part run leaves of a bought coil is not taken for the next coil to buy', async () => {
  const store = mill({ partRun: { min: 1000, cost: 0 } });
  saveStock(store, { material: 1, width: 1000, weight: 10_000, buyable: true });
  const plans = [
    await draft(store, [strips(store, 490, 2940)]),
    await draft(store, [strips(store, 490, 9800)]),
  ];
  for (const plan of plans) releasePlan(store, plan);
  for (const plan of plans) postPlan(store, plan);
  expect(owedOf(store, 1)).toBe(2);
  expect(searchRack(store, { coils: true }).weight).toBeCloseTo(7000);
  expectBalanced(store);
});

test('coils that were only counted are given numbers, on the rack or at the slitter', async () => {
  const store = mill();
  saveStock(store, {
    material: 1,
    width: 1000,
    weight: 10_000,
    cost: 9000,
    onHand: 2,
    lot: 'H1',
    buyable: false,
  });
  slit(store, await draft(store, [strips(store, 490, 9500)]), { coil: 'OLD-1', weight: 9900 });
  expect(leftoverStory(store, 'OLD-1').finished).toMatchObject([
    { weight: 4851, lot: 'H1' },
    { id: 'OLD-1/2' },
  ]);
  enterCoils(store, { counted: 1, coils: [{ material: 1, id: 'OLD-2', width: 1002, weight: 10_250 }] });
  expect(getStock(store, 1).onHand).toBe(0);
  expect(findPiece(store, 'OLD-2')).toMatchObject({ lot: 'H1', price: 900 });
  expect(figures(store).kg).toMatchObject({ bought: 0, counted: 20_150 });
  expectBalanced(store);
});
