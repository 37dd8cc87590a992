// A line without a mark gets a letter when it is first planned, and keeps it.
import { toJson, type Store } from '../store.ts';
import type { Demand } from './demand.ts';
import type { JobRecord } from './records.ts';

/** A, B, … Z, AA, AB, … */
function letterAt(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : letterAt(Math.floor(index / 26) - 1) + letter;
}

/** The same for labels that look alike on a dusty sheet. */
const lookOf = (label: string): string => label.trim().toUpperCase().replace(/[IL]/g, '1').replace(/O/g, '0');

/** The looks that no letter may have: the orders' marks, the letters that those begin with, and their parts' names. */
export function reservedLooks(store: Store, orders: readonly number[]): Set<string> {
  const rows = store.all<{ mark: string | null; name: string | null }>(
    `SELECT DISTINCT cells ->> 'mark' AS mark, iif(cells ->> 'name' GLOB '*[0-9 ]*', NULL, cells ->> 'name') AS name
     FROM order_lines WHERE order_id IN (SELECT value FROM json_each(?))`,
    toJson(orders),
  );
  const labels = rows.flatMap(({ mark, name }) => [mark, mark?.match(/^\s*([a-z]+)\W?\d/i)?.[1], name]);
  return new Set(labels.flatMap((label) => (label ? lookOf(label) : [])));
}

/**
 * By line, for the unmarked lines of one material. A new letter is one that no open order has for that material,
 * so that orders which were planned apart keep their letters when they are planned together.
 */
export function lettersFor(
  store: Store,
  demand: readonly Demand[],
  reserved: ReadonlySet<string>,
): Map<number, string> {
  const held = new Map(
    store
      .all<{ line: number; letter: string }>(
        `SELECT id AS line, letter FROM order_lines JOIN letters ON line_id = id WHERE material_id = ? AND order_id IN
           (SELECT order_id FROM order_lines JOIN orders ON orders.id = order_id
            WHERE (done < quantity OR errors IS NOT NULL) AND NOT deleted)`,
        demand[0].material,
      )
      .map(({ line, letter }) => [line, letter]),
  );
  const [inShop, inJob] = [new Set(held.values()), new Set<string>()];
  const letters = new Map<number, string>();
  let next = 0;
  for (const { line, name } of demand.filter(({ mark }) => !mark)) {
    let letter = held.get(line);
    if (!letter || inJob.has(letter) || (reserved.has(lookOf(letter)) && letter !== name)) {
      do letter = letterAt(next++);
      while (inShop.has(letter) || reserved.has(lookOf(letter)));
      // A part that is called C is not shown as F.
      if (name && /^[A-Z]{1,2}$/.test(name) && !inJob.has(name)) letter = name;
      store.run('REPLACE INTO letters VALUES (?, ?)', line, letter);
    }
    inJob.add(letter);
    letters.set(line, letter);
  }
  return letters;
}

/** The first release lettered a job's parts in turn, and stored nothing. */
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
