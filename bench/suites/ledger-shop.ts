// Two years of a very large shop, written through the ledger's own functions.
import { openStore } from '../../db/file/open.ts';
import { saveMaterial } from '../../db/catalogue/materials.ts';
import { saveLines } from '../../db/orders/lines.ts';
import { createOrder } from '../../db/orders/orders.ts';
import { closePeriod } from '../../db/periods/periods.ts';
import { dimensionsOf, extentOf } from '../../db/sizes.ts';
import { addPieces, batchesOnHand } from '../../db/stock/deliveries.ts';
import { beginOperation, move } from '../../db/stock/ledger.ts';
import { removeLeftovers, shelve } from '../../db/stock/leftovers.ts';
import { saveStock } from '../../db/stock/new-stock.ts';
import type { Store } from '../../db/store.ts';
import type { StockSize } from '../../db/types/catalogue.ts';

export const LARGE_SHOP = { leftovers: 50_000, periods: 100, materials: 10, orders: 300 };
/**
 * The counts for each material and period. With the delivery and the later scrapping of half the leftovers, they make
 * 500 movements.
 */
const EACH = { cut: 349, leftOver: 100 };
const WEEK_MS = 7 * 86_400_000;

/** Spreads consecutive numbers over a range. */
const scatter = (number: number, least: number, most: number): number =>
  least + ((number * 7919) % (most - least));

function addStock(store: Store, number: number): StockSize {
  const kind = number % 2 === 0 ? 'bar' : 'panel';
  const { id } = saveMaterial(store, {
    name: `Material ${number}`,
    kind,
    unit: 'mm',
    leftovers: { min: 300 },
    scrapAfterDays: 365,
  });
  const size = kind === 'bar' ? { length: 6000 } : { length: 2750, width: 1830 };
  return saveStock(store, { material: id, ...size, cost: 60, buyable: true });
}

/** Returns the leftovers that it made. */
function workOnePeriod(store: Store, stock: StockSize, period: number): string[] {
  const { material } = stock;
  const operation = beginOperation(store, 'stock');
  const lot = `H-${period}`;
  addPieces(store, operation, stock, { quantity: EACH.cut, lot });
  const [{ delivery }] = batchesOnHand(store, stock.id);
  const cut = {
    material,
    delivery,
    cause: 'cut',
    quantity: -1,
    ...dimensionsOf(stock),
    parts: extentOf(stock),
  } as const;
  for (let piece = 0; piece < EACH.cut; piece++) move(store, operation, cut);
  return Array.from({ length: EACH.leftOver }, (_, piece) => {
    const number = period * EACH.leftOver + piece;
    const size = { length: scatter(number, 300, 2700), width: stock.width && scatter(number, 200, 1500) };
    return shelve(store, operation, { material, ...size, place: `R${number % 40}`, lot });
  });
}

function scrapHalf(store: Store, codes: readonly string[]): void {
  removeLeftovers(
    store,
    codes.filter((_, at) => at % 2 === 0),
    'scrapped',
  );
}

function addOrders(store: Store): void {
  for (let order = 0; order < LARGE_SHOP.orders; order++) {
    const id = createOrder(store, { customer: `Example ${order}` }, 'en');
    const lines = Array.from({ length: order === 0 ? 5000 : 20 }, (_, line) => ({
      cells: { material: 'Material 0', length: String(scatter(order + line, 900, 2500)), quantity: '4' },
    }));
    saveLines(store, id, { lines });
  }
}

export function fillLargeShop(file: string): void {
  const began = Date.now() - LARGE_SHOP.periods * WEEK_MS;
  let period = 0;
  const store = openStore(file, { create: true, clock: () => new Date(began + period * WEEK_MS) });
  store.write(() => {
    const stock = Array.from({ length: LARGE_SHOP.materials }, (_, number) => addStock(store, number));
    let older: string[] = [];
    for (; period < LARGE_SHOP.periods; period++) {
      const made = stock.flatMap((size) => workOnePeriod(store, size, period));
      scrapHalf(store, older);
      older = made;
      closePeriod(store, period + 1);
    }
    scrapHalf(store, older);
    addOrders(store);
  });
  store.close();
}
