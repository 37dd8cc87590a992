import type { Day } from '../../../db/types/catalogue.ts';
import type { MachineQueue, OrderForecast, Schedule } from '../../../db/types/schedule.ts';

/** Calls that need estimates start quick plans in the background. A `changed` event follows when those are ready. */
export interface ScheduleCalls {
  /** With `wait`, it answers when the quick plans are ready. */
  'schedule.get'(input: { wait?: boolean }): Schedule;
  /** Returns forecasts for all open orders and enquiries, or for one. A finished order has none. */
  'schedule.orders'(input: { order?: number; wait?: boolean }): OrderForecast[];
  /** One machine's released work, without estimates. Null stands for the materials that have no machine. */
  'schedule.queue'(input: { machine: number | null }): MachineQueue;
  /** Sets the order of a machine's released jobs. An empty list returns to the order of due dates. */
  'schedule.reorder'(input: { machine: number | null; jobs: number[] }): void;
  /** The days on which no machine works, from today on. */
  'daysOff.list'(): Day[];
  'daysOff.set'(input: { from: Day; to: Day; off: boolean }): void;
}
