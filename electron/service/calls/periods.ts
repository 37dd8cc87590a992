import type { Day, Undoable } from '../../../db/types/catalogue.ts';
import type { Period, PeriodReport, Purchase } from '../../../db/types/rack.ts';

export interface PeriodCalls {
  /** Oldest first; the last is open. */
  'periods.list'(): Period[];
  /** Freezes the open period, named so that a second press closes no other, and answers with the next. */
  'periods.close'(input: { id: number }): Period;
  /** The `last` periods; 26 unless given. */
  'periods.report'(input: { material?: number; last?: number }): PeriodReport;
  /** What to buy for one plan, or for all firm orders. */
  'purchases.list'(input: { plan?: number }): Purchase[];
  'purchases.expect'(input: {
    deliveries: { stock: number; quantity: number; day: Day; supplier?: string }[];
  }): Undoable;
}
