import { expect, test } from 'vitest';
import { saveBand } from '../catalogue/bands.ts';
import { saveMachine } from '../catalogue/machines.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { saveLines } from '../orders/lines.ts';
import { listOrders, updateOrder } from '../orders/orders.ts';
import { spoilParts } from '../orders/progress.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { whatToBuy } from '../buying/purchases.ts';
import { saveStock } from '../stock/new-stock.ts';
import { addTube, draft, memoryShop, order, putOnRack } from '../testing/shop.ts';
import { keepQuote, viewQuote } from './quotes.ts';

const [WHOLE, USED] = ['whole', 'used'].map((material) => ({ material, markUp: 0.25 }));
const figuresOf = ({ items }) => items.map(({ what, amount, cost }) => [what.en, amount, cost]);

/** Bars of 6 m at 60; a cut costs 0.50 and a set-up 4. */
function steelShop(stock = {}) {
  const { store } = memoryShop();
  const { saw, tube } = addTube(store, { machine: { setupCost: 4 }, stock });
  saveMachine(store, { ...saw, rates: { costPerCut: 0.5 } });
  return { store, tube };
}

test('an enquiry is quoted from its plan, buys nothing, and once cut shows quoted against booked', async () => {
  const { store, tube } = steelShop({ onHand: 0, buyable: true });
  const posts = order(store, [[1400, 3]], { enquiry: true });
  expect(viewQuote(store, posts.id).current).toBeUndefined();
  const plan = await draft(store, [posts]);
  expect([listOrders(store, { state: 'open' }).total, whatToBuy(store, [tube]).toBuy]).toEqual([0, []]);
  expect(() => store.write(() => postPlan(store, plan))).toThrow(/enquiry/);

  expect(figuresOf(viewQuote(store, posts.id, WHOLE).current)[0]).toEqual(['Tube', 6, 60]);
  const quote = keepQuote(store, posts.id, USED);
  expect(figuresOf(quote)).toEqual([
    ['Tube', 4.2, 42],
    ['Cuts, Saw', 3, 1.5],
    ['Set-ups, Saw', 1, 4],
  ]);
  expect([quote.cost, quote.price, quote.items.map(({ price }) => price)]).toEqual([
    47.5,
    59.38,
    [52.5, 1.88, 5],
  ]);

  updateOrder(store, posts.id, { enquiry: false });
  postPlan(store, plan);
  spoilParts(store, posts.lines[0], 1);
  // The post is cut again from the leftover of 1800, whose rest is waste.
  postPlan(store, await draft(store, [posts]));
  expect(viewQuote(store, posts.id)).toMatchObject({
    kept: { price: 59.38 },
    outdated: false,
    booked: { cost: 70 },
  });
  saveLines(store, posts.id, { lines: [{ cells: { material: 'Tube', length: '10', quantity: '1' } }] });
  expect(viewQuote(store, posts.id).outdated).toBe(true);
});

test('orders that share a plan share its cost to the cent', async () => {
  const { store } = steelShop({ cost: 100 });
  const orders = [0, 1, 2].map(() => order(store, [[2000, 1]]));
  await draft(store, orders);
  const costs = orders.map(({ id }) => viewQuote(store, id, WHOLE).current.items[0].cost);
  expect(costs).toEqual([33.34, 33.33, 33.33]);
});

test('a piece from the rack is not given away', async () => {
  const { store, tube } = steelShop();
  putOnRack(store, { material: tube.id, length: 1500 });
  const post = order(store, [[1400, 1]]);
  await draft(store, [post]);
  expect(viewQuote(store, post.id, WHOLE).current.items[0].cost).toBe(15);
});

test('a quote has its bands, and says what it leaves out', async () => {
  const { store } = memoryShop();
  saveBand(store, { name: 'Oak 1', thickness: 1, price: 2 });
  const oak = saveMaterial(store, { name: 'Oak', kind: 'panel', unit: 'mm' });
  saveStock(store, { material: oak.id, length: 2000, width: 1000, cost: 80, buyable: true });
  const door = { material: 'Oak', length: '700', width: '400', quantity: '2', bandL1: 'Oak 1' };
  const doors = order(store, [door, { ...door, length: '2700' }, { ...door, width: '' }]);
  await draft(store, [doors]);
  const { current } = viewQuote(store, doors.id, WHOLE);
  expect(figuresOf(current).slice(0, 2)).toEqual([
    ['Oak', 2, 80],
    ['Edge band Oak 1', 1.4, 2.8],
  ]);
  expect(current.gaps.map(({ en }) => en)).toEqual([
    '1 line has an error and is left out.',
    'Some parts of Oak could not be planned and are left out.',
    'The shop has no price or rate for “Cuts, Oak”.',
  ]);
});

test('a remainder coil is charged by its weight, at its own price', async () => {
  const { store } = memoryShop();
  const steel = saveMaterial(store, { name: 'Steel', kind: 'coil', unit: 'mm' });
  putOnRack(store, { material: steel.id, width: 400, weight: 4000, pricePerTonne: 900 });
  const strips = order(store, [{ material: 'Steel', width: '190', weight: '3.6 t' }]);
  await draft(store, [strips]);
  expect(figuresOf(viewQuote(store, strips.id, USED).current)).toEqual([['Steel', 4000, 3600]]);
});

test('a kept quote keeps its parts, marks what it leaves out, and is outdated by a hold', async () => {
  const { store } = steelShop({ onHand: 1 });
  const { id, lines } = order(store, [
    [2500, 3],
    [7000, 10],
  ]);
  await draft(store, [{ id }]);
  const { parts } = keepQuote(store, id, USED);
  expect(parts.map(({ length, notPriced }) => [length, notPriced.amount])).toEqual([
    [2500, 1],
    [7000, 10],
  ]);

  const outdatedBy = (cells) => {
    saveLines(store, id, {
      lines: [{ id: lines[0], cells: { material: 'Tube', length: '2500', quantity: '3', ...cells } }],
    });
    return viewQuote(store, id).outdated;
  };
  expect([{ hold: 'yes' }, { hold: '', name: 'Post' }, { length: '2400' }].map(outdatedBy)).toEqual([
    true,
    false,
    true,
  ]);
  expect(viewQuote(store, id).kept.parts).toEqual(parts);
});
