import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../solver/model/input-error.ts';
import { IMPORT_LIMITS, type Reading } from '../../reading.ts';
import { inCodePage, read } from '../../testing/files.ts';
import { bvbsLine, dstvText } from '../../testing/steel.ts';
import { readList } from '../read-list.ts';

const skips = ({ skipped }: Reading) =>
  skipped.map(({ file, line, reason }) => `${file ?? line}: ${reason.en}`);
const notes = (reading: Reading) => reading.notes.map((note) => note.en).join('\n');
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const KISS = [
  'KISS,1.1,Detailer',
  'H,J-77,Canopy,,01/02/27,09:00,F',
  'M,C1,3,COLUMN',
  'D,G-3,2,C1,C1,3,HSS,4x4x1/4,A500B,3048.00,PAINT,COLUMN',
  'D,G-3,2,C1,p7,6,PL,1/2x6,A36,152.40,,',
  'D,G-3,2,C1,,12,HS,3/4x2,A325,50.80,,Field (2" grip)',
  'D,G-3,2,C1,,0,MX,filler,,0.00,,',
  'D,G-3,2,C1,g1,1,GRT,1x3/16,A36,900.00,,',
  'D,G-3,2,C1,a4,6,L,3x3x1/4,A36,127.00,,',
  '',
].join('\n');
const BVBS = [
  'BF2D@Hj9@rR1@ia@p1@l1500@n40@e1.332@d12@gB500B@s48@v@Gl1000@w90@l500@w0@',
  'BFMA@Hj9@rR1@ia@p2@l3000@n4@e20@gB500A@mQ188@b2300@v@',
  'BF2D@Hj9@rR1@ia@p3@l480000@n1@e190@d8@gB500B@s32@v@Gl480000@w0@',
]
  .map(bvbsLine)
  .join('\r\n');
const PTX = [
  'HEADER,1.14,Hall,0,0,1',
  'JOBS,1,HALL,,,,Berg,1',
  'PARTS_REQ, 1, 1, "SIDE, TALL", 1, 1998.0, 580.0, 2, 1, 0, 1',
  'PARTS_REQ,1,2,SHELF,1,300,800,4,0,0,2',
  'PARTS_INF,1,1,,,2000,581,,ABS 1mm,,ABS 1mm,ABS 1mm,,,,,,,,,S1,WARDROBE',
  'BOARDS,1,1,OAK/1,1,2800,2070,99999,2,12.5,0,,,1,0,,Timber Ltd',
  'BOARDS,1,2,OAK/X,1,900,700,1,0,0,0,,,1,1,B4',
  'MATERIALS,1,1,OAK_19,,19.0,3,4.4,4.4',
  'PATTERNS,1,1,1,0,2,1,3',
].join('\r\n');

describe('DSTV', () => {
  test('a part, with its section and its angles as a job signs them', async () => {
    const { rows, tool } = await read(
      dstvText({ mark: 'b1', length: 2400.5, cuts: [-30, 45, 0, 0], outline: [-30, 45] }),
    );
    expect([tool, rows]).toMatchObject([
      'DSTV',
      [
        {
          ...{
            name: 'b1',
            length: 2400.5,
            quantity: 2,
            material: 'RHS120x60x4 S355J2H',
            order: 'J-77',
            kgPerMetre: 10.5,
          },
          section: { shape: 'rectangularTube', height: 120, width: 60, wall: 4 },
          angles: [30, -45],
        },
      ],
    ]);
  });

  test('cuts across the flange, and across both', async () => {
    const of = async (cuts: number[]) => (await read(dstvText({ mark: 'b', length: 900, cuts }))).rows[0];
    expect(await of([0, 0, 0, 20])).toMatchObject({ angles: [0, -20], plane: 'width' });
    expect(await of([10, 0, 0, 20])).toMatchObject({ angles: [-10, 0], sideAngles: [0, -20] });
  });

  test('whatever the outline shows under a header of zeros is measured', async () => {
    const angle = fc.oneof(fc.constant(0), fc.integer({ min: -70, max: 70 }));
    await fc.assert(
      fc.asyncProperty(angle, angle, fc.integer({ min: 800, max: 15_000 }), async (start, end, length) => {
        const { angles = [0, 0] } = (await read(dstvText({ mark: 'b', length, outline: [start, end] })))
          .rows[0];
        expect(angles[0] + start).toBeCloseTo(0, 1);
        expect(angles[1] + end).toBeCloseTo(0, 1);
      }),
      { seed: 16, numRuns: 100 },
    );
  });

  test('a cope is no mitre, a saw length is cut, a swapped mark is found, and a plate is skipped', async () => {
    const text = dstvText({ mark: 'B7', length: 1000 });
    const coped = text.replace('1000.00 120.00', '1000.00 80.00 0\r\n 940.00 80.00 0\r\n 900.00 120.00');
    expect((await read(coped)).rows[0].angles).toBeUndefined();
    expect((await read(text.replace(' 1000.00\r', ' 1000.00,1012.50\r'))).rows[0].length).toBe(1012.5);
    expect((await read(text.replace('  1\r\n  B7', '  B7\r\n  204'))).rows[0].name).toBe('B7');
    expect(skips(await read(dstvText({ mark: 'p1', length: 200, code: 'B' })))).toEqual([
      expect.stringContaining('is a plate'),
    ]);
    const russian = await readList(inCodePage(text.replace('RHS', 'Труба'), 'windows-1251'));
    expect([russian.rows[0].profile, russian.questions]).toEqual(['Труба120x60x4', []]);
  });

  test('a broken file names its line', async () => {
    const text = dstvText({ mark: 'b1', length: 1000 });
    await expect(read(text.replace(' 1000.00\r', ' 1OOO\r'))).rejects.toThrow(
      'Line 11: The length “1OOO” is not a number.',
    );
    await expect(read(text.replace('  M\r', '  Q\r'))).rejects.toThrow('Line 10: “Q” is no DSTV code');
    await expect(read(text.split('\n').slice(0, 29).join('\n'))).rejects.toThrow(
      'Line 29: The file ends without EN',
    );
    await expect(read('G0 X1 Y2\n10 20', { fileName: 'a.nc' })).rejects.toThrow('Line 1');
  });
});

test('KISS: bars with their totals, in millimetres whatever the flag', async () => {
  const reading = await read(KISS);
  expect(reading.rows).toMatchObject([
    {
      name: 'C1',
      assembly: 'C1',
      quantity: 3,
      length: 3048,
      material: 'HSS 4x4x1/4 A500B',
      section: { height: 101.6 },
    },
    { name: 'a4', quantity: 6, length: 127, order: 'J-77' },
  ]);
  expect(skips(reading).join('\n')).toMatch(/^5: .*plate.*\n6: .*bolt.*\n7: .*zero.*\n8: .*“GRT”/);
  await expect(read(KISS.slice(0, -7))).rejects.toThrow('Line 9: The record is incomplete');
});

test('BVBS: bars, but no meshes and no running metres; a wrong checksum only warns', async () => {
  const reading = await read(BVBS);
  expect(reading.rows).toMatchObject([
    { name: '1', length: 1500, quantity: 40, material: 'D12 B500B', kgPerMetre: 0.888 },
  ]);
  expect(skips(reading)).toEqual(['2: “2” is a mesh.', expect.stringContaining('running metres')]);
  expect(notes(reading)).not.toContain('checksum');
  const changed = await read(BVBS.replace('l1500', 'l1450'));
  expect([changed.rows[0].length, notes(changed)]).toEqual([
    1500,
    expect.stringMatching(/checksum is wrong on 1 line[^]*legs/),
  ]);
  await expect(read(BVBS.slice(0, -20))).rejects.toThrow('Line 3');
});

test('PTX: parts with their label fields, and boards', async () => {
  const { rows, stock } = await read(PTX);
  expect(rows).toMatchObject([
    {
      ...{
        name: 'SIDE, TALL',
        mark: 'S1',
        assembly: 'WARDROBE',
        length: 1998,
        width: 580,
        quantity: 2,
        overs: 1,
      },
      ...{
        material: 'OAK_19',
        thickness: 19,
        rotate: false,
        cutSize: true,
        bandThickness: [1, null, 1, 1],
        customer: 'Berg',
      },
    },
    { length: 800, width: 300, rotate: false },
  ]);
  expect(stock).toMatchObject([
    {
      length: 2800,
      quantity: undefined,
      cost: 12.5,
      costPer: 'squareMetre',
      supplier: 'Timber Ltd',
      grain: true,
    },
    { length: 900, quantity: 1, leftover: true, place: 'B4' },
  ]);
  expect((await read(PTX.replace('Hall,0', 'Hall,1').replace('300,800', '12,30.5'))).rows[1].length).toBe(
    774.7,
  );
  await expect(read(PTX.replace('300,800,4,0,0,2', '300'))).rejects.toThrow('Line 4');
});

describe('many files', () => {
  const [a4, b10, b2] = ['a4', 'b10', 'b2'].map((mark) => dstvText({ mark, length: 900 }));

  test('a part that is there twice counts once, and every other file is named', async () => {
    const files = {
      'nc/b10.nc1': b10,
      'nc/b2.nc1': b2,
      'old/b2.nc1': b2,
      'nc/a4.nc1': a4,
      'list.kss': KISS,
      'plan.pdf': '%PDF',
      '.DS_Store': '',
    };
    const reading = await readList(zip(files));
    expect(reading.rows.map(({ name }) => name)).toEqual(['C1', 'a4', 'b2', 'b10']);
    expect(skips(reading).slice(4)).toEqual([
      'plan.pdf: This is not a DSTV, KISS, BVBS or PTX file.',
      'list.kss: “a4” was read from nc/a4.nc1.',
      'old/b2.nc1: “b2” was read from nc/b2.nc1.',
    ]);
  });

  test('one broken file refuses all, and the limits hold', async () => {
    await expect(readList(zip({ 'a4.nc1': a4, 'b2.nc1': b2.slice(0, 60) }))).rejects.toThrow(
      /b2\.nc1: Line \d+/,
    );
    await expect(readList(zip({ 'a4.nc1': a4, 'b2.nc1': '' }))).rejects.toThrow('b2.nc1');
    const swollen = Buffer.from(zipSync({ 'a4.nc1': randomBytes(200_000) }));
    swollen.writeUInt32LE(IMPORT_LIMITS.unpackedBytes + 1, swollen.lastIndexOf('PK\x01\x02') + 24);
    await expect(readList(swollen)).rejects.toThrow('unpacks to more than 150 MB');
    await expect(readList(zipSync({ 'inner.zip': zip({ 'a4.nc1': a4 }) }))).rejects.toThrow('None of these');
    expect((await readList(zip({ 'list.csv': 'Length,Qty\n500,2' }))).rows).toMatchObject([{ length: 500 }]);
  });
});

describe.each(
  Object.entries({ DSTV: dstvText({ mark: 'b', length: 1234.5, outline: [30, 0] }), KISS, BVBS, PTX }),
)('%s', (name, text) => {
  const attempt = (damaged: string) =>
    read(damaged).catch((error) => void expect(error).toBeInstanceOf(InputError));

  test('damaged anywhere, it is refused or gives sound rows', async () => {
    const damage = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.oneof(fc.string(), fc.constantFrom('-', '\n', '1e9', '@', ',')),
    );
    await fc.assert(
      fc.asyncProperty(damage, async ([at, gone, put]) => {
        const reading = await attempt(text.slice(0, at) + put + text.slice(at + gone));
        for (const { length, quantity, angles = [] } of reading?.tool === name ? reading.rows : []) {
          expect(length! > 0 && Number.isInteger(quantity) && quantity! > 0).toBe(true);
          for (const angle of angles) expect(Math.abs(angle)).toBeLessThanOrEqual(80);
        }
      }),
      { seed: 16, numRuns: 250 },
    );
  });

  test('cut off anywhere, it never gives a part of another size', async () => {
    const sizes = ({ rows }: Reading) => rows.map(({ length, width }) => [length, width].sort().join());
    const whole = sizes(await read(text));
    for (let end = 30; end < text.length; end++) {
      const reading = await attempt(text.slice(0, end));
      if (reading) expect(whole).toEqual(expect.arrayContaining(sizes(reading)));
    }
  });
});
