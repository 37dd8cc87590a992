// Selects the work that pages and exports show: the released work, unless a forecast is requested.
import { patternsAsCut } from '../model/as-cut.ts';
import type { Job } from '../model/job.ts';
import { listed, phrase, type Phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';
import { unfoldSets, type Sets } from '../model/sets.ts';
import { withDistinctMarks } from './distinct-marks.ts';
import { layOut, type Layout, type SawType } from './layout.ts';
import { reasonWithSizes } from './reason-sizes.ts';
import type { FormatSize } from './words.ts';

/** The work that is requested. */
export interface Selection {
  /** Only the jobs with these ids. */
  jobs?: readonly number[];
  /** Also the later periods, and the materials that are not released. */
  forecast?: boolean;
}

/** A `PlanWarning` of the shop, or a warning about the selection. */
export interface Warning {
  kind: string;
  job?: number;
  title: Phrase;
  text: Phrase;
}

/** One material of a shop's plan. */
interface StoredJob {
  id: number;
  state: string;
  material: { name: string };
  machine?: SawType;
  job: Job;
  plan?: Plan;
  parts: Parameters<typeof withDistinctMarks>[1];
  sets?: Sets;
  closed?: boolean;
  /** The repeats cut of each pattern. */
  cut: readonly number[];
}

const isReleased = ({ state }: StoredJob): boolean => state === 'released' || state === 'done';

export const hasLaterPeriods = ({ plan, closed }: StoredJob): boolean =>
  !closed && Boolean(plan?.patterns.some(({ period = 1 }) => period > 1));

/** Whether a forecast of these jobs shows more than their released work. */
export const hasForecast = (jobs: readonly StoredJob[]): boolean =>
  jobs.some(hasLaterPeriods) || (jobs.some(isReleased) && !jobs.every(isReleased));

/**
 * The jobs to show, with their warnings. Drafts are shown if none of the selected jobs is released. A job without a
 * plan is not shown, but keeps its warning.
 */
export function selectJobs<Stored extends StoredJob>(
  plan: { jobs: readonly Stored[]; warnings: readonly Warning[] },
  selection: Selection,
): { jobs: (Stored & { plan: Plan })[]; warnings: Warning[]; isDraft: boolean } {
  const selected = plan.jobs.filter(({ id }) => selection.jobs?.includes(id) ?? true);
  const isDraft = !selected.some(isReleased);
  const shown = isDraft || selection.forecast ? selected : selected.filter(isReleased);
  const warnings = plan.warnings.filter(({ job }) => job === undefined || shown.some(({ id }) => id === job));
  if (selection.forecast && hasForecast(selected))
    warnings.unshift({
      kind: 'forecast',
      title: phrase('FORECAST'),
      text: phrase('This includes work that is not released and will be planned again. Do not cut from it.'),
    });
  const omitted = selected.filter((job) => !shown.includes(job)).map(({ material }) => material.name);
  if (omitted.length > 0)
    warnings.push({
      kind: 'notReleased',
      title: phrase('NOT RELEASED'),
      text: phrase('These materials of the plan are not included: {materials}.', {
        materials: listed(omitted),
      }),
    });
  return { jobs: shown.filter((job): job is Stored & { plan: Plan } => !!job.plan), warnings, isDraft };
}

export const warningsOfJob = (warnings: readonly Warning[], id: number | undefined): Warning[] =>
  warnings.filter(({ job }) => job === undefined || job === id);

/** Whether cutting as shown may be a mistake. Such a warning is repeated on every page, label and drawing. */
export const isUrgent = ({ kind }: Warning): boolean =>
  ['forecast', 'outOfDate', 'orderChanged', 'machineChanged'].includes(kind);

/** Removes the warnings about unplanned parts, for a list that has its own rows for them. */
export const withoutUnplanned = (warnings: readonly Warning[], jobs: readonly { id?: number }[]): Warning[] =>
  warnings.filter(({ kind, job }) => kind !== 'unplanned' || !jobs.some(({ id }) => id === job));

/**
 * One job as it goes to the machine: its first period, or what was cut once it is closed. Matched sets are replaced by
 * their parts, and sizes in reasons are as the shop measures them. Layouts keep their numbers in the whole plan.
 */
export function releasedWork(
  stored: StoredJob & { plan: Plan },
  formatSize: FormatSize,
  { forecast }: Selection = {},
): { job: Job; plan: Plan; layouts: Layout[] } {
  const parts = new Map(stored.job.parts.map((part) => [part.id, part]));
  const unplanned = stored.plan.unplanned.map((entry) => {
    const { en, ...translations } = reasonWithSizes(stored.job, parts.get(entry.part)!, entry, formatSize);
    return { ...entry, reason: en, translations };
  });
  const { job: unfolded, plan } = unfoldSets(stored.job, { ...stored.plan, unplanned }, stored.sets);
  const job = withDistinctMarks(unfolded, stored.parts);
  const repeats = stored.closed
    ? stored.cut
    : plan.patterns.map(({ count, period = 1 }) => (period === 1 || forecast ? count : 0));
  const patterns = patternsAsCut(plan.patterns, repeats);
  const numbers = repeats.flatMap((count, at) => (count > 0 ? at + 1 : []));
  const layouts = layOut(job, patterns, stored.machine).map((layout, at) => ({
    ...layout,
    number: numbers[at],
  }));
  return { job, plan: { ...plan, patterns }, layouts };
}
