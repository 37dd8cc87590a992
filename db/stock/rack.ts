// Looking things up on the rack.
import { sum } from '../../solver/model/size.ts';
import { addDays, daysBetween } from '../calendar.ts';
import { listMaterials } from '../materials.ts';
import { extentOf } from '../sizes.ts';
import { nameKey, PAGE_ROWS, withoutNulls, type Store } from '../store.ts';
import type { Day, Page } from '../types/catalogue.ts';
import type { LeftoverStory, RackLeftover, RackQuery } from '../types/rack.ts';
import { getDelivery } from './deliveries.ts';
import { codeFor, findPiece, RESERVED_BY } from './leftovers.ts';
import { ratesByMaterial } from './levels.ts';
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

/** Gives the leftovers with these row ids, in that order. */
function describe(store: Store, ids: readonly number[], day: Day = store.today()): RackLeftover[] {
  const prices = ratesByMaterial(store, 'cost');
  return ids.map((id) => {
    const row = store.get<RackLeftover>(
      `SELECT code AS id, material_id AS material, name AS materialName, kind, length, width, place, lot, weight,
              since, on_rack AS onRack, ${RESERVED_BY} AS reservedBy,
              (SELECT plan_id FROM plan_jobs WHERE id = job_id) AS plan
       FROM leftovers JOIN materials ON materials.id = material_id WHERE leftovers.id = ?`,
      id,
    )!;
    const price = prices.get(row.material);
    const ageDays = Math.max(0, daysBetween(row.since, day));
    return withoutNulls({
      ...row,
      onRack: Boolean(row.onRack),
      ageDays,
      worth: price && price * extentOf(row),
    });
  });
}

export const describeLeftovers = (store: Store, codes: readonly string[]): RackLeftover[] =>
  describe(
    store,
    codes.map((code) => findPiece(store, code)!.id),
  );

/** Only numbers and dates of the code's own making are written into the conditions; typed text is bound. */
function conditionsOf(store: Store, { material, text, fits, scrapProposed }: RackQuery): string[] {
  const materials = listMaterials(store);
  const conditions = material === undefined ? [] : ['material_id = @material'];
  if (text?.trim()) {
    const named = materials.filter(({ name }) => nameKey(name).includes(nameKey(text))).map(({ id }) => id);
    const like = ['code', 'place', 'lot'].map((column) => `${column} LIKE @text ESCAPE '\\'`);
    conditions.push(`material_id IN (${named.join()}) OR ${like.join(' OR ')}`);
  }
  if (fits?.length && fits.width) {
    const turning = materials.filter(({ grain }) => !grain).map(({ id }) => id);
    conditions.push(`(length >= @length AND width >= @width)
                     OR (length >= @width AND width >= @length AND material_id IN (${turning.join()}))`);
  } else if (fits?.length || fits?.width) {
    conditions.push('(length IS NULL OR width IS NULL) AND ifnull(length, width) >= ifnull(@length, @width)');
  }
  if (scrapProposed) {
    const old = materials.flatMap(({ id, scrapAfterDays: days }) =>
      days === undefined ? [] : `(material_id = ${id} AND since <= '${addDays(store.today(), -days)}')`,
    );
    conditions.push(
      old.join(' OR ') || 'FALSE',
      'id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL)',
    );
  }
  return conditions.map((condition) => `(${condition})`);
}

const RACK_NOW = '(SELECT * FROM leftovers INDEXED BY rack WHERE on_rack = 1)';
const RACK_THEN = `(
  SELECT id, code, material_id, stays.length, stays.width, place, lot, since
  FROM stays CROSS JOIN leftovers ON id = leftover_id
  WHERE first_period <= @period AND (gone_period IS NULL OR gone_period > @period))`;

export function searchRack(store: Store, query: RackQuery): Page<RackLeftover> & { worth: number } {
  const { offset = 0, limit = PAGE_ROWS, material, period, fits, sort = fits ? 'size' : 'id' } = query;
  const [ended] = store.column<Day>('SELECT ends FROM periods WHERE id = ? AND closed_at NOT NULL', period);
  const matching = `FROM ${ended ? RACK_THEN : RACK_NOW} WHERE ${conditionsOf(store, query).join(' AND ') || 'TRUE'}`;
  const order = [...SORTS[sort], 'id'].map((term) => (query.descending ? `${term} DESC` : term)).join(', ');
  const text = `%${(query.text ?? '').trim().replace(/[\\%_]/g, '\\$&')}%`;
  const values = { offset, limit, material, period, text, length: fits?.length, width: fits?.width };

  const page = store.all<{ id: number; length: number | null; width: number | null }>(
    `SELECT id, length, width ${matching} ORDER BY ${order} LIMIT @limit OFFSET @offset`,
    values,
  );
  const totals = store.all<{ material: number; pieces: number; extent: number }>(
    `SELECT material_id AS material, count(*) AS pieces, total(${EXTENT}) AS extent ${matching} GROUP BY 1`,
    values,
  );
  const prices = ratesByMaterial(store, 'cost');
  const rows = describe(
    store,
    page.map(({ id }) => id),
    ended,
  ).map((leftover, at) => {
    // It may have been measured again since that period.
    const { length, width } = page[at];
    const scale = (figure?: number): number | undefined =>
      figure && figure * (extentOf(page[at]) / extentOf(leftover));
    return withoutNulls<RackLeftover>({
      ...leftover,
      length,
      width,
      worth: scale(leftover.worth),
      weight: scale(leftover.weight),
    });
  });
  const worth = sum(totals, (total) => total.extent * (prices.get(total.material) ?? 0));
  return { rows, total: sum(totals, ({ pieces }) => pieces), worth };
}

export function leftoverStory(store: Store, typed: string): LeftoverStory | null {
  const digits = /^l?\W?(\d{1,12})$/i.exec(typed.trim())?.[1];
  const piece =
    findPiece(store, typed.trim()) ?? (digits ? findPiece(store, codeFor(Number(digits))) : undefined);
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
    movements: listMovements(store, { leftover: piece.id }).rows,
  });
}
