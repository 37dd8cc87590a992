import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planJob } from '../../solver/index.ts';
import { defectUnder } from '../../solver/model/usable.ts';
import { parseJob } from '../../solver/parse/index.ts';
import { applyImport } from '../imports/index.ts';
import { correctLot } from '../lots/correct.ts';
import { postPlan } from '../plans/posting/cut.ts';
import { postJobFile, withRack } from '../plans/job-file.ts';
import { getPlanRecord, jobsOf } from '../plans/records.ts';
import { releasePlan } from '../plans/release.ts';
import { staleReasons } from '../plans/stale.ts';
import { periodReport } from '../periods/report.ts';
import { defectsInUnit, inUnit } from '../sizes.ts';
import { updateLeftover } from '../stock/leftovers.ts';
import { getStock, listStock } from '../stock/levels.ts';
import { listMovements } from '../stock/movements.ts';
import { saveStock } from '../stock/new-stock.ts';
import { listOwed } from '../stock/owed.ts';
import { searchRack } from '../stock/rack.ts';
import { addTube, draft, expectBalanced, memoryShop, order, putOnRack } from '../testing/shop.ts';
import { undoOperation } from '../undo/undo.ts';
import { keepGoodParts, markDefects, scrapDamaged } from './damage.ts';
import { goodPartsOf } from './good-parts.ts';
import { firstOutside } from './places.ts';

const KNOT = { x: 2000, length: 100 };
const rackOf = (store) => searchRack(store, {}).rows;
const figuresOf = (store) => periodReport(store, {}).figures[0];
const staleOf = (store, plan) =>
  staleReasons(store, getPlanRecord(store, plan), jobsOf(store, plan)).map(({ en }) => en);

test('a marked bar keeps its lot, price and trim, and is planned and booked as new stock', async () => {
  const { store } = memoryShop();
  const { bars } = addTube(store, { machine: { book: 4 }, stock: { onHand: 2, trim: [10, 0] } });
  saveStock(store, { ...bars, cost: 70 });
  const { code } = markDefects(store, { piece: { stock: bars.id }, defects: [KNOT] });
  expect(getStock(store, bars.id).onHand).toBe(1);
  expect(rackOf(store)).toMatchObject([{ id: code, master: true, lot: 'H1', worth: 60, defects: [KNOT] }]);
  expect(figuresOf(store)).toMatchObject({ stockValue: 120, rackPieces: 0, counted: 12_000 });

  const plan = await draft(store, [order(store, [[2900, 3]])], { lookAhead: true });
  const entry = { id: code, length: 6000, quantity: 1, cost: 60, trim: [10, 0], defects: [KNOT] };
  expect(jobsOf(store, plan)[0].job.stock).toContainEqual(entry);
  postPlan(store, plan);
  expect(figuresOf(store)).toMatchObject({ cutPieces: 2, cutCost: 120, parts: 8700, saved: 0 });
  expect(rackOf(store).map(({ master, defects, lot }) => [master, defects, lot])).toContainEqual([
    undefined,
    undefined,
    'H1',
  ]);
  expectBalanced(store);
});

test('a new defect puts a draft and a released plan out of date, and a removed one does not', async () => {
  const { store } = memoryShop();
  const { tube, bars } = addTube(store, { stock: { onHand: 1 } });
  const id = putOnRack(store, { material: tube.id, length: 3000, defects: [KNOT] });
  const plan = await draft(store, [
    order(store, [
      [1900, 1],
      [5000, 1],
    ]),
  ]);
  const { operation } = markDefects(store, { piece: { id }, defects: [KNOT, { x: 0, length: 5 }] });
  expect(staleOf(store, plan)).toEqual([`A defect has been marked on ${id}.`]);
  undoOperation(store, operation);
  releasePlan(store, plan);
  const removal = markDefects(store, { piece: { id }, defects: [] }).operation;
  expect(staleOf(store, plan)).toEqual([]);

  markDefects(store, { piece: { id }, defects: [{ x: 2950, length: 50 }] });
  markDefects(store, { piece: { stock: bars.id }, defects: [KNOT] });
  expect(staleOf(store, plan)).toEqual([
    'Stock of Tube is short: 1 needed, 0 free.',
    `A defect has been marked on ${id}.`,
  ]);
  expect(() => postPlan(store, plan)).toThrow('out of date');
  expect(() => undoOperation(store, removal)).toThrow('changed since');
  expect(() => store.write(() => updateLeftover(store, { id, length: 2990 }))).toThrow(
    `Defect 1 of ${id} would lie outside`,
  );
  expect(() => markDefects(store, { piece: { id }, defects: [KNOT, { x: 2990, length: 11 }] })).toThrow(
    'Defect 2 reaches outside',
  );
  expect(() => markDefects(store, { piece: { id }, defects: [{ ...KNOT, width: 1 }] })).toThrow(
    'a length only',
  );
});

test('the good parts of a bar share its price and its lot, and a scrapped one keeps its reason', () => {
  const { store } = memoryShop();
  const { bars } = addTube(store, { machine: { kerf: 4, trim: 10 } });
  const { codes } = keepGoodParts(store, {
    piece: { stock: bars.id },
    defects: [KNOT, { x: 5500, length: 20 }],
  });
  expect(rackOf(store)).toMatchObject([
    { length: 3392, worth: 33.92 },
    { length: 1986, worth: 19.86 },
  ]);
  correctLot(store, { piece: codes[0], lot: 'H7' });
  expect(rackOf(store).map(({ lot }) => lot)).toEqual(['H7', 'H7']);
  scrapDamaged(store, { stock: bars.id }, 'Bent by the forklift');
  expect(listMovements(store, {}).rows[0]).toMatchObject({
    cause: 'scrapped',
    damage: 'Bent by the forklift',
  });
  expect(figuresOf(store)).toMatchObject({ waste: 622, scrapped: 6000, cutCost: 60, stockValue: 533.78 });
  expectBalanced(store);
});

test('the good parts of a sheet are sound, inside the trims and a kerf apart', () => {
  const job = { kind: 'panel', machine: { kerf: 4, trim: 10 }, leftovers: { min: 200 } };
  const sheet = { length: 2800, width: 2070 };
  expect(goodPartsOf(job, { ...sheet, defects: [{ x: 0, y: 0, length: 300, width: 400 }] })).toEqual([
    { x: 304, y: 10, length: 2486, width: 2050 },
    { x: 10, y: 404, length: 290, width: 1656 },
  ]);
  const side = fc.integer({ min: 1, max: 300 });
  const anyDefect = fc.record({ x: fc.nat(2500), y: fc.nat(1770), length: side, width: side });
  const property = fc.property(fc.array(anyDefect, { maxLength: 12 }), (defects) => {
    const parts = goodPartsOf(job, { ...sheet, defects });
    const withKerf = parts.map((part) => ({ ...part, length: part.length + 4, width: part.width + 4 }));
    for (const [at, part] of parts.entries()) {
      expect(defectUnder({ defects }, part)).toBeUndefined();
      expect(defectUnder({ defects: withKerf.slice(0, at) }, withKerf[at])).toBeUndefined();
      expect(
        Math.min(part.x, part.y, 2800 - part.x - part.length, 2070 - part.y - part.width),
      ).toBeGreaterThanOrEqual(10);
      expect(Math.min(part.length, part.width)).toBeGreaterThanOrEqual(200);
    }
  });
  fc.assert(property, { seed: 1 });
});

test('in inches a defect is never smaller than it is, and never outside its piece', () => {
  const property = fc.property(fc.nat(2999), fc.integer({ min: 1, max: 3000 }), (x, size) => {
    const piece = { length: 3000, defects: [{ x, length: Math.min(size, 3000 - x) }] };
    const [[defect], { length }] = [defectsInUnit(piece, 'in'), inUnit(piece, 'in')];
    expect(firstOutside([defect], { length })).toBe(-1);
    expect(defect.x * 25.4).toBeLessThan(x + 1e-6);
    expect((defect.x + defect.length) * 25.4).toBeGreaterThan(
      Math.min(x + piece.defects[0].length, length * 25.4) - 2e-6,
    );
  });
  fc.assert(property, { seed: 1 });
});

test('imported boards keep their knots, and a job file in inches cuts those boards', async () => {
  const { store } = memoryShop();
  const defects = [{ x: 40.5, length: 1.25 }];
  const rest = { id: 'rest', length: 60, quantity: 1, leftover: true, defects };
  const stock = [{ id: 'board', length: 96, quantity: 2, cost: 12, defects }];
  const parts = [{ id: 'rail', length: 40, quantity: 5 }];
  const job = parseJob({ format: 'offcut-job/1', kind: 'bar', unit: 'in', material: 'Oak', stock, parts });
  const batch = { fingerprint: 'a', fileName: 'oak.json', jobs: [{ ...job, stock: [...stock, rest] }] };
  undoOperation(store, applyImport(store, batch, 'en').operation);
  expect([rackOf(store), listStock(store)]).toEqual([[], []]);

  const { orders } = applyImport(store, batch, 'en');
  const inMm = [{ x: 1028.7, length: 31.75 }];
  const board = { master: true, worth: 12, defects: inMm };
  expect(rackOf(store)).toMatchObject([board, board, { length: 1524, defects: inMm }]);
  const [drafted] = jobsOf(store, await draft(store, [{ id: orders[0] }]));
  expect([drafted.job.unit, ...drafted.job.stock.map((entry) => entry.defects)]).toEqual([
    'in',
    defects,
    defects,
    defects,
  ]);

  const whole = withRack(store, job).job;
  expect(whole.stock[1]).toMatchObject({ leftover: true, defects });
  postJobFile(store, whole, await planJob(whole, { seconds: 1 }));
  expect([rackOf(store), listOwed(store)]).toEqual([[], []]);
  expectBalanced(store);
});

test('damaged boards that are listed first do not hide the size that can be bought', () => {
  const { store } = memoryShop();
  const size = { material: 'Oak', length: 4200 };
  const stock = [
    { ...size, quantity: 1, cost: 15, defects: [KNOT] },
    { ...size, cost: 20 },
  ];
  applyImport(store, { fingerprint: 'a', fileName: 'oak.csv', stock }, 'en');
  expect(listStock(store)).toMatchObject([{ cost: 20, buyable: true, onHand: 0 }]);
  expect(rackOf(store)).toMatchObject([{ worth: 15 }]);
});
