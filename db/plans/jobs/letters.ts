// A line without a mark gets a letter when it is first planned, and keeps it.
import { lookOf } from '../../../solver/describe/distinct-marks.ts';
import { toJson, type Store } from '../../store.ts';
import type { Demand } from './demand.ts';
import type { JobRecord } from '../records.ts';

/** A, B, … Z, AA, AB, … */
function letterAt(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : letterAt(Math.floor(index / 26) - 1) + letter;
}

/** The labels that a letter must not resemble: the orders' marks, the marks' letter prefixes, and the part names. */
export function reservedLooks(store: Store, orders: readonly number[]): Set<string> {
  const rows = store.all<{ mark: string | null; name: string | null }>(
    `SELECT DISTINCT cells ->> 'mark' AS mark, iif(cells ->> 'name' GLOB '*[0-9 ]*', NULL, cells ->> 'name') AS name
     FROM order_lines WHERE order_id IN (SELECT value FROM json_each(?))`,
    toJson(orders),
  );
  const labels = rows.flatMap(({ mark, name }) => [mark, mark?.match(/^\s*([a-z]+)\W?\d/i)?.[1], name]);
  return new Set(labels.flatMap((label) => (label ? lookOf(label) : [])));
}

const OPEN_ORDERS = `SELECT DISTINCT order_id FROM order_lines JOIN orders ON orders.id = order_id
                     WHERE (done < quantity OR errors IS NOT NULL) AND NOT deleted AND material_id = @material`;

/**
 * The letter of each unmarked line of one material, by line. A new letter looks like no letter or mark of an open
 * order of that material. A line loses its letter only to a mark of its own order: if another order has the same mark,
 * drawings and lists add the order to both.
 */
export function lettersFor(
  store: Store,
  demand: readonly Demand[],
  reserved: ReadonlySet<string>,
): Map<number, string> {
  const { material } = demand[0];
  const unmarked = demand.filter(({ mark }) => !mark);
  const letters = new Map<number, string>();
  if (unmarked.length === 0) return letters;
  const rows = store.all<{ line: number; letter: string }>(
    `SELECT id AS line, letter FROM order_lines JOIN letters ON line_id = id
     WHERE material_id = @material AND order_id IN (${OPEN_ORDERS})`,
    { material },
  );
  const held = new Map(rows.map(({ line, letter }) => [line, letter]));
  const openMarks = unmarked.every(({ line }) => held.has(line))
    ? []
    : reservedLooks(store, store.column(OPEN_ORDERS, { material }));
  const taken = new Set([...reserved, ...openMarks, ...[...held.values()].map(lookOf)]);

  let next = 0;
  for (const [order, lines] of Map.groupBy(unmarked, ({ order }) => order.id)) {
    const [ownLooks, inOrder] = [reservedLooks(store, [order]), new Set<string>()];
    for (const { line, name } of lines) {
      const letter = held.get(line);
      if (!letter || inOrder.has(letter) || (ownLooks.has(lookOf(letter)) && letter !== name)) continue;
      inOrder.add(letter);
      letters.set(line, letter);
    }
    for (const { line, name } of lines.filter(({ line }) => !letters.has(line))) {
      // A part that is called C is not shown as F.
      let letter = name && /^[A-Z]{1,2}$/.test(name) && !inOrder.has(name) ? name : undefined;
      while (!letter) {
        const candidate = letterAt(next++);
        if (!taken.has(lookOf(candidate))) letter = candidate;
      }
      taken.add(lookOf(letter));
      inOrder.add(letter);
      letters.set(line, letter);
      store.run('REPLACE INTO letters VALUES (?, ?)', line, letter);
    }
  }
  return letters;
}

/**
 * Stores the letters of an old job. The first release gave letters in the order of the parts, and did not store them.
 */
export function adoptLetters(store: Store, { job, basis }: JobRecord): void {
  job.parts.forEach(({ id, mark }, at) => {
    if (mark === undefined && basis.parts[id])
      store.run(
        'INSERT OR IGNORE INTO letters SELECT id, ? FROM order_lines WHERE id = ?',
        letterAt(at),
        basis.parts[id].line,
      );
  });
}
