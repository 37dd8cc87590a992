// The rack as one table. Importing this table into an empty shop gives the same rack.
import { nextTurn } from '../../../../db/turns.ts';
import type { Material, Page, PriceBasis, StockLevel } from '../../../../db/types/catalogue.ts';
import type { Delivery } from '../../../../db/types/rack.ts';
import { defectPlaces } from '../../../../solver/describe/defect-places.ts';
import type { Defect, Dimensions, Kind } from '../../../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import { sum, type Unit } from '../../../../solver/model/size.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import type { Context } from '../../handler.ts';
import { inTurns, tabulateInTurns, words, type Column } from './words.ts';

interface Piece extends Dimensions {
  material: number;
  quantity: number;
  id?: string;
  buyable?: boolean;
  master?: boolean;
  defects?: Defect[];
  cost?: number;
  price?: StockLevel['price'];
  supplier?: string;
  lotAssumed?: boolean;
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

export const stockWords = {
  weight: phrase('Weight (kg)'),
  supplier: phrase('Supplier'),
  assumed: phrase('Lot assumed'),
};

/** The history may name a material that has been deleted since. */
export async function materialFinder({ call }: Context): Promise<(row: { material: number }) => Material> {
  const all = [...(await call('materials.list')), ...(await call('ledger.deletedMaterials'))];
  const materials = new Map(all.map((material) => [material.id, material]));
  return ({ material }) => materials.get(material)!;
}

/** In the unit of each row's material. */
export const sizeColumns = <Row extends Dimensions & { material: number }>(
  of: (row: Row) => Material,
): Column<Row>[] => [
  [words.length, (row) => row.length && convertSize(row.length, 'mm', of(row).unit)],
  [words.width, (row) => row.width && convertSize(row.width, 'mm', of(row).unit)],
  [words.unit, (row) => of(row).unit],
];

export async function allOf<Row>(
  list: (paging: { offset: number; limit: number }) => Promise<Page<Row>>,
): Promise<Row[]> {
  const all: Row[] = [];
  for (;;) {
    const { rows, total } = await list({ offset: all.length, limit: PAGE });
    if (all.push(...rows) >= total || rows.length === 0) return all;
    // Lets other calls run.
    await nextTurn();
  }
}

/** A row for each lot on hand, oldest first; a size with none on hand still has a row. */
function byLot({ id, onHand, ...size }: StockLevel, deliveries: readonly Delivery[]): Piece[] {
  const held = deliveries.filter((delivery) => delivery.stock === id).toSorted((a, b) => a.id - b.id);
  const lots = [...Map.groupBy(held, ({ lot }) => lot)];
  if (lots.length === 0) return [{ ...size, quantity: onHand }];
  return lots.map(([lot, same]) => ({
    ...size,
    lot,
    lotAssumed: same.some((delivery) => delivery.onHandAssumed) || undefined,
    quantity: sum(same, (delivery) => delivery.onHand),
  }));
}

/** The material's own unit, if that keeps the piece's sizes exact. */
function unitFor({ length = 0, width = 0, defects = [] }: Piece, { unit, thickness = 0 }: Material): Unit {
  const exact = (size: number): boolean => convertSize(convertSize(size, 'mm', unit), unit, 'mm') === size;
  return [length, width, thickness, ...defects.flatMap(Object.values)].every(exact) ? unit : 'mm';
}

/** Coils, then leftovers, each by its id. */
async function singlePieces(call: Context['call']): Promise<Piece[]> {
  const pieces: (Piece & { id: string })[] = [];
  for (
    let page = await call('rack.walk', {});
    page.last;
    page = await call('rack.walk', { after: page.last })
  ) {
    for (const { pricePerTonne: amount, ...piece } of page.rows)
      pieces.push({
        ...piece,
        quantity: 1,
        cost: piece.master && piece.kind !== 'coil' ? piece.worth : undefined,
        price: amount === undefined ? undefined : { amount, per: 'tonne' },
      });
    await nextTurn();
  }
  return pieces.sort(
    (a, b) => Number(!a.master) - Number(!b.master) || a.id.length - b.id.length || (a.id < b.id ? -1 : 1),
  );
}

export async function rackTables({ call }: Context, language: Language): Promise<Spreadsheet[]> {
  const materials = new Map((await call('materials.list')).map((material) => [material.id, material]));
  const deliveries = await allOf((paging) => call('deliveries.list', { ...paging, expected: false }));
  const held = deliveries.filter(({ onHand, state }) => onHand > 0 && state !== 'expected');
  const sizes = (await call('stock.list', {})).flatMap((level) => byLot(level, held));
  const rows = await inTurns([...sizes, ...(await singlePieces(call))], (piece) => {
    const material = materials.get(piece.material)!;
    const unit = unitFor(piece, material);
    return [{ ...piece, material, unit, inUnit: (size?: number) => size && convertSize(size, 'mm', unit) }];
  });
  const priceColumn = (header: Phrase, per: PriceBasis): Column<Pick<Piece, 'price'>> => [
    header,
    ({ price }) => (price?.per === per ? price.amount : undefined),
  ];
  // The first release's columns keep their places, and these follow where the shop uses them.
  const further: Column<(typeof rows)[number]>[] = [
    priceColumn(phrase('Price per metre'), 'metre'),
    priceColumn(phrase('Price per m²'), 'squareMetre'),
    priceColumn(phrase('Price per tonne'), 'tonne'),
    [stockWords.supplier, (row) => row.supplier],
    [stockWords.assumed, (row) => row.lotAssumed],
    [phrase('Knots'), (row) => row.defects && defectPlaces(row.defects, (size) => String(row.inUnit(size)))],
  ];
  const table = await tabulateInTurns(
    phrase('Rack'),
    rows,
    [
      [
        [words.id, (row) => row.id],
        [words.material, (row) => row.material.name],
        [phrase('Kind'), (row) => KIND_NAMES[row.material.kind]],
        [words.leftover, (row) => row.id !== undefined && !row.master],
        [words.length, (row) => row.inUnit(row.length)],
        [words.width, (row) => row.inUnit(row.width)],
        [phrase('Thickness'), (row) => row.inUnit(row.material.thickness)],
        [words.unit, (row) => row.unit],
        [words.quantity, (row) => row.quantity],
        [words.place, (row) => row.place],
        [words.lot, (row) => row.lot],
        [phrase('Since'), (row) => row.since && new Date(row.since)],
        [stockWords.weight, (row) => row.weight],
        [phrase('Price'), (row) => row.cost],
        [phrase('Can be bought'), (row) => row.buyable],
        [phrase('Grain'), (row) => row.material.grain],
      ],
      further,
    ],
    language,
  );
  return [table];
}
