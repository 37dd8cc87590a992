import type { Stack } from '../../panel/layout.ts';
import type { Shape } from '../../panel/panel.ts';

/**
 * Every stack of two or more pieces that is no deeper than the deepest piece (Nascimento, Cherri and Oliveira,
 * section 3), and within the demand. With `sameRun` a stack holds pieces of one length only, which needs no trimming.
 */
export function* macroItems(
  shapes: readonly Shape[],
  demand: readonly number[],
  sameRun: boolean,
): Generator<Stack> {
  const left = [...demand];
  function* extend(stack: Stack, from: number, room: number): Generator<Stack> {
    if (stack.length > 1) yield stack;
    for (let at = from; at < shapes.length; at++) {
      const shape = shapes[at];
      if (shape.depth > room || left[shape.item] === 0) continue;
      if (sameRun && stack.length > 0 && shape.run !== stack[0].run) continue;
      left[shape.item]--;
      yield* extend([...stack, shape], at, room - shape.depth);
      left[shape.item]++;
    }
  }
  yield* extend([], 0, Math.max(...shapes.map(({ depth }) => depth)));
}
