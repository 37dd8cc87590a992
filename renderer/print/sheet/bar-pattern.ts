import { barCuts, type BarCut } from '../../../solver/describe/index.ts';
import type { Block, Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column } from '../layout/table.ts';
import {
  drawing,
  fittedToPage,
  nameOf,
  palletOf,
  patternHeading,
  stackLine,
  type Pattern,
} from './pattern.ts';

const NARROWEST_COLUMN = 300;

/** Each cut with a tick box: what it takes off, and where it lies from the start of the bar. */
export function barPattern(pattern: Pattern, page: Size): Block[] {
  const { words, layout } = pattern;
  const cuts = barCuts(layout);
  const needsCut = ({ at }: BarCut): boolean => at < layout.whole.dx;
  const columns: Column<BarCut>[] = [
    { title: words.t('No.'), cell: ({ number }) => String(number), figure: true },
    {
      title: words.t('Part'),
      cell: ({ item, number }) =>
        item ? nameOf(pattern, item) : number === 1 ? words.t('Trim') : words.t('Waste'),
      grows: true,
    },
    {
      title: words.t('Order'),
      cell: ({ item }) => (item?.type === 'part' ? words.order(item) : ''),
    },
    {
      title: words.t('Length', { context: 'narrow column' }),
      cell: ({ size }) => words.size(size),
      figure: true,
      bold: true,
    },
    {
      title: words.t('Cut at'),
      cell: (cut) => (needsCut(cut) ? words.size(cut.at) : '–'),
      figure: true,
    },
    {
      title: words.t('Pallet'),
      cell: ({ item }) => (item?.type === 'part' ? palletOf(pattern, item) : ''),
      figure: true,
    },
  ];
  return fittedToPage(pattern, page, ({ width, height }) => {
    const count = cuts.length <= 3 ? 1 : cuts.length <= 70 ? 2 : Math.floor(width / NARROWEST_COLUMN);
    const style = { size: 12, padding: cuts.length > 40 ? 1.5 : 2.5, ticks: true };
    const list = table(columns, cuts, columnWidth(width, count), style);
    return [
      patternHeading(pattern, width),
      stackLine(pattern, 'opens', width),
      drawing(pattern, { width }),
      ...inColumns(list, width, count, height * 0.9),
      stackLine(pattern, 'closes', width),
    ];
  });
}
