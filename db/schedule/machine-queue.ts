// A machine's work as the screens show it.
import { hasTimeRates } from '../../solver/describe/machine-time.ts';
import { sum } from '../../solver/model/size.ts';
import { addDays } from '../calendar.ts';
import type { DayShare, MachineDay, MachineQueue, ScheduledWork } from '../types/schedule.ts';
import type { PlacedWork } from './placement.ts';
import type { ShopState } from './shop-state.ts';
import { lastToCome, PIECE_SLACK } from './supply.ts';
import { lastDayOf, NEVER, type WorkingTime } from './timetable.ts';
import { byDue } from './work.ts';

const DAYS_SHOWN = 14;

function daySharesOf({ today }: ShopState, { runs, slots, state }: PlacedWork): DayShare[] {
  const shares = new Map<number, DayShare>();
  runs.forEach((run, at) => {
    let [secondsDone, piecesDone] = [0, 0];
    for (const { day, seconds } of slots[at]) {
      secondsDone += seconds;
      const reached = run.seconds > 0 ? (run.pieces * secondsDone) / run.seconds : run.pieces;
      const pieces = (state === 'unplanned' ? reached : Math.floor(reached + PIECE_SLACK)) - piecesDone;
      piecesDone += pieces;
      const share = shares.get(day) ?? { day: addDays(today, day), seconds: 0, pieces: 0, patterns: [] };
      share.seconds += seconds;
      share.pieces += pieces;
      if (run.pattern !== undefined && pieces > 0)
        share.patterns.push({ pattern: run.pattern, count: pieces });
      shares.set(day, share);
    }
  });
  return [...shares.values()];
}

function describeWork(shop: ShopState, work: PlacedWork, timed: boolean): ScheduledWork {
  const { state, plan, job, material, due, onHold, runs, slots } = work;
  const ends = work.lack ? NEVER : lastDayOf(slots.at(-1) ?? []);
  const orders = new Set(
    runs
      .flatMap(({ serves }) => serves)
      .sort(byDue)
      .map(({ order }) => order),
  );
  return {
    ...{ state, plan, job, due, onHold, material: material.id, materialName: material.name },
    orders: [...orders].map((id) => ({ id, reference: shop.orders.get(id)!.reference })),
    pieces: sum(runs, ({ pieces }) => pieces),
    seconds: timed ? sum(runs, ({ seconds }) => seconds) : undefined,
    days: daySharesOf(shop, work),
    ends: ends === NEVER ? undefined : addDays(shop.today, ends),
    late: runs.some((run, at) => run.due !== undefined && lastDayOf(slots[at]) > run.due),
    waitsFor: lastToCome(runs)?.waitsFor,
  };
}

/** `placed` is the machine's work in the order in which it is cut. */
export function describeMachine(
  shop: ShopState,
  machine: number | null,
  placed: readonly PlacedWork[],
  time: WorkingTime,
  piecesCutToday = 0,
): MachineQueue {
  const { name = '', kind, rates } = shop.machines.get(machine ?? 0) ?? {};
  const timed = hasTimeRates(rates);
  const all = placed.map((work) => describeWork(shop, work, timed));
  const days = Array.from({ length: DAYS_SHOWN }, (_, day): MachineDay => ({
    day: addDays(shop.today, day),
    available: time.on(day),
    seconds: { cut: day === 0 ? time.usedToday : 0, released: 0, estimated: 0 },
    pieces: { cut: day === 0 ? piecesCutToday : 0, released: 0, estimated: 0 },
  }));
  for (const work of all)
    for (const share of work.days) {
      const [shown, part] = [
        days.find(({ day }) => day === share.day),
        work.state === 'released' ? 'released' : 'estimated',
      ] as const;
      if (!shown) break;
      shown.seconds[part] += share.seconds;
      shown.pieces[part] += share.pieces;
    }
  const queue = all.filter(({ state }) => state === 'released');
  const byDefault = queue.toSorted((a, b) => byDue(a, b) || a.job! - b.job!);
  return {
    ...{ machine, name, kind, timed, days, queue },
    reordered: queue.some((work, at) => work !== byDefault[at]),
    estimates: all.filter(({ state }) => state !== 'released'),
  };
}
