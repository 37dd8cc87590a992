// The open demand of orders, as input for a plan.
import { createHash } from 'node:crypto';
import { getOrderHead } from '../../orders/orders.ts';
import { wantedLines } from '../../orders/wanted.ts';
import { outlook } from '../../periods/periods.ts';
import type { Store } from '../../store.ts';
import type { OrderHead, WantedLine } from '../../types/orders.ts';
import type { PlanRequest } from '../../types/plans.ts';

export interface Demand extends WantedLine {
  order: OrderHead & { id: number };
  /** Where its own due date falls, or else its order's; 1 is now. */
  period: number;
}

const LAST_JOB_PERIOD = 1000;

/** A job file limits the number of periods, so all later dates share the last one. */
export const jobPeriod = (period: number): number => Math.min(period, LAST_JOB_PERIOD);

export const fingerprintOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22);

/** Fields that the first release lacked count only where they are set, so that its fingerprints still match. */
export const ifAnySet = (fields: readonly unknown[]): unknown[] =>
  fields.some((field) => field !== undefined) ? [fields] : [];

/** Nothing for an order that has been deleted. */
export function demandOf(store: Store, id: number, periods = outlook(store)): Demand[] {
  const lines = wantedLines(store, id);
  if (lines.length === 0) return [];
  const order = { ...getOrderHead(store, id), id };
  const period = periods.periodOf(order.due);
  return lines.map((line) => ({ ...line, order, period: line.due ? periods.periodOf(line.due) : period }));
}

export function demandOfOrders(store: Store, orders: readonly number[]): Demand[] {
  const periods = outlook(store);
  return orders.flatMap((id) => demandOf(store, id, periods));
}

export const within = (demand: readonly Demand[], { materials }: PlanRequest): Demand[] =>
  demand.filter(({ material }) => !materials || materials.includes(material));

/** Changes exactly when the solver's input or the details printed for a part change. */
export const demandFingerprint = (demand: readonly Demand[], request: PlanRequest): string =>
  fingerprintOf(
    within(demand, request)
      .toSorted((a, b) => a.line - b.line)
      .map((part) => [
        [part.line, part.material, part.length, part.width, part.quantity],
        [part.rotate, part.class, part.value, part.banding, request.lookAhead && part.period],
        ...ifAnySet([
          ...[part.maxQuantity, part.window, part.maxCoilWeight, part.angles, part.sideAngles],
          ...[part.bands, part.set && [part.set, part.number], part.order.knownLots || undefined],
          ...[part.mark, part.assembly, part.note],
        ]),
      ]),
  );

/** For each order that wants some of a material, the fingerprint of what it wants. */
export function fingerprintsByOrder(
  demand: readonly Demand[],
  material: number,
  request: PlanRequest,
): Record<number, string> {
  const byOrder = Map.groupBy(
    demand.filter((line) => line.material === material),
    ({ order }) => order.id,
  );
  return Object.fromEntries([...byOrder].map(([order, lines]) => [order, demandFingerprint(lines, request)]));
}
