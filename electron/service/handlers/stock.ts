import { z } from 'zod';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import { getMaterial } from '../../../db/catalogue/materials.ts';
import { rereadLines } from '../../../db/orders/lines.ts';
import { closePeriod, listPeriods } from '../../../db/periods/periods.ts';
import { bareJob } from '../../../db/plans/jobs/draft.ts';
import { periodReport } from '../../../db/periods/report.ts';
import { dimensionsOf } from '../../../db/sizes.ts';
import { enterCoils } from '../../../db/stock/coils.ts';
import {
  cancelDelivery,
  countOwedIn,
  expectDeliveries,
  expectDelivery,
  listDeliveries,
  receiveDelivery,
  repriceDelivery,
} from '../../../db/stock/deliveries.ts';
import { confirmLots, correctLot, setLotOfPiece } from '../../../db/lots/correct.ts';
import { lotsOfLine } from '../../../db/orders/progress.ts';
import { deletedMaterials } from '../../../db/catalogue/material-rows.ts';
import { doubtsAboutPieces } from '../../../db/stock/doubts.ts';
import { beginOperation } from '../../../db/stock/ledger.ts';
import { addLeftovers, removeLeftovers, updateLeftover } from '../../../db/stock/leftovers.ts';
import { getStock, listStock } from '../../../db/stock/levels.ts';
import { listMovements } from '../../../db/stock/movements.ts';
import { changeStock, countStock, deleteStock, saveStock, scrapStock } from '../../../db/stock/new-stock.ts';
import { lotInHand, lotsOnHand } from '../../../db/stock/offer.ts';
import { listOwed, owedOf } from '../../../db/stock/owed.ts';
import { describeLeftovers, leftoverStory, searchRack, traceLot } from '../../../db/stock/rack.ts';
import { reviewRack } from '../../../db/rack-review/index.ts';
import { tracedParts } from '../../../db/lots/trace.ts';
import { money, whole } from '../../../solver/parse/fields.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import { exportStock } from '../files/export/stock.ts';
import { handler } from '../handler.ts';
import { reads, writes } from './core.ts';
import {
  byId,
  count,
  day,
  dimensions,
  id,
  language,
  name,
  nothing,
  optional,
  paging,
  quantity,
  size,
  text,
  trim,
  weight,
} from './fields.ts';
import { base, recordToSave } from './partial-save.ts';

const flag = z.boolean();
const leftoverIds = z.strictObject({ ids: z.array(name).min(1).max(SHOP_LIMITS.leftoversAtOnce) });
const leftoverFields = {
  ...dimensions,
  ...optional({ place: text, lot: text, lotAssumed: flag, weight, supplier: text }),
};
const amount = z.number().min(0).max(1e9);
const price = z.strictObject({ amount, per: z.enum(['piece', 'metre', 'squareMetre', 'tonne']) });
const stockIds = z.array(id).min(1);
const expectation = { stock: id, quantity, day, supplier: text.optional() };

const newCoil = z.strictObject({
  material: id,
  width: size,
  weight,
  ...optional({ id: name, lot: text, pricePerTonne: amount, place: text, supplier: text, since: day }),
});

const stockSize = z.strictObject({
  material: id,
  buyable: flag,
  ...dimensions,
  ...optional({
    id,
    cost: money,
    price,
    supplier: text,
    leadDays: whole(0, 3650),
    pack: count,
    minimum: count,
    weight,
    place: text,
    trim,
    onHand: count,
    lot: text,
  }),
});

const traceQuery = z.union([
  z.strictObject({ order: id }),
  z.strictObject({ plan: id }),
  z.strictObject({ lot: name }),
]);
const lotCorrection = z.union([
  z.strictObject({ lot: text, delivery: id, quantity: quantity.optional() }),
  z.strictObject({ lot: text, piece: name }),
  z.strictObject({ lot: name, draws: z.array(id), quantity: quantity.optional() }),
]);
const stockList = z.discriminatedUnion('of', [
  z.strictObject({ of: z.literal('history'), material: id.optional() }),
  z.strictObject({ of: z.literal('trace'), asked: traceQuery }),
  z.strictObject({ of: z.literal('purchases'), plan: id.optional() }),
]);

const rackQuery = z.strictObject({
  ...paging,
  ...optional({
    material: id,
    coils: flag,
    text,
    fits: z.strictObject(dimensions),
    scrapProposed: flag,
    period: id,
    sort: z.enum(['id', 'size', 'age', 'place', 'material', 'weight', 'lot']),
    descending: flag,
  }),
});

// A master coil's weight decides how many strips an ordered weight needs, so order lines are read again when it
// changes.
export const stockHandlers = {
  'stock.list': reads(z.strictObject({ material: id.optional() }), (store, { material }) =>
    listStock(store, material),
  ),
  'stock.save': writes(stockSize.extend({ base }), (store, input) => {
    const before = input.id === undefined ? undefined : getStock(store, input.id);
    const saved = saveStock(store, recordToSave(before, input));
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
  'stock.change': writes(
    z.strictObject({
      ids: stockIds,
      ...optional({
        price,
        priceFactor: z.number().positive().max(100),
        supplier: text,
        leadDays: whole(0, 3650),
        place: text,
        buyable: flag,
      }),
    }),
    (store, { ids, ...changes }) => ({ operation: changeStock(store, ids, changes) }),
  ),
  'stock.lots': reads(nothing, (store) => ({
    lots: listStock(store).flatMap((level) => (level.onHand > 0 ? lotsOnHand(store, level.id) : [])),
    owed: listOwed(store),
    inHand: listStock(store).flatMap((level) => lotInHand(store, level.id) ?? []),
  })),
  'stock.countOwed': writes(z.strictObject({ ids: stockIds }), (store, { ids }) => {
    const operation = beginOperation(store, 'stock');
    for (const stock of ids) countOwedIn(store, operation, getStock(store, stock));
    return { operation: operation.id };
  }),
  'stock.count': writes(
    z.strictObject({ counts: z.array(z.strictObject({ stock: id, onHand: count, lot: text.optional() })) }),
    (store, { counts }) => ({ operation: countStock(store, counts) }),
  ),
  'stock.scrap': writes(z.strictObject({ stock: id, quantity, lot: text.optional() }), (store, input) => ({
    operation: scrapStock(store, input.stock, input.quantity, input.lot),
  })),

  'deliveries.list': reads(
    z.strictObject({ ...paging, ...optional({ material: id, expected: flag }) }),
    listDeliveries,
  ),
  'deliveries.expect': writes(z.strictObject({ ...expectation, id: id.optional() }), expectDelivery),
  'deliveries.cancel': writes(byId, (store, input) => cancelDelivery(store, input.id)),
  'deliveries.reprice': writes(z.strictObject({ id, cost: money }), (store, input) =>
    repriceDelivery(store, input.id, input.cost),
  ),
  'deliveries.receive': writes(
    z.strictObject({
      stock: id,
      quantity,
      ...optional({ lot: text, supplier: text, expected: id, cost: money, price }),
    }),
    (store, input) => {
      const settled = Math.min(input.quantity, owedOf(store, input.stock));
      return { operation: receiveDelivery(store, input), settled };
    },
  ),

  'coils.add': writes(
    z.strictObject({
      coils: z.array(newCoil).min(1).max(SHOP_LIMITS.leftoversAtOnce),
      ...optional({ opening: flag, counted: id, expected: id, settle: flag }),
    }),
    (store, entry) => {
      const { operation, codes } = enterCoils(store, entry);
      return { operation, coils: describeLeftovers(store, codes) };
    },
  ),
  'lots.trace': reads(traceQuery, (store, asked) => {
    if ('lot' in asked) return traceLot(store, asked.lot);
    const parts =
      'order' in asked ? tracedParts(store, 'order', asked.order) : tracedParts(store, 'plan', asked.plan);
    return { parts, pieces: [], deliveries: [] };
  }),
  'lots.confirm': writes(
    z.strictObject({ draws: z.array(id), lot: name.optional() }),
    (store, { draws, lot }) => confirmLots(store, draws, lot),
  ),
  'lots.correct': writes(lotCorrection, correctLot),
  'lots.ofLine': reads(z.strictObject({ line: id }), (store, { line }) => lotsOfLine(store, line)),
  'rack.doubts': reads(
    z.strictObject({
      pieces: z.array(z.strictObject({ material: id, ...dimensions, ...optional({ id: name, weight }) })),
    }),
    (store, { pieces }) => doubtsAboutPieces(store, pieces),
  ),
  'ledger.deletedMaterials': reads(nothing, deletedMaterials),

  'rack.list': reads(rackQuery, searchRack),
  'rack.review': reads(z.strictObject({ material: id.optional() }), reviewRack),
  'rack.find': reads(z.strictObject({ id: text }), (store, input) => leftoverStory(store, input.id)),
  'rack.add': writes(
    z.strictObject({
      material: id,
      ...leftoverFields,
      ...optional({ id: name, since: day, pricePerTonne: amount, quantity: whole(1, 1000) }),
    }),
    (store, input) => {
      const operation = beginOperation(store, 'stock');
      return {
        operation: operation.id,
        leftovers: describeLeftovers(store, addLeftovers(store, operation, input)),
      };
    },
  ),
  'rack.update': writes(
    z.strictObject({ id: name, ...leftoverFields, pricePerTonne: amount.nullish() }),
    (store, changes) => {
      const operation = updateLeftover(store, changes);
      setLotOfPiece(store, changes.id, changes);
      return { operation, leftover: describeLeftovers(store, [changes.id])[0] };
    },
  ),
  'rack.move': writes(leftoverIds.extend({ place: text }), (store, { ids, place }) => {
    for (const code of ids) updateLeftover(store, { id: code, place });
  }),
  'rack.scrap': writes(leftoverIds, (store, { ids }) => ({
    operation: removeLeftovers(store, ids, 'scrapped'),
  })),
  'rack.missing': writes(leftoverIds, (store, { ids }) => ({
    operation: removeLeftovers(store, ids, 'counted'),
  })),
  'ledger.list': reads(
    z.strictObject({ ...paging, ...optional({ material: id, period: id, plan: id, before: id }) }),
    listMovements,
  ),
  'export.stock': handler(
    z.strictObject({ list: stockList, format: z.enum(['xlsx', 'csv']), language }),
    exportStock,
  ),

  'periods.list': reads(nothing, listPeriods),
  'periods.close': writes(byId, (store, input) => closePeriod(store, input.id)),
  'periods.report': reads(z.strictObject(optional({ material: id, last: whole(1) })), periodReport),
  'purchases.expect': writes(
    z.strictObject({ deliveries: z.array(z.strictObject(expectation)).min(1) }),
    (store, { deliveries }) => ({ operation: expectDeliveries(store, deliveries) }),
  ),
};
