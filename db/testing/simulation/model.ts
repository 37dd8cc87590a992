// A simple model of the shop, and what must hold after every step of the simulation.
import { expect } from 'vitest';
import { sum } from '../../../solver/model/size.ts';
import { tracedParts } from '../../lots/trace.ts';
import { getMaterial } from '../../catalogue/materials.ts';
import { getLine } from '../../orders/lines.ts';
import { periodReport } from '../../periods/report.ts';
import { extentOf } from '../../sizes.ts';
import { listDeliveries } from '../../stock/deliveries.ts';
import { getStock, listStock } from '../../stock/levels.ts';
import { listMovements } from '../../stock/movements.ts';
import { owedOf } from '../../stock/owed.ts';
import { searchRack } from '../../stock/rack.ts';
import { expectBalanced } from '../shop.ts';
import { BOARD, COIL, TUBE } from './steps.ts';

const allFigures = (store) => periodReport(store, { last: 1e6 }).figures;
const rackOf = (store, query) =>
  [false, true].flatMap((coils) => searchRack(store, { ...query, coils, limit: -1 }).rows);

/** The model is a list of what each operation that stands has brought in, taken out and paid. */
export class Model {
  effects = new Map([
    [1, { pieces: [[TUBE, 2]] }],
    [2, { pieces: [[TUBE, 2]], paid: 2 * 49.99 }],
    [3, { pieces: [[BOARD, 1]] }],
  ]);

  follow(operation, effect) {
    if (effect.undone) this.effects.delete(effect.undone);
    else if (effect.pieces || effect.paid) this.effects.set(effect.operation ?? operation, effect);
  }

  expectToMatch(store) {
    const effects = [...this.effects.values()];
    const pieces = effects.flatMap((effect) => effect.pieces ?? []);
    for (const size of [TUBE, BOARD])
      expect(getStock(store, size).onHand - owedOf(store, size)).toBe(
        sum(pieces, ([of, count]) => (of === size ? count : 0)),
      );
    expect(sum(allFigures(store), (row) => row.boughtCost)).toBeCloseTo(
      sum(effects, ({ paid = 0 }) => paid),
      1,
    );
  }
}

function expectLinesAgree(store) {
  const lines = store.column('SELECT id FROM order_lines').map((id) => getLine(store, id));
  expect(store.number(`SELECT total(parts) FROM weight_totals WHERE material_id = ${COIL}`)).toBeCloseTo(
    sum(lines, (line) => line.delivered),
    1,
  );
  expect(store.number('SELECT total(count) FROM draws')).toBe(store.number('SELECT total(count) FROM cuts'));
  expect(store.number('SELECT total(parts) FROM totals')).toBeCloseTo(
    sum(lines, ({ cut, part }) => cut && cut * extentOf(part)),
    1,
  );
  const traced = store.column('SELECT id FROM orders').flatMap((order) => tracedParts(store, 'order', order));
  expect(sum(traced, (row) => (row.spoiled ? 0 : row.quantity))).toBe(sum(lines, (line) => line.cut));
  const claimants = store.column(
    'SELECT DISTINCT plan_id FROM claims JOIN plan_jobs ON id = job_id ORDER BY 1',
  );
  expect(claimants).toEqual(store.column("SELECT id FROM plans WHERE state = 'released' ORDER BY id"));
}

function expectWeightAndMoneyAgree(store) {
  const figures = allFigures(store);
  const tube = figures.filter(({ material }) => material === TUBE);
  const rack = rackOf(store, { material: TUBE });
  const metres =
    (sum(listStock(store, TUBE), (size) => size.onHand * size.length) + sum(rack, extentOf)) / 1000;
  const leftovers = rack.filter(({ master }) => !master);
  const { kgPerMetre = 0 } = getMaterial(store, TUBE);
  const kilograms = `SELECT total(bought + counted + owed - parts - waste - scrapped) FROM weight_totals WHERE material_id = ${TUBE}`;
  expect(store.number(kilograms)).toBeCloseTo(metres * kgPerMetre, 2);
  expect(tube.at(-1).kg?.rackSize ?? 0).toBeCloseTo((sum(leftovers, extentOf) * kgPerMetre) / 1000, 2);

  const value = (sql) => store.number(`SELECT total(${sql}`);
  const onHand = value('on_hand * price) FROM deliveries') + value('value) FROM leftovers WHERE on_rack');
  expect([
    value('value) FROM totals'),
    value('quantity * price) + total(value_change) FROM movements'),
  ]).toEqual([onHand, onHand]);
  // Each cut has one cost: periods and orders read the same.
  const ofNewStock =
    'count * cost) FROM draws LEFT JOIN leftovers ON leftovers.id = leftover_id WHERE ifnull(master, 1)';
  const ofDamaged = `money) FROM movements JOIN operations ON operations.id = operation_id
    WHERE cause = 'cut' AND damage NOT NULL AND undone_by IS NULL`;
  expect(value('cut_cost) FROM totals')).toBe(value(ofNewStock) + value(ofDamaged));
}

function expectLotsAgree(store) {
  const strays = store.all(`
    SELECT draws.id, draws.lot, leftovers.code FROM draws JOIN leftovers ON draw_id = draws.id
    WHERE leftovers.lot <> draws.lot
    UNION ALL SELECT draws.id, draws.lot, code FROM draws JOIN leftovers ON leftovers.id = leftover_id
    WHERE leftovers.lot <> draws.lot AND NOT master
    UNION ALL SELECT draws.id, draws.lot, deliveries.lot FROM draws JOIN deliveries ON deliveries.id = delivery_id
    WHERE deliveries.lot NOT IN ('', draws.lot) AND state <> 'owed' AND leftover_id IS NULL AND stock_id = ${TUBE}
    UNION ALL SELECT child.id, child.lot, parent.code FROM leftovers child JOIN leftovers parent ON parent.id = child.parent_id
    WHERE child.draw_id IS NULL AND child.lot <> parent.lot
    UNION ALL SELECT id, lot, on_hand FROM deliveries
    WHERE on_hand <> (SELECT total(quantity) FROM movements WHERE delivery_id = deliveries.id)`);
  expect(strays).toEqual([]);
}

export function expectSound(store) {
  expectBalanced(store);
  expectLinesAgree(store);
  expectWeightAndMoneyAgree(store);
  expectLotsAgree(store);
}

/** A piece's lot can be corrected, and it can be reserved or go. All else about a period must stay. */
export const periodAsItStands = (store, period) => ({
  figures: allFigures(store).filter((row) => row.period === period),
  movements: listMovements(store, { period, limit: -1 }).rows.map(({ undone, ...movement }) => movement),
  rack: rackOf(store, { period }).map(({ id, materialName, length, width, weight, place, worth }) => [
    id,
    materialName,
    length,
    width,
    weight,
    place,
    worth,
  ]),
});

/** What an undo must bring back. */
export const shopAsItStands = (store) => ({
  stock: listStock(store).map((size) => ({ ...size, owed: owedOf(store, size.id) })),
  deliveries: listDeliveries(store, { limit: -1 }).rows.map(({ cost, ...delivery }) => delivery),
  rack: rackOf(store, {}).map(({ id, length, width, weight, reservedBy, defects }) => [
    id,
    length,
    width,
    weight?.toFixed(3),
    defects,
    reservedBy,
  ]),
  lines:
    store.all(`SELECT order_lines.id, quantity, cut, delivered FROM order_lines JOIN orders ON orders.id = order_id
                    WHERE NOT deleted AND NOT dropped`),
  ledger: store.get(
    'SELECT total(bought_cost), total(cut_cost), total(saved), round(total(parts), 1) + 0, round(total(waste), 1) + 0 FROM totals',
  ),
});
