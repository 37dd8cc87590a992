// Imports long files through the service, and measures the longest wait of another client meanwhile.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { dstvText } from '../../electron/files/testing/steel.ts';
import { toCsv, toXlsx, type Spreadsheet } from '../../electron/files/write/spreadsheet.ts';
import { sizeText } from '../../solver/model/size-text.ts';
import type { Suite } from '../suite.ts';
import { beside, serviceInThread } from './other-client.ts';

const [ROWS, DSTV_FILES] = [100_000, 5000];
/** The number of pieces on the rack, unless the run is a full one. */
const FEWER_PIECES = 20_000;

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

const rackList = (pieces: number): Spreadsheet => ({
  name: 'Rack',
  headers: ['Material', 'Length', 'Leftover', 'Place'],
  rows: Array.from({ length: pieces }, (_, at) => [
    `Tube ${at % 20}`,
    300 + ((at * 7919) % 4000),
    'yes',
    `R${at % 90}`,
  ]),
});

function dstvZip(): Uint8Array {
  const files = Array.from({ length: DSTV_FILES }, (_, at) => {
    const part = {
      mark: `p${at}`,
      length: 900 + ((at * 7919) % 4000),
      outline: [at % 3 ? 0 : 45, -30] as const,
      holes: 12,
    };
    return [`p${at}.nc1`, Buffer.from(dstvText(part))];
  });
  return zipSync(Object.fromEntries(files));
}

const suite: Suite = {
  name: 'import',
  description:
    'Importing 100,000 lines, 5,000 DSTV files and 20,000 leftovers (100,000 if full), and exporting those',
  async run(bench) {
    const folder = mkdtempSync(join(tmpdir(), 'offcut-bench-'));
    const service = await serviceInThread(join(folder, 'shop.offcut'));
    const results: Record<string, Record<string, number>> = {};
    const measure = async (
      title: string,
      call: 'import.preview' | 'import.commit',
      bytes: Uint8Array,
      target: 'orders' | 'stock' = 'orders',
    ): Promise<void> => {
      const request = { target, name: 'list', data: Buffer.from(bytes).toString('base64') };
      results[title] = await beside(service, () => service.call(call, request));
    };
    try {
      const metric = partsList((sixteenths) => sixteenths * 1.5);
      await measure('Read 5,000 DSTV files in a zip', 'import.preview', dstvZip());
      if (bench.full) {
        await measure('Read CSV', 'import.preview', toCsv(metric, 'pt'));
        const imperial = partsList((sixteenths) => sizeText(sixteenths / 16, 'in', 'en', true));
        await measure('Read CSV in feet and fractions', 'import.preview', toCsv(imperial, 'en'));
        await measure('Read xlsx', 'import.preview', await toXlsx([metric]));
      }
      await measure('Read and store order lines', 'import.commit', toCsv(metric, 'en'));
      await measure(
        'Read and store leftovers',
        'import.commit',
        toCsv(rackList(bench.full ? ROWS : FEWER_PIECES), 'en'),
        'stock',
      );
      results['Write the rack as xlsx'] = await beside(service, () =>
        service.call('export.table', { subject: 'rack', format: 'xlsx', language: 'en' }),
      );
    } finally {
      await service.close();
      rmSync(folder, { recursive: true, force: true });
    }
    bench.table(suite.description, results);
  },
};

export default suite;
