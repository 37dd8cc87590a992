// The content of each label.
import type { FinishedCoil } from '../../../electron/service/api.ts';
import {
  isUrgent,
  panelCuts,
  partingOf,
  warningsOfJob,
  type Item,
  type LaidPiece,
  type Layout,
} from '../../../solver/describe/index.ts';
import { sum } from '../../../solver/model/size.ts';
import type { PrintSource } from '../source.ts';
import { titlesOf } from '../warnings.ts';
import { Wording } from '../wording.ts';

export interface Label {
  /** What the barcode holds; a leftover that has no id yet gets none. */
  code?: string;
  /** Such as OUT OF DATE. */
  warning?: string;
  name: string;
  size: string;
  /** The second size of a part that is cut oversize. */
  finished?: string;
  /** Which of the four edges get a band, and a line for each band. */
  bands?: { edges: boolean[]; lines: string[] };
  /** The part's length divided by its width, for the picture of its bands. */
  proportion?: number;
  details: string;
  /** The shop, plan and pattern, in small type. */
  origin: string;
}

/** Made on demand, since a plan can have a million parts. */
export interface Labels {
  count: number;
  label(at: number): Label;
}

/** One pattern of a plan. */
interface Place {
  source: PrintSource;
  words: Wording;
  layout: Layout;
}

/** Joins texts with dots. Short texts get no-break spaces, so that they stay on one line. */
export const joined = (...texts: (string | false | undefined)[]): string =>
  texts
    .flatMap((text) => (text ? (text.length > 14 ? text : text.replaceAll(' ', '\u00a0')) : []))
    .join(' · ');

/** Joins several runs of labels into one. */
function chained(runs: readonly Labels[]): Labels {
  let count = 0;
  const ends = runs.map((run) => (count += run.count));
  return {
    count,
    label(at) {
      const place = ends.findIndex((end) => at < end);
      return runs[place].label(at - ends[place] + runs[place].count);
    },
  };
}

/** The order in which the pieces leave the machine. */
function inCuttingOrder(layout: Layout): Item[] {
  const items = [...layout.pieces, ...layout.leftovers];
  if (layout.kind !== 'panel') return items.sort((a, b) => a.x - b.x);
  const freed = panelCuts(layout).flatMap(({ takes, leaves }) => [takes, leaves]);
  return [...new Set([...freed.filter((item) => item !== undefined && item.type !== 'board'), ...items])];
}

/** The lot that was recorded at the cut. Before the cut, only a leftover or a coil has a known lot. */
function lotOf({ words, layout }: Place, repeat: number): string {
  let cut = 0;
  const draw = words.source.draws?.find(
    ({ pattern, count }) => pattern === layout.number - 1 && (cut += count) > repeat,
  );
  return draw ? words.lot(draw.lot, draw.lotAssumed) : words.stockLot(layout.stock);
}

const originOf = ({ source, words, layout: { number } }: Place): string =>
  joined(
    source.shop,
    source.title,
    source.isDraft && words.t('Draft'),
    words.t('pattern {number}', { number }),
  );

/** A plan's warnings apply only to pieces that are not cut yet. */
function warningOf({ source, words, layout }: Place, repeat: number): string | undefined {
  if (repeat < (words.source.cut?.[layout.number - 1] ?? 0)) return undefined;
  return (
    titlesOf(warningsOfJob(source.warnings ?? [], words.source.id).filter(isUrgent), source.language) ||
    undefined
  );
}

/** Returns the number of this piece among all the plan's pieces of the same part, counted from 1. */
function copyOf({ parts, pieces }: Layout, piece: LaidPiece, repeat: number): number {
  const { before, each } = parts.find(({ part }) => part === piece.part)!;
  return before + repeat * each + pieces.filter(({ part }) => part === piece.part).indexOf(piece) + 1;
}

/** `more` is added to the label's details. */
function partLabel(place: Place, piece: LaidPiece, repeat: number, ...more: string[]): Label {
  const { words, layout } = place;
  const copy = copyOf(layout, piece, repeat);
  const isOver = piece.part.maxQuantity !== undefined && copy > piece.part.quantity;
  const { part, name, mark } = piece;
  const { reference, customer, assembly, oversize } = words.line(piece);
  const edges = words.edgeBands(piece).map(Boolean);
  const [sides, finished] = [words.sides(part), words.finishedSides(piece)];
  const [size, differs] = [words.withUnit(sides), finished !== '' && finished !== sides];
  const sizes =
    oversize && differs
      ? {
          size: words.t('cut {size}', { size }),
          finished: words.t('finished {size}', { size: words.withUnit(finished) }),
        }
      : { size };
  return {
    code: part.id,
    warning: warningOf(place, repeat),
    name: joined(
      isOver && words.t('OVER', { context: 'a part beyond the order' }),
      mark !== name && mark,
      name,
    ),
    ...sizes,
    bands: edges.includes(true) ? { edges, lines: words.bandsByEdge(piece) } : undefined,
    proportion: part.length && part.width && part.length / part.width,
    details: joined(
      part.angles && piece.angles && words.t('ends {ends}', { ends: words.ends(part.angles) }),
      ...[assembly, ...words.remarks(piece, copy), reference, customer, words.source.job.material, ...more],
      differs && !oversize && words.t('finished {size}', { size: finished }),
    ),
    origin: joined(part.id, originOf(place)),
  };
}

type Coil = Pick<FinishedCoil, 'weight' | 'parent'> & Partial<FinishedCoil>;

function coilLabel(place: Place, piece: LaidPiece, repeat: number, coil: Coil, lot: string): Label {
  const { words } = place;
  const { id, parent, weighed, spoiled } = coil;
  const weight = words.source.format.weight(coil.weight);
  const from = parent && words.t('from coil {parent}', { parent });
  const label = partLabel(place, piece, repeat, lot, from, weighed ? '' : words.t('not weighed'));
  const thickness = words.thickness(piece);
  const named = id === undefined ? {} : { code: id, origin: joined(id, originOf(place)) };
  return {
    ...label,
    // "2 × 185 mm" would read as two strips, so the thickness is printed separately.
    size: `${words.t('{size} wide', { size: label.size })} · ${weight}`,
    details: joined(thickness && words.t('{size} thick', { size: words.withUnit(thickness) }), label.details),
    ...named,
    ...(spoiled && { warning: words.t('SPOILED') }),
  };
}

function leftoverLabel(place: Place, item: Item & { type: 'leftover' }, repeat: number): Label {
  const { words, layout } = place;
  const code = words.rackIds(item.id)[repeat];
  return {
    code,
    warning: warningOf(place, repeat),
    name: code ?? words.t('Leftover'),
    size: words.withUnit(words.sides({ length: item.dx, width: item.dy || undefined })),
    details: joined(
      words.source.job.material,
      layout.kind === 'coil' && words.weight(layout, item),
      lotOf(place, repeat),
    ),
    origin: originOf(place),
  };
}

/** The pieces of a book leave the saw together, so their labels follow each other. `first` is a repeat, from 0. */
function sawnLabels(place: Place, type: 'part' | 'leftover', first = 0, count = place.layout.count): Labels {
  const { layout } = place;
  const { book } = layout;
  const each = (type === 'part' ? layout.pieces : layout.leftovers).length;
  let items: Item[] | undefined;
  return {
    count: each * count,
    label(at) {
      items ??= inCuttingOrder(layout).filter((item) => item.type === type);
      const before = book * Math.floor(at / (each * book));
      const [height, within] = [Math.min(book, count - before), at - before * each];
      const [item, repeat] = [items[Math.floor(within / height)], first + before + (within % height)];
      if (item.type === 'leftover') return leftoverLabel(place, item, repeat);
      return partLabel(place, item as LaidPiece, repeat, lotOf(place, repeat));
    },
  };
}

function postedCoils(place: Place, ids?: readonly string[]): Labels {
  const { words, layout } = place;
  const all = (words.source.finished ?? []).filter(({ pattern }) => pattern === layout.number - 1);
  const coils = ids ? all.filter(({ id }) => ids.includes(id)) : all;
  return {
    count: coils.length,
    label(at) {
      const coil = coils[at];
      const piece = layout.pieces[coil.piece];
      const parents = new Set(all.slice(0, all.indexOf(coil) + 1).map(({ parent }) => parent));
      return coilLabel(place, piece, parents.size - 1, coil, words.lot(coil.lot, coil.lotAssumed));
    },
  };
}

/** Labels for the finished coils that were posted, and then for those that are still to be slit. */
function slitLabels(place: Place): Labels {
  const { words, layout } = place;
  const partings = layout.pieces.map((piece) => partingOf(words.source, layout, piece));
  const posted = postedCoils(place);
  if (posted.count === 0 && !partings[0]) return sawnLabels(place, 'part');
  const cut = posted.count > 0 ? (words.source.cut?.[layout.number - 1] ?? 0) : 0;
  const coils = layout.pieces
    .toSorted((a, b) => a.x - b.x)
    .flatMap((piece) => Array<LaidPiece>(partings[piece.index]?.count ?? 0).fill(piece));
  const toCome: Labels = {
    count: sum(partings, (parting) => parting?.count ?? 0) * (layout.count - cut),
    label(at) {
      const [piece, repeat] = [coils[at % coils.length], cut + Math.floor(at / coils.length)];
      const coil = { weight: partings[piece.index]!.weight, parent: words.stockName(layout.stock) };
      return coilLabel(place, piece, repeat, coil, lotOf(place, repeat));
    },
  };
  return chained([posted, toCome]);
}

const placesOf = (source: PrintSource): Place[] =>
  source.jobs.flatMap((job) => {
    const words = new Wording(job, source.language);
    return job.layouts.map((layout) => ({ source, words, layout }));
  });

/** A label for every part or finished coil, or for every leftover, that a plan gives, in cutting order. */
export const planLabels = (source: PrintSource, type: 'part' | 'leftover'): Labels =>
  chained(
    placesOf(source).map((place) =>
      type === 'part' && place.layout.kind === 'coil' ? slitLabels(place) : sawnLabels(place, type),
    ),
  );

export const finishedCoilLabels = (source: PrintSource, ids: readonly string[]): Labels =>
  chained(placesOf(source).map((place) => postedCoils(place, ids)));

/** Labels for the parts of the last `count` posted repeats of a pattern, with the heats that they were cut from. */
export function lastCutLabels(source: PrintSource, job: number, pattern: number, count: number): Labels {
  const place = placesOf(source).find(
    ({ words, layout }) => words.source.id === job && layout.number === pattern + 1,
  );
  const cut = place?.words.source.cut?.[pattern] ?? 0;
  return place ? sawnLabels(place, 'part', Math.max(0, cut - count), Math.min(cut, count)) : chained([]);
}
