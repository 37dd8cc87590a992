import { expect, test } from 'vitest';
import { LANGUAGES } from '../../solver/model/phrase.ts';
import { loadExampleShop } from './example-shop.ts';
import { getOrder } from '../orders/orders.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { createDraft } from '../plans/jobs/draft.ts';
import { saveSettings } from '../settings.ts';
import { expectBalanced, memoryShop, solve } from '../testing/shop.ts';

test.each(LANGUAGES)('in %s every line of the example is sound, whatever the shop has set', (language) => {
  const { store } = memoryShop();
  saveSettings(store, { unit: 'in', weightUnit: 'lb', squareAngle: 90 });
  const orders = loadExampleShop(store, language).map((id) => getOrder(store, id));
  expect(orders.map(({ invalidLines }) => invalidLines)).toEqual([0, 0, 0, 0, 0]);
  expect(orders[1].sets).toMatchObject([{ length: 707, width: 794, fits: true }]);
  expect(orders[2].weight).toBe(21_000);
  expect(orders[4].lines[1].part.angles).toEqual([45, -45]);
});

test('its kitchen, its coils and its frames can be cut to the end', async () => {
  const { store } = memoryShop();
  const [, kitchen, coils, , benches] = loadExampleShop(store, 'en');
  const orders = [kitchen, coils, benches];
  postPlan(store, await solve(store, createDraft(store, { orders }), 1));
  expect(orders.map((id) => getOrder(store, id).state)).toEqual(['done', 'done', 'done']);
  expectBalanced(store);
});
