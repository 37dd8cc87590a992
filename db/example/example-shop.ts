// A small shop that cuts all three kinds, for a newcomer to try things on.
import { translate, type Language } from '../../solver/model/phrase.ts';
import { addBars } from './bars.ts';
import { addCoils } from './coils.ts';
import { addPanels } from './panels.ts';
import { addOrder, type Translate } from './shared.ts';
import { outlook } from '../periods/periods.ts';
import { refuse } from '../refusal.ts';
import { getSettings, saveSettings } from '../settings.ts';
import type { Store } from '../store.ts';
import type { Cells } from '../types/orders.ts';

export const shopIsEmpty = (store: Store): boolean =>
  !store.number(
    'SELECT EXISTS (SELECT 1 FROM materials WHERE NOT deleted) OR EXISTS (SELECT 1 FROM orders WHERE NOT deleted)',
  );

/** Returns its orders. */
export function loadExampleShop(store: Store, language: Language): number[] {
  if (!shopIsEmpty(store)) refuse('The example goes into an empty shop only. Open a new shop file for it.');
  const t: Translate = (message) => translate(language, message);
  if (getSettings(store).shopName === '') saveSettings(store, { shopName: t('Example shop') });
  const [bars, panels, strips] = [addBars(store, t), addPanels(store, t), addCoils(store, t)];
  const orders: [customer: string, ahead: number, lines: Cells[]][] = [
    [t('Example Gates'), 1, bars.gates],
    [t('Example Kitchens'), 1, panels.kitchen],
    [t('Example Tube Mill'), 1, strips],
    [t('Example Shelving'), 2, [...bars.shelving, ...panels.shelving]],
    [t('Example Workshops'), 3, bars.benches],
  ];
  return orders.map(([customer, ahead, lines], at) => {
    const head = { reference: String(1001 + at), customer, due: outlook(store).span(ahead).ends };
    return addOrder(store, language, head, lines);
  });
}
