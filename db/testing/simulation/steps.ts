// All that a planner can do, as steps of the simulation. Each takes two numbers from 0 to 7, and picks among the latest
// rows by them. A step may answer with what it must do to the shop, which the model then expects.
import { keepGoodParts, markDefects, scrapDamaged } from '../../defects/damage.ts';
import { applyImport } from '../../imports/index.ts';
import { confirmLots, correctLot } from '../../lots/correct.ts';
import { saveMachine } from '../../catalogue/machines.ts';
import { deleteMaterial, getMaterial, saveMaterial } from '../../catalogue/materials.ts';
import { getLine, saveLines } from '../../orders/lines.ts';
import { createOrder, deleteOrder } from '../../orders/orders.ts';
import { spoilParts } from '../../orders/progress.ts';
import { applyRevision } from '../../orders/revisions/revision.ts';
import { clearSurplus } from '../../orders/revisions/surplus.ts';
import { closePeriod, openPeriod } from '../../periods/periods.ts';
import { postPlan, cutPattern } from '../../plans/posting/cut.ts';
import { createDraft } from '../../plans/jobs/draft.ts';
import { discardPlan, redraft } from '../../plans/edit.ts';
import { getJobRecord, jobsOf, repeatsLeft } from '../../plans/records.ts';
import { releasePlan, withdrawPlan } from '../../plans/release.ts';
import { enterCoils } from '../../stock/coils.ts';
import { expectDeliveries, getDelivery, receiveDelivery, repriceDelivery } from '../../stock/deliveries.ts';
import { beginOperation } from '../../stock/ledger.ts';
import { addLeftovers, findPiece, removeLeftovers, updateLeftover } from '../../stock/leftovers.ts';
import { getStock } from '../../stock/levels.ts';
import { changeStock, countStock, saveStock, scrapStock } from '../../stock/new-stock.ts';
import { owedOf } from '../../stock/owed.ts';
import { undoOperation } from '../../undo/undo.ts';

/** The ids of the materials, and of the one size that each is bought in. */
export const [TUBE, BOARD, COIL] = [1, 2, 3];

const lineOf = (material, a, b) =>
  ({
    [TUBE]: { material: 'Tube', length: `${1300 + 370 * a}`, quantity: `${1 + b}` },
    [BOARD]: { material: 'Board', length: `${20 + a}"`, width: '18 1/64"', quantity: `${1 + b}` },
    [COIL]: {
      material: 'Coil',
      width: `${230 + a}`,
      ...(b % 3 ? { weight: `${1500 * b}` } : { quantity: `${1 + b}` }),
    },
  })[material];

function newOrder(store, material, a, b) {
  saveLines(store, createOrder(store, {}, 'en'), { lines: [{ cells: lineOf(material, a, b) }] });
}

/** With `only`, the steps keep to that material where they can. */
export function setUpShop(store, only) {
  const add = (name, kind, unit, rules, min) => {
    const machine = saveMachine(store, { name, kind, rules }).id;
    return saveMaterial(store, { name, kind, unit, machine, leftovers: { min } }).id;
  };
  const material = add('Tube', 'bar', 'mm', { kerf: 3.175 }, 500);
  saveStock(store, { material, length: 6000, cost: 60, buyable: true, onHand: 2, lot: 'H0' });
  receiveDelivery(store, { stock: TUBE, quantity: 2, lot: 'H1', cost: 49.99 });
  saveStock(store, {
    material: add('Board', 'panel', 'in', {}, 254),
    length: 2438.4,
    width: 1219.2,
    buyable: true,
    onHand: 1,
  });
  const coil = add('Coil', 'coil', 'mm', { trim: 6, partRun: { min: 900 } }, 100);
  saveStock(store, { material: coil, width: 1200, weight: 9000, cost: 5000, buyable: true });
  for (const each of [TUBE, BOARD, COIL]) newOrder(store, only ?? each, each, 2 * each - 1);
}

export function stepsOn(store, only) {
  const pick = (sql, n) => {
    const rows = store.column(`${sql} ORDER BY rowid DESC LIMIT 4`);
    return rows[n % rows.length] ?? 0;
  };
  const plan = (n) => pick("SELECT id FROM plans WHERE NOT deleted AND state <> 'done'", n);
  const piece = (n) => String(pick('SELECT code FROM leftovers WHERE on_rack', n));
  const stock = (n) => only ?? 1 + (n % 3);
  const openOrder = (n) => pick('SELECT order_id FROM order_lines WHERE done < quantity', n);
  const delivery = (n) =>
    pick("SELECT id FROM deliveries WHERE state IN ('received', 'counted') AND quantity > 0", n);
  const line = (condition, n) => getLine(store, pick(`SELECT id FROM order_lines WHERE ${condition}`, n));
  const lot = (n) => `H${n % 3}`;
  const done = (work) => (a, b) => void work(a, b);

  /** Coils are weighed and numbered on their way, so the model counts only bars and panels. */
  function taken({ job, plan: { patterns = [] } = {}, basis }, repeats) {
    const pieces = patterns.map((pattern, at) => [basis.stock[pattern.stock].stock, -(repeats[at] ?? 0)]);
    return job.kind === 'coil' ? [] : pieces;
  }
  /** Runs `work` on a piece with an id, or on one of counted stock, with a knot. */
  const damaged = (work) => (a, b) => {
    const target = b % 2 ? { id: piece(a) } : { stock: stock(a), lot: b > 4 ? lot(a) : undefined };
    const isBoard = (target.stock ?? findPiece(store, target.id)?.material) === BOARD;
    work({
      piece: target,
      defects: [{ x: 200 * a, length: 30 + b, ...(isBoard && { y: 10 * b, width: 25 }) }],
    });
    return { pieces: [[target.stock, -1]] };
  };
  function receive(receipt) {
    const { quantity, cost = getStock(store, receipt.stock).cost ?? 0 } = receipt;
    receiveDelivery(store, receipt);
    return { pieces: [[receipt.stock, quantity]], paid: quantity * cost };
  }

  return {
    order: (a, b) => newOrder(store, stock(a), a, b),
    edit(a, b) {
      const { id, cells } = line('NOT dropped', a);
      saveLines(store, store.number('SELECT order_id FROM order_lines WHERE id = ?', id), {
        lines: [{ id, cells: { ...cells, quantity: `${b}` } }],
      });
    },
    removeLine(a) {
      const { id } = line('cut = 0 AND NOT dropped', a);
      saveLines(store, store.number('SELECT order_id FROM order_lines WHERE id = ?', id), { remove: [id] });
    },
    revise: done((a, b) =>
      applyRevision(
        store,
        pick(`SELECT order_id FROM order_lines WHERE ${b < 6 ? 'cut' : 'NOT dropped'}`, a),
        [lineOf(stock(b), b, a)],
      ),
    ),
    clearSurplus: done((a, b) =>
      clearSurplus(store, [{ line: line('cut > quantity', a).id, to: b % 3 ? 'rack' : 'scrap' }]),
    ),
    import(a, b) {
      const { length } = getStock(store, TUBE);
      const batch = {
        fingerprint: `${a} ${b}`,
        fileName: 'list.csv',
        stock: [{ material: 'Tube', length, quantity: 1 + b, lot: lot(a) }],
        leftovers: [{ material: a % 2 ? 'Tube' : 'Rod', length: 900 + a, quantity: 2 }],
        orders: [{ lines: [{ material: 'Tube', length: 2100 + b, quantity: 2 }] }],
      };
      const owed = owedOf(store, TUBE);
      applyImport(store, batch, 'en');
      return { pieces: [[TUBE, 1 + b + owed]] };
    },
    deleteOrder: done((a) => deleteOrder(store, openOrder(a))),
    plan: (a, b) => ({ toSolve: createDraft(store, { orders: [openOrder(a), openOrder(b)] }) }),
    replan: (a) => ({ toSolve: redraft(store, plan(a)) }),
    release: done((a) => releasePlan(store, plan(a))),
    withdraw: done((a) => withdrawPlan(store, plan(a))),
    discard: done((a) => discardPlan(store, plan(a))),
    cut(a, b) {
      const record = getJobRecord(store, pick(`SELECT id FROM plan_jobs WHERE plan_id = ${plan(a)}`, b));
      cutPattern(store, { job: record.id, pattern: b % 2, count: 1, lot: a > 4 ? lot(b) : undefined });
      return { pieces: taken(record, b % 2 ? [0, 1] : [1]) };
    },
    weighedCut(a, b) {
      const job = pick(`SELECT id FROM plan_jobs WHERE plan_id = ${plan(a)} AND material_id = ${COIL}`, 0);
      const { pieces = [] } = getJobRecord(store, job).plan?.patterns[0] ?? {};
      const strips = pieces.map((_, at) => [at === 0 ? 150.5 + b : null]);
      cutPattern(store, { job, pattern: 0, count: 1, strips, weight: a % 2 ? 8000 + 333 * b : undefined });
    },
    book(a) {
      const pieces = jobsOf(store, plan(a)).flatMap((record) => taken(record, repeatsLeft(record)));
      // With no plan open, the first is posted again, which must change nothing.
      postPlan(store, plan(a) || 1);
      return { pieces };
    },
    spoil: done((a, b) =>
      spoilParts(store, line('cut', a).id, 1 + (b % 2), undefined, { lot: b > 4 ? lot(a) : undefined }),
    ),
    receive: (a, b) =>
      receive({ stock: stock(a), quantity: 1 + b, lot: lot(a), cost: b % 2 ? 33.33 * b : undefined }),
    expect: done((a, b) =>
      expectDeliveries(store, [{ stock: stock(a), quantity: 1 + b, day: store.today() }]),
    ),
    receiveExpected(a, b) {
      const expected = getDelivery(
        store,
        pick("SELECT id FROM deliveries WHERE state = 'expected' AND quantity > 0", a),
      );
      return receive({ stock: expected.stock, expected: expected.id, quantity: 1 + b, lot: lot(b) });
    },
    receiveCoil(a, b) {
      const coil = {
        material: COIL,
        width: 1200 + a,
        weight: 4100.5 + 977 * b,
        lot: lot(b),
        pricePerTonne: 700 + a,
      };
      enterCoils(store, { coils: [coil], opening: a > 5 });
      return { paid: a > 5 ? 0 : (coil.weight * coil.pricePerTonne) / 1000 };
    },
    numberCoil: done((a) =>
      enterCoils(store, { counted: COIL, coils: [{ material: COIL, width: 1201, weight: 8900 + a }] }),
    ),
    count(a, b) {
      const { id, onHand } = getStock(store, stock(a));
      // Pieces that are found show that the owed ones were there too.
      const found = b - onHand + (b > onHand ? owedOf(store, id) : 0);
      countStock(store, [{ stock: id, onHand: b }]);
      return { pieces: [[id, found]] };
    },
    scrapStock(a, b) {
      scrapStock(store, stock(a), 1, b > 4 ? lot(b) : undefined);
      return { pieces: [[stock(a), -1]] };
    },
    add: done((a) =>
      addLeftovers(store, beginOperation(store, 'stock'), { material: TUBE, length: 1500 + 400 * a }),
    ),
    measure: done((a, b) => updateLeftover(store, { id: piece(a), length: 1400 + b, width: 300 + b })),
    weigh: done((a, b) => updateLeftover(store, { id: piece(a), weight: 2000 + 900 * b })),
    move: done((a, b) =>
      updateLeftover(store, { id: piece(a), place: `R${b}`, pricePerTonne: b > 5 ? 800 : undefined }),
    ),
    scrap: done((a) => removeLeftovers(store, [piece(a)], 'scrapped')),
    markDefect: damaged((damage) => markDefects(store, damage)),
    keepGoodParts: damaged((damage) => keepGoodParts(store, damage)),
    scrapDamaged: damaged((damage) => scrapDamaged(store, damage.piece, 'Bent')),
    missing: done((a) => removeLeftovers(store, [piece(a)], 'counted')),
    correctDelivery: (a, b) =>
      correctLot(store, { delivery: delivery(a), lot: lot(b), quantity: b % 4 || undefined }),
    correctPiece: (a, b) => correctLot(store, { piece: piece(a), lot: lot(b) }),
    correctCut: (a, b) =>
      correctLot(store, {
        draws: [pick('SELECT id FROM draws', a)],
        lot: lot(b),
        quantity: b % 2 || undefined,
      }),
    confirm: (a) => confirmLots(store, [pick('SELECT id FROM draws WHERE assumed', a)]),
    correctPrice(a, b) {
      const id = pick(`SELECT id FROM deliveries WHERE state = 'counted' AND on_hand > 0`, a);
      repriceDelivery(store, id, 40 + b);
    },
    reprice: done((a, b) => changeStock(store, [stock(a)], { price: { amount: 55.55 + b, per: 'piece' } })),
    resizeStock: done((a) => saveStock(store, { ...getStock(store, TUBE), length: 6000 + 100 * a })),
    reweighSize: done((a) => saveStock(store, { ...getStock(store, COIL), weight: 9000 + 100 * a })),
    reweighMaterial: done((a) =>
      saveMaterial(store, { ...getMaterial(store, TUBE), kgPerMetre: a > 0 ? 3.3 + a : undefined }),
    ),
    /** A material comes and is used up, and is later renamed or deleted. */
    useUp(a) {
      const name = `Wire ${store.number('SELECT count(*) FROM materials')}`;
      const material = saveMaterial(store, { name, kind: 'bar', unit: 'mm', kgPerMetre: 1 }).id;
      const { id } = saveStock(store, { material, length: 3000, cost: 7, buyable: true });
      const operation = receiveDelivery(store, { stock: id, quantity: 1 + a });
      scrapStock(store, id, 1 + a);
      return { operation, paid: 7 * (1 + a) };
    },
    retire(a, b) {
      const material = getMaterial(
        store,
        pick("SELECT id FROM materials WHERE name LIKE '%Wire%' AND NOT deleted", a),
      );
      if (b % 2) deleteMaterial(store, material.id);
      else saveMaterial(store, { ...material, name: `A ${material.name}` });
    },
    undo(a) {
      const undone = pick(
        "SELECT id FROM operations WHERE kind NOT IN ('undo', 'correction') AND undone_by IS NULL",
        a,
      );
      undoOperation(store, undone);
      return { undone };
    },
    close: done(() => closePeriod(store, openPeriod(store).id)),
  };
}
