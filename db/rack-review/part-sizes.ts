// The part sizes of a material's orders, used to judge whether a leftover is useful.
import type { Dimensions } from '../../solver/model/job.ts';
import { sum } from '../../solver/model/size.ts';
import { holds } from '../sizes.ts';
import { withoutNulls, type Store } from '../store.ts';

export type PartSize = Dimensions & { rotate?: boolean; quantity: number; lines: number };

const RECENT_LINES = 1000;
/** With fewer order lines than this, nothing can be said about the parts to come. */
const LEAST_LINES = 10;

function sizesOf(store: Store, material: number, condition: string, limit: number): PartSize[] {
  const rows = store.all<PartSize>(
    `SELECT part ->> 'length' AS length, part ->> 'width' AS width, part ->> 'rotate' AS rotate, sum(pieces) AS quantity,
            count(*) AS lines
     FROM (SELECT part, max(quantity, cut) AS pieces FROM order_lines JOIN orders ON orders.id = order_id
           WHERE material_id = ? AND NOT deleted AND ${condition} ORDER BY order_lines.id DESC LIMIT ?)
     GROUP BY 1, 2, 3`,
    material,
    limit,
  );
  return rows.map((row) => withoutNulls({ ...row, rotate: Boolean(row.rotate) }));
}

/** Parts that are still to be cut, those of enquiries included. */
export const partsOnOrder = (store: Store, material: number): PartSize[] =>
  sizesOf(store, material, 'done < quantity', -1);

/** The latest parts that were cut or are on order; none if they are too few to judge by. */
export function recentParts(store: Store, material: number): PartSize[] {
  const parts = sizesOf(store, material, 'NOT enquiry AND max(quantity, cut) > 0', RECENT_LINES);
  return sum(parts, ({ lines }) => lines) >= LEAST_LINES ? parts : [];
}

export function shareThatFits(parts: readonly PartSize[], piece: Dimensions): number | undefined {
  if (parts.length === 0) return undefined;
  const fitting = sum(parts, (part) => (holds(piece, part) ? part.quantity : 0));
  return fitting / sum(parts, ({ quantity }) => quantity);
}
