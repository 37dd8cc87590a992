import { z } from 'zod';
import { getBuying } from '../../../db/buying/buying.ts';
import {
  cancelPurchaseOrder,
  createPurchaseOrders,
  getPurchaseOrder,
  listPurchaseOrders,
} from '../../../db/buying/purchase-orders.ts';
import { changeExpectedDay, receiveRows } from '../../../db/buying/receiving.ts';
import { listMaterials } from '../../../db/catalogue/materials.ts';
import { whatToBuy, whatToBuyFor } from '../../../db/buying/purchases.ts';
import { money, whole } from '../../../solver/parse/fields.ts';
import { exportPurchaseOrder } from '../files/export/purchase-order.ts';
import { handler } from '../handler.ts';
import { reads, writes, type Core } from './core.ts';
import { byId, day, id, language, optional, paging, quantity, size, text, weight } from './fields.ts';
import { wait, withEstimates } from './schedule.ts';

const expectedLine = optional({ delivery: id, bandLine: id });

const receivedRow = z.strictObject({
  ...expectedLine,
  quantity,
  ...optional({
    lot: text,
    price: money,
    coil: z.strictObject({ weight, ...optional({ id: text, width: size }) }),
  }),
});

const purchaseOrder = z.strictObject({
  supplier: text,
  note: z.string().max(5000).optional(),
  lines: z
    .array(z.strictObject({ quantity, ...optional({ day, stock: id, band: id, price: money }) }))
    .min(1),
});

export const buyingHandlers = {
  // Its answer cannot say that estimates are still being made, so it waits for them.
  'purchases.list': handler(z.strictObject(optional({ plan: id })), async (core: Core, { plan }) => {
    if (plan === undefined) await core.estimator.update();
    const { store } = core.shop;
    return store.read(() =>
      plan === undefined ? whatToBuy(store, listMaterials(store)).toBuy : whatToBuyFor(store, plan),
    );
  }),
  'buying.get': handler(
    z.strictObject({ withinDays: whole(0, 3660).optional(), wait }),
    (core: Core, input) => withEstimates(core, input.wait, (store) => getBuying(store, input.withinDays)),
  ),
  'buying.receive': writes(z.strictObject({ rows: z.array(receivedRow).min(1) }), (store, { rows }) => ({
    operation: receiveRows(store, rows),
  })),
  'buying.changeDay': writes(
    z.strictObject({ lines: z.array(z.strictObject(expectedLine)).min(1), day }),
    (store, input) => ({ operation: changeExpectedDay(store, input.lines, input.day) }),
  ),
  'purchaseOrders.list': reads(z.strictObject(paging), listPurchaseOrders),
  'purchaseOrders.get': reads(byId, (store, input) => getPurchaseOrder(store, input.id)),
  'purchaseOrders.create': writes(
    z.strictObject({ orders: z.array(purchaseOrder).min(1) }),
    (store, { orders }) => createPurchaseOrders(store, orders),
  ),
  'purchaseOrders.cancel': writes(byId, (store, input) => ({
    operation: cancelPurchaseOrder(store, input.id),
  })),
  'purchaseOrders.export': handler(
    z.strictObject({ id, format: z.enum(['xlsx', 'csv']), language }),
    exportPurchaseOrder,
  ),
};
