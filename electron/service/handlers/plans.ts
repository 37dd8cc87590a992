import { z } from 'zod';
import { createDraft } from '../../../db/plans/jobs/draft.ts';
import { copyDraft, discardPlan, replaceJobPlan } from '../../../db/plans/edit.ts';
import { getJobRecord, planOfJob } from '../../../db/plans/records.ts';
import { replanAll, replanJob, undoReplan, type Replanned } from '../../../db/plans/replan.ts';
import { releasePlan, withdrawPlan } from '../../../db/plans/release.ts';
import { listPlans } from '../../../db/plans/view.ts';
import type { Store } from '../../../db/store.ts';
import type { PlanDetail } from '../../../db/types/plans.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { whole } from '../../../solver/parse/fields.ts';
import { parseJob, parsePlan } from '../../../solver/parse/index.ts';
import { handler } from '../handler.ts';
import { keepHandWork } from '../planning/keep-hand-work.ts';
import { refuseFaulty } from '../verified.ts';
import { adviseOnWeights } from '../weight-advice.ts';
import { changes, reads, writes, type Core } from './core.ts';
import { cuttingHandlers } from './cutting.ts';
import { byId, count, id, name, optional, paging, seconds } from './fields.ts';
import { afterSearch, thenDetail } from './after-search.ts';

/** The time limit of each trial search for weight advice. */
const ADVICE_SECONDS = 0.5;

const choices = optional({
  stackBy: z.enum(['part', 'order', 'assembly']),
  maxOpenStacks: whole(1).nullable(),
  onlyOnHand: z.boolean(),
});

const someJobs = z.strictObject({ id, jobs: z.array(id).min(1).optional() });

const request = z.strictObject({
  orders: z.array(id).max(10_000),
  ...choices,
  ...optional({
    materials: z.array(id),
    lookAhead: z.boolean(),
    byMaterial: z.array(z.strictObject({ material: id, machine: id.optional(), ...choices })),
    ruledOut: z.array(name),
    seconds,
    seed: z.int(),
    method: name,
    settings: z.record(name, z.number()),
  }),
});

/** Drops pins and hand layouts. */
const afresh = z.boolean().optional();

/** The search starts only once its draft is committed. */
function startDraft(
  core: Core,
  create: (store: Store) => { plan: number; jobs?: { id: number }[] },
): Promise<PlanDetail> {
  const { shop, searches } = core;
  const { plan, jobs } = shop.store.write(() => create(shop.store));
  searches.start(
    plan,
    jobs?.map((job) => job.id),
  );
  return thenDetail(core, plan);
}

function withHandWork(store: Store, replanned: Replanned, dropsIt = false): Replanned {
  if (!dropsIt) keepHandWork(store, replanned);
  return replanned;
}

export const planHandlers = {
  'plans.list': reads(
    z.strictObject({
      ...paging,
      ...optional({ states: z.array(z.enum(['planning', 'draft', 'released', 'done'])), order: id }),
    }),
    (store, query, { searches }) => listPlans(store, query, searches.running),
  ),
  'plans.get': handler(byId, ({ searches }: Core, input) => searches.detail(input.id)),
  'plans.start': changes(
    handler(request, (core: Core, input) =>
      startDraft(core, (store) => ({ plan: createDraft(store, input) })),
    ),
  ),
  'plans.wait': handler(byId, async ({ searches }: Core, input) => {
    await searches.wait(input.id);
    return searches.detail(input.id);
  }),
  'plans.stop': handler(byId, async ({ searches }: Core, input) => {
    searches.stop(input.id);
    await searches.wait(input.id);
    return searches.detail(input.id);
  }),
  'plans.replan': changes(
    handler(z.strictObject({ id, changes: request.partial().optional(), afresh }), (core: Core, input) => {
      const draft = startDraft(core, (store) =>
        withHandWork(store, replanAll(store, input.id, input.changes), input.afresh),
      );
      core.searches.stop(input.id);
      return draft;
    }),
  ),
  'plans.replanJob': changes(
    handler(z.strictObject({ job: id, machine: id.optional(), ...choices, afresh }), (core: Core, input) => {
      const { job, afresh: dropsIt, ...chosen } = input;
      core.searches.storeLatestPlans(planOfJob(core.shop.store, job));
      return startDraft(core, (store) => withHandWork(store, replanJob(store, job, chosen), dropsIt));
    }),
  ),
  'plans.undoReplan': changes(
    handler(byId, async (core: Core, input) => {
      core.searches.stop(input.id);
      await core.searches.wait(input.id);
      return thenDetail(
        core,
        afterSearch(core, input.id, (store) => undoReplan(store, input.id)),
      );
    }),
  ),
  'plans.copy': changes(
    handler(byId, (core: Core, input) =>
      thenDetail(
        core,
        afterSearch(core, input.id, (store) => copyDraft(store, input.id)),
      ),
    ),
  ),
  'plans.discard': writes(byId, (store, input, { searches }) => {
    const operation = discardPlan(store, input.id);
    searches.stop(input.id);
    return { operation };
  }),
  'plans.saveJob': changes(
    handler(
      z.strictObject({
        id,
        plan: z.custom<Plan>(),
        ...optional({
          job: z.custom<Job>(),
          pinned: z.array(count),
          ruledOut: z.array(name),
          edited: z.boolean(),
          solved: z.boolean(),
        }),
      }),
      (core: Core, input) => {
        const stored = getJobRecord(core.shop.store, input.id);
        const [job, plan] = [input.job ? parseJob(input.job) : stored.job, parsePlan(input.plan)];
        refuseFaulty(job, plan);
        afterSearch(
          core,
          stored.planId,
          (store) => replaceJobPlan(store, input.id, { ...input, job, plan }),
          [input.id],
        );
        return thenDetail(core, stored.planId);
      },
    ),
  ),
  'plans.weightAdvice': handler(z.strictObject({ job: id }), ({ shop, planner }: Core, input) => {
    const { job, plan } = getJobRecord(shop.store, input.job);
    return adviseOnWeights(job, plan, (other) => planner.plan(parseJob(other), { seconds: ADVICE_SECONDS }));
  }),
  'plans.release': changes(
    handler(someJobs, (core: Core, input) => {
      afterSearch(core, input.id, (store) => releasePlan(store, input.id, input.jobs), input.jobs);
      return thenDetail(core, input.id);
    }),
  ),
  'plans.withdraw': changes(
    handler(someJobs, (core: Core, input) => {
      core.shop.store.write(() => withdrawPlan(core.shop.store, input.id, input.jobs));
      return thenDetail(core, input.id);
    }),
  ),
  ...cuttingHandlers,
};
