// Converts the rows of a file to the order lines and stock pieces that the shop stores.
import type { ImportBatch, ImportLine } from '../../../db/types/imports.ts';
import type { Column } from '../../../db/types/orders.ts';
import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { Unit } from '../../../solver/model/size.ts';
import type { Field, Reading, Row } from '../reading.ts';
import type { BandMatcher } from './bands.ts';
import type { Group } from './groups.ts';

/** A row with its material. */
export interface Placed {
  row: Row;
  group: Group;
}

function sizeIn({ kind }: Group, { length, width }: Row): Dimensions {
  if (kind === 'coil') return { width: width ?? length };
  return kind === 'bar' ? { length } : { length, width };
}

/** A knot in timber that is cut as a bar spoils its whole width. */
function defectsIn({ kind }: Group, { defects }: Row): Row['defects'] {
  if (kind === 'coil') return undefined;
  return kind === 'bar' ? defects?.map(({ x, length }) => ({ x, length })) : defects;
}

/** Returns the reason why a row does not suit its material, if there is one. */
export function misfit(group: Group, row: Row, isPart: boolean): Phrase | undefined {
  const { name, kind } = group;
  if (kind !== 'coil' && row.length === undefined)
    return phrase('The length is missing, which “{name}” needs.', { name });
  if (kind === 'panel' && row.width === undefined)
    return phrase('The width is missing, which “{name}” needs.', { name });
  if (isPart) return undefined;
  const isCoil = kind === 'coil' && row.id !== undefined && !row.leftover;
  if ((row.leftover || isCoil) && row.quantity === 0) return phrase('The quantity is zero.');
  if (isCoil && !row.weight) return phrase('The weight is missing, which a numbered coil needs.');
  if (isCoil && (row.quantity ?? 1) > 1) return phrase('A coil number can name only one coil.');
  return undefined;
}

/** Returns notes about values in the rows that their kind of material does not use. */
export function unusedValues(parts: readonly Placed[], pieces: readonly Placed[]): Phrase[] {
  const notes: Phrase[] = [];
  const check = (
    rows: readonly Placed[],
    test: (placed: Placed) => unknown,
    say: (line: number) => Phrase,
  ): void => {
    const first = rows.find(test);
    if (first) notes.push(say(first.row.line));
  };
  const isCounted = ({ row, group }: Placed): boolean =>
    !row.leftover && !row.defects && group.kind !== 'coil';
  check(
    parts,
    ({ row, group }) => row.bands && group.kind !== 'panel',
    (line) => phrase('Only panels have bands; the others’ are left out, first on line {line}.', { line }),
  );
  check(
    parts,
    ({ row, group }) => row.angles && group.kind !== 'bar',
    (line) => phrase('Only bars have angles; the others’ are left out, first on line {line}.', { line }),
  );
  check(
    [...parts, ...pieces],
    ({ row, group }) => (row.oversize || row.defects) && group.kind === 'coil',
    (line) =>
      phrase('Coils have no oversize and no knots; these are left out, first on line {line}.', { line }),
  );
  check(
    [...parts, ...pieces],
    ({ row, group }) => row.length && row.width && group.kind === 'coil',
    (line) => phrase('Coils go by their width; their lengths are left out, first on line {line}.', { line }),
  );
  check(
    pieces,
    (one) => (one.row.id ?? one.row.since) && isCounted(one),
    (line) =>
      phrase('New stock is counted by size and lot; its ids and dates are left out, first on line {line}.', {
        line,
      }),
  );
  check(
    pieces,
    ({ row, group }) => row.leftover && row.cost && (row.costPer !== 'tonne' || group.kind !== 'coil'),
    (line) =>
      phrase('A leftover’s worth follows from new stock; its price is left out, first on line {line}.', {
        line,
      }),
  );
  check(
    pieces,
    (one) => one.row.cost && one.group.material && isCounted(one),
    () => phrase('A size that the shop already has keeps its own price.'),
  );
  return notes;
}

function lineOf({ row, group }: Placed, bands: BandMatcher): ImportLine {
  const { name, mark, assembly, note, quantity, overs, weight, under, over, heaviest, rotate, cutSize } = row;
  const common = { material: group.name, name, mark, assembly, note, quantity, overs, ...sizeIn(group, row) };
  // A raw size already includes the material's oversize.
  const line = {
    ...common,
    oversize: row.oversize ?? (row.isRaw && group.material?.oversize ? 0 : undefined),
  };
  if (group.kind === 'coil') return { ...common, weight, under, over, maxCoil: heaviest, class: row.class };
  if (group.kind === 'panel') return { ...line, rotate, cutSize, ...bands.edgesOf(row, group) };
  return row.plane
    ? { ...line, sideAngles: row.angles }
    : { ...line, angles: row.angles, sideAngles: row.sideAngles };
}

/** Detailing programs list a mark once for each place where it is used. */
function addedUp(lines: readonly ImportLine[]): ImportLine[] {
  const alike = Map.groupBy(lines, (line) => JSON.stringify({ ...line, quantity: 0 }));
  return [...alike.values()].map((same) => ({
    ...same[0],
    quantity: same.reduce((total, { quantity = 0 }) => total + quantity, 0),
  }));
}

interface OrderOptions {
  orderName: string;
  /** Rows that differ only in quantity become one line. */
  addsUp: boolean;
  enquiry?: boolean;
  /** Undefined means the shop's unit. */
  unitOf(rows: readonly Placed[]): Unit | undefined;
}

/** An order has one customer and one due date, so rows that differ in them make separate orders. */
export function ordersOf(
  parts: readonly Placed[],
  bands: BandMatcher,
  { orderName, addsUp, enquiry, unitOf }: OrderOptions,
): NonNullable<ImportBatch['orders']> {
  const orders = Map.groupBy(parts, ({ row }) => [row.order, row.customer, row.due].join('\n'));
  return [...orders.values()].map((rows) => {
    const { order, customer, due } = rows[0].row;
    const lines = rows.map((placed) => lineOf(placed, bands));
    return {
      reference: order ?? (orderName || undefined),
      customer,
      due,
      enquiry,
      unit: unitOf(rows),
      lines: addsUp ? addedUp(lines) : lines,
    };
  });
}

/**
 * Returns the coils that are stored one by one: those with a number, and those that would lose data if counted as one
 * size. Data is lost if coils of one width differ in weight, or if a row without a quantity has a heat, a place or a
 * date.
 */
function singleCoils(pieces: readonly Placed[]): Set<Row> {
  const coils = pieces.filter(
    ({ row, group }) => group.kind === 'coil' && !row.leftover && row.weight && row.quantity !== 0,
  );
  const single = new Set(
    coils
      .map(({ row }) => row)
      .filter(
        (row) =>
          row.id ?? (row.quantity === undefined && !row.buyable && (row.lot ?? row.place ?? row.since)),
      ),
  );
  const rest = coils.filter(({ row }) => !single.has(row));
  for (const same of Map.groupBy(
    rest,
    ({ row, group }) => `${group.name}\n${row.width ?? row.length}`,
  ).values())
    if (same.some(({ row }) => row.weight !== same[0].row.weight))
      for (const { row } of same) single.add(row);
  return single;
}

export function rackOf(
  pieces: readonly Placed[],
): Required<Pick<ImportBatch, 'stock' | 'leftovers' | 'coils'>> {
  const rack: ReturnType<typeof rackOf> = { stock: [], leftovers: [], coils: [] };
  const single = singleCoils(pieces);
  for (const { row, group } of pieces) {
    const { place, lot, lotAssumed, since, cost, costPer, buyable, supplier, leadDays, pack, minimum } = row;
    const defects = defectsIn(group, row);
    // A row with knots is a particular board, and not a size that is bought as needed.
    const quantity = row.quantity ?? (defects && 1);
    const weight = row.weight || undefined;
    const piece = {
      material: group.name,
      ...sizeIn(group, row),
      quantity,
      weight,
      place,
      lot,
      supplier,
      defects,
    };
    const id = (quantity ?? 1) === 1 ? row.id : undefined;
    const ofNewStock = { buyable, leadDays, pack, minimum, ...(defects && { id, since, lotAssumed }) };
    const perTonne = costPer === 'tonne' && group.kind === 'coil' ? cost : undefined;
    if (row.leftover) rack.leftovers.push({ ...piece, id, since, lotAssumed, pricePerTonne: perTonne });
    else if (single.has(row)) {
      const pricePerTonne = cost && !costPer ? Number(((cost * 1000) / weight!).toFixed(6)) : perTonne;
      rack.coils.push({ ...piece, id, since, pricePerTonne });
    } else if (costPer && cost !== undefined)
      rack.stock.push({ ...piece, ...ofNewStock, price: { amount: cost, per: costPer } });
    else rack.stock.push({ ...piece, ...ofNewStock, cost });
  }
  return rack;
}

/** The order cell that each kind of column fills. If the column is empty in a row, a revision clears that cell. */
const CELLS_OF: Partial<Record<Field, Column>> = {
  ...({ mark: 'mark', assembly: 'assembly', note: 'note', overs: 'overs', maxQuantity: 'overs' } as const),
  ...({
    under: 'under',
    over: 'over',
    heaviest: 'maxCoil',
    class: 'class',
    rotate: 'rotate',
    oversize: 'oversize',
    due: 'due',
  } as const),
};

export function cellsGiven({ columns, tool }: Reading): Column[] {
  const own = columns.flatMap(({ field }): Column | [] => {
    if (field?.startsWith('band')) return 'bandL1';
    return field?.startsWith('angle') ? 'angle1' : ((field && CELLS_OF[field]) ?? []);
  });
  return tool?.includes('DSTV') ? ['angle1'] : tool === 'PTX' ? ['bandL1', 'overs'] : own;
}
