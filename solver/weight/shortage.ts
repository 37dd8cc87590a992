// Explains why an order by weight is left short, and finds the weight that would complete it.
import type { Problem } from '../engine/problem/problem.ts';
import { remainder, WEIGHT_ERROR } from '../engine/problem/solution.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { sum } from '../model/size.ts';
import type { Slitting, WeighedRun } from './slitting.ts';

/** The possible kg of some strips: one value from a whole coil, or a range from a part run. */
type Span = readonly [from: number, to: number];

type Total = { total: number; isLeast: boolean };
type Shortage = { reason: Phrase; nearestWeight?: number };

/** About how many sums may be tried for all the orders that a plan leaves short. */
const WORK = 150_000;
const MOST_COILS = 200;

/**
 * The least total of at least `least`, with at most one choice from each coil. If `work` is too small to try
 * every total, the result is still achievable but may not be the smallest.
 */
function leastTotal(coils: readonly (readonly Span[])[], least: number, work: number): Total {
  const mostTotals = Math.max(4, work / sum(coils, ({ length }) => length));
  let totals: Span[] = [[0, 0]];
  let [total, isLeast] = [Infinity, coils.length < MOST_COILS];
  for (const choices of coils) {
    const sums = totals.flatMap(([from, to]) => choices.map(([a, b]): Span => [from + a, to + b]));
    for (const [from, to] of sums)
      if (to >= least - WEIGHT_ERROR) total = Math.min(total, Math.max(least, from));
    const merged: [number, number][] = [];
    for (const [from, to] of [...totals, ...sums]
      .filter(([, to]) => to < least)
      .sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && from <= last[1] + 1e-9) last[1] = Math.max(last[1], to);
      else merged.push([from, to]);
    }
    const every = Math.ceil(merged.length / mostTotals);
    isLeast &&= every <= 1;
    totals = merged.filter((_, at) => at % every === 0 || at === merged.length - 1);
    if (total === least) break;
  }
  return { total, isLeast };
}

/** The most strips of the item that fit beside `bands`, each in a compartment of its own if it has a class. */
function stripsBeside(
  { coils }: Slitting,
  item: number,
  source: number,
  bands: readonly (readonly number[])[],
): number {
  const room = bands.reduce((left, band) => left - coils.sizeOf(band), coils.capacities[source]);
  const group = coils.classOf[item];
  let [strips, used, pieces] = [0, 0, bands.length];
  // Compartments are filled one after another.
  for (let band: number[] = []; ; strips++) {
    const joins =
      group &&
      band.length > 0 &&
      band.length < group.maxStrips &&
      (band.length + 1) * coils.sizes[item] <= group.mostContent;
    if (!joins) [used, band, pieces] = [used + (band.length > 0 ? coils.sizeOf(band) : 0), [], pieces + 1];
    band.push(item);
    if (pieces > coils.maxPieces || used + coils.sizeOf(band) > room) return strips;
  }
}

/** The most runs of a large plan that are checked for room beside their strips. */
const MOST_SHARED = 40;

/** The kg that each coil can give the item: the coils of `runs` beside their other strips, and the other stock in full width. */
function choicesFor(
  problem: Problem,
  slitting: Slitting,
  item: number,
  runs: readonly WeighedRun[],
  supply: readonly number[],
): Span[][] {
  const spans = (
    source: number,
    bands: readonly (readonly number[])[],
    count: number,
    kg: readonly Span[],
  ): Span[] =>
    Array.from({ length: stripsBeside(slitting, item, source, bands) }, (_, at) =>
      kg.map(
        (ends) =>
          ends.map((run) => count * (at + 1) * slitting.amount(item, slitting.density(source, run))) as [
            number,
            number,
          ],
      ),
    ).flat();
  const isShared = ({ pattern }: WeighedRun): boolean => pattern.items.some((other) => other !== item);
  const others = runs.filter(isShared);
  const freed = Map.groupBy(
    runs.filter((run) => !isShared(run)),
    ({ pattern }) => pattern.source,
  );
  const shared = others.map(({ pattern: { source, layout }, count }) => {
    const bands = layout.strips.layout.bands.map((band) => band.filter((strip) => strip !== item));
    const kg = layout.run ?? problem.sources[source].size;
    return spans(
      source,
      bands.filter((band) => band.length > 0),
      count,
      [[kg, kg]],
    );
  });
  const unused = supply.flatMap((unslit, source) => {
    const left = unslit + sum(freed.get(source) ?? [], ({ count }) => count);
    if (left === 0) return [];
    const [{ size }, range] = [problem.sources[source], slitting.partRuns(source)];
    const choices = spans(source, [], 1, range ? [[size, size], range] : [[size, size]]);
    const useful =
      choices.length === 0 ? 0 : 2 + Math.ceil((2 * problem.demand[item]) / choices[choices.length - 1][1]);
    return Array<Span[]>(Math.min(left, useful, MOST_COILS)).fill(choices);
  });
  return [...shared, ...unused];
}

const kg = (weight: number, round: (figure: number) => number): Phrase =>
  numeral(round(Number(weight.toFixed(6))));

/** A function that says why the runs leave an item short; it gives undefined where the stock runs out. */
export function shortagesAfter(
  problem: Problem,
  slitting: Slitting,
  runs: readonly WeighedRun[],
): (item: number) => Shortage | undefined {
  const { demand, supply } = remainder(problem, runs);
  const work = WORK / Math.max(1, demand.filter(Boolean).length);
  const runsOf = demand.map((): WeighedRun[] => []);
  for (const run of runs) for (const item of run.pattern.items) runsOf[item].push(run);
  return (item) => {
    if (!slitting.isByWeight[item] || slitting.coils.needsOtherStrips(item)) return undefined;
    const near = [...new Set([...runsOf[item], ...runs.slice(0, MOST_SHARED)])];
    const totalAfter = (slit: readonly WeighedRun[], left: readonly number[]): Total =>
      leastTotal(
        choicesFor(problem, slitting, item, slit, left),
        problem.items[item].parts[0].weight![0],
        work,
      );
    return explain(problem.items[item].parts[0].weight!, totalAfter(near, supply).total, () =>
      totalAfter([], problem.supply),
    );
  };
}

/** `total` is the least that the order can have beside the other parts, and `ifAlone` finds the same without them. */
function explain(
  [least, most]: readonly number[],
  total: number,
  ifAlone: () => Total,
): Shortage | undefined {
  if (total === Infinity) return undefined;
  const values = { least: kg(least, Number), most: kg(most, Number), nearest: kg(total, Math.ceil) };
  if (total <= most + WEIGHT_ERROR)
    return {
      reason: phrase(
        'no plan was found that gives it {least} to {most} kg together with the other parts and rules',
        values,
      ),
    };
  const alone = ifAlone();
  const reason =
    alone.total <= most + WEIGHT_ERROR
      ? phrase(
          'the coils that could give it {least} to {most} kg are needed for other parts; beside them it can have {nearest} kg',
          values,
        )
      : alone.isLeast
        ? phrase(
            'no strips from the coils in stock come to {least} to {most} kg; it can have {nearest} kg',
            values,
          )
        : phrase('no strips were found that come to {least} to {most} kg; it can have {nearest} kg', values);
  return { reason, nearestWeight: Math.ceil(1e3 * total - 1e-3) / 1e3 };
}
