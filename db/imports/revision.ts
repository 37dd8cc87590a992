// Treats a file as a revision: finds the orders that it may revise, and previews the changes.
import { createHash } from 'node:crypto';
import type { Language } from '../../solver/model/phrase.ts';
import { findMaterial } from '../catalogue/materials.ts';
import { catalogueOf } from '../orders/reading/catalogue.ts';
import { getOrderHead, notationOf } from '../orders/head.ts';
import { compareRevision, likelyRevised } from '../orders/revisions/revision.ts';
import { nameKey, type Store } from '../store.ts';
import type { ImportBatch, ImportOrder, RevisedOrder, RevisionOffer } from '../types/imports.ts';
import type { Cells, Revision } from '../types/orders.ts';
import { ImportCatalogue } from './catalogue.ts';
import { cellsOf } from './cells.ts';

/** The comparison is synchronous, so larger lists would block other calls. */
const [MOST_LINES_OFFERED, MOST_ORDERS_OFFERED] = [2000, 5];

export function revisedOrder(store: Store, id: number): RevisedOrder {
  const { reference, customer, due, unit } = getOrderHead(store, id);
  const materials = store.column(
    'SELECT DISTINCT material_id FROM order_lines WHERE order_id = ? AND material_id NOT NULL',
    id,
  );
  const namesakes = store.all<{ customer: string; due?: string }>(
    'SELECT customer, due FROM orders WHERE reference = ? AND id != ? AND NOT deleted',
    reference,
    id,
  );
  const otherDues = namesakes.flatMap((other) => (other.customer === customer && other.due) || []);
  return { reference, customer, due, unit, materials, hasNamesakes: namesakes.length > 0, otherDues };
}

/** It changes whenever a line of these orders is typed, changed or deleted. */
export function linesFingerprint(store: Store, orders: readonly number[]): string {
  const lines = store.column<string>(
    `SELECT cells FROM order_lines WHERE order_id IN (SELECT value FROM json_each(?)) AND NOT dropped AND cells != '{}'
     ORDER BY order_id, position`,
    JSON.stringify(orders),
  );
  return createHash('sha256').update(lines.join('\n')).digest('base64url');
}

/** The file's lines as cells of the order that they revise. A due date other than the order's goes on its lines. */
export function revisedCells(
  store: Store,
  { order, keepMaterials, due: newDue }: NonNullable<ImportBatch['revises']>,
  lists: readonly ImportOrder[],
  made: ImportCatalogue,
): Cells[] {
  for (const { lines } of lists) for (const line of lines) made.materialOf(line);
  const [notation, catalogue] = [notationOf(store, order), catalogueOf(store)];
  return lists.flatMap(({ due, lines }) =>
    lines.map((line) => ({
      ...cellsOf(line, made.materialOf(line), notation, catalogue),
      ...(keepMaterials && { material: undefined }),
      ...(due && due !== (newDue ?? notation.due) && { due }),
    })),
  );
}

/** Runs `work` with the batch's new materials and bands, and then rolls everything back. */
function onTrial<Result>(store: Store, batch: ImportBatch, work: (made: ImportCatalogue) => Result): Result {
  store.database.exec('BEGIN IMMEDIATE');
  try {
    return work(
      new ImportCatalogue(store, batch, { orders: [], stock: [], expected: [], materials: [], machines: [] }),
    );
  } finally {
    if (store.database.inTransaction) store.database.exec('ROLLBACK');
  }
}

export function previewRevision(store: Store, batch: ImportBatch): Revision {
  const { order, ...options } = batch.revises!;
  return onTrial(store, batch, (made) =>
    compareRevision(store, order, revisedCells(store, batch.revises!, batch.orders ?? [], made), options),
  );
}

/** The orders that have the name of one in the file, finished ones too, or the open order that has most of its lines. */
export function revisionsOffered(store: Store, batch: ImportBatch, language: Language): RevisionOffer[] {
  const lists = batch.orders ?? [];
  const orders = store.all<RevisionOffer>(
    'SELECT id, reference FROM orders WHERE NOT deleted AND EXISTS (SELECT 1 FROM order_lines WHERE order_id = orders.id)',
  );
  if (orders.length === 0 || lists.length === 0) return [];
  const names = new Set(lists.map(({ reference = '' }) => nameKey(reference)));
  const named = orders.filter(({ reference }) => names.has(nameKey(reference)));
  const lines = lists.flatMap((list) => list.lines);
  if (lists.length > 1 || lines.length > MOST_LINES_OFFERED) return named.slice(-MOST_ORDERS_OFFERED);

  const isNew = new Set(batch.materials?.flatMap(({ name }) => (findMaterial(store, name) ? [] : name)));
  const alike = onTrial(store, batch, (made) => {
    const materials = lines.map((line) => made.materialOf(line));
    const catalogue = catalogueOf(store);
    // A list without materials gets a new one named after the file. That name must not affect the comparison.
    const cells = lines.map((line, at) => ({
      ...cellsOf(line, materials[at], { unit: 'mm', language }, catalogue, true),
      ...(isNew.has(line.material) && { material: '' }),
    }));
    return likelyRevised(store, cells);
  });
  return alike === undefined
    ? named.slice(-1)
    : [{ id: alike, reference: getOrderHead(store, alike).reference }];
}
