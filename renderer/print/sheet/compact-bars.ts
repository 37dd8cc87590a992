// The compact cut sheet for bars: one line and a small drawing for each pattern.
import { booksInWords, namedParts, runsOf, topItems, type Item } from '../../../solver/describe/index.ts';
import { amountsCut } from '../../../solver/model/figures.ts';
import { rule, scaled, sideBySide, SOFT_INK, stacked, type Block, type Size } from '../layout/page.ts';
import { paragraph, type Words } from '../layout/text.ts';
import type { PrintedTable } from '../table-document.ts';
import type { Wording } from '../wording.ts';
import { tally } from './heading.ts';
import { drawing, type Pattern } from './pattern.ts';

const [NUMBER_WIDTH, STOCK_WIDTH, TICKS_WIDTH] = [28, 128, 86];
const GAP = 8;

/** The compact lines show only a part's mark, so this table gives its other details. */
export function partKey(words: Wording): PrintedTable {
  const { job, plan } = words.source;
  const made = amountsCut(job, plan.patterns);
  return {
    heading: words.t('Parts'),
    columns: [
      { title: words.t('Mark'), bold: true },
      { title: words.t('Qty'), figure: true },
      { title: words.t('Length', { context: 'narrow column' }), figure: true, bold: true },
      { title: words.t('Part'), grows: true },
      { title: words.t('Order') },
    ],
    rows: [...namedParts(job)].flatMap(([id, named]) => {
      const { mark, name, part } = named;
      const more = [name !== mark && name, words.line(named).assembly, ...words.remarks(named)];
      const count = made.get(id);
      return count
        ? [
            [
              mark,
              words.number(count),
              words.sides(part),
              more.filter(Boolean).join(' · '),
              words.order(named),
            ],
          ]
        : [];
    }),
  };
}

/** "3 × A: 1450 + B: 900 + Leftover L-0012: 740", from the start of the bar. */
function piecesInWords({ words, layout }: Pattern): Words {
  const nameOf = (item: Item): string =>
    item.type === 'part'
      ? item.mark
      : [words.t('Leftover'), item.type === 'leftover' && words.rackName(item.id)].filter(Boolean).join(' ');
  const endsOf = (item: Item): string =>
    item.type === 'part' && item.angles ? `\u00a0(${words.ends(item.angles)})` : '';
  const runs = runsOf(
    topItems(layout),
    (a, b) => a.dx === b.dx && nameOf(a) + endsOf(a) === nameOf(b) + endsOf(b),
  );
  return runs.flatMap(([item, ...others], at) => {
    const piece = `${others.length > 0 ? `${others.length + 1} × ` : ''}${nameOf(item)}: ${words.size(item.dx)}`;
    // A line may break only between pieces.
    const unbroken = piece.replaceAll(' ', '\u00a0');
    return [at > 0 ? ' + ' : '', item.type === 'part' ? { bold: unbroken } : unbroken, endsOf(item)];
  });
}

export function compactPattern(pattern: Pattern, { width, height }: Size): Block {
  const { words, layout, period } = pattern;
  const { stock, count, kind, book } = layout;
  const books = booksInWords(kind, count, book);
  const facts = [
    period,
    words.stockName(stock),
    words.stockLot(stock),
    words.stockFacts(stock).place,
    books && words.t(books),
  ];
  const left = NUMBER_WIDTH + STOCK_WIDTH + GAP;
  const room = width - left - TICKS_WIDTH - GAP;
  const small = (text: string, within: number): Block | undefined =>
    text ? paragraph(text, within, { size: 9.5, ink: SOFT_INK }) : undefined;
  const toFetch = stacked([
    paragraph(`${words.number(count)} × ${words.withUnit(words.sides(stock))}`, STOCK_WIDTH, {
      size: 12,
      bold: true,
    }),
    small(facts.filter(Boolean).join(' · '), STOCK_WIDTH),
  ]);
  const toCut = stacked(
    [
      paragraph(piecesInWords(pattern), room, { size: 11.5 }),
      drawing(pattern, { width: room, small: true }),
      small(words.defectNote(layout), room),
    ],
    2,
  );
  const row = sideBySide([
    [0, paragraph(String(layout.number), NUMBER_WIDTH, { size: 12 })],
    [NUMBER_WIDTH, toFetch],
    [left, toCut],
    [width - TICKS_WIDTH, tally(pattern, TICKS_WIDTH)],
  ]);
  const whole = stacked([rule(width, 0.5, SOFT_INK), row], 4);
  return scaled(whole, Math.min(1, height / whole.height));
}
