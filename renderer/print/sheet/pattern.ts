// What the pattern of any kind has: its heading, tick boxes, stacks and drawing, and a size that fits one page.
import { layOut, type Item, type Layout, type NamedPart } from '../../../solver/describe/index.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { stackOf } from '../../../solver/model/rules.ts';
import { stackChart, type ChartStep, type StackSpan } from '../../../solver/stacks/chart.ts';
import { draw } from '../../diagrams/draw.ts';
import type { DrawingOptions } from '../../diagrams/drawing.ts';
import { placed, scaled, SHADE, sideBySide, stacked, tickBox } from '../layout/page.ts';
import type { Block, Mark, Size } from '../layout/page.ts';
import { paragraph, widthOf, type Words } from '../layout/text.ts';
import type { Wording } from '../wording.ts';
import { stockNoun } from './names.ts';

export interface Pattern {
  words: Wording;
  layout: Layout;
  /** How many patterns the material has. */
  of: number;
  /** Empty if the plan has one period. */
  period: string;
  step: ChartStep<string>;
  /** The pallet place of each stack, from 0. */
  places: ReadonlyMap<string, number>;
}

export const BLOCK_GAP = 6;
/** At the least of these a row of a table is set in about five and a half points. */
const SCALES = [1, 0.93, 0.86, 0.8, 0.75, 0.7, 0.66];
const MOST_TICKS = 100;
const MOST_NAMED_STACKS = 10;

export function patternsOf(words: Wording): Pattern[] {
  const { job, plan } = words.source;
  const layouts = layOut(job, plan.patterns);
  const periods = Map.groupBy(layouts, ({ period }) => period);
  return [...periods].flatMap(([number, inPeriod]) => {
    const chart = stackChart(inPeriod.map(({ parts }) => parts.map(({ part }) => stackOf(part))));
    const places = new Map(chart.stacks.map(({ stack, place }) => [stack, place]));
    const period = periods.size > 1 ? `${words.t('Period')} ${number}` : '';
    return inPeriod.map((layout, at) => ({
      words,
      layout,
      of: layouts.length,
      period,
      step: chart.steps[at],
      places,
    }));
  });
}

export const palletOf = ({ places }: Pattern, { part }: NamedPart): string =>
  String(places.get(stackOf(part))! + 1);

export function nameOf({ words }: Pattern, item: Item): Words {
  if (item.type === 'part') return [{ bold: item.mark }, ` ${item.name}`];
  if (item.type === 'compartment') return words.className(item.class.id);
  const ids = words.rackName(item.id);
  return ids ? `${words.t('Leftover')} ${ids}` : words.t('Leftover, to the rack');
}

/** A box for each piece of stock, in fives. */
export function tally({ words, layout: { count } }: Pattern, width: number): Block & { width: number } {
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
  const { count, stock, kind, number } = layout;
  const [badge, badgeType] = [
    words.t('Pattern {number} of {of}', { number, of: pattern.of }),
    { size: 13, bold: true, ink: '#fff' },
  ];
  const left = widthOf(badge, badgeType) + 16;
  const ticks = tally(pattern, width * 0.38);
  const room = width - left - ticks.width - 28;
  const noun = words.t(stockNoun(kind, count));
  const facts = words.source.stock?.get(stock.id);
  const wasteShare = layout.waste / (layout.whole.dx * (layout.whole.dy || 1));
  const details = [
    period,
    stock.leftover && `${words.t('Leftover')} ${words.stockName(stock)}`,
    facts?.place && `${words.t('Place')} ${facts.place}`,
    kind === 'coil' && words.weight(layout, layout.whole),
    `${words.t('Yield')} ${words.percent(layout.yield)}`,
    `${words.t('Waste')} ${kind === 'panel' ? words.percent(wasteShare) : words.withUnit(words.size(layout.waste))}`,
    more,
  ];
  const what = `${words.number(count)} ${noun} ${words.t('of')} ${words.withUnit(words.sides(stock))}`;
  const text = stacked([
    paragraph(what, room, { size: 15, bold: true }),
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

/** 1–4, 7, 9–12, of ascending numbers. */
function inRanges(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, at) => numbers[at - 1] !== number - 1);
  const lasts = numbers.filter((number, at) => numbers[at + 1] !== number + 1);
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ');
}

/** The stacks to open before the pattern, or to take away after it; nothing if there are none. */
export function stackLine(pattern: Pattern, when: 'opens' | 'closes', width: number): Block | undefined {
  const { words, layout, step } = pattern;
  if (step[when].length === 0) return undefined;
  const spans = step[when].toSorted((a, b) => a.place - b.place);
  const partNames = new Map(layout.parts.map(({ part, name }) => [part.id, name]));
  const name = ({ stack, place }: StackSpan<string>): string =>
    words.t('{stack} (pallet {place})', { stack: partNames.get(stack) ?? stack, place: place + 1 });
  // A long list would only repeat the table, which has each part's pallet.
  const stacks =
    spans.length > MOST_NAMED_STACKS
      ? words.t('{count} stacks, on pallets {places}', {
          count: spans.length,
          places: inRanges(spans.map(({ place }) => place + 1)),
        })
      : spans.map(name).join(', ');
  const verb = when === 'opens' ? words.t('Open:') : words.t('Then take away:');
  return paragraph([{ bold: verb }, ` ${stacks}`], width, { size: 11.5 });
}

export function drawing(
  { words, layout }: Pattern,
  more: Pick<DrawingOptions, 'width' | 'maxHeight' | 'cuts'>,
): Block {
  const { format, grain, bands } = words.source;
  const leftoverNames = Object.fromEntries(
    layout.leftovers.map(({ id }) => [id, layout.count === 1 ? words.rackName(id) : undefined]),
  );
  const options = {
    layout,
    formatSize: format.size,
    key: false,
    language: words.language,
    grain,
    bands,
    leftoverNames,
    ...more,
  };
  return { height: draw(options).height, marks: [{ type: 'diagram', x: 0, y: 0, options }] };
}

/** A bold title on the left of a text. */
export function titled(title: string, text: Words, width: number, size: number): Block {
  const indent = widthOf(title, { size, bold: true }) + 8;
  return sideBySide([
    [0, paragraph(title, indent, { size, bold: true })],
    [indent, paragraph(text, width - indent, { size })],
  ]);
}

/**
 * Lays a pattern out on ever larger pages, and scales the first that holds it down to the real one. `build` gives
 * nothing when it is too cramped, unless told that this is the `last` try. Only a pattern that is too much for the
 * smallest legible type comes back taller than a page.
 */
export function fittedToPage(
  pattern: Pattern,
  page: Size,
  build: (room: Size, last: boolean) => (Block | undefined)[] | undefined,
): Block[] {
  let [blocks, scale]: [Block[], number] = [[], 1];
  for (scale of SCALES) {
    const room = { width: page.width / scale, height: page.height / scale };
    blocks = (build(room, scale === SCALES.at(-1)) ?? []).filter((block) => block !== undefined);
    const whole = scaled(stacked(blocks, BLOCK_GAP), scale);
    if (blocks.length > 0 && whole.height <= page.height) return [whole];
  }
  const again = paragraph(
    pattern.words.t(phrase('Pattern {number}, continued', { number: pattern.layout.number })),
    page.width,
    {
      size: 13,
      bold: true,
    },
  );
  const pages: Block[][] = [[]];
  for (const block of blocks.map((each) => scaled(each, Math.min(scale, (page.height - 30) / each.height)))) {
    if (stacked([...pages[pages.length - 1], block], BLOCK_GAP).height > page.height) pages.push([again]);
    pages[pages.length - 1].push(block);
  }
  return pages.map((onePage) => stacked(onePage, BLOCK_GAP));
}
