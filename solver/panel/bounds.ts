import type { Clock } from '../engine/search/clock.ts';
import { leastSetupCost, materialBound, type Bulk } from '../engine/bounds/material-bound.ts';
import type { Pricer } from '../engine/problem/pricing.ts';
import type { Problem } from '../engine/problem/problem.ts';
import { relax } from '../engine/master/relax.ts';
import type { Search } from '../engine/search/search.ts';
import { sum } from '../model/size.ts';
import type { PanelLayout } from './layout.ts';
import { areaOf, fits, type Frame, type Panel } from './panel.ts';
import type { PanelPricer } from './pricing/pricer.ts';

/** A superadditive function: sizes that fit in a row still fit after they and the row are scaled by it. */
type Scale = (size: number) => number;

/** How many thresholds are tried on each axis. */
const THRESHOLDS = 10;

/** Dual feasible functions (Fekete and Schepers, 2004; Carlier, Clautiaux and Moukrim, 2007) for sizes up to `whole`. */
function scalesFor(sizes: readonly number[], whole: number): Scale[] {
  const small = [...new Set(sizes.map((size) => (2 * size > whole ? whole - size + 1 : size)))]
    .filter((size) => size > 0 && 2 * size <= whole)
    .sort((a, b) => a - b);
  const stride = Math.ceil(small.length / THRESHOLDS);
  const thresholds = small.filter((_, at) => (small.length - 1 - at) % stride === 0);
  const dropping =
    (least: number): Scale =>
    (size) =>
      size < least ? 0 : size > whole - least ? whole : size;
  const counting =
    (unit: number): Scale =>
    (size) => {
      const units = Math.floor(whole / unit);
      if (2 * size === whole) return units;
      return 2 * (2 * size < whole ? Math.floor(size / unit) : units - Math.floor((whole - size) / unit));
    };
  return [(size) => size, ...thresholds.map(dropping), ...thresholds.map(counting)];
}

/**
 * The best bound from areas, plain and rescaled. It holds for any packing of rectangles, so for every number of stages
 * and either direction.
 */
export function scaledAreaBound(problem: Problem, panel: Panel): number {
  const frames = panel.frames.map(([frame]) => frame);
  if (frames.length === 0) return -Infinity;
  const shapes = frames[0].shapes.map((ways, item) =>
    ways.filter((shape) => problem.demand[item] > 0 && frames.some((frame) => fits(shape, frame))),
  );
  const [runScales, depthScales] = (['run', 'depth'] as const).map((axis) =>
    scalesFor(
      shapes.flat().map((shape) => shape[axis]),
      frames.reduce((most, frame) => Math.max(most, frame[axis]), 0),
    ),
  );
  const plain = { sizes: panel.areas, capacities: frames.map(areaOf) };
  let [best, mostSheets]: [Bulk, number] = [plain, 0];
  for (const ofRun of runScales) {
    for (const ofDepth of depthScales) {
      const sizes = new Float64Array(shapes.length);
      let total = 0;
      shapes.forEach((ways, item) => {
        for (const [way, { run, depth }] of ways.entries()) {
          const size = ofRun(run) * ofDepth(depth);
          if (way === 0 || size < sizes[item]) sizes[item] = size;
        }
        total += sizes[item] * problem.demand[item];
      });
      const capacities = frames.map(({ run, depth }) => ofRun(run) * ofDepth(depth));
      const sheets = total / capacities.reduce((a, b) => Math.max(a, b));
      // A sheet with a scaled capacity of 0 still holds the pieces with a scaled size of 0.
      if (sheets > mostSheets && !capacities.includes(0))
        [best, mostSheets] = [{ sizes, capacities }, sheets];
    }
  }
  return Math.max(materialBound(problem, plain), materialBound(problem, best));
}

/** Whether a pattern could hold more copies of some item than are ordered. */
export const demandBinds = ({ demand }: Problem, { areas, frames }: Panel): boolean =>
  demand.some(
    (wanted, item) =>
      wanted > 0 && frames.some(([frame]: readonly Frame[]) => (wanted + 1) * areas[item] <= areaOf(frame)),
  );

/**
 * Raises the bound to that of the linear program whose patterns may hold any number of copies. The knapsack tables price
 * that exactly, where the search within the demand is too large to finish.
 */
export function raiseToUnlimitedBound(search: Search<PanelLayout>, pricer: PanelPricer, clock: Clock): void {
  const { problem } = search;
  const setupCost = leastSetupCost(problem);
  const withoutLimit = (limit: Int32Array): Int32Array => limit.map((most) => (most > 0 ? 2 ** 30 : 0));
  const byTables = pricer.with({ steps: 0, clock });
  const unlimited: Pricer<PanelLayout> = {
    price: (request) => byTables.price({ ...request, limit: withoutLimit(request.limit) }),
  };
  const hasOneSize = problem.sources.length === 1;
  const relaxation = relax(
    problem,
    unlimited,
    {
      clock,
      enough: ({ value }, bound) => {
        search.raiseBound(bound + setupCost);
        return search.done || (hasOneSize && search.roundUp(value + setupCost) <= search.bound);
      },
    },
    search.best?.runs.map(({ pattern }) => pattern),
  );
  if (!relaxation) return;
  search.raiseBound(relaxation.bound + setupCost);
  if (hasOneSize || search.done) return;

  // Sheets are whole: the relaxation's prices, taken as sizes, must be covered by a whole number of sheets of each size.
  const sizes = relaxation.prices.items.map((price) => Math.max(0, price));
  const limit = withoutLimit(Int32Array.from(problem.demand));
  const targets = problem.sources.map((_, source) => ({ source, floor: 0 }));
  const { upperBounds } = byTables.price({
    profit: sizes,
    limit,
    surchargeFactor: 0,
    targets,
    wanted: 1,
    effort: 'thorough',
  });
  const tiny = 1e-12 * sum(sizes, (size) => size);
  if (tiny > 0)
    search.raiseBound(
      materialBound(problem, { sizes, capacities: upperBounds.map((most) => most * (1 + 1e-9) + tiny) }),
    );
}
