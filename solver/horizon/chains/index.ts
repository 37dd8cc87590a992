// Look-ahead for bars and coils. A long horizon is planned in blocks: each is planned whole, and its first periods stand.
import type { Clock } from '../../engine/clock.ts';
import type { Job } from '../../model/job.ts';
import { isMitred } from '../../model/mitres.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { isWeighed } from '../../model/rules.ts';
import { arrange } from '../arrange.ts';
import type { Horizon } from '../horizon.ts';
import { advance } from '../rolling.ts';
import { dueOf, Timeline } from '../timeline.ts';
import { patternsOf, type ChainRun } from './chain.ts';
import { ChainModel } from './model.ts';
import { ChainSearch } from './search.ts';
import { untangle } from './untangle.ts';

/** A block takes periods until it has this many, or this many parts; but two at least. */
const BLOCK = { periods: 14, parts: 200 };
/** The share of a block's periods that stand, unless it is the last. */
const STANDING = 0.7;
/** Dives in a row without gain, for each part, after which a block is left as it is. */
const PATIENCE = 4;
const UNTANGLE_SECONDS = 0.3;

/** A chain adds up sizes along one line, which mitres and weights do not allow. */
export const suitsChains = (job: Job): boolean =>
  job.kind !== 'panel' && !isWeighed(job) && !job.parts.some(({ angles }) => isMitred(angles));

function blockFrom({ job, periods }: Horizon, from: number): number[] {
  let parts = 0;
  return periods.slice(from, from + BLOCK.periods).filter((period, at) => {
    parts += job.parts.filter((part) => dueOf(part) === period).length;
    return at < 2 || parts <= BLOCK.parts;
  });
}

/** Adds the patterns of `periods`, up to the first that breaks the stack limit. Returns how many periods that was. */
function addPeriods(
  { job, effort }: Horizon,
  timeline: Timeline,
  patterns: PlanPattern[],
  periods: readonly number[],
): number {
  const sequences = arrange(job, patterns, periods, effort.clock);
  timeline.add(sequences.flat(), 'spares');
  return sequences.length;
}

/** Offers `horizon` what it finds within `clock`. Returns whether the chains have left nothing to hope for. */
export function planByChains(horizon: Horizon, clock: Clock): boolean {
  const { job, periods, effort } = horizon;
  const timeline = new Timeline(job);
  const chargesRuns = job.machine?.setupCost || job.machine?.cycleCost;
  let isSettled = !chargesRuns;
  for (let from = 0; from < periods.length;) {
    if (horizon.done) return false;
    const block = blockFrom(horizon, from);
    const isLast = from + block.length === periods.length;
    const standing = isLast ? block : block.slice(0, Math.floor(STANDING * block.length));
    const share = Math.min(1, standing.length / (periods.length - from - (block.length - standing.length)));
    const time = clock.slice(isLast && job.machine?.maxOpenStacks ? 0.5 : share);
    const outlook = timeline.outlook(block[0], block.at(-1)!);
    const model = new ChainModel(outlook);
    const search = new ChainSearch(model, time, effort.random);
    if (outlook.job.parts.length > 0 && !time.expired) search.start();
    if (isLast && from === 0) horizon.tighten((job.objective?.type === 'value' ? -1 : 1) * search.bound());

    const offer = (runs: readonly ChainRun[]): void => {
      const trial = timeline.copy();
      if (addPeriods(horizon, trial, patternsOf(model, runs), block) === block.length) horizon.offer(trial);
    };
    for (let failures = 0, shown = Infinity; search.best; failures++) {
      if (search.cost < shown - 1e-6 * model.scale) {
        [shown, failures] = [search.cost, 0];
        if (isLast) offer(search.best);
      }
      if (search.isSettled || time.expired || horizon.done || failures > PATIENCE * outlook.job.parts.length)
        break;
      search.replan();
    }

    if (isLast && search.best && !chargesRuns)
      offer(untangle(model, search.best, effort.random, effort.clock.slice(0.5, UNTANGLE_SECONDS)));
    const added = search.best ? addPeriods(horizon, timeline, patternsOf(model, search.best), standing) : 0;
    isSettled &&= search.isSettled && added === periods.length;
    from += added;
    if (added === standing.length) continue;
    const rest = clock.slice(0.5 / (periods.length - from));
    advance(job, timeline, periods[from++], { makesSpares: true }, { ...effort, clock: rest });
  }
  horizon.offer(timeline);
  return isSettled;
}
