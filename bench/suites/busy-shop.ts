// A shop with 500 open orders on 10 machines, after five years of work.
import { saveBand } from '../../db/catalogue/bands.ts';
import { createPurchaseOrders } from '../../db/buying/purchase-orders.ts';
import { listExpected, receiveRows } from '../../db/buying/receiving.ts';
import { addDays } from '../../db/calendar.ts';
import { openStore } from '../../db/file/open.ts';
import { saveMachine } from '../../db/catalogue/machines.ts';
import { saveMaterial } from '../../db/catalogue/materials.ts';
import { saveLines } from '../../db/orders/lines.ts';
import { createOrder } from '../../db/orders/orders.ts';
import { closePeriod } from '../../db/periods/periods.ts';
import { postPlan } from '../../db/plans/posting/cut.ts';
import { createDraft } from '../../db/plans/jobs/draft.ts';
import { jobsOf, updateJob } from '../../db/plans/records.ts';
import { releasePlan } from '../../db/plans/release.ts';
import { saveStock, scrapStock } from '../../db/stock/new-stock.ts';
import type { Store } from '../../db/store.ts';
import { planJob } from '../../solver/index.ts';

const BUSY_SHOP = { machines: 10, weeks: 260, ordersEachWeek: 20, open: 500, released: 100, lines: 20 };
const WEEK_MS = 7 * 86_400_000;
const RATES = { metresPerMinute: 12, secondsPerCut: 20, secondsPerFence: 15, secondsPerLoad: 90 };

/** Adds two materials for each machine. Returns the ids of their stock sizes. */
function addCatalogue(store: Store): number[] {
  const band = saveBand(store, { name: 'White', thickness: 1, price: 0.4 }).id;
  return Array.from({ length: BUSY_SHOP.machines }, (_, number) => {
    const kind = number % 2 === 0 ? 'bar' : 'panel';
    const machine = saveMachine(store, { name: `Saw ${number}`, kind, rules: { kerf: 4 }, rates: RATES }).id;
    const size = kind === 'bar' ? { length: 6000 } : { length: 2750, width: 1830 };
    return ['A', 'B'].map((letter) => {
      const rules = {
        name: `${letter}${number}`,
        leftovers: { min: 300 },
        band: kind === 'panel' ? band : undefined,
      };
      const material = saveMaterial(store, { ...rules, kind, unit: 'mm', machine }).id;
      const terms = { cost: 60, supplier: `Supplier ${number % 4}`, leadDays: 2 + number, pack: 10 };
      return saveStock(store, { material, ...size, ...terms, buyable: true, onHand: 80 }).id;
    });
  }).flat();
}

function addOrder(store: Store, number: number, dueInDays: number): number {
  const machine = number % BUSY_SHOP.machines;
  const id = createOrder(
    store,
    { customer: `Example ${number}`, due: addDays(store.today(), dueInDays) },
    'en',
  );
  const lines = Array.from({ length: BUSY_SHOP.lines }, (_, line) => {
    const scattered = (31 * number + line) * 7919;
    const panel = machine % 2 === 1 && { width: String(200 + (scattered % 500)), bandL1: 'x' };
    const length = String(300 + (scattered % 1601));
    return { cells: { material: `${'AB'[line % 2]}${machine}`, length, quantity: '4', ...panel } };
  });
  saveLines(store, id, { lines });
  return id;
}

async function planned(store: Store, orders: number[]): Promise<number> {
  const plan = store.write(() => createDraft(store, { orders }));
  for (const record of jobsOf(store, plan))
    updateJob(store, { ...record, plan: await planJob(record.job, { seconds: 0.02 }) });
  return plan;
}

/** Returns the id of the last row that was added. */
function copyRows(
  store: Store,
  table: string,
  [key, value]: [string, number],
  changes: Record<string, number> = {},
): number {
  const columns = store.column<string>("SELECT name FROM pragma_table_info(?) WHERE name <> 'id'", table);
  const values = columns.map((column) => changes[column] ?? column);
  store.run(`INSERT INTO ${table} (${columns}) SELECT ${values} FROM ${table} WHERE ${key} = ?`, value);
  return store.number('SELECT last_insert_rowid()');
}

/** A week's purchases go through the ledger. Its finished orders and plans are copies of one, as planning takes long. */
function workOneWeek(store: Store, sizes: number[], order: number, plan: number): void {
  createPurchaseOrders(store, [
    { supplier: 'Supplier 0', lines: sizes.map((stock) => ({ stock, quantity: 10 })) },
  ]);
  receiveRows(
    store,
    listExpected(store).map(({ id, quantity }) => ({ delivery: id, quantity })),
  );
  for (const stock of sizes) scrapStock(store, stock, 10);
  for (let copies = 0; copies < BUSY_SHOP.ordersEachWeek; copies++) {
    copyRows(store, 'order_lines', ['order_id', order], {
      order_id: copyRows(store, 'orders', ['id', order]),
    });
    if (copies % 4 === 0)
      copyRows(store, 'plan_jobs', ['plan_id', plan], { plan_id: copyRows(store, 'plans', ['id', plan]) });
  }
}

export async function fillBusyShop(file: string): Promise<void> {
  let week = 0;
  const now = Date.now();
  const store = openStore(file, {
    create: true,
    clock: () => new Date(now - (BUSY_SHOP.weeks - week) * WEEK_MS),
  });
  const sizes = store.write(() => addCatalogue(store));
  const first = store.write(() => addOrder(store, 1, 5));
  const plan = await planned(store, [first]);
  const orders = store.write(() => {
    postPlan(store, plan);
    for (; week < BUSY_SHOP.weeks; closePeriod(store, ++week)) workOneWeek(store, sizes, first, plan);
    return Array.from({ length: BUSY_SHOP.open }, (_, number) =>
      addOrder(store, number, 1 + Math.floor(number / 12)),
    );
  });
  // Each plan has two orders of one machine.
  for (let at = 0; at < BUSY_SHOP.released / 2; at++) {
    const draft = await planned(store, [orders[at], orders[at + BUSY_SHOP.released / 2]]);
    store.write(() => releasePlan(store, draft));
  }
  store.close();
}
