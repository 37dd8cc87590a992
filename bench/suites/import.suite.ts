// Reads a long parts list as the application does: in a thread, while the main one goes on.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { readInThread } from '../../electron/files/read-in-thread.ts';
import { toCsv, toXlsx, type Spreadsheet } from '../../electron/files/write/spreadsheet.ts';
import { sizeText } from '../../solver/model/size-text.ts';
import type { Suite } from '../suite.ts';

const ROWS = 100_000;

function partsList(size: (sixteenths: number) => string | number): Spreadsheet {
  return {
    name: 'Parts',
    headers: ['Name', 'Length', 'Width', 'Quantity', 'Material', 'Order', 'Due'],
    rows: Array.from({ length: ROWS }, (_, at) => [
      `Peça ${at}`,
      size(200 + ((at * 7919) % 1300)),
      size(50 + ((at * 104_729) % 600)),
      1 + (at % 12),
      `Board ${at % 7}`,
      `Order ${Math.floor(at / 500)}`,
      new Date(Date.UTC(2027, 0, 1 + Math.floor(at / 5000))),
    ]),
  };
}

const suite: Suite = {
  name: 'import',
  description: 'Reading 100,000 rows of CSV and xlsx',
  async run(bench) {
    const metric = partsList((sixteenths) => sixteenths * 1.5);
    const imperial = partsList((sixteenths) => sizeText(sixteenths / 16, 'in', 'en', true));
    const files = {
      CSV: toCsv(metric, 'en'),
      'CSV, decimal commas': toCsv(metric, 'pt'),
      'CSV, feet and fractions': toCsv(imperial, 'en'),
      xlsx: await toXlsx([metric]),
    };
    const results: Record<string, Record<string, number>> = {};
    for (const [name, bytes] of Object.entries(files)) {
      const pauses = monitorEventLoopDelay();
      pauses.enable();
      const start = performance.now();
      const { rows } = await readInThread({ bytes, options: {} });
      const seconds = (performance.now() - start) / 1000;
      // The last pause is recorded only when the loop turns again.
      await new Promise((resolve) => setTimeout(resolve, 20));
      pauses.disable();
      results[name] = {
        MB: Number((bytes.length / 2 ** 20).toFixed(1)),
        'rows read': rows.length,
        seconds: Number(seconds.toFixed(2)),
        'longest pause, ms': Math.round(pauses.max / 1e6),
      };
    }
    bench.table(suite.description, results);
  },
};

export default suite;
