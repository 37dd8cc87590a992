import { z } from 'zod';
import { doubtsAboutCut } from '../../../db/plans/book-doubts.ts';
import { notesOn } from '../../../db/plans/book-notes.ts';
import { bookPlan, cutPattern } from '../../../db/plans/cut.ts';
import { planOfJob } from '../../../db/plans/records.ts';
import { madeBy } from '../../../db/plans/view.ts';
import { finishedCoils } from '../../../db/lots/trace.ts';
import type { Store } from '../../../db/store.ts';
import { whole } from '../../../solver/parse/fields.ts';
import type { Booked } from '../calls/cutting.ts';
import { handler } from '../handler.ts';
import { changes, reads, type Core } from './core.ts';
import { count, id, name, optional, text, weight } from './fields.ts';
import { onSettled, thenDetail } from './settled.ts';

async function booked(
  core: Core,
  plan: number,
  book: (store: Store) => number,
  jobs?: number[],
): Promise<Booked> {
  const operation = onSettled(core, plan, book, jobs);
  const { store } = core.shop;
  return {
    operation,
    made: madeBy(store, operation),
    finished: finishedCoils(store, 'operation_id', operation),
    notes: notesOn(store, operation),
    plan: await thenDetail(core, plan),
  };
}

const MOST_COILS_OF_A_STRIP = 100;
const patternTaken = {
  job: id,
  pattern: count,
  ...optional({
    lot: name,
    coil: name,
    weight,
    strips: z.array(z.array(weight.nullable()).max(MOST_COILS_OF_A_STRIP)),
    remainder: weight,
    rest: weight,
  }),
};

export const cuttingHandlers = {
  'plans.doubts': reads(z.strictObject(patternTaken), doubtsAboutCut),
  'plans.cut': changes(
    handler(
      z.strictObject({
        ...patternTaken,
        ...optional({ count: whole(1), alreadyCut: whole(0), place: text }),
      }),
      (core: Core, input) =>
        booked(core, planOfJob(core.shop.store, input.job), (store) => cutPattern(store, input), [input.job]),
    ),
  ),
  'plans.book': changes(
    handler(
      z.strictObject({
        id,
        ...optional({ jobs: z.array(id).min(1), place: text, taken: z.array(z.strictObject(patternTaken)) }),
      }),
      (core: Core, input) =>
        booked(
          core,
          input.id,
          (store) => bookPlan(store, input.id, input.place, input.taken, input.jobs),
          input.jobs,
        ),
    ),
  ),
};
