// One landscape page: the drawing with the parts beside it, and the numbered cuts below.
import {
  cutInWords,
  cutLength,
  panelCuts,
  type Item,
  type PanelCut,
} from '../../../solver/describe/index.ts';
import { sideBySide, stacked, type Block, type Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column, type Table } from '../layout/table.ts';
import type { Words } from '../layout/text.ts';
import type { Wording } from '../wording.ts';
import { messages } from './messages.ts';
import { BLOCK_GAP, drawing, fittedToPage, nameOf, palletOf, patternHeading, stackLine } from './pattern.ts';
import type { Pattern } from './pattern.ts';

const CUT_COLUMN = 245;
const PART_COLUMN = 290;
/** Beyond this many cuts, their numbers would hide the drawing. */
const MOST_NUMBERED = 70;
/** The share of the page's height that the drawing keeps, whatever the lists need. */
const LEAST_DRAWING = 0.42;

interface Run {
  cut: PanelCut;
  last: number;
}

/** The same cut again and again is one row. */
function runsOf(words: Wording, cuts: readonly PanelCut[]): Run[] {
  const runs: Run[] = [];
  const told = (cut: PanelCut): string => cutInWords(cut, words.source.formatSize).en;
  for (const cut of cuts) {
    const run = runs.at(-1);
    if (run && told(run.cut) === told(cut)) run.last = cut.number;
    else runs.push({ cut, last: cut.number });
  }
  return runs;
}

function cutTable({ words }: Pattern, runs: readonly Run[], width: number, padding: number): Table {
  const sentence = ({ cut, last }: Run): Words => {
    const [before, after] = words.say(cutInWords(cut, () => '\0')).split('\0');
    const times = last > cut.number ? [{ bold: ` ×\u00a0${last - cut.number + 1}` }] : [];
    return [before, { bold: words.size(cut.size) }, after, ...times];
  };
  const number = ({ cut, last }: Run): string => (last > cut.number ? `${cut.number}–${last}` : `${last}`);
  const columns: Column<Run>[] = [
    { title: words.say(messages.number), cell: number, figure: true, bold: true },
    { title: words.say(messages.cut), cell: sentence, grows: true },
  ];
  return table(columns, runs, width, { size: 11, padding, ticks: true });
}

function partTable(pattern: Pattern, width: number, padding: number): Table {
  const { words, layout } = pattern;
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
    { title: words.say(messages.quantity), cell: (same) => String(same.length), figure: true, bold: true },
    { title: words.say(messages.part), cell: ([item]) => nameOf(pattern, item), grows: true },
    { title: words.say(messages.order), cell: ofPart((item) => words.order(item)) },
    { title: words.say(messages.size), cell: sides, figure: true, bold: true },
    { title: words.say(messages.band), cell: ofPart((item) => words.bandedEdges(item)), figure: true },
    { title: words.say(messages.pallet), cell: ofPart((item) => palletOf(pattern, item)), figure: true },
  ];
  return table(columns, rows, width, { size: 11, padding });
}

/** The largest drawing that, with its call-outs, is no taller than `height`. */
function drawingWithin(pattern: Pattern, cuts: readonly PanelCut[], width: number, height: number): Block {
  const numbered = cuts.length <= MOST_NUMBERED ? cuts : undefined;
  for (let maxHeight = height; ; maxHeight *= 0.95) {
    const block = drawing(pattern, { width, maxHeight, cuts: numbered });
    if (block.height <= height || maxHeight < height / 2) return block;
  }
}

export function panelPattern(pattern: Pattern, page: Size): Block[] {
  const { words, layout } = pattern;
  const cuts = panelCuts(layout);
  const runs = runsOf(words, cuts);
  const summary = words.say(messages.cuts(cuts.length, words.run(cutLength(cuts))));
  const padding = runs.length > 36 ? 0.6 : 2;

  return fittedToPage(pattern, page, ({ width, height }, last) => {
    const cutColumns = Math.floor(width / (runs.length > 24 ? CUT_COLUMN : CUT_COLUMN * 1.3));
    const list = cutTable(pattern, runs, columnWidth(width, cutColumns), padding);
    const above = [patternHeading(pattern, width, summary), stackLine(pattern, 'opens', width)];
    const below = [...inColumns(list, width, cutColumns, height * 0.9), stackLine(pattern, 'closes', width)];
    const free = height - stacked([...above, ...below], BLOCK_GAP).height - BLOCK_GAP - 1;
    const cramped = free < height * LEAST_DRAWING;
    if (cramped && !last) return undefined;
    const room = free < height * 0.3 ? height * 0.8 : free;

    for (const count of [1, 2]) {
      const partsWidth = count * PART_COLUMN;
      const parts = partTable(pattern, columnWidth(partsWidth, count), count > 1 ? 0.4 : padding);
      const [beside, ...more] = inColumns(parts, partsWidth, count, room);
      if ((more.length > 0 && !(last && count === 2)) || partsWidth > width * 0.45) continue;
      const picture = drawingWithin(pattern, cuts, width - partsWidth - 14, room);
      const middle = sideBySide([
        [0, picture],
        [width - partsWidth, beside],
      ]);
      return [...above, middle, ...more, ...below];
    }
    return undefined;
  });
}
