import { expect, test } from 'vitest';
import { saveBand } from '../../catalogue/bands.ts';
import { saveMachine } from '../../catalogue/machines.ts';
import { saveMaterial } from '../../catalogue/materials.ts';
import { postPlan } from '../../plans/posting/cut.ts';
import { releasePlan, withdrawPlan } from '../../plans/release.ts';
import { beginOperation } from '../../stock/ledger.ts';
import { saveStock } from '../../stock/new-stock.ts';
import { addTube, draft, memoryShop, order } from '../../testing/shop.ts';
import { undoOperation } from '../../undo/undo.ts';
import { acceptWeight } from '../accept-weight.ts';
import {
  bandInUse,
  getLine,
  renameBandInLines,
  rereadAllLines,
  rereadOldWeights,
  saveLines,
} from '../lines.ts';
import { getOrder, updateOrder } from '../orders.ts';
import { addProgress, spoilParts } from '../progress.ts';
import { wantedLines } from '../wanted.ts';

const read = (store, cells, head) => getLine(store, order(store, [cells], head).lines[0]);
const edit = (store, { id, lines }, cells, at = 0) =>
  saveLines(store, id, {
    lines: [{ id: lines[at], cells: { ...getLine(store, lines[at]).cells, ...cells } }],
  });

function cabinetShop() {
  const { store } = memoryShop();
  const saw = saveMachine(store, {
    name: 'Saw',
    kind: 'panel',
    rules: { kerf: 4, trim: 10 },
    milling: 0.5,
    overhang: 30,
  });
  const band = saveBand(store, { name: 'Oak 2', thickness: 2, price: 1.5 });
  const oak = saveMaterial(store, {
    name: 'Oak',
    kind: 'panel',
    unit: 'mm',
    grain: true,
    machine: saw.id,
    band: band.id,
  });
  saveStock(store, { material: oak.id, length: 2440, width: 1220, buyable: true });
  return { store, saw, band, oak };
}
const DOOR = { material: 'Oak', length: '700', width: '400', quantity: '2' };

test('an edge names its band; milling is given back, and totals take an overhang for each edge', () => {
  const { store, band } = cabinetShop();
  const { id } = order(store, [
    { ...DOOR, bandL1: 'oak 2', bandL2: 'x', bandW1: '1' },
    { ...DOOR, bandL1: 'Ash' },
  ]);
  const { lines, bands } = getOrder(store, id);
  expect(lines[0].part).toMatchObject({ length: 699.5, width: 397, bands: [band.id, band.id, null, null] });
  expect(lines[1].errors.bandL1.en).toBe('There is no band called “Ash”');
  expect(bands).toMatchObject([
    { thickness: 1, metres: 0.86, edges: 2 },
    { name: 'Oak 2', metres: 2.92, edges: 4, cost: 4.38 },
  ]);
  expect(bandInUse(store, band.id)).toBe(true);
  renameBandInLines(store, 'Oak 2', 'Oak');
  expect(getLine(store, lines[0].id).cells).toMatchObject({ bandL1: 'Oak', bandL2: 'x' });
});

test('a thickness typed under the first release keeps its size when milling is set', () => {
  const { store } = cabinetShop();
  const { lines } = order(store, [{ ...DOOR, bandL1: '2' }]);
  store.run('UPDATE orders SET net_bands = 1');
  rereadAllLines(store);
  expect(getLine(store, lines[0]).part.width).toBe(398);
});

test('no edit changes the size to cut of a released line, until its plan is withdrawn', async () => {
  const { store, saw, band, oak } = cabinetShop();
  const twin = saveBand(store, { name: 'Ash 2', thickness: 2 });
  const doors = order(store, [{ ...DOOR, bandL1: 'x', bandL2: 'Oak 2' }]);
  const part = () => getLine(store, doors.lines[0]).part;
  const plan = await draft(store, [doors]);
  releasePlan(store, plan);

  for (const cells of [
    { bandL1: '' },
    { bandL1: '1' },
    { bandW1: 'x' },
    { width: '401' },
    { bandL2: 'None' },
  ])
    expect(() => edit(store, doors, cells)).toThrow(/Line 1 has parts/);
  expect(() => store.write(() => updateOrder(store, doors.id, { unit: 'cm' }))).toThrow(/Line 1 has parts/);
  edit(store, doors, { bandL2: 'Ash 2', width: '2*200' });
  expect(part()).toMatchObject({ width: 397, bands: [band.id, twin.id, null, null] });

  saveBand(store, { ...twin, thickness: 3 });
  saveMachine(store, { ...saw, milling: 0 });
  saveMaterial(store, { ...oak, band: undefined, bandThickness: 1 });
  rereadAllLines(store);
  edit(store, doors, { name: 'Door', quantity: '3' });
  expect(part()).toMatchObject({ width: 397, quantity: 3 });
  withdrawPlan(store, plan);
  rereadAllLines(store);
  expect(part().width).toBe(396);
});

test('spoiled parts do not come back to a line whose size has changed since', async () => {
  const { store } = memoryShop();
  addTube(store);
  const posts = order(store, [[1000, 1]]);
  postPlan(store, await draft(store, [posts]));
  const spoiled = spoilParts(store, posts.lines[0], 1);
  edit(store, posts, { length: '900' });
  expect(() => undoOperation(store, spoiled)).toThrow(/no longer ordered/);
});

test('overs may be cut, and are counted apart', () => {
  const { store } = memoryShop();
  addTube(store);
  const cells = { material: 'Tube', length: '500', quantity: '25' };
  const { id, lines } = order(store, [{ ...cells, overs: '10%', mark: ' B7 ' }]);
  const operation = beginOperation(store, 'cut');
  addProgress(store, operation, lines[0], 20);
  expect(wantedLines(store, id)).toMatchObject([{ quantity: 5, maxQuantity: 7, mark: 'B7' }]);
  addProgress(store, operation, lines[0], 7);
  expect(getOrder(store, id)).toMatchObject({ state: 'done', done: 25, overs: 2, lines: [{ cut: 27 }] });
  expect(() => edit(store, { id, lines }, { overs: '1' })).toThrow(/Line 1 has parts/);
  expect(read(store, { ...cells, overs: '0.5' }).errors).toHaveProperty('overs');
});

const STRIP = { material: 'Steel', width: '100' };
function slittingShop() {
  const { store } = memoryShop();
  saveMaterial(store, { name: 'Steel', kind: 'coil', unit: 'mm', classes: [{ id: 'Thin', thickness: 0.9 }] });
  return store;
}

test.each([
  [{ weight: '12 t' }, {}, [12_000, 13_200]],
  [{ weight: '12', under: '5', over: '500 kg' }, { weightUnit: 't' }, [11_400, 12_500]],
  [{ weight: '10,000 lbs', over: '0%' }, {}, [4535.924, 4535.924]],
])('a weight has a window: %o', (cells, head, window) =>
  expect(read(slittingShop(), { ...STRIP, ...cells }, head).part.window).toEqual(window),
);

test.each([
  { weight: '0' },
  { weight: '9', under: '100' },
  { weight: '9', over: '-1' },
  { weight: '9', overs: '1' },
])('a wrong weight is marked in its cell: %o', (cells) =>
  expect(Object.keys(read(slittingShop(), { ...STRIP, ...cells }).errors)).toEqual([
    Object.keys(cells).at(-1),
  ]),
);

test('a line by weight is done by the weight delivered, or when what it has is accepted', () => {
  const store = slittingShop();
  const { id, lines } = order(store, [{ ...STRIP, weight: '10 t', class: '0,9', maxCoil: '1.5 t' }]);
  addProgress(store, beginOperation(store, 'cut'), lines[0], 4, 9800);
  expect(wantedLines(store, id)).toMatchObject([{ window: [200, 1200], class: 'Thin', maxCoilWeight: 1500 }]);
  acceptWeight(store, lines[0], 0);
  expect(getOrder(store, id)).toMatchObject({
    state: 'done',
    weight: 10_000,
    lines: [{ cells: { under: '200 kg' } }],
  });
  expect(() => edit(store, { id, lines }, { weight: '8 t' })).toThrow(/Line 1 has parts/);
  expect(() => updateOrder(store, id, { unit: 'in' })).toThrow(/Line 1 has parts/);
});

test('grams that rounding takes off do not keep a line open', () => {
  const store = slittingShop();
  const { id, lines } = order(store, [{ ...STRIP, weight: '1 t' }]);
  addProgress(store, beginOperation(store, 'cut'), lines[0], 3, 3 * 333.333);
  expect([getOrder(store, id).state, wantedLines(store, id)]).toEqual(['done', []]);
});

test('a weight that the first release turned into strips goes by weight, unless it is begun', () => {
  const store = slittingShop();
  const strips = order(
    store,
    [0, 1].map(() => ({ ...STRIP, weight: '2500' })),
  );
  const part = JSON.stringify({ material: 1, kind: 'coil', width: 100, quantity: 3, weight: 3000 });
  store.run('UPDATE orders SET net_bands = 1');
  store.run('UPDATE order_lines SET part = ?, quantity = 3, cut = position, done = position', part);
  rereadOldWeights(store);
  edit(store, strips, { weight: '3500' }, 1);
  const [untouched, begun] = wantedLines(store, strips.id);
  expect([untouched.window, begun.window, begun.quantity]).toEqual([[2500, 2750], undefined, 3]);
});

test.each([
  [{ angle1: '45', angle2: '-45°' }, {}, { length: 1000, meanLength: 900, angles: [45, -45] }],
  [{ angle1: '45', angle2: '-45', point: 'short' }, {}, { length: 1200, meanLength: 1100 }],
  [{ angle1: '45', angle2: '45', point: 'centre' }, {}, { length: 1100, meanLength: 1000 }],
  [{ angle1: '60', angle2: '135' }, { square: 90 }, { angles: [30, -45] }],
  [{ angle1: '90', angle2: '-60', point: 'short' }, { square: 90 }, { angles: [0, -30], length: 1057.74 }],
  [
    { angle1: '45', sideAngle2: '45', point: 'short' },
    {},
    { length: 1150, angles: [45, 0], sideAngles: [0, 45] },
  ],
])('mitres come to an overall length: %o', (cells, head, part) => {
  const { store } = memoryShop();
  addTube(store, { section: { shape: 'rectangularTube', height: 100, width: 50 } });
  expect(read(store, { material: 'Tube', length: '1000', quantity: '1', ...cells }, head).part).toMatchObject(
    part,
  );
});

test('a mitre needs a section, a sane angle and room; tonnes follow from the mean length', () => {
  const { store } = memoryShop();
  const { tube } = addTube(store, { kgPerMetre: 10 });
  const rail = { material: 'Tube', length: '1000', quantity: '3', angle1: '45', angle2: '-45' };
  const { id } = order(store, [rail, { ...rail, angle1: '90' }, { ...rail, length: '199' }]);
  expect(getOrder(store, id).lines[0].errors.angle1.en).toMatch(/its section/);
  saveMaterial(store, { ...tube, section: { shape: 'iBeam', height: 100 } });
  rereadAllLines(store);
  const { lines, weight } = getOrder(store, id);
  expect([lines.map(({ errors }) => Object.keys(errors)), weight]).toEqual([
    [[], ['angle1'], ['length']],
    27,
  ]);
});

test('the lines of a set stand or fall together, and one that fits no sheet says so', () => {
  const { store } = cabinetShop();
  const front = { ...DOOR, set: 'Fronts', setAlong: 'width', assembly: 'B1' };
  const fronts = order(store, [
    front,
    { ...front, width: '180', quantity: '4', perSet: '2' },
    { ...front, assembly: 'B2' },
  ]);
  expect(getOrder(store, fronts.id).sets).toMatchObject([
    { length: 700, width: 768, fits: true, lines: fronts.lines.slice(0, 2) },
    { width: 400 },
  ]);
  const faults = () => getOrder(store, fronts.id).lines.map(({ errors }) => Object.keys(errors).join());
  edit(store, fronts, { quantity: '3' });
  expect(faults()).toEqual(['set', 'set', '']);
  edit(store, fronts, { quantity: '2', width: '4o0' });
  expect(faults()).toEqual(['width', 'set', '']);
  edit(store, fronts, { width: '833' });
  expect([faults(), getOrder(store, fronts.id).sets[0].fits]).toEqual([['', '', ''], false]);
});

test('what is on hold is not wanted', () => {
  const { store } = memoryShop();
  addTube(store);
  const cells = { material: 'Tube', length: '500', quantity: '1' };
  const { id } = order(store, [
    { ...cells, hold: 'yes' },
    { ...cells, due: '2027-04-01' },
    { ...cells, due: '2027-02-30' },
  ]);
  expect(wantedLines(store, id)).toMatchObject([{ number: 2, due: '2027-04-01' }]);
  updateOrder(store, id, { hold: true });
  expect([wantedLines(store, id), getOrder(store, id).heldLines]).toEqual([[], 1]);
});

test('oversize enlarges the size to cut, and a line overrules its material', () => {
  const { store } = memoryShop();
  saveMaterial(store, { name: 'Oak', kind: 'panel', unit: 'mm', oversize: 5 });
  saveMaterial(store, { name: 'Ash', kind: 'bar', unit: 'mm' });
  const door = { material: 'Oak', length: '700', width: '400', quantity: '1' };
  const sizes = (cells) => {
    const { length, width, finished } = read(store, cells).part;
    return [length, width, finished];
  };
  expect(sizes({ ...door, bandL1: '2' })).toEqual([705, 403, { length: 700, width: 400 }]);
  expect(sizes({ ...door, oversize: '0' })).toEqual([700, 400, undefined]);
  expect(sizes({ material: 'Ash', length: '900', quantity: '1', oversize: '2 cm' })).toEqual([
    920,
    undefined,
    { length: 900 },
  ]);
  expect(Object.keys(read(store, { ...door, oversize: '-3' }).errors)).toEqual(['oversize']);
});
