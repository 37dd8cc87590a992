import type { LotOnHand, PlanJob } from '../../electron/service/api.ts';

/** The lots on hand for one size of a job's new stock. Undefined if the shop has no use for lots of this material. */
export function lotsToChoose(
  job: PlanJob,
  entry: string,
  onHand: readonly LotOnHand[],
): LotOnHand[] | undefined {
  const size = job.stock[entry]?.stock;
  if (size === undefined) return undefined;
  const lots = onHand.filter(({ stock }) => stock === size);
  const matters =
    lots.some(({ lot }) => lot) ||
    job.material.grade ||
    Object.values(job.parts).some((part) => part.knownLots);
  return matters ? lots : undefined;
}
