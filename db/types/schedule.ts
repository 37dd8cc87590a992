import type { Dimensions, Kind } from '../../solver/model/job.ts';
import type { Day } from './catalogue.ts';

/** Stock that is not on hand. */
export interface StockWait extends Dimensions {
  /** `none`: the size cannot be bought, and not enough of it is expected. */
  source: 'expected' | 'purchase' | 'none';
  /** When it can be cut. A purchase is taken to be ordered today. */
  day?: Day;
  material: number;
  materialName: string;
  stock: number;
  /** The id of an expected delivery. */
  delivery?: number;
  supplier?: string;
}

/** What a machine cuts of one piece of work on one day. */
export interface DayShare {
  day: Day;
  /** 0 if the machine has no rates. */
  seconds: number;
  /** Pieces of stock that are finished on this day. */
  pieces: number;
  /** The patterns of those pieces, by their index in the plan. An estimate has none. */
  patterns: { pattern: number; count: number }[];
}

/** One material of a plan, or the lines of one order and material that have no plan. */
export interface ScheduledWork {
  state: 'released' | 'draft' | 'unplanned';
  /** Absent while it is unplanned. */
  plan?: number;
  job?: number;
  material: number;
  materialName: string;
  orders: { id: number; reference: string }[];
  /** The earliest due date of its parts. */
  due: Day | null;
  /** Pieces of stock that are still to be cut. An estimate may have a fraction. */
  pieces: number;
  /** Absent if the machine has no rates. */
  seconds?: number;
  days: DayShare[];
  /** Absent if some of it can never be cut, for lack of stock or of working hours. */
  ends?: Day;
  late: boolean;
  /** The last of its stock to come. Patterns whose stock is there are cut meanwhile. */
  waitsFor?: StockWait;
  /** Some of its parts belong to an order or a line that is on hold. */
  onHold?: boolean;
}

export interface MachineDay {
  day: Day;
  /** The machine's working time; 0 on a day off. */
  available: number;
  /** Seconds and pieces: posted already, released, and estimated from drafts and unplanned orders. */
  seconds: Record<'cut' | 'released' | 'estimated', number>;
  pieces: Record<'cut' | 'released' | 'estimated', number>;
}

export interface MachineQueue {
  /** Null for the materials that have no machine. */
  machine: number | null;
  name: string;
  kind?: Kind;
  /** It has rates, so its work takes time. Otherwise all work counts as cut on the first day that it can be. */
  timed: boolean;
  /** The planner has changed the order of the queue. */
  reordered: boolean;
  /** Two weeks, from today on. */
  days: MachineDay[];
  /** Released work, in cutting order. */
  queue: ScheduledWork[];
  /** Drafts and unplanned orders, by due date. */
  estimates: ScheduledWork[];
}

/** Why an order misses its date, or has no ready day. */
export type Delay =
  /** It would be on time if it were released now, and so took its place in the queue. */
  | { cause: 'noPlan' }
  | { cause: 'material'; waitsFor: StockWait }
  /** `reordered`: it would be on time if the queue were in the order of due dates. */
  | { cause: 'machine'; machine: number | null; machineName: string; reordered?: boolean }
  /** The due date has passed. */
  | { cause: 'overdue' }
  /** No stock that is on hand, expected or for sale holds some of its parts. */
  | { cause: 'noStock'; material: number; materialName: string };

/** When an open order will be ready. For an enquiry: the day that could be promised if it were accepted now. */
export interface OrderForecast {
  order: number;
  reference: string;
  customer: string;
  enquiry: boolean;
  /** The due date that it misses by most; otherwise its earliest. Lines may have their own. */
  due: Day | null;
  /** Absent if `delay` says that some of it cannot be cut, or if all that remains is on hold or has errors. */
  ready?: Day;
  /** Calendar days; 0 if it is on time or has no ready day. */
  daysLate: number;
  /** Present exactly when it is late or cannot be cut. */
  delay?: Delay;
  /** The plan and job of the work that decides its day, if that has a plan. */
  plan?: number;
  job?: number;
  /** Of its least advanced part. Unless this is `released`, `ready` is an estimate. */
  state: ScheduledWork['state'];
  /** The last of its stock to come, even if that makes nothing late. */
  waitsFor?: StockWait;
  /** `ready` leaves out lines that are on hold, or that have errors. */
  onHold: boolean;
  invalidLines: boolean;
  /** Some of it is cut on a machine without rates, so `ready` allows no time for cutting. */
  untimed: boolean;
}

export interface Schedule {
  today: Day;
  machines: MachineQueue[];
  /** Those with a delay first, then by due date. */
  orders: OrderForecast[];
  /** Quick plans are still being made. Until then, some estimates follow from the size of the parts. */
  estimating: boolean;
}
