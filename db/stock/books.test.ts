import { describe, expect, test } from 'vitest';
import { saveMaterial } from '../catalogue/materials.ts';
import { getLine } from '../orders/lines.ts';
import { notesOn } from '../plans/posting/notes.ts';
import { postPlan, cutPattern } from '../plans/posting/cut.ts';
import { jobsOf } from '../plans/records.ts';
import { releasePlan } from '../plans/release.ts';
import { whatToBuyFor } from '../buying/purchases.ts';
import { periodReport } from '../periods/report.ts';
import { addTube, draft, expectBalanced, memoryShop, order } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { expectDeliveries, expectDelivery, receiveDelivery } from './deliveries.ts';
import { confirmLots } from '../lots/correct.ts';
import { findPiece } from './leftovers.ts';
import { getStock } from './levels.ts';
import { changeStock, countStock, deleteStock, saveStock } from './new-stock.ts';
import { lotsOnHand } from './offer.ts';
import { owedOf } from './owed.ts';
import { traceLot } from './rack.ts';
import { tracedParts } from '../lots/trace.ts';

function shop(stock = {}, rules = {}) {
  const { store } = memoryShop();
  return { store, ...addTube(store, { stock: { cost: 50, buyable: true, ...stock }, ...rules }) };
}

const figures = (store) => periodReport(store, {}).figures[0];
const standing = (store) => [getStock(store, 1).onHand, owedOf(store, 1)];
const lotsOf = (store, id) =>
  tracedParts(store, 'order', id).map((row) => `${row.quantity} ${row.lot}${row.lotAssumed ? '?' : ''}`);
const cut = (store, plan, input) =>
  cutPattern(store, { job: jobsOf(store, plan)[0].id, pattern: 0, ...input });

describe('stock that is cut before it is received', () => {
  async function fiveOwed() {
    const { store } = shop({ onHand: 0 });
    const { id } = order(store, [[5000, 5]]);
    return { store, id, booking: postPlan(store, await draft(store, [{ id }])) };
  }

  test('is owed, and is bought once, when it comes', async () => {
    const { store, id, booking } = await fiveOwed();
    expect(notesOn(store, booking)[0].en).toMatch(/^5 pieces of Tube were not on hand/);
    expect(figures(store)).toMatchObject({ boughtPieces: 0, owedPieces: 5, cutPieces: 5, cutCost: 250 });
    expect(() => deleteStock(store, 1)).toThrow(/still owed/);

    receiveDelivery(store, { stock: 1, quantity: 3, lot: 'A' });
    expect(standing(store)).toEqual([0, 2]);
    receiveDelivery(store, { stock: 1, quantity: 4, lot: 'B' });
    expect(standing(store)).toEqual([2, 0]);
    expect(figures(store)).toMatchObject({ boughtPieces: 7, boughtCost: 350, owed: 0 });
    expect(lotsOf(store, id)).toEqual(['3 A?', '2 B?']);
    expect(traceLot(store, 'b').pieces.map((piece) => piece.id)).toEqual(['L-0004', 'L-0005']);
    expectBalanced(store);
  });

  test('comes apart from its delivery when either is undone', async () => {
    const { store, id, booking } = await fiveOwed();
    undoOperation(store, receiveDelivery(store, { stock: 1, quantity: 8, lot: 'A' }));
    expect([standing(store), lotsOf(store, id)]).toEqual([[0, 5], ['5 ']]);
    const delivery = receiveDelivery(store, { stock: 1, quantity: 8 });
    undoOperation(store, booking);
    expect(standing(store)).toEqual([8, 0]);
    undoOperation(store, delivery);
    expect(standing(store)).toEqual([0, 0]);
    expectBalanced(store);
  });

  test('was never entered, if a count finds more', async () => {
    const { store } = await fiveOwed();
    countStock(store, [{ stock: 1, onHand: 3 }]);
    expect(standing(store)).toEqual([3, 0]);
    expect(figures(store)).toMatchObject({ bought: 0, counted: 48_000, owed: 0 });
  });

  test('is added to the next purchase of its size, unless a delivery is expected for it', async () => {
    const { store } = await fiveOwed();
    expect(periodReport(store, {}).toBuy).toEqual([]);
    await draft(store, [order(store, [[6000, 3]])]);
    expect(periodReport(store, {}).toBuy).toMatchObject([{ quantity: 8, owed: 5 }]);
    expectDelivery(store, { stock: 1, quantity: 6, day: '2027-03-04' });
    expect(periodReport(store, {}).toBuy).toMatchObject([{ quantity: 2 }]);
  });
});

test('the lot that the operator names is taken, and any other is marked as assumed until it is confirmed', async () => {
  const { store } = shop({ onHand: 2 });
  receiveDelivery(store, { stock: 1, quantity: 2, lot: 'H2' });
  const first = order(store, [[4000, 3]]);
  const plan = await draft(store, [first]);
  expect(() => store.write(() => cut(store, plan, { count: 3, lot: 'H2' }))).toThrow(
    /Only 2 pieces of lot H2/,
  );
  cut(store, plan, { count: 1, lot: 'h2' });
  postPlan(store, plan);
  expect(lotsOf(store, first.id)).toEqual(['1 H2', '2 H1?']);

  const second = order(store, [[1900, 3]]);
  postPlan(store, await draft(store, [second]));
  expect(lotsOf(store, second.id).sort()).toEqual(['1 H1?', '1 H1?', '1 H2']);
  const { draws } = tracedParts(store, 'order', first.id)[1];
  expect(() => confirmLots(store, draws, 'H2')).toThrow(/took 2 pieces, and no delivery of lot H2/);
  confirmLots(store, draws);
  expect(lotsOf(store, second.id).sort()).toEqual(['1 H1', '1 H1', '1 H2']);
  expect(traceLot(store, 'H2')).toMatchObject({
    parts: [{ order: first.id }, { order: second.id, piece: 'L-0001' }],
    deliveries: [{ quantity: 2, onHand: 1 }],
  });
});

test('a lot that runs out gives no name to the pieces that are owed', async () => {
  const { store } = shop({ onHand: 2 });
  const { id } = order(store, [[4000, 5]]);
  const plan = await draft(store, [{ id }]);
  cut(store, plan, { count: 4, lot: 'H1' });
  cut(store, plan, { count: 1, lot: 'NEW' });
  expect(lotsOf(store, id)).toEqual(['2 H1', '2 ', '1 NEW']);
});

test('a lot that was wrongly assumed is put right, in the stock too', async () => {
  const { store } = shop({ onHand: 2 });
  receiveDelivery(store, { stock: 1, quantity: 2, lot: 'H2' });
  const { id } = order(store, [[4000, 1]]);
  const booking = postPlan(store, await draft(store, [{ id }]));
  confirmLots(store, tracedParts(store, 'order', id)[0].draws, 'h2');
  const onHand = () => lotsOnHand(store, 1).map(({ lot, onHand }) => `${onHand} ${lot}`);
  expect([lotsOf(store, id), findPiece(store, 'L-0001').lot, onHand()]).toEqual([
    ['1 H2'],
    'H2',
    ['2 H1', '1 H2'],
  ]);
  expect(figures(store)).toMatchObject({ cutPieces: 1, cutCost: 50 });
  undoOperation(store, booking);
  expect(onHand()).toEqual(['2 H1', '2 H2']);
});

test('an order that demands known lots is booked only with them', async () => {
  const { store } = shop();
  const plan = await draft(store, [order(store, [[5000, 2]], { knownLots: true, reference: 'CE' })]);
  expect(() => store.write(() => postPlan(store, plan))).toThrow(
    /Order CE takes no piece without a known lot/,
  );
  postPlan(store, plan, '', [{ job: jobsOf(store, plan)[0].id, pattern: 0, lot: 'H1' }]);
  expect(findPiece(store, 'L-0001')).toMatchObject({ lot: 'H1', assumed: 0 });
});

test('overs are booked as parts, and said to be overs', async () => {
  const { store } = shop({}, { leftovers: undefined });
  const { id, lines } = order(store, [
    { name: 'Peg', material: 'Tube', length: '1000', quantity: '5', overs: '1' },
  ]);
  const operation = postPlan(store, await draft(store, [{ id }]));
  expect(getLine(store, lines[0])).toMatchObject({ done: 5, cut: 6 });
  expect(notesOn(store, operation).map(({ en }) => en)).toEqual(['Peg: 1 piece is booked as an over.']);
  expect(figures(store)).toMatchObject({ parts: 6000, waste: 0 });
});

test('a price by the tonne follows the weight, and many sizes change in one step', () => {
  const { store, tube } = shop({}, { kgPerMetre: 10 });
  const long = saveStock(store, {
    material: 1,
    length: 12_000,
    price: { amount: 900, per: 'tonne' },
    buyable: true,
  });
  expect(long.cost).toBe(108);
  // A caller that knows no quoted prices leaves them alone.
  expect(saveStock(store, { ...long, price: undefined, place: 'Yard' }).price).toEqual(long.price);
  const change = changeStock(store, [1, 2], { priceFactor: 1.1, supplier: 'Mill' });
  expect([1, 2].map((id) => getStock(store, id))).toMatchObject([
    { cost: 55 },
    { cost: 118.8, supplier: 'Mill' },
  ]);
  undoOperation(store, change);
  saveMaterial(store, { ...tube, kgPerMetre: 20 });
  expect([getStock(store, 2).cost, getStock(store, 2).supplier]).toEqual([216, undefined]);
  expect(figures(store).kg.counted).toBe(1200);
});

test('nothing is bought for enquiries and holds, and a purchase list is expected once', async () => {
  const { store } = shop({ onHand: 1, supplier: 'Mill' }, { kgPerMetre: 10 });
  await draft(store, [order(store, [[6000, 9]], { enquiry: true })]);
  order(store, [[6000, 9]], { hold: true });
  order(store, [{ material: 'Tube', length: '6000', quantity: '9', hold: 'yes' }]);
  expect(periodReport(store, {}).toBuy).toEqual([]);

  const plan = await draft(store, [order(store, [[6000, 4]])]);
  const wanted = [{ quantity: 3, weight: 180, cost: 150, supplier: 'Mill' }];
  expect(whatToBuyFor(store, plan)).toMatchObject(wanted);
  releasePlan(store, plan);
  const operation = expectDeliveries(store, [{ stock: 1, quantity: 3, day: '2027-03-03' }]);
  expect(whatToBuyFor(store, plan)).toEqual([]);
  undoOperation(store, operation);
  expect(whatToBuyFor(store, plan)).toMatchObject(wanted);
});
