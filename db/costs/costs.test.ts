import { expect, test } from 'vitest';
import { getMachine, saveMachine } from '../catalogue/machines.ts';
import { deleteMaterial, getMaterial, saveMaterial } from '../catalogue/materials.ts';
import { closePeriod } from '../periods/periods.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { getPlan } from '../plans/view.ts';
import { viewQuote } from '../quotes/quotes.ts';
import { periodReport } from '../periods/report.ts';
import { listDeliveries, receiveDelivery, repriceDelivery } from '../stock/deliveries.ts';
import { getStock } from '../stock/levels.ts';
import { saveStock, scrapStock } from '../stock/new-stock.ts';
import { searchRack } from '../stock/rack.ts';
import { addTube, draft, memoryShop, order } from '../testing/shop.ts';

function tenBarsAt50(rules = {}) {
  const { store } = memoryShop();
  addTube(store, { stock: { onHand: 0, cost: 50, buyable: true }, ...rules });
  receiveDelivery(store, { stock: 1, quantity: 10 });
  return store;
}

const editStock = (store, changes) => saveStock(store, { ...getStock(store, 1), ...changes });
const figures = (store) => periodReport(store, {}).figures;

test('a cut costs what its piece cost, in periods, plans, quotes and on the rack, whatever the rates are later', async () => {
  const store = tenBarsAt50();
  saveMachine(store, { ...getMachine(store, 1), rates: { costPerCut: 2 } });
  editStock(store, { cost: 60 });
  const posts = order(store, [[4500, 10]]);
  const plan = await draft(store, [posts]);
  postPlan(store, plan);
  const costs = () => ({
    period: figures(store)[0],
    plan: getPlan(store, plan).summaries[0].cost,
    booked: viewQuote(store, posts.id).booked.items.map(({ cost }) => cost),
    rack: searchRack(store, {}).worth,
  });
  const before = costs();
  expect(before).toMatchObject({
    period: { boughtCost: 500, cutCost: 500, stockValue: 125 },
    plan: 500,
    booked: [375, 20],
    rack: 125,
  });
  editStock(store, { cost: 90 });
  saveMachine(store, { ...getMachine(store, 1), rates: { costPerCut: 5 } });
  expect(costs()).toEqual(before);
});

test('stock that was cut while it was owed takes the price that is paid for it', async () => {
  const store = tenBarsAt50();
  const posts = order(store, [[4500, 12]]);
  postPlan(store, await draft(store, [posts]));
  receiveDelivery(store, { stock: 1, quantity: 3, price: { amount: 10, per: 'metre' } });
  expect(figures(store)).toMatchObject([{ boughtCost: 680, cutCost: 620, stockValue: 60 + 155 }]);
  expect(viewQuote(store, posts.id).booked.cost).toBe(465);
  repriceDelivery(store, 3, 65);
  expect(figures(store)).toMatchObject([{ boughtCost: 685, cutCost: 620, stockValue: 65 + 155 }]);
});

test('a new length, weight or name, and deleting a material, change only the open period', () => {
  const store = tenBarsAt50({ kgPerMetre: 5 });
  scrapStock(store, 1, 6);
  closePeriod(store, 1);
  const [closed] = figures(store);
  editStock(store, { length: 6500 });
  saveMaterial(store, { ...getMaterial(store, 1), name: 'Pipe', kgPerMetre: 6 });
  // 4 bars were 120 kg, and are 156 kg.
  expect(figures(store)).toEqual([
    closed,
    expect.objectContaining({
      materialName: 'Pipe',
      counted: 2000,
      kg: expect.objectContaining({ counted: 36 }),
    }),
  ]);
  expect(listDeliveries(store, {}).rows).toMatchObject([{ length: 6000, cost: 50 }]);
  scrapStock(store, 1, 4);
  deleteMaterial(store, 1);
  closePeriod(store, 2);
  expect(figures(store)).toEqual([
    closed,
    expect.objectContaining({ period: 2, scrapped: 26_000, stockValue: 0 }),
  ]);
  expect(closed).toMatchObject({ materialName: 'Tube', boughtCost: 500, kg: { bought: 300 } });
});
