import type { Day, Undoable } from '../../../db/types/catalogue.ts';
import type { Period, PeriodReport, Purchase } from '../../../db/types/rack.ts';

export interface PeriodCalls {
  /** Oldest first; the last is open. */
  'periods.list'(): Period[];
  /** Closes the open period and returns the next. The id prevents a second press from closing another period. */
  'periods.close'(input: { id: number }): Period;
  /** The `last` periods; 26 unless given. */
  'periods.report'(input: { material?: number; last?: number }): PeriodReport;
  /** Lists the stock to buy for one plan, or for all firm orders. */
  'purchases.list'(input: { plan?: number }): Purchase[];
  'purchases.expect'(input: {
    deliveries: { stock: number; quantity: number; day: Day; supplier?: string }[];
  }): Undoable;
}
