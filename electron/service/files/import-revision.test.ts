// What a file changes in the shop when it revises an order, or is the shop's first.
import { expect, test } from 'vitest';
import { startShop } from '../testing/shop.ts';

const file = (text: string, more = {}) => ({
  target: 'orders' as const,
  name: 'list.csv',
  data: Buffer.from(text).toString('base64'),
  ...more,
});

function shop() {
  const { call } = startShop();
  const commit = (text: string, more = {}) => call('import.commit', file(text, more));
  const partsOf = async (id: number) =>
    (await call('orders.get', { id })).lines.map(({ cells, part }) => `${cells.name} ${part.length}`);
  return { call, commit, partsOf };
}

test('an unreadable row keeps its line, and a new due date reaches the order until it is undone', async () => {
  const { call, commit, partsOf } = shop();
  const head = 'Name,Length,Qty,Material,Due\n';
  const {
    orders: [order],
  } = await commit(`${head}Post,900,2,Tube,2027-04-03\nRail,800,2,Tube,2027-04-03\nCap,90,2,Tube,2027-04-03`);
  const { operation } = await commit(`${head}Post,950,2,Tube,2027-05-01\nRail,8OO,2,Tube,2027-05-01`, {
    revises: { order },
  });
  expect(await partsOf(order)).toEqual(['Post 950', 'Rail 800']);
  const dueOf = async () => (await call('orders.list', {})).rows[0].due;
  expect(await dueOf()).toBe('2027-05-01');
  await call('undo', { operation });
  expect(await dueOf()).toBe('2027-04-03');
});

test('rows of other orders stay out, and the planner is asked which order is meant', async () => {
  const { call, commit, partsOf } = shop();
  const list = (first: string) =>
    `Order,Name,Length,Material,Due\n${first},Post,900,Tube,2027-04-03\n${first},Late,700,Tube,2027-06-03\nB,Rail,800,Tube,\nB,Bad,x,Tube,`;
  const {
    orders: [order],
  } = await commit(list('A'));
  await commit(list('A'), { revises: { order } });
  expect(await partsOf(order)).toEqual(['Post 900']);
  const { questions } = await call('import.preview', file(list('A2'), { revises: { order } }));
  expect(questions[0].choices.map(({ value }) => value)).toEqual(['A2', 'B']);
  await commit(list('A2').replace('Post', 'Leg').replace('900', '650'), {
    revises: { order },
    answers: { order: 'A2' },
  });
  expect(await partsOf(order)).toEqual(['Leg 650']);
});

test('a first import in inches makes an inch shop, and a revision is read in the unit of its order', async () => {
  const { call, commit, partsOf } = shop();
  const unit = async () => (await call('settings.get')).unit;
  const list = 'Name,Length,Material\nLeg,34 1/2,Ash';
  await call('undo', { operation: (await commit(list)).operation });
  expect(await unit()).toBe('mm');
  const {
    orders: [order],
  } = await commit(list, { enquiry: true });
  expect(await unit()).toBe('in');
  expect((await call('orders.list', { state: 'enquiry' })).rows).toHaveLength(1);
  await commit('Name,Length,Material\nPeg,40,Beech', { answers: { unit: 'mm' }, name: 'pegs.csv' });
  await commit('Name,Length,Material\nLeg,35.5,Ash', { revises: { order } });
  expect(await partsOf(order)).toEqual(['Leg 901.7']);
});

test('an oversize reaches the line, and buying rules reach new and known sizes', async () => {
  const { call, commit, partsOf } = shop();
  expect(await partsOf((await commit('Name,Length,Oversize,Material\nLeg,700,10,Ash')).orders[0])).toEqual([
    'Leg 710',
  ]);
  const rules = async () => (await call('stock.list', {})).map(({ leadDays, pack }) => [leadDays, pack]);
  await commit('Material,Length,Lead time,Pack\nAsh,3000,5,10', { target: 'stock' });
  const { operation } = await commit('Material,Length,Lead time\nAsh,3000,8', { target: 'stock' });
  expect(await rules()).toEqual([[8, 10]]);
  await call('undo', { operation });
  expect(await rules()).toEqual([[5, 10]]);
});

test('a renumbered list is offered as a revision, and so is a list named after a finished order', async () => {
  const { call, plan } = startShop();
  const list = (...rows: string[]) =>
    ['Pos,Name,Length,Material', ...rows.map((row, at) => `${at + 1},${row},Tube`)].join('\n');
  const rows = ['Post,900', 'Rail,800', 'Cap,90'];
  const { orders } = await call('import.commit', file(list(...rows), { setups: [] }));
  const revision = list('Foot,300', ...rows);
  const offered = async (name: string) =>
    (await call('import.preview', file(revision, { name }))).offers.map(({ id }) => id);
  expect(await offered('other.csv')).toEqual(orders);

  await call('plans.book', { id: (await plan({ orders })).id });
  expect(await offered('list.csv')).toEqual(orders);
  await call('import.commit', file(revision, { revises: { order: orders[0] } }));
  expect((await call('orders.get', { id: orders[0] })).lines.map(({ done }) => done)).toEqual([0, 1, 1, 1]);
});
