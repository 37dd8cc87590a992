// The input of the printed pages. The application fills in every field; a job file gives only the required ones.
import type { PartSource, PlanJob } from '../../electron/service/api.ts';
import type { Layout, Warning } from '../../solver/describe/index.ts';
import type { Job } from '../../solver/model/job.ts';
import type { Language } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import type { Format } from '../app/format.ts';

type Known = Pick<
  PlanJob,
  | 'id'
  | 'machine'
  | 'machineName'
  | 'stock'
  | 'needs'
  | 'bands'
  | 'labels'
  | 'sets'
  | 'onItsSide'
  | 'cut'
  | 'draws'
  | 'finished'
  | 'booked'
>;

/** One material of a plan, with its matched sets unfolded. */
export interface PrintJob extends Partial<Known> {
  job: Job;
  plan: Plan;
  layouts: Layout[];
  /** Formats the job's sizes. */
  format: Format;
  material?: Partial<PlanJob['material']>;
  parts?: Record<string, Partial<PartSource>>;
}

export interface PrintSource {
  language: Language;
  shop: string;
  /** The plan's number or name, as printed on each page. */
  title: string;
  /** Under the heading: the date, the plan's state. */
  subtitle?: string;
  /** The warnings of these jobs and of the whole plan. */
  warnings?: Warning[];
  /** None of the work is released. */
  isDraft?: boolean;
  jobs: PrintJob[];
}
