// Every cut gets its number: on the cut where there is room, and otherwise nearby, with a line to it.
import { panelCuts, type Layout, type PanelCut } from '../../solver/describe/index.ts';
import { sum } from '../../solver/model/size.ts';
import { spread } from './call-outs.ts';
import { rectOf, type Badge, type Drawing, type Point, type Rect } from './drawing.ts';
import { boundsOf } from './lettering.ts';

export const BADGE_HEIGHT = 11;
const BADGE_ROW = BADGE_HEIGHT + 3;
/** The side of one cell in the grid of covered places, in pixels. */
const CELL = 2;

const badgeWidth = (number: number): number => Math.max(BADGE_HEIGHT, 3 + 4.8 * String(number).length);

/** Returns the two ends of a cut's centre line. */
export function endsOf(drawing: Drawing, { board, along, at }: PanelCut, kerf: number): [Point, Point] {
  const blade =
    along === 'length' ? { ...board, y: at + kerf / 2, dy: 0 } : { ...board, x: at + kerf / 2, dx: 0 };
  const { x, y, width, height } = rectOf(drawing, blade);
  return [
    [x, y],
    [x + width, y + height],
  ];
}

/** A grid of the places on a drawing that text already covers. It grows downwards as needed. */
class OccupiedGrid {
  private readonly rows: (Uint8Array | undefined)[] = [];
  private readonly width: number;

  constructor(width: number) {
    this.width = width;
  }

  isFree({ x, y, width, height }: Rect): boolean {
    if (x < 0 || y < 0 || x + width > this.width) return false;
    for (let row = Math.floor(y / CELL); row * CELL < y + height; row++) {
      const cells = this.rows[row];
      for (let cell = Math.floor(x / CELL); cells && cell * CELL < x + width; cell++)
        if (cells[cell]) return false;
    }
    return true;
  }

  take({ x, y, width, height }: Rect): void {
    for (let row = Math.max(0, Math.floor(y / CELL)); row * CELL < y + height; row++) {
      const cells = (this.rows[row] ??= new Uint8Array(Math.ceil(this.width / CELL)));
      cells.fill(1, Math.max(0, Math.floor(x / CELL)), Math.ceil((x + width) / CELL));
    }
  }
}

const between = ([[x0, y0], [x1, y1]]: [Point, Point], share: number): Point => [
  x0 + (x1 - x0) * share,
  y0 + (y1 - y0) * share,
];

/** Places for a number along a cut, from near its start. They avoid its ends, where other cuts meet it. */
function* along(ends: [Point, Point]): Generator<Point> {
  const length = ends[1][0] - ends[0][0] + ends[1][1] - ends[0][1];
  const inset = Math.min(BADGE_HEIGHT, length / 2);
  for (let at = inset; at <= length - inset; at += 3) yield between(ends, at / (length || 1));
}

/** Places around a point, in ever wider rings. The sequence never ends. */
function* around([x, y]: Point): Generator<Point> {
  for (let radius = BADGE_HEIGHT; ; radius += 3 + radius / 20) {
    const steps = Math.min(60, Math.ceil(radius));
    for (let step = 0; step < steps; step++) {
      const angle = (2 * Math.PI * step) / steps;
      yield [x + radius * Math.sin(angle), y + radius * Math.cos(angle)];
    }
  }
}

export function numberPanelCuts(drawing: Drawing, layout: Layout): void {
  const taken = new OccupiedGrid(drawing.width);
  for (const text of [...drawing.notes, ...drawing.shapes.flatMap(({ texts }) => texts)])
    taken.take(boundsOf(text));
  for (const swatch of drawing.swatches) taken.take(swatch);

  function place(number: number, spots: Iterable<Point>, from?: Point): boolean {
    const width = badgeWidth(number);
    for (const [x, y] of spots) {
      const rect = { x: x - width / 2, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT };
      if (!taken.isFree(rect)) continue;
      taken.take(rect);
      drawing.badges.push({ number, x, y, width, from });
      drawing.height = Math.max(drawing.height, y + BADGE_HEIGHT / 2 + 1);
      return true;
    }
    return false;
  }

  // Short cuts have the fewest possible places, so they are placed first.
  const crowded = panelCuts(layout)
    .toSorted((a, b) => a.length - b.length)
    .filter((cut) => !place(cut.number, along(endsOf(drawing, cut, layout.kerf))));
  for (const cut of crowded) {
    const middle = between(endsOf(drawing, cut, layout.kerf), 0.5);
    place(cut.number, around(middle), middle);
  }
}

/** Numbers in rows above a bar, given where each cut meets its upper edge. The bar is drawn `height` below the top. */
export function numberBarCuts(
  cuts: readonly { number: number; x: number }[],
  width: number,
): { badges: Badge[]; height: number } {
  const rows = Math.ceil((1.2 * sum(cuts, ({ number }) => badgeWidth(number) + 1)) / width);
  const height = rows * BADGE_ROW + 5;
  const badges = [...Map.groupBy(cuts, (_, at) => at % rows)].flatMap(([row, inRow]) => {
    const widths = inRow.map(({ number }) => badgeWidth(number));
    const centres = spread(
      inRow.map(({ x }) => x),
      widths.map((each) => each + 1),
      width,
    );
    return inRow.map(({ number, x }, at): Badge => {
      return { number, x: centres[at], y: (row + 0.5) * BADGE_ROW, width: widths[at], from: [x, height] };
    });
  });
  return { badges, height };
}
