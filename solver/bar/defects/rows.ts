// The positions of a row of pieces on a bar with defects. Each piece goes as early as it can: behind the last one, or at
// the start of a later sound stretch. Square ends are mitres of 0°, so this serves both. All sizes are millionths.
import type { Span } from '../../model/usable.ts';
import { ROUNDING, type Row, type Orientations } from '../mitres/orientations.ts';

/** The end of a piece that faces the room beside it. `face` is −1 where there is no piece. */
export interface End {
  readonly tip: number;
  readonly face: number;
}

export const NO_END: End = { tip: 0, face: -1 };

/** A stretch holds a piece that is too long by less than this, which leaves room for the rounding of its place. */
export const SLACK = ROUNDING / 2;

export class Rows {
  readonly orientations: Orientations;
  /** Per item, from tip to tip. */
  readonly lengths: readonly number[];

  constructor(orientations: Orientations, lengths: readonly number[]) {
    this.orientations = orientations;
    this.lengths = lengths;
  }

  /** From the far tip of one piece to the near tip of the next; less than the kerf where slanted ends nest. */
  gap(end: number, start: number): number {
    const { allowance, edge } = this.orientations;
    return allowance - edge[end] - edge[start] + this.orientations.mismatch(end, start);
  }

  /** The earliest place in the stretch for a piece that starts with this face. */
  startIn({ from }: Span, before: End, face: number): number {
    return before.face < 0 ? from : Math.max(from, before.tip + this.gap(before.face, face));
  }

  /** The near tip of each piece of a row that fits. `leftover` is the length of the one in the row, if any. */
  positions(stretches: readonly Span[], row: Row, leftover: number): number[] {
    const ends = this.#farEnds(stretches, row, leftover, 'start');
    return row.map(
      (orientation, at) =>
        Math.ceil(ends[at + 1].tip - this.#lengthOf(orientation, leftover) - 2 * ROUNDING) + 0,
    );
  }

  /** Inserts a leftover where it has most room into a row that has none. Returns the new row and that room. */
  withLeftover(stretches: readonly Span[], row: Row): { row: Row; room: number } {
    const { start: square } = this.orientations.all[this.orientations.leftover];
    const mirrored = stretches.map(({ from, to }) => ({ from: -to, to: -from })).reverse();
    const before = this.#farEnds(stretches, row, 0, 'start');
    const after = this.#farEnds(mirrored, row.toReversed(), 0, 'end').reverse();
    let [place, room] = [0, -Infinity];
    for (let at = 0; at <= row.length; at++) {
      stretches.forEach((stretch, index) => {
        const from = this.startIn(stretch, before[at], square);
        const to = -this.startIn(mirrored[mirrored.length - 1 - index], after[at], square);
        if (to - from > room - SLACK) [place, room] = [at, to - from];
      });
    }
    return { row: row.toSpliced(place, 0, this.orientations.leftover), room: Math.floor(room + SLACK / 2) };
  }

  #lengthOf(orientation: number, leftover: number): number {
    return this.lengths[this.orientations.all[orientation].item] ?? leftover;
  }

  /** Before each piece and after the last, the end that the next piece meets. `leading` says which face comes first. */
  #farEnds(stretches: readonly Span[], row: Row, leftover: number, leading: 'start' | 'end'): End[] {
    const ends = [NO_END];
    let at = 0;
    for (const orientation of row) {
      const { start, end } = this.orientations.all[orientation];
      const [near, face] = leading === 'start' ? [start, end] : [end, start];
      const tipIn = (stretch: Span): number =>
        this.startIn(stretch, ends[ends.length - 1], near) + this.#lengthOf(orientation, leftover);
      while (at + 1 < stretches.length && tipIn(stretches[at]) > stretches[at].to + ROUNDING) at++;
      ends.push({ tip: tipIn(stretches[at]), face });
    }
    return ends;
  }
}
