// Lists the expected deliveries, and receives a whole delivery in one operation.
import { isOfSize } from '../../solver/model/coil-size.ts';
import { sum } from '../../solver/model/size.ts';
import { fromMoney } from '../money.ts';
import { refuse } from '../refusal.ts';
import { enterCoils } from '../stock/coils.ts';
import { receivePieces, takeOffExpected } from '../stock/deliveries.ts';
import { beginOperation, type Operation } from '../stock/ledger.ts';
import { findStock } from '../stock/levels.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { ExpectedLine, ReceivedRow } from '../types/buying.ts';
import type { Day } from '../types/catalogue.ts';
import { updateUndoably } from '../undo/steps.ts';

const EXPECTED = `
  SELECT deliveries.id, materials.name, material_id AS material, stock_id AS stock, NULL AS band, stock.length, stock.width,
         ifnull(line.weight, stock.weight) AS weight, deliveries.quantity, line.price, deliveries.day, deliveries.supplier,
         order_id AS purchaseOrder
  FROM deliveries JOIN stock ON stock.id = stock_id JOIN materials ON materials.id = material_id
  LEFT JOIN purchase_lines line ON delivery_id = deliveries.id WHERE state = 'expected' AND deliveries.quantity > 0
  UNION ALL
  SELECT line.id, name, NULL, NULL, band_id, NULL, width, NULL, band_expected, price, day, supplier, order_id
  FROM purchase_lines line JOIN purchase_orders ON purchase_orders.id = order_id
  WHERE band_id NOT NULL AND band_expected > 0 AND NOT cancelled
  ORDER BY day, purchaseOrder, band`;

/** The price is the one that was ordered, or else the size's. */
export const listExpected = (store: Store): ExpectedLine[] =>
  store
    .all<ExpectedLine>(EXPECTED)
    .map(withoutNulls<ExpectedLine>)
    .map((line) => ({
      ...line,
      price: line.price === undefined ? findStock(store, line.stock ?? 0)?.cost : fromMoney(line.price),
    }));

type Named = Pick<ReceivedRow, 'delivery' | 'bandLine'>;

function lineNamed(expected: readonly ExpectedLine[], { delivery, bandLine }: Named): ExpectedLine {
  const line = expected.find(({ id, band }) => id === (band === undefined ? delivery : bandLine));
  return line ?? refuse('Delivery {id} is no longer expected.', { id: delivery ?? bandLine ?? 0 });
}

function receiveRow(store: Store, operation: Operation, line: ExpectedLine, row: ReceivedRow): void {
  const { stock, material, supplier, name } = line;
  const { quantity, lot, coil, price } = row;
  if (!coil)
    return void receivePieces(store, operation, {
      stock: stock!,
      quantity,
      lot,
      supplier,
      cost: price ?? line.price,
    });
  if (quantity !== 1) refuse('A coil with a number or a weight of its own needs a row of its own.');
  const { width = line.width! } = coil;
  if (!isOfSize({ width }, line))
    refuse('A coil of {name} has another width than was ordered. Enter it under Rack, as a new coil.', {
      name,
    });
  const pricePerTonne = price ?? (line.price && line.weight && (1000 * line.price) / line.weight);
  enterCoils(
    store,
    { coils: [{ ...coil, material: material!, width, lot, supplier, pricePerTonne }] },
    operation,
  );
}

/** Missing pieces stay expected, and extra pieces are accepted. Returns the operation. */
export function receiveRows(store: Store, rows: readonly ReceivedRow[]): number {
  const expected = listExpected(store);
  const operation = beginOperation(store, 'stock');
  for (const [line, own] of Map.groupBy(rows, (row) => lineNamed(expected, row))) {
    const come = Math.min(
      line.quantity,
      sum(own, ({ quantity }) => quantity),
    );
    if (line.band !== undefined) {
      updateUndoably(store, operation, 'purchase_lines', line.id, { band_expected: line.quantity - come });
      continue;
    }
    takeOffExpected(store, operation, line.id, come);
    for (const row of own) receiveRow(store, operation, line, row);
  }
  return operation.id;
}

/** The supplier has named another day. Returns the operation. */
export function changeExpectedDay(store: Store, lines: readonly Named[], day: Day): number {
  const expected = listExpected(store);
  const operation = beginOperation(store, 'stock');
  for (const { id, band } of lines.map((line) => lineNamed(expected, line)))
    updateUndoably(store, operation, band === undefined ? 'deliveries' : 'purchase_lines', id, { day });
  return operation.id;
}
