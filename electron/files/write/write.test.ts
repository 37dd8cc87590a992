import DxfParser from 'dxf-parser';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { layOut } from '../../../solver/describe/index.ts';
import type { Job } from '../../../solver/model/job.ts';
import { readList } from '../read/read-list.ts';
import { toDxf } from './dxf.ts';
import { toPtx } from './ptx/index.ts';
import { toCsv, toXlsx, type Spreadsheet } from './spreadsheet.ts';

const list = (rows: Spreadsheet['rows']): Spreadsheet => ({
  name: 'Parts',
  headers: ['Name', 'Length', 'Qty'],
  rows,
});
const FORMULAS = ['=SUM(A1)', '+1', '-x', '@cmd'];

test('text that starts like a formula stays text', async () => {
  const table = list(FORMULAS.map((name) => [name, 1, 1]));
  const lines = strFromU8(toCsv(table, 'en')).trim().split('\r\n');
  expect(lines.slice(1)).toEqual(FORMULAS.map((name) => `'${name},1,1`));
  const sheet = strFromU8(unzipSync(await toXlsx([table]))['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/<c r="A2"[^>]* t="s"/);
  expect(sheet).not.toContain('<f>');
});

test('what is written reads back the same, with nothing to ask', async () => {
  const name = fc.oneof(fc.constantFrom(...FORMULAS, "'=x"), fc.stringMatching(/^Z[a-zã;,"'<&]{0,9}$/));
  const row = fc.tuple(
    name,
    fc.integer({ min: 1, max: 9_999_999 }).map((size) => size / 1000),
    fc.constant(1),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 4 }), async (rows) => {
      for (const bytes of [toCsv(list(rows), 'en'), toCsv(list(rows), 'pt'), await toXlsx([list(rows)])]) {
        const reading = await readList(bytes);
        expect(reading.questions).toEqual([]);
        expect(reading.rows.map((read) => [read.name, read.length, read.quantity])).toEqual(rows);
      }
    }),
    { seed: 3, numRuns: 40, examples: [[[['Shim', 1.125, 1]]]] },
  );
});

test('a DXF reader finds the outlines, names and cuts of a panel', () => {
  const job: Job = {
    ...{ format: 'offcut-job/1', kind: 'panel', machine: { kerf: 4 } },
    stock: [{ id: 'sheet', length: 1000, width: 500 }],
    parts: [{ id: 'lid', name: 'Peça\n0', length: 200.5, width: 300, quantity: 1, rotate: true }],
  };
  const pieces = [{ part: 'lid', x: 0, y: 0, rotated: true }];
  const [layout] = layOut(job, [{ stock: 'sheet', count: 1, firstCut: 'length', pieces }]);
  const { entities, header } = new DxfParser().parseSync(strFromU8(toDxf(layout, 'mm')))!;
  const points = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));
  expect(header).toEqual({ $ACADVER: 'AC1009' });
  expect(entities).toMatchObject([
    { layer: 'SHEET', shape: true },
    { layer: 'PARTS', shape: true, vertices: points([0, 500], [0, 299.5], [300, 299.5], [300, 500]) },
    { layer: 'NAMES', text: 'A Pe\\U+00E7a\\U+000A0' },
    { layer: 'CUTS', vertices: points([0, 297.5], [1000, 297.5]) },
    { layer: 'NUMBERS', text: '1' },
    { layer: 'CUTS', vertices: points([302, 500], [302, 299.5]) },
    { layer: 'NUMBERS', text: '2' },
    { layer: 'UNIT', text: '1 = 1 mm' },
  ]);
  const inCentimetres = new DxfParser().parseSync(strFromU8(toDxf(layout, 'cm', 'mm')))!.entities;
  expect(inCentimetres[0]).toMatchObject({ vertices: points([0, 50], [0, 0], [100, 0], [100, 50]) });
  expect(inCentimetres.at(-1)).toMatchObject({ text: '1 = 1 cm' });
});

test('a sheet with a defect shows it in DXF, and is not sawn in a book in PTX', () => {
  const defects = [{ x: 700, y: 0, length: 50, width: 40 }];
  const job = {
    ...{ format: 'offcut-job/1', kind: 'panel', machine: { book: 3 } },
    stock: [{ id: 'sheet', length: 1000, width: 500, quantity: 2, defects }],
    parts: [{ id: 'door', length: 600, width: 500, quantity: 2 }],
  };
  const patterns = [{ stock: 'sheet', count: 2, firstCut: 'width', pieces: [{ part: 'door', x: 0, y: 0 }] }];
  const dxf = Buffer.from(toDxf(layOut(job, patterns)[0], 'mm'))
    .toString()
    .replaceAll('\r\n', ' ');
  expect(dxf).toMatch(/VERTEX 8 DEFECTS 10 750 20 460 .*CIRCLE 8 DEFECTS 10 0 20 500 /);
  expect(Buffer.from(toPtx([{ job, plan: { patterns } }], 'P')).toString()).toMatch(
    /DEFECTS.*PATTERNS,1,1,1,1,2,2,1\r/s,
  );
});
