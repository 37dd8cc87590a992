import { z } from 'zod';
import { bookPlan, cutPattern } from '../../../db/plans/cut.ts';
import { getJobRecord } from '../../../db/plans/records.ts';
import { madeBy } from '../../../db/plans/view.ts';
import type { Store } from '../../../db/store.ts';
import { whole } from '../../../solver/parse/fields.ts';
import type { CoreApi } from '../core-api.ts';
import { handler } from '../handler.ts';
import { changes, type Core } from './core.ts';
import { count, id, optional, text } from './fields.ts';
import { onSettled } from './settled.ts';

function booked(core: Core, plan: number, book: (store: Store) => number): ReturnType<CoreApi['plans.book']> {
  const operation = onSettled(core, plan, book);
  return { operation, made: madeBy(core.shop.store, operation), plan: core.searches.detail(plan) };
}

export const cuttingHandlers = {
  'plans.cut': changes(
    handler(
      z.strictObject({
        job: id,
        pattern: count,
        ...optional({ count: whole(1), alreadyCut: whole(0), place: text }),
      }),
      (core: Core, input) =>
        booked(core, getJobRecord(core.shop.store, input.job).planId, (store) => cutPattern(store, input)),
    ),
  ),
  'plans.book': changes(
    handler(z.strictObject({ id, place: text.optional() }), (core: Core, input) =>
      booked(core, input.id, (store) => bookPlan(store, input.id, input.place)),
    ),
  ),
};
