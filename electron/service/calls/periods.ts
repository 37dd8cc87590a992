import type { Period, PeriodReport } from '../../../db/types/rack.ts';

export interface PeriodCalls {
  /** Oldest first; the last is open. */
  'periods.list'(): Period[];
  /** Freezes the open period, named so that a second press closes no other, and answers with the next. */
  'periods.close'(input: { id: number }): Period;
  /** The `last` periods; 26 unless given. */
  'periods.report'(input: { material?: number; last?: number }): PeriodReport;
}
