import { outlook } from '../periods/periods.ts';
import { expectDelivery } from '../stock/deliveries.ts';
import { saveStock } from '../stock/new-stock.ts';
import type { Store } from '../store.ts';
import type { Cells } from '../types/orders.ts';
import { fillRack, line, materialsOn, type Translate } from './shared.ts';

/** Adds a band saw, its steel and its stock. Returns the lines of its orders. */
export function addBars(store: Store, t: Translate): Record<'gates' | 'shelving' | 'benches', Cells[]> {
  const add = materialsOn(store, {
    name: t('Band saw'),
    kind: 'bar',
    rules: { kerf: 2, trim: [10, 0] },
    rates: {
      secondsPerCut: 25,
      secondsPerFence: 15,
      secondsPerTurn: 10,
      secondsPerLoad: 45,
      costPerHour: 48,
    },
  });
  const tube = add({
    name: t('Steel tube 40 × 40'),
    grade: 'S235JRH',
    section: { shape: 'rectangularTube', height: 40, width: 40, wall: 3 },
  });
  const angle = add({
    name: t('Steel angle 30 × 3'),
    grade: 'S235JR',
    section: { shape: 'angle', height: 30, width: 30, wall: 3 },
  });

  const supplier = t('Example Steel Supply');
  const [, long] = [
    { material: tube.id, length: 6000, cost: 62, onHand: 24, place: 'A1', lot: 'H-2291' },
    { material: tube.id, length: 7500, cost: 76, onHand: 4, place: 'A2', lot: 'H-2304', buyable: false },
    { material: angle.id, length: 6000, cost: 28, onHand: 6, place: 'A3', lot: 'H-1877' },
  ].map((size) => saveStock(store, { buyable: true, supplier, ...size }));
  expectDelivery(store, { stock: long.id, quantity: 10, day: outlook(store).span(2).starts, supplier });
  fillRack(store, [
    { material: tube.id, length: 2310, place: 'R1', lot: 'H-2140', age: 21 },
    { material: tube.id, length: 1480, place: 'R1', lot: 'H-2140', age: 48 },
    { material: tube.id, length: 560, place: 'R1', lot: 'H-1966', age: 205 },
    { material: angle.id, length: 1900, place: 'R2', lot: 'H-1877', age: 12 },
  ]);

  const mitred = { angle1: 45, angle2: -45 };
  return {
    gates: [
      line(tube, t('Post'), { length: 1450, quantity: 12 }),
      line(tube, t('Top rail'), { length: 2200, quantity: 6 }),
      line(tube, t('Brace'), { length: 930, quantity: 10 }),
      line(tube, t('Spacer'), { length: 385, quantity: 16 }),
      line(angle, t('Stop'), { length: 1780, quantity: 6 }),
      line(angle, t('Bracket'), { length: 420, quantity: 14 }),
    ],
    shelving: [
      line(tube, t('Upright'), { length: 1980, quantity: 8 }),
      line(tube, t('Beam'), { length: 1450, quantity: 8 }),
      line(tube, t('Tie'), { length: 610, quantity: 12 }),
    ],
    benches: [
      line(tube, t('Bench leg'), { mark: 'L1', length: 860, quantity: 12 }),
      line(tube, t('Frame side'), { mark: 'F1', length: 1720, quantity: 6, ...mitred }),
      line(tube, t('Frame end'), { mark: 'F2', length: 700, quantity: 6, ...mitred }),
      line(angle, t('Runner'), { mark: 'R1', length: 640, quantity: 12 }),
    ],
  };
}
