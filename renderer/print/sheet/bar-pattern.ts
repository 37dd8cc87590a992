import { barCuts, doubleMitreCuts, type BarCut } from '../../../solver/describe/index.ts';
import type { DoubleMitreCut, Item } from '../../../solver/describe/index.ts';
import { SOFT_INK, type Block, type Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column } from '../layout/table.ts';
import { paragraph, type Words } from '../layout/text.ts';
import { patternHeading } from './heading.ts';
import { defectLine, drawing, fittedToPage, nameOf, palletOf, stackLine, type Pattern } from './pattern.ts';

const NARROWEST_COLUMN = 300;
/** A list of mitres has the page's whole width up to this many cuts. */
const MOST_WIDE_ROWS = 30;

type CutList<Row> = [columns: Column<Row>[], rows: Row[]];

/** One row for each cut: the piece that it takes off and its position or, with mitres, the saw angle and the stop. */
function singleCuts(pattern: Pattern, note: string): CutList<BarCut> {
  const { words, layout } = pattern;
  const cuts = barCuts(layout);
  const last = new Map(cuts.map(({ item, number }) => [item?.type === 'part' && item.part, number]));
  const name = ({ item, number }: BarCut): Words => {
    if (!item) return number === 1 ? words.t('Trim') : words.t('Waste');
    return nameOf(pattern, item, item.type === 'part' && last.get(item.part) === number);
  };
  // A wedge between two mitres has no length at one edge, so its size is not printed.
  const isWorthPrinting = (size: number): boolean => !note || size > layout.kerf;
  const mitres: Column<BarCut>[] = [
    { title: words.t('Before the cut'), cell: ({ turn }) => (turn ? words.t('Turn over') : ''), bold: true },
    {
      title: words.t('Saw angle'),
      cell: (cut) => (cut.sawn ? words.sawAngle(layout, cut) : '–'),
      figure: true,
      bold: true,
    },
    {
      title: words.t('Stop', { context: 'of a saw' }),
      cell: ({ stop }) => (stop ? words.size(stop) : '–'),
      figure: true,
      bold: true,
    },
  ];
  const columns: Column<BarCut>[] = [
    { title: words.t('No.'), cell: ({ number }) => String(number), figure: true },
    ...(note ? mitres : []),
    { title: words.t('Part'), cell: name, grows: true },
    { title: words.t('Order'), cell: ({ item }) => (item?.type === 'part' ? words.order(item) : '') },
    {
      title: words.t('Length', { context: 'narrow column' }),
      cell: ({ item, size }) => (item || isWorthPrinting(size) ? words.size(size) : ''),
      figure: true,
      bold: !note,
    },
    {
      title: words.t('Cut at'),
      cell: ({ sawn, at }) => (note ? '' : sawn ? words.size(at) : '–'),
      figure: true,
    },
    {
      title: words.t('Pallet'),
      cell: ({ item }) => (item?.type === 'part' ? palletOf(pattern, item) : ''),
      figure: true,
    },
  ];
  return [columns, cuts];
}

type PieceRow = { item: Item; cut?: DoubleMitreCut };

/** Each part with its length and both angles, and then the leftover. */
function doubleCuts(pattern: Pattern): CutList<PieceRow> {
  const { words, layout } = pattern;
  const cuts = doubleMitreCuts(layout);
  const last = new Map(cuts.map((cut) => [cut.piece.part, cut]));
  const ofCut =
    (cell: (cut: DoubleMitreCut) => string) =>
    ({ cut }: PieceRow): string =>
      cut ? cell(cut) : '';
  const setting = { figure: true, bold: true };
  const columns: Column<PieceRow>[] = [
    { title: words.t('No.'), cell: ofCut(({ number }) => String(number)), figure: true },
    {
      title: words.t('Before the cut'),
      cell: ofCut(({ turn }) => (turn ? words.t('Turn over') : '')),
      bold: true,
    },
    {
      title: words.t('Length', { context: 'narrow column' }),
      cell: ({ item }) => words.size(item.dx),
      ...setting,
    },
    { title: words.t('Left head'), cell: ofCut((cut) => words.headAngles(cut)[0]), ...setting },
    { title: words.t('Right head'), cell: ofCut((cut) => words.headAngles(cut)[1]), ...setting },
    {
      title: words.t('Part'),
      cell: ({ item, cut }) => nameOf(pattern, item, cut && last.get(cut.piece.part) === cut),
      grows: true,
    },
    { title: words.t('Order'), cell: ofCut(({ piece }) => words.order(piece)) },
    { title: words.t('Pallet'), cell: ofCut(({ piece }) => palletOf(pattern, piece)), figure: true },
  ];
  return [
    columns,
    [...cuts.map((cut) => ({ item: cut.piece, cut })), ...layout.leftovers.map((item) => ({ item }))],
  ];
}

function withList<Row>(pattern: Pattern, page: Size, note: string, [columns, rows]: CutList<Row>): Block[] {
  const isWide = Boolean(note || pattern.layout.doubleMitre);
  return fittedToPage(pattern, page, ({ width, height }) => {
    const most = Math.floor(width / (isWide ? 1.4 * NARROWEST_COLUMN : NARROWEST_COLUMN));
    const count = rows.length <= (isWide ? MOST_WIDE_ROWS : 3) ? 1 : rows.length <= 70 && !isWide ? 2 : most;
    const style = { size: 12, padding: rows.length > 40 ? 1.5 : 2.5, ticks: true };
    const list = table(columns, rows, columnWidth(width, count), style);
    return [
      patternHeading(pattern, width),
      stackLine(pattern, 'opens', width),
      defectLine(pattern, width),
      drawing(pattern, { width, numbered: true }),
      note ? paragraph(note, width, { size: 10.5, ink: SOFT_INK }) : undefined,
      ...inColumns(list, width, count, height * 0.9),
      stackLine(pattern, 'closes', width),
    ];
  });
}

export function barPattern(pattern: Pattern, page: Size): Block[] {
  const note = pattern.words.mitreNote(pattern.layout);
  return pattern.layout.doubleMitre
    ? withList(pattern, page, note, doubleCuts(pattern))
    : withList(pattern, page, note, singleCuts(pattern, note));
}
