// The messages between the planner and its workers.
import type { MessagePort } from 'node:worker_threads';
import type { Lane } from '../engine/search/effort.ts';
import type { Job } from '../model/job.ts';
import type { PlanOptions } from '../model/options.ts';
import type { Phrase } from '../model/phrase.ts';
import type { CuttingOrder, Plan, SequenceJob } from '../model/plan.ts';

export type Task =
  | {
      readonly type: 'plan';
      readonly job: Job;
      readonly options: Omit<PlanOptions, 'onProgress' | 'seconds'>;
      readonly lane: Lane;
      readonly quietSeconds: number;
    }
  | { readonly type: 'sequence'; readonly job: SequenceJob };

/** The places in `Request.flags`. Each holds 1 while it is set. */
export const FLAGS = { stop: 0, hurry: 1 } as const;

export const newFlags = (): Int32Array => new Int32Array(new SharedArrayBuffer(8));

export interface Request {
  readonly task: Task;
  /** On the scale of `Date.now()`, so that a worker's start-up counts against the time limit. */
  readonly deadline: number;
  /** A worker never returns to its event loop while it works, so it gets these signals through shared memory. */
  readonly flags: Int32Array;
  /** Joins the lane to the planner, which passes findings on to the other lanes. */
  readonly findings?: MessagePort;
}

export type Reply =
  | { readonly type: 'progress'; readonly plan: Plan }
  | { readonly type: 'done'; readonly result: Plan | CuttingOrder }
  | { readonly type: 'refused'; readonly phrase: Phrase };
