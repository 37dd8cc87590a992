import Sqlite from 'better-sqlite3';
import { expect } from 'vitest';
import { planJob } from '../../solver/index.ts';
import { prepareStore } from '../file/open.ts';
import { saveMachine } from '../catalogue/machines.ts';
import { listMaterials, saveMaterial } from '../catalogue/materials.ts';
import { saveLines } from '../orders/lines.ts';
import { createOrder } from '../orders/orders.ts';
import { createDraft } from '../plans/jobs/draft.ts';
import { jobsOf, updateJob } from '../plans/records.ts';
import { periodReport } from '../periods/report.ts';
import { extentOf } from '../sizes.ts';
import { beginOperation } from '../stock/ledger.ts';
import { addLeftovers } from '../stock/leftovers.ts';
import { listStock } from '../stock/levels.ts';
import { saveStock } from '../stock/new-stock.ts';
import { owedOf } from '../stock/owed.ts';
import { searchRack } from '../stock/rack.ts';

/** Its clock stands at Wednesday 3 March 2027 until `time.day` is changed. */
export function memoryShop() {
  const time = { day: '2027-03-03' };
  return {
    time,
    store: prepareStore(new Sqlite(':memory:'), { clock: () => new Date(`${time.day}T12:00`) }),
  };
}

/** Ten bars of 6000 at 60, a kerf of 0, and leftovers from 500. */
export function addTube(store, { machine = {}, stock = {}, ...rules } = {}) {
  const saw = saveMachine(store, { name: 'Saw', kind: 'bar', rules: machine });
  const tube = saveMaterial(store, {
    name: 'Tube',
    kind: 'bar',
    unit: 'mm',
    machine: saw.id,
    leftovers: { min: 500 },
    ...rules,
  });
  const bars = saveStock(store, {
    material: tube.id,
    length: 6000,
    cost: 60,
    buyable: false,
    onHand: 10,
    lot: 'H1',
    ...stock,
  });
  return { saw, tube, bars };
}

export function order(store, lines, head = {}) {
  const id = createOrder(store, head, head.language ?? 'en');
  const cells = lines.map((line) =>
    Array.isArray(line) ? { material: 'Tube', length: `${line[0]}`, quantity: `${line[1]}` } : line,
  );
  return { id, lines: saveLines(store, id, { lines: cells.map((typed) => ({ cells: typed })) }) };
}

export const putOnRack = (store, leftover) =>
  addLeftovers(store, beginOperation(store, 'stock'), leftover)[0];

export async function solve(store, plan, seconds = 1) {
  for (const record of jobsOf(store, plan))
    updateJob(store, { ...record, plan: await planJob(record.job, { seconds }) });
  return plan;
}

export const draft = (store, orders, request = {}) =>
  solve(store, createDraft(store, { orders: orders.map(({ id }) => id), ...request }));

const total = (rows, of) => rows.reduce((sum, row) => sum + of(row), 0);

function expectKilogramsBalanced(rows, sizes, pieces) {
  const sum = (name) => total(rows, (row) => row.kg?.[name] ?? 0);
  const weight = (piece) => piece.weight ?? 0;
  const onHand = total(sizes, (size) => size.onHand * weight(size)) + total(pieces, weight);
  expect(sum('bought') + sum('counted') + sum('owed')).toBeCloseTo(
    sum('parts') + sum('waste') + sum('scrapped') + onHand,
    1,
  );
  expect(rows.at(-1)?.kg?.rackSize ?? 0).toBeCloseTo(
    total(pieces, (piece) => (piece.master ? 0 : weight(piece))),
    1,
  );
}

/** Received = parts + waste + scrapped + on hand, corrected by counts; and what is on hand is what the movements say. */
export function expectBalanced(store) {
  const { figures } = periodReport(store, { last: 1e6 });
  for (const { id: material, kind } of listMaterials(store)) {
    const rows = figures.filter((row) => row.material === material);
    const sum = (name) => total(rows, (row) => row[name]);
    const rack = searchRack(store, { material, limit: -1 }).rows;
    const pieces = [...rack, ...searchRack(store, { material, coils: true, limit: -1 }).rows];
    if (kind === 'coil') expectKilogramsBalanced(rows, listStock(store, material), pieces);
    const onHand =
      total(listStock(store, material), (level) => level.onHand * extentOf(level)) + total(pieces, extentOf);
    expect(sum('bought') + sum('counted') + sum('owed')).toBeCloseTo(
      sum('parts') + sum('waste') + sum('scrapped') + onHand,
      1,
    );
    const moved =
      'SELECT total(quantity * ifnull(length, 1) * ifnull(width, 1)) FROM movements WHERE material_id = ?';
    expect(store.number(moved, material)).toBeCloseTo(onHand, 1);
    const owed = total(listStock(store, material), (level) => owedOf(store, level.id) * extentOf(level));
    expect(sum('owed')).toBeCloseTo(owed, 1);
    expect(rows.at(-1)?.rackPieces ?? 0).toBe(rack.filter(({ master }) => !master).length);
    for (const name of ['bought', 'parts', 'waste', 'scrapped']) expect(sum(name)).toBeGreaterThan(-0.01);
  }
}
