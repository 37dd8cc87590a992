import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Search } from '../../engine/search/search.ts';
import { correctValues } from '../../engine/heuristics/sequential.ts';
import { lessWasteSearch } from '../../engine/heuristics/tie-breaks.ts';
import { sum } from '../../model/size.ts';
import type { PanelLayout } from '../../panel/layout.ts';
import { panelOf, type Panel } from '../../panel/panel.ts';
import { PanelPricer } from '../../panel/pricing/pricer.ts';
import { StripModel } from './strip-model.ts';

/** Per source, the most sheets in a plan whose objective is `mostCost` at most. */
function sheetCounts(
  { demand, supply, objective, sources }: Problem,
  panel: Panel,
  mostCost: number,
): number[] {
  const pieces = sum(demand, (wanted) => wanted);
  return sources.map(({ size }, source) => {
    const earning = (each: number, area: number): number =>
      panel.frames[each][0].leftover ? objective.perLeftoverSize * area : 0;
    const leastCost = objective.perSource[source] + earning(source, size);
    const nonePays = sources.every(
      (other, each) => objective.perSource[each] + earning(each, other.size) >= 0,
    );
    const affordable = leastCost > 0 && nonePays ? (mostCost - objective.constant) / leastCost : Infinity;
    return Math.min(supply[source], pieces, Math.floor(affordable + 1e-9));
  });
}

/** Solves the model for the least cost and then, as the paper does, for the most leftover area at that cost. */
export function solveStripModel(search: Search<PanelLayout>, wantsMacroItems: boolean): void {
  const { problem, geometry, clock, statistics } = search;
  const panel = panelOf(problem);
  // A greedy plan of two stages limits the number of sheets, and is the fallback if the time runs out.
  const greedy = search.child({});
  correctValues(greedy, 3, new PanelPricer({ ...panel, stages: 2 }));
  const counts = sheetCounts(problem, panel, greedy.incumbent);

  const solve = (target: Search<PanelLayout>): number => {
    const model = new StripModel(target.problem, panel, wantsMacroItems && panel.stages === 3, counts);
    if (target === search)
      Object.assign(statistics, model.program.size, { macroItems: model.macroItemCount });
    const onSolution = (values: readonly number[]): void => {
      const runs = model.runsOf(values);
      if (runs) target.offer(keepLeftovers(problem, geometry, runs));
    };
    return target.problem.objective.constant + model.costUnit * model.program.solve({ clock, onSolution });
  };

  const bound = solve(search);
  // With three stages the rules allow strips deeper than any part, which the model leaves out.
  if (panel.stages === 2) search.raiseBound(bound);
  if (search.incumbent < Infinity && problem.job.leftovers && !clock.expired) solve(lessWasteSearch(search));
  statistics.solved = +!clock.expired;
  if (clock.expired || search.incumbent === Infinity) search.offer(greedy.best!.runs);
}
