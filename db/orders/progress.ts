// How much of each line has been cut.
import { sum } from '../../solver/model/size.ts';
import { countNamed, loseParts, lotsOfLines, weightOfNamed, type LostParts } from '../lots/lost-parts.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, exact } from '../sizes.ts';
import { beginOperation, type Operation } from '../stock/ledger.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { LineLots, PartOrigin } from '../types/lots.ts';
import type { LinePart, OrderLine } from '../types/orders.ts';
import { toGrams } from './reading/cell-reader.ts';
import { doneOf, getLine } from './line-rows.ts';
import { rereadOrder } from './lines.ts';
import { currentLoans, updateLoans, withLoansReturned, withoutLoans } from './revisions/loans.ts';
import { mostOf, sameCut, takenOf } from './under-way.ts';

/** A line as it stood before parts were taken off it. */
interface Before {
  part: LinePart;
  taken: number;
}

export const orderOfLine = (store: Store, line: number): number =>
  store.number('SELECT order_id FROM order_lines WHERE id = ?', line);

function advance(store: Store, line: OrderLine, pieces: number, kilograms: number): void {
  const cut = line.cut + pieces;
  const delivered = cut === 0 ? 0 : Math.max(0, toGrams(line.delivered + kilograms));
  // A line that a revision has dropped asks for none.
  store.run(
    'UPDATE order_lines SET cut = ?, delivered = ?, done = min(quantity, ?) WHERE id = ?',
    cut,
    delivered,
    doneOf(line.part, { cut, delivered }),
    line.id,
  );
}

/** Adds cut pieces to a line. Pieces beyond the quantity are overs. `kilograms` is the total weight of strips. */
export function addProgress(
  store: Store,
  operation: Operation,
  id: number,
  pieces: number,
  kilograms = 0,
): void {
  const line = getLine(store, id);
  advance(store, line, pieces, kilograms);
  store.insert('progress', {
    operation_id: operation.id,
    line_id: id,
    quantity: pieces,
    weight: toGrams(kilograms),
    before:
      pieces < 0 ? toJson({ part: line.part!, taken: takenOf(withoutLoans(line)) } satisfies Before) : null,
  });
}

/** The orders of the lines whose progress an operation has changed. */
const ordersProgressedBy = (store: Store, operation: number): number[] =>
  store.column(
    'SELECT DISTINCT order_id FROM progress JOIN order_lines ON order_lines.id = line_id WHERE operation_id = ?',
    operation,
  );

/** After a cut: parts whose own lines have been revised go to the lines that want them now. */
export function lendPartsCutBy(store: Store, operation: Operation): void {
  for (const order of ordersProgressedBy(store, operation.id)) updateLoans(store, order);
}

/** The lines that a line's parts were cut for, with counts: the line itself first, then the lines that lent parts. */
export function originsOfParts(store: Store, line: OrderLine): { line: number; count: number }[] {
  const borrowed = Math.max(0, line.borrowed?.count ?? 0);
  const loans = borrowed > 0 ? currentLoans(store, orderOfLine(store, line.id)) : [];
  return [
    { line: line.id, count: line.cut - borrowed },
    ...loans.flatMap(({ from, to, count }) => (to.id === line.id ? { line: from.id, count } : [])),
  ].filter(({ count }) => count > 0);
}

/** Removes cut parts from their line and from the ledger's parts. Returns the ids of any leftovers that they become. */
export function takeOff(
  store: Store,
  operation: Operation,
  { id, part }: OrderLine,
  lost: Pick<LostParts, 'quantity' | 'weight' | 'to' | 'place' | 'lot' | 'coil' | 'guessed'>,
): string[] {
  const { material, meanLength, length } = part!;
  // The length of a mitred part after both ends are cut square.
  const squareLength = meanLength && exact(2 * meanLength - length!);
  const to = squareLength === 0 && lost.to === 'rack' ? 'scrap' : lost.to;
  addProgress(store, operation, id, -lost.quantity, -(lost.weight ?? 0));
  return loseParts(store, operation, {
    line: id,
    material,
    ...dimensionsOf(part!),
    meanLength,
    squareLength,
    ...lost,
    to,
  });
}

/** The weight of `quantity` strips: the scale weight, or else their share of the line's weight. 0 for other parts. */
export function weightOfStrips({ cut, delivered }: OrderLine, quantity: number, weighed?: number): number {
  if (weighed !== undefined && weighed > delivered)
    refuse('Only {delivered, number} kg of these strips have been delivered.', { delivered });
  return quantity === cut || weighed === undefined ? (delivered * quantity) / cut : weighed;
}

/** The lots and finished coils that a line's parts came from. */
export function lotsOfLine(store: Store, line: number): LineLots {
  const origins = originsOfParts(store, getLine(store, line));
  return lotsOfLines(
    store,
    origins.map((origin) => origin.line),
  );
}

/** Like `originsOfParts`, but only parts of the named lot or finished coil. Refuses if there are too few. */
function originsNamed(
  store: Store,
  line: OrderLine,
  quantity: number,
  named: PartOrigin,
): ReturnType<typeof originsOfParts> {
  const origins = originsOfParts(store, line).map((origin) => ({
    line: origin.line,
    count: Math.min(origin.count, countNamed(store, origin.line, named)),
  }));
  const count = sum(origins, (origin) => origin.count);
  if (count >= quantity) return origins;
  if (named.coil === undefined)
    refuse(
      '{count, plural, =0 {None of these parts is} one {Only # of these parts is} other {Only # of these parts are}} of lot {lot}.',
      { count, lot: named.lot },
    );
  if (count > 0) refuse('A finished coil belongs to one strip. Record such strips one at a time.');
  refuse('{code} is not a finished coil of this line, or is spoiled already.', { code: named.coil });
}

export function spoilParts(
  store: Store,
  line: number,
  quantity: number,
  kilograms?: number,
  { lot, coil }: PartOrigin = {},
): number {
  const found = getLine(store, line);
  const { part, cut: done } = found;
  if (!part || quantity > done) refuse('Only {done} of these parts have been cut.', { done });
  const weight = weightOfStrips(found, quantity, kilograms);
  const isNamed = lot !== undefined || coil !== undefined;
  const origins = isNamed
    ? originsNamed(store, found, quantity, { lot, coil })
    : originsOfParts(store, found);
  const guessed = !isNamed && quantity < done && lotsOfLine(store, line).lots.length > 1;
  const operation = beginOperation(store, 'spoil');
  const order = orderOfLine(store, line);
  withLoansReturned(store, [order], () => {
    let left = quantity;
    for (const origin of origins) {
      const count = Math.min(left, origin.count);
      if (count === 0) continue;
      left -= count;
      const own = getLine(store, origin.line);
      const share =
        isNamed && kilograms === undefined
          ? weightOfStrips(
              own,
              count,
              Math.min(own.delivered, weightOfNamed(store, own.id, count, { lot, coil })),
            )
          : (weight * count) / quantity;
      takeOff(store, operation, own, { quantity: count, weight: share, to: 'spoiled', lot, coil, guessed });
    }
  });
  rereadOrder(store, order);
  return operation.id;
}

type Step = Record<'id' | 'quantity' | 'weight' | 'laterSpoiled', number> & { before: string | null };

/** Whether pieces that were taken off a line can go back on it. */
function hasRoom(line: OrderLine, step: Step): boolean {
  const { part } = line;
  const before = fromJson<Before>(step.before);
  if (!part || (before && !sameCut(part, before.part))) return false;
  const taken = takenOf(line) - (part.window ? step.weight : step.quantity);
  // The line may already have had more than it needed before the parts were taken off.
  const most =
    before && mostOf(before.part) === mostOf(part) ? Math.max(before.taken, mostOf(part)) : mostOf(part);
  return toGrams(taken) <= toGrams(most);
}

export function takeBackProgress(store: Store, operation: number): void {
  const steps = store.all<Step>(
    `SELECT step.line_id AS id, step.quantity, step.weight, step.before, total(later.quantity < 0) AS laterSpoiled
     FROM progress step LEFT JOIN progress later ON later.line_id = step.line_id AND later.operation_id > @operation
     WHERE step.operation_id = @operation GROUP BY step.rowid`,
    { operation },
  );
  withLoansReturned(store, ordersProgressedBy(store, operation), () => {
    for (const step of steps) {
      const line = getLine(store, step.id);
      if (step.quantity > 0 && step.laterSpoiled > 0)
        refuse('Parts of this cut have since been recorded as spoiled. Undo that first.');
      if (step.quantity < 0 && !hasRoom(line, step))
        refuse('The spoiled parts have since been released or cut again, or are no longer ordered.');
      advance(store, line, -step.quantity, -step.weight);
    }
  });
  store.run('DELETE FROM progress WHERE operation_id = ?', operation);
}
