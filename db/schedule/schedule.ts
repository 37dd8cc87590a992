// The schedule follows from released work, open orders, working hours, expected stock and today's date.
// Nothing of it is stored, so it cannot go out of date.
import { getMachine } from '../catalogue/machines.ts';
import type { Store } from '../store.ts';
import type { MachineQueue, OrderForecast, Schedule } from '../types/schedule.ts';
import { estimatedWork, estimateGroups, type EstimateGroup } from './estimates.ts';
import { finishesOf, forecastOf, type Finish, type WhatIf } from './forecast.ts';
import { JobWork } from './job-work.ts';
import { describeMachine } from './machine-queue.ts';
import { Machines, workingTimes, type WorkingTimes } from './placement.ts';
import { inQueueOrder, saveQueueOrder } from './queue.ts';
import { readShopState, type ShopState } from './shop-state.ts';
import { Supply, type SuppliedWork } from './supply.ts';
import { byDue } from './work.ts';

/** The released work with its stock. Estimates take their stock from what is left in `supply`. */
export interface ReleasedWork {
  shop: ShopState;
  jobs: JobWork;
  supply: Supply;
  /** Each machine's in the order of its queue. */
  released: SuppliedWork[];
  cutToday: ReturnType<JobWork['cutToday']>;
  times: WorkingTimes;
}

export function readReleasedWork(store: Store): ReleasedWork {
  const shop = readShopState(store);
  const [jobs, supply] = [new JobWork(shop), new Supply(shop)];
  const byMachine = Map.groupBy(jobs.released().map(supply.take), ({ machine }) => machine);
  const released = [...byMachine].flatMap(([machine, own]) => inQueueOrder(store, machine, own));
  const cutToday = jobs.cutToday();
  return { shop, jobs, supply, released, cutToday, times: workingTimes(shop, cutToday) };
}

/** Each alternative schedule is calculated when it is first needed. */
function whatIf({ today }: ShopState, times: WorkingTimes, all: readonly SuppliedWork[]): WhatIf {
  function onTimeWith(changed: () => SuppliedWork[]): WhatIf[keyof WhatIf] {
    let finishes: Map<number, Finish[]> | undefined;
    return (order, { work, due }) => {
      finishes ??= finishesOf(today, changed().map(new Machines(times).place));
      return finishes
        .get(order)!
        .every((other) => other.work.material !== work.material || other.due !== due || other.late === 0);
    };
  }
  return {
    stockWereOnHand: onTimeWith(() =>
      all.map((work) => ({ ...work, runs: work.runs.map((run) => ({ ...run, from: 0 })) })),
    ),
    allWentByDueDate: onTimeWith(() => all.toSorted(byDue)),
  };
}

const worstFirst = (a: OrderForecast, b: OrderForecast): number =>
  Number(!a.delay) - Number(!b.delay) || byDue(a, b) || a.order - b.order;

export function getSchedule(store: Store): Schedule {
  const { shop, jobs, supply, released, cutToday, times } = readReleasedWork(store);
  const groups = estimateGroups(shop, jobs.coilsTaken);
  const byEnquiry = Map.groupBy(groups, ({ enquiry }) => enquiry);
  const { drafts, covered } = jobs.drafts();
  const unplanned = (byEnquiry.get(0) ?? []).flatMap((group) => estimatedWork(shop, group, covered));
  const all = [...released, ...[...drafts, ...unplanned].sort(byDue).map(supply.take)];
  const machines = new Machines(times);
  const placed = all.map(machines.place);
  const [finishes, onTimeIf] = [finishesOf(shop.today, placed), whatIf(shop, times, all)];

  /** An enquiry goes behind all firm work, so that its date delays no order. It is not behind other enquiries. */
  function finishesOfEnquiry(order: number): Finish[] | undefined {
    const work = (byEnquiry.get(order) ?? []).flatMap((group) => estimatedWork(shop, group)).sort(byDue);
    const trial = work.map(new Supply(shop, supply).take).map(new Machines(times, machines).place);
    return finishesOf(shop.today, trial).get(order);
  }

  const byMachine = Map.groupBy(placed, ({ machine }) => machine);
  return {
    today: shop.today,
    machines: [...shop.machines.keys(), ...(byMachine.has(null) ? [null] : [])].map((id) =>
      describeMachine(shop, id, byMachine.get(id) ?? [], times(id), cutToday.get(id)?.pieces),
    ),
    orders: [...shop.orders.values()]
      .map((order) =>
        order.enquiry
          ? forecastOf(shop, order, finishesOfEnquiry(order.order))
          : forecastOf(shop, order, finishes.get(order.order), onTimeIf),
      )
      .sort(worstFirst),
    estimating: groups.some(({ isCurrent }) => !isCurrent),
  };
}

export function getMachineQueue(store: Store, machine: number | null): MachineQueue {
  if (machine !== null) getMachine(store, machine);
  const { shop, released, cutToday, times } = readReleasedWork(store);
  const placed = released.filter((work) => work.machine === machine).map(new Machines(times).place);
  return describeMachine(shop, machine, placed, times(machine), cutToday.get(machine)?.pieces);
}

export function reorderQueue(store: Store, machine: number | null, jobs: number[]): void {
  const released = getMachineQueue(store, machine).queue.map(({ job }) => job!);
  saveQueueOrder(store, machine, jobs, released);
}

/** The groups that lack a current quick plan. Firm orders come first. */
export function outdatedEstimates(store: Store): EstimateGroup[] {
  const { shop, jobs } = readReleasedWork(store);
  const outdated = estimateGroups(shop, jobs.coilsTaken).filter(({ isCurrent }) => !isCurrent);
  return outdated.sort((a, b) => a.enquiry - b.enquiry);
}
