// Selects the leftovers on the rack that are offered to a job.
import type { Defect, Dimensions, Job, Part, Stock, Trim } from '../../../solver/model/job.ts';
import { materialRate, stockSize } from '../../../solver/model/rules.ts';
import { sum } from '../../../solver/model/size.ts';
import { addDays } from '../../calendar.ts';
import { withDefects } from '../../defects/stored.ts';
import { SHOP_LIMITS } from '../../limits.ts';
import { defectsInUnit, dimensionsOf, exact, extentOf, holds, inMillimetres, inUnit } from '../../sizes.ts';
import { findPiece } from '../../stock/leftovers.ts';
import { withoutNulls, type Store } from '../../store.ts';
import type { Day, Material } from '../../types/catalogue.ts';
import type { StockSource } from '../../types/plans.ts';
import { weightOf } from '../../catalogue/weights.ts';
import type { Supply, Terms } from './supply.ts';

interface Candidate extends Dimensions {
  code: string;
  since: Day;
  weight: number | null;
  hasLot: 0 | 1;
  defects?: Defect[];
}

/** With a preference for old leftovers, a young one costs at least this share of new stock. */
const YOUNG_SHARE = 0.01;

const countParts = (job: Job): number =>
  sum(job.parts, ({ quantity, weight }) => (weight ? Infinity : quantity));

/** The parts that no other part fits inside. A piece too small for all of them is too small for every part. */
function smallestParts(parts: readonly Part[]): Part[] {
  const smallest: Part[] = [];
  for (const part of parts.toSorted((a, b) => extentOf(a) - extentOf(b))) {
    const covers = (other: Part): boolean => holds(part, other) && (other.rotate === true || !part.rotate);
    if (!smallest.some(covers)) smallest.push(part);
  }
  return smallest;
}

/** Oldest first. */
function piecesThatFit(store: Store, material: number, job: Job, skipped: ReadonlySet<string>): Candidate[] {
  const smallest = smallestParts(job.parts.map((part) => ({ ...part, ...inMillimetres(part, job.unit) })));
  return store
    .all<Candidate>(
      `SELECT code, length, width, since, weight, defects, lot <> '' AND NOT assumed AS hasLot FROM leftovers INDEXED BY rack
       WHERE material_id = ? AND on_rack = 1 AND NOT master
         AND id NOT IN (SELECT leftover_id FROM claims WHERE leftover_id NOT NULL) ORDER BY since, id`,
      material,
    )
    .filter((piece) => !skipped.has(piece.code) && smallest.some((part) => holds(piece, part)))
    .map(withDefects);
}

/** Keeps at most `most` pieces of each size and set of defects, as a job cannot use more pieces than it has parts. */
function atMostOfASize(pieces: readonly Candidate[], most: number): Candidate[] {
  const seen = new Map<string, number>();
  return pieces.filter((piece) => {
    const size = JSON.stringify([piece.length, piece.width, piece.defects]);
    seen.set(size, (seen.get(size) ?? 0) + 1);
    return seen.get(size)! <= most;
  });
}

/** If there are too many pieces, groups them by size and takes the oldest of each group, to keep a range of sizes. */
function spread(pieces: readonly Candidate[], most: number): readonly Candidate[] {
  if (pieces.length <= most) return pieces;
  const bySize = [...pieces.keys()].sort((a, b) => extentOf(pieces[a]) - extentOf(pieces[b]));
  const edge = (band: number): number => Math.floor((band * pieces.length) / most);
  const oldest = Array.from({ length: most }, (_, band) =>
    bySize.slice(edge(band), edge(band + 1)).reduce((a, b) => Math.min(a, b)),
  );
  return oldest.sort((a, b) => a - b).map((at) => pieces[at]);
}

export interface Offer extends Omit<Supply, 'stock'> {
  job: Job;
  omitted: number;
}

export function sourceOfLeftover(store: Store, material: Material, code: string): StockSource {
  const piece = findPiece(store, code)!;
  return withoutNulls({
    leftover: code,
    place: piece.place,
    lot: piece.lot,
    weight: weightOf(material, piece),
  });
}

interface RackTerms extends Terms {
  /** What a leftover loses at its edges, in the job's unit. */
  trim?: Trim;
}

/** Adds the usable free leftovers to a job's stock. */
export function offerLeftovers(store: Store, material: Material, job: Job, terms: RackTerms): Offer {
  const { weighed, knownLots, trim } = terms;
  const fitting = piecesThatFit(store, material.id, job, new Set(terms.skipped));
  const traced = fitting.filter(({ hasLot }) => hasLot || !knownLots);
  const allowed = traced.filter(({ weight }) => weight || !weighed);
  const serving = atMostOfASize(allowed, countParts(job));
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
    const entry = withoutNulls<Stock>({
      id,
      ...size,
      quantity: 1,
      leftover: true,
      defects: defectsInUnit(piece, job.unit),
      trim,
      weight: weighed ? piece.weight : null,
    });
    sources[id] = sourceOfLeftover(store, material, piece.code);
    const cost = piece.since <= lastOldDay ? 0 : exact(youngRate * stockSize(job.kind, entry));
    return prefersSome ? { ...entry, cost } : entry;
  });
  return {
    job: { ...job, stock: [...job.stock, ...added] },
    sources,
    omitted: serving.length - offered.length,
    untraced: fitting.length - traced.length,
    unweighed: traced.length - allowed.length,
  };
}

/** The solver counts only the leftovers that it sees, so the rack limit is lowered by those it does not. */
export function withRackLimit(store: Store, material: number, job: Job, seen: number): Job {
  const limit = job.leftovers?.rackLimit;
  if (limit === undefined) return job;
  const onRack = store.number(
    'SELECT count(*) FROM leftovers WHERE material_id = ? AND on_rack = 1 AND NOT master',
    material,
  );
  return { ...job, leftovers: { ...job.leftovers, rackLimit: Math.max(0, limit - (onRack - seen)) } };
}
