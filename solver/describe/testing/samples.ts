import fc from 'fast-check';
import type { Angles, Job, Part, Turn } from '../../model/job.ts';
import { layInRow } from '../../model/mitres.ts';
import type { PlanPattern } from '../../model/plan.ts';

export interface Sample {
  job: Job;
  pattern: PlanPattern;
}

/** One bar that holds these lengths in this order, after a trim of 10 and with a kerf of 3. */
export function barOf(lengths: number[], leftover = 0): Sample {
  const parts = [...new Set(lengths)].map((length) => ({
    id: `p${length}`,
    length,
    quantity: lengths.filter((other) => other === length).length,
  }));
  let free = 10;
  const pieces = lengths.map((length) => ({ part: `p${length}`, x: (free += length + 3) - length - 3 }));
  return {
    job: {
      format: 'offcut-job/1',
      kind: 'bar',
      stock: [{ id: '6m', length: 6000 }],
      parts,
      machine: { kerf: 3, trim: 10 },
      leftovers: { min: 300 },
    },
    pattern: {
      stock: '6m',
      count: 1,
      pieces,
      leftovers: leftover ? [{ id: 'N1', x: free, length: leftover }] : [],
    },
  };
}

/** One bar, 100 high, with a part of 1000 for each pair of angles, as close together as they can lie. */
export function mitredBar(turns: Turn[], ends: Angles[]): Sample {
  const parts = ends.map((angles, at) => ({ id: `p${at}`, length: 1000, angles, quantity: 1 }));
  const pieces = layInRow(parts, 0, 100, 3).map((x, at) => ({ part: parts[at].id, x }));
  return {
    job: { ...barOf([]).job, parts, section: { height: 100, turns }, machine: { kerf: 3 } },
    pattern: { stock: '6m', count: 1, pieces },
  };
}

/** Two intermediate coils, a free strip and a leftover. */
export const coil: Sample = {
  job: {
    format: 'offcut-job/1',
    kind: 'coil',
    stock: [{ id: 'master', width: 1200 }],
    machine: { trim: 5 },
    classes: [
      { id: 'thin', minWidth: 150, maxWidth: 450, loss: 10 },
      { id: 'thick', maxWidth: 450, loss: 8, maxStrips: 3 },
    ],
    parts: [
      { id: 'a', width: 100, quantity: 3, class: 'thin' },
      { id: 'b', width: 120, quantity: 2, class: 'thick' },
      { id: 'free', width: 200, quantity: 1 },
    ],
    leftovers: { min: 200 },
  },
  pattern: {
    stock: 'master',
    count: 1,
    compartments: [
      { class: 'thin', x: 5, width: 310 },
      { class: 'thick', x: 315, width: 248 },
    ],
    pieces: [
      ...[10, 110, 210].map((x) => ({ part: 'a', x, compartment: 0 })),
      ...[319, 439].map((x) => ({ part: 'b', x, compartment: 1 })),
      { part: 'free', x: 563 },
    ],
    leftovers: [{ id: 'N1', x: 763, width: 432 }],
  },
};

/** A sheet cut in three stages from drawn sizes, with gaps, short pieces, and pieces that reach the far trim. */
export const sheets: fc.Arbitrary<Sample> = fc
  .record({
    kerf: fc.constantFrom(0, 3.2, 4),
    trim: fc.constantFrom(0, 2, 10),
    firstCut: fc.constantFrom('length' as const, 'width' as const),
    coarse: fc.boolean(),
    draws: fc.infiniteStream(fc.noBias(fc.nat(99))),
  })
  .map(({ kerf, trim, firstCut, coarse, draws }) => {
    const draw = (): number => draws.next().value;
    const tenths = (size: number): number => Math.round(size * 10);
    const [parts, pieces]: [Part[], PlanPattern['pieces']] = [[], []];
    const fill = (spans: number[][], axis: number, stage: number): void => {
      if (stage === 4) {
        const [length, width] = spans.map(([from, to]) => (to - from) / 10);
        parts.push({ id: `p${parts.length}`, length, width, quantity: 1 });
        return void pieces.push({ part: parts.at(-1)!.id, x: spans[0][0] / 10, y: spans[1][0] / 10 });
      }
      for (let [from, end] = spans[axis]; end - from > 200;) {
        if (draw() < 15) from += draw();
        const [first, size] = [pieces.length, coarse ? 1500 + (draw() % 3) * 1500 : 200 + draw() * 90];
        let to = Math.min(end, from + size);
        // In a coarse sheet some pieces are narrower than their strip, and some blocks come several times.
        const [low, high] = spans[1 - axis];
        const across =
          coarse && stage === 2 && draw() < 40
            ? [low, Math.max(low + 100, high - 100 - draw())]
            : [low, high];
        fill(
          spans.with(axis, [from, to]).with(1 - axis, across),
          1 - axis,
          stage > 1 && draw() < 50 ? 4 : stage + 1,
        );
        const [block, pitch, side] = [
          pieces.slice(first),
          to - from + tenths(kerf),
          axis ? 'y' : 'x',
        ] as const;
        for (
          let shift = pitch;
          coarse && stage === 2 && to + pitch <= end && draw() < 60;
          shift += pitch, to += pitch
        )
          pieces.push(...block.map((piece) => ({ ...piece, [side]: (tenths(piece[side]!) + shift) / 10 })));
        from = draw() < 10 ? end : to + tenths(kerf);
      }
    };
    const usable = [2440, 1220].map((side) => [tenths(trim), tenths(side - trim)]);
    fill(usable, firstCut === 'length' ? 1 : 0, 1);
    const stock = [{ id: 'sheet', length: 2440, width: 1220 }];
    return {
      job: { format: 'offcut-job/1' as const, kind: 'panel' as const, stock, parts, machine: { kerf, trim } },
      pattern: { stock: 'sheet', count: 1, firstCut, pieces },
    };
  })
  .filter(({ pattern }) => pattern.pieces.length > 0);
