// The stacks that waste little, listed once, so that filling a strip is a small knapsack among those of about its depth.
import { contentsOf, type Contents } from '../../engine/problem/pattern.ts';
import type { Stack } from '../layout.ts';
import { areaOf, fits, type Extent, type Frame, type Saw, type Shape } from '../panel.ts';

/** About how many stacks are listed, and how many of them one shape may lead. */
const MOST = { stacks: 10_000, ofOneLead: 80 };
/** The share of a stack that trimming may take. */
const MOST_TRIMMED = 0.03;

export interface Listed extends Extent, Contents {
  readonly stack: Stack;
}

interface Growing {
  readonly stack: Stack;
  /** The index of its last piece's shape. */
  readonly last: number;
  readonly depth: number;
  readonly area: number;
}

/** The stacks whose longest piece is `shapes[lead]`: any number of it alone, and mixed ones of few pieces first. */
function stacksLedBy(
  lead: number,
  shapes: readonly Shape[],
  saw: Saw,
  frame: Frame,
  demand: readonly number[],
  most: number,
): Growing[] {
  const { run, depth } = shapes[lead];
  const stacks: Growing[] = [{ stack: [shapes[lead]], last: lead, depth, area: run * depth }];
  const shortest = saw.exact ? run : run * (1 - 4 * MOST_TRIMMED);
  for (let at = 0; saw.stages === 3 && at < stacks.length; at++) {
    const before = stacks[at];
    for (let next = before.last; next < shapes.length && shapes[next].run >= shortest; next++) {
      if (next > lead && stacks.length >= most) break;
      const shape = shapes[next];
      const [deeper, area] = [before.depth + shape.depth, before.area + areaOf(shape)];
      if (deeper > frame.depth || area < (1 - MOST_TRIMMED) * run * deeper) continue;
      if (before.stack.filter(({ item }) => item === shape.item).length >= demand[shape.item]) continue;
      stacks.push({ stack: [...before.stack, shape], last: next, depth: deeper, area });
    }
  }
  return stacks;
}

/** Ascending in depth. */
export function listStacks(saw: Saw, frame: Frame, demand: readonly number[]): Listed[] {
  const shapes = frame.shapes
    .flat()
    .filter((shape) => demand[shape.item] > 0 && fits(shape, frame))
    .sort((a, b) => b.run - a.run || b.depth - a.depth);
  const most = Math.min(MOST.ofOneLead, MOST.stacks / shapes.length);
  return shapes
    .flatMap(({ run }, lead) =>
      stacksLedBy(lead, shapes, saw, frame, demand, most).map(({ stack, depth }): Listed => {
        const { items, copies } = contentsOf(stack.map(({ item }) => item));
        return { stack, run, depth, items, copies };
      }),
    )
    .sort((a, b) => a.depth - b.depth);
}
