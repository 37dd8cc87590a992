// Two orders that the example shop has released already: one for today, and one that waits for a purchase.
import { translate, type Language } from '../../solver/model/phrase.ts';
import { addDays } from '../calendar.ts';
import { listMachines, saveMachine } from '../catalogue/machines.ts';
import { findMaterial, saveMaterial } from '../catalogue/materials.ts';
import { receiveDelivery } from '../stock/deliveries.ts';
import { listStock } from '../stock/levels.ts';
import { saveStock } from '../stock/new-stock.ts';
import type { Store } from '../store.ts';
import { addOrder, line, type Translate } from './shared.ts';

/** With hours at the weekend, the example has a queue on whichever day it is tried. */
const HOURS = [8, 8, 8, 8, 8, 4, 4];

/** Adds the two orders and returns their ids. The caller must still plan and release them. */
export function addExampleWork(store: Store, language: Language): number[] {
  const t: Translate = (message) => translate(language, message);
  for (const machine of listMachines(store)) saveMachine(store, { hours: HOURS, ...machine });
  const [white, tube] = [t('White MDF 18'), t('Steel tube 40 × 40')].map((name) =>
    findMaterial(store, name)!,
  );
  const walnut = saveMaterial(store, {
    ...white,
    id: undefined,
    name: t('Walnut veneer 18'),
    grain: true,
    band: undefined,
  });
  const supplier = t('Example Boards');
  saveStock(store, {
    material: walnut.id,
    length: 2440,
    width: 1220,
    cost: 112,
    supplier,
    leadDays: 5,
    pack: 2,
    buyable: true,
  });
  receiveDelivery(store, { stock: listStock(store, white.id)[0].id, quantity: 6, lot: 'W-530' });

  const inDays = (days: number): string => addDays(store.today(), days);
  return [
    addOrder(store, language, { reference: '1006', customer: t('Example Offices'), due: inDays(1) }, [
      line(white, t('Desk top'), { length: 1350, width: 800, quantity: 24 }),
      line(tube, t('Desk leg'), { length: 730, quantity: 24 }),
    ]),
    addOrder(store, language, { reference: '1007', customer: t('Example Hotel'), due: inDays(3) }, [
      line(walnut, t('Wall panel'), { length: 2400, width: 590, quantity: 6 }),
    ]),
  ];
}
