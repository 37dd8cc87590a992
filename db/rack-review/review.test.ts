import { expect, test } from 'vitest';
import { addDays } from '../calendar.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { beginOperation } from '../stock/ledger.ts';
import { addLeftovers } from '../stock/leftovers.ts';
import { saveStock } from '../stock/new-stock.ts';
import { draft, memoryShop, order } from '../testing/shop.ts';
import { reviewRack } from './index.ts';

function shop(rules = {}) {
  const { store } = memoryShop();
  const { id: material } = saveMaterial(store, {
    name: 'Tube',
    kind: 'bar',
    unit: 'mm',
    leftovers: { min: 300 },
    ...rules,
  });
  saveStock(store, { material, length: 6000, cost: 60, buyable: true });
  const rack = (id, length, age) =>
    addLeftovers(store, beginOperation(store, 'stock'), {
      id,
      material,
      length,
      since: addDays(store.today(), -age),
    });
  const ordered = (length, quantity) =>
    order(store, [{ material: 'Tube', length: `${length}`, quantity: `${quantity}` }]);
  return { store, rack, ordered };
}

test('leftovers are proposed by what they fit and how long they have lain, unless a part on order fits', async () => {
  const { store, rack, ordered } = shop();
  postPlan(
    store,
    await draft(store, [...Array.from({ length: 9 }, () => ordered(2000, 2)), ordered(1000, 6)]),
  );
  rack('short', 900, 0);
  rack('middle-new', 1200, 30);
  rack('middle-old', 1200, 150);
  rack('long-old', 2500, 150);
  const proposed = () =>
    reviewRack(store, {}).proposals.map(({ id, fitShare, worth }) => [id, fitShare, worth]);
  expect(proposed()).toEqual([
    ['short', 0, 9],
    ['middle-old', 0.25, 12],
  ]);
  ordered(1100, 1);
  expect(proposed()).toEqual([['short', 0, 9]]);
});

test('a shop with few parts has only its age limit to go by', () => {
  const { store, rack } = shop({ scrapAfterDays: 90 });
  rack('young', 400, 89);
  rack('old', 400, 90);
  expect(reviewRack(store, {}).proposals).toMatchObject([
    { id: 'old', fitShare: undefined, isPastAgeLimit: true },
  ]);
});

test('reuse is counted by size, and sizes that were never used raise the smallest to keep', async () => {
  const { store, rack, ordered } = shop();
  for (let at = 0; at < 8; at++) rack(`small-${at}`, 600, 20);
  for (let at = 0; at < 3; at++) rack(`large-${at}`, 1200, 20);
  postPlan(store, await draft(store, [ordered(1200, 2)]));
  rack('new', 1200, 1);
  expect(reviewRack(store, {}).reuse).toMatchObject([
    {
      smallestWorthKeeping: 750,
      rows: [
        { from: 500, to: 750, reused: 0, onRack: 8, reuseShare: 0 },
        { from: 1000, to: 1500, reused: 2, onRack: 2, reuseShare: 2 / 3 },
      ],
    },
  ]);
});
