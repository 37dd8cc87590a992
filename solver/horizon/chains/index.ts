// Look-ahead for bars and coils. A long horizon is planned in blocks: each is planned whole, and its first periods are fixed.
import type { Clock } from '../../engine/search/clock.ts';
import type { Job } from '../../model/job.ts';
import { isMitred } from '../../model/mitres.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { isWeighed } from '../../model/rules.ts';
import { sum } from '../../model/size.ts';
import { hasDefects } from '../../model/usable.ts';
import { arrange } from '../arrange.ts';
import type { Horizon } from '../horizon.ts';
import { advance } from '../rolling.ts';
import { dueOf, Timeline, type Outlook } from '../timeline.ts';
import { bandsOf, chainOf, patternsOf, type ChainRun } from './chain.ts';
import { ChainModel } from './model.ts';
import { ChainSearch } from './search.ts';
import { untangle } from './untangle.ts';

/** A block takes periods until it has this many, or this many parts; but always at least two periods. */
const BLOCK = { periods: 14, parts: 200 };
/** The share of a block's periods that are fixed, unless it is the last. */
const FIXED_SHARE = 0.7;
/** The search of a block stops after this many dives in a row without gain, for each part. */
const PATIENCE = 4;
const UNTANGLE_SECONDS = 0.3;
/** The share of a block's time that is reserved for carrying fewer leftovers, and the most seconds where that only breaks ties. */
const CARRYING = { share: 0.3, secondsForTies: 0.5 };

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

/** Dives on parts of the best plan until it stops improving. Calls `onBetter` after each improvement. */
function improve(
  search: ChainSearch,
  model: ChainModel,
  isOver: () => boolean,
  onBetter: (runs: readonly ChainRun[]) => void,
): void {
  for (let failures = 0, shown = Infinity; search.best; failures++) {
    if (search.cost < shown - 1e-6 * model.scale) {
      [shown, failures] = [search.cost, 0];
      onBetter(search.best);
    }
    if (search.isExhausted || isOver() || failures > PATIENCE * model.job.parts.length) return;
    search.replan();
  }
}

/**
 * The relaxation carries leftovers to save fractions of a bar, which no plan can save. So once the new stock is chosen,
 * a second search takes that stock as paid for, and carries as few leftovers as it can.
 */
function carryFewer(
  { effort }: Horizon,
  outlook: Outlook,
  priced: ChainModel,
  runs: readonly ChainRun[],
  clock: Clock,
): readonly ChainRun[] {
  if (runs.every(({ chain }) => chain.cuts.length === 1) || clock.expired) return runs;
  const byStock = Map.groupBy(runs, ({ chain }) => chain.stock);
  const model = new ChainModel(
    outlook,
    priced.stock.map((_, index) => sum(byStock.get(index) ?? [], ({ count }) => count)),
  );
  const pricedBy = (prices: ChainModel, given: readonly ChainRun[]): ChainRun[] =>
    given.map(({ chain, count }) => ({
      chain: chainOf(prices, chain.stock, bandsOf(chain), chain.keepsLast)!,
      count,
    }));
  const search = new ChainSearch(model, clock, effort.random);
  search.start(pricedBy(model, runs));
  improve(
    search,
    model,
    () => clock.expired,
    () => {},
  );
  return search.best ? pricedBy(priced, search.best) : runs;
}

/** Offers `horizon` the plans found within `clock`. Returns whether the search with chains is exhausted. */
export function planByChains(horizon: Horizon, clock: Clock): boolean {
  const { job, periods, effort } = horizon;
  const timeline = new Timeline(job);
  const chargesRuns = job.machine?.setupCost || job.machine?.cycleCost;
  let isExhausted = !chargesRuns && !job.stock.some(hasDefects);
  const countsCarrying = job.leftovers !== undefined && (job.objective?.type ?? 'cost') === 'cost';
  for (let from = 0; from < periods.length;) {
    if (horizon.done) return false;
    const block = blockFrom(horizon, from);
    const isLast = from + block.length === periods.length;
    const fixed = isLast ? block : block.slice(0, Math.floor(FIXED_SHARE * block.length));
    const share = Math.min(1, fixed.length / (periods.length - from - (block.length - fixed.length)));
    const time = clock.slice(isLast && job.machine?.maxOpenStacks ? 0.5 : share);
    const outlook = timeline.outlook(block[0], block.at(-1)!);
    const model = new ChainModel(outlook);
    const reserved = Math.min(
      CARRYING.share,
      model.perCarry > 0 ? 1 : CARRYING.secondsForTies / time.secondsLeft,
    );
    const forCost = time.slice(countsCarrying ? 1 - reserved : 1);
    const search = new ChainSearch(model, forCost, effort.random);
    if (outlook.job.parts.length > 0 && !time.expired) search.start();
    if (isLast && from === 0) horizon.tighten((job.objective?.type === 'value' ? -1 : 1) * search.bound());

    const offer = (runs: readonly ChainRun[]): void => {
      const trial = timeline.copy();
      if (addPeriods(horizon, trial, patternsOf(model, runs), block) === block.length) horizon.offer(trial);
    };
    improve(
      search,
      model,
      () => forCost.expired || horizon.done,
      (runs) => isLast && offer(runs),
    );

    let runs = search.best;
    if (runs && !chargesRuns) {
      const untangled = (given: readonly ChainRun[]): ChainRun[] =>
        untangle(model, given, effort.random, effort.clock.slice(0.3 * share, UNTANGLE_SECONDS));
      runs = untangled(runs);
      if (isLast) offer(runs);
      const forCarrying = time.slice(
        1,
        model.perCarry > 0 && !horizon.done ? Infinity : CARRYING.secondsForTies,
      );
      if (countsCarrying) runs = untangled(carryFewer(horizon, outlook, model, runs, forCarrying));
    }
    const added = runs ? addPeriods(horizon, timeline, patternsOf(model, runs), fixed) : 0;
    isExhausted &&= search.isExhausted && added === periods.length;
    from += added;
    if (added === fixed.length) continue;
    const rest = clock.slice(0.5 / (periods.length - from));
    advance(job, timeline, periods[from++], { makesSpares: true }, { ...effort, clock: rest });
  }
  horizon.offer(timeline);
  return isExhausted;
}
