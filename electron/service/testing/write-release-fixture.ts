// Writes a shop with every table filled. Run it once for each release that adds a migration, and keep the result.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS } from '../../../db/file/migrations.ts';
import { createService } from '../index.ts';

const file = join(import.meta.dirname, `releases/schema-${MIGRATIONS.length}.offcut`);
rmSync(file, { force: true });
const { call, close } = createService({ file, clock: () => new Date('2026-12-16T12:00Z') });
const plan = async (request) =>
  call('plans.wait', { id: (await call('plans.start', { seconds: 3, ...request })).id });

const { orders } = await call('shop.loadExample', { language: 'en' });
await call('settings.update', { currency: 'EUR' });
await call('memory.set', { key: 'example', value: { kept: true } });
await call('stock.count', { counts: [{ stock: 3, onHand: 0 }] });
const booked = await plan({ orders: orders.slice(0, 3) });
await call('quotes.keep', { order: orders[1], terms: { material: 'used', markUp: 0.25 } });
const slitting = booked.jobs.find(({ job }) => job.kind === 'coil');
const strips = slitting.plan.patterns[0].pieces.map((_, at) => (at === 0 ? [123.5] : []));
await call('plans.cut', { job: slitting.id, pattern: 0, count: 1, strips });
await call('plans.book', { id: booked.id, place: 'R4' });
// The angles were cut before they were delivered. This delivery settles one of them, and the others stay owed.
await call('deliveries.receive', { stock: 3, quantity: 1, lot: 'H-LATE', supplier: 'Example Mill' });
await call('orders.spoil', { line: 1, quantity: 1 });
await call('periods.close', { id: 1 });

const [halfCut] = (await plan({ orders: [orders[3]] })).jobs;
await call('plans.cut', { job: halfCut.id, pattern: 0, count: 1 });
await call('imports.apply', {
  fileName: 'rack.csv',
  fingerprint: 'example',
  leftovers: [{ material: 'Steel tube 40 × 40', id: 'OLD-7', length: 1219.596875 }],
});
const { operation } = await call('rack.scrap', { ids: ['OLD-7'] });
await call('undo', { operation });
await call('orders.create', {
  unit: 'in',
  lines: [{ material: 'Steel tube 40 × 40', length: '4x', quantity: '1' }],
});
const kitchen = (await call('orders.get', { id: orders[1] })).lines.map(({ cells }) => cells);
await call('orders.revise', { order: orders[1], lines: kitchen.filter(({ name }) => name !== 'Shelf') });
await call('orders.create', {
  enquiry: true,
  knownLots: true,
  lines: [{ material: 'Steel tube 40 × 40', length: '900', quantity: '2', overs: '1' }],
});

// Three posts move to a new line, which borrows the two that are cut.
const [post, ...others] = (await call('orders.get', { id: orders[0] })).lines.map(({ cells }) => cells);
const fewerPosts = { ...post, quantity: String(Number(post.quantity) - 3) };
await call('orders.revise', {
  order: orders[0],
  lines: [fewerPosts, ...others, { ...post, name: 'Corner post', quantity: '3' }],
});
await call('defects.mark', { piece: { id: 'OLD-7' }, defects: [{ x: 300, length: 40 }], reason: 'Dent' });
await call('daysOff.set', { from: '2026-12-24', to: '2026-12-24', off: true });
await call('schedule.reorder', { machine: halfCut.machine.id, jobs: [halfCut.id] });
await call('purchaseOrders.create', {
  orders: [{ supplier: 'Example Mill', lines: [{ stock: 1, quantity: 5, price: 61.25, day: '2026-12-22' }] }],
});
const { id: first } = await plan({ orders: [orders[0], orders[4]], lookAhead: true });
await call('plans.wait', { id: (await call('plans.replan', { id: first })).id });
await call('buying.get', { wait: true });
await close();
