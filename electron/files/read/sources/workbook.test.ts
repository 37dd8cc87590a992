import { SSF, utils, write, type BookType, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readList } from '../read-list.ts';

/** A number with its format. */
const shown = (v: number, z: string) => ({ t: 'n', v, z, w: SSF.format(z, v) });

function file(rows: unknown[][], more: WorkSheet = {}, bookType: BookType = 'xlsx'): Uint8Array {
  return write(utils.book_new({ ...utils.aoa_to_sheet(rows), ...more }, 'List'), {
    type: 'buffer',
    bookType,
  });
}

function edited(bytes: Uint8Array, name: string, change: (xml: string) => string): Uint8Array {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [name]: strToU8(change(strFromU8(files[name]))) });
}

const merges = (...ranges: string[]) => ({ '!merges': ranges.map(utils.decode_range) });

describe.each(['xlsx', 'xls', 'ods'] as const)('%s', (type) => {
  test('formats give units, percentages and dates, and a merged cell reaches all its rows', async () => {
    const { rows, questions } = await readList(
      file(
        [
          ['Material', 'Name', 'Length', 'Qty', 'Overs', 'Due'],
          ['Ясень', 'Post', shown(1.125, '0.000" m"'), 40, shown(0.1, '0%'), shown(46480, 'yyyy/mm/dd')],
          [null, 'Rail', shown(88.5, '0.0" cm"'), 50 * 1.1],
        ],
        merges('A2:A3'),
        type,
      ),
    );
    expect(questions).toEqual([]);
    expect(rows).toMatchObject([
      { material: 'Ясень', length: 1125, overs: 4, due: '2027-04-03' },
      { material: 'Ясень', length: 885, quantity: 55 },
    ]);
  });
});

test('a percentage is what the cell shows', async () => {
  const tolerances = [0.5, shown(0.005, '0.0%'), shown(0.5, '0.0"%"')];
  const { rows } = await readList(
    file([
      ['Width', 'Weight', 'Tolerance %'],
      ...tolerances.map((cell) => [85, shown(2500, '0.0," t"'), cell]),
    ]),
  );
  expect(rows.map(({ weight, over }) => [weight, over])).toEqual(tolerances.map(() => [2500, 0.5]));
});

test('fractions are inches, a format may make a code, and no size is rounded', async () => {
  const { rows, notes } = await readList(
    file([
      ['Mark', 'Type', 'Length'],
      [shown(7, '000'), shown(12, '"DB"0'), shown(30.25, '# ?/?')],
      [shown(8, '000'), shown(16, '"DB"0'), shown(20.4, '0')],
    ]),
  );
  expect(rows).toMatchObject([
    { mark: '007', material: 'DB12', length: 768.35 },
    { mark: '008', material: 'DB16', length: 518.16 },
  ]);
  expect(notes.map(({ en }) => en).join()).toContain('displays “20” but holds “20.4”');
});

const LIST = [
  ['Name', 'Length', 'Length', 'Qty'],
  ['Post', 1, 900, 2],
  ['Old rail', 1, 800, 9],
  ['Cap', 1, 90, 2],
];

test.each([
  ['xlsx', file(LIST, { '!rows': [{}, {}, { hidden: true }], '!cols': [{}, { hidden: true }] })],
  [
    'ods',
    edited(file(LIST, {}, 'ods'), 'content.xml', (xml) => {
      let [rows, columns] = [0, 0];
      return xml
        .replace(/<table:table-row\b/g, (tag) => (++rows === 3 ? `${tag} table:visibility="filter"` : tag))
        .replace(/<table:table [^>]*>/, (tag) => `${tag}${'<table:table-column/>'.repeat(2)}`)
        .replace(/<table:table-column\b/g, (tag) =>
          ++columns === 2 ? `${tag} table:visibility="collapse"` : tag,
        );
    }),
  ],
])(
  'hidden rows of %s are skipped until they are asked for, and a hidden column gives way',
  async (_, bytes) => {
    expect(await readList(bytes)).toMatchObject({
      hiddenRows: 1,
      rows: [{ length: 900 }, { length: 90 }],
      skipped: [{ line: 3, unread: { name: 'Old rail' } }],
    });
    expect((await readList(bytes, { hidden: 'include' })).rows).toHaveLength(3);
  },
);

test('a part on two merged rows is one part with two angles', async () => {
  const { rows } = await readList(
    file(
      [
        ['Name', 'Length', 'Angle', 'Qty'],
        ['Head', 1200, 45, 2],
        [null, null, 90],
        ['Sill', 1100, 90, 1],
        ['Stop', null, 90, 3],
      ],
      merges('A2:A3', 'B2:B3', 'D2:D3', 'B4:B5'),
    ),
  );
  expect(rows.map(({ name, length, quantity, angles }) => [name, length, quantity, angles])).toEqual([
    ['Head', 1200, 2, [45, 0]],
    ['Sill', 1100, 1, undefined],
    ['Stop', 1100, 3, undefined],
  ]);
});

test('a small workbook cannot ask for millions of cells', async () => {
  const repeated = (rows: number) =>
    edited(file([['Length'], [5]], {}, 'ods'), 'content.xml', (xml) =>
      xml
        .replace('<table:table-row', `$& table:number-rows-repeated="${rows}"`)
        .replace('<table:table-cell', '$& table:number-columns-repeated="250"'),
    );
  await expect(readList(repeated(1_000_000))).rejects.toThrow('more than 200000 rows');
  await expect(readList(repeated(100_000))).rejects.toThrow('cells');
  const linked = edited(file(LIST), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('</sheetData>', '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
  );
  expect((await readList(linked)).rows).toHaveLength(3);
});
