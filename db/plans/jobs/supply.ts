// The new stock offered to a job: stock sizes, master coils, and bars and sheets that have an id.
import type { Stock } from '../../../solver/model/job.ts';
import { lowestRate } from '../../costs/rates.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { sum } from '../../../solver/model/size.ts';
import { arrivalsOf, takeArrivals } from '../../buying/arrivals.ts';
import { entryOfNewPiece, freeNewPieces } from '../../defects/pieces.ts';
import { outlook } from '../../periods/periods.ts';
import { dimensionsOf, exact, extentOf } from '../../sizes.ts';
import { listStock } from '../../stock/levels.ts';
import { freeCoils, lotsOnHand, type FreeCoil } from '../../stock/offer.ts';
import { withoutNulls, type Store } from '../../store.ts';
import type { Material, StockLevel } from '../../types/catalogue.ts';
import type { StockSource } from '../../types/plans.ts';
import { weightOf } from '../../catalogue/weights.ts';
import { jobPeriod } from './demand.ts';

export interface Terms {
  lookAhead?: boolean;
  onlyOnHand?: boolean;
  /** The job counts coils by weight, so it takes none whose weight is unknown. */
  weighed?: boolean;
  /** It takes no piece whose lot is unknown. */
  knownLots?: boolean;
  /** Leftovers and coils to pass over: ruled out, or in the job already. */
  skipped?: readonly string[];
}

export interface Supply {
  stock: Stock[];
  sources: Record<string, StockSource>;
  /** Pieces on hand, and sizes to buy, that the terms rule out. */
  unweighed: number;
  untraced: number;
}

export const piecesWithLot = (store: Store, stock: number): number =>
  sum(lotsOnHand(store, stock), ({ lot, onHand }) => (lot ? onHand : 0));

/** Stock that has no price among stock that has one gets the lowest price per weight, or else per size. */
function pricer(priced: readonly Stock[], weighed = false): (piece: Stock) => number | undefined {
  const measure = (piece: Stock): number => (weighed ? (piece.weight ?? 0) : extentOf(piece));
  const rate = lowestRate(priced, 'cost', measure);
  return (piece) => piece.cost ?? (rate && exact(rate * measure(piece)));
}

const sizeEntry = (level: StockLevel): Stock => ({
  id: `S${level.id}`,
  ...dimensionsOf(level),
  ...{ cost: level.cost, weight: level.weight, trim: level.trim },
});

const coilEntry = ({ code, width, weight, pricePerTonne }: FreeCoil): Stock => ({
  id: /^S\d/.test(code) ? `${code} (coil)` : code,
  ...{ width, weight, quantity: 1 },
  cost: pricePerTonne === undefined ? undefined : exact((pricePerTonne * weight!) / 1000),
});

export function newStockFor(store: Store, material: Material, terms: Terms): Supply {
  const { lookAhead, onlyOnHand, weighed, knownLots } = terms;
  const levels = listStock(store, material.id);
  const coils = material.kind === 'coil' ? freeCoils(store, material.id).filter(({ master }) => master) : [];
  const pieces = freeNewPieces(store, material.id).map((piece) => ({
    ...piece,
    entry: entryOfNewPiece(store, piece, levels),
  }));
  const entries = [...levels.map(sizeEntry), ...coils.map(coilEntry), ...pieces.map(({ entry }) => entry)];
  const costOf = pricer(entries, weighed || (coils.length > 0 && entries.every(({ weight }) => weight)));
  const supply: Supply = { stock: [], sources: {}, unweighed: 0, untraced: 0 };
  function offer(entry: Stock, source: StockSource): void {
    if (weighed && !entry.weight) return void (supply.unweighed += entry.quantity ?? 1);
    supply.stock.push(withoutNulls({ ...entry, cost: costOf(entry), weight: weighed ? entry.weight : null }));
    supply.sources[entry.id] = withoutNulls(source);
  }

  for (const coil of coils.filter(({ code }) => !terms.skipped?.includes(code))) {
    const { code, place, lot, weight } = coil;
    if (knownLots && (!lot || coil.lotAssumed)) supply.untraced++;
    else offer(coilEntry(coil), { leftover: code, coil: code, place, lot, weight });
  }

  for (const { code, place, lot, lotAssumed, entry } of pieces) {
    if (terms.skipped?.includes(code)) continue;
    if (knownLots && (!lot || lotAssumed)) supply.untraced++;
    else offer(entry, { leftover: code, place, lot, weight: weightOf(material, entry) });
  }

  const periods = outlook(store);
  // In a job for the most value, quantities are only upper limits, so it uses stock on hand if there is any.
  const forValue = material.objective?.type === 'value';
  for (const level of levels) {
    const entry = sizeEntry(level);
    const source = { stock: level.id, place: level.place, weight: weightOf(material, level) };
    const unreserved = Math.max(0, level.onHand - level.reserved);
    const free = knownLots ? Math.min(unreserved, piecesWithLot(store, level.id)) : unreserved;
    supply.untraced += unreserved - free;
    if (level.buyable && !onlyOnHand && !(forValue && free + coils.length + pieces.length > 0)) {
      offer(entry, { ...source, onHand: free });
      continue;
    }
    const arrivals = onlyOnHand || (forValue && !lookAhead) ? [] : arrivalsOf(store, level);
    takeArrivals(arrivals, level.reserved);
    const coming = arrivals.filter((arrival) => arrival.source === 'expected' && arrival.quantity > 0);
    const later = coming.filter(({ day }) => lookAhead && periods.periodOf(day) > 1);
    const expected = sum(coming, (arrival) => (later.includes(arrival) ? 0 : arrival.quantity));
    if (free + expected > 0)
      offer({ ...entry, quantity: free + expected }, { ...source, expected: expected || undefined });
    for (const { delivery, day, quantity } of later)
      offer(
        { ...entry, id: `${entry.id}-${delivery}`, quantity, period: jobPeriod(periods.periodOf(day)) },
        source,
      );
  }
  return supply;
}

/** Messages about the stock that the terms excluded. */
export function remarksOn(unweighed: number, untraced: number): Phrase[] {
  const remarks: Phrase[] = [];
  if (unweighed > 0)
    remarks.push(
      phrase(
        '{count, plural, one {# coil or size has no weight and is} other {# coils or sizes have no weight and are}} left out, as this plan goes by weight.',
        { count: unweighed },
      ),
    );
  if (untraced > 0)
    remarks.push(
      phrase(
        '{count, plural, one {# piece on hand has no known lot and is} other {# pieces on hand have no known lot and are}} left out, as an order demands known lots.',
        { count: untraced },
      ),
    );
  return remarks;
}
