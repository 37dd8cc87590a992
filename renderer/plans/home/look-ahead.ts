// When orders are due in several periods, the planner says whether to cut them all now, and the answer is remembered.
import type { OrderSummary } from '../../../electron/service/api.ts';
import type { App } from '../../app/app.svelte.ts';

const key = 'look ahead';

export const spanPeriods = (orders: readonly OrderSummary[]): boolean =>
  orders.some(({ period }) => period !== orders[0].period);

/** Undefined if the planner has never been asked. */
export async function lastAnswer({ call }: App): Promise<boolean | undefined> {
  const answer = await call('memory.get', { key });
  return typeof answer === 'boolean' ? answer : undefined;
}

export const rememberAnswer = ({ call }: App, lookAhead: boolean): Promise<unknown> =>
  call('memory.set', { key, value: lookAhead });
