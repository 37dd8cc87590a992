// A shop file as the command line uses it: without a window, a solver or a log.
import { storageFault } from '../../db/file/faults.ts';
import { openStore } from '../../db/file/open.ts';
import { listMaterials } from '../../db/catalogue/materials.ts';
import { postJobFile, withRack } from '../../db/plans/job-file.ts';
import { jobsOf } from '../../db/plans/records.ts';
import { madeBy } from '../../db/plans/view.ts';
import { defectsInUnit, inUnit } from '../../db/sizes.ts';
import { describeLeftovers, searchRack } from '../../db/stock/rack.ts';
import type { Store } from '../../db/store.ts';
import type { PlanJob } from '../../db/types/plans.ts';
import type { RackLeftover } from '../../db/types/rack.ts';
import { InputError } from '../../solver/model/input-error.ts';
import type { Job } from '../../solver/model/job.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import type { Unit } from '../../solver/model/size.ts';
import { refuseFaulty } from './verified.ts';

/** Its sizes are in `unit`, which is its material's. */
export interface ListedLeftover extends Omit<RackLeftover, 'material' | 'materialName' | 'onRack'> {
  material: string;
  unit: Unit;
}

export interface ShopFile {
  /**
   * Returns the job with the rack's free leftovers of its material added to its stock, and the number omitted because
   * of the limit.
   */
  withRack(job: Job): { job: Job; omitted: number };
  /** Posts a plan as cut, for a job from `withRack`. Returns the plan's number and the leftovers that it made. */
  book(job: Job, plan: Plan): { plan: number; leftovers: ListedLeftover[]; labels: PlanJob['labels'] };
  leftovers(): ListedLeftover[];
  close(): void;
}

function listed(store: Store, leftovers: readonly RackLeftover[]): ListedLeftover[] {
  const units = new Map(listMaterials(store).map(({ id, unit }) => [id, unit]));
  return leftovers.map((leftover) => {
    const {
      id,
      materialName: material,
      kind,
      place,
      lot,
      lotAssumed,
      weight,
      since,
      ageDays,
      worth,
    } = leftover;
    const unit = units.get(leftover.material)!;
    const facts = { place, lot, lotAssumed, weight, since, ageDays, worth };
    const plans = { reservedBy: leftover.reservedBy, plan: leftover.plan };
    const damage = { defects: defectsInUnit(leftover, unit), master: leftover.master };
    return { id, material, kind, ...inUnit(leftover, unit), unit, ...facts, ...plans, ...damage };
  });
}

/** Any problem with the file is thrown as an `InputError` that names the file. */
export function openShopFile(file: string, { create = false }: { create?: boolean } = {}): ShopFile {
  const store = openStore(file, { create });

  function within<Result>(mode: 'read' | 'write', work: () => Result): Result {
    try {
      return store[mode](work);
    } catch (error) {
      const fault = storageFault(error);
      throw fault ? new InputError(phrase('{file}: {fault}', { file, fault })) : error;
    }
  }

  return {
    withRack: (job) => within('read', () => withRack(store, job)),
    book(job, plan) {
      refuseFaulty(job, plan);
      return within('write', () => {
        const posted = postJobFile(store, job, plan);
        const codes = madeBy(store, posted.operation)
          .filter(({ onRack }) => onRack)
          .map(({ id }) => id);
        const [{ labels }] = jobsOf(store, posted.plan);
        return { plan: posted.plan, labels, leftovers: listed(store, describeLeftovers(store, codes)) };
      });
    },
    leftovers: () => within('read', () => listed(store, searchRack(store, { limit: -1 }).rows)),
    close: () => store.close(),
  };
}
