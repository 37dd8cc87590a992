// The sums of the movements for each period and material, kept as they are made: by size, and for coils by weight.
import { extentOf } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { Move } from './move.ts';

const AMOUNTS = [
  ...(['bought', 'owed', 'cut', 'parts', 'left_over'] as const),
  ...(['waste', 'scrapped', 'counted', 'drawn', 'rack_size'] as const),
];
const OTHERS = [
  'bought_pieces',
  'bought_cost',
  'owed_pieces',
  'cut_pieces',
  'cut_cost',
  'saved',
  'rack_pieces',
] as const;

type Change = Partial<Record<(typeof AMOUNTS | typeof OTHERS)[number], number>>;

function adder(table: string, columns: readonly (keyof Change)[]) {
  const sql = `
    INSERT INTO ${table} (period_id, material_id, ${columns.join(', ')}) VALUES (?, ?${', ?'.repeat(columns.length)})
    ON CONFLICT DO UPDATE SET ${columns.map((name) => `${name} = ${name} + excluded.${name}`).join(', ')}`;
  return (store: Store, period: number, material: number, change: Change): void =>
    store.run(sql, period, material, ...columns.map((name) => change[name] ?? 0));
}

const addSizes = adder('totals', [...AMOUNTS, ...OTHERS]);
const addWeights = adder('weight_totals', AMOUNTS);

/** `amount` is what came onto the shop's floor, or left it. */
function amountsOf(cause: Move['cause'], amount: number, isLeftover: boolean): Change {
  const taken = isLeftover ? { drawn: -amount } : { cut: -amount };
  const change = {
    received: { bought: amount },
    owed: { owed: amount },
    settled: { owed: amount },
    cut: taken,
    putBack: taken,
    leftOver: { left_over: amount },
    scrapped: { scrapped: -amount },
    counted: { counted: amount },
    spoiled: {},
    unwanted: {},
  }[cause];
  return isLeftover ? { ...change, rack_size: amount } : change;
}

function othersOf({ cause, quantity, money }: Move, isLeftover: boolean): Change {
  if (isLeftover) return { rack_pieces: quantity, saved: money };
  if (cause === 'received') return { bought_pieces: quantity, bought_cost: money };
  if (cause === 'owed' || cause === 'settled') return { owed_pieces: quantity };
  return cause === 'cut' ? { cut_pieces: -quantity, cut_cost: money } : {};
}

export function addToTotals(store: Store, period: number, entry: Move, isLeftover: boolean): void {
  const { material, cause, quantity, weight } = entry;
  // Measured by width, what a part run leaves is one more coil to slit.
  const bySize = amountsOf(cause === 'putBack' ? 'counted' : cause, quantity * extentOf(entry), isLeftover);
  addSizes(store, period, material, {
    ...bySize,
    ...othersOf(entry, isLeftover),
    parts: entry.parts,
    waste: entry.waste,
  });
  if (weight === undefined) return;
  const byWeight = amountsOf(cause, quantity * weight, isLeftover);
  addWeights(store, period, material, { ...byWeight, parts: entry.partsWeight, waste: entry.wasteWeight });
}
