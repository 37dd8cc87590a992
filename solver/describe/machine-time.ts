// How long a saw or a slitter takes for the patterns of a plan.
import type { PlanPattern } from '../model/plan.ts';
import { unitWeight } from '../model/profile.ts';
import { MILLIMETRES_PER_UNIT } from '../model/size.ts';
import { layOut, type Layout, type SawType } from './layout.ts';
import { sawSeconds, workOnEach } from './saw-work.ts';
import { weightCut, type Weighed } from './weights.ts';

type Rates = NonNullable<Parameters<typeof sawSeconds>[1]> & { secondsPerSetup?: number };

/** Whether any time rate is set. Cost rates do not count. */
export const hasTimeRates = (rates: Rates = {}): boolean =>
  Object.entries(rates).some(([name, rate]) => rate && !name.startsWith('cost'));

/** The length of one coil follows from its weight, width and thickness. It is 0 if one of them is unknown. */
function metresSlit(known: Weighed, layout: Layout): number {
  const kgPerSquareMetre = unitWeight({ ...known.material, kind: 'coil' });
  const width = (layout.whole.dx * MILLIMETRES_PER_UNIT[known.job.unit ?? 'mm']) / 1000;
  return kgPerSquareMetre ? (weightCut(known, layout) ?? 0) / kgPerSquareMetre / width : 0;
}

function slitterSeconds(known: Weighed, layout: Layout, rates: Rates): number {
  const { secondsPerSetup = 0, secondsPerLoad = 0, metresPerMinute } = rates;
  const running = metresPerMinute ? (60 * metresSlit(known, layout)) / metresPerMinute : 0;
  return secondsPerSetup + layout.count * (secondsPerLoad + running);
}

/** The seconds for all repeats of each pattern, in cutting order. */
export function patternSeconds(
  known: Weighed,
  patterns: readonly PlanPattern[],
  machine: SawType & { rates?: Rates } = {},
): number[] {
  const { rates = {} } = machine;
  if (!hasTimeRates(rates)) return patterns.map(() => 0);
  const layouts = layOut(known.job, patterns, machine);
  if (known.job.kind === 'coil') return layouts.map((layout) => slitterSeconds(known, layout, rates));
  return workOnEach(known.job, layouts).map((work) => sawSeconds(work, rates) ?? 0);
}
/** The working hours from Monday to Sunday, for a machine that has none set. */
export const DEFAULT_HOURS: readonly number[] = [8, 8, 8, 8, 8, 0, 0];
