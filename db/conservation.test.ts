import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../solver/model/input-error.ts';
import { saveMachine } from './machines.ts';
import { saveMaterial } from './materials.ts';
import { getLine, saveLines } from './orders/lines.ts';
import { deleteOrder } from './orders/orders.ts';
import { spoilParts } from './orders/progress.ts';
import { closePeriod, openPeriod } from './periods.ts';
import { bookPlan, cutPattern } from './plans/cut.ts';
import { createDraft } from './plans/draft.ts';
import { discardPlan, redraft } from './plans/edit.ts';
import { getJobRecord } from './plans/records.ts';
import { releasePlan, withdrawPlan } from './plans/release.ts';
import { periodReport } from './report.ts';
import { extentOf } from './sizes.ts';
import { enterCoils } from './stock/coils.ts';
import { receiveDelivery } from './stock/deliveries.ts';
import { removeLeftovers, updateLeftover } from './stock/leftovers.ts';
import { getStock } from './stock/levels.ts';
import { countStock, saveStock, scrapStock } from './stock/new-stock.ts';
import { searchRack } from './stock/rack.ts';
import { addTube, expectBalanced, memoryShop, order, putOnRack, solve } from './testing/shop.ts';
import { undoOperation } from './undo.ts';

function threeKinds(orders) {
  const { store } = memoryShop();
  addTube(store, { machine: { kerf: 3.175 } });
  const board = saveMaterial(store, { name: 'Board', kind: 'panel', unit: 'in', leftovers: { min: 254 } });
  saveStock(store, { material: board.id, length: 2438.4, width: 1219.2, buyable: true, onHand: 1 });
  const slitter = saveMachine(store, {
    name: 'Slitter',
    kind: 'coil',
    rules: { trim: 6, partRun: { min: 900 } },
  });
  const coil = saveMaterial(store, {
    name: 'Coil',
    kind: 'coil',
    unit: 'mm',
    machine: slitter.id,
    leftovers: { min: 100 },
  });
  saveStock(store, { material: coil.id, width: 1200, weight: 9000, cost: 5000, buyable: true });
  for (const [a, b] of orders) newOrder(store, a, b);
  return store;
}

const newOrder = (store, a, b) =>
  order(store, [
    [
      { material: 'Tube', length: `${1300 + 37 * a}`, quantity: `${1 + b}` },
      { material: 'Board', length: `${20 + a}"`, width: '18 1/64"', quantity: `${1 + b}` },
      {
        material: 'Coil',
        width: `${230 + a}`,
        ...(b % 3 ? { weight: `${1500 * b}` } : { quantity: `${1 + b}` }),
      },
    ][a % 3],
  ]);

/** Each step takes two small numbers, and picks among the latest rows by them. */
function stepsOn(store, only) {
  const pick = (sql, n) => {
    const rows = store.column(`${sql} ORDER BY rowid DESC LIMIT 4`);
    return rows[n % rows.length] ?? 0;
  };
  const plan = (n) => pick("SELECT id FROM plans WHERE NOT deleted AND state <> 'done'", n);
  const piece = (n) => String(pick('SELECT code FROM leftovers WHERE on_rack', n));
  const stock = (n) => 1 + (only ?? n % 3);
  const openOrder = (n) => pick('SELECT order_id FROM order_lines WHERE done < quantity', n);
  return {
    order: (a, b) => newOrder(store, only ?? a, b),
    edit(a, b) {
      const { id, cells } = getLine(store, pick('SELECT id FROM order_lines', a));
      saveLines(store, id, { lines: [{ id, cells: { ...cells, quantity: `${b}` } }] });
    },
    deleteOrder: (a) => deleteOrder(store, openOrder(a)),
    plan: (a, b) => createDraft(store, { orders: [openOrder(a), openOrder(b)] }),
    replan: (a) => redraft(store, plan(a)),
    release: (a) => releasePlan(store, plan(a)),
    withdraw: (a) => withdrawPlan(store, plan(a)),
    discard: (a) => discardPlan(store, plan(a)),
    cut: (a, b) =>
      cutPattern(store, {
        job: pick(`SELECT id FROM plan_jobs WHERE plan_id = ${plan(a)}`, b),
        pattern: b % 2,
        count: 1,
        lot: a > 5 ? `H${b % 2}` : undefined,
      }),
    weighedCut(a, b) {
      const job = pick(`SELECT id FROM plan_jobs WHERE plan_id = ${plan(a)} AND material_id = 3`, 0);
      const { pieces = [] } = getJobRecord(store, job).plan?.patterns[0] ?? {};
      const strips = pieces.map((_, at) => [at === 0 ? 150.5 + b : null]);
      cutPattern(store, { job, pattern: 0, count: 1, strips, weight: a % 2 ? 8000 + 333 * b : undefined });
    },
    receiveCoil: (a, b) =>
      enterCoils(store, {
        coils: [{ material: 3, width: 1200 + a, weight: 4100.5 + 977 * b, lot: `H${b % 2}` }],
        opening: a > 5,
      }),
    numberCoil: (a) =>
      enterCoils(store, { counted: 3, coils: [{ material: 3, width: 1201, weight: 8900 + a }] }),
    weigh: (a, b) => updateLeftover(store, { id: piece(a), weight: 2000 + 900 * b }),
    reweighSize: (a) => saveStock(store, { ...getStock(store, 3), weight: 9000 + 100 * a }),
    book: (a) => bookPlan(store, plan(a)),
    spoil: (a) => spoilParts(store, pick('SELECT id FROM order_lines WHERE cut', a), 1),
    receive: (a, b) => receiveDelivery(store, { stock: stock(a), quantity: 1 + b, lot: `H${a % 2}` }),
    count: (a, b) => countStock(store, [{ stock: stock(a), onHand: b }]),
    scrapStock: (a) => scrapStock(store, stock(a), 1),
    resizeStock: (a) => saveStock(store, { ...getStock(store, 1), length: 6000 + a }),
    add: (a) => putOnRack(store, { material: 1, length: 1500 + 400 * a }),
    measure: (a, b) => updateLeftover(store, { id: piece(a), length: 1400 + b, width: 300 + b }),
    scrap: (a) => removeLeftovers(store, [piece(a)], 'scrapped'),
    missing: (a) => removeLeftovers(store, [piece(a)], 'counted'),
    undo: (a) =>
      undoOperation(store, pick("SELECT id FROM operations WHERE kind <> 'undo' AND undone_by IS NULL", a)),
    close: () => closePeriod(store, openPeriod(store).id),
  };
}

const NAMES = Object.keys(stepsOn(undefined));
const COMMON = ['order', 'plan', 'plan', 'plan', 'release', 'cut', 'cut', 'book', 'book', 'undo', 'undo'];

const periodAsItStands = (store, period) => ({
  figures: periodReport(store, {}).figures.filter((row) => row.period === period),
  rack: searchRack(store, { period }).rows.map(({ id, length, width }) => ({ id, length, width })),
});

function expectLinesAgree(store) {
  const lines = store.column('SELECT id FROM order_lines').map((id) => getLine(store, id));
  for (const { done, released, part } of lines.filter((line) => !line.part?.window))
    expect(done + released).toBeLessThanOrEqual(part?.quantity ?? 0);
  const delivered = lines.reduce((sum, line) => sum + line.delivered, 0);
  expect(store.number('SELECT total(parts) FROM weight_totals')).toBeCloseTo(delivered, 1);
  expect(store.number('SELECT total(count) FROM draws')).toBe(store.number('SELECT total(count) FROM cuts'));
  const made = lines.reduce((sum, { cut, part }) => sum + (cut && cut * extentOf(part)), 0);
  expect(store.number('SELECT total(parts) FROM totals')).toBeCloseTo(made, 1);
  const claimants = store.column(
    'SELECT DISTINCT plan_id FROM claims JOIN plan_jobs ON id = job_id ORDER BY 1',
  );
  expect(claimants).toEqual(store.column("SELECT id FROM plans WHERE state = 'released' ORDER BY id"));
}

/** Returns the steps that succeeded at least once. */
async function checkAnySteps(orders, only, numRuns) {
  const succeeded = new Set();
  const small = fc.noBias(fc.nat(7));
  const steps = fc.array(fc.tuple(fc.noBias(fc.constantFrom(...NAMES, ...COMMON)), small, small), {
    maxLength: 70,
    size: 'max',
  });
  const holds = async (sequence) => {
    const store = threeKinds(orders);
    const act = stepsOn(store, only);
    const closed = new Map();
    for (const [name, a, b] of sequence) {
      const { id: period } = openPeriod(store);
      if (name === 'close') closed.set(period, periodAsItStands(store, period));
      try {
        const result = store.write(() => act[name](a, b));
        if (name.endsWith('plan')) await solve(store, result, 0.01);
        succeeded.add(name);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      expectBalanced(store);
      expectLinesAgree(store);
    }
    for (const [period, then] of closed) expect(periodAsItStands(store, period)).toEqual(then);
    expect(store.all('PRAGMA foreign_key_check')).toEqual([]);
    store.close();
  };
  await fc.assert(fc.asyncProperty(steps, holds), { seed: 7, numRuns });
  return [...succeeded].sort();
}

test('whatever a planner does, material is conserved, nothing goes negative and closed periods stand', async () => {
  const orders = [0, 1, 2].map((kind) => [kind, 3]);
  expect(await checkAnySteps(orders, undefined, 22)).toEqual(NAMES.toSorted());
});

test('whatever a slitting shop does, received = strips + scrap + on hand, in kilograms', async () => {
  const orders = [1, 3, 5].map((amount) => [2, amount]);
  expect(await checkAnySteps(orders, 2, 12)).toEqual(
    expect.arrayContaining(['weighedCut', 'weigh', 'receiveCoil', 'undo']),
  );
});
