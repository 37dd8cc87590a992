// Bars, and coils in their two phases: rows of pieces.
import { slitting, topItems, type Item } from '../../solver/describe/index.ts';
import { translate } from '../../solver/model/phrase.ts';
import { addCallOuts, type CallOut } from './call-outs.ts';
import { emptyDrawing, polyline, scaleFor } from './drawing.ts';
import type { Drawing, DrawingOptions, Rect, Shape } from './drawing.ts';
import { captionOf, inscribe, LINE } from './lettering.ts';

const ROW = 42;
const FLOW = 26;
/** Between intermediate coils in the second phase. */
const GAP = 10;

const samePart = (a: Item, b: Item): boolean => a.type === 'part' && b.type === 'part' && a.part === b.part;

/** One call-out for each run of equal pieces that are too narrow for their size, with a bracket under the run. */
function callOutRuns(drawing: Drawing, row: readonly Shape[], options: DrawingOptions): CallOut[] {
  const callOuts: CallOut[] = [];
  for (let first = 0, last = 0; first < row.length; first = ++last) {
    const { item, texts, x: left, y, height } = row[first];
    if (texts.length > 0) continue;
    while (last + 1 < row.length && samePart(item, row[last + 1].item)) last++;
    const [right, foot] = [row[last].x + row[last].width, y + height];
    const { name, size, mark } = captionOf(item, options);
    const sizes = last > first ? `${last - first + 1} × ${size}` : size;
    if (last > first)
      drawing.lines.push(
        polyline([left + 1, foot + 1], [left + 1, foot + 4], [right - 1, foot + 4], [right - 1, foot + 1]),
      );
    const brief = `${mark ?? name} · ${sizes}`;
    const full = mark ? `${brief} · ${name}` : brief;
    callOuts.push({ item, brief, full, x: (left + right) / 2, y: foot + (last > first ? 4 : 0) });
  }
  return callOuts;
}

function addRow(drawing: Drawing, placed: readonly (readonly [Item, Rect])[], options: DrawingOptions): void {
  const row = placed.map(([item, rect]): Shape => {
    const caption = captionOf(item, options);
    return { ...rect, item, title: `${caption.name} ${caption.size}`, texts: inscribe(caption, rect) };
  });
  drawing.shapes.push(...row);
  drawing.height = row[0].y + ROW + 1;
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

export function drawLine(options: DrawingOptions): Drawing {
  const { layout, width, language } = options;
  const twoPhases = layout.compartments.length > 0;
  const [scale, y] = [scaleFor(options, ({ dx }) => (width - 2) / dx), twoPhases ? LINE + 4 : 1];
  const drawing = emptyDrawing(width, scale, 1, y);
  drawing.stock.push({ x: 1, y, width: layout.whole.dx * scale, height: ROW });
  const placed = topItems(layout).map(
    (item) => [item, { x: 1 + item.x * scale, y, width: item.dx * scale, height: ROW }] as const,
  );
  addRow(drawing, placed, options);
  if (twoPhases) {
    drawing.notes.push({ text: translate(language, '1 · Master coil'), x: 1, y: 7, anchor: 'start' });
    addSecondPhase(drawing, options);
  }
  return drawing;
}
