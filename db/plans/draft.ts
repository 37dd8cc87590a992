// From orders to a draft with one job for each material.
import type { Job, Machine, Part, Stock } from '../../solver/model/job.ts';
import { sizeOf } from '../../solver/model/rules.ts';
import { getMachine } from '../machines.ts';
import { getMaterial } from '../materials.ts';
import { getOrderHead } from '../orders/orders.ts';
import { outlook } from '../periods.ts';
import { refuse } from '../refusal.ts';
import { dimensionsOf, exact, extentOf, jobInUnitIfExact } from '../sizes.ts';
import { expectedDeliveries } from '../stock/deliveries.ts';
import { listStock, lowestRate } from '../stock/levels.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { PartSource, PlanRequest, StockSource } from '../types/plans.ts';
import { demandFingerprint, demandOf, fingerprintOf, within, type Demand } from './demand.ts';
import { offerLeftovers, withRackLimit } from './offer.ts';
import { insertPlan, type NewJob } from './records.ts';

const machineRules = (store: Store, { machine }: Material): Machine =>
  machine === undefined ? {} : getMachine(store, machine).rules;

/** Of all that decides whether a pattern can be cut as drawn. */
export function rulesFingerprint(store: Store, material: Material): string {
  const { kerf, trim, maxPieces, stages, exact, firstCut } = machineRules(store, material);
  return fingerprintOf([
    kerf,
    trim,
    maxPieces,
    stages,
    exact,
    firstCut,
    material.classes,
    material.leftovers,
  ]);
}

const partId = ({ line }: Demand): string => `P${line}`;

/** One name for each order, and no two alike. */
export function stackNames(given: readonly { id: number; reference: string }[]): Map<number, string> {
  const orders = new Map(given.map(({ id, reference }) => [id, reference]));
  const twins = Map.groupBy(orders.values(), (reference) => reference);
  return new Map(
    [...orders].map(([id, name]) => [id, twins.get(name)!.length > 1 ? `${name} #${id}` : name]),
  );
}

function partsFor(material: Material, demand: readonly Demand[], request: PlanRequest): Part[] {
  const stacks =
    (request.stackBy ?? material.stackBy) === 'order'
      ? stackNames(demand.map(({ order }) => order))
      : undefined;
  return demand.map((part) =>
    withoutNulls({
      id: partId(part),
      name: part.name?.trim() || `${part.order.reference}/${part.number}`,
      ...dimensionsOf(part),
      quantity: part.quantity,
      stack: stacks?.get(part.order.id),
      period: request.lookAhead ? part.period : undefined,
      rotate: part.rotate,
      class: part.class,
      value: part.value,
    }),
  );
}

/** Stock that has no price among stock that has one is priced by its size. */
export function newStockFor(store: Store, material: Material, request: PlanRequest): [Stock, StockSource][] {
  const levels = listStock(store, material.id);
  const rate = lowestRate(levels, 'cost');
  const periods = outlook(store);
  // No more can be cut than is there if quantities are only upper limits.
  const onlyOnHand = material.objective?.type === 'value';
  return levels.flatMap((level) => {
    const cost = level.cost ?? (rate && exact(rate * extentOf(level)));
    const entry = withoutNulls<Stock>({ id: `S${level.id}`, ...dimensionsOf(level), cost, trim: level.trim });
    const source = withoutNulls<StockSource>({ stock: level.id, place: level.place, weight: level.weight });
    const free = level.onHand - level.reserved;
    if (level.buyable && !(onlyOnHand && free > 0)) return [[entry, source]];
    const entries: Stock[] = free > 0 ? [{ ...entry, quantity: free }] : [];
    // What has not come yet cannot be released, so it serves from the second period on.
    for (const { id, day, quantity } of request.lookAhead ? expectedDeliveries(store, level.id) : [])
      entries.push({
        ...entry,
        id: `${entry.id}-${id}`,
        quantity,
        period: Math.max(2, periods.periodOf(day)),
      });
    return entries.map((stock): [Stock, StockSource] => [stock, source]);
  });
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
    machine: machineRules(store, material),
    classes:
      material.kind === 'coil'
        ? material.classes?.map((entry) => withoutNulls({ ...entry, thickness: null }))
        : undefined,
    leftovers: material.leftovers,
    objective: material.objective,
  });
}

/** The price that a leftover was given in mm holds in another unit only if it is money, not a size. */
function repriced(job: Job, before: Job): Job {
  if (job.stock.some(({ leftover, cost }) => !leftover && cost !== undefined)) return job;
  const stock = job.stock.map((piece, at) => {
    if (piece.cost === undefined) return piece;
    const scale = sizeOf(job.kind, piece) / sizeOf(job.kind, before.stock[at]);
    return { ...piece, cost: exact(piece.cost * scale) };
  });
  return { ...job, stock };
}

function jobFor(store: Store, material: Material, demand: readonly Demand[], request: PlanRequest): NewJob {
  const { ruledOut = [], lookAhead } = request;
  const bare = bareJob(store, material);
  const { maxOpenStacks = bare.machine?.maxOpenStacks } = request;
  const newStock = newStockFor(store, material, request);
  const withoutRack: Job = {
    ...bare,
    stock: newStock.map(([stock]) => stock),
    parts: partsFor(material, demand, request),
    machine: withoutNulls({ ...bare.machine, maxOpenStacks }),
    ...(lookAhead && material.horizon && { horizon: material.horizon }),
  };
  const offer = offerLeftovers(store, material, withoutRack, ruledOut);
  const inMm = withRackLimit(store, material.id, offer.job, Object.keys(offer.sources).length);

  const sourceOf = ({ line, order, finished, banding }: Demand): PartSource => {
    const { id, reference, customer, due } = order;
    return { line, order: id, reference, customer, due, finished, banding };
  };
  return {
    job: repriced(jobInUnitIfExact(inMm, material.unit), inMm),
    edits: { pinned: [], ruledOut, edited: false },
    basis: {
      material,
      machineName: material.machine === undefined ? undefined : getMachine(store, material.machine).name,
      parts: Object.fromEntries(demand.map((part) => [partId(part), sourceOf(part)])),
      stock: { ...Object.fromEntries(newStock.map(([{ id }, source]) => [id, source])), ...offer.sources },
      leftoversOmitted: offer.omitted,
      rules: rulesFingerprint(store, material),
    },
  };
}

/** Returns the number of a draft whose jobs have no plans yet. */
export function createDraft(store: Store, request: PlanRequest): number {
  const demands = new Map(request.orders.map((id) => [id, demandOf(store, id)]));
  for (const id of demands.keys()) getOrderHead(store, id);
  const wanted = within([...demands.values()].flat(), request);
  if (wanted.length === 0)
    refuse('There is nothing to plan: every line of these orders is cut, released, empty or has an error.');
  const jobs = [...Map.groupBy(wanted, ({ material }) => material)].map(([material, demand]) =>
    jobFor(store, getMaterial(store, material), demand, request),
  );
  const fingerprints = new Map([...demands].map(([id, demand]) => [id, demandFingerprint(demand, request)]));
  return insertPlan(store, request, fingerprints, jobs);
}
