// The planner's choices and manual layouts in a job, which are kept when it is planned again.
import { isDeepStrictEqual } from 'node:util';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { listMachines } from '../catalogue/machines.ts';
import type { Store } from '../store.ts';
import type { MaterialChoices, PlanRequest } from '../types/plans.ts';
import { fingerprintOf } from './jobs/demand.ts';
import { requestFor } from './jobs/draft.ts';
import { repeatsLeft, type JobRecord } from './records.ts';
import { stackByOf, stacksOf, defaultStackBy } from './jobs/stacks.ts';

/** The same for two patterns with one layout, however often they are cut and whatever their leftovers are called. */
export const layoutFingerprint = ({ stock, pieces, leftovers = [] }: PlanPattern): string =>
  fingerprintOf([
    stock,
    pieces.map(({ part, x, y = 0, rotated = false }) => [part, x, y, rotated]),
    leftovers.map(({ length, width, x, y = 0 }) => [length, width, x, y]),
  ]);

/** The uncut repeats of the patterns that are pinned or were laid out by hand. */
export function handWorkOf(record: JobRecord): { pattern: PlanPattern; byHand: boolean }[] {
  const { plan, edits, basis } = record;
  const [solved, left] = [new Set(basis.solved), repeatsLeft(record)];
  return (plan?.patterns ?? []).flatMap((pattern, at) => {
    const byHand = edits.edited && !solved.has(layoutFingerprint(pattern));
    const count = (pattern.period ?? 1) > 1 ? pattern.count : left[at];
    return count > 0 && (byHand || edits.pinned.includes(at))
      ? { pattern: { ...pattern, count }, byHand }
      : [];
  });
}

/** A material's choices, with the stack limit and the stacks that the planner has adopted since it was planned. */
export function choicesOf(store: Store, { job, basis }: JobRecord, request: PlanRequest): MaterialChoices {
  const { id, stackBy: own } = basis.material;
  const { maxOpenStacks = basis.machine?.rules.maxOpenStacks, stackBy = own } = requestFor(request, id);
  const limit = job.machine?.maxOpenStacks ?? null;
  const given = stacksOf(basis.parts, stackBy ?? defaultStackBy(Object.values(basis.parts)));
  const isRestacked = job.parts.some((part) => part.stack !== given.get(part.id));
  const { machine, ...chosen } = request.byMaterial?.find(({ material }) => material === id) ?? {
    material: id,
  };
  return {
    ...chosen,
    ...(listMachines(store).some((known) => known.id === machine) && { machine }),
    ...(limit !== (maxOpenStacks ?? null) && { maxOpenStacks: limit }),
    ...(isRestacked && { stackBy: stackByOf(job, basis.parts) }),
  };
}

/** The request with other choices for some materials. */
export function withChoices(request: PlanRequest, choices: readonly MaterialChoices[]): PlanRequest {
  const all = new Map([...(request.byMaterial ?? []), ...choices].map((own) => [own.material, own]));
  const byMaterial = [...all.values()].filter((own) => !isDeepStrictEqual(own, { material: own.material }));
  return { ...request, byMaterial: byMaterial.length > 0 ? byMaterial : undefined };
}
