// Print helpers for patterns of all kinds: names, stacks, the drawing, and scaling to fit one page.
import type { Item, Layout, NamedPart } from '../../../solver/describe/index.ts';
import { stackOf } from '../../../solver/model/rules.ts';
import { stackChart, type ChartStep, type StackSpan } from '../../../solver/stacks/chart.ts';
import { draw } from '../../diagrams/draw.ts';
import type { DrawingOptions } from '../../diagrams/drawing.ts';
import { drawingFacts } from '../../diagrams/plan-facts.ts';
import { scaled, sideBySide, stacked, type Block, type Size } from '../layout/page.ts';
import { paragraph, widthOf, type Words } from '../layout/text.ts';
import type { Wording } from '../wording.ts';

export interface Pattern {
  words: Wording;
  layout: Layout;
  /** How many patterns the material has. */
  of: number;
  /** Empty if the plan has one period. */
  period: string;
  facts: ReturnType<typeof drawingFacts>;
  step: ChartStep<string>;
  /** The pallet place of each stack, from 0. */
  places: ReadonlyMap<string, number>;
}

export const BLOCK_GAP = 6;
/** The scales that are tried to fit a pattern on a page. The smallest gives type of about 5.5 points. */
const SCALES = [1, 0.93, 0.86, 0.8, 0.75, 0.7, 0.66];
const MOST_NAMED_STACKS = 10;

export function patternsOf(words: Wording): Pattern[] {
  const { layouts } = words.source;
  const facts = drawingFacts(words.source);
  const periods = Map.groupBy(layouts, ({ period }) => period);
  return [...periods].flatMap(([number, inPeriod]) => {
    const chart = stackChart(inPeriod.map(({ parts }) => parts.map(({ part }) => stackOf(part))));
    const places = new Map(chart.stacks.map(({ stack, place }) => [stack, place]));
    const period = periods.size > 1 || number > 1 ? `${words.t('Period')} ${number}` : '';
    return inPeriod.map((layout, at) => ({
      words,
      layout,
      of: layouts[layouts.length - 1].number,
      period,
      facts,
      step: chart.steps[at],
      places,
    }));
  });
}

export const palletOf = ({ places }: Pattern, { part }: NamedPart): string =>
  String(places.get(stackOf(part))! + 1);

/** An item's name. A part has its assembly and remarks too, and in its `last` row the count of its overs. */
export function nameOf({ words, layout }: Pattern, item: Item, last = true): Words {
  if (item.type === 'part') {
    const { name, mark } = item;
    const more = [words.line(item).assembly, ...words.remarks(item), last && words.overs(layout, item)];
    return [{ bold: mark }, ` ${[name !== mark && name, ...more].filter(Boolean).join(' · ')}`];
  }
  if (item.type === 'compartment') return words.className(item.class.id);
  const ids = words.rackName(item.id);
  return ids ? `${words.t('Leftover')} ${ids}` : words.t('Leftover, to the rack');
}

const markAndName = ({ mark, name }: NamedPart): string => (mark === name ? mark : `${mark} ${name}`);

export function defectLine({ words, layout }: Pattern, width: number): Block | undefined {
  const note = words.defectNote(layout);
  return note ? paragraph(note, width, { size: 11.5, bold: true }) : undefined;
}

/** Writes ascending numbers as ranges, such as "1–4, 7, 9–12". */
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
  // Names repeat within a plan, but marks do not.
  const partNames = new Map(layout.parts.map((named) => [named.part.id, markAndName(named)]));
  for (const named of layout.parts.toReversed())
    if (words.source.sets?.[stackOf(named.part)])
      partNames.set(
        stackOf(named.part),
        markAndName({ ...named, name: words.line(named).set?.name ?? named.name }),
      );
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
  { words, layout, facts }: Pattern,
  more: Pick<DrawingOptions, 'width' | 'maxHeight' | 'numbered' | 'small'>,
): Block {
  const options = {
    layout,
    formatSize: words.source.format.size,
    key: false,
    language: words.language,
    ...facts,
    leftoverNames: words.leftoverNames(layout),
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
 * Lays out a pattern on larger and larger pages, and scales the first one that fits down to the real page. `build`
 * returns undefined if there is too little room, except on the `last` try. A pattern spans several pages only if it
 * does not fit at the smallest legible font size.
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
  const continued = pattern.words.t('Pattern {number}, continued', { number: pattern.layout.number });
  const again = paragraph(continued, page.width, { size: 13, bold: true });
  const pages: Block[][] = [[]];
  for (const block of blocks.map((each) => scaled(each, Math.min(scale, (page.height - 30) / each.height)))) {
    if (stacked([...pages[pages.length - 1], block], BLOCK_GAP).height > page.height) pages.push([again]);
    pages[pages.length - 1].push(block);
  }
  return pages.map((onePage) => stacked(onePage, BLOCK_GAP));
}
