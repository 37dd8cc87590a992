import { refuse } from '../refusal.ts';
import { nameKey, type Store } from '../store.ts';
import type { Material, ShopMachine, Unsaved } from '../types/catalogue.ts';

type Row = Pick<ShopMachine, 'id' | 'name' | 'kind'> & { rules: string; details: string };

export const listMachines = (store: Store): ShopMachine[] =>
  store
    .all<Row>('SELECT * FROM machines ORDER BY name COLLATE NOCASE')
    .map(({ rules, details, ...row }) => ({ ...row, rules: JSON.parse(rules), ...JSON.parse(details) }));

export const getMachine = (store: Store, id: number): ShopMachine =>
  listMachines(store).find((machine) => machine.id === id) ?? refuse('Machine {id} does not exist.', { id });

export const machineOf = (store: Store, { machine }: Pick<Material, 'machine'>): ShopMachine | undefined =>
  machine === undefined ? undefined : getMachine(store, machine);

function refuseInUse(store: Store, { id, name }: ShopMachine): void {
  const [user] = store.column<string>('SELECT name FROM materials WHERE machine_id = ? AND NOT deleted', id);
  if (user === undefined) return;
  refuse('{name} cuts {user}. Give that material another machine first.', { name, user });
}

export const findMachine = (store: Store, name: string): ShopMachine | undefined =>
  listMachines(store).find((machine) => nameKey(machine.name) === nameKey(name));

export function saveMachine(store: Store, machine: Unsaved<ShopMachine>): ShopMachine {
  const { id, name, kind, rules, ...details } = machine;
  const before = id === undefined ? undefined : getMachine(store, id);
  if (before && before.kind !== kind) refuseInUse(store, before);
  const twin = findMachine(store, name);
  if (twin && twin.id !== id) refuse('There is already a machine called {name}.', { name });
  const row = { name, kind, rules: JSON.stringify(rules), details: JSON.stringify(details) };
  return getMachine(store, store.save('machines', id, row));
}

export function deleteMachine(store: Store, id: number): void {
  refuseInUse(store, getMachine(store, id));
  store.run('DELETE FROM machines WHERE id = ?', id);
}
