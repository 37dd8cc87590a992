import { mostRepeats, type Run } from '../engine/problem/pattern.ts';
import { cheapestFirst, type Problem } from '../engine/problem/problem.ts';
import { arrange, fitAround } from './defects/arrange.ts';
import { patternOf, type PanelLayout, type Stack, type Strip } from './layout.ts';
import { fits, type Frame, type Panel, type Shape } from './panel.ts';

/** First fit by decreasing depth on one sheet. `shapes` descend in depth. */
function fillSheet(panel: Panel, frame: Frame, shapes: readonly Shape[], wanted: Int32Array): Strip[] {
  const left = wanted.slice();
  const strips: Strip[] = [];
  let room = frame.depth;
  for (let lead = 0; lead < shapes.length; lead++) {
    const { depth, item } = shapes[lead];
    while (left[item] > 0 && depth <= room && shapes[lead].run <= frame.run) {
      const strip: Stack[] = [];
      let run = frame.run;
      for (let at = lead; at < shapes.length; at++) {
        const shape = shapes[at];
        if (panel.stages === 2 && panel.exact && shape.depth !== depth) break;
        for (; left[shape.item] > 0 && shape.run <= run; run -= shape.run) {
          const copies = panel.stages === 2 ? 1 : Math.min(left[shape.item], Math.floor(depth / shape.depth));
          strip.push(new Array<Shape>(copies).fill(shape));
          left[shape.item] -= copies;
        }
      }
      strips.push(strip);
      room -= depth;
    }
  }
  return strips;
}

/** One piece that fits between the defects, in any orientation. */
function anyPiece(panel: Panel, frame: Frame, shapes: readonly Shape[]): Strip[] | undefined {
  for (const shape of shapes.flatMap(({ item }) => frame.shapes[item])) {
    const strips = fits(shape, frame) ? arrange(panel, frame, [[[shape]]]) : undefined;
    if (strips) return strips;
  }
  return undefined;
}

/** A plan in milliseconds, from the stock that is cheapest for its size. It falls short when the stock does. */
export function firstPlan(problem: Problem, panel: Panel): Run<PanelLayout>[] {
  const { demand, supply } = problem;
  const wanted = new Int32Array(demand);
  const runs: Run<PanelLayout>[] = [];
  for (const source of cheapestFirst(problem)) {
    const [frame] = panel.frames[source];
    // A piece that may turn lies flat, which wastes less depth.
    let shapes = frame.shapes
      .flatMap((ways) =>
        ways
          .filter((shape) => fits(shape, frame))
          .sort((a, b) => a.depth - b.depth)
          .slice(0, 1),
      )
      .sort((a, b) => b.depth - a.depth || b.run - a.run);
    for (let left = supply[source]; left > 0;) {
      shapes = shapes.filter(({ item }) => wanted[item] > 0);
      if (shapes.length === 0) break;
      const filled = fitAround(panel, frame, fillSheet(panel, frame, shapes, wanted));
      const strips = filled.length > 0 ? filled : anyPiece(panel, frame, shapes);
      if (!strips) break;
      const pattern = patternOf(frame, strips);
      const count = Math.min(left, mostRepeats(pattern, wanted));
      pattern.items.forEach((item, k) => (wanted[item] -= count * pattern.copies[k]));
      left -= count;
      runs.push({ pattern, count });
    }
  }
  return runs;
}
