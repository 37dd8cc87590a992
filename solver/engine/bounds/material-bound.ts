import { sum } from '../../model/size.ts';
import { mostPieces, mostWanted, type Problem } from '../problem/problem.ts';

/** The size of each item and the capacity of each source. The sizes in a pattern never exceed its source's capacity. */
export interface Bulk {
  readonly sizes: ArrayLike<number>;
  readonly capacities: ArrayLike<number>;
}

interface Lot {
  readonly cost: number;
  readonly capacity: number;
  readonly most: number;
}

/**
 * The least cost of whole pieces whose capacities reach `need`, by branch and bound; a lower bound if that takes too
 * long.
 */
function cheapestCover(unsorted: readonly Lot[], need: number, isDivisible: boolean): number {
  const lots = unsorted.toSorted((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  const slack = 1e-12 * need;
  const fractional = (from: number, left: number): number => {
    let cost = 0;
    for (let at = from; at < lots.length && left > slack; at++) {
      const taken = Math.min(lots[at].most, left / lots[at].capacity);
      cost += taken * lots[at].cost;
      left -= taken * lots[at].capacity;
    }
    return left > slack ? Infinity : cost;
  };
  let best = Infinity;
  let steps = 0;
  const visit = (at: number, left: number, cost: number): void => {
    if (left <= slack) best = Math.min(best, cost);
    if (left <= slack || at === lots.length) return;
    const { capacity, most } = lots[at];
    const enough = Math.ceil((left - slack) / capacity);
    for (let count = Math.min(most, enough); count >= 0; count--) {
      const [rest, spent] = [left - count * capacity, cost + count * lots[at].cost];
      const bound = spent + fractional(at + 1, rest);
      if (bound >= best && count < enough) return;
      if (++steps > 50_000 && count < enough) return void (best = bound);
      if (bound < best) visit(at + 1, rest, spent);
    }
  };
  if (isDivisible || lots.length > 500) return fractional(0, need);
  visit(0, need, 0);
  return best;
}

function valueBound(problem: Problem, { sizes, capacities }: Bulk, values: readonly number[]): number {
  const { demand, supply } = problem;
  let room = sum(supply.keys(), (source) =>
    capacities[source] > 0 ? supply[source] * capacities[source] : 0,
  );
  let lost = 0;
  for (const item of [...demand.keys()].sort((a, b) => values[b] * sizes[a] - values[a] * sizes[b])) {
    const taken = sizes[item] > 0 ? Math.min(demand[item], Math.max(0, room) / sizes[item]) : demand[item];
    room -= taken * sizes[item];
    lost += (demand[item] - taken) * values[item];
  }
  return problem.objective.constant + lost;
}

/** A lower bound on the set-up costs: every item must appear in some pattern. */
export function leastSetupCost(problem: Problem): number {
  const { sizing, objective, demand, items, sources } = problem;
  if (objective.setup === 0 || objective.values) return 0;
  const oneOfEach = sum(demand.keys(), (item) =>
    demand[item] > 0 ? sizing.extent(items[item].parts[0]) : 0,
  );
  const largest = sources.reduce((most, { stock }) => Math.max(most, sizing.wholeExtent(stock)), 0);
  return objective.setup * Math.ceil(oneOfEach / largest - 1e-9);
}

/** Sizes with one kerf added to each dimension. The parts and leftovers of a piece of stock never exceed this capacity. */
const withKerfs = ({ sizing, items, sources }: Problem): Bulk => ({
  sizes: items.map(({ parts }) => sizing.bulk(parts[0])),
  capacities: sources.map(({ stock }) => sizing.capacity(stock)),
});

/**
 * An optimistic objective, in which all material that is not a part earns the leftover credit or the discount on waste.
 * No complete plan costs less than `constant` plus its pieces of stock at these prices.
 */
export function atBestEarning(
  problem: Problem,
  countsKerfs: boolean,
): { constant: number; perSource: number[] } {
  const { objective, demand, sources, items, itemSizes, sizing } = problem;
  const ofWaste = -Math.min(0, objective.wasteWhenMaking, objective.wasteWhenUsing);
  const refund = Math.max(ofWaste, problem.job.leftovers ? -objective.perLeftoverSize : 0);
  const isGain = refund + objective.perPartSize < 0;
  const cut = isGain ? mostWanted(problem) : demand;
  const partSizes = isGain ? itemSizes : items.map(({ parts }) => sizing.leastSize(parts[0]));
  const { sizes, capacities } =
    countsKerfs && ofWaste === 0 && !isGain
      ? withKerfs(problem)
      : { sizes: partSizes, capacities: sources.map(({ size }) => size) };
  const ofParts = sum(
    cut.keys(),
    (item) => cut[item] * (refund * sizes[item] + objective.perPartSize * partSizes[item]),
  );
  return {
    constant: objective.constant + ofParts,
    perSource: objective.perSource.map((price, source) => price - refund * capacities[source]),
  };
}

/** The bound that comes from the amount of material alone; Infinity if the stock is too little. */
export function materialBound(problem: Problem, bulk: Bulk = withKerfs(problem)): number {
  const { job, objective, demand, supply } = problem;
  if (objective.values) return valueBound(problem, bulk, objective.values);
  const pieces = mostPieces(problem, mostWanted(problem));
  const need = sum(demand.keys(), (item) => demand[item] * bulk.sizes[item]);
  const bounds = (job.leftovers && objective.perLeftoverSize < 0 ? [false, true] : [false]).map(
    (countsKerfs) => {
      const { constant, perSource } = atBestEarning(problem, countsKerfs);
      let bound = constant + leastSetupCost(problem);
      const lots: Lot[] = [];
      perSource.forEach((cost, source) => {
        const most = Math.min(supply[source], pieces);
        if (!(bulk.capacities[source] > 0) || most === 0) return;
        bound += Math.min(0, cost) * most;
        lots.push({ cost: Math.max(0, cost), capacity: bulk.capacities[source], most });
      });
      return bound + cheapestCover(lots, need, job.machine?.partRun !== undefined);
    },
  );
  return Math.max(...bounds);
}
