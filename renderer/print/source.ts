// What the printed pages are made from. The application fills in all that it knows; a job file gives the least.

import type { Job } from '../../solver/model/job.ts';
import type { Language } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import type { Format } from '../app/format.ts';
import type { Bands } from '../diagrams/drawing.ts';

interface PartFacts {
  order?: string;
  customer?: string;
}

export interface StockFacts {
  /** What people call it, if not its id. */
  name?: string;
  place?: string;
  /** How many of the pieces to fetch are not on hand. */
  toBuy?: number;
  lot?: string;
  /** Of one master coil, in kilograms. */
  weight?: number;
}

/** One material of a plan. The maps go by the ids of the job and the plan. */
export interface PrintJob {
  job: Job;
  plan: Plan;
  /** In the job's unit. */
  format: Format;
  grain?: boolean;
  bands?: Readonly<Record<string, Bands | undefined>>;
  /** Of edge band, in all. */
  bandMetres?: number;
  parts?: ReadonlyMap<string, PartFacts>;
  stock?: ReadonlyMap<string, StockFacts>;

  /** The rack ids of the pieces that each leftover of the plan becomes. */
  rackIds?: ReadonlyMap<string, readonly string[]>;
  /** What to say of each coil class, such as its thickness. */
  classNames?: ReadonlyMap<string, string>;
}

export interface PrintSource {
  language: Language;
  shop: string;
  /** The plan's number or name, as it stands on each page. */
  title: string;
  /** Under the heading: the date, the plan's state. */
  subtitle?: string;
  /** What the floor must know before anything else. */
  warnings?: string[];
  jobs: PrintJob[];
}
