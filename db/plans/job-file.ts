// Jobs that come from a file and bring their own stock and rules.
import type { Job, Stock } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { isWeighed } from '../../solver/model/rules.ts';
import { defectsBeyond } from '../defects/places.ts';
import { findMachine, saveMachine } from '../catalogue/machines.ts';
import { findMaterial, saveMaterial } from '../catalogue/materials.ts';
import { rereadLines } from '../orders/lines.ts';
import { refuse } from '../refusal.ts';
import { defectsInUnit, dimensionsOf, inMillimetres, inUnit, jobInMillimetres, sameSize } from '../sizes.ts';
import { findPiece } from '../stock/leftovers.ts';
import { stockOfSize } from '../stock/new-stock.ts';
import type { Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { StockSource } from '../types/plans.ts';
import { postPlan } from './posting/cut.ts';
import { offerLeftovers, sourceOfLeftover, withRackLimit, type Offer } from './jobs/offer.ts';
import { insertPlan } from './records.ts';

/** A job that names no material is filed under its kind. */
export const materialNameOf = (job: Job): string => job.material?.trim() || job.kind;

export function knownMaterial(store: Store, job: Job): Material | undefined {
  const material = findMaterial(store, materialNameOf(job));
  if (material && material.kind !== job.kind)
    refuse('material: the shop has {name} as kind "{kind}", but the job is of kind "{kind2}".', {
      name: material.name,
      kind: material.kind,
      kind2: job.kind,
    });
  return material;
}

/** Gives the shop the job's material, with the job's unit, machine and rules. */
export function addMaterialOf(store: Store, job: Job): Material {
  const { kind, machine: rules, section, classes, leftovers, objective, horizon } = jobInMillimetres(job);
  const name = materialNameOf(job);
  let machineName = name;
  for (let copy = 2; findMachine(store, machineName); copy++) machineName = `${name} ${copy}`;
  const machine = rules && saveMachine(store, { name: machineName, kind, rules }).id;
  const material = saveMaterial(store, {
    name,
    kind,
    unit: job.unit ?? 'mm',
    machine,
    section: section && { shape: 'other', height: section.height },
    turns: section?.turns,
    classes,
    leftovers,
    objective,
    horizon,
  });
  rereadLines(store, material.id);
  return material;
}

/** The rack id of the leftover that an entry of the job's stock stands for: one of the same id and size. */
function rackCodeOf(store: Store, material: Material, job: Job, entry: Stock): string | undefined {
  const piece =
    entry.leftover && entry.quantity === 1 ? findPiece(store, entry.id.replace(/ \(rack\)$/, '')) : undefined;
  const isNew = piece?.master && piece.kind !== 'coil';
  return piece?.material === material.id && !isNew && sameSize(inUnit(piece, job.unit), entry)
    ? piece.code
    : undefined;
}

/** A leftover that the file lists has the defects that the rack knows of, too. */
function withKnownDefects(store: Store, material: Material, job: Job, entry: Stock): Stock {
  const code = rackCodeOf(store, material, job, entry);
  const more = code ? defectsBeyond(defectsInUnit(findPiece(store, code)!, job.unit), entry.defects) : [];
  return more.length > 0 ? { ...entry, defects: [...(entry.defects ?? []), ...more] } : entry;
}

export function withRack(store: Store, job: Job): Pick<Offer, 'job' | 'omitted'> {
  const material = knownMaterial(store, job);
  if (!material) return { job, omitted: 0 };
  const listed = job.stock.flatMap((entry) => rackCodeOf(store, material, job, entry) ?? []);
  const stock = job.stock.map((entry) => withKnownDefects(store, material, job, entry));
  const offer = offerLeftovers(
    store,
    material,
    { ...job, stock },
    { skipped: listed, weighed: isWeighed(job) },
  );
  const seen = listed.length + Object.keys(offer.sources).length;
  return { job: withRackLimit(store, material.id, offer.job, seen), omitted: offer.omitted };
}

/** Posts a verified plan as cut. The job must be the one that `withRack` returned. */
export function postJobFile(store: Store, job: Job, plan: Plan): { plan: number; operation: number } {
  const material = knownMaterial(store, job) ?? addMaterialOf(store, job);
  const sources = job.stock.flatMap((entry): [string, StockSource][] => {
    const code = rackCodeOf(store, material, job, entry);
    if (entry.leftover)
      return code === undefined ? [] : [[entry.id, sourceOfLeftover(store, material, code)]];
    const size = inMillimetres(dimensionsOf(entry), job.unit);
    const { stock } = stockOfSize(store, {
      material: material.id,
      ...size,
      cost: entry.cost,
      weight: entry.weight,
      buyable: true,
    });
    return [[entry.id, { stock: stock.id, place: stock.place, weight: entry.weight ?? stock.weight }]];
  });
  const basis = { material, parts: {}, stock: Object.fromEntries(sources), leftoversOmitted: 0 };
  const edits = { pinned: [], ruledOut: [], edited: false };
  const id = insertPlan(store, { orders: [] }, new Map(), [{ job, plan, basis, edits }]);
  return { plan: id, operation: postPlan(store, id) };
}
