// The sums of the movements for each period and material, kept as they are made: by size and by weight.
import type { Kind } from '../../solver/model/job.ts';
import { extentOf } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { Move } from './move.ts';

/** The facts that the ledger copies from a material into a movement. */
export interface PostedMaterial {
  name: string;
  kind: Kind;
  kgPerSize: number | null;
}

export const postedMaterial = (store: Store, id: number): PostedMaterial =>
  store.get('SELECT name, kind, kg_per_size AS kgPerSize FROM materials WHERE id = ?', id)!;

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
  'value',
] as const;

type Change = Partial<Record<(typeof AMOUNTS | typeof OTHERS)[number], number>>;

/** `facts` are columns that take the latest value, where the others add up. */
function adder(table: string, columns: readonly (keyof Change)[], facts: readonly string[] = []) {
  const changes = [
    ...columns.map((name) => `${name} = ${name} + excluded.${name}`),
    ...facts.map((name) => `${name} = excluded.${name}`),
  ];
  const sql = `
    INSERT INTO ${table} (period_id, material_id, ${[...columns, ...facts].join(', ')})
    VALUES (?, ?${', ?'.repeat(changes.length)}) ON CONFLICT DO UPDATE SET ${changes.join(', ')}`;
  return (
    store: Store,
    period: number,
    material: number,
    change: Change,
    ...latest: (string | number)[]
  ): void => store.run(sql, period, material, ...columns.map((name) => change[name] ?? 0), ...latest);
}

const addSizes = adder('totals', [...AMOUNTS, ...OTHERS], ['material_name', 'weighed']);
const addWeights = adder('weight_totals', AMOUNTS);

/** `amount` is the size or weight that entered stock. It is negative if it left. */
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
  // For owed pieces, `money` is the delivered price minus the cost that they were posted with.
  if (cause === 'owed' || cause === 'settled') return { owed_pieces: quantity, cut_cost: money };
  return cause === 'cut' ? { cut_pieces: -quantity, cut_cost: money } : {};
}

export function addToTotals(
  store: Store,
  period: number,
  { name, kgPerSize }: PostedMaterial,
  entry: Move,
  isLeftover: boolean,
): void {
  const {
    material,
    cause,
    quantity,
    weight,
    price = 0,
    valueChange = 0,
    weightChange,
    rackWeightChange,
  } = entry;
  // Measured by width, what a part run leaves is one more coil to slit.
  const bySize = amountsOf(cause === 'putBack' ? 'counted' : cause, quantity * extentOf(entry), isLeftover);
  const { parts, waste } = entry;
  const change = {
    ...bySize,
    ...othersOf(entry, isLeftover),
    parts,
    waste,
    value: quantity * price + valueChange,
  };
  addSizes(store, period, material, change, name, Number(kgPerSize !== null));
  if (weightChange ?? rackWeightChange)
    addWeights(store, period, material, { counted: weightChange, rack_size: rackWeightChange });
  if (weight === undefined) return;
  const byWeight = amountsOf(cause, quantity * weight, isLeftover);
  addWeights(store, period, material, { ...byWeight, parts: entry.partsWeight, waste: entry.wasteWeight });
}

/** Gives weights to the movements of a bar or a panel from `firstPeriod` on, which have none. */
export function weighPeriods(store: Store, material: number, kgPerSize: number, firstPeriod: number): void {
  const values = { material, kgPerSize, firstPeriod };
  const where = 'WHERE material_id = @material AND period_id >= @firstPeriod';
  store.run(
    `UPDATE movements SET weight = length * ifnull(width, 1) * @kgPerSize, parts_weight = parts * @kgPerSize,
       waste_weight = waste * @kgPerSize ${where}`,
    values,
  );
  store.run(`UPDATE totals SET weighed = 1 ${where}`, values);
  store.run(
    `INSERT INTO weight_totals (period_id, material_id, ${AMOUNTS.join(', ')})
     SELECT period_id, material_id, ${AMOUNTS.map((name) => `${name} * @kgPerSize`).join(', ')} FROM totals ${where}`,
    values,
  );
}
