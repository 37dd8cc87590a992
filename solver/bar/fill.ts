// Plans without a linear program: fill one bar after another as tightly as a short search can.
import type { Clock } from '../engine/search/clock.ts';
import { mostRepeats, totalOver, type Run } from '../engine/problem/pattern.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { Random } from '../engine/search/random.ts';
import { sum } from '../model/size.ts';
import type { AnyBars, BarLayout, BarPattern } from './any-bars.ts';

export interface FillStyle {
  /** Steps of search for one bar. */
  readonly steps: number;
  /** The total capacity that the bars may leave unused in a plan that reaches the target. */
  readonly slack: number;
  /** A bar may leave unused this multiple of its equal share of the remaining slack. */
  readonly boldness: number;
  /** If given, patterns that can be cut many times are tried first, with random choices so that each try differs. */
  readonly repeats?: Random;
  /** When it expires the plan is left unfinished. */
  readonly clock?: Clock;
}

/** The sources in stock, cheapest material first. Ties go to those from the rack and to short ones. */
export function sourcesByRate({ objective, supply, sources }: Problem, bars: AnyBars): number[] {
  const rate = (source: number): number => objective.perSource[source] / bars.capacities[source];
  const onRack = (source: number): number => (sources[source].stock.leftover ? 0 : 1);
  return [...supply.keys()]
    .filter((source) => supply[source] > 0 && bars.capacities[source] > 0)
    .sort((a, b) => rate(a) - rate(b) || onRack(a) - onRack(b) || bars.capacities[a] - bars.capacities[b]);
}

/** The problem of cutting only these runs' parts from only their bars, and the capacity that they leave unused. */
export function sameBars(
  problem: Problem,
  bars: AnyBars,
  runs: readonly Run[],
): { problem: Problem; slack: number } {
  const demand = problem.demand.map(() => 0);
  const supply = problem.supply.map(() => 0);
  for (const { pattern, count } of runs) {
    pattern.items.forEach((item, k) => (demand[item] += count * pattern.copies[k]));
    supply[pattern.source] += count;
  }
  const unused = ({ pattern, count }: Run): number =>
    count * (bars.capacities[pattern.source] - totalOver(pattern, bars.sizes));
  return { problem: { ...problem, demand, supply }, slack: sum(runs, unused) };
}

/** The runs make no leftovers, and fall short of the demand when the stock does. */
export function fillBars(problem: Problem, bars: AnyBars, style: FillStyle): Run<BarLayout>[] {
  const { sizes, capacities } = bars;
  const demand = new Int32Array(problem.demand);
  const supply = [...problem.supply];
  const sources = sourcesByRate(problem, bars);
  const runs: Run<BarLayout>[] = [];
  let open = bars.byLength.filter((item) => demand[item] > 0);
  let sizeLeft = sum(open, (item) => demand[item] * sizes[item]);
  let slack = style.slack;

  const nextFill = (source: number): BarPattern | undefined => {
    const capacity = capacities[source];
    const barsLeft = Math.max(1, Math.round((sizeLeft + slack) / capacity));
    const most = style.repeats ? open.reduce((largest, item) => Math.max(largest, demand[item]), 1) : 1;
    for (
      let times = Math.min(most, barsLeft, supply[source]);
      ;
      times = Math.min(times - 1, Math.ceil(0.8 * times))
    ) {
      const tolerance = Math.max(0, slack) * Math.min(1 / times, style.boldness / barsLeft);
      // Sometimes the longest item is skipped, so that each try differs.
      const items = times > 1 && style.repeats!.next() < 0.2 ? open.slice(1) : open;
      const fill = bars.fill({ source, items, demand, times, tolerance, steps: style.steps });
      if (times === 1 || (fill && capacity - totalOver(fill, sizes) <= tolerance)) return fill;
    }
  };
  const cheapestHolding = (size: number, first: number): number => {
    if (bars.bars[first].stretches) return first;
    const price = problem.objective.perSource;
    const isCheaper = (best: number, other: number): boolean =>
      supply[other] > 0 &&
      capacities[other] >= size &&
      price[other] < price[best] &&
      !bars.bars[other].stretches;
    return sources.reduce((best, other) => (isCheaper(best, other) ? other : best), first);
  };

  for (const filled of sources) {
    while (supply[filled] > 0 && open.length > 0 && sizes[open[open.length - 1]] <= capacities[filled]) {
      if (style.clock?.expired) return runs;
      const contents = nextFill(filled);
      if (!contents) break;
      const size = totalOver(contents, sizes);
      const source = cheapestHolding(bars.loadOf(contents), filled);
      const count = Math.min(mostRepeats(contents, demand), supply[source]);
      contents.items.forEach((item, k) => (demand[item] -= count * contents.copies[k]));
      if (contents.items.some((item) => demand[item] === 0)) open = open.filter((item) => demand[item] > 0);
      supply[source] -= count;
      sizeLeft -= count * size;
      slack -= count * (capacities[source] - size);
      runs.push({ pattern: source === filled ? contents : { ...contents, source }, count });
    }
  }
  return runs;
}
