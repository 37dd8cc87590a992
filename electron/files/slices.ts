// A long list crosses to another thread in slices, so that neither side is held up by all of it at once.
import { deserialize, serialize } from 'node:v8';
import { nextTurn } from '../../db/turns.ts';

const SLICE = 2000;

export type Sliced<Item> = Uint8Array[] & { of?: Item };

export async function toSlices<Item>(items: readonly Item[] = []): Promise<Sliced<Item>> {
  const slices: Uint8Array[] = [];
  for (let at = 0; at < items.length; at += SLICE) {
    if (at > 0) await nextTurn();
    slices.push(serialize(items.slice(at, at + SLICE)));
  }
  return slices;
}

export async function fromSlices<Item>(slices: Sliced<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for (const slice of slices) {
    if (items.length > 0) await nextTurn();
    items.push(...(deserialize(slice) as Item[]));
  }
  return items;
}
