// What to buy for the periods ahead: what plans and unplanned lines need, less what is on hand or expected.
import { IS_OPEN } from './orders/lines.ts';
import { outlook, type Outlook } from './periods.ts';
import { demandOf, type Demand } from './plans/demand.ts';
import { getPlanRecord, jobsOf, type JobRecord } from './plans/records.ts';
import { staleReasons } from './plans/stale.ts';
import { dimensionsOf, extentOf, holds } from './sizes.ts';
import { expectedDeliveries } from './stock/deliveries.ts';
import { listStock } from './stock/levels.ts';
import { withoutNulls, type Store } from './store.ts';
import type { StockLevel } from './types/catalogue.ts';
import type { Purchase } from './types/rack.ts';

/** The share of new stock that is taken to become parts where there is no plan to say. */
const ASSUMED_YIELD = 0.9;
const DRAFTS_CONSIDERED = 20;

/** Pieces of a stock size that a plan takes in a period. */
interface Need {
  ahead: number;
  stock: number;
  pieces: number;
}

/** The jobs of the newest sound and complete drafts, no two of which share a line. */
function currentDrafts(store: Store): JobRecord[] {
  const covered = new Set<number>();
  const drafts = store.column(
    "SELECT id FROM plans WHERE state = 'draft' AND NOT deleted ORDER BY id DESC LIMIT ?",
    DRAFTS_CONSIDERED,
  );
  return drafts.flatMap((id) => {
    const jobs = jobsOf(store, id);
    if (staleReasons(store, getPlanRecord(store, id), jobs).length > 0) return [];
    return jobs.filter(({ plan, basis }) => {
      const lines = Object.values(basis.parts).map(({ line }) => line);
      if (!plan || plan.status === 'partial' || lines.length === 0 || lines.some((line) => covered.has(line)))
        return false;
      for (const line of lines) covered.add(line);
      return true;
    });
  });
}

const needsOf = ({ plan, basis }: JobRecord): Need[] =>
  plan!.patterns.flatMap(({ stock: entry, count, period = 1 }) => {
    const stock = basis.stock[entry]?.stock;
    return stock === undefined ? [] : { ahead: period, stock, pieces: count };
  });

/** Follows one material's stock through the periods. Pieces are counted in fractions, so that a rest carries on. */
function purchasesOf(
  store: Store,
  periods: Outlook,
  levels: StockLevel[],
  needs: Need[],
  lines: Demand[],
): Purchase[] {
  const pricePerSize = (level: StockLevel): number => (level.cost ?? Number.MAX_VALUE) / extentOf(level);
  const cheapestFirst = levels.toSorted(
    (a, b) => Number(b.buyable) - Number(a.buyable) || pricePerSize(a) - pricePerSize(b),
  );
  const balance = new Map(levels.map(({ id, onHand, reserved }) => [id, onHand - reserved]));
  const add = (stock: number, pieces: number): void => void balance.set(stock, balance.get(stock)! + pieces);
  const arrivals = levels.flatMap(({ id }) =>
    expectedDeliveries(store, id).map(({ day, quantity }): Need => ({
      ahead: periods.periodOf(day),
      stock: id,
      pieces: -quantity,
    })),
  );
  const changes = Map.groupBy([...needs, ...arrivals], ({ ahead }) => ahead);
  const linesDue = Map.groupBy(lines, ({ period }) => period);

  return [...new Set([1, ...changes.keys(), ...linesDue.keys()])]
    .sort((a, b) => a - b)
    .flatMap((ahead) => {
      for (const { stock, pieces } of changes.get(ahead) ?? []) if (balance.has(stock)) add(stock, -pieces);
      const estimated = new Set<number>();
      for (const line of linesDue.get(ahead) ?? []) {
        const fitting = cheapestFirst.filter((level) => holds(level, line));
        let size = (line.quantity * extentOf(line)) / ASSUMED_YIELD;
        for (const level of fitting) {
          const pieces = Math.min(size / extentOf(level), Math.max(0, balance.get(level.id)!));
          add(level.id, -pieces);
          size -= pieces * extentOf(level);
        }
        if (fitting.length === 0 || size < 1e-6) continue;
        add(fitting[0].id, -size / extentOf(fitting[0]));
        estimated.add(fitting[0].id);
      }
      return levels.flatMap((level) => {
        const quantity = Math.ceil(-balance.get(level.id)! - 1e-9);
        if (quantity <= 0) return [];
        add(level.id, quantity);
        const { id: stock, material, cost } = level;
        const purchase = { ahead, ...periods.span(ahead), material, stock, ...dimensionsOf(level), quantity };
        return withoutNulls<Purchase>({
          ...purchase,
          cost: cost && cost * quantity,
          estimated: estimated.has(stock),
        });
      });
    });
}

export function whatToBuy(store: Store, materials: readonly number[]): Purchase[] {
  const periods = outlook(store);
  const drafts = currentDrafts(store);
  const covered = new Set(drafts.flatMap(({ basis }) => Object.values(basis.parts).map(({ line }) => line)));
  const unplanned = store
    .column(`SELECT DISTINCT order_id FROM order_lines WHERE ${IS_OPEN}`)
    .flatMap((order) => demandOf(store, order, periods))
    .filter(({ line }) => !covered.has(line));
  const lines = Map.groupBy(unplanned, ({ material }) => material);
  const needs = drafts.flatMap(needsOf);
  return materials
    .flatMap((material) =>
      purchasesOf(store, periods, listStock(store, material), needs, lines.get(material) ?? []),
    )
    .sort((a, b) => a.ahead - b.ahead);
}
