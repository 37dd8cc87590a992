// One landscape page: the drawing with the parts beside it, and the numbered cuts below.
import {
  cutInWords,
  cutLength,
  panelCuts,
  runsOf,
  type Item,
  type LaidPiece,
  type PanelCut,
} from '../../../solver/describe/index.ts';
import { sideBySide, stacked, type Block, type Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column, type Table } from '../layout/table.ts';
import { paragraph, widthOfWords, type Words } from '../layout/text.ts';
import type { Wording } from '../wording.ts';
import { patternHeading } from './heading.ts';
import { BLOCK_GAP, defectLine, drawing, fittedToPage, nameOf, palletOf, stackLine } from './pattern.ts';
import type { Pattern } from './pattern.ts';

const TYPE_SIZE = 11;
const PART_COLUMN = 330;
const BESIDE = 16;
/** With more rows of cuts than this, a page is crowded. */
const CROWD = 44;
/** A placeholder for the size in a sentence, so that the size can be printed in bold. */
const SIZE_PLACE = '\0';
/**
 * Shares of the page height. Text shrinks until the drawing has the first share. If the drawing would have less than
 * the second, the cuts move to the next page.
 */
const [WANTED_DRAWING, LEAST_DRAWING] = [0.54, 0.33];

interface Run {
  cut: PanelCut;
  last: number;
}

const outcomeKey = (outcome: PanelCut['takes']): string | undefined =>
  outcome?.type === 'part'
    ? `part ${outcome.partIndex}`
    : outcome?.type === 'board'
      ? outcome.path.join('.')
      : outcome?.type;

/** Repeated equal cuts share one row. */
function cutRuns(cuts: readonly PanelCut[]): Run[] {
  const keyOf = ({ type, path, along, size, takes, leaves }: PanelCut): string =>
    String([type, path.join('.'), along, size, ...[takes, leaves].map(outcomeKey)]);
  return runsOf(cuts, (cut, before) => keyOf(cut) === keyOf(before)).map((run) => ({
    cut: run[0],
    last: run[run.length - 1].number,
  }));
}

/** On a crowded page, parts are named by their marks only. */
function sentenceOf(words: Wording, { cut, last }: Run, crowded: boolean): Words {
  const text = cutInWords(cut, SIZE_PLACE, words.language, crowded ? ({ mark }) => mark : undefined);
  const at = text.indexOf(SIZE_PLACE);
  const times = last > cut.number ? [{ bold: ` ×\u00a0${last - cut.number + 1}` }] : [];
  return [text.slice(0, at), { bold: words.size(cut.size) }, text.slice(at + 1), ...times];
}

interface CutRows {
  rows: { number: string; sentence: Words }[];
  /** The width of a column that keeps most rows on one line. */
  wanted: number;
}

function cutRows(words: Wording, cuts: readonly PanelCut[]): CutRows {
  const runs = cutRuns(cuts);
  const rows = runs.map((run) => ({
    number: run.last > run.cut.number ? `${run.cut.number}–${run.last}` : `${run.last}`,
    sentence: sentenceOf(words, run, runs.length > CROWD),
  }));
  const widths = rows
    .map(({ sentence }) => widthOfWords(sentence, { size: TYPE_SIZE }))
    .sort((a, b) => a - b);
  return { rows, wanted: widths[Math.floor(0.85 * widths.length)] + 72 };
}

function cutList({ words }: Pattern, { rows, wanted }: CutRows, room: Size): Block[] {
  if (rows.length === 0) return [];
  const count = Math.min(Math.ceil(rows.length / 2), Math.max(3, Math.floor(room.width / wanted)));
  const columns: Column<CutRows['rows'][number]>[] = [
    { title: words.t('No.'), cell: ({ number }) => number, figure: true, bold: true },
    {
      title: words.t('Cut', { context: 'of a saw' }),
      cell: ({ sentence }) => sentence,
      grows: true,
    },
  ];
  const style = { size: TYPE_SIZE, padding: rows.length > CROWD ? 0.4 : 2, ticks: true };
  return inColumns(
    table(columns, rows, columnWidth(room.width, count), style),
    room.width,
    count,
    room.height * 0.9,
  );
}

/** The bands of a sheet's parts. Where there are several, a small letter stands for each. */
function bandKey({ words, layout }: Pattern): Map<string, string> {
  const bands = [...new Set(layout.parts.flatMap((named) => words.edgeBands(named)).filter(Boolean))].sort();
  const letter = (at: number): string => String.fromCharCode(97 + (at % 26)).repeat(1 + at / 26);
  return new Map(bands.map((band, at) => [band, bands.length > 1 ? letter(at) : '']));
}

/** "L1a W2b": the edges along the length and the width that get a band. */
function bandedEdges(words: Wording, piece: LaidPiece, key: ReadonlyMap<string, string>): string {
  const edges = words.edgeNames();
  return words
    .edgeBands(piece)
    .flatMap((band, edge) => (band ? edges[edge] + key.get(band) : []))
    .join(' ');
}

function bandLine(pattern: Pattern, width: number): Block | undefined {
  const bands = [...bandKey(pattern)].map(([band, letter]) => (letter ? `${letter} = ${band}` : band));
  const title = pattern.words.t('{count, plural, one {Band:} other {Bands:}}', { count: bands.length });
  return bands.length > 0
    ? paragraph([{ bold: title }, ` ${bands.join(' · ')}`], width, { size: 11.5 })
    : undefined;
}

function partTable(pattern: Pattern, width: number, padding: number): Table {
  const { words, layout } = pattern;
  const bands = bandKey(pattern);
  const rows = [
    ...Map.groupBy<unknown, Item>(layout.pieces, (piece) => piece.type === 'part' && piece.part).values(),
  ]
    .sort(([a], [b]) => (a.type === 'part' && b.type === 'part' ? a.partIndex - b.partIndex : 0))
    .concat(layout.leftovers.map((leftover) => [leftover]));
  const sides = ([item]: Item[]): string =>
    words.sides(item.type === 'part' ? item.part : { length: item.dx, width: item.dy });
  const ofPart =
    (cell: (item: Item & { type: 'part' }) => string) =>
    ([item]: Item[]): string =>
      item.type === 'part' ? cell(item) : '';
  const columns: Column<Item[]>[] = [
    { title: words.t('Qty'), cell: (same) => String(same.length), figure: true, bold: true },
    { title: words.t('Part'), cell: ([item]) => nameOf(pattern, item), grows: true },
    { title: words.t('Order'), cell: ofPart((item) => words.order(item)) },
    { title: words.t('Size'), cell: sides, figure: true, bold: true },
    { title: words.t('Band'), cell: ofPart((item) => bandedEdges(words, item, bands)), figure: true },
    { title: words.t('Pallet'), cell: ofPart((item) => palletOf(pattern, item)), figure: true },
  ];
  return table(columns, rows, width, { size: TYPE_SIZE, padding });
}

/** The largest drawing that, with its call-outs, is no taller than `height`. */
function drawingWithin(pattern: Pattern, { width, height }: Size): Block {
  // Cut numbers are slow to place and seldom add height, so the first tries leave them out.
  for (let [maxHeight, numbered] = [height, false]; ;) {
    const block = drawing(pattern, { width, maxHeight, numbered });
    if (block.height > height && maxHeight >= height / 2) maxHeight *= numbered ? 0.9 : 0.97;
    else if (numbered) return block;
    else numbered = true;
  }
}

/** The drawing with the parts on its right. Parts that have no room there follow in further blocks. */
function drawingAndParts(pattern: Pattern, { width, height }: Size): Block[] {
  const { dx, dy } = pattern.layout.whole;
  const spare = width - (height * dx) / dy - 2 * BESIDE;
  const listed = (count: number, padding: number): [number, Block[]] => {
    const wide = Math.min(
      width * 0.48,
      Math.max(count * PART_COLUMN, Math.min(spare, count * 1.6 * PART_COLUMN)),
    );
    return [wide, inColumns(partTable(pattern, columnWidth(wide, count), padding), wide, count, height)];
  };
  let [wide, blocks] = listed(1, 2);
  if (blocks.length > 1) [wide, blocks] = listed(1, 0.4);
  if (blocks.length > 1) [wide, blocks] = listed(2, 0.4);
  const picture = drawingWithin(pattern, { width: width - wide - BESIDE, height });
  return blocks.with(
    0,
    sideBySide([
      [0, picture],
      [width - wide, blocks[0]],
    ]),
  );
}

export function panelPattern(pattern: Pattern, page: Size): Block[] {
  const { words, layout } = pattern;
  const cuts = panelCuts(layout);
  const rows = cutRows(words, cuts);
  const summary = words.t('{count, plural, one {# cut} other {# cuts}}, {length}', {
    count: cuts.length,
    length: words.source.format.amount('bar', cutLength(cuts)),
  });

  return fittedToPage(pattern, page, (room, last) => {
    const { width, height } = room;
    const above = [
      patternHeading(pattern, width, summary),
      stackLine(pattern, 'opens', width),
      defectLine(pattern, width),
      bandLine(pattern, width),
    ];
    const below = [...cutList(pattern, rows, room), stackLine(pattern, 'closes', width)];
    const free = height - stacked([...above, ...below], BLOCK_GAP).height - BLOCK_GAP - 1;
    if (free < height * WANTED_DRAWING && !last) return undefined;
    const middle = { width, height: free < height * LEAST_DRAWING ? height * 0.85 : free };
    return [...above, ...drawingAndParts(pattern, middle), ...below];
  });
}
