// Draws bars and coils as rows of pieces. A coil that is slit in two phases has two rows.
import {
  barCuts,
  doubleMitreCuts,
  samePart,
  slitting,
  topItems,
  type Item,
  type Layout,
} from '../../solver/describe/index.ts';
import { translate } from '../../solver/model/phrase.ts';
import { addCallOuts, type CallOut } from './call-outs.ts';
import { numberBarCuts } from './cut-numbers.ts';
import { emptyDrawing, polyline, scaleFor } from './drawing.ts';
import type { Drawing, DrawingOptions, Point, Rect, Shape } from './drawing.ts';
import { callOutTexts, captionOf, inscribe, inscribeMark, lacksItsMark, LINE } from './lettering.ts';
import { slantsOf, type End, type Slants } from './slants.ts';

const [ROW, SMALL_ROW] = [42, 15];
const FLOW = 26;
/** The gap between intermediate coils in the second phase. */
const GAP = 10;

/** One call-out for each run of equal pieces that are too narrow for their size, with a bracket under the run. */
function callOutRuns(drawing: Drawing, row: readonly Shape[], options: DrawingOptions): CallOut[] {
  const callOuts: CallOut[] = [];
  for (let first = 0, last = 0; first < row.length; first = ++last) {
    const { item, x: left, y, height } = row[first];
    if (row[first].texts.length > 0) continue;
    while (last + 1 < row.length && samePart(item, row[last + 1].item)) last++;
    const [right, foot] = [row[last].x + row[last].width, y + height];
    if (last > first)
      drawing.lines.push(
        polyline([left + 1, foot + 1], [left + 1, foot + 4], [right - 1, foot + 4], [right - 1, foot + 1]),
      );
    const texts = callOutTexts(captionOf(item, options), last - first + 1);
    callOuts.push({ item, ...texts, x: (left + right) / 2, y: foot + (last > first ? 4 : 0) });
  }
  return callOuts;
}

/** The outline of a mitred piece, and the box between its slanted ends that its text must fit. */
function slanted(
  drawing: Drawing,
  { y, height }: Rect,
  [start, end]: [End, End],
): { inside: Rect; outline: string } {
  const { x } = drawing.origin;
  const [top, bottom] = [
    ({ top }: End): Point => [x + top, y],
    ({ bottom }: End): Point => [x + bottom, y + height],
  ];
  if (end.shared) drawing.sharedCuts.push(polyline(top(end), bottom(end)));
  const [from, to] = [Math.max(start.top, start.bottom), Math.min(end.top, end.bottom)];
  return {
    inside: { x: x + from, y, width: Math.max(0, to - from), height },
    outline: `${polyline(top(start), top(end), bottom(end), bottom(start))}Z`,
  };
}

function addRow(
  drawing: Drawing,
  placed: readonly (readonly [Item, Rect])[],
  options: DrawingOptions,
  slants?: Slants,
): void {
  const row = placed.map(([item, rect]): Shape => {
    const [caption, ends] = [captionOf(item, options), slants?.get(item)];
    const { inside = rect, outline } = ends ? slanted(drawing, rect, ends) : {};
    const texts = options.small ? inscribeMark(caption.mark ?? '', inside) : inscribe(caption, inside);
    return {
      ...rect,
      item,
      outline,
      title: `${caption.name} ${caption.size}`,
      texts: lacksItsMark(item, texts, options) ? [] : texts,
    };
  });
  drawing.shapes.push(...row);
  drawing.height = row[0].y + row[0].height + 1;
  if (options.small) return;
  const callOuts = callOutRuns(drawing, row, options);
  if (callOuts.length > 0) drawing.height += 3;
  addCallOuts(drawing, callOuts);
}

/** The intermediate coils share the master coil's width, so that narrow strips gain room. */
function addSecondPhase(drawing: Drawing, options: DrawingOptions): void {
  const coils = slitting(options.layout).second;
  const total = coils.reduce((width, { compartment }) => width + compartment.dx, 0);
  const gap = Math.min(GAP, drawing.stock[0].width / (4 * coils.length));
  const scale = (drawing.stock[0].width - gap * (coils.length - 1)) / total;
  const [above, top] = [drawing.origin.y + ROW, drawing.height + FLOW];
  const placed: [Item, Rect][] = [];
  let left = 1;
  for (const { compartment, items } of coils) {
    const [from, width] = [1 + compartment.x * drawing.scale, compartment.dx * scale];
    const to = from + compartment.dx * drawing.scale;
    const inset = Math.min(6, (to - from) / 4);
    drawing.flows.push(
      `${polyline([from + inset, above], [to - inset, above], [left + width, top], [left, top])}Z`,
    );
    drawing.stock.push({ x: left, y: top, width, height: ROW });
    for (const item of items)
      placed.push([
        item,
        { x: left + (item.x - compartment.x) * scale, y: top, width: item.dx * scale, height: ROW },
      ]);
    left += width + gap;
  }
  addRow(drawing, placed, options);
  drawing.notes.push({
    text: translate(options.language, '2 · Intermediate coils, after rolling'),
    x: 1,
    y: drawing.height + 9,
    anchor: 'start',
  });
  drawing.height += LINE + 4;
}

/** Where each cut meets the upper edge of the bar as it is drawn. A cut of waste makes the next piece's start. */
const cutsOnTop = (layout: Layout, scale: number, slants: Slants): { number: number; x: number }[] =>
  barCuts(layout).flatMap(({ number, item, at, sawn }, place, all) => {
    const end = item ? slants.get(item)?.[1] : slants.get(all[place + 1].item!)?.[0];
    return sawn ? { number, x: 1 + (end?.top ?? at * scale) } : [];
  });

/** A double-mitre saw makes one cut for each part, so the number stands over the part's middle. */
const cutsOverParts = (layout: Layout, scale: number): { number: number; x: number }[] =>
  doubleMitreCuts(layout).map(({ number, piece }) => ({ number, x: 1 + (piece.x + piece.dx / 2) * scale }));

export function drawLine(options: DrawingOptions): Drawing {
  const { layout, width, language } = options;
  const twoPhases = layout.compartments.length > 0;
  const scale = scaleFor(options, ({ dx }) => (width - 2) / dx);
  const slants = slantsOf(layout, scale);
  const cuts =
    options.numbered && layout.kind === 'bar'
      ? (layout.doubleMitre ? cutsOverParts : cutsOnTop)(layout, scale, slants)
      : [];
  const numbers = cuts.length > 0 ? numberBarCuts(cuts, width) : undefined;
  const y = twoPhases ? LINE + 4 : (numbers?.height ?? 1);
  const drawing = { ...emptyDrawing(width, scale, 1, y), badges: numbers?.badges ?? [] };
  const height = options.small ? SMALL_ROW : ROW;
  drawing.stock.push({ x: 1, y, width: layout.whole.dx * scale, height });
  const placed = topItems(layout).map(
    (item) => [item, { x: 1 + item.x * scale, y, width: item.dx * scale, height }] as const,
  );
  addRow(drawing, placed, options, slants);
  if (twoPhases) {
    drawing.notes.push({ text: translate(language, '1 · Master coil'), x: 1, y: 7, anchor: 'start' });
    addSecondPhase(drawing, options);
  }
  return drawing;
}
