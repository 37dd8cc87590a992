import { drawLine } from './draw-line.ts';
import { drawPanel } from './draw-panel.ts';
import type { Drawing, DrawingOptions } from './drawing.ts';
import { LINE } from './lettering.ts';

export function draw(options: DrawingOptions): Drawing {
  const drawing = options.layout.kind === 'panel' ? drawPanel(options) : drawLine(options);
  for (const text of options.legend ?? []) {
    drawing.notes.push({ text, x: 1, y: drawing.height + LINE, anchor: 'start' });
    drawing.height += LINE + 7;
  }
  return { ...drawing, height: Math.ceil(drawing.height) };
}
