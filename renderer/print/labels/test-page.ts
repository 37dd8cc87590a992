// A test page that shows where the labels will print, for setting the printer's offset.
import { INK, PIXELS_PER_MM as MM, placed, type Mark, type Printout } from '../layout/page.ts';
import { shrunkToFit } from '../layout/text.ts';
import { cornerOf, guidesOf, marginOf, paperOf, type LabelStock, type Offset } from './stocks.ts';

const CROSS = 3 * MM;

/** On each label, a frame around the area that gets printed and a cross in the middle. */
export function testPage(stock: LabelStock, offset: Offset, text: string): Printout {
  const [paper, margin] = [paperOf(stock), marginOf(stock)];
  const [width, height] = [(stock.label.width - 2 * margin.x) * MM, (stock.label.height - 2 * margin.y) * MM];
  const marks: Mark[] = [
    { type: 'box', x: 0, y: 0, width, height, stroke: INK, strokeWidth: 1 },
    { type: 'box', x: width / 2 - CROSS, y: height / 2 - 0.5, width: 2 * CROSS, height: 1, fill: INK },
    { type: 'box', x: width / 2 - 0.5, y: height / 2 - CROSS, width: 1, height: 2 * CROSS, fill: INK },
    placed(shrunkToFit(text, width - 8, height / 2 - CROSS - 4, { size: 10 }), 4, 3),
  ];
  const all = Array.from({ length: stock.rows * stock.columns }, (_, place) => {
    const { x, y } = cornerOf(stock, place, offset);
    return placed({ height, marks }, (x + margin.x) * MM, (y + margin.y) * MM);
  });
  return { count: 1, paper: () => paper, page: () => ({ paper, marks: all, guides: guidesOf(stock) }) };
}
