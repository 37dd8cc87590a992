import { IntegerProgram, terms, type Term } from '../../lp/integer-program.ts';
import type { OneCoil } from './one-coil.ts';

/** On programs of this size, these steps of HiGHS take longer than its search. */
const SMALL_PROGRAM = { mip_allow_restart: false, mip_heuristic_run_feasibility_jump: false };

/**
 * Leão's (4.20)–(4.24), after Marques and Arenales: the β compartments of a class count as one that is β times as wide.
 * Padding and knife limits are pooled in the same way. Undefined if time ran out before there was a bound.
 */
export function pooledBound({ coils, capacity, values, demand, clock }: OneCoil): number | undefined {
  const program = new IntegerProgram();
  const stripsOf = (items: readonly number[]): { counts: Term[]; widths: Term[] } => {
    const strips = items.map((item) => program.variable(demand[item], -values[item]));
    return {
      counts: terms(strips),
      widths: strips.map((strip, at) => [strip, coils.sizes[items[at]]]),
    };
  };
  const { widths: width, counts: knives } = stripsOf(coils.freeItems);
  for (const { items, loss, leastSize, leastContent, mostContent, maxStrips, cost } of coils.classes) {
    const { widths, counts } = stripsOf(items);
    const compartments = program.variable(Infinity, cost);
    const padding: Term[] = leastContent === 0 ? [[program.variable(capacity), 1]] : [];
    program.between([...widths, ...padding, [compartments, loss - leastSize]], 0, Infinity);
    program.atMost([...widths, [compartments, -mostContent]], 0);
    if (maxStrips < Infinity) program.atMost([...counts, [compartments, -maxStrips]], 0);
    width.push(...widths, ...padding, [compartments, loss]);
    knives.push([compartments, 1]);
  }
  program.atMost(width, capacity);
  program.atMost(knives, coils.maxPieces);
  const least = program.solve({ clock, tuning: SMALL_PROGRAM });
  return Number.isFinite(least) ? -least : undefined;
}
