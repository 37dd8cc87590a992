import { addDays } from '../calendar.ts';
import { addCoil } from '../stock/coils.ts';
import { beginOperation } from '../stock/ledger.ts';
import { saveStock } from '../stock/new-stock.ts';
import type { Store } from '../store.ts';
import type { Cells } from '../types/orders.ts';
import { fillRack, line, materialsOn, type Translate } from './shared.ts';

/** Adds a slitter, its steel and its coils. Returns the lines of its order. */
export function addCoils(store: Store, t: Translate): Cells[] {
  const add = materialsOn(store, {
    name: t('Slitter'),
    kind: 'coil',
    rules: { trim: 6, maxPieces: 10 },
    rates: { secondsPerSetup: 1200, secondsPerLoad: 480, metresPerMinute: 80 },
  });
  const [thin, medium] = [t('Thin'), t('Medium')];
  const rolled = { minWidth: 150, maxWidth: 460, loss: 12, maxStrips: 8 };
  const steel = add({
    name: t('Steel coil SAE 1008'),
    thickness: 2,
    bore: 508,
    classes: [
      { id: thin, thickness: 0.9, cost: 45, ...rolled },
      { id: medium, thickness: 1.2, cost: 35, ...rolled },
    ],
  });

  const bought = { material: steel.id, supplier: t('Example Steel Supply') };
  saveStock(store, {
    ...bought,
    width: 1200,
    weight: 12_000,
    price: { amount: 800, per: 'tonne' },
    buyable: true,
  });
  saveStock(store, {
    ...bought,
    width: 1000,
    weight: 10_000,
    price: { amount: 810, per: 'tonne' },
    buyable: true,
  });
  const operation = beginOperation(store, 'stock');
  for (const { age, ...coil } of [
    { id: 'C-24101', width: 1200, weight: 11_840, lot: 'H-77120', pricePerTonne: 800, place: 'C1', age: 30 },
    { id: 'C-24102', width: 1200, weight: 12_310, lot: 'H-77120', pricePerTonne: 800, place: 'C1', age: 30 },
    { id: 'C-24118', width: 1205, weight: 8450, lot: 'H-77151', pricePerTonne: 800, place: 'C1', age: 18 },
    { id: 'C-24119', width: 1205, weight: 14_620, lot: 'H-77151', pricePerTonne: 800, place: 'C1', age: 18 },
    { id: 'C-24130', width: 1000, weight: 9920, lot: 'H-77164', pricePerTonne: 810, place: 'C2', age: 9 },
  ])
    addCoil(store, operation, { ...bought, ...coil, since: addDays(store.today(), -age) });
  fillRack(store, [{ material: steel.id, width: 310, weight: 3100, place: 'C3', lot: 'H-76981', age: 27 }]);

  return [
    line(steel, t('Tube 25'), { width: 78, weight: 3000, class: thin }),
    line(steel, t('Tube 32'), { width: 99, weight: 4000, class: thin }),
    line(steel, t('Tube 40'), { width: 124, weight: 5000, class: medium }),
    line(steel, t('Channel'), { width: 185, weight: 9000, maxCoil: 1000 }),
  ];
}
