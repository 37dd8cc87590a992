// Lays parts on a sheet in the order given, with the largest leftovers that this order frees.
import type { Job, Part, Stock } from '../../model/job.ts';
import { sum } from '../../model/size.ts';
import { arrange } from '../../panel/defects/arrange.ts';
import { packed, placeOn, stackRun, stripDepth, stripRun, type Strip } from '../../panel/layout.ts';
import { leftoversAsLaid } from '../../panel/leftovers.ts';
import { bareFrame, sawOf, shapesOf, type FirstCut, type Shape } from '../../panel/panel.ts';
import type { LayoutRules, Tree } from './tree.ts';

export function panelRules(job: Job, stock: Stock, firstCut: FirstCut): LayoutRules {
  const saw = sawOf(job);
  const frame = bareFrame(job, stock, firstCut);
  const known = new Map<Part, Shape[]>();
  const shapesFor = (part: Part): Shape[] => {
    if (!known.has(part)) known.set(part, shapesOf(part, 0, firstCut, saw.kerf));
    return known.get(part)!;
  };
  // A square part has one shape in both orientations.
  function stripsOf(tree: Tree): Strip[] {
    let item = 0;
    return tree.map((strip) =>
      strip.map((stack) =>
        stack.map(({ part, way }) => ({ ...(shapesFor(part)[way] ?? shapesFor(part)[0]), item: item++ })),
      ),
    );
  }

  /** The search tries the planner's order first. */
  const aroundDefects = (strips: Strip[]): Strip[] | undefined =>
    frame.defects.length > 0 ? arrange(saw, frame, packed(strips)) : strips;

  function isCuttable(strip: Strip): boolean {
    if (stripRun(strip) > frame.run) return false;
    if (saw.stages === 3)
      return !saw.exact || strip.every((stack) => stack.every(({ run }) => run === stackRun(stack)));
    return strip.every((stack) => stack.length === 1 && (!saw.exact || stack[0].depth === strip[0][0].depth));
  }

  return {
    orientationCount: (part) => shapesFor(part).length,
    fits(tree) {
      const strips = stripsOf(tree);
      return (
        sum(strips, stripDepth) <= frame.depth &&
        strips.every(isCuttable) &&
        aroundDefects(strips) !== undefined
      );
    },
    extent: (tree) => sum(stripsOf(tree), (strip) => stripDepth(strip) * (frame.run + stripRun(strip) / 1e3)),
    arrange(tree) {
      const strips = aroundDefects(stripsOf(tree))!;
      const parts = tree.flat(2);
      const { pieces, leftovers } = placeOn(job, stock, {
        firstCut,
        strips,
        leftovers: leftoversAsLaid(saw, frame, strips),
      });
      return {
        firstCut,
        leftovers,
        pieces: pieces.map(({ item, ...position }) => ({ part: parts[item].part.id, ...position })),
      };
    },
  };
}
