import { z } from 'zod';
import { getMachineQueue, getSchedule, reorderQueue } from '../../../db/schedule/schedule.ts';
import { listDaysOff, setDaysOff } from '../../../db/schedule/working-time.ts';
import type { Store } from '../../../db/store.ts';
import { handler } from '../handler.ts';
import { reads, writes, type Core } from './core.ts';
import { day, id, nothing } from './fields.ts';

export const wait = z.boolean().optional();
const machine = id.nullable();

/** Reads data that depends on estimates, and updates the estimates if they are out of date. */
export async function withEstimates<Answer extends { estimating: boolean }>(
  { shop, estimator }: Core,
  waits: boolean | undefined,
  read: (store: Store) => Answer,
): Promise<Answer> {
  if (waits) await estimator.update();
  const answer = shop.store.read(() => read(shop.store));
  if (answer.estimating) void estimator.update({ soon: true });
  return { ...answer, estimating: answer.estimating && estimator.isWorking };
}

export const scheduleHandlers = {
  'schedule.get': handler(z.strictObject({ wait }), (core: Core, input) =>
    withEstimates(core, input.wait, getSchedule),
  ),
  'schedule.orders': handler(z.strictObject({ order: id.optional(), wait }), async (core: Core, input) => {
    const { orders } = await withEstimates(core, input.wait, getSchedule);
    return orders.filter(({ order }) => order === (input.order ?? order));
  }),
  'schedule.queue': reads(z.strictObject({ machine }), (store, input) =>
    getMachineQueue(store, input.machine),
  ),
  'schedule.reorder': writes(z.strictObject({ machine, jobs: z.array(id) }), (store, input) =>
    reorderQueue(store, input.machine, input.jobs),
  ),
  'daysOff.list': reads(nothing, listDaysOff),
  'daysOff.set': writes(
    z.strictObject({ from: day, to: day, off: z.boolean() }),
    (store, { from, to, off }) => setDaysOff(store, from, to, off),
  ),
};
