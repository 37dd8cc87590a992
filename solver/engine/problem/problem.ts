// The master problem that every kind shares. With x the number of times each pattern is cut:
//
//   min     constant + Σ cost(pattern) · x  +  Σ runCharge(x)  +  Σ value[item] · (copies not cut)
//   with    Σ copies[item] · x  =  demand[item]      (up to overs[item] more; ≤ when parts have values)
//           Σ x over a source   ≤  supply[source]
//           Σ measure(pattern) · x  ≤  most          for each limit: the rack, new leftovers, a budget
import type { Job, Part, Stock } from '../../model/job.ts';
import { leftoverRate, priceOf, stackOf, stockSize } from '../../model/rules.ts';
import { sum } from '../../model/size.ts';
import { sizingOf, type Sizing } from '../../model/sizing.ts';
import { totalOver, type Pattern } from './pattern.ts';

/** Parts that the search need not tell apart. */
export interface Item {
  /** All of the same dimensions, class and freedom to turn. */
  readonly parts: readonly Part[];
  /** The stack of its parts, counted from 0. Without a stack limit, that of the first. */
  readonly stack: number;
}

export interface Source {
  readonly stock: Stock;
  /** Length, width or area, untrimmed; for coils by weight, kg. */
  readonly size: number;
}

/** A figure that adds up over patterns and does not depend on which parts they hold, so pricing can always serve it. */
export interface Measure {
  readonly perSource: readonly number[];
  readonly perLeftover: number;
  readonly perLeftoverSize: number;
  readonly perSurcharge: number;
  /** What a part run counts of `perSource`; all of it unless given. */
  readonly ofPartRun?: 'share' | 'nothing';
}

export interface Limit extends Measure {
  readonly most: number;
}

export interface Objective extends Measure {
  readonly constant: number;
  readonly setup: number;
  /** The cost of a cycle, which cuts up to `book` pieces. Each piece's share of a full one is in `perSource`. */
  readonly cycle: number;
  readonly book: number;
  /** Added per size of the parts cut. Where the demand is exact, that is in the constant instead. */
  readonly perPartSize: number;
  /** Added per size of waste, on new stock that gives a leftover and on stock from the rack. */
  readonly wasteWhenMaking: number;
  readonly wasteWhenUsing: number;
  /** Per item, what a copy left uncut costs. Without values the demand must be met. */
  readonly values?: readonly number[];
}

/** A smaller problem is a copy with another `demand`, `supply`, `limits` or `objective`; indexes never change. */
export interface Problem {
  readonly job: Job;
  readonly sizing: Sizing;
  readonly items: readonly Item[];
  /** For coils by weight, 1 where the demand is in kg, and else the kg of the item's heaviest strip. */
  readonly itemSizes: readonly number[];
  readonly sources: readonly Source[];
  readonly demand: readonly number[];
  /** Per item, how much more than its demand may be cut. Without them the demand is exact. */
  readonly overs?: readonly number[];
  /** Per source; Infinity if it is unlimited. */
  readonly supply: readonly number[];
  readonly limits: readonly Limit[];
  readonly objective: Objective;
  readonly maxOpenStacks: number;
}

/** Per item, the most that may be cut. */
export const mostWanted = ({ demand, overs }: Pick<Problem, 'demand' | 'overs'>): readonly number[] =>
  overs ? demand.map((wanted, item) => wanted + overs[item]) : demand;

/** An upper bound on the pieces of stock in an optimal plan, since each piece holds at least one part. */
export const mostPieces = ({ sizing, items }: Problem, most: readonly number[]): number =>
  sum(items.entries(), ([item, { parts }]) => Math.ceil(most[item] / sizing.leastYield(parts[0])));

/** How much of `perSource` a part run of this share counts. */
export const partRunFactor = ({ ofPartRun }: Measure, share: number): number =>
  ofPartRun === 'share' ? share : ofPartRun === 'nothing' ? 0 : 1;

export const measureOf = (measure: Measure, pattern: Pattern): number =>
  measure.perSource[pattern.source] * (pattern.share ? partRunFactor(measure, pattern.share) : 1) +
  measure.perLeftover * pattern.leftovers +
  measure.perLeftoverSize * pattern.leftoverSize +
  measure.perSurcharge * pattern.surcharge;

const partSizeOf = (problem: Problem, pattern: Pattern): number =>
  pattern.partSize ?? totalOver(pattern, problem.itemSizes);

export const wasteOf = (problem: Problem, pattern: Pattern): number =>
  problem.sources[pattern.source].size * (pattern.share ?? 1) -
  partSizeOf(problem, pattern) -
  pattern.leftoverSize;

/** The extra cost per size of waste, in addition to the objective's measure. */
export function wasteCharge({ objective, sources }: Problem, source: number, makesLeftover: boolean): number {
  if (sources[source].stock.leftover) return objective.wasteWhenUsing;
  return makesLeftover ? objective.wasteWhenMaking : 0;
}

/** The cost of cutting the pattern once. */
export function costOf(problem: Problem, pattern: Pattern): number {
  const charge = wasteCharge(problem, pattern.source, pattern.leftovers > 0);
  const { perPartSize } = problem.objective;
  return (
    measureOf(problem.objective, pattern) +
    (charge === 0 ? 0 : charge * wasteOf(problem, pattern)) +
    (perPartSize === 0 ? 0 : perPartSize * partSizeOf(problem, pattern))
  );
}

/** The cost of a run of `count` pieces, apart from the stock: the set-up, and the empty places in its last book. */
export const runCharge = ({ setup, cycle, book }: Objective, count: number): number =>
  setup + cycle * (Math.ceil(count / book) - count / book);

/** Whether it matters to the objective how often patterns repeat. */
export const chargesRuns = ({ objective }: Problem): boolean => runCharge(objective, 1) > 0;

/** A measure that is zero but for the terms given. */
export const measure = (sources: readonly Source[], terms: Partial<Measure>): Measure => ({
  perSource: sources.map(() => 0),
  perLeftover: 0,
  perLeftoverSize: 0,
  perSurcharge: 0,
  ...terms,
});

type Needs = Pick<Problem, 'sources' | 'itemSizes' | 'demand' | 'overs'>;

const PLAIN = {
  constant: 0,
  setup: 0,
  cycle: 0,
  book: 1,
  perPartSize: 0,
  wasteWhenMaking: 0,
  wasteWhenUsing: 0,
  ofPartRun: 'share',
} as const;

/** Waste is stock minus parts minus leftovers. The parts are a constant if the demand is exact. */
export const wasteObjective = ({ sources, itemSizes, demand, overs }: Needs): Objective => ({
  ...PLAIN,
  ...measure(sources, { perSource: sources.map(({ size }) => size), perLeftoverSize: -1 }),
  ...(overs
    ? { perPartSize: -1 }
    : { constant: -sum(demand.keys(), (item) => demand[item] * itemSizes[item]) }),
});

/** The value of the parts cut, minus surcharges, negated so that lower is better. */
export const valueObjective = ({ sources, demand }: Needs, values: readonly number[]): Objective => ({
  ...PLAIN,
  ...measure(sources, { perSurcharge: 1 }),
  values,
  constant: -sum(demand.keys(), (item) => demand[item] * values[item]),
});

/** The job's own objective, for this demand. */
export function jobObjective(job: Job, items: readonly Item[], needs: Needs): Objective {
  const { type = 'cost', makeWeight = 1, useWeight = 1 } = job.objective ?? {};
  if (type === 'waste') {
    return { ...wasteObjective(needs), wasteWhenMaking: makeWeight - 1, wasteWhenUsing: useWeight - 1 };
  }
  if (type === 'value') {
    const values = items.map(({ parts }, item) => parts[0].value ?? needs.itemSizes[item]);
    return valueObjective(needs, values);
  }
  const worthPerSize = leftoverRate(job);
  const { setupCost: setup = 0, cycleCost: cycle = 0, book = 1 } = job.machine ?? {};
  const perSource = needs.sources.map(({ stock }) => priceOf(job.kind, stock, worthPerSize) + cycle / book);
  const perLeftover = job.leftovers?.cost ?? 0;
  return {
    ...PLAIN,
    ...measure(needs.sources, { perSource, perLeftover, perLeftoverSize: -worthPerSize, perSurcharge: 1 }),
    setup,
    cycle,
    book,
  };
}

const leastOf = ({ weight, quantity }: Part): number => weight?.[0] ?? quantity;
const mostOf = ({ weight, quantity, maxQuantity = quantity }: Part): number => weight?.[1] ?? maxQuantity;

function mergeParts(job: Job, sizing: Sizing): Item[] {
  const { maxOpenStacks, setupCost, cycleCost, book = 1 } = job.machine ?? {};
  // Naming merged parts can split a pattern in two, at the cost of a set-up or a cycle; and each part ordered by weight
  // has its own window.
  const keepsApart = setupCost || (cycleCost && book > 1) || sizing.isContinuous;
  const stacks = new Map<string, number>();
  const items = new Map<string, { parts: Part[]; stack: number }>();
  for (const part of job.parts) {
    if (mostOf(part) === 0) continue;
    const stack = stacks.get(stackOf(part)) ?? stacks.size;
    stacks.set(stackOf(part), stack);
    const apart = keepsApart ? part.id : maxOpenStacks === undefined ? '' : stack;
    const value = job.objective?.type === 'value' ? part.value : undefined;
    const key = JSON.stringify([
      part.length,
      part.width,
      !!part.rotate,
      part.class,
      part.angles,
      value,
      apart,
    ]);
    const item = items.get(key);
    if (item) item.parts.push(part);
    else items.set(key, { parts: [part], stack });
  }
  return [...items.values()];
}

function leftoverLimits(job: Job, sources: readonly Source[]): Limit[] {
  const { maxNew, rackLimit } = job.leftovers ?? {};
  const limits: Limit[] = [];
  if (maxNew !== undefined) limits.push({ ...measure(sources, { perLeftover: 1 }), most: maxNew });
  if (rackLimit !== undefined) {
    const onRack = sum(job.stock, (stock) => (stock.leftover ? (stock.quantity ?? 0) : 0));
    const perSource = sources.map(({ stock }) => (stock.leftover ? -1 : 0));
    limits.push({
      ...measure(sources, { perSource, perLeftover: 1, ofPartRun: 'nothing' }),
      most: Math.max(0, rackLimit - onRack),
    });
  }
  return limits;
}

/** The problem of a job of one period. */
export function problemOf(job: Job): Problem {
  const sizing = sizingOf(job);
  const items = mergeParts(job, sizing);
  const sources = job.stock
    .filter((stock) => stock.quantity !== 0)
    .map((stock) => ({ stock, size: stockSize(job.kind, stock) }));
  const most = items.map(({ parts }) => sum(parts, mostOf));
  const demand = job.objective?.type === 'value' ? most : items.map(({ parts }) => sum(parts, leastOf));
  const overs = most.map((pieces, item) => pieces - demand[item]);
  const needs = {
    sources,
    itemSizes: items.map(({ parts: [part] }) => sizing.mostSize(part)),
    demand,
    overs: sizing.isContinuous || overs.some((pieces) => pieces > 0) ? overs : undefined,
  };
  return {
    job,
    sizing,
    items,
    ...needs,
    supply: sources.map(({ stock }) => stock.quantity ?? Infinity),
    limits: leftoverLimits(job, sources),
    objective: jobObjective(job, items, needs),
    maxOpenStacks: job.machine?.maxOpenStacks ?? Infinity,
  };
}

/** The problem with the job's own objective for another demand, which is exact unless it comes with overs. */
export function withDemand(problem: Problem, demand: readonly number[], overs?: readonly number[]): Problem {
  const needs = { ...problem, demand, overs };
  return { ...needs, objective: jobObjective(problem.job, problem.items, needs) };
}

/** How many different items are still wanted. */
export const itemCount = ({ demand }: Problem): number => demand.filter((wanted) => wanted > 0).length;

/** The sources, cheapest for their size first; of equals, the largest. */
export function cheapestFirst({ objective, sources }: Problem): number[] {
  const rate = (source: number): number => objective.perSource[source] / sources[source].size;
  return [...sources.keys()].sort((a, b) => rate(a) - rate(b) || sources[b].size - sources[a].size);
}
