// The cost of storing a leftover and handling it again. A material gives it as a share, so it suits any currency.
import type { Job } from '../../solver/model/job.ts';
import { priceOf } from '../../solver/model/rules.ts';
import type { Material } from '../types/catalogue.ts';

/** Sets the job's `carryCost` to the material's share of the cheapest new piece. The job must be in its final unit. */
export function withCarryCost(
  job: Job,
  { carryShare, leftovers }: Pick<Material, 'carryShare' | 'leftovers'>,
): Job {
  const cheapest = job.stock.reduce(
    (least, piece) => (piece.leftover ? least : Math.min(least, priceOf(job.kind, piece, 0))),
    Infinity,
  );
  if (!carryShare || !leftovers || cheapest === Infinity || job.horizon?.carryCost !== undefined) return job;
  // A round figure keeps the objective on coarse steps, which makes more plans provable.
  const carryCost = Math.min(1e12, Number((carryShare * cheapest).toPrecision(2)));
  return { ...job, horizon: { ...job.horizon, carryCost } };
}
