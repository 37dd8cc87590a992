// A plan's objective is a multiple of some step, so a bound can be rounded up to the next multiple.
import { gcd, toExact } from '../../model/size.ts';
import type { Problem } from '../problem/problem.ts';

/** The largest step of which every figure is a whole multiple; 0 if they have more than six decimals. */
export function commonStep(figures: readonly number[]): number {
  const isDecimal = (figure: number): boolean =>
    Number.isSafeInteger(toExact(figure)) &&
    Math.abs(figure * 1e6 - toExact(figure)) <= 1e-15 * Math.abs(figure * 1e6);
  return figures.every(isDecimal) ? gcd(figures.map(toExact)) / 1e6 : 0;
}

/** The step of the leftovers' fixed sizes: 0 when they may be any size, or are areas. */
export const fixedSizeStep = ({ sizing }: Problem): number => commonStep(sizing.leftoverSizes);

/** The step of the waste and the leftovers of a best plan; 0 if there is none. */
const grainOf = ({ sizing, sources }: Problem): number =>
  commonStep(sizing.grains(sources.map(({ stock }) => stock)));

/** A best plan's objective is its constant plus a multiple of this; 0 if there is no such step. */
export function objectiveStep(problem: Problem): number {
  const { job, sizing, objective, supply } = problem;
  if (sizing.isContinuous) return 0;
  const { cycle, book } = objective;
  const terms = objective.perSource
    .filter((_, source) => supply[source] > 0)
    .map((price) => (cycle === 0 ? price : Number((price - cycle / book).toFixed(10))));
  terms.push(objective.setup, cycle, ...(objective.values ?? []));
  terms.push(...sizing.surcharges.map((cost) => cost * objective.perSurcharge));
  const perSize = [objective.wasteWhenMaking, objective.wasteWhenUsing, objective.perPartSize].filter(
    (charge) => charge !== 0,
  );
  const sizeStep = perSize.length > 0 ? grainOf(problem) : fixedSizeStep(problem) || grainOf(problem);
  if (job.leftovers) {
    terms.push(objective.perLeftover);
    if (objective.perLeftoverSize !== 0) perSize.push(objective.perLeftoverSize);
  }
  if (perSize.length > 0 && sizeStep === 0) return 0;
  return commonStep([...terms, ...perSize.map((rate) => rate * sizeStep)]);
}

/** The least objective at or above `bound` that a best plan can have. The tolerance allows for numerical error. */
export function roundUpToStep(bound: number, constant: number, step: number): number {
  if (step === 0 || !Number.isFinite(bound)) return bound;
  const steps = (bound - constant) / step;
  return constant + step * Math.ceil(steps - 1e-6 - 1e-9 * Math.abs(steps));
}
