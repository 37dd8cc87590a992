import { expect, test } from 'vitest';
import { saveMaterial } from '../catalogue/materials.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { createDraft } from '../plans/jobs/draft.ts';
import { jobsOf } from '../plans/records.ts';
import { getPlan } from '../plans/view.ts';
import { addTube, draft, memoryShop, order } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { getLine, rereadLines, saveLines } from './lines.ts';
import { deleteOrder, getOrder, getOrderInTurns, listOrders, updateOrder } from './orders.ts';

test('a wrong cell is kept as typed, marked, and left out of planning', () => {
  const { store } = memoryShop();
  addTube(store);
  const { id } = order(store, [
    ['1.45 m', 2],
    ['14x0', 2],
    [-5, '2.5'],
    [2e6, 2e6],
    { material: 'Tube' },
    { material: 'Pipe', length: '9' },
  ]);
  const { lines, ...head } = getOrder(store, id);
  expect(lines[1].cells.length).toBe('14x0');
  expect(lines.map(({ errors }) => Object.keys(errors))).toEqual([
    [],
    ['length'],
    ['length', 'quantity'],
    ['length', 'quantity'],
    [],
    ['material'],
  ]);
  expect(head).toMatchObject({ lineCount: 5, invalidLines: 4, parts: 2 });
  const plan = getPlan(store, createDraft(store, { orders: [id] }));
  expect([plan.invalidLines, plan.jobs[0].job.parts.map(({ length }) => length)]).toEqual([4, [1450]]);
});

test('a line mends itself when its material is added', () => {
  const { store } = memoryShop();
  const { lines } = order(store, [{ material: ' TUBE ', length: '100', quantity: '1' }]);
  rereadLines(store, addTube(store).tube.id);
  expect(getLine(store, lines[0])).toMatchObject({ errors: {}, part: { length: 100 } });
});

test("bare numbers are read in the order's unit and language", () => {
  const { store } = memoryShop();
  addTube(store);
  const lengthOf = (text, head) => getLine(store, order(store, [[text, 1]], head).lines[0]).part.length;
  expect([
    lengthOf('1.250', { language: 'pt' }),
    lengthOf('1.250', {}),
    lengthOf('1/64', { unit: 'in' }),
  ]).toEqual([1250, 1.25, 0.396875]);
  updateOrder(store, 2, { unit: 'm' });
  expect(getOrder(store, 2).lines[0].part.length).toBe(1250);
});

test("a job is in its material's unit only while that is exact", () => {
  const { store } = memoryShop();
  addTube(store, {
    unit: 'in',
    machine: { kerf: 3.175 },
    leftovers: { min: 304.8 },
    stock: { length: 6096 },
  });
  const jobOf = (text) =>
    jobsOf(store, createDraft(store, { orders: [order(store, [[text, 1]]).id] }))[0].job;
  expect(jobOf(`4' 1/64"`)).toMatchObject({
    unit: 'in',
    machine: { kerf: 0.125 },
    stock: [{ length: 240 }],
    parts: [{ length: 48.015625 }],
  });
  expect(jobOf('1000')).toMatchObject({ unit: 'mm', stock: [{ length: 6096 }], parts: [{ length: 1000 }] });
});

test('bands come off the cut size and are totalled; grain locks a part unless its line frees it', () => {
  const { store } = memoryShop();
  const oak = saveMaterial(store, {
    name: 'Oak',
    kind: 'panel',
    unit: 'mm',
    grain: true,
    bandThickness: 0.4,
  });
  const door = { material: 'Oak', length: '700', width: '400', quantity: '10' };
  const { lines, bands } = getOrder(
    store,
    order(store, [
      { ...door, bandL1: '2', bandL2: '1', bandW1: 'x' },
      { ...door, rotate: 'sim' },
      { ...door, bandL1: '400' },
    ]).id,
  );
  expect(lines[0].part).toMatchObject({
    length: 699.6,
    width: 397,
    rotate: false,
    finished: { length: 700, width: 400 },
  });
  expect([lines[1].part.rotate, Object.keys(lines[2].errors)]).toEqual([true, ['width']]);
  expect(bands).toMatchObject(
    [
      [0.4, 4],
      [1, 7],
      [2, 7],
    ].map(([thickness, metres]) => ({ material: oak.id, thickness, metres })),
  );
});

test('equal sizes of different orders keep their names, and a stack may be a whole order', () => {
  const { store } = memoryShop();
  addTube(store, { stackBy: 'order' });
  const orders = ['Post', 'Rail'].map(
    (name) => order(store, [{ name, material: 'Tube', length: '900', quantity: '1' }], { reference: 'A' }).id,
  );
  const { parts } = jobsOf(store, createDraft(store, { orders }))[0].job;
  expect(parts.map(({ name, stack }) => [name, stack])).toEqual([
    ['Post', 'A #1'],
    ['Rail', 'A #2'],
  ]);
});

test('lines are inserted and removed in place', () => {
  const { store } = memoryShop();
  const { id, lines } = order(store, [{ name: 'a' }, { name: 'b' }, { name: 'c' }]);
  saveLines(store, id, {
    remove: [lines[1]],
    lines: [
      { at: 0, cells: { name: 'x' } },
      { at: 1, cells: { name: 'y' } },
      { at: 99, cells: { name: 'z' } },
    ],
  });
  expect(
    getOrder(store, id)
      .lines.map(({ cells }) => cells.name)
      .join(''),
  ).toBe('xyacz');
});

test('a line that has been cut keeps its size, but may be renamed or grow', async () => {
  const { store } = memoryShop();
  addTube(store);
  const posts = order(store, [[1000, 3]]);
  postPlan(store, await draft(store, [posts]));
  const [line] = getOrder(store, posts.id).lines;
  const save = (cells) =>
    saveLines(store, posts.id, { lines: [{ id: line.id, cells: { ...line.cells, ...cells } }] });
  for (const cells of [{ length: '999' }, { quantity: '2' }, { quantity: '' }])
    expect(() => save(cells)).toThrow(/Line 1 has parts/);
  expect(() => saveLines(store, posts.id, { remove: [line.id] })).toThrow(/Line 1 has parts/);
  expect(listOrders(store, { state: 'open' }).total).toBe(0);
  save({ name: 'Post', quantity: '5' });
  expect(listOrders(store, { state: 'open' }).rows).toMatchObject([{ parts: 5, done: 3, state: 'open' }]);
});

test('orders are found by any text, and a deleted one comes back', () => {
  const { store } = memoryShop();
  const { id } = order(store, [], { customer: "AÇOS 100% d'Or" });
  order(store, [], { customer: 'Other' });
  const found = () => listOrders(store, { text: "aços 100% d'" }).total;
  const operation = deleteOrder(store, id);
  expect(found()).toBe(0);
  undoOperation(store, operation);
  expect(found()).toBe(1);
});

test('a caller that knows only the first cells leaves the later ones', () => {
  const { store } = memoryShop();
  const { id, lines } = order(store, [{ name: 'Post', length: '9', mark: 'P1', angle1: '45' }]);
  const save = (cells, whole?) => {
    saveLines(store, id, { lines: [{ id: lines[0], cells }], whole });
    return getLine(store, lines[0]).cells;
  };
  expect(save({ name: 'Rail' })).toEqual({ name: 'Rail', mark: 'P1', angle1: '45' });
  expect(save({ name: 'Rail' }, true)).toEqual({ name: 'Rail' });
});

test('a long order that changes while it is read in turns is given as it then stands', async () => {
  const { store } = memoryShop();
  const { id, lines } = order(
    store,
    Array.from({ length: 5001 }, () => ({})),
  );
  expect((await getOrderInTurns(store, id)).lines.map((line) => line.id)).toEqual(lines);
  const reading = getOrderInTurns(store, id);
  saveLines(store, id, { remove: [lines[0]] });
  expect((await reading).lines.map((line) => line.id)).toEqual(lines.slice(1));
});
