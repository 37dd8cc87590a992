// A stock piece's defects, and the corner that they are measured from.
import { translate } from '../../solver/model/phrase.ts';
import { outlineOf, polyline, rectOf, type Drawing, type DrawingOptions } from './drawing.ts';
import { LINE } from './lettering.ts';

/** In pixels. A small knot is drawn at least this large. */
const SMALLEST = 3;
const CORNER = 9;

const cornerAt = (x: number, y: number): string => `${polyline([x, y], [x + CORNER, y], [x, y + CORNER])}Z`;

export function addDefects(drawing: Drawing, { layout, language, small }: DrawingOptions): void {
  if (layout.defects.length === 0) return;
  const [stock] = drawing.stock;
  for (const defect of layout.defects) {
    const box = rectOf(drawing, defect);
    const width = Math.max(SMALLEST, box.width);
    const x = box.x - (width - box.width) / 2;
    const height = layout.kind === 'panel' ? Math.max(SMALLEST, box.height) : stock.height;
    const y = layout.kind === 'panel' ? box.y - (height - box.height) / 2 : stock.y;
    drawing.defects.push({
      outline: outlineOf({ x, y, width, height }),
      cross: polyline([x, y], [x + width, y + height]) + polyline([x + width, y], [x, y + height]),
    });
  }
  drawing.corners.push(cornerAt(stock.x, stock.y));
  if (small) return;
  const text =
    layout.kind === 'panel'
      ? translate(language, 'Measure from this corner. Crossed areas are defects.')
      : translate(language, 'Measure from this end. Crossed areas are defects.');
  drawing.corners.push(cornerAt(1, drawing.height + 5));
  drawing.notes.push({ text, x: CORNER + 5, y: drawing.height + 10, anchor: 'start' });
  drawing.height += LINE + 5;
}
