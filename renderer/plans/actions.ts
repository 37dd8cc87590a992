// What can be done with a plan as a whole, from its page or from the saw. Each says what it did, or why it could not.
import type { PlanDetail } from '../../electron/service/api.ts';
import { InputError } from '../../solver/model/input-error.ts';
import type { App } from '../app/app.svelte.ts';
import { messages } from './messages.ts';

type Action = (app: App, plan: PlanDetail) => Promise<unknown>;

const attempted =
  (action: Action): Action =>
  (app, plan) =>
    app.attempt(() => action(app, plan));

export const release = attempted(async ({ call, toast }, { id }) => {
  await call('plans.release', { id });
  async function undo(): Promise<void> {
    // Withdrawing a plan that is half cut would close it.
    if ((await call('plans.get', { id })).piecesCut > 0) throw new InputError(messages.alreadyBegun(id));
    await call('plans.withdraw', { id });
  }
  toast(messages.released(id), { undo });
});

export const withdraw = attempted(async ({ call, toast }, { id }) => {
  const { state } = await call('plans.withdraw', { id });
  if (state === 'draft') toast(messages.withdrawn(id), { undo: () => call('plans.release', { id }) });
  else toast(messages.closedEarly(id));
});

export const planAgain = attempted(async ({ call, go }, { id }) => {
  go(`plans/${(await call('plans.replan', { id })).id}`);
});

export const copy = attempted(async ({ call, go, toast }, { id }) => {
  const twin = await call('plans.copy', { id });
  go(`plans/${twin.id}`);
  toast(messages.copied(id, twin.id));
});

export const discard = attempted(async ({ call, go, toast }, { id }) => {
  go('plans');
  const operation = await call('plans.discard', { id });
  toast(messages.discarded(id), { undo: () => call('undo', operation) });
});

export const reverseLastCut = attempted(async ({ call, toast }, { id, lastCut }) => {
  await call('undo', { operation: lastCut! });
  toast(messages.reversed(id));
});
