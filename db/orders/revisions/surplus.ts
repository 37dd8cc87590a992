// Parts that were cut and are no longer wanted. They stay on their lines until they go to the rack or to scrap.
import { refuse } from '../../refusal.ts';
import { beginOperation } from '../../stock/ledger.ts';
import type { Store } from '../../store.ts';
import type { Surplus } from '../../types/orders.ts';
import { getLine, selectLines } from '../line-rows.ts';
import { orderOfLine, takeOff, weightOfStrips } from '../progress.ts';
import { surplusOf } from '../under-way.ts';
import { wordsOf } from '../wanted.ts';

export function surplusParts(store: Store, order: number): Surplus[] {
  const dropped = new Set(
    store.column('SELECT id FROM order_lines WHERE order_id = ? AND cut > quantity AND dropped', order),
  );
  return selectLines(store, 'order_id = ? AND cut > quantity ORDER BY id', order).flatMap((line) => {
    const { cut: quantity } = surplusOf(line, dropped.has(line.id) ? undefined : line.part);
    const weight = weightOfStrips(line, quantity);
    return quantity > 0
      ? {
          line: line.id,
          ...wordsOf(line.cells),
          part: line.part!,
          quantity,
          weight,
          whole: quantity === line.cut,
        }
      : [];
  });
}

/** Returns the operation, and the ids of the leftovers that it made. */
export function clearSurplus(
  store: Store,
  choices: readonly { line: number; to: 'rack' | 'scrap'; weight?: number }[],
  place?: string,
): { operation: number; leftovers: string[] } {
  const orders = new Set(choices.map(({ line }) => orderOfLine(store, line)));
  const waiting = new Map(
    [...orders].flatMap((order) => surplusParts(store, order)).map((entry) => [entry.line, entry]),
  );
  const operation = beginOperation(store, 'spoil');
  const leftovers = choices.flatMap(({ line, to, weight: weighed }) => {
    const { part, quantity } =
      waiting.get(line) ?? refuse('These parts are wanted after all, or have been put away already.');
    waiting.delete(line);
    if (to === 'rack' && part.class)
      refuse('Strips that have been rolled are no longer this material, so they cannot go on its rack.');
    const found = getLine(store, line);
    return takeOff(store, operation, found, {
      quantity,
      weight: weightOfStrips(found, quantity, weighed),
      to,
      place,
    });
  });
  return { operation: operation.id, leftovers };
}
