// Lists in other languages and of unusual shapes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../testing/files.ts';
import { readWithoutQuestions } from '../command.ts';
import { bandSizes } from '../values/band-text.ts';

const fieldsOf = async (list: string) =>
  (await read(list)).columns.map(({ field }) => field ?? '-').join(' ');
const refusalOf = (list: string) =>
  readWithoutQuestions(Buffer.from(list)).then(
    () => '',
    ({ message }) => message,
  );

test.each([
  [
    '№ п/п;Наименование детали;Длина готовая;Длина заготовки, мм;Кол-во, шт.\n1;Бок;700;718;2',
    '- name - length quantity',
  ],
  [
    'Поз.;Сечение;Марка стали;Длина;Кол.;Масса общая, кг\n1;Труба 60х40х3;С245;900;4;15',
    'mark profile grade length quantity -',
  ],
  ['Деталь;Д;Ш;Т;Шт\nБок;720;510;16;2', 'name length width thickness quantity'],
  ['Назва;Розміри (Д×Ш);К-ть;Матеріал\nБік;720х510;2;ДСП', 'name size quantity material'],
  [
    'Parça Adı;En;Boy;Adet;Bant Boy 1;Bant En 1\nYan;560;720;2;x;x',
    'name width length quantity bandLength1 bandWidth1',
  ],
  [
    'Název dílce;Délka [mm];Šířka [mm];Tl.;Počet ks;Směr let\nBok;720;560;18;2;podél',
    'name length width thickness quantity grain',
  ],
  [
    '序号,板件名称,成品长,开料长,开料宽,数量,材质\n1,侧板,720,718,558,2,颗粒板',
    '- name - length width quantity material',
  ],
  [
    '部材名,厚さ,幅,長さ（ｍｍ）,枚数,備考\n側板,18,450,1800,2,急',
    'name thickness width length quantity note',
  ],
  ['Nom;Longueur en mm;Qté\nPied;700;4', 'name length quantity'],
  ['Mark,Type,Length\n1a,DB12 galv.,900\n2a,DB16,800\n3a,DB20,700', 'mark profile length'],
  ['Mark,Type,Length,Qty\n1a,T16,900,4\n2a,T20,800,3', 'mark profile length quantity'],
  [
    'Name,Material,Length,H x W,Qty\nStud,Pine,92,2x4,4\nPost,Pine,96,4x4,2',
    'name material length profile quantity',
  ],
  [
    'Name,Material,Nominal,Length,Qty\nStud,Pine,2x4,92,4\nPost,Pine,4x4,96,2',
    'name material profile length quantity',
  ],
  ['Поз;Наименование;L, мм;Кол\n1;Швеллер 10П;2000;2\n2;Уголок 40х4;400;5', 'mark profile length quantity'],
  ['Name,Final length,Bench length,Qty\nLeg,700,720,4\nRail,500,520,2', 'name - length quantity'],
  ['Name,Length,Length (oversize),Qty\nLeg,700,720,4', 'name - length quantity'],
  ['Name,Length,Allowance,Qty\nLeg,700,10,4', 'name length oversize quantity'],
  [
    'Name,Length,Thickness,Width\nTop,900,18,400\nGlue,n/a,n/a,n/a\nSand,n/a,n/a,n/a',
    'name length thickness width',
  ],
])('%s', async (list, fields) => {
  expect(await fieldsOf(list)).toBe(fields);
});

test('a column that may be the section or the raw size is asked about, and so is a blank material', async () => {
  const answersOf = async (list: string) => (await read(list)).doubts.map(({ choices }) => choices[0].value);
  expect(await answersOf('Name,Type,Length\na,Angle,700\nb,Flat,500')).toEqual(['name,profile,length']);
  expect(await answersOf('Name,Length,Bench length\na,700,720\nb,500,520')).toEqual(['name,-,length']);
  const list = 'Material,Thickness,Length,Width\nOak,19,700,300\n,,500,300\nAsh,22,400,300';
  expect(await answersOf(list)).toEqual(['above']);
  expect((await readWithoutQuestions(Buffer.from(list))).notes.map(({ en }) => en).join()).toContain(
    '--blanks above',
  );
  expect((await read(list, { blanks: 'above' })).rows[1]).toMatchObject({ material: 'Oak', thickness: 19 });
});

test('a row without a raw size is cut to its finished size, less its bands', async () => {
  const { rows } = await read(
    'Part,Sawn length,Sawn width,Net length,Net width,Edge L1\nA,710,90,700,80,x\nB,,,600,400,x',
  );
  expect(rows.map(({ length, width, cutSize }) => [length, width, cutSize])).toEqual([
    [710, 90, true],
    [600, 400, undefined],
  ]);
});

test('columns are suggested only if the cells confirm them', async () => {
  expect(await refusalOf('Osa;Kpl;Pituus;Yht\nA;4;1200;4800\nB;2;900;1800\nC;6;640;3840')).toContain(
    '--columns name,quantity,length,-',
  );
  for (const list of [
    'Osa;Pituus;Kulma;Kpl\nA;600;45;4\nB;900;90;2\nC;640;45;6',
    'Osa;Kpl;Paino\nA;4;120,35\nB;2;91,17\nC;6;64,02',
  ])
    expect(await refusalOf(list)).toContain('a word for each');
  expect(await refusalOf('Code;Qty\nAB.10-1450;2\nAB.11-620;4')).toContain(
    'part of the text in column “Code”',
  );
});

test('blocks side by side lose no row, and each keeps the material above it', async () => {
  const block = fc.array(fc.tuple(fc.integer({ min: 100, max: 6000 }), fc.integer({ min: 1, max: 20 })), {
    minLength: 1,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(block, block, async (left, right) => {
      const lines = Array.from({ length: 6 }, (_, at) =>
        [left, right].map((rows) => (rows[at] ?? ['', '']).join(';')).join(';;'),
      );
      const { rows } = await read(['IPE200;;;IPE300', 'Length;Qty;;Length;Qty', ...lines].join('\n'));
      expect(rows.map(({ material, length, quantity }) => [material, length, quantity])).toEqual([
        ...left.map((row) => ['IPE200', ...row]),
        ...right.map((row) => ['IPE300', ...row]),
      ]);
    }),
    { numRuns: 25, seed: 1 },
  );
});

test('words for a bare edge are no bands, and inch bands are read in inches', async () => {
  const { rows } = await read(
    'Length (in),Width (in),Edge L1,Edge L2,Edge W1,Edge W2\n30,20,No edge,Raw,--,Raw oak 1/8',
  );
  expect(rows[0]).toMatchObject({
    bands: [false, false, false, true],
    bandThickness: [null, null, null, 3.175],
  });
  expect(bandSizes('Maple .018 x 15/16')).toEqual({ thickness: 0.4572, width: 23.8125 });
  expect(bandSizes('ABS 1/32')).toEqual({ thickness: 1, width: 32 });
});

test('stepped bars get their lengths, or are skipped with the cause', async () => {
  const record = (count: number) => `BF2D@Hp7@l1200@n${count}@d10@t200@Gl500@w90@l400@c1000@w0@\n`;
  expect((await read(record(8))).rows.map(({ length, quantity }) => [length, quantity])).toEqual([
    [900, 2],
    [1100, 2],
    [1300, 2],
    [1500, 2],
  ]);
  expect((await read(record(5))).skipped[0].reason.en).toContain('stepped');
});

test('a stock list gives lead times, packs, minimum stock and knots', async () => {
  const { rows, skipped } = await read(
    'Material;Length;Width;Lead time (weeks);Pack size;Min stock;Knots\nOak;3000;;2;10;4\nOak;2800;;3-5 days;;;1200-1280, 2400+60\nPly;2000;600;;;;100+50 x 20-60\nOak;900;;;;;880+60',
    { target: 'stock' },
  );
  expect(rows).toMatchObject([
    { leadDays: 14, pack: 10, minimum: 4 },
    {
      leadDays: 5,
      defects: [
        { x: 1200, length: 80 },
        { x: 2400, length: 60 },
      ],
    },
    { defects: [{ x: 100, length: 50, y: 20, width: 40 }] },
  ]);
  expect(skipped[0].reason.en).toContain('does not lie within');
});
