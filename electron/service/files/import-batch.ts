// Rows, as the one transaction that puts them into the shop.
import type { ImportBatch, ImportLeftover, ImportLine, ImportStock } from '../../../db/types/imports.ts';
import type { Banding } from '../../../db/types/orders.ts';
import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { fromExact, toExact } from '../../../solver/model/size.ts';
import type { Row } from '../../files/reading.ts';
import type { Group } from './import-materials.ts';

/** A row with its material. */
export interface Placed {
  row: Row;
  group: Group;
}

function sizeIn({ kind }: Group, { length, width }: Row): Dimensions {
  if (kind === 'coil') return { width: width ?? length };
  return kind === 'bar' ? { length } : { length, width };
}

/** Why a row cannot be of this material. */
export function misfit(group: Group, row: Row, isPart: boolean): Phrase | undefined {
  const { name, kind } = group;
  if (kind !== 'coil' && row.length === undefined)
    return phrase('The length is missing, which “{name}” needs.', { name });
  if (kind === 'panel' && row.width === undefined)
    return phrase('The width is missing, which “{name}” needs.', { name });
  if (!isPart && row.leftover && row.quantity === 0) return phrase('The quantity is zero.');
  return undefined;
}

/** `cutSizes`: the row's sizes already allow for its bands, and a line wants the finished ones. */
function lineOf({ row, group }: Placed, cutSizes: boolean): ImportLine {
  const { name, quantity, weight, bands, rotate } = row;
  const line = { material: group.name, name, quantity, ...sizeIn(group, row) };
  if (group.kind === 'coil') return { ...line, weight, class: row.class };
  if (group.kind === 'bar') return line;
  if (!bands) return { ...line, rotate };
  const banding = bands.map((banded) => (banded ? (group.material?.bandThickness ?? 0) : null)) as Banding;
  const [l1, l2, w1, w2] = banding.map((band) => (cutSizes ? toExact(band ?? 0) : 0));
  const [length, width] = [
    fromExact(toExact(row.length!) + w1 + w2),
    fromExact(toExact(row.width!) + l1 + l2),
  ];
  return { ...line, rotate, banding, length, width };
}

/** An order has one customer and one due date, so rows that differ in them make separate orders. */
export function ordersOf(
  parts: readonly Placed[],
  orderName: string,
  cutSizes: boolean,
): ImportBatch['orders'] {
  const orders = Map.groupBy(parts, ({ row }) => [row.order, row.customer, row.due].join('\n'));
  return [...orders.values()].map((lines) => {
    const { order, customer, due } = lines[0].row;
    return {
      reference: order ?? (orderName || undefined),
      customer,
      due,
      lines: lines.map((line) => lineOf(line, cutSizes)),
    };
  });
}

export function rackOf(pieces: readonly Placed[]): Pick<ImportBatch, 'stock' | 'leftovers'> {
  const [stock, leftovers]: [ImportStock[], ImportLeftover[]] = [[], []];
  for (const { row, group } of pieces) {
    const { id, quantity, weight, place, lot, since, cost, buyable } = row;
    const piece = {
      material: group.name,
      ...sizeIn(group, row),
      quantity,
      weight: weight || undefined,
      place,
      lot,
    };
    if (row.leftover) leftovers.push({ ...piece, since, id: (quantity ?? 1) === 1 ? id : undefined });
    else stock.push({ ...piece, cost, buyable });
  }
  return { stock, leftovers };
}

export function newMaterials(groups: readonly Group[]): ImportBatch['materials'] {
  return groups
    .filter(({ material }) => !material)
    .map(({ name, kind, rows }) => {
      const { thickness } = rows[0];
      const unit = rows.find((row) => row.unit !== 'mm')?.unit ?? rows[0].unit;
      return {
        name,
        kind,
        thickness,
        unit: unit === 'ft' ? 'in' : unit,
        grain: (kind === 'panel' && rows[0].grain) || undefined,
      };
    });
}
