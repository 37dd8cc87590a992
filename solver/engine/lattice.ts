// Objectives move in steps, so a bound can be rounded up to the next one.
import type { Job } from '../model/job.ts';
import { isMitred } from '../model/mitres.ts';
import { isWeighed, leftoverRange, trimsOf } from '../model/rules.ts';
import { fromExact, gcd, toExact } from '../model/size.ts';
import type { Problem } from './problem.ts';

/** The largest step of which every figure is a whole multiple; 0 if they have more than six decimals. */
export function commonStep(figures: readonly number[]): number {
  const isDecimal = (figure: number): boolean =>
    Number.isSafeInteger(toExact(figure)) &&
    Math.abs(figure * 1e6 - toExact(figure)) <= 1e-15 * Math.abs(figure * 1e6);
  return figures.every(isDecimal) ? gcd(figures.map(toExact)) / 1e6 : 0;
}

/** The step of the leftovers' fixed sizes: 0 when they may be any size, or are areas. */
export function fixedSizeStep({ kind, leftovers }: Job): number {
  return kind !== 'panel' && leftovers?.sizes ? commonStep(leftovers.sizes) : 0;
}

/** The step of every size of a bar or coil job, and so of the waste and leftovers of a best plan; 0 for panels and mitres. */
function grainOf({ job, itemSizes, sources }: Problem): number {
  if (job.kind === 'panel' || job.parts.some(({ angles }) => isMitred(angles))) return 0;
  const ofSources = sources.flatMap(({ stock, size }) => {
    const { least = 0, most = 0, sizes = [] } = leftoverRange(job, stock, size) ?? {};
    // The least leftover only rules some out; one that is kept is as long as it can be.
    return [size, ...trimsOf(job, stock), ...(least > 0 ? [most, ...sizes].map(fromExact) : [])];
  });
  const ofClasses = (job.classes ?? []).flatMap(({ minWidth = 0, loss = 0 }) => [minWidth, loss]);
  return commonStep([...itemSizes, ...ofSources, ...ofClasses, job.machine?.kerf ?? 0]);
}

/** A best plan's objective is its constant plus a multiple of this; 0 if there is no such step. */
export function objectiveStep(problem: Problem): number {
  const { job, objective, supply } = problem;
  if (isWeighed(job)) return 0;
  const { cycle, book } = objective;
  const terms = objective.perSource
    .filter((_, source) => supply[source] > 0)
    .map((price) => (cycle === 0 ? price : Number((price - cycle / book).toFixed(10))));
  terms.push(objective.setup, cycle, ...(objective.values ?? []));
  terms.push(...(job.classes ?? []).map(({ cost = 0 }) => cost * objective.perSurcharge));
  const perSize = [objective.wasteWhenMaking, objective.wasteWhenUsing, objective.perPartSize].filter(
    (charge) => charge !== 0,
  );
  const sizeStep = perSize.length > 0 ? grainOf(problem) : fixedSizeStep(job) || grainOf(problem);
  if (job.leftovers) {
    terms.push(objective.perLeftover);
    if (objective.perLeftoverSize !== 0) perSize.push(objective.perLeftoverSize);
  }
  if (perSize.length > 0 && sizeStep === 0) return 0;
  return commonStep([...terms, ...perSize.map((rate) => rate * sizeStep)]);
}

/** The least objective at or above `bound` that a best plan can have. The slack forgives a linear program's error. */
export function roundUpToStep(bound: number, constant: number, step: number): number {
  if (step === 0 || !Number.isFinite(bound)) return bound;
  const steps = (bound - constant) / step;
  return constant + step * Math.ceil(steps - 1e-6 - 1e-9 * Math.abs(steps));
}
