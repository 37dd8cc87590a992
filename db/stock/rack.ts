// Looking things up on the rack.
import type { Kind } from '../../solver/model/job.ts';
import { sum } from '../../solver/model/size.ts';
import { addDays, daysBetween } from '../calendar.ts';
import { ratesOf, worthOf, type Rates } from '../costs/rates.ts';
import { withDefects } from '../defects/stored.ts';
import { finishedCoils, tracedParts } from '../lots/trace.ts';
import { listMaterials } from '../catalogue/materials.ts';
import type { Money } from '../money.ts';
import { nameKey, PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Day, Page } from '../types/catalogue.ts';
import type { LeftoverStory, RackLeftover, RackQuery, Trace } from '../types/rack.ts';
import { deliveriesOfLot, getDelivery } from './deliveries.ts';
import { codeFor } from './labels.ts';
import { findPiece, RESERVED_BY, type Piece } from './leftovers.ts';
import { listMovements } from './movements.ts';

const EXTENT = 'ifnull(length, 1) * ifnull(width, 1)';
const SORTS: Record<NonNullable<RackQuery['sort']>, string[]> = {
  id: ['length(code)', 'code'],
  size: [EXTENT],
  age: ['-unixepoch(since)'],
  place: ['place COLLATE NOCASE'],
  weight: ['weight'],
  lot: ['lot COLLATE NOCASE'],
  material: ['(SELECT name_key FROM materials WHERE id = material_id)', EXTENT],
};

function ratesFrom(store: Store): (material: number) => Rates {
  const known = new Map<number, Rates>();
  return (material) => known.get(material) ?? known.set(material, ratesOf(store, material)).get(material)!;
}

/** A piece's row id, and how it was at the time that is asked about. */
type Stay = Pick<RackLeftover, 'length' | 'width' | 'weight' | 'place'> & { id: number; value: Money | null };

interface ClosedPeriod {
  id: number;
  ends: Day;
}

/** Today's prices say nothing about a closed period. */
const ratesIn = (store: Store, closed?: ClosedPeriod): ((material: number) => Rates) =>
  closed ? () => ({}) : ratesFrom(store);

function describe(store: Store, pieces: readonly (number | Stay)[], closed?: ClosedPeriod): RackLeftover[] {
  const rates = ratesIn(store, closed);
  return pieces.map((piece) => {
    const { id, ...then } = typeof piece === 'number' ? { id: piece } : piece;
    const now = store.get<RackLeftover & Pick<Stay, 'value'>>(
      `SELECT code AS id, material_id AS material, leftovers.kind, length, width, place, lot, weight, value,
              ifnull((SELECT material_name FROM totals WHERE material_id = materials.id AND period_id <= ?
                      ORDER BY period_id DESC), name) AS materialName,
              assumed AS lotAssumed, master, defects, price AS pricePerTonne, nullif(supplier, '') AS supplier,
              since, on_rack AS onRack, ${RESERVED_BY} AS reservedBy,
              (SELECT plan_id FROM plan_jobs WHERE id = job_id) AS plan
       FROM leftovers JOIN materials ON materials.id = material_id WHERE leftovers.id = ?`,
      closed?.id,
      id,
    )!;
    const { value, ...row } = { ...withDefects(now), ...then };
    return withoutNulls({
      ...row,
      onRack: Boolean(row.onRack),
      lotAssumed: Boolean(row.lotAssumed) || undefined,
      master: Boolean(row.master) || undefined,
      ageDays: Math.max(0, daysBetween(row.since, closed?.ends ?? store.today())),
      worth: worthOf({ ...row, value }, rates(row.material)),
    });
  });
}

export const describeLeftovers = (store: Store, codes: readonly string[]): RackLeftover[] =>
  describe(
    store,
    codes.map((code) => findPiece(store, code)!.id),
  );

/** Only numbers and dates made by the code are written into the SQL. Typed text is passed as a parameter. */
function conditionsOf(store: Store, { material, coils, text, fits, scrapProposed }: RackQuery): string[] {
  const materials = listMaterials(store);
  const conditions = [`${coils ? '' : 'NOT '}(master AND kind = 'coil')`];
  if (material !== undefined) conditions.push('material_id = @material');
  if (text?.trim()) {
    const named = materials.filter(({ name }) => nameKey(name).includes(nameKey(text))).map(({ id }) => id);
    const like = ['code', 'place', 'lot', ...(coils ? ['supplier'] : [])].map(
      (column) => `${column} LIKE @text ESCAPE '\\'`,
    );
    conditions.push(`material_id IN (${named.join()}) OR ${like.join(' OR ')}`);
  }
  if (fits?.length && fits.width) {
    const turning = materials.filter(({ grain }) => !grain).map(({ id }) => id);
    conditions.push(`(length >= @length AND width >= @width)
                     OR (length >= @width AND width >= @length AND material_id IN (${turning.join()}))`);
  } else if (fits?.length || fits?.width) {
    conditions.push("kind <> 'panel' AND ifnull(length, width) >= ifnull(@length, @width)");
  }
  if (scrapProposed) {
    const old = materials.flatMap(({ id, scrapAfterDays: days }) =>
      days === undefined ? [] : `(material_id = ${id} AND since <= '${addDays(store.today(), -days)}')`,
    );
    conditions.push(
      old.join(' OR ') || 'FALSE',
      'NOT master',
      'id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL)',
    );
  }
  return conditions.map((condition) => `(${condition})`);
}

const RACK_NOW = '(SELECT * FROM leftovers INDEXED BY rack WHERE on_rack = 1)';
const RACK_THEN = `(
  SELECT id, code, material_id, stays.length, stays.width, stays.weight, stays.value, stays.place, kind, lot, since,
         master, supplier
  FROM stays CROSS JOIN leftovers ON id = leftover_id
  WHERE first_period <= @period AND (gone_period IS NULL OR gone_period > @period))`;

export function searchRack(
  store: Store,
  query: RackQuery,
): Page<RackLeftover> & { worth: number; weight: number; newPieces?: number } {
  const { offset = 0, limit = PAGE_ROWS, material, period, fits, sort = fits ? 'size' : 'id' } = query;
  const ended = store.get<ClosedPeriod>(
    'SELECT id, ends FROM periods WHERE id = ? AND closed_at NOT NULL',
    period,
  );
  const matching = `FROM ${ended ? RACK_THEN : RACK_NOW} WHERE ${conditionsOf(store, query).join(' AND ')}`;
  const order = [...SORTS[sort], 'id'].map((term) => (query.descending ? `${term} DESC` : term)).join(', ');
  const text = `%${(query.text ?? '').trim().replace(/[\\%_]/g, '\\$&')}%`;
  const values = { offset, limit, material, period, text, length: fits?.length, width: fits?.width };

  const page = store.all<Stay>(
    `SELECT id, length, width, weight, value, place ${matching} ORDER BY ${order} LIMIT @limit OFFSET @offset`,
    values,
  );
  // Pieces without a value are valued together, by their total size and weight.
  const heaps = store.all<
    Record<'material' | 'pieces' | 'masters' | 'length' | 'weight', number> & {
      kind: Kind;
      value: Money | null;
    }
  >(
    `SELECT material_id AS material, kind, count(*) AS pieces, total(master) AS masters, total(${EXTENT}) AS length, total(weight) AS weight,
            sum(value) AS value ${matching} GROUP BY material_id, value IS NULL, weight IS NULL`,
    values,
  );
  const rates = ratesIn(store, ended);
  const worth = sum(heaps, (heap) => worthOf(heap, rates(heap.material)) ?? 0);
  const newPieces = query.coils ? 0 : sum(heaps, ({ masters }) => masters);
  return {
    ...(newPieces > 0 && { newPieces }),
    rows: describe(store, page, ended),
    total: sum(heaps, ({ pieces }) => pieces),
    worth,
    weight: sum(heaps, ({ weight }) => weight),
  };
}

/** The label of a finished coil leads to the coil that it was slit from. */
function findByLabel(store: Store, label: string): Piece | undefined {
  const digits = /^l?\W?(\d{1,12})$/i.exec(label)?.[1];
  const code = digits
    ? codeFor(Number(digits))
    : finishedCoils(store, 'finished_coils.code', label)[0]?.parent;
  return findPiece(store, label) ?? (code ? findPiece(store, code) : undefined);
}

export function leftoverStory(store: Store, typed: string): LeftoverStory | null {
  const piece = findByLabel(store, typed.trim());
  if (!piece) return null;
  const ancestors = store.column(
    `WITH RECURSIVE line (id) AS (SELECT parent_id FROM leftovers WHERE id = ?
                                  UNION SELECT parent_id FROM leftovers JOIN line USING (id))
     SELECT id FROM line WHERE id NOT NULL`,
    piece.id,
  );
  return withoutNulls({
    leftover: describe(store, [piece.id])[0],
    ancestors: describe(store, ancestors),
    children: describe(store, store.column('SELECT id FROM leftovers WHERE parent_id = ?', piece.id)),
    delivery: piece.delivery && getDelivery(store, piece.delivery),
    finished: finishedCoils(store, 'leftover_id', piece.id),
    movements: listMovements(store, { leftover: piece.id }).rows,
  });
}

/** Finds the parts, pieces on the rack and deliveries of a lot. */
export const traceLot = (store: Store, lot: string): Trace => ({
  parts: tracedParts(store, 'lot', lot),
  pieces: describe(
    store,
    store.column(
      'SELECT id FROM leftovers INDEXED BY rack WHERE on_rack = 1 AND lot = ? COLLATE NOCASE ORDER BY id',
      lot,
    ),
  ),
  deliveries: deliveriesOfLot(store, lot),
});
