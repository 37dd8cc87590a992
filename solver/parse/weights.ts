// The rules of coils by weight that involve several fields.
import type { InputError } from '../model/input-error.ts';
import type { Job, JobInput } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { isWeighed } from '../model/rules.ts';
import { faultAt, mustBe } from './faults.ts';

/** A part is ordered by count or by weight. One that is ordered by weight gets the quantity 0. */
export function withQuantities(job: JobInput): Job {
  const parts = (job as Job).parts.map((part, at) => {
    const { quantity, maxQuantity, weight } = part;
    const faultIn = (field: string, cause: Phrase): InputError => faultAt(job, ['parts', at, field], cause);
    if (weight) {
      const counted = quantity ? 'quantity' : maxQuantity !== undefined && 'maxQuantity';
      if (counted) throw faultIn(counted, phrase('a part is ordered by weight or by count, not by both'));
      if (weight[0] <= weight[1]) return { ...part, quantity: 0 };
      const [least, most] = [numeral(weight[1]), numeral(weight[0])];
      throw faultIn(
        'weight',
        phrase('is upside down; the least comes first, as in [{least}, {most}]', { least, most }),
      );
    }
    if (quantity === undefined) throw faultIn('quantity', phrase('is missing'));
    if (quantity === 0) throw faultIn('quantity', mustBe(phrase('at least {least}', { least: 1 }), 0));
    if (quantity > (maxQuantity ?? quantity))
      throw faultIn('maxQuantity', phrase('is less than the quantity, {quantity}', { quantity }));
    return part;
  });
  return { ...job, parts };
}

export function checkWeights(job: Job): void {
  const unweighed = job.stock.findIndex(({ weight }) => weight === undefined);
  const byWeight = job.parts.findIndex(({ weight }) => weight);
  if (unweighed >= 0) {
    if (isWeighed(job))
      throw faultAt(
        job,
        ['stock', unweighed, 'weight'],
        phrase('is missing; give a weight for all stock or for none'),
      );
    const cause = phrase('needs stock that has a weight');
    if (byWeight >= 0) throw faultAt(job, ['parts', byWeight, 'weight'], cause);
    if (job.machine?.partRun) throw faultAt(job, ['machine', 'partRun'], cause);
  }
  if (job.objective?.type === 'value' && (byWeight >= 0 || isWeighed(job)))
    throw faultAt(job, ['objective', 'type'], phrase('coils by weight are planned for "cost" or "waste"'));
}
