import type { Job } from '../solver/model/job.ts';
import type { PlanOptions } from '../solver/model/options.ts';
import type { CuttingOrder, Plan, SequenceJob } from '../solver/model/plan.ts';

export type Timed<Result> = Result & { seconds: number };

/** The tools that a suite measures with. */
export interface Bench {
  /** Whether to draw as many jobs as the paper did. Otherwise a suite should take about half a minute. */
  full: boolean;
  plan(job: Job, options?: PlanOptions): Promise<Timed<Plan>>;
  sequence(job: SequenceJob, seconds: number): Promise<Timed<CuttingOrder>>;
  /** Prints a table with a row for each key. */
  table(title: string, rows: Record<string, Record<string, number | string>>): void;
}

export interface Suite {
  name: string;
  description: string;
  run(bench: Bench): Promise<void>;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0) / (values.length || 1);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
