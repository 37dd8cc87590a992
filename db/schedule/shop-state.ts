// The shop data that the schedule and Buying need, read once per call.
import { listMachines } from '../catalogue/machines.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { listStock } from '../stock/levels.ts';
import type { Store } from '../store.ts';
import type { Day, Material, ShopMachine, StockLevel } from '../types/catalogue.ts';
import { readOpenOrders, type OpenOrders } from './open-orders.ts';

export interface ShopState extends OpenOrders {
  store: Store;
  today: Day;
  machines: Map<number, ShopMachine>;
  materials: Map<number, Material>;
  sizes: Map<number, StockLevel>;
}

const byId = <Row extends { id: number }>(rows: Row[]): Map<number, Row> =>
  new Map(rows.map((row) => [row.id, row]));

export const readShopState = (store: Store): ShopState => ({
  store,
  today: store.today(),
  machines: byId(listMachines(store)),
  materials: byId(listMaterials(store)),
  sizes: byId(listStock(store)),
  ...readOpenOrders(store),
});

export const sizesOf = ({ sizes }: ShopState, material: number): StockLevel[] =>
  [...sizes.values()].filter((size) => size.material === material);
