// The day on which each order is ready, and why it is late.
import { addDays, daysBetween } from '../calendar.ts';
import { withoutNulls } from '../store.ts';
import type { Day } from '../types/catalogue.ts';
import type { Delay, OrderForecast } from '../types/schedule.ts';
import { hasTimeRates } from '../../solver/describe/machine-time.ts';
import type { OpenOrder } from './open-orders.ts';
import type { PlacedWork } from './placement.ts';
import type { ShopState } from './shop-state.ts';
import { lastToCome, type SuppliedRun } from './supply.ts';
import { lastDayOf, NEVER } from './timetable.ts';
import { compareDays } from './work.ts';

/** When a piece of work has cut the last part of an order with one due date. */
export interface Finish {
  work: PlacedWork;
  due: Day | null;
  day: number;
  /** Days after the due date: 0 if it is on time or has none, and `NEVER` if it cannot be cut. */
  late: number;
  /** Of the runs up to this finish, the one whose stock comes last. */
  waiting?: SuppliedRun;
}

/** By order. */
export function finishesOf(today: Day, placed: readonly PlacedWork[]): Map<number, Finish[]> {
  const finishes = new Map<number, Finish[]>();
  for (const work of placed) {
    const lastRuns = new Map(work.runs.flatMap(({ serves }, at) => serves.map((served) => [served, at])));
    for (const [{ order, due }, at] of lastRuns) {
      const day = work.lack ? NEVER : lastDayOf(work.slots[at]);
      const late = day === NEVER ? NEVER : Math.max(0, due === null ? 0 : day - daysBetween(today, due));
      if (!finishes.has(order)) finishes.set(order, []);
      finishes.get(order)!.push({ work, due, day, late, waiting: lastToCome(work.runs.slice(0, at + 1)) });
    }
  }
  return finishes;
}

/** Whether the work of a finish would be on time if one thing were different. */
export type WhatIf = Record<
  'stockWereOnHand' | 'allWentByDueDate',
  (order: number, finish: Finish) => boolean
>;

function delayOf({ today, machines }: ShopState, order: number, finish: Finish, onTimeIf?: WhatIf): Delay {
  const { work, due, day, waiting } = finish;
  const { machine, material } = work;
  const full = { cause: 'machine', machine, machineName: machines.get(machine ?? 0)?.name ?? '' } as const;
  const lacksStock = waiting && ({ cause: 'material', waitsFor: waiting.waitsFor! } as const);
  if (work.lack) return { cause: 'noStock', material: material.id, materialName: material.name };
  if (day === NEVER) return waiting?.from === NEVER ? lacksStock! : full;
  if (waiting && waiting.from > 0)
    if (!onTimeIf || waiting.from > daysBetween(today, due!) || onTimeIf.stockWereOnHand(order, finish))
      return lacksStock!;
  if (due! < today) return { cause: 'overdue' };
  if (!onTimeIf?.allWentByDueDate(order, finish)) return full;
  return work.state === 'released' ? { ...full, reordered: true } : { cause: 'noPlan' };
}

const STATES = ['unplanned', 'draft', 'released'] as const;

export function forecastOf(
  shop: ShopState,
  { knownLots, ...order }: OpenOrder,
  finishes: readonly Finish[] = [],
  onTimeIf?: WhatIf,
): OrderForecast {
  const lastFirst = (a: number, b: number): number => (a === b ? 0 : b - a);
  const [worst] = finishes.toSorted((a, b) => lastFirst(a.late, b.late) || lastFirst(a.day, b.day));
  if (!worst) return { ...order, daysLate: 0, state: 'unplanned', untimed: false };
  const ready = Math.max(...finishes.map(({ day }) => day));
  const forecast = withoutNulls<Omit<OrderForecast, 'due'>>({
    ...order,
    ready: ready === NEVER ? null : addDays(shop.today, ready),
    daysLate: ready === NEVER ? 0 : worst.late,
    delay: worst.late > 0 ? delayOf(shop, order.order, worst, onTimeIf) : null,
    plan: worst.work.plan,
    job: worst.work.job,
    state: STATES.find((state) => finishes.some(({ work }) => work.state === state)),
    waitsFor: lastToCome(finishes.flatMap(({ waiting }) => waiting ?? []))?.waitsFor,
    untimed: finishes.some(({ work }) => !hasTimeRates(shop.machines.get(work.machine ?? 0)?.rates)),
  });
  return {
    ...forecast,
    due: worst.late > 0 ? worst.due : finishes.map(({ due }) => due).sort(compareDays)[0],
  };
}
