// Which leftovers of the rack a job is offered.
import type { Dimensions, Job, Part, Stock } from '../../solver/model/job.ts';
import { materialRate, sizeOf } from '../../solver/model/rules.ts';
import { sum } from '../../solver/model/size.ts';
import { addDays } from '../calendar.ts';
import { SHOP_LIMITS } from '../limits.ts';
import { dimensionsOf, exact, extentOf, holds, inMillimetres, inUnit } from '../sizes.ts';
import { findPiece } from '../stock/leftovers.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Day, Material } from '../types/catalogue.ts';
import type { StockSource } from '../types/plans.ts';

interface Candidate extends Dimensions {
  code: string;
  since: Day;
}

/** With a preference for old leftovers, a young one costs at least this share of new stock. */
const YOUNG_SHARE = 0.01;

const countParts = (job: Job): number => sum(job.parts, ({ quantity }) => quantity);

/** The parts that hold no other part: a piece that takes none of these takes nothing. */
function smallestParts(parts: readonly Part[]): Part[] {
  const smallest: Part[] = [];
  for (const part of parts.toSorted((a, b) => extentOf(a) - extentOf(b))) {
    const covers = (other: Part): boolean => holds(part, other) && (other.rotate === true || !part.rotate);
    if (!smallest.some(covers)) smallest.push(part);
  }
  return smallest;
}

/** Oldest first. Of one size, no more can serve than there are parts to cut. */
function piecesThatServe(
  store: Store,
  material: number,
  job: Job,
  skipped: ReadonlySet<string>,
): Candidate[] {
  const smallest = smallestParts(job.parts.map((part) => ({ ...part, ...inMillimetres(part, job.unit) })));
  const partCount = countParts(job);
  const free = store.all<Candidate>(
    `SELECT code, length, width, since FROM leftovers INDEXED BY rack WHERE material_id = ? AND on_rack = 1
       AND id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL) ORDER BY since, id`,
    material,
  );
  const seen = new Map<string, number>();
  return free.filter((piece) => {
    if (skipped.has(piece.code) || !smallest.some((part) => holds(piece, part))) return false;
    const size = `${piece.length} ${piece.width}`;
    seen.set(size, (seen.get(size) ?? 0) + 1);
    return seen.get(size)! <= partCount;
  });
}

/** Splits too many pieces into bands by size and takes the oldest of each, so that every size stays on offer. */
function spread(pieces: readonly Candidate[], most: number): readonly Candidate[] {
  if (pieces.length <= most) return pieces;
  const bySize = [...pieces.keys()].sort((a, b) => extentOf(pieces[a]) - extentOf(pieces[b]));
  const edge = (band: number): number => Math.floor((band * pieces.length) / most);
  const oldest = Array.from({ length: most }, (_, band) =>
    bySize.slice(edge(band), edge(band + 1)).reduce((a, b) => Math.min(a, b)),
  );
  return oldest.sort((a, b) => a - b).map((at) => pieces[at]);
}

export interface Offer {
  job: Job;
  sources: Record<string, StockSource>;
  omitted: number;
}

export function sourceOfLeftover(store: Store, code: string): StockSource {
  const { place, lot, weight } = findPiece(store, code)!;
  return withoutNulls({ leftover: code, place, lot, weight });
}

/** Adds the free leftovers that can serve to a job. `skipped` are left out: ruled out, or in the job already. */
export function offerLeftovers(
  store: Store,
  material: Material,
  job: Job,
  skipped: readonly string[],
): Offer {
  const serving = piecesThatServe(store, material.id, job, new Set(skipped));
  const { least, most } = SHOP_LIMITS.leftoversOffered;
  const offered = spread(serving, Math.max(least, Math.min(most, countParts(job))));
  const lastOldDay =
    material.preferAfterDays === undefined ? '' : addDays(store.today(), -material.preferAfterDays);
  const prefersSome = offered.some(({ since }) => since <= lastOldDay);
  const youngRate = Math.max(job.leftovers?.credit ?? 0, YOUNG_SHARE) * materialRate(job);
  const takenIds = new Set(job.stock.map(({ id }) => id));
  const sources: Offer['sources'] = {};

  const added = offered.map((piece): Stock => {
    const id = takenIds.has(piece.code) ? `${piece.code} (rack)` : piece.code;
    const size = inUnit(dimensionsOf(piece), job.unit);
    sources[id] = sourceOfLeftover(store, piece.code);
    const cost = piece.since <= lastOldDay ? 0 : exact(youngRate * sizeOf(job.kind, size));
    return { id, ...size, quantity: 1, leftover: true, ...(prefersSome && { cost }) };
  });
  return {
    job: { ...job, stock: [...job.stock, ...added] },
    sources,
    omitted: serving.length - offered.length,
  };
}

/** The solver counts only the leftovers that it sees, so the rack limit is lowered by those it does not. */
export function withRackLimit(store: Store, material: number, job: Job, seen: number): Job {
  const limit = job.leftovers?.rackLimit;
  if (limit === undefined) return job;
  const onRack = store.number(
    'SELECT count(*) FROM leftovers WHERE material_id = ? AND on_rack = 1',
    material,
  );
  return { ...job, leftovers: { ...job.leftovers, rackLimit: Math.max(0, limit - (onRack - seen)) } };
}
