// Stock that was cut before it was received is owed, until a delivery settles it.
import { giveLotToOwed, relot, repriceDraw } from '../lots/draws.ts';
import type { Money } from '../money.ts';
import type { Store } from '../store.ts';
import type { StockSize } from '../types/catalogue.ts';
import type { Owed } from '../types/rack.ts';
import { counterMoves, measuresOf, move, type Operation } from './ledger.ts';
import type { Piece } from './leftovers.ts';
import { getStock } from './levels.ts';
import { postRestatement } from './restate.ts';

const OWED = "FROM deliveries WHERE state = 'owed' AND quantity > 0";

export const listOwed = (store: Store): Owed[] =>
  store.all(`SELECT stock_id AS stock, sum(quantity) AS quantity, min(day) AS since ${OWED} GROUP BY 1`);

export const owedOf = (store: Store, stock: number): number =>
  store.number(`SELECT total(quantity) ${OWED} AND stock_id = ?`, stock);

/** The owed deliveries of a size: those cut as this lot first, then those without a lot, each oldest first. */
const debtsOf = (store: Store, stock: number, lot = ''): { id: number; quantity: number }[] =>
  store.all(
    `SELECT id, quantity ${OWED} AND stock_id = ? ORDER BY lot <> ? COLLATE NOCASE, lot <> '', id`,
    stock,
    lot,
  );

interface Settlement {
  owed_id: number;
  delivery_id?: number;
  leftover_id?: number;
  quantity: number;
  first_movement: number;
  last_movement: number;
}

/** The delivered price of `quantity` owed pieces, minus the cost that they were posted with. */
function extraCost(store: Store, debt: number, quantity: number, price?: Money | null): Money {
  const [cost] = store.column<Money | null>(
    'SELECT cost FROM draws WHERE delivery_id = ? AND settlement_id IS NULL',
    debt,
  );
  return price == null || cost === undefined ? 0 : quantity * (price - (cost ?? 0));
}

function record(store: Store, settlement: Settlement, lot: string, price: Money | null = null): void {
  const { owed_id: debt, quantity } = settlement;
  store.run('UPDATE deliveries SET quantity = quantity - ? WHERE id = ?', quantity, debt);
  giveLotToOwed(
    store,
    { debt, quantity, settlement: store.insert('settlements', { ...settlement }) },
    lot,
    price,
  );
}

/** Uses a delivery's pieces on hand to settle as much owed stock of its size as possible. */
export function settleFrom(store: Store, operation: Operation, delivery: number): void {
  const batch = store.get<{ stock: number; lot: string; onHand: number; price: Money | null }>(
    'SELECT stock_id AS stock, lot, price, on_hand AS onHand FROM deliveries WHERE id = ?',
    delivery,
  )!;
  for (const debt of debtsOf(store, batch.stock, batch.lot)) {
    const quantity = Math.min(debt.quantity, batch.onHand);
    if (quantity === 0) return;
    batch.onHand -= quantity;
    const stock = getStock(store, batch.stock);
    const entry = { material: stock.material, delivery, quantity: -quantity, ...measuresOf(stock) };
    const money = extraCost(store, debt.id, quantity, batch.price);
    const movement = move(store, operation, { ...entry, cause: 'settled', money });
    const settlement = { owed_id: debt.id, delivery_id: delivery, quantity };
    record(
      store,
      { ...settlement, first_movement: movement, last_movement: movement },
      batch.lot,
      batch.price,
    );
    if (money !== 0) postRestatement(store, stock.material, operation);
  }
}

/** Settles an owed coil that was slit at its size's nominal weight. The difference in weight is posted as a count. */
export function settleWithCoil(store: Store, operation: Operation, stock: StockSize, coil: Piece): void {
  const [debt] = debtsOf(store, stock.id, coil.lot);
  const { material } = stock;
  const nominal = { material, delivery: debt.id, ...measuresOf(stock) };
  const first = move(store, operation, {
    material,
    cause: 'counted',
    leftover: coil.id,
    quantity: -1,
    ...measuresOf(coil),
  });
  move(store, operation, { ...nominal, cause: 'counted', quantity: 1 });
  const money = extraCost(store, debt.id, 1, coil.value);
  const last = move(store, operation, { ...nominal, cause: 'settled', quantity: -1, money });
  const settlement = { owed_id: debt.id, leftover_id: coil.id, quantity: 1 };
  record(store, { ...settlement, first_movement: first, last_movement: last }, coil.lot, coil.value);
  if (money !== 0) postRestatement(store, material, operation);
}

/** Removes a size's owed stock from the ledger (-1) or adds it again (1), so that the size can change in between. */
export function restateOwed(store: Store, operation: Operation, stock: StockSize, sign: 1 | -1): void {
  for (const { id: delivery, quantity } of debtsOf(store, stock.id)) {
    const entry = { material: stock.material, delivery, ...measuresOf(stock) };
    move(store, operation, { ...entry, cause: sign > 0 ? 'owed' : 'counted', quantity });
    move(store, operation, { ...entry, cause: sign > 0 ? 'counted' : 'settled', quantity: -quantity });
  }
}

/**
 * Reverses the settlements of the stock that an operation received or owed, before that operation is undone. Returns
 * the deliveries that get their pieces back.
 */
export function unsettle(store: Store, reversal: Operation, operation: number): number[] {
  const settlements = store.all<Settlement & { id: number }>(
    `WITH came AS (SELECT * FROM movements WHERE operation_id = ? AND quantity > 0)
     SELECT * FROM settlements WHERE owed_id IN (SELECT delivery_id FROM came WHERE cause = 'owed')
       OR delivery_id IN (SELECT delivery_id FROM came) OR leftover_id IN (SELECT leftover_id FROM came)
     ORDER BY id DESC`,
    operation,
  );
  for (const { id, owed_id: debt, quantity, first_movement: first, last_movement: last } of settlements) {
    const extra = store.number('SELECT money FROM movements WHERE id = ?', last) / quantity;
    for (const entry of counterMoves(store, [first, last])) move(store, reversal, entry);
    store.run('UPDATE deliveries SET quantity = quantity + ? WHERE id = ?', quantity, debt);
    const [named] = store.column<string>('SELECT lot FROM deliveries WHERE id = ?', debt);
    const draws = store.all<{ draw: number; lot: string; assumed: number; cost: Money | null }>(
      'SELECT id AS draw, lot, assumed, cost FROM draws WHERE settlement_id = ?',
      id,
    );
    for (const { draw, lot, assumed, cost } of draws) {
      if (assumed) relot(store, { draw }, { lot: named, assumed: false, only: lot });
      repriceDraw(store, draw, cost === null ? null : Math.round(cost - extra));
    }
    store.run('DELETE FROM settlements WHERE id = ?', id);
  }
  return [...new Set(settlements.flatMap(({ delivery_id: delivery }) => delivery ?? []))];
}
