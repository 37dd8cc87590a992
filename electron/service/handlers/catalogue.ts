import { z } from 'zod';
import { deleteMachine, listMachines, saveMachine } from '../../../db/machines.ts';
import { deleteMaterial, getMaterial, listMaterials, saveMaterial } from '../../../db/materials.ts';
import { renameMaterialInLines, rereadLines } from '../../../db/orders/lines.ts';
import { bareJob } from '../../../db/plans/draft.ts';
import { refuse } from '../../../db/refusal.ts';
import { nameKey, withoutNulls } from '../../../db/store.ts';
import type { Material, Unsaved } from '../../../db/types/catalogue.ts';
import { KINDS, type Kind, type Machine } from '../../../solver/model/job.ts';
import { money, share, whole } from '../../../solver/parse/fields.ts';
import { LIMITS, parseJob } from '../../../solver/parse/index.ts';
import { reads, writes } from './core.ts';
import { byId, id, name, nothing, optional, size, sizeOrZero, trim, unit } from './fields.ts';

const [kind, flag, factor, days] = [z.enum(KINDS), z.boolean(), z.number().min(0), whole(0, 36_500)];

const machine = z.strictObject({
  id: id.optional(),
  name,
  kind,
  rules: z.strictObject(
    optional({
      kerf: sizeOrZero,
      trim,
      maxPieces: whole(1),
      maxOpenStacks: whole(1),
      setupCost: money,
      stages: z.literal([2, 3]),
      exact: flag,
      firstCut: z.enum(['length', 'width', 'any']),
    }),
  ),
});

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

const leftovers = optional({
  min: sizeOrZero,
  max: sizeOrZero,
  sizes: z.array(size).max(LIMITS.leftoverSizes),
  minShare: share,
  maxShare: share,
  fullStrip: flag,
  fromLeftovers: flag,
  maxNew: whole(0),
  rackLimit: whole(0),
  credit: share,
});

const material = z.strictObject({
  name,
  kind,
  unit,
  ...optional({
    id,
    machine: id,
    thickness: size,
    grain: flag,
    bandThickness: sizeOrZero,
    classes: z.array(coilClass).max(LIMITS.classes),
    leftovers: z.strictObject(leftovers),
    objective: z.strictObject(
      optional({ type: z.enum(['cost', 'waste', 'value']), makeWeight: factor, useWeight: factor }),
    ),
    horizon: z.strictObject(optional({ early: whole(0, LIMITS.period), holdingCost: factor.max(1e6) })),
    stackBy: z.enum(['part', 'order']),
    preferAfterDays: days,
    scrapAfterDays: days,
  }),
});

/** A form may still hold the fields of the kind that was chosen before. */
function rulesFor(machineKind: Kind, { maxPieces, stages, exact, firstCut, ...common }: Machine): Machine {
  return withoutNulls({
    ...common,
    ...(machineKind === 'panel' ? { stages, exact, firstCut } : { maxPieces }),
  });
}

function checkRules({ classes = [], leftovers: rules = {} }: Unsaved<Material>): void {
  const { min = 0, max = Infinity, minShare = 0, maxShare = 1 } = rules;
  if (min > max || minShare > maxShare) refuse('Leftovers: the smallest to keep is larger than the largest.');
  classes.forEach(({ id: title, minWidth = 0, maxWidth = Infinity }, at) => {
    if (classes.findIndex((other) => nameKey(other.id) === nameKey(title)) < at)
      refuse('Two classes are called {title}.', { title });
    if (minWidth > maxWidth) refuse('Class {title}: its least width is more than its greatest.', { title });
  });
}

// Rules are put through the job parser as they are saved, so that none can fail later, at planning.
export const catalogueHandlers = {
  'machines.list': reads(nothing, listMachines),
  'machines.save': writes(machine, (store, input) => {
    const rules = rulesFor(input.kind, input.rules);
    parseJob({ format: 'offcut-job/1', kind: input.kind, stock: [], parts: [], machine: rules });
    return saveMachine(store, { ...input, rules });
  }),
  'machines.delete': writes(byId, (store, input) => deleteMachine(store, input.id)),

  'materials.list': reads(nothing, listMaterials),
  'materials.save': writes(material, (store, input) => {
    if (input.kind !== 'panel') delete input.leftovers?.fullStrip;
    if (input.kind !== 'coil') delete input.classes;
    checkRules(input);
    const before = input.id === undefined ? undefined : getMaterial(store, input.id);
    const saved = saveMaterial(store, input);
    parseJob(bareJob(store, saved));
    if (before && before.name !== saved.name) renameMaterialInLines(store, saved.id, saved.name);
    rereadLines(store, saved.id);
    return saved;
  }),
  'materials.delete': writes(byId, (store, input) => deleteMaterial(store, input.id)),
};
