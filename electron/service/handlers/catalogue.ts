import { z } from 'zod';
import { deleteBand, getBand, listBands, saveBand } from '../../../db/catalogue/bands.ts';
import { deleteMaterial, getMaterial, listMaterials, saveMaterial } from '../../../db/catalogue/materials.ts';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import {
  bandInUse,
  renameBandInLines,
  renameMaterialInLines,
  rereadAllLines,
  rereadLines,
} from '../../../db/orders/lines.ts';
import { bareJob } from '../../../db/plans/jobs/draft.ts';
import { refuse } from '../../../db/refusal.ts';
import { nameKey, withoutNulls, type Store } from '../../../db/store.ts';
import type { Material, Unsaved } from '../../../db/types/catalogue.ts';
import { materialDefaults } from '../../../db/catalogue/material-defaults.ts';
import { KINDS, TURNS, type LeftoverRules } from '../../../solver/model/job.ts';
import { profileFits } from '../../../solver/model/profile.ts';
import { money, whole } from '../../../solver/parse/fields.ts';
import { LIMITS, parseJob } from '../../../solver/parse/index.ts';
import { leftoverFields } from '../../../solver/parse/job-schema.ts';
import { reads, writes } from './core.ts';
import {
  byId,
  id,
  name,
  nothing,
  optional,
  profile,
  size,
  sizeOrZero,
  text,
  unit,
  weight,
} from './fields.ts';
import { machineHandlers } from './machines.ts';
import { base, recordToSave } from './partial-save.ts';

const [kind, flag, factor, days] = [z.enum(KINDS), z.boolean(), z.number().min(0), whole(0, 36_500)];
const ids = z.array(id).min(1).max(10_000);

const coilClass = z.strictObject({
  id: name,
  ...optional({
    thickness: size,
    minWidth: sizeOrZero,
    maxWidth: size,
    loss: sizeOrZero,
    cost: money,
    maxStrips: whole(1),
    pad: flag,
  }),
});

const {
  gather: gathers,
  cost,
  minLength,
  minArea,
  maxPerSheet,
  ...firstLeftovers
} = leftoverFields({ size, sizeOrZero, largest: SHOP_LIMITS.size });

/** The leftover rules that came after the first release. */
const laterLeftovers = { gather: gathers, cost, minLength, minArea, maxPerSheet };

const laterFields = optional({
  grade: text,
  section: profile,
  turns: z.array(z.enum(TURNS)).overwrite((turns) => TURNS.filter((turn) => turns.includes(turn))),
  kgPerMetre: weight,
  kgPerSquareMetre: weight,
  density: z.number().positive().max(25_000),
  bore: size,
  band: id,
  oversize: sizeOrZero,
  onHandAllowance: factor.max(10),
  carryShare: factor.max(10),
});

const material = z.strictObject({
  name,
  kind,
  unit,
  ...optional({
    id,
    whole: flag,
    machine: id,
    thickness: size,
    grain: flag,
    bandThickness: sizeOrZero,
    classes: z.array(coilClass).max(LIMITS.classes),
    leftovers: z.strictObject({ ...firstLeftovers, ...laterLeftovers }),
    objective: z.strictObject(
      optional({ type: z.enum(['cost', 'waste', 'value']), makeWeight: factor, useWeight: factor }),
    ),
    horizon: z.strictObject(
      optional({ early: whole(0, LIMITS.period), holdingCost: factor.max(1e6), carryCost: money }),
    ),
    stackBy: z.enum(['part', 'order', 'assembly']),
    preferAfterDays: days,
    scrapAfterDays: days,
  }),
  ...laterFields,
});

const sharedChanges = material
  .pick({ machine: true, unit: true, grade: true, density: true, leftovers: true, onHandAllowance: true })
  .extend(
    material.pick({ stackBy: true, preferAfterDays: true, scrapAfterDays: true, carryShare: true }).shape,
  )
  .partial();

/** A form may still hold fields of the kind that was chosen before. This removes them. */
function ofItsKind(given: Unsaved<Material>): Unsaved<Material> {
  const { section, turns, kgPerMetre, kgPerSquareMetre, bore, band, classes, ...rest } = given;
  const own = {
    bar: { section, turns, kgPerMetre },
    panel: { kgPerSquareMetre, band },
    coil: { kgPerSquareMetre, bore, classes },
  }[given.kind];
  const ofPanels = given.kind !== 'panel' && {
    fullStrip: null,
    minLength: null,
    minArea: null,
    maxPerSheet: null,
  };
  const kept = given.leftovers && withoutNulls<LeftoverRules>({ ...given.leftovers, ...ofPanels });
  return { ...rest, ...own, grade: given.grade || undefined, leftovers: kept };
}

function checkRules({ classes = [], leftovers: rules = {}, section }: Unsaved<Material>): void {
  if (section && !profileFits(section)) refuse('Section: its walls are too thick for its height and width.');
  const { min = 0, max = Infinity, minShare = 0, maxShare = 1 } = rules;
  if (min > max || minShare > maxShare) refuse('Leftovers: the smallest to keep is larger than the largest.');
  classes.forEach(({ id: title, minWidth = 0, maxWidth = Infinity }, at) => {
    if (classes.findIndex((other) => nameKey(other.id) === nameKey(title)) < at)
      refuse('Two classes are called {title}.', { title });
    if (minWidth > maxWidth) refuse('Class {title}: its least width is more than its greatest.', { title });
  });
}

/** The material's rules are checked by the job parser, so that they cannot fail later during planning. */
function saveChecked(store: Store, given: Unsaved<Material>, before?: Material): Material {
  const input = ofItsKind(given);
  checkRules(input);
  if (input.band !== undefined) getBand(store, input.band);
  const saved = saveMaterial(store, input);
  parseJob(bareJob(store, saved));
  if (before && before.name !== saved.name) renameMaterialInLines(store, saved.id, saved.name);
  rereadLines(store, saved.id);
  return saved;
}

const changeEach = (
  store: Store,
  chosen: number[],
  change: (before: Material) => Partial<Material>,
): Material[] =>
  chosen.map((each) => {
    const before = getMaterial(store, each);
    return saveChecked(store, { ...before, ...change(before) }, before);
  });

export const catalogueHandlers = {
  ...machineHandlers,

  'materials.list': reads(nothing, listMaterials),
  'materials.usual': reads(z.strictObject({ kind, unit }), (_, input) =>
    materialDefaults(input.kind, input.unit),
  ),
  'materials.save': writes(material.extend({ base }), (store, input) => {
    const before = input.id === undefined ? undefined : getMaterial(store, input.id);
    const later = { own: laterFields, groups: { leftovers: laterLeftovers } };
    return saveChecked(store, recordToSave(before, input, later), before);
  }),
  'materials.update': writes(z.strictObject({ ids, changes: sharedChanges }), (store, input) => {
    const { leftovers: rules, ...changes } = withoutNulls<typeof input.changes>(input.changes);
    const changed = withoutNulls<LeftoverRules>(rules ?? {});
    return changeEach(store, input.ids, (before) => ({
      ...changes,
      ...(Object.keys(changed).length > 0 && {
        leftovers: {
          ...(before.leftovers ?? materialDefaults(before.kind, before.unit).leftovers),
          ...changed,
        },
      }),
    }));
  }),
  'materials.gather': writes(z.strictObject({ ids, gather: flag }), (store, { ids: chosen, gather }) =>
    changeEach(store, chosen, (before) => {
      // The minimum size stays as the shop set it, even if it set none.
      const defaults = gather && { ...materialDefaults(before.kind, before.unit).leftovers, min: undefined };
      return { leftovers: before.leftovers && { ...defaults, ...before.leftovers, gather } };
    }),
  ),
  'materials.delete': writes(byId, (store, input) => deleteMaterial(store, input.id)),

  'bands.list': reads(nothing, listBands),
  'bands.save': writes(
    z.strictObject({
      name,
      thickness: sizeOrZero.max(50),
      base,
      ...optional({ id, width: size, price: money }),
    }),
    (store, input) => {
      const before = input.id === undefined ? undefined : getBand(store, input.id);
      const saved = saveBand(store, recordToSave(before, input));
      if (before && before.name !== saved.name) renameBandInLines(store, before.name, saved.name);
      if (before?.name !== saved.name || before.thickness !== saved.thickness) rereadAllLines(store);
      return saved;
    },
  ),
  'bands.delete': writes(byId, (store, input) => {
    const band = getBand(store, input.id);
    if (bandInUse(store, band.id))
      refuse('{name} cannot be deleted: an order has it on a part.', { name: band.name });
    deleteBand(store, band.id);
  }),
};
