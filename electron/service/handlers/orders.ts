import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { acceptWeight } from '../../../db/orders/accept-weight.ts';
import { COLUMNS } from '../../../db/orders/columns.ts';
import { notationOf } from '../../../db/orders/head.ts';
import { getLine, saveLines, setLinesOf } from '../../../db/orders/lines.ts';
import { withReleasedLoans } from '../../../db/orders/revisions/loans.ts';
import {
  createOrder,
  deleteOrder,
  getOrder,
  getOrderInTurns,
  listOrders,
  orderWithoutLines,
  updateOrder,
} from '../../../db/orders/orders.ts';
import { spoilParts } from '../../../db/orders/progress.ts';
import { restateCells } from '../../../db/orders/reading/restate.ts';
import { applyRevision, compareRevision } from '../../../db/orders/revisions/revision.ts';
import { clearSurplus } from '../../../db/orders/revisions/surplus.ts';
import { LIMITS } from '../../../solver/parse/index.ts';
import { handler } from '../handler.ts';
import { reads, shopLanguage, writes, type Core } from './core.ts';
import {
  byId,
  count,
  day,
  id,
  language,
  optional,
  orderHead,
  paging,
  quantity,
  text,
  unit,
  weight,
} from './fields.ts';
import { quoteHandlers } from './quotes.ts';

const head = {
  ...orderHead,
  ...optional({
    weightUnit: z.enum(['kg', 't', 'lb']),
    square: z.literal([0, 90]),
    knownLots: z.boolean(),
    enquiry: z.boolean(),
    hold: z.boolean(),
  }),
};
const cells = z.partialRecord(z.enum(COLUMNS), z.string().max(LIMITS.textLength).optional());
const most = SHOP_LIMITS.linesPerOrder;

const revision = z.strictObject({
  order: id,
  lines: z.array(cells).max(most),
  ...optional({
    columns: z.array(z.enum(COLUMNS)).max(COLUMNS.length),
    keepOthers: z.boolean(),
    unread: z.array(cells).max(most),
    due: day,
  }),
});

export const orderHandlers = {
  ...quoteHandlers,
  'orders.list': reads(
    z.strictObject({ ...paging, ...optional({ state: z.enum(['open', 'done', 'enquiry']), text }) }),
    listOrders,
  ),
  'orders.get': handler(byId, ({ shop }: Core, input) => getOrderInTurns(shop.store, input.id)),
  'orders.create': writes(
    z.strictObject({ ...head, ...optional({ language, lines: z.array(cells).max(most) }) }),
    (store, { lines = [], ...given }) => {
      const order = createOrder(store, { weightUnit: 'kg', ...given }, given.language ?? shopLanguage(store));
      saveLines(store, order, { lines: lines.map((typed) => ({ cells: typed })) });
      return getOrder(store, order);
    },
  ),
  'orders.update': writes(z.strictObject({ id, ...head }), (store, changes) => {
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
      whole: z.boolean().optional(),
    }),
    (store, changes) => {
      const saved = saveLines(store, changes.order, changes).map((line) => getLine(store, line));
      const lines = withReleasedLoans(store, changes.order, saved);
      const setLines = setLinesOf(store, changes.order);
      return { lines, setLines, order: orderWithoutLines(store, changes.order) };
    },
  ),
  'orders.restate': reads(
    z.strictObject({
      order: id,
      from: z.strictObject({
        unit,
        language,
        weightUnit: head.weightUnit.unwrap(),
        square: head.square.unwrap(),
      }),
      lines: z.array(cells).max(most),
    }),
    (store, { order, from, lines }) => {
      const to = notationOf(store, order);
      return lines.map((line) => restateCells(line, from, to));
    },
  ),
  'orders.compare': reads(revision, (store, { order, lines, ...options }) =>
    compareRevision(store, order, lines, options),
  ),
  'orders.revise': writes(revision, (store, { order, lines, ...options }) => ({
    operation: applyRevision(store, order, lines, options),
  })),
  'orders.clearSurplus': writes(
    z.strictObject({
      lines: z
        .array(z.strictObject({ line: id, to: z.enum(['rack', 'scrap']), weight: weight.optional() }))
        .min(1)
        .max(most),
      place: text.optional(),
    }),
    (store, { lines, place }) => clearSurplus(store, lines, place),
  ),
  'orders.delete': writes(byId, (store, input) => ({ operation: deleteOrder(store, input.id) })),
  'orders.spoil': writes(
    z.strictObject({ line: id, quantity, ...optional({ weight, lot: text, coil: text }) }),
    (store, input) => ({
      operation: spoilParts(store, input.line, input.quantity, input.weight, input),
    }),
  ),
  'orders.acceptWeight': writes(
    z.strictObject({ line: id, weight: z.number().min(0).max(SHOP_LIMITS.weight) }),
    (store, input) => acceptWeight(store, input.line, input.weight),
  ),
};
