// A pattern as strips of stacks of pieces, which is how it is rearranged by hand. A bar or a coil is one strip, whose
// stacks are its pieces and its compartments.
import type { Box, LaidLeftover, LaidPiece, Layout } from './layout.ts';
import { across, bandsOf, firstAxis, slice } from './panel-cuts.ts';

export interface LaidStack {
  box: Box;
  pieces: LaidPiece[];
}

export interface LaidStrip {
  box: Box;
  stacks: LaidStack[];
}

const isPiece = (item: LaidPiece | LaidLeftover): item is LaidPiece => item.type === 'part';

function rowOf({ pieces, compartments, usable }: Layout): LaidStrip[] {
  const inOrder = pieces.toSorted((a, b) => a.x - b.x);
  const groups = Map.groupBy(inOrder, (piece) => compartments[piece.compartment ?? -1] ?? piece);
  const stacks = [...groups].map(([{ x, y, dx, dy }, members]) => ({
    box: { x, y, dx, dy },
    pieces: members,
  }));
  return [{ box: usable, stacks }];
}

/** Lists the strips, starting at the trimmed corner. Strips and stacks that hold only a leftover are left out. */
export function stripsOf(layout: Layout): LaidStrip[] {
  if (layout.kind !== 'panel') return rowOf(layout);
  const { pieces, leftovers, usable, kerf } = layout;
  const axis = firstAxis(layout.firstCut);
  return bandsOf([...pieces, ...leftovers], axis, kerf).flatMap((strip) => {
    const box = slice(usable, axis, strip.start, strip.end);
    const stacks = bandsOf(strip.boxes, across(axis), kerf)
      .map(({ start, end, boxes }) => ({
        box: slice(box, across(axis), start, end),
        pieces: boxes.filter(isPiece).sort((a, b) => a[axis] - b[axis]),
      }))
      .filter((stack) => stack.pieces.length > 0);
    return stacks.length > 0 ? { box, stacks } : [];
  });
}
