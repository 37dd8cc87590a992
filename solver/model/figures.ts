import type { Job, Stock } from './job.ts';
import type { Phrase } from './phrase.ts';
import type { Plan, PlanPattern, Unplanned } from './plan.ts';
import { compareRanks, rankOf } from './ranking.ts';
import {
  cyclesOf,
  leftoverRate,
  materialRate,
  partSize,
  priceOf,
  sizeOf,
  stackOf,
  stockSize,
  stripWeight,
} from './rules.ts';
import { near, sum } from './size.ts';

/**
 * The totals of a list of patterns. Sizes are lengths, widths or areas in the job's unit, or kg if the stock has
 * weights.
 */
export interface Figures {
  objective: number;
  /** The `cost` objective, whichever objective the job has. */
  cost: number;
  stockPieces: number;
  stockSize: number;
  partSize: number;
  leftoverPieces: number;
  leftoverSize: number;
  /** The sum of the squares of the leftovers' sizes, which gathering makes large. */
  leftoverSquares: number;
  waste: number;
  cycles: number;
  /** Leftovers made, less leftovers used. */
  rackChange: number;
  /** Leftovers that the plan makes and cuts again in a later period. */
  carried: number;
  /** The size of each new piece of stock, times the periods from its cut to the job's last period. */
  openedEarly: number;
  openStacks: number;
}

/** The most stacks that are open at once, given the stacks that each pattern feeds, in cutting order. */
export function peakOpenStacks<Stack>(feeds: readonly (readonly Stack[])[]): number {
  const lastFed = new Map<Stack, number>();
  feeds.forEach((stacks, at) => stacks.forEach((stack) => lastFed.set(stack, at)));
  const open = new Set<Stack>();
  let peak = 0;
  feeds.forEach((stacks, at) => {
    for (const stack of stacks) open.add(stack);
    peak = Math.max(peak, open.size);
    for (const stack of stacks) if (lastFed.get(stack) === at) open.delete(stack);
  });
  return peak;
}

/** The figures for one piece of stock that is cut to a pattern. */
export interface PatternFigures {
  /** A leftover of an earlier pattern has its size and weight filled in. */
  stock: Stock;
  /** The size of the stock, or the weight of a part run. */
  taken: number;
  /** The price of `taken`. */
  price: number;
  /** Per piece and per leftover. */
  partSizes: number[];
  leftoverSizes: number[];
  waste: number;
}

/** Per pattern. The patterns must name stock and parts that exist. */
export function patternFigures(job: Job, patterns: readonly PlanPattern[]): PatternFigures[] {
  const { kind } = job;
  const worthPerSize = leftoverRate(job);
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const stocks = new Map<string, Stock>(job.stock.map((stock) => [stock.id, stock]));
  return patterns.map(({ pieces, leftovers = [], run, ...pattern }) => {
    const stock = stocks.get(pattern.stock)!;
    const whole = stockSize(kind, stock);
    const taken = run ?? whole;
    const counted = (size: number): number => (stock.weight ? stripWeight(stock, size, run) : size);
    const partSizes = pieces.map(({ part }) => counted(partSize(job, parts.get(part)!)));
    const leftoverSizes = leftovers.map((leftover) => counted(sizeOf(kind, leftover)));
    leftovers.forEach(({ id, length, width }, at) => {
      stocks.set(id, {
        id,
        length,
        width,
        leftover: true,
        ...(stock.weight && { weight: leftoverSizes[at] }),
      });
    });
    const price = priceOf(kind, stock, worthPerSize) * (taken / whole);
    const waste = taken - sum(partSizes, Number) - sum(leftoverSizes, Number);
    return { stock, taken, price, partSizes, leftoverSizes, waste };
  });
}

/** The amount cut of each part, by its id: a count, or kg for a part that is ordered by weight. */
export function amountsCut(job: Job, patterns: readonly PlanPattern[]): Map<string, number> {
  const amounts = new Map(job.parts.map(({ id }) => [id, 0]));
  const byWeight = new Set(job.parts.filter(({ weight }) => weight).map(({ id }) => id));
  const figures = byWeight.size > 0 ? patternFigures(job, patterns) : [];
  patterns.forEach(({ pieces, count }, at) => {
    pieces.forEach(({ part }, piece) => {
      amounts.set(part, amounts.get(part)! + count * (byWeight.has(part) ? figures[at].partSizes[piece] : 1));
    });
  });
  return amounts;
}

/** The patterns must name stock, parts and classes that exist. */
export function planFigures(job: Job, patterns: readonly PlanPattern[]): Figures {
  const { objective: goal = {}, machine = {} } = job;
  const worthPerSize = leftoverRate(job);
  const holdingPerSize = (job.horizon?.holdingCost ?? 0) * materialRate(job);
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const classCosts = new Map(job.classes?.map(({ id, cost = 0 }) => [id, cost]));
  const feedsByPeriod = new Map<number, string[][]>();
  const total = { cost: 0, stockPieces: 0, stockSize: 0, partSize: 0, waste: 0, cycles: 0, rackChange: 0 };
  const kept = { leftoverPieces: 0, leftoverSize: 0, leftoverSquares: 0 };
  const given = new Set(job.stock.map(({ id }) => id));
  const lastPeriod = job.parts.reduce((last, { period = 1 }) => Math.max(last, period), 1);
  let [weightedWaste, value, carried, openedEarly] = [0, 0, 0, 0];

  patternFigures(job, patterns).forEach(({ stock, taken, price, partSizes, leftoverSizes, waste }, at) => {
    const { count, period = 1, pieces, compartments = [], run } = patterns[at];
    const cut = pieces.map((piece) => parts.get(piece.part)!);
    const [leftovers, leftoverSize] = [leftoverSizes.length, sum(leftoverSizes, Number)];
    const rolling = sum(compartments, (compartment) => classCosts.get(compartment.class)!);
    const holding = holdingPerSize * sum(cut.keys(), (k) => partSizes[k] * ((cut[k].period ?? 1) - period));
    const handling = leftovers * (job.leftovers?.cost ?? 0) + (run ? (machine.partRun?.cost ?? 0) : 0);
    const cycles = cyclesOf(job, count);
    const weight = stock.leftover ? goal.useWeight : leftovers > 0 ? goal.makeWeight : 1;

    total.cost += count * (price - worthPerSize * leftoverSize + handling + rolling + holding);
    total.cost += (machine.setupCost ?? 0) + cycles * (machine.cycleCost ?? 0);
    if (!given.has(stock.id)) carried += count;
    if (!stock.leftover) openedEarly += count * taken * (lastPeriod - period);
    total.cycles += cycles;
    total.stockPieces += count;
    total.stockSize += count * taken;
    total.partSize += count * sum(partSizes, Number);
    total.waste += count * waste;
    // After a part run, the rest of a leftover stays on the rack.
    total.rackChange += count * (leftovers - (stock.leftover && !run ? 1 : 0));
    kept.leftoverPieces += count * leftovers;
    kept.leftoverSize += count * leftoverSize;
    kept.leftoverSquares += count * sum(leftoverSizes, (size) => size ** 2);
    weightedWaste += count * waste * (weight ?? 1);
    value += count * (sum(cut.keys(), (k) => cut[k].value ?? partSizes[k]) - rolling);

    if (!feedsByPeriod.has(period)) feedsByPeriod.set(period, []);
    feedsByPeriod.get(period)!.push(cut.map(stackOf));
  });

  total.cost += carried * (job.horizon?.carryCost ?? 0);
  const objective = { cost: total.cost, waste: weightedWaste, value }[goal.type ?? 'cost'];
  const openStacks = Math.max(0, ...[...feedsByPeriod.values()].map(peakOpenStacks));
  return { ...total, ...kept, objective, carried, openedEarly, openStacks };
}

export const unplannedPart = (
  part: string,
  quantity: number,
  { en, ...translations }: Phrase,
): Unplanned => ({
  part,
  quantity,
  reason: en,
  translations,
});

export const unplannedWeight = (part: string, weight: number, reason: Phrase): Unplanned => ({
  ...unplannedPart(part, 0, reason),
  weight: tidy(weight),
});

/** Drops the noise of floating-point sums, so that 13.200000000000001 is written 13.2. */
const tidy = (figure: number): number => Number(Number(figure.toFixed(9)).toPrecision(13)) + 0;

/** Makes a plan of patterns in cutting order. `bound` must hold for every complete plan of the job. */
export function assemblePlan(job: Job, patterns: PlanPattern[], unplanned: Unplanned[], bound: number): Plan {
  const figures = planFigures(job, patterns);
  const objective = tidy(figures.objective);
  const rest = { waste: tidy(figures.waste), openStacks: figures.openStacks, patterns, unplanned };
  const format = 'offcut-plan/1';
  if (unplanned.length > 0) return { format, status: 'partial', objective, ...rest };
  // Bounds come from floating-point linear programs, whose error is larger than that of a sum.
  const proven = near(bound, objective) || Math.abs(bound - objective) <= 1e-6 + 1e-9 * Math.abs(objective);
  if (proven) return { format, status: 'optimal', objective, bound: objective, ...rest };
  return { format, status: 'feasible', objective, bound: tidy(bound), ...rest };
}

/**
 * The size of the parts that a plan lists as unplanned. Where coils have weights, a strip ordered by count is taken
 * from the heaviest coil.
 */
function shortfallOf(job: Job, { unplanned }: Plan): number {
  if (unplanned.length === 0) return 0;
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const perSize = job.stock.reduce((most, coil) => Math.max(most, coil.weight ? stripWeight(coil, 1) : 1), 0);
  return sum(
    unplanned,
    ({ part, quantity, weight }) => weight ?? quantity * perSize * partSize(job, parts.get(part)!),
  );
}

/** Orders plans of one job, better first. */
export function comparePlans(job: Job, a: Plan, b: Plan): number {
  const wantsValue = job.objective?.type === 'value';
  const rank = (plan: Plan): number[] => {
    const figures = planFigures(job, plan.patterns);
    return rankOf(job, {
      ...figures,
      shortfall: wantsValue ? 0 : shortfallOf(job, plan),
      objective: wantsValue ? -figures.objective : figures.objective,
      patterns: plan.patterns.length,
    });
  };
  return compareRanks(rank(a), rank(b));
}
