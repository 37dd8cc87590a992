import { expect, test } from 'vitest';
import { saveMaterial } from '../catalogue/materials.ts';
import { saveLines } from '../orders/lines.ts';
import { lotsOfLine, spoilParts } from '../orders/progress.ts';
import { doubtsAboutCut } from '../plans/posting/doubts.ts';
import { postPlan, cutPattern } from '../plans/posting/cut.ts';
import { enterCoils } from '../stock/coils.ts';
import { receiveDelivery } from '../stock/deliveries.ts';
import { doubtsAboutPieces } from '../stock/doubts.ts';
import { findPiece } from '../stock/leftovers.ts';
import { listMovements } from '../stock/movements.ts';
import { countStock } from '../stock/new-stock.ts';
import { lotInHand, lotsOnHand } from '../stock/offer.ts';
import { addTube, draft, expectBalanced, memoryShop, order } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { confirmLots, correctLot } from './correct.ts';
import { finishedCoils, tracedParts } from './trace.ts';

/** Each delivery is its quantity and its lot. */
function shop(...deliveries) {
  const { store } = memoryShop();
  addTube(store, { stock: { onHand: 0 } });
  for (const [quantity, lot] of deliveries) receiveDelivery(store, { stock: 1, quantity, lot });
  return store;
}

async function cut(store, length, quantity) {
  const made = order(store, [[length, quantity]]);
  return { ...made, operation: postPlan(store, await draft(store, [made])) };
}

const traced = (store, { id }) =>
  tracedParts(store, 'order', id)
    .map((row) => `${row.quantity} ${row.lot}${row.lotAssumed ? '?' : ''}${row.spoiled ? ' spoiled' : ''}`)
    .sort();
const drawsOf = (store, { id }) => tracedParts(store, 'order', id).flatMap(({ draws }) => draws);
const onHand = (store) =>
  lotsOnHand(store, 1).map((lot) => `${lot.onHand} ${lot.lot}${lot.assumed ? '?' : ''}`);

test('spoiled parts have rows of their own, of the lot that is named or else assumed', async () => {
  const store = shop([2, 'H1'], [2, 'H2']);
  const posts = await cut(store, 4000, 4);
  confirmLots(store, drawsOf(store, posts));
  const [line] = posts.lines;
  expect(() => spoilParts(store, line, 3, undefined, { lot: 'H1' })).toThrow(
    'Only 2 of these parts are of lot H1',
  );
  const named = spoilParts(store, line, 1, undefined, { lot: 'h1' });
  expect(listMovements(store, {}).rows[0]).toMatchObject({
    cause: 'spoiled',
    parts: 1,
    order: posts.id,
    lot: 'H1',
  });
  spoilParts(store, line, 1);
  expect(traced(store, posts)).toEqual(['1 H1', '1 H1 spoiled', '1 H2', '1 H2? spoiled']);
  undoOperation(store, named);
  expect(traced(store, posts)).toEqual(['1 H2', '1 H2? spoiled', '2 H1']);
});

test('a cut whose parts were spoiled cannot be undone once their line is removed', async () => {
  const store = shop([2, 'H1']);
  const posts = await cut(store, 2900, 2);
  const spoiling = spoilParts(store, posts.lines[0], 2);
  saveLines(store, posts.id, { remove: posts.lines });
  expect(() => undoOperation(store, posts.operation)).toThrow(/spoiled/);
  expect(() => undoOperation(store, spoiling)).toThrow(/no longer ordered/);
  expect(traced(store, posts)).toEqual(['2 H1? spoiled']);
});

test('a cut is corrected to a lot that came in two deliveries, in part, and back again', async () => {
  const store = shop([3, 'H1'], [1, 'H2'], [2, 'H2']);
  const posts = await cut(store, 4000, 3);
  correctLot(store, { draws: drawsOf(store, posts), lot: 'H2' });
  expect([traced(store, posts), onHand(store)]).toEqual([['3 H2'], ['3 H1']]);
  correctLot(store, { draws: drawsOf(store, posts), lot: 'H1', quantity: 1 });
  expect([traced(store, posts), onHand(store)]).toEqual([
    ['1 H1', '2 H2'],
    ['2 H1', '1 H2'],
  ]);
  undoOperation(store, posts.operation);
  expect(onHand(store)).toEqual(['3 H1', '3 H2']);
});

test('a correction reaches the parts and leftovers of the same bar only, and takes no lot that never came', async () => {
  const store = shop([2, 'H1'], [1, 'H2']);
  const posts = await cut(store, 4000, 2);
  const rails = await cut(store, 1200, 1);
  expect(() => correctLot(store, { draws: drawsOf(store, rails), lot: 'H9' })).toThrow(/lot H9/);
  correctLot(store, { draws: drawsOf(store, rails), lot: 'H2' });
  expect([traced(store, posts), traced(store, rails), onHand(store)]).toEqual([
    ['1 H1?', '1 H2'],
    ['1 H2'],
    ['1 H1'],
  ]);
  expect(store.column('SELECT lot FROM leftovers WHERE on_rack ORDER BY length')).toEqual(['H2', 'H1']);
  expectBalanced(store);
});

test('two cuts whose lots were assumed the wrong way round change places', async () => {
  const store = shop([1, 'H1'], [1, 'H2']);
  const [first, second] = [await cut(store, 5800, 1), await cut(store, 5800, 1)];
  correctLot(store, { draws: drawsOf(store, first), lot: 'H2' });
  expect([traced(store, first), traced(store, second)]).toEqual([['1 H2'], ['1 H1?']]);
});

test('a delivery is corrected as a whole or in part, and its receipt can still be undone', async () => {
  const store = shop([4, 'H1']);
  const posts = order(store, [[4000, 2]]);
  await draft(store, [posts]);
  const booking = cutPattern(store, { job: 1, pattern: 0, lot: 'H1' });
  expect(lotInHand(store, 1)).toEqual({ stock: 1, lot: 'H1' });
  correctLot(store, { delivery: 1, lot: 'H7' });
  expect([traced(store, posts), findPiece(store, 'L-0001').lot]).toEqual([['2 H7'], 'H7']);
  expect(listMovements(store, {}).rows[0]).toMatchObject({ formerLot: 'H1', lot: 'H7', correction: true });
  correctLot(store, { delivery: 1, lot: 'H8', quantity: 3 });
  expect([traced(store, posts), onHand(store)]).toEqual([['1 H7', '1 H8?'], ['2 H8']]);
  undoOperation(store, booking);
  store.run('DELETE FROM claims');
  undoOperation(store, 1);
  expect(onHand(store)).toEqual([]);
  expectBalanced(store);
});

test('a short count marks its choice of lot as assumed, until the lots are counted', () => {
  const store = shop([3, 'H1'], [3, 'H2']);
  countStock(store, [{ stock: 1, onHand: 5 }]);
  expect(onHand(store)).toEqual(['2 H1?', '3 H2?']);
  expect(listMovements(store, {}).rows[0]).toMatchObject({ lot: 'H1', lotAssumed: true });
  const recount = countStock(store, [
    { stock: 1, lot: 'H1', onHand: 3 },
    { stock: 1, lot: 'H2', onHand: 2 },
  ]);
  expect(onHand(store)).toEqual(['3 H1', '2 H2']);
  undoOperation(store, recount);
  expect(onHand(store)).toEqual(['2 H1?', '3 H2?']);
});

test('a coil is questioned on the scale, its heat reaches its strips, and no finished coil has an id twice', async () => {
  const { store } = memoryShop();
  const { id: material } = saveMaterial(store, {
    name: 'Coil',
    kind: 'coil',
    unit: 'mm',
    leftovers: { min: 100 },
  });
  enterCoils(store, { coils: [{ material, id: 'C-7', width: 1350, weight: 13_500, lot: 'H1' }] });
  const strips = order(store, [{ material: 'Coil', width: '500', quantity: '2' }]);
  const plan = await draft(store, [strips]);
  const doubts = (taken) => doubtsAboutCut(store, { job: 1, pattern: 0, ...taken }).map(({ en }) => en);
  expect([
    doubts({ weight: 13_620, strips: [[5010], [null]] }),
    doubts({ weight: 135_000 }),
    doubts({ strips: [[500], [null]] }),
  ]).toEqual([
    [],
    ['C-7: the scale says 135,000 kg, but about 13,500 kg were expected.'],
    ['Strip 1: the scale says 500 kg, but about 5,000 kg were expected.'],
  ]);
  expect(doubtsAboutPieces(store, [{ material, id: 'C-7', width: 2700, weight: 1350 }])).toHaveLength(2);

  undoOperation(store, postPlan(store, plan));
  postPlan(store, plan);
  correctLot(store, { piece: 'C-7', lot: 'H2' });
  spoilParts(store, strips.lines[0], 1, undefined, { coil: 'C-7/3' });
  expect(finishedCoils(store, 'draws.job_id', 1).map(({ id, lot, spoiled }) => [id, lot, spoiled])).toEqual([
    ['C-7/3', 'H2', true],
    ['C-7/4', 'H2', undefined],
  ]);
  expect(lotsOfLine(store, strips.lines[0]).strips).toMatchObject([{ coils: ['C-7/4'], weight: 5000 }]);
  expect(store.column('SELECT lot FROM leftovers WHERE on_rack')).toEqual(['H2']);
});
