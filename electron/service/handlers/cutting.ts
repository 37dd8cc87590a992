import { z } from 'zod';
import { doubtsAboutCut } from '../../../db/plans/posting/doubts.ts';
import { notesOn } from '../../../db/plans/posting/notes.ts';
import { postPlan, cutPattern } from '../../../db/plans/posting/cut.ts';
import { planOfJob } from '../../../db/plans/records.ts';
import { madeBy } from '../../../db/plans/view.ts';
import { finishedCoils } from '../../../db/lots/trace.ts';
import type { Store } from '../../../db/store.ts';
import { whole } from '../../../solver/parse/fields.ts';
import type { PostedCut } from '../calls/cutting.ts';
import { handler } from '../handler.ts';
import { changes, reads, type Core } from './core.ts';
import { count, id, name, optional, text, weight } from './fields.ts';
import { afterSearch, thenDetail } from './after-search.ts';

async function postCut(
  core: Core,
  plan: number,
  post: (store: Store) => number,
  jobs?: number[],
): Promise<PostedCut> {
  const operation = afterSearch(core, plan, post, jobs);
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
        postCut(core, planOfJob(core.shop.store, input.job), (store) => cutPattern(store, input), [
          input.job,
        ]),
    ),
  ),
  'plans.book': changes(
    handler(
      z.strictObject({
        id,
        ...optional({ jobs: z.array(id).min(1), place: text, taken: z.array(z.strictObject(patternTaken)) }),
      }),
      (core: Core, input) =>
        postCut(
          core,
          input.id,
          (store) => postPlan(store, input.id, input.place, input.taken, input.jobs),
          input.jobs,
        ),
    ),
  ),
};
