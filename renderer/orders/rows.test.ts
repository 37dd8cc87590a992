import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Material } from '../../electron/service/api.ts';
import { layOut } from './columns.ts';
import { multiplied } from './line-edits.ts';
import { headingsOf } from './names.ts';
import { likelierDay } from './due-dates.ts';
import { readPaste } from './pasting.ts';
import { changesBetween, headedColumns, newRow, withBlock } from './rows.ts';

const HEADINGS = headingsOf({ weightUnit: 'kg' });
const MATERIALS: Material[] = [
  { id: 1, name: 'Tube', kind: 'bar', unit: 'mm' },
  { id: 2, name: 'MDF', kind: 'panel', unit: 'mm' },
  { id: 3, name: 'Steel', kind: 'coil', unit: 'mm' },
];
const rowsOf = (...materials: string[]) => materials.map((material) => newRow({ material }));

test('an order shows only the columns of its materials', () => {
  expect(layOut(rowsOf('tube'), MATERIALS).columns).toEqual([
    'material',
    'name',
    'length',
    'quantity',
    undefined,
  ]);
  expect(layOut(rowsOf('Steel'), MATERIALS).columns).toEqual([
    'material',
    'name',
    'width',
    'quantity',
    'weight',
    undefined,
  ]);
});

test('pasted bars skip the width column, and take the material above', () => {
  const rows = rowsOf('MDF', 'Tube');
  const texts = [
    ['Post', '1450', '4'],
    ['Rail', '900', '', '2'],
  ];
  const pasted = withBlock(rows, { row: 2, column: 1, texts }, layOut(rows, MATERIALS));
  expect(pasted.slice(2).map(({ cells }) => cells)).toEqual([
    { material: 'Tube', name: 'Post', length: '1450', quantity: '4' },
    { material: 'Tube', name: 'Rail', length: '900', quantity: '2' },
  ]);
});

test('a block that names its material fills columns that are not shown yet', () => {
  const rows = rowsOf('Tube');
  const block = { row: 1, column: 0, texts: [['MDF', 'Door', '720', '400', '2']] };
  expect(withBlock(rows, block, layOut(rows, MATERIALS))[1].cells).toEqual({
    material: 'MDF',
    name: 'Door',
    length: '720',
    width: '400',
    quantity: '2',
  });
});

test('a weight takes the place of a count', () => {
  const rows = [newRow({ material: 'Steel', width: '90', quantity: '3' })];
  const [row] = withBlock(rows, { row: 0, column: 4, texts: [['2000']] }, layOut(rows, MATERIALS));
  expect(row.cells).toEqual({ material: 'Steel', width: '90', weight: '2000' });
});

test('headings are known in both languages', () => {
  expect(headedColumns(['QUANTIDADE', 'peca', 'Length'], HEADINGS)).toEqual(['quantity', 'name', 'length']);
  expect(headedColumns(['Length', 'Colour'], HEADINGS)).toBeUndefined();
});

test('the changes between two versions turn the first into the second', () => {
  const fates = fc.array(fc.constantFrom('kept', 'edited', 'removed', 'added'));
  fc.assert(
    fc.property(fates, (list) => {
      const all = list.map((fate, id) => ({ ...newRow({ name: `${id}` }), fate, id }));
      const saved = all.filter(({ fate }) => fate !== 'added');
      const rows = all
        .filter(({ fate }) => fate !== 'removed')
        .map((row) => (row.fate === 'edited' ? { ...row, cells: { name: `${row.id} edited` } } : row));
      const { request } = changesBetween(saved, rows, (row) => all.findIndex(({ key }) => key === row.key));

      const stored = saved
        .filter(({ id }) => !request.remove.includes(id))
        .map(({ id, cells }) => ({ id, cells }));
      for (const { id, at, cells } of request.lines) {
        if (id === undefined) stored.splice(at!, 0, { id: -1, cells });
        else stored.find((line) => line.id === id)!.cells = cells;
      }
      expect(stored.map(({ cells }) => cells)).toEqual(rows.map(({ cells }) => cells));
      expect(request.lines).toHaveLength(list.filter((fate) => fate === 'edited' || fate === 'added').length);
    }),
    { seed: 1 },
  );
});

test('further columns appear when they are asked for or filled, and only where a material gives them a meaning', () => {
  const shown = (rows, asked?) => layOut(rows, MATERIALS, asked).columns.join();
  expect(shown(rowsOf('Tube'), ['mitres', 'tolerance', 'note'])).toBe('material,name,length,quantity,,note');
  expect(shown([newRow({ material: 'Tube', mark: 'A1', angle2: '45' })])).toBe(
    'material,mark,name,length,angle1,angle2,point,quantity,',
  );
});

test('whole lines paste back as they were copied, past the status', () => {
  const cells = { material: 'Tube', name: 'Post', length: '900', quantity: '2', note: 'Drill' };
  const rows = [newRow(cells)];
  const layout = layOut(rows, MATERIALS);
  const texts = [layout.columns.map((column) => (column ? cells[column] : ''))];
  expect(withBlock(rows, { row: 1, column: 0, texts }, layout)[1].cells).toEqual(cells);
  expect(withBlock(rows, { row: 0, column: 5, texts: [['Tap']] }, layout)[0].cells.note).toBe('Tap');
});

test('a paste is a revision if it has headings, covers the order or repeats it', () => {
  const rows = ['Post', 'Rail'].map((name) =>
    newRow({ material: 'Tube', name, length: '900', quantity: '1' }),
  );
  const typeOf = (texts, top, bottom = top, left = 1, right = left) =>
    readPaste(texts, rows, { top, bottom, left, right }, layOut(rows, MATERIALS), HEADINGS).type;
  const list = (...names) => names.map((name) => [name, '950', '2']);
  expect([
    typeOf(
      [
        ['Part', 'Length'],
        ['Cap', '80'],
      ],
      0,
    ),
    typeOf(
      list('Cap', 'Tie').map((line) => ['Tube', ...line]),
      0,
      1,
      0,
      4,
    ),
    typeOf(list('Post', 'Rail', 'Cap'), 2),
    typeOf(list('Cap', 'Tie'), 2),
    typeOf(list('Post', 'Rail'), 0),
    typeOf(
      [
        ['Pos', 'Länge', 'Stk'],
        ['1', '80', '2'],
      ],
      0,
    ),
  ]).toEqual(['list', 'list', 'list', 'cells', 'cells', 'foreign']);
});

test('multiplying takes counts and weights along, and leaves shares', () => {
  expect(multiplied({ quantity: '4', overs: '10%' }, 3, 'en')).toEqual({ quantity: '12', overs: '10%' });
  expect(multiplied({ weight: '1,5 t', under: '5', over: '100 kg' }, 3, 'pt')).toEqual({
    weight: '4,5 t',
    under: '5',
    over: '300 kg',
  });
  expect(multiplied({ quantity: '4o' }, 3, 'en')).toBeUndefined();
});

test('headings that hold a digit open the importer, with tabs or with commas', () => {
  const table = ['Cabinet,Part,Length,Width,Qty,Edge L1,Miter 1', 'B1,Side,720,560,2,ABS,'];
  const typeOf = (texts) =>
    readPaste(texts, [], { top: 0, bottom: 0, left: 0, right: 0 }, layOut([], MATERIALS), HEADINGS).type;
  const cells = table.map((line) => line.split(','));
  expect([cells, table.map((line) => [line]), [cells[1], cells[1]]].map(typeOf)).toEqual([
    'foreign',
    'foreign',
    'cells',
  ]);
});

test('lines copied from an order with other columns find their own', () => {
  const rows = rowsOf('Tube');
  const cells = {
    material: 'MDF',
    assembly: 'B1',
    name: 'Door',
    length: '716',
    width: '296',
    quantity: '2',
    bandL1: 'x',
  };
  const area = { top: 1, bottom: 1, left: 0, right: 0 };
  const copied = { columns: Object.keys(cells), lines: [cells] };
  const pasted = readPaste([Object.values(cells)], rows, area, layOut(rows, MATERIALS), HEADINGS, copied);
  expect(pasted.rows[1].cells).toEqual(cells);
});

test('a due date in a far year is questioned, and the next such day is offered', () => {
  const days = ['2207-01-15', '2016-12-28', '2028-06-01'];
  expect(days.map((day) => likelierDay(day, '2026-12-25'))).toEqual(['2027-01-15', '2026-12-28', undefined]);
});
