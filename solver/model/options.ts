import type { Kind } from './job.ts';
import type { Phrase } from './phrase.ts';
import type { Plan } from './plan.ts';

export type MethodSettings = Readonly<Record<string, number>>;

export interface PlanOptions {
  /** The time limit; 10 unless given. A proven plan comes sooner. */
  seconds?: number;
  seed?: number;
  /** The name of a published method; the default method when absent. */
  method?: string;
  /** Values for that method's options, by name. */
  settings?: MethodSettings;
  /** Ends a search that is close to its bound and has stopped improving, before its time is up. Only a `Planner` does that. */
  finishSooner?: boolean;
  /** Called with each better plan or bound, a few times a second at most. Every plan has been verified. */
  onProgress?: (plan: Plan) => void;
}

export interface MethodOption {
  name: string;
  description: Phrase;
  default: number;
  min: number;
  max: number;
  whole: boolean;
}

/** A method as `offcut methods` lists it. */
export interface MethodInfo {
  name: string;
  kinds: readonly Kind[];
  description: Phrase;
  /** Authors, year and section. */
  source: string;
  options: readonly MethodOption[];
}

export const DEFAULT_SECONDS = 10;
