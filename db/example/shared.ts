// Helpers for setting up the bars, panels and coils of the example shop.
import type { Language } from '../../solver/model/phrase.ts';
import { addDays } from '../calendar.ts';
import { findMachine, saveMachine } from '../catalogue/machines.ts';
import { saveMaterial } from '../catalogue/materials.ts';
import { saveLines } from '../orders/lines.ts';
import { createOrder } from '../orders/orders.ts';
import { beginOperation } from '../stock/ledger.ts';
import { addLeftovers } from '../stock/leftovers.ts';
import type { Store } from '../store.ts';
import type { Material, ShopMachine, Unsaved } from '../types/catalogue.ts';
import type { Cells, OrderHead } from '../types/orders.ts';
import type { NewLeftover } from '../types/rack.ts';
import { materialDefaults } from '../catalogue/material-defaults.ts';

export type Translate = (message: string) => string;

/** Returns a function that adds a material for this machine, with the default leftover rules. */
export function materialsOn(
  store: Store,
  machine: Unsaved<ShopMachine>,
): (material: Omit<Unsaved<Material>, 'unit' | 'kind'>) => Material {
  const { id, kind } = findMachine(store, machine.name) ?? saveMachine(store, machine);
  const { leftovers, carryShare } = materialDefaults(kind, 'mm');
  return (material) =>
    saveMaterial(store, {
      kind,
      unit: 'mm',
      machine: id,
      leftovers,
      carryShare,
      scrapAfterDays: 180,
      ...material,
    });
}

export function fillRack(store: Store, leftovers: (NewLeftover & { age: number })[]): void {
  const operation = beginOperation(store, 'stock');
  for (const { age, ...leftover } of leftovers)
    addLeftovers(store, operation, { ...leftover, since: addDays(store.today(), -age) });
}

export const line = (
  { name: material }: Material,
  name: string,
  cells: Partial<Record<keyof Cells, string | number>>,
): Cells => ({
  material,
  name,
  ...Object.fromEntries(Object.entries(cells).map(([column, value]) => [column, String(value)])),
});

/** Its cells are read the same way whatever units the shop has set. */
export function addOrder(
  store: Store,
  language: Language,
  head: Pick<OrderHead, 'reference' | 'customer' | 'due'>,
  lines: Cells[],
): number {
  const id = createOrder(store, { ...head, unit: 'mm', weightUnit: 'kg', square: 0 }, language);
  saveLines(store, id, { lines: lines.map((cells) => ({ cells })) });
  return id;
}
