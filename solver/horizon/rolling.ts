// Plans one period after another with the default method. A policy says how a period provides for those after it.
import type { Effort } from '../engine/effort.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Leftover, Plan, PlanPattern } from '../model/plan.ts';
import { leftoverRange, sizeOf } from '../model/rules.ts';
import { sum, toExact } from '../model/size.ts';
import { planPeriod } from '../plan-period.ts';
import { dueOf, type Timeline } from './timeline.ts';

/** The empty policy plans the period as if it were the last. */
export interface Policy {
  /** Leaves it to later periods which remainders go on the rack. */
  readonly makesSpares?: boolean;
  /** What a leftover is taken to be worth, in place of `leftovers.credit`. */
  readonly credit?: number;
  /** The parts of this many further periods may be cut along, where the horizon allows it. */
  readonly pull?: number;
  /** Panels: this many of the largest later parts get a leftover of just their size. */
  readonly reserve?: number;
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

/** The largest `count` pieces among `parts`. */
function largest(job: Job, parts: readonly Part[], count: number): Part[] {
  return parts
    .toSorted((a, b) => sizeOf(job.kind, b) - sizeOf(job.kind, a))
    .flatMap((part) => {
      const quantity = Math.min(count, part.quantity);
      count -= quantity;
      return quantity > 0 ? [{ ...part, quantity, maxQuantity: undefined }] : [];
    });
}

/** The pattern with each piece of a `reserved` part turned into a leftover, if the rules allow one of that size. */
function withReserves(job: Job, pattern: PlanPattern, reserved: ReadonlyMap<string, Part>): PlanPattern {
  if (reserved.size === 0) return pattern;
  const stock = job.stock.find(({ id }) => id === pattern.stock)!;
  const range = leftoverRange(job, stock, Math.min(stock.length!, stock.width!));
  const { minLength = 0, minArea = 0, maxPerSheet = Infinity } = job.leftovers!;
  const held = pattern.pieces.flatMap(({ part: id, x, y, rotated }, at): Leftover[] => {
    const part = reserved.get(id);
    if (!part || !range) return [];
    const [length, width] = rotated ? [part.width!, part.length!] : [part.length!, part.width!];
    const measure = toExact(Math.min(length, width));
    const isAllowed =
      (range.sizes?.includes(measure) ?? (measure >= range.least && measure <= range.most)) &&
      Math.max(length, width) >= minLength &&
      length * width >= minArea;
    return isAllowed ? [{ id: `\0${at}`, x, y, length, width }] : [];
  });
  const pieces = pattern.pieces.filter(({ part }) => !reserved.has(part));
  return { ...pattern, pieces, leftovers: [...held, ...(pattern.leftovers ?? [])].slice(0, maxPerSheet) };
}

/** Plans the period, adds it to the timeline, and returns its plan as a job of its own. */
export function advance(job: Job, timeline: Timeline, period: number, policy: Policy, effort: Effort): Plan {
  const { credit, pull = 0, reserve = 0, withheld, quotas } = policy;
  // A spare that is slit part-way would need its place on the rack for good, which no outlook allows for.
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
  const next = ahead.parts.reduce(
    (first, part) => (dueOf(part) > pulledUpTo ? Math.min(first, dueOf(part)) : first),
    Infinity,
  );
  const canReserve = makesSpares && job.kind === 'panel' && job.leftovers && !job.leftovers.fullStrip;
  const reserved = canReserve
    ? largest(
        job,
        ahead.parts.filter((part) => dueOf(part) === next),
        reserve,
      )
    : [];

  // Stock that is not to be had stays in the list, as the worth of leftovers follows from the prices of all of it.
  const isAbsent = (stock: Stock): boolean => dueOf(stock) > period || withheld?.has(stock.id) === true;
  const stock = ahead.stock.map((piece) => (isAbsent(piece) ? { ...piece, quantity: 0 } : piece));
  const absentFromRack = sum(ahead.stock, (piece) =>
    piece.leftover && isAbsent(piece) ? piece.quantity! : 0,
  );
  const rules = ahead.leftovers;
  const leftovers = rules && {
    ...rules,
    credit: credit ?? rules.credit,
    // Gathering takes time, and what it gathers before the last period may well be cut up again.
    gather: rules.gather && (!makesSpares || next === Infinity),
    rackLimit: makesSpares || rules.rackLimit === undefined ? undefined : rules.rackLimit - absentFromRack,
    maxNew: makesSpares && rules.maxNew !== 0 ? undefined : rules.maxNew,
  };
  const single = { ...ahead, stock, leftovers, parts: [...parts, ...reserved] };
  const plan = planPeriod(single, effort);

  const due = new Set(parts.filter((part) => dueOf(part) === period).map(({ id }) => id));
  const reservedById = new Map(reserved.map((part) => [part.id, part]));
  // A pattern without a part that is due can wait. Where leftovers were counted against the rack, all of them stand.
  const needed = plan.patterns.filter(
    ({ pieces }) => !makesSpares || pieces.some(({ part }) => due.has(part)),
  );
  timeline.add(
    needed.map((pattern) => ({ ...withReserves(single, pattern, reservedById), period })),
    makesSpares ? 'spares' : 'leftovers',
  );
  return plan;
}
