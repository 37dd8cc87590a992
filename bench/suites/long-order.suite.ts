// A long order from its first list until it is posted as cut, while another client keeps making calls.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Cells } from '../../db/types/orders.ts';
import type { Suite } from '../suite.ts';
import { beside, serviceInThread } from './other-client.ts';

const [LINES, FULL_LINES] = [5000, 20_000];

/** A revision changes every tenth line. */
const listOf = (lines: number, revised = false): Cells[] =>
  Array.from({ length: lines }, (_, at) => ({
    material: 'Board',
    name: `Part ${at}`,
    assembly: `Cabinet ${Math.floor(at / 12)}`,
    length: String(200 + ((at * 7919) % 1300) + (revised && at % 10 === 0 ? 5 : 0)),
    width: String(80 + ((at * 104_729) % 600)),
    quantity: String(1 + (at % 4)),
    bandL1: 'Oak',
  }));

const suite: Suite = {
  name: 'long-order',
  description: 'Typing, revising, planning and booking an order of 5,000 panels (20,000 if full)',
  async run(bench) {
    const folder = mkdtempSync(join(tmpdir(), 'offcut-bench-'));
    const service = await serviceInThread(join(folder, 'shop.offcut'));
    const { call } = service;
    const lines = bench.full ? FULL_LINES : LINES;
    const results: Record<string, Record<string, number>> = {};
    async function measure<Answer>(title: string, work: () => Promise<Answer>): Promise<Answer> {
      let answer: Answer | undefined;
      results[title] = await beside(service, async () => (answer = await work()));
      return answer!;
    }
    try {
      const board = await call('materials.save', { name: 'Board', kind: 'panel', unit: 'mm' });
      await call('stock.save', { material: board.id, length: 2800, width: 2070, cost: 60, buyable: true });
      const band = await call('bands.save', { name: 'Oak', thickness: 1 });
      const [first, second] = [listOf(lines), listOf(lines, true)];
      const { id: order } = await measure('Paste the list', () => call('orders.create', { lines: first }));
      await measure('Compare a revision', () => call('orders.compare', { order, lines: second }));
      const revision = await measure('Apply it', () => call('orders.revise', { order, lines: second }));
      await measure('Undo it', () => call('undo', revision));
      await measure('Change the band', () => call('bands.save', { ...band, thickness: 2 }));
      const { id } = await measure('Plan', async () =>
        call('plans.wait', { id: (await call('plans.start', { orders: [order], seconds: 3 })).id }),
      );
      await measure('List the plans', () => call('plans.list', {}));
      await measure('Open the plan', () => call('plans.get', { id }));
      await measure('Export it as xlsx', () => call('export.plan', { id, format: 'xlsx', language: 'en' }));
      await measure('Release it', () => call('plans.release', { id }));
      await measure('Withdraw it', () => call('plans.withdraw', { id }));
      const { jobs } = await call('plans.release', { id });
      await measure('Cut one pattern', () => call('plans.cut', { job: jobs[0].id, pattern: 0 }));
      const { operation } = await measure('Book the rest', () => call('plans.book', { id }));
      await measure('Undo the booking', () => call('undo', { operation }));
    } finally {
      await service.close();
      rmSync(folder, { recursive: true, force: true });
    }
    bench.table(suite.description, results);
  },
};

export default suite;
