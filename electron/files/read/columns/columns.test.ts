// Lists in the shapes that programs and shops give them. No header here is known as a whole.
import { describe, expect, test } from 'vitest';
import { read } from '../../testing/files.ts';
import { bandSizes } from '../values/band-text.ts';
import { readingAsJson, readWithoutQuestions } from '../command.ts';
import { sectionOf } from '../values/section-text.ts';

const settled = async (text: string, options = {}) =>
  readingAsJson(await readWithoutQuestions(Buffer.from(text), options), 'en');
const [T, F] = [true, false];
const side = { name: 'Side', length: 720, width: 560, quantity: 2 };
const board = { ...side, thickness: 18, material: 'Oak' };

describe('the first row, and the columns that are left out', () => {
  test.each<[string, object, string[]?]>([
    // Panels, in each language.
    [
      'Descrizione;Q.tà;Lunghezza;Larghezza;Spessore;Materiale;Venatura\nSide;2;720;560;18;Oak;sì',
      { ...board, rotate: F },
    ],
    [
      'Kast;Onderdeel;Materiaal;Lengte;Breedte;Dikte;Aantal;Nerf;Kant_L1;Kant_L2;Kant_B1;Kant_B2;CNC\nK1;Side;Oak;720;560;18;2;nee;ABS 2mm;;;ABS 2mm;p1',
      { ...board, assembly: 'K1', rotate: T, bands: [T, F, F, T] },
      ['CNC'],
    ],
    [
      'Lp;Element;Długość;Szerokość;Grubość;Ilość sztuk;Materiał;Okleina D1;Okleina D2;Okleina S1;Okleina S2;Uwagi\n1;Side;720;560;18;2;Oak;0,8;;2;;pilne',
      { ...board, note: 'pilne', bandThickness: [0.8, null, 2, null] },
      ['Lp'],
    ],
    [
      'Pos;Bezeichnung;Stk.;Fertiglänge;Fertigbreite;Zuschnittlänge;Zuschnittbreite;Stärke;Plattenmaterial\n7;Side;2;724;564;720;560;18;Oak',
      { ...board, mark: '7' },
      ['Fertiglänge', 'Fertigbreite'],
    ],
    [
      'Référence;Désignation;Nombre;Longueur;Largeur;Épaisseur;Essence;Sens du fil\nR1;Side;2;720;560;18;Oak;oui',
      { ...board, mark: 'R1', rotate: F },
    ],
    [
      'Nombre;Cant.;Largo;Ancho;Esp.;Tablero;Canto largo;Canto ancho;Tipo de canto\nSide;2;720;560;18;Oak;1;2;PVC 2 mm',
      { ...board, bands: [T, F, T, T], bandThickness: [2, null, 2, 2] },
    ],
    [
      'Ambiente;Módulo;Peça;Qtd;Altura;Largura;Esp;Cor\nCozinha;M1;Side;2;720;560;18;Oak',
      { ...board, assembly: 'M1' },
      ['Ambiente'],
    ],
    ['Peça;C;L;E;Q\nSide;720;560;18;2', { ...side, thickness: 18 }],
    ['Pièce;L;l;Ép.;Qté\nSide;720;560;18;2', { ...side, thickness: 18 }],
    ['Pieza;L;A;Uds\nSide;720;560;2', side],
    [
      'Naam;Aantal;Lengte;Breedte;Voor;Achter;Links;Rechts\nSide;2;720;560;x;;;x',
      { ...side, bands: [T, F, F, T] },
    ],
    ['PART_NAME,PART_QTY,CUT_LENGTH_MM,CUT_WIDTH_MM,MAT_THK,MATERIAL_NAME\nSide,2,720,560,18,Oak', board],
    ['partName,numberOfPieces,lenght,widht\nSide,2,720,560', side],
    [
      'Part #,Description,Thick,Length,Width,Copies,Material Name,Can Rotate,Banding\n4,Side,18,720,560,2,Oak,No,2W-1L',
      { ...board, bands: [T, F, T, T], rotate: F },
    ],
    [
      'Label,Len,Wid,Qty,Top band,Left band,Bottom band,Right band\nSide,720,560,2,Oak,,,Oak',
      { ...side, bands: [T, F, F, T] },
    ],
    [
      'Name;Height;Width;Qty;Edge left;Edge right;Edge top;Edge bottom\nSide;720;560;2;1;0;0;1',
      { ...side, bands: [T, F, F, T] },
    ],
    [
      'Name;Length;Width;Qty;L1;L2;W1;W2\nSide;720;560;2;1;;1;',
      { ...side, bands: [T, F, T, F], bandThickness: [null, null, null, null] },
    ],
    [
      'Name;Length;Width;Qty;Edge 1;Edge 2;Edge 3;Edge 4\nSide;720;560;2;;PVC 1mm;;',
      { ...side, bands: [F, T, F, F] },
    ],
    ['Name;Comprimento;Largura;Qtd;Borda L1;Borda L2\nSide;720;560;2;x;', { ...side, bands: [F, F, T, F] }],
    ['Nazwa;Długość;Szerokość;Ilość;Okleina\nSide;720;560;2;dookoła', { ...side, bands: [T, T, T, T] }],
    [
      'Cabinet Name,Cabinet Width,Part Name,Part Length,Part Width,Quan,Area\nB1,600,Side,720,560,2,0.4',
      { ...side, assembly: 'B1' },
      ['Cabinet Width', 'Area'],
    ],
    [
      'Etichetta;Base;Altezza;Q.ta;Pannello\nSide;560;720;2;Nobilitato 18',
      { ...side, material: 'Nobilitato 18' },
    ],
    [
      'Reference,Qty,Length(L),Width(W),Material,Board Foot\nSide,2,720,560,Oak,0.8\nShelf,1,900,560,Oak,1.2',
      { ...side, material: 'Oak', mark: undefined },
      ['Board Foot'],
    ],
    // Three sizes, of which one is the thickness.
    ['Component,Count,X,Y,Z\nSide,2,720,560,18', { ...side, thickness: 18 }],
    ['Name,Qty,Width,Height,Depth\nSide,2,18,720,560', { ...side, thickness: 18 }],
    [
      'Name,Qty,Length,Width,Height\nSide,2,18,720,560\nTop,1,900,560,18\nShelf,1,860,500,18',
      { ...side, thickness: 18 },
    ],
    ['Name;Maße (L x B x D);Anzahl\nSide;720 x 560 x 18;2', { ...side, thickness: 18 }],
    ['Name;Size;;;Qty\nSide;720;560;18;2', { ...side, thickness: 18 }],
    ['Name;Length (cm);Width (cm);Thickness;Qty\nSide;72;56;18;2', { ...side, thickness: 18 }],
    ['Name;Length;Width;Foo;Qty\nSide;720;560;18;2', { ...side, thickness: 18 }],
    // Headers over two rows.
    [
      'Part;Qty;Cut size;;Edging;;;\n;;Length;Width;Front;Back;Left;Right\nSide;2;720;560;x;;;',
      { ...side, bands: [T, F, F, F] },
    ],
    ['Name;Dimensions;;;Qty\n;L;W;T;\nSide;720;560;18;2', { ...side, thickness: 18 }],
    // Headings between the rows.
    [
      'Name;Length;Width;Qty\nMDF 18 white\nSide;720;560;2\nPlywood 6\nBack;700;500;1',
      { ...side, material: 'MDF 18 white' },
    ],
    ['Name;Length;Width;Qty\nSink unit\nSide;720;560;2', { ...side, assembly: 'Sink unit' }],
    // Bars.
    [
      'ITEM NO.,QTY.,DESCRIPTION,LENGTH,ANGLE1,ANGLE2\n1,4,"TUBE, SQUARE 40 X 40 X 3",900,45.00,0.00\n2,1,IPE 120,800,0,0',
      { material: 'TUBE, SQUARE 40 X 40 X 3', length: 900, quantity: 4, angles: [45, 0], mark: '1' },
    ],
    [
      'Pos.;Anzahl;Profil;Güte;Länge [mm];Gewicht/Stk;Gesamtlänge\n12;3;HEB 200;S235JR;4200;257,5;12600',
      { name: '12', material: 'HEB 200 S235JR', length: 4200, quantity: 3 },
      ['Gewicht/Stk', 'Gesamtlänge'],
    ],
    [
      'Marca;Perfil;Material;Longitud;Nº piezas;Peso (kg/m)\nV1;UPN 120;S275JR;2500;6;13,4',
      {
        name: 'V1',
        material: 'UPN 120 S275JR',
        grade: 'S275JR',
        quantity: 6,
        kgPerMetre: 13.4,
        weight: undefined,
      },
    ],
    [
      'Mark,Shape,Size,Grade,Length,Qty\nb1,HSS,4x4x1/4,A500B,"10\' 2""",3',
      { material: 'HSS 4x4x1/4 A500B', length: 3098.8 },
    ],
    [
      'Mark,Foo,Bar type,Length,Qty\nb1,IPE200,S355J2,5000,3\nb2,L60*6,S235JR,900,1',
      { material: 'IPE200 S355J2' },
    ],
    [
      'Merk;Profiel;Kwaliteit;Hoogte;Breedte;Lengte;Aantal\nL1;HEA140;S235;133;140;3000;2',
      { material: 'HEA140 S235', length: 3000, width: undefined },
      ['Hoogte', 'Breedte'],
    ],
    [
      'Bar mark,Diameter,Cut length,No. of bars\n01,12,2400,30',
      { name: '01', material: 'D12', length: 2400, quantity: 30 },
    ],
    [
      'Posizione;Profilo;Qualità;Lungh.;N. pezzi\nP1;IPE 160;S275;3100;4',
      { name: 'P1', material: 'IPE 160 S275', length: 3100, quantity: 4 },
    ],
    ['Name,Qty per frame,Total qty,Length\nLeg,4,12,700', { quantity: 12 }, ['Qty per frame']],
    ['Name,Length,Times\nLeg,700,3', { length: 700, quantity: 3 }],
    ['Name,Length,Qty,Overs\nLeg,700,30,10%', { overs: 3 }],
    ['Name,Length,Min qty,Max qty\nLeg,700,30,34', { quantity: 30, overs: 4 }],
    [
      'Count,Family and Type,Cut Length,Structural Material\n4,W Shapes: W12X26,6000,Steel',
      { material: 'W Shapes: W12X26 Steel' },
    ],
    ['Type,Length,Qty\nDoor rail,700,2', { name: 'Door rail' }],
    ['Name,Length,Qty,Material\nPost,,12,Tube\nRail,900,2,Tube', { name: 'Rail', assembly: undefined }],
    // Angles.
    ['Nome;Medida;Qtd;Corte esq.;Corte dir.\nMarco;1200;2;45;90', { length: 1200, angles: [45, 0] }],
    [
      'Teil;Länge;Anzahl;Winkel links;Winkel rechts\nRahmen;1200;2;60;60\nStiel;900;1;90;90',
      { angles: [30, -30] },
    ],
    ['Name,Length,Qty,Start angle,End angle\nStringer,1200,2,30,30\nRail,900,1,45,-45', { angles: [30, 30] }],
    ['Name;Length;Qty;Angles\nHead;1200;2;45°/45°', { angles: [45, -45] }],
    // Strips.
    [
      'Customer;Grade;Gauge;Slit width;Weight (t);Tol -;Tol +;Max coil weight (kg)\nAcme;DC01;1,5;120;12,5;2;5;1500',
      { width: 120, thickness: 1.5, weight: 12_500, under: 2, over: 5, heaviest: 1500, material: 'DC01' },
    ],
    [
      'Width,Qty,Unit,Tolerance\n85,2000,lb,±5%',
      { weight: 907.18474, quantity: undefined, under: 5, over: 5 },
    ],
    ['Ancho;Kilos;Tolerancia\n85;8 t;-0/+400 kg', { weight: 8000, under: 0, over: 5 }],
    // Stock.
    ['Matière;Longueur;Prix au mètre;Achetable\nTube;6000;4,2;oui', { cost: 4.2, costPer: 'metre' }],
    [
      'Coil-Nr.;Charge;Güte;Dicke;Breite;Gewicht (t);Preis €/t;Lagerplatz;Lieferant\nK-1;H9;DD11;2;1250;18,42;690;B2;Nordwerk',
      {
        id: 'K-1',
        lot: 'H9',
        material: 'DD11',
        width: 1250,
        weight: 18_420,
        cost: 690,
        costPer: 'tonne',
        place: 'B2',
        supplier: 'Nordwerk',
      },
    ],
  ])('%s', async (text, first, ignored = []) => {
    const reading = await settled(text);
    expect(Object.fromEntries(Object.keys(first).map((key) => [key, reading.rows[0]?.[key]]))).toEqual(first);
    expect(reading.ignored).toEqual(ignored);
  });
});

test('a column without a header, or filled far down, is named too', async () => {
  const { ignored } = await settled(`Name;Length;Qty;Finish\n${'A;100;1\n'.repeat(300)}B;200;1;zinc;7`);
  expect(ignored).toEqual(['Finish', 'Column 5']);
});

test('rows that differ in grade, thickness or colour differ in their material or thickness', async () => {
  const materials = async (text: string) =>
    (await settled(text)).rows.map((row) => [row.material, row.thickness].join());
  expect(await materials('Section;Steel;Length;Qty\nIPE200;S235;900;1\nIPE200;S355;900;1')).toEqual([
    'IPE200 S235,',
    'IPE200 S355,',
  ]);
  expect(await materials('Material;Colour;Length;Width;Qty\nMFC;white;900;400;1\nMFC;oak;900;400;1')).toEqual(
    ['MFC white,', 'MFC oak,'],
  );
  expect(
    await materials('Material;Gauge;Length;Width;Qty\nGalv;16 ga;900;400;1\nGalv;18 ga;900;400;1'),
  ).toEqual(['Galv 16 ga,', 'Galv 18 ga,']);
  const { skipped } = await settled(
    'Material;Thickness;Length;Width;Qty\nPly;18;900;400;1\nPly;9;900;400;1\nPly;thin;900;400;1',
  );
  expect(skipped).toEqual([{ line: 4, reason: 'The thickness “thin” is not a number.' }]);
});

test('a guess is offered only if the cells bear it out', async () => {
  await expect(
    settled('Nr;Foo;Bar1;Baz;Qux;Quux\n1;Side;720;560;18;2\n2;Top;900;560;18;1\n3;Shelf;864;500;18;4'),
  ).rejects.toThrow('--columns -,name,length,width,thickness,quantity');
  // Either of two columns may be the count, and the last one is a weight in grams.
  await expect(settled('Foo;Qux;Baz;Quux\nLeg;720;4;2\nRail;900;2;7\nTie;300;9;3')).rejects.toThrow(
    'a word for each of the 4 columns',
  );
  await expect(settled('Name;Length;Spam;Qty\nSide;720;560;2')).rejects.toThrow('“Spam” may hold it');
});

test.each([
  'Dear all,\nthe lorry comes at 7.\nRegards\nB',
  '<html>\n<body>\n<p>Parts</p>\n</body>\n</html>',
  'N10 G90 G21\nN20 G0 X10 Y20\nN30 M30',
  'Name,Town\nAnn,Leeds\nBo,York',
])('what is no parts list is refused: %s', async (text) => {
  await expect(read(text)).rejects.toThrow('not a parts list');
});

test('a reason quotes its cell once', async () => {
  const { skipped } = await settled('Name;Size;Qty\nA;600 x 400;1\nB;Diameter;1');
  expect(skipped[0].reason).toBe('The length “Diameter” is not a number.');
});

test.each<[string, number?, number?]>([
  ['Oak edge 2mm', 2],
  ['ABS white 23x0.8', 0.8, 23],
  ['ABS (1 mm x 22 mm)', 1, 22],
  ['ABS_1.0_23', 1],
  ['Fita 22x0,45 W980', 0.45, 22],
  ['U708 ST9 08x22', 0.8, 22],
  ['PVC 2 biały', 2],
  ['Maple 1/32" x 7/8"', 0.79375, 22.225],
  ['WHITE-TAPE-22MM', undefined, 22],
  ['Edge 2'],
  ['H1145 ST2'],
])('the band %s', (name, thickness, width) => {
  expect(bandSizes(name)).toEqual({ thickness, width });
});

test.each<[string, object?]>([
  ['SHS 50x50x3', { shape: 'rectangularTube', height: 50, width: 50, wall: 3 }],
  ['Tube 40x40', { shape: 'rectangularTube', height: 40, width: 40 }],
  ['Tubo 48,3x3,2', { shape: 'roundTube', height: 48.3, wall: 3.2 }],
  ['L60*6', { shape: 'angle', height: 60, width: 60, wall: 6 }],
  ['flat 25x6', { shape: 'flatBar', height: 25, width: 6 }],
  ['HSS 6x4x.375', { shape: 'rectangularTube', height: 152.4, width: 101.6, wall: 9.525 }],
  ['L 1-1/2x1x3/16', { shape: 'angle', height: 38.1, width: 25.4, wall: 4.7625 }],
  ['HEA160', { shape: 'iBeam', height: 152, width: 160 }],
  ['D12', { shape: 'roundBar', height: 12 }],
  ['W8X21'],
  ['C8x11.5'],
  ['Oak'],
])('the section %s', (name, section) => {
  expect(sectionOf(name)).toEqual(section);
});

test('sums are told by their figures too, and piece weights give the weight of a metre', async () => {
  const { rows, skipped } = await settled(
    'Profile,Mark,Qty,Length,Weight each\nIPE200,a,4,5000,112\nIPE200,b,2,1000,22.4\nAll IPE,,6,22000,\nUPN100,c,3,2000,21.2\nAll UPN,,3,6000,\n,Total weight of all,9,28000,',
  );
  expect(rows.map(({ name, kgPerMetre }) => [name, kgPerMetre])).toEqual([
    ['a', 22.4],
    ['b', undefined],
    ['c', 10.6],
  ]);
  expect(skipped.map(({ line }) => line)).toEqual([4, 6, 7]);
});
