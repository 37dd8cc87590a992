import { addDefects } from './defects.ts';
import { drawLine } from './draw-line.ts';
import { drawPanel } from './draw-panel.ts';
import type { Drawing, DrawingOptions } from './drawing.ts';
import { LINE, wrapped } from './lettering.ts';

export function draw(options: DrawingOptions): Drawing {
  const drawing = options.layout.kind === 'panel' ? drawPanel(options) : drawLine(options);
  addDefects(drawing, options);
  for (const text of (options.legend ?? []).flatMap((line) => wrapped(line, options.width - 2))) {
    drawing.notes.push({ text, x: 1, y: drawing.height + LINE, anchor: 'start' });
    drawing.height += LINE + 7;
  }
  return { ...drawing, height: Math.ceil(drawing.height) };
}
