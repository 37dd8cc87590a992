// Lists how the orders of a released plan have changed since its release.
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { unfoldJob } from '../../solver/model/sets.ts';
import { RELEASED } from '../orders/lines.ts';
import { releasedLoans } from '../orders/revisions/loans.ts';
import { inMillimetres, sameSize } from '../sizes.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { LinePart } from '../types/orders.ts';
import { partsMade, repeatsLeft, type JobRecord } from './records.ts';

interface LineNow {
  line: number;
  part: string | null;
  mark: string | null;
  /** Parts cut, and parts that released plans have yet to cut. */
  underWay: number;
  hold: 0 | 1;
  /** A revision has taken it out (1), or replaced it with a line of another size (2). */
  dropped: 0 | 1 | 2;
}

export function changesUnder(store: Store, record: JobRecord): Phrase[] {
  const { job, basis } = record;
  const toCut = partsMade(record, repeatsLeft(record));
  const parts = unfoldJob(job, basis.sets).parts.filter(({ id }) => toCut.has(id) && basis.parts[id]);
  const rows = store.all<LineNow>(
    `SELECT order_lines.id AS line, part, max(cut, done) + ${RELEASED} AS underWay, hold, dropped,
            cells ->> 'mark' AS mark
     FROM order_lines JOIN orders ON orders.id = order_id
     WHERE order_lines.id IN (SELECT value FROM json_each(?)) AND NOT deleted`,
    toJson(parts.map(({ id }) => basis.parts[id].line)),
  );
  const lines = new Map(rows.map((row) => [row.line, row]));

  const orders = new Set(parts.map(({ id }) => basis.parts[id].order));
  const loans = new Map([...orders].flatMap((order) => [...releasedLoans(store, order)]));

  const changes = parts.flatMap((part) => {
    const source = basis.parts[part.id];
    const line = lines.get(source.line);
    const now = fromJson<LinePart>(line?.part ?? null);
    const name = [...new Set([source.assembly, source.mark, part.name])].filter(Boolean).join(' · ');
    const values = { name, reference: source.reference, count: toCut.get(part.id) };
    const lent = Math.min(values.count!, -(loans.get(source.line)?.count ?? 0));
    if (lent > 0)
      return phrase(
        '{name} of order {reference}: {lent} of the {count} to cut will serve another line of the revised order. Label them for that line.',
        { ...values, lent },
      );
    if (!line || !now || line.dropped === 1)
      return phrase(
        '{name} of order {reference} is no longer wanted, and this plan has {count} to cut.',
        values,
      );
    const ends = (of: Pick<LinePart, 'angles' | 'sideAngles'>): string =>
      [of.angles, of.sideAngles].filter(Boolean).join();
    if (
      line.dropped ||
      now.material !== basis.material.id ||
      !sameSize(now, inMillimetres(part, job.unit)) ||
      ends(now) !== ends(source.mitredAfter ?? part)
    )
      return phrase(
        '{name} of order {reference} has changed, and this plan cuts {count} as it was before.',
        values,
      );
    if (line.hold || now.hold)
      return phrase('{name} of order {reference} is on hold, and this plan has {count} to cut.', values);
    const excess = now.window ? 0 : line.underWay - (now.maxQuantity ?? now.quantity);
    if (excess <= 0) return [];
    return phrase('Order {reference} needs {excess} fewer of {name} than are cut or released.', {
      ...values,
      excess,
    });
  });

  // One row inserted in a numbered list changes many marks, so each order is named only once.
  const withNewMarks = parts.flatMap(({ id }) => {
    const { line, mark, reference } = basis.parts[id];
    const now = lines.get(line);
    return mark && now && now.mark?.trim() !== mark ? [reference] : [];
  });
  const markChanges = [...new Set(withNewMarks)].map((reference) =>
    phrase(
      'Marks of order {reference} have changed. This plan and its labels still show the earlier marks.',
      {
        reference,
      },
    ),
  );
  return [...changes, ...markChanges];
}
