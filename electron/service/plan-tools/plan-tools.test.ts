import { beforeEach, expect, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from '../../../e2e/testing/cutting-shop.ts';
import { startShop } from '../testing/shop.ts';

let call: ReturnType<typeof startShop>['call'];
beforeEach(() => {
  ({ call } = startShop());
});

/** Two orders that fit three bars when they share them, and four when they do not. */
async function twoOrders(name: string, prepare?: (material: number) => Promise<unknown>) {
  const material = await addMaterial(call, name, 'bar');
  await prepare?.(material);
  const orders = [
    await addOrder(call, name, [['Long', 3500, 3]]),
    await addOrder(call, name, [
      ['Short', 1000, 2],
      ['Stub', 900, 1],
    ]),
  ];
  const { id, jobs } = await draftOf(call, orders);
  const target = { id, job: jobs[0].id };
  const edit = async (edit: object) => (await call('drafts.edit', { ...target, edit })).jobs[0];
  return { target, stored: jobs[0], edit };
}

test('a move is stored with its figures and loses the proof, and what was there can be put back', async () => {
  const { target, stored, edit } = await twoOrders('Moved');
  const pattern = stored.plan.patterns.findIndex(({ pieces }) => pieces.length > 1);
  const from = { pattern, piece: 0 };
  const to = (await call('drafts.destinations', { ...target, from })).at(-1);
  const moved = await edit({ type: 'move', from, to });
  expect(moved).toMatchObject({ edited: true, plan: { status: 'feasible', objective: 240, bound: 180 } });

  const { id, job, plan, pinned, ruledOut, edited } = stored;
  expect((await call('plans.saveJob', { id, job, plan, pinned, ruledOut, edited })).jobs[0]).toEqual(stored);
});

test('a leftover that is ruled out stays so when the rest is planned again, until it is allowed', async () => {
  const { stored, edit } = await twoOrders('Racked', (material) =>
    call('rack.add', { material, length: 3600 }),
  );
  const stock = stored.job.stock.find(({ leftover }) => leftover).id;
  expect(stored.plan.objective).toBe(120);
  expect((await edit({ type: 'ruleOut', stock, out: true })).plan.objective).toBe(180);
  expect((await edit({ type: 'replan' })).plan.objective).toBe(180);
  expect((await edit({ type: 'ruleOut', stock, out: false })).plan).toMatchObject({
    objective: 120,
    status: 'optimal',
  });
});

test('stacks go by order or by part, and a trial under a limit stores nothing until it is adopted', async () => {
  const { target, edit } = await twoOrders('Stacked');
  const stacksOf = ({ job }) => new Set(job.parts.map(({ id, stack = id }) => stack)).size;
  expect(stacksOf(await edit({ type: 'stackBy', by: 'part' }))).toBe(3);
  expect(stacksOf(await edit({ type: 'stackBy', by: 'order' }))).toBe(2);

  const { draft } = await call('drafts.try', { ...target, maxOpenStacks: 1, seconds: 30 });
  expect(draft.plan).toMatchObject({ objective: 240, openStacks: 1 });
  expect((await call('plans.get', { id: target.id })).jobs[0].plan.objective).toBe(180);
  expect((await call('plans.saveJob', { id: target.job, ...draft })).jobs[0].job.machine.maxOpenStacks).toBe(
    1,
  );
});

test('two orders with one reference keep their own stacks', async () => {
  await addMaterial(call, 'Twins', 'bar');
  const order = () => addOrder(call, 'Twins', [['Post', 1000, 1]], { reference: 'Gate' });
  const { id, jobs } = await draftOf(call, [await order(), await order()]);
  const stacked = await call('drafts.edit', { id, job: jobs[0].id, edit: { type: 'stackBy', by: 'order' } });
  expect(stacked.jobs[0].plan.openStacks).toBe(2);
});

test('methods come for the kind of the job, and one that does not suit says why', async () => {
  const { target } = await twoOrders('Compared');
  const { draft } = await call('drafts.try', { ...target, maxOpenStacks: 1 });
  await call('plans.saveJob', { id: target.job, ...draft });
  const methods = await call('drafts.methods', target);
  expect(methods.every(({ kinds }) => kinds.includes('bar'))).toBe(true);
  expect(methods[0]).toMatchObject({ name: 'default', unsuited: undefined });
  const { name, unsuited } = methods.find(({ unsuited }) => unsuited);
  await expect(call('drafts.try', { ...target, method: name })).rejects.toThrow(unsuited.en);
});

test('a plan that is booked can no longer be changed', async () => {
  const { target, edit } = await twoOrders('Booked');
  await call('plans.book', { id: target.id });
  await expect(edit({ type: 'replan' })).rejects.toMatchObject({ name: 'InputError' });
});

test('every part may lie on the tray, which bars the plan until the rest is planned again', async () => {
  await addMaterial(call, 'Emptied', 'bar');
  const { id, jobs } = await draftOf(call, [await addOrder(call, 'Emptied', [['Post', 1000, 1]])]);
  const target = { id, job: jobs[0].id };
  const edit = async (edit: object) => (await call('drafts.edit', { ...target, edit })).jobs[0].plan;
  const { patterns, unplanned } = await edit({ type: 'aside', at: { pattern: 0, piece: 0 } });
  expect([patterns, unplanned]).toMatchObject([[], [{ quantity: 1, aside: true }]]);
  await expect(call('plans.book', { id })).rejects.toThrow(/tray/);
  const openings = await call('drafts.openings', { ...target, from: { part: unplanned[0].part } });
  expect(openings).toMatchObject([{ to: { stock: jobs[0].job.stock[0].id } }]);
  expect(await edit({ type: 'replan' })).toMatchObject({ status: 'optimal', objective: 60, unplanned: [] });
});
