// The cuts on a bar. The bar is seen as it is drawn, with the fence along its lower edge.
import { cornersOf, leanOf, reachOf, slantedKerf, SQUARE } from '../model/mitres.ts';
import { plus, type Item, type Layout } from './layout.ts';
import { topItems } from './line-cuts.ts';

export interface BarCut {
  number: number;
  /** The piece that the cut takes off. Undefined for a trim or waste. */
  item?: Item;
  /** A part's length from tip to tip, or the shortest length of a piece of waste. */
  size: number;
  /** Where the cut meets the lower edge, from the untrimmed start of the bar. */
  at: number;
  /** False for a last piece that ends with the bar. */
  sawn: boolean;
  /** Degrees off square, with the sign as on the drawing. */
  angle: number;
  /** The saw's angle. It stays on one side if the bar can be turned over instead. */
  swing: number;
  /** The bar is turned over before this cut. */
  turn: boolean;
  /** The distance from the stop, which the piece's tip touches, to the blade at the fence. Waste needs no stop. */
  stop?: number;
  /** The slanted cut also makes the start of the next part. */
  shared: boolean;
}

type Step = Pick<BarCut, 'item' | 'size' | 'at' | 'angle' | 'shared'>;

/** Positions from trigonometry are rounded, so a gap this small counts as zero. */
const SLACK = 1e-4;

function stepsAlong(layout: Layout): Step[] {
  const height = layout.section?.height ?? 0;
  const steps: Step[] = [];
  let [free, open] = [0, 0];
  for (const item of topItems(layout)) {
    const [start, end] = (item.type === 'part' && item.angles) || SQUARE;
    const [from, to] = cornersOf(item.x, item.dx, [start, end], height).bottom;
    if (start !== open || from - free > (start === 0 ? 0 : SLACK))
      steps.push({
        size: Math.max(0, plus(from, -free, Math.min(0, leanOf(start, height) - leanOf(open, height)))),
        at: plus(from),
        angle: start,
        shared: false,
      });
    else if (start !== 0) steps[steps.length - 1].shared = true;
    steps.push({ item, size: item.dx, at: plus(to), angle: end, shared: false });
    [free, open] = [plus(to, slantedKerf(layout.kerf, end)), end];
  }
  return steps;
}

/** Lists the cuts from the start of the bar: the trim, each part, any wedge between two parts, and the leftover. */
export function barCuts(layout: Layout): BarCut[] {
  const { height = 0, turns = [] } = layout.section ?? {};
  const rolls = turns.includes('roll');
  let side = 0;
  return stepsAlong(layout).map((step, at) => {
    const { item, angle } = step;
    const turn = rolls && side * angle < 0;
    // After a square cut, either side of the bar may be up, so no turn is counted.
    side = Math.sign(angle);
    // With the long point at the fence, the stop is the whole length.
    const swing = rolls ? 0 - Math.abs(angle) : angle;
    const sawn = angle !== 0 || step.at < layout.whole.dx;
    const stop = item && sawn ? plus(item.dx, swing > 0 ? -reachOf(swing, height) : 0) : undefined;
    return { number: at + 1, ...step, sawn, swing, turn, stop };
  });
}
