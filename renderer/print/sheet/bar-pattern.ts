import { barCuts, type BarCut } from '../../../solver/describe/index.ts';
import { SOFT_INK, type Block, type Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column } from '../layout/table.ts';
import { paragraph, type Words } from '../layout/text.ts';
import { patternHeading } from './heading.ts';
import { drawing, fittedToPage, nameOf, palletOf, stackLine, type Pattern } from './pattern.ts';

const NARROWEST_COLUMN = 300;
/** A list of mitres has the page's whole width up to this many cuts. */
const MOST_WIDE_ROWS = 30;

/** Each cut with a tick box: what it takes off, and where it lies or, with mitres, how the saw and its stop stand. */
export function barPattern(pattern: Pattern, page: Size): Block[] {
  const { words, layout } = pattern;
  const cuts = barCuts(layout);
  const note = words.mitreNote(layout);
  const last = new Map(cuts.map(({ item, number }) => [item?.type === 'part' && item.part, number]));
  const name = ({ item, number }: BarCut): Words => {
    if (!item) return number === 1 ? words.t('Trim') : words.t('Waste');
    return nameOf(pattern, item, item.type === 'part' && last.get(item.part) === number);
  };
  // A wedge between two mitres comes to nothing at one edge.
  const isWorthTelling = (size: number): boolean => !note || size > layout.kerf;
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
      cell: ({ item, size }) => (item || isWorthTelling(size) ? words.size(size) : ''),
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
  return fittedToPage(pattern, page, ({ width, height }) => {
    const most = Math.floor(width / (note ? 1.4 * NARROWEST_COLUMN : NARROWEST_COLUMN));
    const count = cuts.length <= (note ? MOST_WIDE_ROWS : 3) ? 1 : cuts.length <= 70 && !note ? 2 : most;
    const style = { size: 12, padding: cuts.length > 40 ? 1.5 : 2.5, ticks: true };
    const list = table(columns, cuts, columnWidth(width, count), style);
    return [
      patternHeading(pattern, width),
      stackLine(pattern, 'opens', width),
      drawing(pattern, { width, numbered: true }),
      note ? paragraph(note, width, { size: 10.5, ink: SOFT_INK }) : undefined,
      ...inColumns(list, width, count, height * 0.9),
      stackLine(pattern, 'closes', width),
    ];
  });
}
