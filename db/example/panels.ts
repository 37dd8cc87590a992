import { findBand, saveBand } from '../catalogue/bands.ts';
import { saveStock } from '../stock/new-stock.ts';
import type { Store } from '../store.ts';
import type { Band, Unsaved } from '../types/catalogue.ts';
import type { Cells } from '../types/orders.ts';
import { fillRack, line, materialsOn, type Translate } from './shared.ts';

/** Adds a panel saw, its boards, bands and stock. Returns the lines of its orders. */
export function addPanels(store: Store, t: Translate): Record<'kitchen' | 'shelving', Cells[]> {
  const band = (given: Unsaved<Band>): Band => findBand(store, given.name) ?? saveBand(store, given);
  const whiteBand = band({ name: t('White 1'), thickness: 1, width: 22, price: 0.35 });
  const oakBand = band({ name: t('Oak 1'), thickness: 1, width: 22, price: 0.9 });
  const thickOak = band({ name: t('Oak 2'), thickness: 2, width: 22, price: 1.4 });
  const add = materialsOn(store, {
    name: t('Panel saw'),
    kind: 'panel',
    rules: { kerf: 4, trim: 10, stages: 3 },
    rates: {
      metresPerMinute: 12,
      secondsPerCut: 6,
      secondsPerFence: 10,
      secondsPerTurn: 12,
      secondsPerLoad: 60,
      costPerHour: 60,
    },
    overhang: 30,
  });
  const board = { thickness: 18, density: 720 };
  const white = add({ ...board, name: t('White MDF 18'), band: whiteBand.id });
  const oak = add({ ...board, name: t('Oak veneer 18'), band: oakBand.id, grain: true });

  for (const size of [
    { material: white.id, length: 2750, width: 1830, cost: 58, onHand: 12, place: 'B1', lot: 'W-512' },
    { material: oak.id, length: 2440, width: 1220, cost: 84, onHand: 3, place: 'B2', lot: 'K-108' },
  ])
    saveStock(store, { buyable: true, supplier: t('Example Boards'), ...size });
  fillRack(store, [
    { material: white.id, length: 1320, width: 760, place: 'R3', lot: 'W-498', age: 16 },
    { material: oak.id, length: 1100, width: 620, place: 'R3', lot: 'K-101', age: 33 },
  ]);

  const [base, drawers] = [{ assembly: t('Cupboard') }, { assembly: t('Drawers') }];
  const [defaultEdge, oakEdge] = [{ bandL1: 'x' }, { bandL1: thickOak.name }];
  const allRound = { bandL1: 'x', bandL2: 'x', bandW1: 'x', bandW2: 'x' };
  const fronts = { ...drawers, ...allRound, width: 796, set: t('Fronts'), setAlong: 'length' };
  return {
    kitchen: [
      line(white, t('Side'), { ...base, length: 720, width: 560, quantity: 10, ...oakEdge }),
      line(white, t('Bottom'), { ...base, length: '800-2*18', width: 560, quantity: 5, ...oakEdge }),
      line(white, t('Shelf'), { ...base, length: 762, width: 500, quantity: 6, ...defaultEdge }),
      line(white, t('Rail'), { ...base, length: 764, width: 100, quantity: 10 }),
      line(oak, t('Door'), { ...base, length: 715, width: 396, quantity: 10, ...allRound }),
      line(white, t('Side'), { ...drawers, length: 720, width: 560, quantity: 2, ...oakEdge }),
      line(white, t('Bottom'), { ...drawers, length: 764, width: 560, quantity: 1, ...oakEdge }),
      line(white, t('Rail'), { ...drawers, length: 764, width: 100, quantity: 2 }),
      line(oak, t('Top front'), { ...fronts, length: 139, quantity: 1 }),
      line(oak, t('Drawer front'), { ...fronts, length: 188, quantity: 3, perSet: 3 }),
    ],
    shelving: [line(white, t('Shelf board'), { length: 1440, width: 600, quantity: 4, ...defaultEdge })],
  };
}
