// The rack as one table, which imported into an empty shop gives the same rack.
import type { Material, Page, StockLevel } from '../../../db/types/catalogue.ts';
import type { Delivery } from '../../../db/types/rack.ts';
import type { Dimensions, Kind } from '../../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import { sum, type Unit } from '../../../solver/model/size.ts';
import type { Spreadsheet } from '../../files/write/spreadsheet.ts';
import type { Context } from '../handler.ts';
import { tabulate, words } from './export-words.ts';

interface Piece extends Dimensions {
  material: number;
  quantity: number;
  id?: string;
  buyable?: boolean;
  cost?: number;
  weight?: number;
  place?: string;
  lot?: string;
  since?: string;
}

const PAGE = 1000;
const KIND_NAMES: Record<Kind, Phrase> = {
  bar: phrase('bar'),
  panel: phrase('panel'),
  coil: phrase('coil'),
};

async function allOf<Row>(
  list: (paging: { offset: number; limit: number }) => Promise<Page<Row>>,
): Promise<Row[]> {
  const all: Row[] = [];
  for (;;) {
    const { rows, total } = await list({ offset: all.length, limit: PAGE });
    if (all.push(...rows) >= total || rows.length === 0) return all;
  }
}

/** A row for each lot on hand, oldest first; a size with none on hand still has a row. */
function byLot({ id, onHand, ...size }: StockLevel, deliveries: readonly Delivery[]): Piece[] {
  const held = deliveries.filter((delivery) => delivery.stock === id).toSorted((a, b) => a.id - b.id);
  const lots = [...Map.groupBy(held, ({ lot }) => lot)];
  if (lots.length === 0) return [{ ...size, quantity: onHand }];
  return lots.map(([lot, same]) => ({ ...size, lot, quantity: sum(same, (delivery) => delivery.onHand) }));
}

/** The material's own unit, if that keeps the piece's sizes exact. */
function unitFor({ length = 0, width = 0 }: Dimensions, { unit, thickness = 0 }: Material): Unit {
  const exact = (size: number): boolean => convertSize(convertSize(size, 'mm', unit), unit, 'mm') === size;
  return [length, width, thickness].every(exact) ? unit : 'mm';
}

export async function rackTables({ call }: Context, language: Language): Promise<Spreadsheet[]> {
  const materials = new Map((await call('materials.list')).map((material) => [material.id, material]));
  const deliveries = await allOf((paging) => call('deliveries.list', { ...paging, expected: false }));
  const held = deliveries.filter(({ onHand, state }) => onHand > 0 && state !== 'expected');
  const leftovers = await allOf((paging) => call('rack.list', { ...paging, sort: 'id' }));
  const pieces: Piece[] = [
    ...(await call('stock.list', {})).flatMap((level) => byLot(level, held)),
    ...leftovers.map((leftover) => ({ ...leftover, quantity: 1 })),
  ];
  const rows = pieces.map((piece) => {
    const material = materials.get(piece.material)!;
    const unit = unitFor(piece, material);
    return { ...piece, material, unit, inUnit: (size?: number) => size && convertSize(size, 'mm', unit) };
  });
  const table = tabulate(
    phrase('Rack'),
    rows,
    [
      [words.id, (row) => row.id],
      [words.material, (row) => row.material.name],
      [phrase('Kind'), (row) => KIND_NAMES[row.material.kind]],
      [words.leftover, (row) => row.id !== undefined],
      [words.length, (row) => row.inUnit(row.length)],
      [words.width, (row) => row.inUnit(row.width)],
      [phrase('Thickness'), (row) => row.inUnit(row.material.thickness)],
      [words.unit, (row) => row.unit],
      [words.quantity, (row) => row.quantity],
      [words.place, (row) => row.place],
      [words.lot, (row) => row.lot],
      [phrase('Since'), (row) => row.since && new Date(row.since)],
      [phrase('Weight (kg)'), (row) => row.weight],
      [phrase('Price'), (row) => row.cost],
      [phrase('Can be bought'), (row) => row.buyable],
      [phrase('Grain'), (row) => row.material.grain],
    ],
    language,
  );
  return [table];
}
