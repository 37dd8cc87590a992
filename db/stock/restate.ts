// Posted movements never change. When a weight or a price changes, its effect on the stock on hand is posted in the
// open period as one movement, called a restatement.
import { kgPerSizeOf, ratesOf, valueOf } from '../costs/rates.ts';
import { getMaterial } from '../catalogue/material-rows.ts';
import { toMoney, type Money } from '../money.ts';
import { openPeriod } from '../periods/periods.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import { beginOperation, move, recordStay, type Operation } from './ledger.ts';
import { listStock } from './levels.ts';
import { addToTotals, postedMaterial, weighPeriods } from './totals.ts';

const EXTENT = 'ifnull(length, 1) * ifnull(width, 1)';
/** Smaller differences are rounding errors. */
const HALF_GRAM = 0.0005;

/** Changes the value of a piece on the rack. Follow it with `postRestatement`. */
export function revaluePiece(store: Store, id: number, value: Money | undefined): void {
  store.update('leftovers', id, { value });
  recordStay(store, openPeriod(store).id, id);
}

/** Posts the difference between what is on hand and what the movements add up to, in kilograms and in value. */
export function postRestatement(store: Store, material: number, operation?: Operation): void {
  const onHand = (sql: string): { size: number; rackSize: number; value: Money } => store.get(sql, material)!;
  const stock = onHand(
    `SELECT total(on_hand * ${EXTENT}) AS size, total(on_hand * deliveries.price) AS value
     FROM stock JOIN deliveries ON stock_id = stock.id WHERE material_id = ? AND on_hand > 0`,
  );
  const rack = onHand(
    `SELECT total(${EXTENT}) AS size, total(${EXTENT} * (NOT master)) AS rackSize, total(value) AS value
     FROM leftovers WHERE material_id = ? AND on_rack = 1`,
  );
  const posted = store.get<{ weight: number; rackWeight: number; value: Money }>(
    `SELECT total(bought + counted + owed - parts - waste - scrapped) AS weight, total(rack_size) AS rackWeight,
            (SELECT total(value) FROM totals WHERE material_id = @material) AS value
     FROM weight_totals WHERE material_id = @material`,
    { material },
  )!;
  const { kind, kgPerSize } = postedMaterial(store, material);
  const weightChange = (size: number, weight: number): number | undefined => {
    const change = size * (kgPerSize ?? 0) - weight;
    return kind !== 'coil' && Math.abs(change) > HALF_GRAM ? change : undefined;
  };
  const changes = withoutNulls<object>({
    weightChange: weightChange(stock.size + rack.size, posted.weight),
    rackWeightChange: weightChange(rack.rackSize, posted.rackWeight),
    valueChange: stock.value + rack.value - posted.value || undefined,
  });
  if (Object.keys(changes).length > 0)
    move(store, operation ?? beginOperation(store, 'correction'), {
      material,
      cause: 'counted',
      quantity: 0,
      ...changes,
    });
}

/** Pieces that came without a price take the first one that is known for them. */
function priceUnpriced(store: Store, { id: material, kind }: Material): void {
  for (const { id, cost } of listStock(store, material))
    if (cost !== undefined)
      store.run(
        'UPDATE deliveries SET price = ? WHERE stock_id = ? AND on_hand > 0 AND price IS NULL',
        toMoney(cost),
        id,
      );
  const rates = ratesOf(store, material);
  if (rates.perSize === undefined && rates.perTonne === undefined) return;
  const pieces = store.all<{ id: number }>(
    `SELECT id, length, width, weight FROM leftovers
     WHERE material_id = ? AND on_rack = 1 AND value IS NULL AND NOT (master AND kind = 'coil')`,
    material,
  );
  for (const piece of pieces) {
    const value = valueOf({ ...piece, kind }, rates);
    if (value !== undefined) revaluePiece(store, piece.id, value);
  }
}

/** Updates the ledger after a change to a material or its stock sizes. */
export function followCatalogue(store: Store, id: number, operation?: Operation): void {
  const material = getMaterial(store, id);
  const kgPerSize = kgPerSizeOf(material, listStock(store, id));
  store.update('materials', id, { kg_per_size: kgPerSize });
  if (!store.number('SELECT EXISTS (SELECT 1 FROM movements WHERE material_id = ?)', id)) return;
  const { id: period } = openPeriod(store);
  // If the weight was unknown, the open period's movements get it directly, without a restatement.
  const isWeighed = store.number(
    'SELECT count(*) FROM weight_totals WHERE period_id = ? AND material_id = ?',
    period,
    id,
  );
  if (kgPerSize !== undefined && !isWeighed) weighPeriods(store, id, kgPerSize, period);
  // An empty entry gives the open period the material's present name.
  addToTotals(
    store,
    period,
    postedMaterial(store, id),
    { material: id, cause: 'counted', quantity: 0 },
    false,
  );
  priceUnpriced(store, material);
  postRestatement(store, id, operation);
}
