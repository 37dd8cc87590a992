// How quickly the screens' calls answer in a shop with a long history.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createService, type Service } from '../../electron/service/index.ts';
import { median, type Suite } from '../suite.ts';
import { fillLargeShop, LARGE_SHOP } from './ledger-shop.ts';

const REPEATS = 5;

function screenCalls({ call }: Service): Record<string, () => Promise<unknown>> {
  return {
    'orders, open': () => call('orders.list', { state: 'open' }),
    'orders, searched': () => call('orders.list', { text: 'example 7' }),
    'order of 5,000 lines': () => call('orders.get', { id: 1 }),
    'a cell saved in it': () =>
      call('orders.saveLines', { order: 1, lines: [{ id: 1, cells: { name: 'Post' } }] }),
    plans: () => call('plans.list', {}),
    'new stock': () => call('stock.list', {}),
    deliveries: () => call('deliveries.list', {}),
    'rack, first page': () => call('rack.list', {}),
    'rack, last page by size': () => call('rack.list', { sort: 'size', offset: LARGE_SHOP.leftovers - 200 }),
    'rack, by material': () => call('rack.list', { sort: 'material' }),
    'rack, searched': () => call('rack.list', { text: 'R17' }),
    'rack, fits 840 × 300': () => call('rack.list', { fits: { length: 840, width: 300 } }),
    'rack, proposed for scrap': () => call('rack.list', { scrapProposed: true }),
    'rack, at a past period': () => call('rack.list', { period: LARGE_SHOP.periods - 1 }),
    'leftover by id': () => call('rack.find', { id: '31415' }),
    movements: () => call('ledger.list', {}),
    'movements of a material': () => call('ledger.list', { material: 1, offset: 10_000 }),
    'a lot traced': () => call('lots.trace', { lot: 'H-17' }),
    'period report': () => call('periods.report', {}),
  };
}

async function milliseconds(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return Math.round(performance.now() - began);
}

const suite: Suite = {
  name: 'ledger',
  description: 'Answer times with 50,000 leftovers on the rack and 500,000 movements',
  async run(bench) {
    const folder = mkdtempSync(join(tmpdir(), 'offcut-ledger-'));
    const file = join(folder, 'shop.offcut');
    fillLargeShop(file);
    const began = performance.now();
    const service = createService({ file, threads: 1 });
    const startMs = Math.round(performance.now() - began);
    try {
      const { call } = service;
      const rows: Record<string, Record<string, number>> = {};
      for (const [name, ask] of Object.entries(screenCalls(service))) {
        const times: number[] = [];
        for (let repeat = 0; repeat < REPEATS; repeat++)
          times.push(await milliseconds(async () => JSON.stringify(await ask())));
        rows[name] = { 'median ms': median(times), 'slowest ms': Math.max(...times) };
      }
      bench.table('Calls', rows);

      const draftMs = await milliseconds(() => call('plans.start', { orders: [2], seconds: 1 }));
      const [job] = (await call('plans.wait', { id: 1 })).jobs;
      bench.table('The shop', {
        leftovers: { value: (await call('rack.list', {})).total },
        movements: { value: (await call('ledger.list', {})).total },
        'file, MB': { value: Math.round(statSync(file).size / 2 ** 20) },
        'start with check and backup, ms': { value: startMs },
        'draft made, ms': { value: draftMs },
        'leftovers of its material': {
          value: (await call('rack.list', { material: job.material.id })).total,
        },
        'offered to the solver': { value: job.job.stock.filter(({ leftover }) => leftover).length },
        'booked, ms': { value: await milliseconds(() => call('plans.book', { id: 1 })) },
      });
    } finally {
      await service.close();
      rmSync(folder, { recursive: true });
    }
  },
};

export default suite;
