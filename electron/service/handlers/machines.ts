import { z } from 'zod';
import { deleteMachine, getMachine, listMachines, saveMachine } from '../../../db/catalogue/machines.ts';
import { listMaterials } from '../../../db/catalogue/materials.ts';
import { rereadLines } from '../../../db/orders/lines.ts';
import { withoutNulls } from '../../../db/store.ts';
import type { ShopMachine, Unsaved } from '../../../db/types/catalogue.ts';
import { KINDS, type Job } from '../../../solver/model/job.ts';
import { money, whole } from '../../../solver/parse/fields.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import { reads, writes } from './core.ts';
import { byId, id, name, nothing, optional, sizeOrZero, trim, weight } from './fields.ts';
import { base, recordToSave } from './partial-save.ts';

const [flag, secondsEach] = [z.boolean(), z.number().min(0).max(86_400)];

const laterRules = optional({
  book: whole(1, 1000),
  cycleCost: money,
  partRun: z.strictObject(optional({ min: weight, cost: money })),
});

const laterFields = optional({
  rates: z.strictObject(
    optional({
      metresPerMinute: z.number().positive().max(10_000),
      secondsPerCut: secondsEach,
      secondsPerFence: secondsEach,
      secondsPerTurn: secondsEach,
      secondsPerLoad: secondsEach,
      secondsPerSetup: secondsEach,
      costPerHour: money,
      costPerCut: money,
    }),
  ),
  hours: z.array(z.number().min(0).max(24)).length(7),
  milling: sizeOrZero,
  overhang: sizeOrZero,
  retrim: flag,
  doubleMitre: flag,
});

const machine = z.strictObject({
  name,
  kind: z.enum(KINDS),
  rules: z.strictObject({
    ...optional({
      kerf: sizeOrZero,
      trim,
      maxPieces: whole(1),
      maxOpenStacks: whole(1),
      setupCost: money,
      stages: z.literal([2, 3]),
      exact: flag,
      firstCut: z.enum(['length', 'width', 'any']),
    }),
    ...laterRules,
  }),
  ...optional({ id, whole: flag }),
  base,
  ...laterFields,
});

/** A form may still hold fields of the kind that was chosen before. This removes them. */
function ofItsKind({
  milling,
  overhang,
  retrim,
  doubleMitre,
  rules: given,
  ...rest
}: Unsaved<ShopMachine>): Unsaved<ShopMachine> {
  const { maxPieces, stages, exact, firstCut, book, cycleCost, partRun, ...common } = given;
  const [rules, details] = {
    bar: [{ maxPieces, book, cycleCost }, { doubleMitre }],
    panel: [
      { stages, exact, firstCut, book, cycleCost },
      { milling, overhang },
    ],
    coil: [{ maxPieces, partRun }, { retrim }],
  }[rest.kind];
  return { ...rest, ...details, rules: withoutNulls({ ...common, ...rules }) };
}

export const machineHandlers = {
  'machines.list': reads(nothing, listMachines),
  'machines.save': writes(machine, (store, input) => {
    const before = input.id === undefined ? undefined : getMachine(store, input.id);
    const given = ofItsKind(recordToSave(before, input, { own: laterFields, groups: { rules: laterRules } }));
    // The rules are checked by the job parser when they are saved, so that they cannot fail later during planning.
    const job: Job = { format: 'offcut-job/1', kind: given.kind, stock: [], parts: [] };
    parseJob({ ...job, machine: { ...given.rules, partRun: undefined } });
    const saved = saveMachine(store, given);
    if (before?.milling !== saved.milling)
      for (const material of listMaterials(store))
        if (material.machine === saved.id) rereadLines(store, material.id);
    return saved;
  }),
  'machines.delete': writes(byId, (store, input) => deleteMachine(store, input.id)),
};
