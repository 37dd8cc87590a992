import { translate } from '../../solver/model/phrase.ts';
import { addCallOuts, addKey, type CallOut } from './call-outs.ts';
import { numberPanelCuts } from './cut-numbers.ts';
import { emptyDrawing, outlineOf, polyline, rectOf, scaleFor } from './drawing.ts';
import type { Bands, Drawing, DrawingOptions, Rect, Shape } from './drawing.ts';
import { callOutTexts, captionOf, inscribe, inscribeMark, lacksItsMark, textWidth } from './lettering.ts';

/** The margin for the sheet's sizes, above it and on its left. */
const MARGIN = 18;
const BAND_INSET = 2.5;

function bandLines({ x, y, width, height }: Rect, bands: Bands, rotated: boolean): string[] {
  const inset = Math.min(BAND_INSET, width / 4, height / 4);
  const [left, right, top, foot] = [x + inset, x + width - inset, y + inset, y + height - inset];
  const level = [top, foot].map((at) => polyline([left, at], [right, at]));
  const upright = [left, right].map((at) => polyline([at, top], [at, foot]));
  return (rotated ? [...upright, ...level] : [...level, ...upright]).filter((_, edge) => bands[edge]);
}

const insideBands = ({ x, y, width, height }: Rect): Rect => ({
  x: x + BAND_INSET,
  y: y + BAND_INSET,
  width: width - 2 * BAND_INSET,
  height: height - 2 * BAND_INSET,
});

function addDimensions(
  drawing: Drawing,
  sheet: Rect,
  { layout, formatSize, grain, language }: DrawingOptions,
): void {
  const length = formatSize(layout.whole.dx);
  const middle = sheet.x + sheet.width / 2;
  drawing.notes.push(
    { text: length, x: middle, y: 8 },
    { text: formatSize(layout.whole.dy), x: 8, y: sheet.y + sheet.height / 2, upright: true },
  );
  if (!grain) return;
  const word = translate(language, 'grain');
  const right = Math.max(sheet.x + sheet.width, middle + textWidth(length + word) + 50);
  const left = right - 36;
  drawing.notes.push({ text: word, x: left - 5, y: 8, anchor: 'end' });
  drawing.lines.push(
    polyline([left, 8], [right, 8]),
    polyline([left + 5, 5], [left, 8], [left + 5, 11]),
    polyline([right - 5, 5], [right, 8], [right - 5, 11]),
  );
}

/**
 * A piece that is too small for its size shows its mark and is listed in the key. If even the mark does not fit, it
 * gets a call-out.
 */
function callOutSmall(drawing: Drawing, options: DrawingOptions): void {
  const [keyed, pointed]: CallOut[][] = [[], []];
  const small = drawing.shapes.filter((shape) => shape.texts.length === 0);
  for (const same of Map.groupBy(small, ({ item }) => (item.type === 'part' ? item.part : item)).values()) {
    const { item } = same[0];
    const caption = captionOf(item, options);
    const { mark } = caption;
    for (const shape of same) shape.texts = mark ? inscribeMark(mark, shape) : [];
    const { x, y, width, height } = same.reduce((low, shape) => (shape.y > low.y ? shape : low));
    const callOut = {
      item,
      ...callOutTexts(caption),
      x: x + width / 2,
      y: y + height / 2,
    };
    (same.some((shape) => shape.texts.length > 0) ? keyed : pointed).push(callOut);
  }
  addCallOuts(drawing, pointed);
  if (options.key !== false) addKey(drawing, keyed);
}

function outlineSets(drawing: Drawing, { layout: { pieces }, sets }: DrawingOptions): void {
  for (let at = 0; sets && at < pieces.length; at++) {
    const { id } = pieces[at].part;
    const members = Object.hasOwn(sets, id) ? sets[id]! : 0;
    const [first, last] = [drawing.shapes[at], drawing.shapes[at + members - 1]];
    if (members < 2 || !last) continue;
    const [width, height] = [last.x + last.width - first.x, last.y + last.height - first.y];
    drawing.sets.push(outlineOf({ x: first.x, y: first.y, width, height }));
    at += members - 1;
  }
}

export function drawPanel(options: DrawingOptions): Drawing {
  const { layout, width, maxHeight = width * 0.62, bands } = options;
  const scale = scaleFor(options, ({ dx, dy }) =>
    Math.min((width - MARGIN - 2) / dx, (maxHeight - MARGIN - 2) / dy),
  );
  const drawing = emptyDrawing(width, scale, MARGIN, MARGIN);
  const sheet = rectOf(drawing, layout.whole);
  drawing.stock.push(sheet);
  drawing.height = sheet.y + sheet.height + 2;
  addDimensions(drawing, sheet, options);
  drawing.shapes = [...layout.pieces, ...layout.leftovers].map((item): Shape => {
    const [rect, caption] = [rectOf(drawing, item), captionOf(item, options)];
    const banded = item.type === 'part' && bands && Object.hasOwn(bands, item.part.id) && bands[item.part.id];
    if (banded) drawing.bands.push(...bandLines(rect, banded, item.rotated));
    const clearOfBands = banded ? inscribe(caption, insideBands(rect)) : [];
    const texts = clearOfBands.length > 0 ? clearOfBands : inscribe(caption, rect);
    return {
      ...rect,
      item,
      title: `${caption.name} ${caption.size}`,
      texts: lacksItsMark(item, texts, options) ? [] : texts,
    };
  });
  outlineSets(drawing, options);
  callOutSmall(drawing, options);
  if (options.numbered) numberPanelCuts(drawing, layout);
  return drawing;
}
