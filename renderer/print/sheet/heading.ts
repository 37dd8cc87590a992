// The heading above each pattern: its number, the stock to fetch, and its tick boxes.
import { booksInWords, weightCut, weightTaken } from '../../../solver/describe/index.ts';
import { placed, SHADE, stacked, tickBox, type Block, type Mark } from '../layout/page.ts';
import { paragraph, widthOf } from '../layout/text.ts';
import type { Pattern } from './pattern.ts';

const MOST_TICKS = 100;

/** "17 sheets of 2800 × 2070 mm · 3 books of 5, 1 of 2", or the coil by its number. */
function whatToFetch({ words, layout }: Pattern): string {
  const { kind, count, book, stock } = layout;
  const size = words.withUnit(words.sides(stock));
  const some = {
    bar: () => words.t('{count, plural, one {# bar} other {# bars}} of {size}', { count, size }),
    panel: () => words.t('{count, plural, one {# sheet} other {# sheets}} of {size}', { count, size }),
    coil: () => words.t('{count, plural, one {# coil} other {# coils}} of {size}', { count, size }),
  }[kind]();
  const { coil } = words.patternFacts(layout);
  const [books, weight] = [
    booksInWords(kind, count, book),
    kind === 'coil' && weightTaken(words.source, layout),
  ];
  const texts = [
    coil ? `${words.t('Coil {coil}', { coil })} · ${size}` : some,
    weight && words.source.format.weight(weight),
    books && words.t(books),
  ];
  return texts.filter(Boolean).join(' · ');
}

/** A box for each cycle of the machine, in fives. */
export function tally({ words, layout }: Pattern, width: number): Block & { width: number } {
  const count = Math.ceil(layout.count / layout.book);
  if (count > MOST_TICKS) {
    const [text, type] = [words.t('________ of {count}', { count: words.number(count) }), { size: 13 }];
    return { ...paragraph(text, width, type), width: widthOf(text, type) };
  }
  const [side, pitch, five] = [13, 16, 86];
  const perRow = 5 * Math.max(1, Math.floor(width / five));
  const marks = Array.from({ length: count }, (_, at) => {
    const place = at % perRow;
    return tickBox(
      Math.floor(place / 5) * five + (place % 5) * pitch,
      1.5 + Math.floor(at / perRow) * pitch,
      side,
    );
  });
  return {
    marks,
    height: Math.ceil(count / perRow) * pitch,
    width: marks[Math.min(count, perRow) - 1].x + side,
  };
}

/** "Pattern 2 of 9", what to fetch for it and how often, and its tick boxes. `more` adds to the second line. */
export function patternHeading(pattern: Pattern, width: number, more?: string): Block {
  const { words, layout, period } = pattern;
  const { stock, kind, number } = layout;
  const [badge, badgeType] = [
    words.t('Pattern {number} of {of}', { number, of: pattern.of }),
    { size: 13, bold: true, ink: '#fff' },
  ];
  const left = widthOf(badge, badgeType) + 16;
  const ticks = tally(pattern, width * 0.38);
  const room = width - left - ticks.width - 28;
  const facts = words.patternFacts(layout);
  const wasteShare = layout.waste / (layout.whole.dx * (layout.whole.dy || 1));
  const slit = kind === 'coil' && weightCut(words.source, layout);
  const lost =
    words.withUnit(words.size(layout.waste)) +
    (slit ? ` (${words.source.format.weight(slit * wasteShare)})` : '');
  const details = [
    period,
    stock.leftover
      ? `${words.t('Leftover')} ${words.stockName(stock)}`
      : !facts.coil &&
        (stock.weight || facts.leftover || layout.defects.length > 0) &&
        words.stockName(stock),
    facts.slit?.join(', '),
    words.lot(facts.lot, facts.lotAssumed),
    facts.place && `${words.t('Place')} ${facts.place}`,
    `${words.t('Yield')} ${words.percent(layout.yield)}`,
    `${words.t('Waste')} ${kind === 'panel' ? words.percent(wasteShare) : lost}`,
    more,
  ];
  const text = stacked([
    paragraph(whatToFetch(pattern), room, { size: 15, bold: true }),
    paragraph(details.filter(Boolean).join(' · '), room, { size: 10.5 }),
  ]);
  const height = Math.max(text.height, ticks.height) + 6;
  const marks: Mark[] = [
    { type: 'box', x: 0, y: 0, width, height, fill: SHADE },
    { type: 'box', x: 0, y: 0, width: left, height, fill: '#000' },
    placed(paragraph(badge, left, badgeType), 8, height / 2 - 8),
    placed(text, left + 10, (height - text.height) / 2),
    placed(ticks, width - ticks.width - 8, (height - ticks.height) / 2),
  ];
  return { height, marks };
}
