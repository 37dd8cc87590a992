import { refuse } from '../refusal.ts';
import { nameKey, withoutNulls, type Store } from '../store.ts';
import type { Band, Unsaved } from '../types/catalogue.ts';

const SELECT = 'SELECT id, name, thickness, width, price FROM bands';

const toBand = (row: Band): Band => withoutNulls(row);

export const listBands = (store: Store): Band[] => store.all<Band>(`${SELECT} ORDER BY name_key`).map(toBand);

export const getBand = (store: Store, id: number): Band =>
  toBand(store.get<Band>(`${SELECT} WHERE id = ?`, id) ?? refuse('Band {id} does not exist.', { id }));

export const findBand = (store: Store, name: string): Band | undefined =>
  store.all<Band>(`${SELECT} WHERE name_key = ?`, nameKey(name)).map(toBand)[0];

/** Order lines refer to bands by name, so read the lines again after calling this. */
export function saveBand(store: Store, { id, name, thickness, width, price }: Unsaved<Band>): Band {
  if (id !== undefined) getBand(store, id);
  const twin = findBand(store, name);
  if (twin && twin.id !== id) refuse('There is already a band called {name}.', { name });
  return getBand(store, store.save('bands', id, { name, name_key: nameKey(name), thickness, width, price }));
}

export function deleteBand(store: Store, id: number): void {
  const { name } = getBand(store, id);
  const [user] = store.column<string>(
    "SELECT name FROM materials WHERE rules ->> 'band' = ? AND NOT deleted",
    id,
  );
  if (user !== undefined)
    refuse('{name} is the usual band of {user}. Give that material another first.', { name, user });
  store.run('DELETE FROM bands WHERE id = ?', id);
}
