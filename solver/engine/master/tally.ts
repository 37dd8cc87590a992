import { fixedSizeStep } from '../bounds/lattice.ts';
import { measure, type Measure, type Problem } from '../problem/problem.ts';

export interface Range {
  readonly least: number;
  readonly most: number;
}

/** A row of the master problem other than an item's: a measure whose total over the plan must be in a range. */
export interface Tally extends Measure, Range {
  /** The source whose pieces it counts, if that is what it does. */
  readonly source?: number;
  /** Its total is a whole number in every plan, so the search may branch on it. */
  readonly whole: boolean;
}

function scaled(terms: Measure, factor: number): Measure {
  return {
    perSource: terms.perSource.map((amount) => amount * factor),
    perLeftover: terms.perLeftover * factor,
    perLeftoverSize: terms.perLeftoverSize * factor,
    perSurcharge: terms.perSurcharge * factor,
    ofPartRun: terms.ofPartRun,
  };
}

/** Whether the objective can gain from a leftover. If not, the master problem leaves them to the tie-breaks. */
export function leftoversPay({ job, objective }: Problem): boolean {
  const { perLeftover, perLeftoverSize, wasteWhenMaking } = objective;
  return job.leftovers !== undefined && (perLeftover < 0 || perLeftoverSize < 0 || wasteWhenMaking < 0);
}

/** The pieces cut from each source, the problem's limits, and the leftovers made where they count. */
export function talliesOf(problem: Problem): Tally[] {
  const { sources, supply } = problem;
  const tallies: Tally[] = [];
  supply.forEach((most, source) => {
    if (most === 0) return;
    const perSource = sources.map((_, other) => (other === source ? 1 : 0));
    tallies.push({ ...measure(sources, { perSource }), least: 0, most, source, whole: true });
  });
  for (const limit of problem.limits) {
    const factor = 1 / limit.perSource.reduce((largest, amount) => Math.max(largest, Math.abs(amount)), 1);
    tallies.push({ ...scaled(limit, factor), least: -Infinity, most: limit.most * factor, whole: false });
  }
  if (!leftoversPay(problem)) return tallies;
  const open = { least: 0, most: Infinity, whole: true };
  tallies.push({ ...measure(sources, { perLeftover: 1 }), ...open });
  const sizeStep = fixedSizeStep(problem);
  if (sizeStep > 0) tallies.push({ ...measure(sources, { perLeftoverSize: 1 / sizeStep }), ...open });
  return tallies;
}
