import { expect, test } from 'vitest';
import { verifyPlan } from '../../solver/verify/index.ts';
import { startShop } from './testing/shop.ts';

test('the example shop plans and books bars, panels and coils, and undo puts all back', async () => {
  const { call, plan, events } = startShop();
  expect((await call('shop.status')).empty).toBe(true);
  const { orders } = await call('shop.loadExample', { language: 'pt' });
  expect((await call('orders.list', {})).rows.map((order) => [order.invalidLines, order.period])).toEqual([
    [0, 1],
    [0, 1],
    [0, 1],
    [0, 2],
    [0, 3],
  ]);
  const before = [await call('stock.list', {}), await call('rack.list', {})];

  const draft = await plan({ orders, seconds: 0.5 });
  expect(draft.jobs.map(({ failure }) => failure)).toEqual(Array(5).fill(undefined));
  for (const job of draft.jobs) expect([verifyPlan(job.job, job.plan), job.plan.unplanned]).toEqual([[], []]);
  expect(events.filter(({ type }) => type === 'plan.jobFinished')).toHaveLength(5);
  expect([await call('stock.list', {}), await call('rack.list', {})]).toEqual(before);

  const booking = await call('plans.book', { id: draft.id, place: 'R9' });
  expect(booking.plan.state).toBe('done');
  expect((await call('orders.list', { state: 'done' })).total).toBe(5);
  expect((await call('rack.list', { text: 'r9' })).total).toBe(booking.made.length);
  expect((await call('plans.book', { id: draft.id })).operation).toBe(booking.operation);

  await call('undo', { operation: booking.operation });
  expect([await call('stock.list', {}), await call('rack.list', {})]).toEqual(before);
  expect(await call('plans.get', { id: draft.id })).toMatchObject({ state: 'draft', stale: [] });
});
