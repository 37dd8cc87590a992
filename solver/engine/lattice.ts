import { gcd, toExact } from '../model/size.ts';
import type { Measure, Problem } from './problem.ts';

/** The largest step of which every figure is a whole multiple; 0 if they have more than six decimals. */
export function commonStep(figures: readonly number[]): number {
  const isDecimal = (figure: number): boolean =>
    Number.isSafeInteger(toExact(figure)) &&
    Math.abs(figure * 1e6 - toExact(figure)) <= 1e-15 * Math.abs(figure * 1e6);
  return figures.every(isDecimal) ? gcd(figures.map(toExact)) / 1e6 : 0;
}

/** The step of leftover sizes: 0 when they may be any size, or are areas. */
export function leftoverSizeStep({ job }: Problem): number {
  return job.kind !== 'panel' && job.leftovers?.sizes ? commonStep(job.leftovers.sizes) : 0;
}

/** The amounts of which a measure's total over any plan is a whole-number combination; undefined if there are none. */
function termsOf(problem: Problem, measure: Measure): number[] | undefined {
  const terms = measure.perSource.filter((_, source) => problem.supply[source] > 0);
  terms.push(...(problem.job.classes ?? []).map(({ cost = 0 }) => cost * measure.perSurcharge));
  if (!problem.job.leftovers) return terms;
  terms.push(measure.perLeftover);
  if (measure.perLeftoverSize === 0) return terms;
  const sizeStep = leftoverSizeStep(problem);
  return sizeStep > 0 ? [...terms, sizeStep * measure.perLeftoverSize] : undefined;
}

/** Every complete plan's objective is its constant plus a multiple of this; 0 if there is no such step. */
export function objectiveStep(problem: Problem): number {
  const { objective } = problem;
  if (objective.wasteWhenMaking !== 0 || objective.wasteWhenUsing !== 0) return 0;
  const terms = termsOf(problem, objective);
  return terms ? commonStep([...terms, objective.setup, ...(objective.values ?? [])]) : 0;
}

/** The least objective at or above `bound` that a plan can have. The slack forgives a linear program's error. */
export function roundUpToStep(bound: number, constant: number, step: number): number {
  if (step === 0 || !Number.isFinite(bound)) return bound;
  const steps = (bound - constant) / step;
  return constant + step * Math.ceil(steps - 1e-6 - 1e-9 * Math.abs(steps));
}
