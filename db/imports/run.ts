// Stores the whole content of a file as one operation.
import type { Language } from '../../solver/model/phrase.ts';
import { hasDefects } from '../../solver/model/usable.ts';
import { checkDefects } from '../defects/damage.ts';
import { countInWithDefects } from '../defects/pieces.ts';
import { SHOP_LIMITS } from '../limits.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { catalogueOf, type Catalogue } from '../orders/reading/catalogue.ts';
import { notationOf } from '../orders/head.ts';
import { columnsOf } from '../orders/line-rows.ts';
import { checkLineCount, rereadLines } from '../orders/lines.ts';
import { createOrder } from '../orders/orders.ts';
import { readLine } from '../orders/reading/read-line.ts';
import { applyRevision } from '../orders/revisions/revision.ts';
import { refuse } from '../refusal.ts';
import { addCoil } from '../stock/coils.ts';
import { addPieces, expectDelivery } from '../stock/deliveries.ts';
import { beginOperation, type Operation } from '../stock/ledger.ts';
import { addLeftovers } from '../stock/leftovers.ts';
import { stockOfSize } from '../stock/new-stock.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { ImportBatch, ImportCoil, ImportLeftover, ImportOrder, ImportResult } from '../types/imports.ts';
import { addUndoStep, updateUndoably, type Created } from '../undo/steps.ts';
import { ImportCatalogue } from './catalogue.ts';
import { cellsOf } from './cells.ts';
import { rowsOfJob, type JobStock } from './job-batch.ts';
import { revisedCells } from './revision.ts';

export class Import {
  readonly operation: Operation;
  readonly catalogue: ImportCatalogue;
  readonly created: Created = { orders: [], stock: [], expected: [], materials: [], machines: [] };
  readonly #store: Store;
  readonly #batch: ImportBatch;
  readonly #language: Language;

  constructor(store: Store, batch: ImportBatch, language: Language) {
    [this.#store, this.#batch, this.#language] = [store, batch, language];
    this.operation = beginOperation(store, 'import');
    this.catalogue = new ImportCatalogue(store, batch, this.created);
    const { fingerprint, fileName } = batch;
    store.insert('imports', { operation_id: this.operation.id, fingerprint, file_name: fileName });
  }

  run(): ImportResult {
    const store = this.#store;
    const jobs = (this.#batch.jobs ?? []).map((job) => {
      this.catalogue.addMaterialOf(job);
      return rowsOfJob(store, job);
    });
    const all = [this.#batch, ...jobs];
    const orders = all.flatMap((rows) => rows.orders ?? []);
    const stock = all.flatMap((rows) => rows.stock ?? []);
    const leftovers = all.flatMap((rows) => rows.leftovers ?? []);
    const coils = all.flatMap((rows) => rows.coils ?? []);
    const count = (rows: readonly { quantity?: number }[]): number =>
      rows.reduce((total, { quantity = 1 }) => total + quantity, 0);
    const most = SHOP_LIMITS.leftoversAtOnce;
    if (count([...leftovers, ...coils, ...stock.filter(hasDefects)]) > most)
      refuse('An import holds at most {most} leftovers.', { most });
    for (const { lines } of orders) checkLineCount(lines.length);

    // The first row of a size sets its price and whether it can be bought, so undamaged stock goes first.
    for (const row of stock.toSorted((a, b) => Number(hasDefects(a)) - Number(hasDefects(b))))
      this.#addStock(row);
    for (const row of leftovers) this.#addSingly(row, false);
    for (const row of coils) this.#addSingly(row, true);
    for (const { lines } of orders) for (const line of lines) this.catalogue.materialOf(line);
    for (const { id } of this.catalogue.named) rereadLines(store, id);
    // Orders come last, since a line may need the weight of a coil in the same file.
    const catalogue = catalogueOf(store);
    const { order: revised, ...options } = this.#batch.revises ?? {};
    if (revised === undefined) for (const order of orders) this.#addOrder(order, catalogue);
    else
      applyRevision(store, revised, revisedCells(store, this.#batch.revises!, orders, this.catalogue), {
        ...options,
        operation: this.operation,
      });

    for (const { id } of this.catalogue.named) getMaterial(store, id);
    addUndoStep(store, this.operation, { type: 'removeCreated', created: this.created });
    return {
      operation: this.operation.id,
      orders: revised === undefined ? this.created.orders : [revised],
      lines: orders.reduce((total, { lines }) => total + lines.length, 0),
      stock: stock.length + count(coils),
      leftovers: count(leftovers),
      newMaterials: this.catalogue.newMaterials,
    };
  }

  #addOrder({ lines, ...head }: ImportOrder, catalogue: Catalogue): void {
    const store = this.#store;
    const id = createOrder(store, head, this.#language);
    const notation = notationOf(store, id);
    this.created.orders.push(id);
    for (const [position, line] of lines.entries()) {
      const cells = cellsOf(line, this.catalogue.materialOf(line), notation, catalogue);
      store.insert('order_lines', {
        order_id: id,
        position,
        ...columnsOf(cells, readLine(cells, notation, catalogue)),
      });
    }
  }

  #addStock(row: JobStock): void {
    const {
      quantity = hasDefects(row) ? 1 : undefined,
      lot,
      supplier,
      expected: day,
      buyable = quantity === undefined,
    } = row;
    const store = this.#store;
    const material = this.catalogue.materialOf(row);
    const { stock, added } = stockOfSize(store, { ...row, id: undefined, material: material.id, buyable });
    if (hasDefects(row)) checkDefects(material, stock, row.defects!);
    const buying = withoutNulls<Record<string, number>>({
      lead_days: row.leadDays,
      pack: row.pack,
      minimum: row.minimum,
    });
    if (added) this.created.stock.push(stock.id);
    else if (Object.keys(buying).length > 0) updateUndoably(store, this.operation, 'stock', stock.id, buying);
    if (quantity && day)
      this.created.expected.push(expectDelivery(store, { stock: stock.id, quantity, day }).id);
    else if (quantity && hasDefects(row))
      countInWithDefects(store, this.operation, stock, { ...row, quantity });
    else if (quantity) addPieces(store, this.operation, stock, { quantity, lot, supplier, state: 'counted' });
  }

  #addSingly({ quantity = 1, ...row }: ImportLeftover | ImportCoil, isCoil: boolean): void {
    if (row.id !== undefined && quantity > 1) refuse('The id {id} can name only one piece.', { id: row.id });
    const material = this.catalogue.materialOf(row);
    if (hasDefects(row)) checkDefects(material, row, row.defects!);
    const piece = { ...row, material: material.id };
    for (let made = 0; made < quantity; made++) {
      if (isCoil)
        addCoil(this.#store, this.operation, { ...piece, width: row.width ?? 0, weight: row.weight ?? 0 });
      else addLeftovers(this.#store, this.operation, piece);
    }
  }
}
