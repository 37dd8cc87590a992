// Which leftovers are least likely to be used, judged by their size and age against the shop's own parts.
import { daysBetween } from '../calendar.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { dimensionsOf, holds } from '../sizes.ts';
import { describeLeftovers } from '../stock/rack.ts';
import type { Store } from '../store.ts';
import type { Day, Material } from '../types/catalogue.ts';
import type { RackReview, ScrapProposal } from '../types/rack-review.ts';
import { partsOnOrder, recentParts, shareThatFits, type PartSize } from './part-sizes.ts';
import { LEAST_FIT, reuseOf } from './reuse.ts';

const MOST_PROPOSALS = 500;
/** After this many unused days, a piece counts as half as likely to be used. */
const HALF_LIFE_DAYS = 60;

type Judged = Pick<ScrapProposal, 'id' | 'fitShare' | 'isPastAgeLimit'> & { likelihood: number };

function unlikelyPieces(store: Store, material: Material, parts: readonly PartSize[]): Judged[] {
  const pieces = store.all<{ id: string; length: number | null; width: number | null; since: Day }>(
    `SELECT code AS id, length, width, since FROM leftovers WHERE on_rack = 1 AND material_id = ? AND NOT master
       AND leftovers.id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL)`,
    material.id,
  );
  const [onOrder, today] = [partsOnOrder(store, material.id), store.today()];
  return pieces.flatMap((piece) => {
    const [size, age] = [dimensionsOf(piece), daysBetween(piece.since, today)];
    if (onOrder.some((part) => holds(size, part))) return [];
    const fitShare = shareThatFits(parts, size);
    const likelihood = (fitShare ?? 1) * 0.5 ** (age / HALF_LIFE_DAYS);
    const isPastAgeLimit = age >= (material.scrapAfterDays ?? Infinity);
    const isUnlikely = fitShare !== undefined && likelihood < LEAST_FIT;
    return isPastAgeLimit || isUnlikely ? { id: piece.id, fitShare, isPastAgeLimit, likelihood } : [];
  });
}

export function reviewRack(store: Store, query: { material?: number }): RackReview {
  const withLeftovers = new Set(store.column('SELECT DISTINCT material_id FROM leftovers WHERE NOT master'));
  const reviews = listMaterials(store)
    .filter(({ id }) => withLeftovers.has(id) && id === (query.material ?? id))
    .map((material) => {
      const parts = recentParts(store, material.id);
      return { pieces: unlikelyPieces(store, material, parts), reuse: reuseOf(store, material, parts) };
    });
  const judged = reviews.flatMap(({ pieces }) => pieces).sort((a, b) => a.likelihood - b.likelihood);
  const listed = judged.slice(0, MOST_PROPOSALS);
  const leftovers = describeLeftovers(
    store,
    listed.map(({ id }) => id),
  );
  return {
    proposals: listed.map(({ fitShare, isPastAgeLimit }, at) => ({
      ...leftovers[at],
      fitShare,
      isPastAgeLimit,
    })),
    total: judged.length,
    reuse: reviews.map(({ reuse }) => reuse).filter(({ rows }) => rows.length > 0),
  };
}
