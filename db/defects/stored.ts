// The `defects` column of a piece.
import type { Defect, Dimensions } from '../../solver/model/job.ts';
import { refuse } from '../refusal.ts';
import { exact } from '../sizes.ts';
import { fromJson, type Store } from '../store.ts';
import { firstOutside } from './places.ts';

export function defectsToStore(defects: readonly Defect[] = []): string | null {
  const places = defects.map(({ x, length, y = 0, width }) => ({
    ...{ x: exact(x), length: exact(length) },
    ...(width !== undefined && { y: exact(y), width: exact(width) }),
  }));
  return places.length > 0 ? JSON.stringify(places) : null;
}

/** Parses the `defects` column of a row. */
export const withDefects = <Row extends { defects?: Defect[] }>(row: Row): Row =>
  typeof row.defects === 'string' ? { ...row, defects: fromJson(row.defects) } : row;

/** Refuses a size that would leave one of the piece's defects outside it. */
export function checkDefectsWithin(store: Store, id: number, size: Dimensions): void {
  const { code, defects = [] } = withDefects(
    store.get<{ code: string; defects?: Defect[] }>(
      "SELECT code, ifnull(defects, '[]') AS defects FROM leftovers WHERE id = ?",
      id,
    )!,
  );
  const number = firstOutside(defects, size) + 1;
  if (number > 0)
    refuse('Defect {number} of {code} would lie outside the piece. Change or remove that defect first.', {
      number,
      code,
    });
}

/** Undoes a change of a piece's defects, unless that would also wipe out a later one. */
export function restoreDefects(store: Store, id: number, before: string | null, after: string | null): void {
  const { code, defects, ...size } = store.get<Dimensions & { code: string; defects: string | null }>(
    'SELECT code, defects, length, ifnull(width, 0) AS width FROM leftovers WHERE id = ?',
    id,
  )!;
  if (defects !== after)
    refuse('The defects of {code} have been changed since. Undo that change first.', { code });
  store.update('leftovers', id, { defects: before });
  checkDefectsWithin(store, id, size);
}
