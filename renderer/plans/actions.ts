// Actions on a plan or some of its materials, for the plan page and the saw page. Each shows its result or its error.
import type { Input, PlanDetail, PlanJob } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

/** With `job`, the action applies to that material only. */
type Action = (app: App, plan: PlanDetail, job?: PlanJob) => Promise<unknown>;

const attempted =
  (action: Action): Action =>
  (app, plan, job) =>
    app.attempt(() => action(app, plan, job));

const ids = (jobs: readonly PlanJob[]): number[] => jobs.map(({ id }) => id);

export const release = attempted(async ({ call, toast }, plan, job) => {
  const { id } = plan;
  const jobs = job ? [job.id] : ids(plan.jobs.filter(({ state }) => state === 'draft'));
  await call('plans.release', { id, jobs: job && jobs });
  async function undo(): Promise<void> {
    // Withdrawing work that is half cut would close it.
    const now = await call('plans.get', { id });
    if (now.jobs.some((other) => jobs.includes(other.id) && other.cut.some(Boolean)))
      throw new InputError(phrase('Plan {id} is being cut. Undo its cuts first.', { id }));
    await call('plans.withdraw', { id, jobs });
  }
  const name = job?.material.name;
  toast(job ? phrase('{name} is released', { name }) : phrase('Plan {id} is released', { id }), { undo });
});

export const withdraw = attempted(async ({ call, toast }, plan, job) => {
  const { id } = plan;
  const jobs = job ? [job.id] : ids(plan.jobs.filter(({ state }) => state === 'released'));
  const { state } = await call('plans.withdraw', { id, jobs: job && jobs });
  const undo = (): Promise<unknown> => call('plans.release', { id, jobs });
  const name = job?.material.name;
  if (job?.cut.some(Boolean)) toast(phrase('{name} is closed; its uncut parts are open again', { name }));
  else if (job) toast(phrase('{name} is a draft again', { name }), { undo });
  else if (state === 'draft') toast(phrase('Plan {id} is a draft again', { id }), { undo });
  else toast(phrase('Plan {id} is closed; its uncut parts are open again', { id }));
});

/** With `job`, the earlier plan opens on that material. */
export async function undoReplan({ call, go }: App, id: number, job?: number): Promise<void> {
  const back = await call('plans.undoReplan', { id });
  if (back.id !== id) go(job === undefined ? `plans/${back.id}` : `plans/${back.id}?job=${job}`);
}

const replanned =
  (afresh: boolean): Action =>
  async (app, plan) => {
    const { id } = await app.call('plans.replan', { id: plan.id, afresh });
    app.go(`plans/${id}`);
    app.toast(phrase('Plan {id} follows plan {before}', { id, before: plan.id }), {
      undo: () => undoReplan(app, id),
    });
  };

export const planAgain = attempted(replanned(false));
/** Plans again without keeping pins and hand layouts. */
export const planAfresh = attempted(replanned(true));

/** Plans one material again, and shows it. */
export const planMaterialAgain = (
  app: App,
  job: number,
  changes: Omit<Input<'plans.replanJob'>, 'job'> = {},
): Promise<void> =>
  app.attempt(async () => {
    const { id, jobs } = await app.call('plans.replanJob', { job, ...changes });
    const made = jobs.find((other) => other.id === job) ?? jobs[0];
    const values = { name: made.material.name, machine: made.machineName };
    app.go(`plans/${id}?job=${made.id}`);
    app.toast(
      changes.machine
        ? phrase('{name} is planned again for {machine}', values)
        : phrase('{name} is planned again', values),
      { undo: () => undoReplan(app, id, job) },
    );
  });

export const copy = attempted(async ({ call, go, toast }, { id }) => {
  const twin = await call('plans.copy', { id });
  go(`plans/${twin.id}`);
  toast(phrase('Plan {to} is a copy of plan {from}', { to: twin.id, from: id }));
});

export const discard = attempted(async ({ call, go, toast }, { id }) => {
  go('plans');
  const operation = await call('plans.discard', { id });
  toast(phrase('Plan {id} is discarded', { id }), { undo: () => call('undo', operation) });
});

export const reverseLastCut = attempted(async ({ call, toast }, { id, lastCut }) => {
  await call('undo', { operation: lastCut! });
  toast(phrase('The last booking of plan {id} is undone', { id }));
});
