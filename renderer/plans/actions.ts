// What can be done with a plan as a whole, from its page or from the saw. Each says what it did, or why it could not.
import type { PlanDetail } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

type Action = (app: App, plan: PlanDetail) => Promise<unknown>;

const attempted =
  (action: Action): Action =>
  (app, plan) =>
    app.attempt(() => action(app, plan));

export const release = attempted(async ({ call, toast }, { id }) => {
  await call('plans.release', { id });
  async function undo(): Promise<void> {
    // Withdrawing a plan that is half cut would close it.
    if ((await call('plans.get', { id })).piecesCut > 0)
      throw new InputError(phrase('Plan {id} is being cut. Undo its cuts first.', { id }));
    await call('plans.withdraw', { id });
  }
  toast(phrase('Plan {id} is released', { id }), { undo });
});

export const withdraw = attempted(async ({ call, toast }, { id }) => {
  const { state } = await call('plans.withdraw', { id });
  if (state === 'draft')
    toast(phrase('Plan {id} is a draft again', { id }), { undo: () => call('plans.release', { id }) });
  else toast(phrase('Plan {id} is closed; its uncut parts are open again', { id }));
});

export const planAgain = attempted(async ({ call, go }, { id }) => {
  go(`plans/${(await call('plans.replan', { id })).id}`);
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
