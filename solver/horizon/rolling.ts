// Plans one period after another with the default method. A policy says how a period prepares for later ones.
import type { Effort } from '../engine/search/effort.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { leftoverRate, materialRate, priceOf } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import { planPeriod } from '../plan-period.ts';
import { dueOf, type Timeline } from './timeline.ts';

/** The empty policy plans the period as if it were the last. */
export interface Policy {
  /** Lets later periods decide which remainders go on the rack. */
  readonly makesSpares?: boolean;
  /** The assumed value of a leftover, in place of `leftovers.credit`. */
  readonly credit?: number;
  /** The parts of this many further periods may be cut early, where the horizon allows it. */
  readonly pull?: number;
  /** Counts `carryCost` in the price of the leftovers that earlier periods made. */
  readonly paysCarrying?: boolean;
  /** Stock that is saved for later. */
  readonly withheld?: ReadonlySet<string>;
  /** Under `value`: the most to cut of each part, so that stock remains for better parts. */
  readonly quotas?: ReadonlyMap<string, number>;
}

/** Whether a stock piece is large enough for the part, trims and classes aside. */
function couldHold({ length = 0, width = 0 }: Stock, part: Part): boolean {
  const holds = (along = 0, across = 0): boolean => along <= length && across <= width;
  return holds(part.length, part.width) || (part.rotate === true && holds(part.width, part.length));
}

/** Plans the period, adds it to the timeline, and returns its plan as a job of its own. */
export function advance(job: Job, timeline: Timeline, period: number, policy: Policy, effort: Effort): Plan {
  const { credit, pull = 0, paysCarrying, withheld, quotas } = policy;
  // A spare that is slit part-way would need its place on the rack permanently, which an outlook cannot express.
  const makesSpares = policy.makesSpares && !(job.machine?.partRun && job.leftovers?.rackLimit !== undefined);
  const pulledUpTo = period + Math.min(pull, job.horizon?.early ?? 0);
  const isUseful = (spare: Stock): boolean =>
    job.parts.some((part) => dueOf(part) === period && couldHold(spare, part));
  const { job: ahead } = timeline.outlook(period, Infinity, isUseful);
  const parts = ahead.parts
    .filter((part) => dueOf(part) <= pulledUpTo)
    .map((part) =>
      quotas
        ? { ...part, quantity: Math.min(part.quantity, quotas.get(part.id)!), maxQuantity: undefined }
        : part,
    );
  const isLast = parts.length === ahead.parts.length;

  const carrying = paysCarrying ? (job.horizon?.carryCost ?? 0) : 0;
  const worthPerSize = credit === undefined ? leftoverRate(job) : credit * materialRate(job);
  const priced = (piece: Stock): Stock =>
    carrying > 0 && timeline.isCarried(piece)
      ? { ...piece, cost: priceOf(job.kind, piece, worthPerSize) + carrying }
      : piece;
  // Unavailable stock stays in the list, because the value of leftovers depends on the prices of all stock.
  const isAbsent = (stock: Stock): boolean => dueOf(stock) > period || withheld?.has(stock.id) === true;
  const stock = ahead.stock.map((piece) => (isAbsent(piece) ? { ...piece, quantity: 0 } : priced(piece)));
  const absentFromRack = sum(ahead.stock, (piece) =>
    piece.leftover && isAbsent(piece) ? piece.quantity! : 0,
  );
  const rules = ahead.leftovers;
  const leftovers = rules && {
    ...rules,
    credit: credit ?? rules.credit,
    // Gathering takes time, and what it gathers before the last period may well be cut up again.
    gather: rules.gather && (!makesSpares || isLast),
    rackLimit: makesSpares || rules.rackLimit === undefined ? undefined : rules.rackLimit - absentFromRack,
    maxNew: makesSpares && rules.maxNew !== 0 ? undefined : rules.maxNew,
  };
  const plan = planPeriod({ ...ahead, stock, leftovers, parts }, effort);

  const due = new Set(parts.filter((part) => dueOf(part) === period).map(({ id }) => id));
  // A pattern without a part that is due can wait. Where leftovers were counted against the rack, all patterns are kept.
  const needed = plan.patterns.filter(
    ({ pieces }) => !makesSpares || pieces.some(({ part }) => due.has(part)),
  );
  timeline.add(
    needed.map((pattern) => ({ ...pattern, period })),
    makesSpares ? 'spares' : 'leftovers',
  );
  return plan;
}
