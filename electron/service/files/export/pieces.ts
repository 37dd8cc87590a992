// A plan's cut list as a table: every piece with its position, and all that its label says.
import { namedParts, reasonInWords, weightCut } from '../../../../solver/describe/index.ts';
import type { Item, Layout, NamedPart, Warning } from '../../../../solver/describe/index.ts';
import type { Dimensions } from '../../../../solver/model/job.ts';
import {
  joined,
  listed,
  numeral,
  phrase,
  type Language,
  type Phrase,
} from '../../../../solver/model/phrase.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import {
  kilograms,
  material,
  measured,
  sizes,
  lotText,
  ofEachPattern,
  stockLot,
  type OfPlan,
  type Planned,
} from './planned.ts';
import { warningColumn } from './warnings.ts';
import { BAND_HEADERS, tabulateInTurns, words, type Column } from './words.ts';

interface Entry extends Dimensions, OfPlan {
  name: string | Phrase;
  quantity?: number;
  /** How many of `quantity` exceed the order. */
  overs?: number;
  /** The weight of the whole quantity. */
  weight?: number;
  named?: NamedPart;
  note?: string | Phrase;
  layout?: Layout;
  item?: Item;
}

const ofPart = (named: NamedPart): Pick<Entry, 'named' | 'name' | 'length' | 'width'> => {
  return { named, name: named.name, length: named.part.length, width: named.part.width };
};

function unplanned(source: Planned): Entry[] {
  const parts = namedParts(source.job);
  return source.plan.unplanned.map((entry) => ({
    ...{ source, ...ofPart(parts.get(entry.part)!) },
    ...{ quantity: entry.quantity || undefined, weight: entry.weight },
    note: phrase('NOT PLANNED: {reason}', { reason: reasonInWords(entry) }),
  }));
}

function piecesOf(source: Planned, layout: Layout): Entry[] {
  const { count, kind } = layout;
  const overs = new Map(layout.parts.map(({ part, overs }) => [part, overs]));
  const entries = [...layout.pieces, ...layout.leftovers].toReversed().map((item): Entry => {
    const each = weightCut(source, layout, item);
    const entry = { source, layout, item, quantity: count, weight: each && each * count };
    if (item.type === 'part') {
      const over = Math.min(count, overs.get(item.part)!);
      overs.set(item.part, overs.get(item.part)! - over);
      return { ...entry, ...ofPart(item), overs: over || undefined, note: source.parts[item.part.id]?.note };
    }
    const size = kind === 'coil' ? { width: item.dx } : { length: item.dx, width: item.dy || undefined };
    return {
      ...entry,
      ...size,
      name: words.leftover,
      note: source.labels[item.id]?.join(' ').slice(0, 1000),
    };
  });
  return entries.reverse();
}

function stockOf({ source, layout }: Entry): string | undefined {
  if (!layout) return undefined;
  const { id, length, width } = layout.stock;
  const { coil, leftover } = source.stock[id] ?? {};
  return coil ?? leftover ?? [length, width].flatMap((side) => source.size(side) ?? []).join(' × ');
}

const lineOf = ({ source, named }: Entry): Partial<Planned['parts'][string]> =>
  (named && source.parts[named.part.id]) ?? {};

/** The order has a column of its own, so the mark is the plain one, which an import can read back. */
const markOf = (entry: Entry): string | undefined =>
  lineOf(entry).mark ?? lineOf(entry).letter ?? entry.named?.mark;

function nameOf(entry: Entry): string | Phrase | undefined {
  const { name, mark } = entry.named?.part ?? {};
  if (name === undefined) return entry.name;
  return name === mark ? markOf(entry) : name;
}

/** Returns the finished size, but only for a part that is cut oversize. */
function finishedSide(side: keyof Dimensions, entry: Entry): number | undefined {
  const { finished, oversize } = lineOf(entry);
  const size = oversize ? finished?.[side] : undefined;
  return size && convertSize(size, 'mm', entry.source.material.unit);
}

function bandOn(edge: number, entry: Entry): string | Phrase | undefined {
  const { banding, bandNames } = lineOf(entry);
  const thickness = banding?.[edge];
  if (typeof thickness !== 'number') return undefined;
  return bandNames?.[edge] ?? phrase('{thickness} mm', { thickness: numeral(thickness) });
}

function angleAt(end: number, { source, named }: Entry): number | undefined {
  const angles = named?.part.angles;
  return angles && source.angle(angles[end]);
}

/** The lots that were recorded at the cuts. Before that, only a leftover or a coil has a known lot. */
function lotsOf({ source, layout }: Entry): string | Phrase | undefined {
  if (!layout) return undefined;
  const draws = (source.draws ?? []).filter(({ pattern, lot }) => pattern === layout.number - 1 && lot);
  if (draws.length === 0) return stockLot(source, layout.stock.id);
  const lots = new Map(
    draws.map(({ lot, lotAssumed }) => [`${lotAssumed} ${lot}`, lotText(lot, lotAssumed)]),
  );
  return listed([...lots.values()]);
}

/** The mitres that a part gets after it is cut square. */
function laterMitres(entry: Entry): Phrase | undefined {
  const { angles, sideAngles } = lineOf(entry).mitredAfter ?? {};
  const anglesText = (ends: number[]): Phrase =>
    joined(
      ends.map((end) => numeral(entry.source.angle(end))),
      ' / ',
    );
  const views = [
    angles && phrase('{ends} across the height', { ends: anglesText(angles) }),
    sideAngles && phrase('{ends} across the width', { ends: anglesText(sideAngles) }),
  ].filter((view) => view !== undefined);
  return views.length > 0 ? joined(views, '; ') : undefined;
}

export async function cutList(
  jobs: readonly Planned[],
  warnings: readonly Warning[],
  language: Language,
): Promise<Spreadsheet> {
  const rows = [...jobs.flatMap(unplanned), ...(await ofEachPattern(jobs, piecesOf))];
  const compartment = ({ item }: Entry): number | undefined =>
    item?.type === 'part' && item.compartment !== undefined ? item.compartment + 1 : undefined;
  const turned = ({ item }: Entry): true | undefined =>
    (item?.type === 'part' &&
      (item.rotated || String(item.angles) !== String(item.angles && item.part.angles))) ||
    undefined;
  const always: Column<Entry>[] = [
    material,
    [words.period, ({ layout }) => layout?.period],
    [phrase('Pattern'), ({ layout }) => layout?.number],
    [phrase('Cut from'), stockOf],
    [words.name, nameOf],
    ...sizes,
    [words.quantity, (row) => row.quantity],
    [phrase('Order'), (row) => lineOf(row).reference],
    [phrase('Customer'), (row) => lineOf(row).customer],
    [phrase('At x'), ({ source, item }) => source.size(item?.x)],
    [
      phrase('At y'),
      ({ source, item, layout }) => (layout?.kind === 'panel' ? source.size(item?.y) : undefined),
    ],
    [phrase('Turned'), turned],
    [phrase('Intermediate coil'), compartment],
    [phrase('Note'), (row) => row.note],
  ];
  const further: Column<Entry>[] = [
    [phrase('Mark'), markOf],
    measured,
    [phrase('Assembly'), (row) => lineOf(row).assembly],
    [phrase('Set'), (row) => lineOf(row).set?.name],
    [phrase('Of which overs'), (row) => row.overs],
    ...BAND_HEADERS.map((name, edge): Column<Entry> => [name, (row) => bandOn(edge, row)]),
    [phrase('Start angle'), (row) => angleAt(0, row)],
    [phrase('End angle'), (row) => angleAt(1, row)],
    [phrase('Mitre afterwards'), laterMitres],
    [phrase('Total weight (kg)'), (row) => kilograms(row.weight)],
    [words.lot, lotsOf],
    [phrase('Finished length'), (row) => finishedSide('length', row)],
    [phrase('Finished width'), (row) => finishedSide('width', row)],
    warningColumn(rows, warnings, language),
  ];
  return tabulateInTurns(phrase('Cut list'), rows, [always, further], language);
}
