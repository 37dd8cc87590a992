// Loans of parts between lines. After a revision, pieces that their own line no longer needs are lent to lines of the
// same order that need the same part. The ledger keeps each piece on the line that it was cut for. Loans are
// recalculated after every change, so undo needs no record of them.
import { listMaterials } from '../../catalogue/materials.ts';
import type { Store } from '../../store.ts';
import type { Material } from '../../types/catalogue.ts';
import type { LinePart, OrderLine } from '../../types/orders.ts';
import { toGrams } from '../reading/cell-reader.ts';
import { doneOf, RELEASED, selectLines, WEIGHT_SLACK } from '../line-rows.ts';
import { offeredAs, servedBy } from './same-part.ts';
import { surplusOf } from '../under-way.ts';

export interface Pieces {
  count: number;
  /** For strips: their total weight. */
  kilograms: number;
}

/** A line that can lend or borrow. `wanted` is undefined if a revision has dropped the line. */
export type Holder = Omit<OrderLine, 'cells' | 'errors' | 'done'> & { wanted: LinePart | undefined };

export interface Loan extends Pieces {
  from: Holder;
  to: Holder;
}

/** How many pieces of `each` kilograms a line can take on top of those that it has. */
function piecesLacking({ window, quantity }: LinePart, has: Pieces, each: number): number {
  if (!window) return quantity - has.count;
  if (each === 0) return 0;
  const [least, most] = window.map((weight) => weight - has.kilograms);
  return Math.min(Math.ceil((least - WEIGHT_SLACK) / each), Math.floor(most / each));
}

const cutPieces = ({ cut, delivered }: Holder): Pieces => ({ count: cut, kilograms: delivered });
const allPieces = (line: Holder): Pieces => ({
  count: line.cut + line.released,
  kilograms: line.delivered + line.releasedWeight,
});

/** Moves spare pieces, cut or released, to the lines that lack them. It changes the holders' counts. */
function lend(
  holders: readonly Holder[],
  materials: readonly Material[],
  state: 'cut' | 'released',
  has: (line: Holder) => Pieces,
): Loan[] {
  const weightField = state === 'cut' ? 'delivered' : 'releasedWeight';
  const spareOf = (line: Holder): number => surplusOf(line, line.wanted)[state];
  const offers = holders.flatMap((line) =>
    line.part && spareOf(line) > 0 ? offeredAs(line.part).map((key) => ({ key, line })) : [],
  );
  if (offers.length === 0) return [];
  const lenders = Map.groupBy(offers, ({ key }) => key);
  const spare = new Map(offers.map(({ line }) => [line, spareOf(line)]));
  const materialById = new Map(materials.map((material) => [material.id, material]));
  const loans: Loan[] = [];
  // Lines that cannot be rotated choose first, because fewer pieces suit them.
  for (const to of holders.toSorted(
    (a, b) => Number(a.wanted?.rotate ?? 0) - Number(b.wanted?.rotate ?? 0),
  )) {
    if (!to.wanted) continue;
    for (const key of servedBy(to.wanted, materialById.get(to.wanted.material)))
      for (const { line: from } of lenders.get(key) ?? []) {
        if (spare.get(from) === 0) continue;
        const each = from[weightField] / from[state];
        const count = Math.min(spare.get(from)!, piecesLacking(to.wanted, has(to), each));
        if (count <= 0) continue;
        const kilograms = toGrams(count * each);
        spare.set(from, spare.get(from)! - count);
        from[state] -= count;
        to[state] += count;
        from[weightField] = toGrams(from[weightField] - kilograms);
        to[weightField] = toGrams(to[weightField] + kilograms);
        loans.push({ from, to, count, kilograms });
      }
  }
  return loans;
}

/** Lines that have nothing released come first, so that released work stays on its own line where it can. */
export const lendCutPieces = (holders: readonly Holder[], materials: readonly Material[]): Loan[] => [
  ...lend(holders, materials, 'cut', allPieces),
  ...lend(holders, materials, 'cut', cutPieces),
];

export const lendReleasedPieces = (holders: readonly Holder[], materials: readonly Material[]): Loan[] =>
  lend(holders, materials, 'released', allPieces);

/** A line with only the pieces that were cut for it. */
export const withoutLoans = <Line extends Omit<Holder, 'wanted'>>(line: Line): Line => ({
  ...line,
  cut: line.cut - (line.borrowed?.count ?? 0),
  delivered: toGrams(line.delivered - (line.borrowed?.kilograms ?? 0)),
  borrowed: undefined,
});

/** All lines of an order, the dropped ones last. */
export function holdersOf(store: Store, order: number): (OrderLine & Holder)[] {
  const lines = (dropped: string): OrderLine[] =>
    selectLines(store, `order_id = ? AND ${dropped} ORDER BY position, id`, order);
  return [
    ...lines('NOT dropped').map((line) => ({ ...line, wanted: line.part })),
    ...lines('dropped').map((line) => ({ ...line, wanted: undefined })),
  ];
}

/** Runs `work` while each piece counts on the line that it was cut for, and lends the spare ones again afterwards. */
export function withLoansReturned<Result>(
  store: Store,
  orders: readonly number[],
  work: () => Result,
): Result {
  for (const order of orders)
    for (const line of selectLines(store, 'order_id = ? AND borrowed <> 0', order)) {
      const own = withoutLoans(line);
      store.run(
        `UPDATE order_lines SET cut = ?, delivered = ?, done = min(quantity, ?), borrowed = 0, borrowed_weight = 0
         WHERE id = ?`,
        ...[own.cut, own.delivered, doneOf(line.part, own), line.id],
      );
    }
  const result = work();
  for (const order of orders) updateLoans(store, order);
  return result;
}

export const currentLoans = (store: Store, order: number): Loan[] =>
  lendCutPieces(holdersOf(store, order).map(withoutLoans), listMaterials(store));

/** Brings an order's loans of cut pieces up to date. Most orders have none, and are not read. */
export function updateLoans(store: Store, order: number): void {
  const mayLend = store.number(
    `SELECT EXISTS (SELECT 1 FROM order_lines WHERE order_id = @order AND borrowed < 0)
         OR EXISTS (SELECT 1 FROM order_lines WHERE order_id = @order AND cut > quantity
                    AND (dropped OR by_weight OR cut > ifnull(part ->> 'maxQuantity', quantity)))`,
    { order },
  );
  if (!mayLend) return;
  const stored = holdersOf(store, order);
  const holders = stored.map(withoutLoans);
  lendCutPieces(holders, listMaterials(store));
  holders.forEach((line, at) => {
    const before = stored[at];
    if (line.cut === before.cut && line.delivered === before.delivered) return;
    const own = withoutLoans(before);
    store.update('order_lines', line.id, {
      cut: line.cut,
      delivered: line.delivered,
      done: doneOf(line.wanted, line),
      borrowed: line.cut - own.cut,
      borrowed_weight: toGrams(line.delivered - own.delivered),
    });
  });
}

/** By line: the released pieces that it gains from other lines, or gives to them if negative. */
export function releasedLoans(store: Store, order: number): Map<number, Pieces> {
  const gains = new Map<number, Pieces>();
  const mayLend = store.number(
    `SELECT EXISTS (SELECT 1 FROM claims CROSS JOIN order_lines ON id = line_id
                    WHERE order_id = ? AND cut + ${RELEASED} > order_lines.quantity)`,
    order,
  );
  if (!mayLend) return gains;
  function add({ id }: Holder, count: number, kilograms: number): void {
    const before = gains.get(id) ?? { count: 0, kilograms: 0 };
    gains.set(id, { count: before.count + count, kilograms: before.kilograms + kilograms });
  }
  for (const loan of lendReleasedPieces(holdersOf(store, order), listMaterials(store))) {
    add(loan.to, loan.count, loan.kilograms);
    add(loan.from, -loan.count, -loan.kilograms);
  }
  return gains;
}

/** Adjusts the `released` figures of an order's lines for the pieces that they lend or borrow. */
export function withReleasedLoans(store: Store, order: number, lines: OrderLine[]): OrderLine[] {
  const gains = releasedLoans(store, order);
  return lines.map((line) => {
    const gain = gains.get(line.id);
    if (!gain) return line;
    const releasedWeight = toGrams(line.releasedWeight + gain.kilograms);
    return { ...line, released: line.released + gain.count, releasedWeight };
  });
}
