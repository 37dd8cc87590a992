import { getMachine } from './machines.ts';
import { findMaterial, getMaterial } from './material-rows.ts';
import { openPeriod } from '../periods/periods.ts';
import { refuse } from '../refusal.ts';
import { followCatalogue } from '../stock/restate.ts';
import { nameKey, type Store } from '../store.ts';
import type { Material, Unsaved } from '../types/catalogue.ts';

export { findMaterial, getMaterial, listMaterials } from './material-rows.ts';

const hasPieces = (store: Store, id: number): boolean =>
  store.number(
    `SELECT EXISTS (SELECT 1 FROM stock WHERE material_id = @id AND NOT deleted)
         OR EXISTS (SELECT 1 FROM movements WHERE material_id = @id)`,
    { id },
  ) > 0;

/** Order lines refer to their material by name, so call `rereadLines` after this. */
export function saveMaterial(store: Store, material: Unsaved<Material>): Material {
  const { id, name, kind, unit, machine, ...rules } = material;
  if (id !== undefined && getMaterial(store, id).kind !== kind && hasPieces(store, id))
    refuse('{name} has stock or a history, so its kind cannot change. Add a new material.', { name });
  const twin = findMaterial(store, name);
  if (twin && twin.id !== id) refuse('There is already a material called {name}.', { name });
  const cutter = machine === undefined ? undefined : getMachine(store, machine);
  if (cutter && cutter.kind !== kind)
    refuse('{name} does not cut this kind of material.', { name: cutter.name });
  const row = {
    name,
    name_key: nameKey(name),
    kind,
    unit,
    machine_id: machine,
    rules: JSON.stringify(rules),
  };
  const saved = store.save('materials', id, row);
  followCatalogue(store, saved);
  return getMaterial(store, saved);
}

export const materialInUse = (store: Store, id: number): boolean =>
  store.number(
    `SELECT EXISTS (SELECT 1 FROM leftovers WHERE material_id = @id AND on_rack = 1)
         OR EXISTS (SELECT 1 FROM deliveries JOIN stock ON stock.id = stock_id
                    WHERE material_id = @id AND (on_hand > 0 OR (state = 'expected' AND quantity > 0)))
         OR EXISTS (SELECT 1 FROM order_lines JOIN orders ON orders.id = order_id
                    WHERE material_id = @id AND NOT deleted)
         OR EXISTS (SELECT 1 FROM cuts JOIN plan_jobs ON plan_jobs.id = job_id WHERE material_id = @id)`,
    { id },
  ) > 0;

/** The row is only marked as deleted, because movements refer to it. */
export function deleteMaterial(store: Store, id: number): void {
  const { name } = getMaterial(store, id);
  if (materialInUse(store, id))
    refuse('{name} cannot be deleted: it is on the rack, expected, in an order or has been cut.', { name });
  store.update('materials', id, { deleted: 1, deleted_in: openPeriod(store).id });
  store.run('UPDATE stock SET deleted = 1 WHERE material_id = ?', id);
}
