import { drawLine } from './draw-line.ts';
import { drawPanel } from './draw-panel.ts';
import type { Drawing, DrawingOptions } from './drawing.ts';

export function draw(options: DrawingOptions): Drawing {
  const drawing = options.layout.kind === 'panel' ? drawPanel(options) : drawLine(options);
  return { ...drawing, height: Math.ceil(drawing.height) };
}
