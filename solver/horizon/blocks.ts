// The first plan of a very large job. Its time grows with the square of the job's size, so the parts are planned in
// blocks, one after another. Each block loses about half a piece of stock.
import type { Clock } from '../engine/search/clock.ts';
import type { Effort } from '../engine/search/effort.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { stackOf } from '../model/rules.ts';
import { planPeriod } from '../plan-period.ts';
import { quickBound } from './bound.ts';
import { Horizon } from './horizon.ts';
import { dueOf, duePeriods, Timeline } from './timeline.ts';

/** The part lines in a block (fewer under a stack limit), and the stock entries offered to a block. */
const BLOCK = { parts: 800, partsOnStacks: 250, stock: 100 };
/** From this job size on, a first plan is faster in blocks than for the whole job. */
const LARGE = 4000;

/** The job's size in part lines. Planning each period goes through all lines and all stock. */
const sizeOfJob = (job: Job): number =>
  Math.max(
    job.parts.length,
    Math.sqrt((job.parts.length + job.stock.length) * duePeriods(job).length * 200),
    Math.sqrt(job.parts.length * job.stock.length),
  );

/** Under a stack limit, a stack is either within one block or has its blocks to itself. */
function blocksOf(job: Job, parts: readonly Part[]): Part[][] {
  const isLimited = job.machine?.maxOpenStacks !== undefined;
  const most = isLimited ? BLOCK.partsOnStacks : BLOCK.parts;
  const blocks: Part[][] = [];
  let open: Part[] | undefined;
  for (const together of Map.groupBy(parts, (part) => (isLimited ? stackOf(part) : part.id)).values()) {
    if (together.length > most) {
      for (let from = 0; from < together.length; from += most) blocks.push(together.slice(from, from + most));
    } else if (open && open.length + together.length <= most) open.push(...together);
    else blocks.push((open = together));
  }
  return blocks;
}

function planBlocks(horizon: Horizon, clock: Clock): void {
  const { job, periods, effort } = horizon;
  const timeline = new Timeline(job);
  const partsDue = Map.groupBy(job.parts, dueOf);
  const blocks = periods.flatMap((period) => blocksOf(job, partsDue.get(period)!));
  // The timeline keeps as many of the remainders as the limits allow.
  const leftovers = job.leftovers && {
    ...job.leftovers,
    rackLimit: undefined,
    maxNew: job.leftovers.maxNew && undefined,
  };
  const cut = (parts: Part[], stock: Stock[], time: Clock): void => {
    const period = dueOf(parts[0]);
    const { patterns } = planPeriod({ ...job, parts, stock, leftovers }, { ...effort, clock: time });
    timeline.add(period === 1 ? patterns : patterns.map((pattern) => ({ ...pattern, period })), 'spares');
  };
  blocks.forEach((parts, at) => {
    const inStock = (): Stock[] =>
      job.stock.flatMap((piece) =>
        dueOf(piece) > dueOf(parts[0]) ? [] : (timeline.restOfStock(piece.id) ?? []),
      );
    const all = inStock();
    // A large rack is divided among the blocks.
    const every = Math.min(blocks.length - at, Math.ceil(all.length / BLOCK.stock));
    const endless = all.filter(({ quantity }) => quantity === undefined).length;
    const offered = all.filter(
      ({ quantity }, index) =>
        (quantity === undefined && endless <= BLOCK.stock) || index % every === at % every,
    );
    cut(parts, offered, clock.slice(1 / (blocks.length - at)));
    const uncut = parts.filter(({ id }) => timeline.uncut(id) > 0).map((part) => timeline.restOf(part));
    // Under a stack limit the stacks of this block are closed by now.
    const mayReopen = job.machine?.maxOpenStacks === undefined;
    if (uncut.length > 0 && offered.length < all.length && mayReopen) cut(uncut, inStock(), clock.slice(0));
  });
  horizon.offer(timeline);
}

/**
 * Undefined unless the job is large. `isFinal` says that the time left is too short for a first plan of the whole job;
 * it has then been spent on the blocks.
 */
export function planInBlocks(
  job: Job,
  effort: Effort,
  onImproved: (plan: Plan) => void,
): { plan: Plan; isFinal: boolean } | undefined {
  const size = sizeOfJob(job);
  if (size < LARGE) return undefined;
  const { clock } = effort;
  const started = clock.now();
  const horizon = new Horizon(job, effort, quickBound(job), { onImproved });
  planBlocks(horizon, clock.slice(0));
  const seconds = clock.now() - started;
  const isFinal = horizon.done || clock.secondsLeft < (seconds * size) / LARGE;
  if (isFinal && !horizon.done && clock.secondsLeft > 2 * seconds)
    planBlocks(horizon, clock.slice(1, clock.secondsLeft - 1.5 * seconds));
  return { plan: horizon.best, isFinal };
}
