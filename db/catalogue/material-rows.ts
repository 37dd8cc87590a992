// Reads materials. This is separate from materials.ts to avoid an import cycle with the ledger.
import { refuse } from '../refusal.ts';
import { nameKey, withoutNulls, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';

type Row = Pick<Material, 'id' | 'name' | 'kind' | 'unit'> & { machine: number | null; rules: string };

const SELECT_ALL = 'SELECT id, name, kind, unit, machine_id AS machine, rules FROM materials';
const SELECT = `${SELECT_ALL} WHERE NOT deleted`;

const toMaterial = ({ rules, ...row }: Row): Material => withoutNulls({ ...row, ...JSON.parse(rules) });

export const listMaterials = (store: Store): Material[] =>
  store.all<Row>(`${SELECT} ORDER BY name_key`).map(toMaterial);

/** Deleted materials are kept, because movements refer to them. */
export const deletedMaterials = (store: Store): Material[] =>
  store.all<Row>(`${SELECT_ALL} WHERE deleted ORDER BY name_key`).map(toMaterial);

export const getMaterial = (store: Store, id: number): Material =>
  toMaterial(store.get<Row>(`${SELECT} AND id = ?`, id) ?? refuse('Material {id} does not exist.', { id }));

export const findMaterial = (store: Store, name: string): Material | undefined =>
  store.all<Row>(`${SELECT} AND name_key = ?`, nameKey(name)).map(toMaterial)[0];
