// From orders to a draft with one job for each material.
import type { Job } from '../../../solver/model/job.ts';
import { isPriced, isWeighed, sizeOf } from '../../../solver/model/rules.ts';
import type { Sets } from '../../../solver/model/sets.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import type { Unit } from '../../../solver/model/size.ts';
import { withCarryCost } from '../../catalogue/carrying.ts';
import { getMachine, machineOf } from '../../catalogue/machines.ts';
import { getMaterial } from '../../catalogue/materials.ts';
import { getOrderHead } from '../../orders/orders.ts';
import { refuse } from '../../refusal.ts';
import { exact, inUnit, jobInUnitIfExact } from '../../sizes.ts';
import { withoutNulls, type Store } from '../../store.ts';
import type { Material } from '../../types/catalogue.ts';
import type { MaterialChoices, PlanRequest } from '../../types/plans.ts';
import {
  demandFingerprint,
  demandOf,
  fingerprintOf,
  fingerprintsByOrder,
  ifAnySet,
  within,
  type Demand,
} from './demand.ts';
import { reservedLooks } from './letters.ts';
import { offerLeftovers, withRackLimit } from './offer.ts';
import { partsFor } from './parts.ts';
import { insertPlan, type NewJob } from '../records.ts';
import { newStockFor, remarksOn, type Terms } from './supply.ts';

/** A fingerprint of all rules that decide whether a pattern can be cut as drawn. */
export function rulesFingerprint(store: Store, material: Material): string {
  const machine = machineOf(store, material);
  const { kerf, trim, maxPieces, stages, exact, firstCut, book, partRun } = machine?.rules ?? {};
  // `gather: false` must give the same fingerprint as no value.
  const leftovers = material.leftovers && {
    ...material.leftovers,
    gather: material.leftovers.gather || undefined,
  };
  return fingerprintOf([
    ...[kerf, trim, maxPieces, stages, exact, firstCut, material.classes, leftovers],
    ...ifAnySet([book, partRun, machine?.retrim || undefined, material.section, material.turns]),
  ]);
}

/** The material's own rules as a job in mm, with no parts or stock. */
export function bareJob(store: Store, material: Material): Job {
  return withoutNulls({
    format: 'offcut-job/1',
    kind: material.kind,
    unit: 'mm',
    material: material.name,
    stock: [],
    parts: [],
    // Only a job by weight may have part runs.
    machine: withoutNulls({ ...machineOf(store, material)?.rules, partRun: null }),
    classes:
      material.kind === 'coil'
        ? material.classes?.map((entry) => withoutNulls({ ...entry, thickness: null }))
        : undefined,
    leftovers: material.leftovers,
    objective: material.objective,
  });
}

/** In a job without prices, a leftover's cost is a size, so it must be converted to the new unit too. */
function repriced(job: Job, before: Job): Job {
  if (isPriced(job) || isWeighed(job)) return job;
  const stock = job.stock.map((piece, at) => {
    if (piece.cost === undefined) return piece;
    const scale = sizeOf(job.kind, piece) / sizeOf(job.kind, before.stock[at]);
    return { ...piece, cost: exact(piece.cost * scale) };
  });
  return { ...job, stock };
}

/** Converts the job and its sets to `unit`, if every size converts exactly. */
function inOwnUnit(inMm: Job, sets: Sets, unit: Unit): { job: Job; sets: Sets } {
  const members = Object.values(sets).flatMap((set) => set.map(({ part }) => part));
  const converted = jobInUnitIfExact({ ...inMm, parts: [...inMm.parts, ...members] }, unit);
  const job = repriced({ ...converted, parts: converted.parts.slice(0, inMm.parts.length) }, inMm);
  const convert = (size: number): number => convertSize(size, 'mm', job.unit!);
  const entries = Object.entries(sets).map(([id, set]) => [
    id,
    set.map(({ part, x, y }) => ({
      part: { ...part, ...inUnit(part, job.unit) },
      x: convert(x),
      y: convert(y),
    })),
  ]);
  return { job, sets: Object.fromEntries(entries) };
}

/** A job with only counted lines is planned by width, so that the published methods can plan it too. */
function isByWeight({ name, objective }: Material, demand: readonly Demand[]): boolean {
  const byWeight = demand.some(({ window }) => window);
  if (byWeight && objective?.type === 'value')
    refuse(
      '{name} is planned for the most value, which needs counts. Give it another goal, or order it by count.',
      { name },
    );
  return byWeight;
}

/** The plan's choices, overridden by those for one material. */
export const requestFor = (request: PlanRequest, material: number): PlanRequest & MaterialChoices => ({
  ...request,
  material,
  ...request.byMaterial?.find((choices) => choices.material === material),
});

/** The material as if the chosen machine were its own. */
function onMachine(store: Store, material: Material, machine?: number): Material {
  if (machine === undefined) return material;
  const { name, kind } = getMachine(store, machine);
  if (kind !== material.kind)
    refuse('{name} cannot cut {material}, which needs another kind of machine.', {
      name,
      material: material.name,
    });
  return { ...material, machine };
}

/** The job for some demand, which is all of one material. */
export function jobFor(
  store: Store,
  demand: readonly Demand[],
  planRequest: PlanRequest,
  reserved: ReadonlySet<string>,
): NewJob {
  const request = requestFor(planRequest, demand[0].material);
  const { ruledOut = [], lookAhead, onlyOnHand } = request;
  const material = onMachine(store, getMaterial(store, request.material), request.machine);
  const machine = machineOf(store, material);
  const { maxOpenStacks = machine?.rules.maxOpenStacks } = request;
  const { kerf = 0, trim, partRun } = machine?.rules ?? {};
  const { parts, sources, sets, section, onItsSide } = partsFor(store, demand, {
    material,
    request,
    kerf,
    reserved,
  });
  const terms: Terms = {
    lookAhead,
    onlyOnHand,
    skipped: ruledOut,
    weighed: isByWeight(material, demand),
    knownLots: demand.some(({ order }) => order.knownLots),
  };
  const supply = newStockFor(store, material, terms);
  const bare = bareJob(store, material);
  const withoutRack: Job = {
    ...bare,
    stock: supply.stock,
    parts,
    section,
    horizon: lookAhead ? material.horizon : undefined,
  };
  const offer = offerLeftovers(store, material, withoutRack, {
    ...terms,
    trim: machine?.retrim ? trim : undefined,
  });
  const inMm = withoutNulls<Job>({
    ...withRackLimit(store, material.id, offer.job, Object.keys(offer.sources).length),
    machine: withoutNulls({ ...bare.machine, maxOpenStacks, partRun: isWeighed(offer.job) ? partRun : null }),
  });
  const own = inOwnUnit(inMm, sets, material.unit);

  return {
    job: lookAhead ? withCarryCost(own.job, material) : own.job,
    edits: { pinned: [], ruledOut, edited: false },
    basis: {
      ...{ material, machine, machineName: machine?.name, onItsSide, terms },
      parts: sources,
      sets: Object.keys(sets).length > 0 ? own.sets : undefined,
      stock: { ...supply.sources, ...offer.sources },
      leftoversOmitted: offer.omitted,
      remarks: remarksOn(supply.unweighed + offer.unweighed, supply.untraced + offer.untraced),
      rules: rulesFingerprint(store, material),
      demand: fingerprintsByOrder(demand, material.id, request),
    },
  };
}

/** Returns the number of a draft whose jobs have no plans yet. */
export function createDraft(store: Store, request: PlanRequest): number {
  const demands = new Map(request.orders.map((id) => [id, demandOf(store, id)]));
  for (const id of demands.keys()) getOrderHead(store, id);
  const wanted = within([...demands.values()].flat(), request);
  if (wanted.length === 0)
    refuse(
      'There is nothing to plan: every line of these orders is cut, released, on hold, empty or has an error.',
    );
  const reserved = reservedLooks(store, request.orders);
  const jobs = [...Map.groupBy(wanted, ({ material }) => material).values()].map((demand) =>
    jobFor(store, demand, request, reserved),
  );
  const fingerprints = new Map([...demands].map(([id, demand]) => [id, demandFingerprint(demand, request)]));
  return insertPlan(store, request, fingerprints, jobs);
}
