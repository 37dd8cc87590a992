import type { Box, Frame, Strip } from './panel.ts';

/**
 * The change in the number of cuts where a strip can be ripped from end to end above its first pieces: one rip more, and
 * no trimming of the stacks that end there.
 */
function ripsWithin(strip: Strip): number {
  const line = strip.find((stack) => stack.length > 1)?.[0].depth;
  if (line === undefined) return 0;
  let cuts = 1;
  for (const [first, second] of strip) {
    if (second ? first.depth !== line : first.depth > line) return 0;
    if (!second && first.depth === line) cuts--;
  }
  return cuts;
}

/** About how many cuts free the pieces and leftovers of a trimmed sheet: one after each strip, stack and piece that stops short. */
export function countCuts(frame: Frame, strips: readonly Strip[], leftovers: readonly Box[]): number {
  let [cuts, across] = [0, 0];
  for (const strip of strips) {
    let [along, depth, flush] = [0, 0, 0];
    for (const stack of strip) {
      let [run, used, longest] = [0, 0, 0];
      for (const piece of stack) {
        if (piece.run > run) [run, longest] = [piece.run, 0];
        if (piece.run === run) longest++;
        used += piece.depth;
      }
      if (used > depth) [depth, flush] = [used, 0];
      if (used === depth) flush++;
      along += run;
      cuts += 1 + 2 * stack.length - longest;
    }
    let isRippedShort = false;
    for (const box of leftovers) {
      if (box.across < across || box.across >= across + depth || box.along < along) continue;
      isRippedShort = true;
      // The last strip reaches the edge along with the leftover at its end.
      if (box.depth + frame.kerf > depth) [depth, flush] = [box.depth + frame.kerf, 0];
    }
    across += depth;
    cuts +=
      +(across < frame.depth) - +(along === frame.run) - flush + (isRippedShort ? 0 : ripsWithin(strip));
  }
  return cuts;
}
