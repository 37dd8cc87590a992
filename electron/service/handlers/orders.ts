import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { getLine, saveLines } from '../../../db/orders/lines.ts';
import {
  createOrder,
  deleteOrder,
  getOrder,
  listOrders,
  orderWithoutLines,
  updateOrder,
} from '../../../db/orders/orders.ts';
import { spoilParts } from '../../../db/orders/progress.ts';
import { BAND_COLUMNS } from '../../../db/orders/read-line.ts';
import { LIMITS } from '../../../solver/parse/index.ts';
import { reads, shopLanguage, writes } from './core.ts';
import { byId, count, id, language, optional, orderHead, paging, quantity, text } from './fields.ts';

const column = z.enum([
  'name',
  'material',
  'length',
  'width',
  'quantity',
  'weight',
  'class',
  'rotate',
  'value',
  ...BAND_COLUMNS,
]);
const cells = z.partialRecord(column, z.string().max(LIMITS.textLength).optional());
const most = SHOP_LIMITS.linesPerOrder;

export const orderHandlers = {
  'orders.list': reads(
    z.strictObject({ ...paging, ...optional({ state: z.enum(['open', 'done']), text }) }),
    listOrders,
  ),
  'orders.get': reads(byId, (store, input) => getOrder(store, input.id)),
  'orders.create': writes(
    z.strictObject({ ...orderHead, ...optional({ language, lines: z.array(cells).max(most) }) }),
    (store, { lines = [], ...head }) => {
      const order = createOrder(store, head, head.language ?? shopLanguage(store));
      saveLines(store, order, { lines: lines.map((typed) => ({ cells: typed })) });
      return getOrder(store, order);
    },
  ),
  'orders.update': writes(z.strictObject({ id, ...orderHead }), (store, changes) => {
    updateOrder(store, changes.id, changes);
    return getOrder(store, changes.id);
  }),
  'orders.saveLines': writes(
    z.strictObject({
      order: id,
      lines: z
        .array(z.strictObject({ cells, ...optional({ id, at: count }) }))
        .max(most)
        .optional(),
      remove: z.array(id).max(most).optional(),
    }),
    (store, changes) => ({
      lines: saveLines(store, changes.order, changes).map((line) => getLine(store, line)),
      order: orderWithoutLines(store, changes.order),
    }),
  ),
  'orders.delete': writes(byId, (store, input) => ({ operation: deleteOrder(store, input.id) })),
  'orders.spoil': writes(z.strictObject({ line: id, quantity }), (store, input) => ({
    operation: spoilParts(store, input.line, input.quantity),
  })),
};
