import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { getMaterial } from '../../../db/materials.ts';
import { rereadLines } from '../../../db/orders/lines.ts';
import { closePeriod, listPeriods } from '../../../db/periods.ts';
import { bareJob } from '../../../db/plans/draft.ts';
import { periodReport } from '../../../db/report.ts';
import { dimensionsOf } from '../../../db/sizes.ts';
import {
  cancelDelivery,
  expectDelivery,
  listDeliveries,
  receiveDelivery,
} from '../../../db/stock/deliveries.ts';
import { beginOperation } from '../../../db/stock/ledger.ts';
import { addLeftovers, removeLeftovers, updateLeftover } from '../../../db/stock/leftovers.ts';
import { getStock, listStock } from '../../../db/stock/levels.ts';
import { listMovements } from '../../../db/stock/movements.ts';
import { countStock, deleteStock, saveStock, scrapStock } from '../../../db/stock/new-stock.ts';
import { describeLeftovers, leftoverStory, searchRack } from '../../../db/stock/rack.ts';
import { money, whole } from '../../../solver/parse/fields.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import { reads, writes } from './core.ts';
import {
  byId,
  count,
  day,
  dimensions,
  id,
  name,
  nothing,
  optional,
  paging,
  quantity,
  text,
  trim,
  weight,
} from './fields.ts';

const flag = z.boolean();
const leftoverIds = z.strictObject({ ids: z.array(name).min(1).max(SHOP_LIMITS.leftoversAtOnce) });
const leftoverFields = { ...dimensions, ...optional({ place: text, lot: text, weight }) };

const stockSize = z.strictObject({
  material: id,
  buyable: flag,
  ...dimensions,
  ...optional({ id, cost: money, weight, place: text, trim, onHand: count, lot: text }),
});

const rackQuery = z.strictObject({
  ...paging,
  ...optional({
    material: id,
    text,
    fits: z.strictObject(dimensions),
    scrapProposed: flag,
    period: id,
    sort: z.enum(['id', 'size', 'age', 'place', 'material']),
    descending: flag,
  }),
});

// The weight of a master coil decides how many strips an ordered weight comes to, so lines are read again.
export const stockHandlers = {
  'stock.list': reads(z.strictObject({ material: id.optional() }), (store, { material }) =>
    listStock(store, material),
  ),
  'stock.save': writes(stockSize, (store, input) => {
    const saved = saveStock(store, input);
    const material = getMaterial(store, saved.material);
    parseJob({
      ...bareJob(store, material),
      stock: [{ id: material.name, ...dimensionsOf(saved), trim: saved.trim }],
    });
    if (material.kind === 'coil') rereadLines(store, material.id);
    return saved;
  }),
  'stock.delete': writes(byId, (store, input) => {
    const { material, weight: weighs } = getStock(store, input.id);
    deleteStock(store, input.id);
    if (weighs) rereadLines(store, material);
  }),
  'stock.count': writes(
    z.strictObject({ counts: z.array(z.strictObject({ stock: id, onHand: count })) }),
    (store, { counts }) => ({ operation: countStock(store, counts) }),
  ),
  'stock.scrap': writes(z.strictObject({ stock: id, quantity }), (store, input) => ({
    operation: scrapStock(store, input.stock, input.quantity),
  })),

  'deliveries.list': reads(
    z.strictObject({ ...paging, ...optional({ material: id, expected: flag }) }),
    listDeliveries,
  ),
  'deliveries.expect': writes(
    z.strictObject({ stock: id, quantity, day, ...optional({ id, supplier: text }) }),
    expectDelivery,
  ),
  'deliveries.cancel': writes(byId, (store, input) => cancelDelivery(store, input.id)),
  'deliveries.receive': writes(
    z.strictObject({ stock: id, quantity, ...optional({ lot: text, supplier: text, expected: id }) }),
    (store, input) => ({ operation: receiveDelivery(store, input) }),
  ),

  'rack.list': reads(rackQuery, searchRack),
  'rack.find': reads(z.strictObject({ id: text }), (store, input) => leftoverStory(store, input.id)),
  'rack.add': writes(
    z.strictObject({
      material: id,
      ...leftoverFields,
      ...optional({ id: name, since: day, quantity: whole(1, 1000) }),
    }),
    (store, input) => {
      const operation = beginOperation(store, 'stock');
      return {
        operation: operation.id,
        leftovers: describeLeftovers(store, addLeftovers(store, operation, input)),
      };
    },
  ),
  'rack.update': writes(z.strictObject({ id: name, ...leftoverFields }), (store, changes) => ({
    operation: updateLeftover(store, changes),
    leftover: describeLeftovers(store, [changes.id])[0],
  })),
  'rack.scrap': writes(leftoverIds, (store, { ids }) => ({
    operation: removeLeftovers(store, ids, 'scrapped'),
  })),
  'rack.missing': writes(leftoverIds, (store, { ids }) => ({
    operation: removeLeftovers(store, ids, 'counted'),
  })),
  'ledger.list': reads(
    z.strictObject({ ...paging, ...optional({ material: id, period: id, plan: id }) }),
    listMovements,
  ),

  'periods.list': reads(nothing, listPeriods),
  'periods.close': writes(byId, (store, input) => closePeriod(store, input.id)),
  'periods.report': reads(z.strictObject(optional({ material: id, last: whole(1) })), periodReport),
};
