import type { Job, Stock } from './job.ts';
import type { Phrase } from './phrase.ts';
import type { Plan, PlanPattern, Unplanned } from './plan.ts';
import { leftoverRate, materialRate, priceOf, sizeOf, stackOf } from './rules.ts';
import { near, sum } from './size.ts';

/** What a list of patterns adds up to. Sizes are lengths, widths or areas in the job's unit. */
export interface Figures {
  objective: number;
  /** The `cost` objective, whichever objective the job has. */
  cost: number;
  stockPieces: number;
  stockSize: number;
  partSize: number;
  leftoverPieces: number;
  leftoverSize: number;
  waste: number;
  /** Leftovers made, less leftovers used. */
  rackChange: number;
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

/** The patterns must name stock, parts and classes that exist. */
export function planFigures(job: Job, patterns: readonly PlanPattern[]): Figures {
  const { kind, objective: goal = {} } = job;
  const worthPerSize = leftoverRate(job);
  const holdingPerSize = (job.horizon?.holdingCost ?? 0) * materialRate(job);
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const stocks = new Map<string, Stock>(job.stock.map((stock) => [stock.id, stock]));
  const classCosts = new Map(job.classes?.map(({ id, cost = 0 }) => [id, cost]));
  const feedsByPeriod = new Map<number, string[][]>();
  const total = { cost: 0, stockPieces: 0, stockSize: 0, partSize: 0, leftoverPieces: 0, leftoverSize: 0 };
  let [waste, weightedWaste, value, rackChange] = [0, 0, 0, 0];

  for (const { count, period = 1, leftovers = [], compartments = [], ...pattern } of patterns) {
    const stock = stocks.get(pattern.stock)!;
    const cut = pattern.pieces.map((piece) => parts.get(piece.part)!);
    const partSize = sum(cut, (part) => sizeOf(kind, part));
    const leftoverSize = sum(leftovers, (leftover) => sizeOf(kind, leftover));
    const lost = sizeOf(kind, stock) - partSize - leftoverSize;
    const rolling = sum(compartments, (compartment) => classCosts.get(compartment.class)!);
    const holding = holdingPerSize * sum(cut, (part) => sizeOf(kind, part) * ((part.period ?? 1) - period));
    const price = priceOf(kind, stock, worthPerSize) - worthPerSize * leftoverSize;
    const weight = stock.leftover ? goal.useWeight : leftovers.length > 0 ? goal.makeWeight : 1;

    total.cost += count * (price + rolling + holding) + (job.machine?.setupCost ?? 0);
    total.stockPieces += count;
    total.stockSize += count * sizeOf(kind, stock);
    total.partSize += count * partSize;
    total.leftoverPieces += count * leftovers.length;
    total.leftoverSize += count * leftoverSize;
    waste += count * lost;
    weightedWaste += count * lost * (weight ?? 1);
    value += count * (sum(cut, (part) => part.value ?? sizeOf(kind, part)) - rolling);
    rackChange += count * (leftovers.length - (stock.leftover ? 1 : 0));

    for (const { id, length, width } of leftovers) stocks.set(id, { id, length, width, leftover: true });
    if (!feedsByPeriod.has(period)) feedsByPeriod.set(period, []);
    feedsByPeriod.get(period)!.push(cut.map(stackOf));
  }

  const objective = { cost: total.cost, waste: weightedWaste, value }[goal.type ?? 'cost'];
  const openStacks = Math.max(0, ...[...feedsByPeriod.values()].map(peakOpenStacks));
  return { ...total, objective, waste, rackChange, openStacks };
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

/** Orders plans of one job, better first: most part size planned, the objective, then the tie-breaks. */
export function comparePlans(job: Job, a: Plan, b: Plan): number {
  const wantsValue = job.objective?.type === 'value';
  const rank = (plan: Plan): number[] => {
    const { partSize, objective, waste, rackChange, openStacks } = planFigures(job, plan.patterns);
    const first = wantsValue ? [-objective] : [-partSize, objective];
    return [...first, waste, rackChange, plan.patterns.length, openStacks];
  };
  return compareRanks(rank(a), rank(b));
}

/** Compares lists of figures in order of importance, less first. */
export function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((figure, index) => !near(figure, b[index]));
  return at < 0 ? 0 : a[at] - b[at];
}
