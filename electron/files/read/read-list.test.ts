import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../solver/model/input-error.ts';
import { IMPORT_LIMITS, type Reading } from '../reading.ts';
import { inCodePage, read, workbook } from '../testing/files.ts';
import { readingAsJson, readOptionsFromFlags, readWithoutQuestions } from './command.ts';
import { readList } from './read-list.ts';

const brief = ({ rows }: Reading) => rows.map(({ name, length, quantity }) => [name, length, quantity]);
const skips = ({ skipped }: Reading) => skipped.map(({ line, reason }) => `${line}: ${reason.en}`);
const asked = ({ questions }: Reading) => questions.map(({ option }) => option);
const notes = (reading: Reading) => reading.notes.map((note) => note.en).join('\n');

const CLEAN = 'Name,Length,Qty\nMullion,1320.5,4\nSill,980,12\n';
const WANTED = [
  ['Mullion', 1320.5, 4],
  ['Sill', 980, 12],
];

describe('a file as people save it reads like the clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'byte-order mark and old line ends': `\ufeff${CLEAN.replaceAll('\n', '\r')}`,
      Portuguese: 'DESCRIÇÃO;Comprimento (mm);Qtd.\nMullion;1.320,5;4\nSill;980;12',
      Spanish: 'cantidad\tlargo [cm]\tnombre\n4\t132,05\tMullion\n12\t98\tSill',
      French: 'Désignation;Longueur en m;Nombre\nMullion;1,3205;4\nSill;0,98;12',
      German: 'Bezeichnung;Länge;Stückzahl\nMullion;1 320,5;4 Stk\nSill;980 mm;12',
      'quoted thousands': 'Name, Length, Qty\nMullion, "1,320.5", 4\nSill, 9.8E+2, 12.0',
      'titles, gaps and totals':
        'Window frames,,\n\nName,Length,Qty\nMullion,1320.5,4\n,,\nSill,980,12\nTotal:,2300.5,16',
      'a remark beyond the last header': 'Name;Length;Qty\nMullion;1320,5;4;urgent\nSill;980;12',
      'a year among the headers': 'Name,Length,Qty,2027\nMullion,1320.5,4,1\nSill,980,12,1',
      'a total with no label': `${CLEAN},2300.5,16`,
      'a row of units': 'Name;Length;Qty\n;cm;pcs\nMullion;132,05;4\nSill;98;12',
      'a unit in the title': 'All sizes in cm\nName;Length;Qty\nMullion;132,05;4\nSill;98;12',
      'a unit column': 'Name;Length;Unit;Qty\nMullion;1,3205;m;4\nSill;98;cm;12',
      'the headers on each page': 'Name,Length,Qty\nMullion,1320.5,4\nName,Length,Qty\nSill,980,12',
      'a total length beside the length':
        'Name,Total length,Cut length,Qty\nMullion,5282,1320.5,4\nSill,11760,980,12',
    }),
  )('%s', async (_, text) => {
    const reading = await read(text);
    expect([brief(reading), asked(reading)]).toEqual([WANTED, []]);
  });

  test.each([
    ['windows-1252', 'Peça de reforço Ø20 – 3€'],
    ['windows-1250', 'Półka środkowa'],
    ['windows-1250', 'Dvířka vnější'],
    ['windows-1251', 'Боковая стенка шкафа и полка для верхнего ящика'],
  ])('in %s: %s', async (codePage, name) => {
    const reading = await readList(inCodePage(`Name;Length;Qty\n${name};500;1`, codePage));
    expect([reading.rows[0].name, asked(reading)]).toEqual([name, []]);
  });

  test('in UTF-16 of either order, with or without its mark', async () => {
    for (const text of [CLEAN, `\ufeff${CLEAN}`]) {
      expect(brief(await readList(Buffer.from(text, 'utf16le')))).toEqual(WANTED);
      expect(brief(await readList(Buffer.from(text, 'utf16le').swap16()))).toEqual(WANTED);
    }
  });

  test('whatever the delimiter, marks, column order and names', async () => {
    const part = fc.record({
      name: fc.stringMatching(/^Z[a-zç ,;"'\t]{0,12}z$/).map((name) => name.replace(/\s+/g, ' ')),
      hundredths: fc.integer({ min: 1, max: 1_200_000 }),
      quantity: fc.integer({ min: 1, max: 999 }),
    });
    const style = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      locale: fc.constantFrom('en-US', 'pt-BR', 'fr-FR', 'de-CH'),
      order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      quotes: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(part, { minLength: 1 }),
        style,
        async (parts, { locale, order, ...config }) => {
          const size = (hundredths: number) =>
            (hundredths / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
          const rows = [
            ['Name', 'Length', 'Qty'],
            ...parts.map((p) => [p.name, size(p.hundredths), p.quantity]),
          ];
          const reading = await read(
            Papa.unparse(
              rows.map((row) => order.map((at) => row[at])),
              config,
            ),
          );
          expect(brief(reading)).toEqual(parts.map((p) => [p.name, p.hundredths / 100, p.quantity]));
        },
      ),
      { seed: 8, numRuns: 150 },
    );
  });

  test('any bytes give a reading that accounts for sound rows only, or an InputError', async () => {
    const cell = fc.oneof(
      fc.string(),
      fc.constantFrom('1.250', '3,5', `4' 2"`, '-1', '1e999', '"', '1/0', '31/02/27'),
    );
    const table = fc
      .array(fc.array(cell, { maxLength: 5 }))
      .map((rows) => rows.map((row) => row.join(';')).join('\n'));
    const file = fc.oneof(
      fc.uint8Array(),
      table.map((text) => Buffer.from(`Name;Length;Qty;Due\n${text}`)),
    );
    await fc.assert(
      fc.asyncProperty(file, async (bytes) => {
        const reading = await readList(bytes).catch((error) => void expect(error).toBeInstanceOf(InputError));
        for (const { length, width, quantity } of reading?.rows ?? []) {
          expect(length ?? width).toBeGreaterThan(0);
          expect(Number.isInteger(quantity) && quantity! > 0).toBe(true);
        }
      }),
      { seed: 8, numRuns: 400 },
    );
  });
});

describe('sizes', () => {
  test('feet, inches and fractions, and bare numbers among them', async () => {
    const reading = await read(
      `Part\tLength\tQty\nA\t7' 3-1/4"\t1\nB\t22¾\t1\nC\t10 ft\t1\nD\t30\t1\nE\t5 3/8 pol.\t1`,
    );
    expect(reading.rows.map((row) => row.length)).toEqual([2216.15, 577.85, 3048, 762, 136.525]);
    expect(notes(reading)).toContain('inches');
  });

  test('the given unit is that of bare numbers only', async () => {
    const reading = await read('Name,Length,Width (mm),Qty\nA,2,300,1\nB,40 cm,300,1', { unit: 'ft' });
    expect(reading.rows).toMatchObject([{ length: 609.6, width: 300 }, { length: 400 }]);
  });

  test('both sides in one cell, a height, and strips by weight', async () => {
    expect((await read('Name;Size;Qty\nA;60 x 40,5 cm;1')).rows).toMatchObject([{ length: 600, width: 405 }]);
    expect((await read('Name;Width;Height;Qty\nA;400;700;1')).rows).toMatchObject([
      { length: 700, width: 400 },
    ]);
    expect((await read('Fita;Largura;Peso (kg)\nA;85;2500')).rows).toMatchObject([
      { width: 85, weight: 2500 },
    ]);
  });
});

describe('what is ambiguous is asked', () => {
  test('1.250 alone, until the flag or another cell settles it', async () => {
    const text = 'Name;Length;Qty\nA;1.250;2\n';
    await expect(readWithoutQuestions(Buffer.from(text))).rejects.toThrow(
      /Line 2.*1\.25 or 1250.*--decimal comma \(1250\)/,
    );
    expect(brief(await read(text, { decimal: 'comma' }))).toEqual([['A', 1250, 2]]);
    expect(brief(await read(text, { decimal: 'point' }))).toEqual([['A', 1.25, 2]]);
    const settled = await read(`${text}B;80,5;1`);
    expect([settled.rows[0].length, asked(settled)]).toEqual([1250, []]);
    expect(notes(settled)).toContain('1.250 on line 2 was read as 1250');
    expect(asked(await read(`${text}B;80,5;1\nC;80.5;1`))).toEqual(['decimal']);
    expect(brief(await read('Name;Length;Qty;Price\nA;1.250;2;9,90'))).toEqual([['A', 1250, 2]]);
    expect(asked(await read('Pos;Name;Length;Qty\n1.1;A;1.250;2'))).toEqual(['decimal']);
    expect(brief(await read('Name,Length (in),Qty\nA,23.625,1'))).toEqual([['A', 600.075, 1]]);
  });

  test('03/04/2027 alone', async () => {
    const dues = async (cells: string[], options = {}) => {
      const reading = await read(
        `Name;Length;Qty;Due\n${cells.map((cell) => `A;9;1;${cell}`).join('\n')}`,
        options,
      );
      return asked(reading)[0] ?? reading.rows.map((row) => row.due).join();
    };
    expect(await dues(['03/04/2027'])).toBe('dates');
    expect(await dues(['03/04/2027'], { dates: 'mdy' })).toBe('2027-03-04');
    expect(await dues(['03/04/2027', '25/4/27'])).toBe('2027-04-03,2027-04-25');
    expect(await dues(['03/04/2027', '4/25/2027 10:30 AM'])).toBe('2027-03-04,2027-04-25');
    for (const cell of [
      '03.04.2027',
      '2027-04-03T08:00',
      '3 de abril de 2027',
      'Apr 3, 2027',
      '03-avr-27',
      '46480',
    ])
      expect(await dues([cell])).toBe('2027-04-03');
  });

  test('columns without headers, a bare number among centimetres, and a short word in a code page', async () => {
    const bare = Buffer.from('Mullion\t1320.5\t4\nSill\t980\t12');
    await expect(readWithoutQuestions(bare)).rejects.toThrow('--columns name,length,quantity');
    expect(
      brief(await readWithoutQuestions(bare, readOptionsFromFlags({ columns: 'name,length,quantity' }))),
    ).toEqual(WANTED);
    expect(asked(await read('Name,Length,Foo,Baz\nA,500,3,2'))).toEqual(['columns']);
    expect(asked(await read('Name,Length,Qty\nA,50 cm,3\nB,60,1'))).toEqual(['unit']);
    const russian = inCodePage('Name;Length;Qty\nФасад;500;1', 'windows-1251');
    expect(asked(await readList(russian))).toEqual(['encoding']);
    expect((await readList(russian, { encoding: 'windows-1251' })).rows[0].name).toBe('Фасад');
  });

  test('an answer is remembered, but the next file may overrule it', async () => {
    const { signature } = await read('Name;Length;Qty\nA;1.250;2');
    const remembered = { [signature!]: { decimal: 'comma' as const } };
    expect(brief(await read('Name;Length;Qty\nB;2.400;1', { remembered }))).toEqual([['B', 2400, 1]]);
    expect((await read('Name;Length;Qty\nB;2.400;1\nC;0.5;1', { remembered })).rows[0].length).toBe(2.4);
  });

  test('a part whose date cannot be read is kept, with a note', async () => {
    const reading = await read('Name,Length,Qty,Due\nA,100,1,ASAP');
    expect([brief(reading), notes(reading)]).toEqual([
      [['A', 100, 1]],
      expect.stringContaining('“ASAP” on line 2'),
    ]);
  });

  test('a wrong flag is named', () => {
    expect(() => readOptionsFromFlags({ unit: 'yards' })).toThrow('--unit takes mm, cm, m, in, ft');
    expect(() => readOptionsFromFlags({ columns: 'length,length' })).toThrow('length twice');
  });
});

test('every skipped row has its line and its reason, and a stray quote loses no other row', async () => {
  const rows = [
    '"Two\nlines",100,1',
    'A,0,1',
    'B,-5,1',
    'C,soon,1',
    'D,100,1.5',
    'E,100,',
    'F,12,5,3',
    '"G,100,1',
    'H,100,2',
  ];
  const reading = await read(`Frames\nName,Length,Qty\n${rows.join('\n')}`);
  expect(brief(reading).map(([name]) => name)).toEqual(['Two lines', '"G', 'H']);
  expect(skips(reading)).toEqual([
    '1: A title above the table.',
    '5: The length “0” is not above zero.',
    '6: The length “-5” is not above zero.',
    '7: The length “soon” is not a number.',
    '8: The quantity “1.5” is not a whole number.',
    '9: The quantity is missing.',
    expect.stringMatching(/^10: It has more cells/),
  ]);
  expect(readingAsJson(reading, 'pt').skipped[0]).toEqual({ line: 1, reason: 'Título acima da tabela.' });
});

describe("other programs' lists", () => {
  test('OpenCutList: the raw sizes, and no hardware', async () => {
    const reading = await read(
      'Désignation;Quantité;Longueur;Largeur;Longueur - brute;Largeur - brute;Type de matière;Nom de la matière\n' +
        'Fond;2;600 mm;300 mm;~ 610 mm;310 mm;Panneau;Peuplier\nVis;20;30 mm;4 mm;30 mm;4 mm;Accessoire;Acier',
    );
    expect(reading).toMatchObject({ tool: 'OpenCutList', skipped: [{ line: 3 }] });
    expect(reading.rows).toMatchObject([{ length: 610, width: 310, quantity: 2, material: 'Peuplier' }]);
  });

  test('CutList Optimizer: Enabled, and the grain', async () => {
    const reading = await read(
      'Length,Width,Qty,Label,Enabled,Grain direction\n9,4,1,A,true,h\n9,4,1,B,true,v\n9,4,1,C,true,\n9,4,1,D,false,',
    );
    expect(reading.rows).toMatchObject([
      { length: 9, width: 4, rotate: false },
      { length: 4, width: 9, rotate: false },
      { length: 9, width: 4, rotate: true },
    ]);
    expect(notes(reading)).toMatch(/horizontal grain[^]*swapped/);
  });

  test('1 means "may rotate" in MaxCut and "locked" in PackingSolver', async () => {
    const maxCut = await read(
      'Sep=,\nType,Name,Length,Width,Quantity,Can Rotate (0 = No / 1 = Yes),Edge Length 2\n' +
        'Input Panel,A,9,4,1,1,Oak\nInput Panel,B,9,4,1,0,\nInput Panel,C,9,4,1,2,\nInput Hardware,D,1,1,1,0,',
    );
    expect([maxCut.tool, ...maxCut.rows.map((row) => row.rotate)]).toEqual([
      'MaxCut',
      true,
      false,
      undefined,
    ]);
    expect(maxCut.rows[0].bands).toEqual([false, true, false, false]);
    const packing = await read('ID,WIDTH,HEIGHT,COPIES,ORIENTED\n0,900,400,3,1\n1,500,700,2,0');
    expect(packing.rows).toMatchObject([
      { length: 900, width: 400, quantity: 3, rotate: false },
      { rotate: true },
    ]);
    expect(brief(await read('ID,X,COPIES\n7,193,5'))).toEqual([['7', 193, 5]]);
  });

  test('optiCutter: bars with numbers for labels, and sheets', async () => {
    const bars = await read('N,Fence\nM,Flat 30\nS,6500,12\nP,1200,8,1\nP,450,30,2');
    expect(bars.rows).toMatchObject([
      { name: '1', length: 1200, quantity: 8, order: 'Fence', material: 'Flat 30' },
      {},
    ]);
    expect(bars.stock).toMatchObject([{ length: 6500, quantity: 12 }]);
    const sheets = await read('@;sizes\nS;2750;1850;\nP;700;450;6;Lid;y');
    expect(sheets.rows).toMatchObject([{ name: 'Lid', length: 700, width: 450, quantity: 6, rotate: true }]);
  });

  test('a plain list is not taken for theirs', async () => {
    expect((await read('Name,Length,Qty\nP,100,2\nS,200,3\nM,300,1')).rows).toHaveLength(3);
    expect((await read('Name,Width,Height,Copies\nDoor,400,700,2')).rows).toMatchObject([
      { name: 'Door', length: 700 },
    ]);
  });

  test('an Offcut job', async () => {
    const parts = [{ id: 'rail', length: 12.5, quantity: 3 }];
    const job = { format: 'offcut-job/1', kind: 'bar', unit: 'in', stock: [{ id: 's', length: 96 }], parts };
    const reading = await read(JSON.stringify(job));
    expect([brief(reading), reading.stock[0].length]).toEqual([[['rail', 317.5, 3]], 2438.4]);
    await expect(read('{"format": ')).rejects.toThrow('broken JSON');
  });
});

describe('workbooks', () => {
  const list = [
    ['Name', 'Length', 'Qty', 'Due'],
    ['Shim', 1.125, 4, new Date('2027-04-03')],
  ];

  test('numbers and dates are never ambiguous, and the sheet with the list is found', async () => {
    const reading = await readList(await workbook({ Notes: [['Call first']], Parts: list }));
    expect(reading).toMatchObject({
      sheet: 'Parts',
      questions: [],
      rows: [{ length: 1.125, due: '2027-04-03' }],
    });
  });

  test('between two lists the planner chooses', async () => {
    const bytes = await workbook({ March: list, April: [list[0], ['Peg', 20, 1]] });
    await expect(readWithoutQuestions(bytes)).rejects.toThrow('--sheet "March" or --sheet "April"');
    expect(brief(await readWithoutQuestions(bytes, { sheet: 'april' }))).toEqual([['Peg', 20, 1]]);
    await expect(readWithoutQuestions(bytes, { sheet: 'May' })).rejects.toThrow('no sheet “May”');
  });
});

test('files past a limit, and files of other kinds, are refused', async () => {
  const swollen = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': randomBytes(200_000) }));
  swollen.writeUInt32LE(IMPORT_LIMITS.unpackedBytes + 1, swollen.lastIndexOf('PK\x01\x02') + 24);
  const corner = zipSync({ 'xl/worksheets/sheet1.xml': Buffer.from('<c r="XFD90000"><v>1</v></c>') });
  const refusals: [Uint8Array, string][] = [
    [new Uint8Array(IMPORT_LIMITS.fileBytes + 1), 'larger than 20 MB'],
    [swollen, 'unpacks to more than'],
    [corner, 'more than 256 columns'],
    [Buffer.from('1\n'.repeat(IMPORT_LIMITS.rows + 1)), 'more than 200000 rows'],
    [zipSync({ 'xl/letter.xml': Buffer.from('<a/>') }), 'not an xlsx, xls or ods workbook'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'has a password'],
    [Buffer.from('%PDF-1.7'), 'not CSV'],
    [Buffer.from(' \n'), 'empty'],
  ];
  for (const [bytes, cause] of refusals) await expect(readList(bytes)).rejects.toThrow(cause);
});
