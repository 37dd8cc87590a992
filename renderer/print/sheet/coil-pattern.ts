// The first slitter's knives, then a ticket to cut out and send along with each intermediate coil.
import {
  runsOf,
  samePart,
  slitting,
  type Item,
  type KnifeSet,
  type Slitting,
} from '../../../solver/describe/index.ts';
import { warning } from '../layout/headings.ts';
import { framed, scaled, sideBySide, SOFT_INK, stacked, type Block, type Size } from '../layout/page.ts';
import { columnWidth, inColumns, table, type Column } from '../layout/table.ts';
import { paragraph, type Words } from '../layout/text.ts';
import { patternHeading, tally } from './heading.ts';
import { drawing, fittedToPage, nameOf, palletOf, stackLine, titled } from './pattern.ts';
import type { Pattern } from './pattern.ts';

const PADDING = 9;

function knifeLine({ words }: Pattern, { knives }: KnifeSet, width: number): Block {
  const positions = knives.map((at) => words.size(at)).join('\u00a0 ·\u00a0 ') || words.t('none');
  return titled(words.t('Knives from the edge:'), positions, width, 13);
}

/** The strips that come off a slitter, starting at the edge. Equal neighbours share a row. */
function slitTable(
  pattern: Pattern,
  { items }: KnifeSet,
  width: number,
  name: (item: Item) => Words,
): Block[] {
  const { words, layout } = pattern;
  const runs = runsOf(items, samePart).map((same) => ({ item: same[0], count: same.length }));
  const parted =
    (fact: 'coils' | 'length' | 'diameter') =>
    ({ item }: (typeof runs)[number]): string =>
      item.type === 'part' ? words.parting(layout, item)[fact] : '';
  const columns: Column<(typeof runs)[number]>[] = [
    { title: words.t('Qty'), cell: ({ count }) => `${count} ×`, figure: true },
    { title: words.t('Width'), cell: ({ item }) => words.size(item.dx), figure: true, bold: true },
    { title: words.t('Strip'), cell: ({ item }) => name(item), grows: true },
    {
      title: words.t('Order'),
      cell: ({ item }) => (item.type === 'part' ? words.order(item) : ''),
    },
    {
      title: words.t('Weight, each'),
      cell: ({ item }) => words.weight(layout, item),
      figure: true,
    },
    { title: words.t('Parted into'), cell: parted('coils'), figure: true, bold: true },
    { title: words.t('Coil length'), cell: parted('length'), figure: true },
    { title: words.t('Outside Ø'), cell: parted('diameter'), figure: true },
    {
      title: words.t('Pallet'),
      cell: ({ item }) => (item.type === 'part' ? palletOf(pattern, item) : ''),
      figure: true,
    },
  ];
  const count = runs.length > 8 && !runs.some((run) => parted('length')(run) || parted('coils')(run)) ? 2 : 1;
  const list = table(columns, runs, columnWidth(width, count), { size: 12, padding: 2.5, ticks: true });
  return inColumns(list, width, count, 800);
}

function ticket(
  pattern: Pattern,
  coil: Slitting['second'][number],
  name: string,
  page: Size,
  title: string,
): Block {
  const { words, layout } = pattern;
  const { compartment } = coil;
  const width = page.width - 2 * PADDING;
  const ticks = tally(pattern, width * 0.38);
  const room = width - ticks.width - 12;
  const facts = [
    `${words.t('Class')} ${words.className(compartment.class.id)}`,
    words.withUnit(words.size(compartment.dx)),
    words.weight(layout, compartment),
  ];
  const { coil: parent, lot, lotAssumed } = words.patternFacts(layout);
  const origin = [
    title,
    words.source.job.material,
    words.lot(lot, lotAssumed),
    parent && words.t('from coil {parent}', { parent }),
  ];
  const head = stacked([
    paragraph([{ bold: name }, layout.count > 1 ? ` × ${words.number(layout.count)}` : ''], room, {
      size: 15,
    }),
    paragraph(facts.filter(Boolean).join(' · '), room, { size: 13, bold: true }),
    paragraph(origin.filter(Boolean).join(' · '), room, { size: 10, ink: SOFT_INK }),
  ]);
  const top = sideBySide([
    [0, head],
    [width - ticks.width, ticks],
  ]);
  const strips = slitTable(pattern, coil, width, (item) => nameOf(pattern, item));
  const whole = framed(
    stacked([top, knifeLine(pattern, coil, width), ...strips], 5),
    page.width,
    PADDING,
    true,
  );
  return scaled(whole, Math.min(1, page.height / whole.height));
}

/** `title` names the plan on each ticket. */
export function coilPattern(pattern: Pattern, page: Size, title: string): Block[] {
  const { words, layout } = pattern;
  const { first, second } = slitting(layout);
  const names = new Map<Item, string>(
    second.map(({ compartment }, at) => [
      compartment,
      words.t('Intermediate coil {name}', { name: `${layout.number}.${at + 1}` }),
    ]),
  );
  const name = (item: Item): Words =>
    item.type === 'compartment'
      ? [{ bold: names.get(item)! }, ` · ${words.t('Class')} ${words.className(item.class.id)}`]
      : nameOf(pattern, item);
  const master = fittedToPage(pattern, page, ({ width }) => [
    patternHeading(pattern, width),
    layout.run ? warning(words.partRun(layout), width) : undefined,
    stackLine(pattern, 'opens', width),
    drawing(pattern, { width }),
    second.length > 0 ? paragraph(words.t('First slitter'), width, { size: 15, bold: true }) : undefined,
    knifeLine(pattern, first, width),
    ...slitTable(pattern, first, width, name),
    stackLine(pattern, 'closes', width),
  ]);
  return [
    ...master,
    ...second.map((coil) => ticket(pattern, coil, names.get(coil.compartment)!, page, title)),
  ];
}
