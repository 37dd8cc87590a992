// Brute force for one bar with defects: every order of the pieces, and every way for each to lie.
import type { Job, Part, Stock } from '../model/job.ts';
import { SQUARE, tipGap, allowedOrientations } from '../model/mitres.ts';
import { leftoverRange, trimsOf } from '../model/rules.ts';
import { fromExact } from '../model/size.ts';

type Piece = Pick<Part, 'length' | 'angles'>;

const ERROR = 1e-9;

/** Whether the pieces fit behind a tip whose end has this angle. Each goes to the first place that is clear. */
function fit(job: Job, stock: Stock, pieces: Piece[], tip = -Infinity, end = 0): boolean {
  const { section = { height: 0 }, machine: { kerf = 0 } = {} } = job;
  const [first, last] = trimsOf(job, stock);
  const defects = stock.defects!.toSorted((a, b) => a.x - b.x);
  return (
    pieces.length === 0 ||
    pieces.some(({ length, angles = SQUARE }, at) =>
      allowedOrientations(angles, section).some(([start, face]) => {
        let x = Math.max(first, tip + tipGap(end, start, section.height, kerf));
        for (const defect of defects)
          if (x + length! > defect.x + ERROR && x < defect.x + defect.length) x = defect.x + defect.length;
        const isInside = x + length! <= stock.length! - last + ERROR;
        return isInside && fit(job, stock, pieces.toSpliced(at, 1), x + length!, face);
      }),
    )
  );
}

/** The lengths of no leftover and of the longest one, with which the parts can be cut; none if they do not fit. */
export function waysAroundDefects(job: Job, stock: Stock, parts: Part[]): number[] {
  const { maxPieces = Infinity } = job.machine ?? {};
  if (parts.length > maxPieces || !fit(job, stock, parts)) return [];
  const range = leftoverRange(job, stock, stock.length!);
  const fitsBeside = (length: number): boolean => fit(job, stock, [...parts, { length: fromExact(length) }]);
  if (!range || parts.length === maxPieces || !fitsBeside(range.least)) return [0];
  if (range.sizes) return [0, fromExact(range.sizes.findLast(fitsBeside)!)];
  let [fitting, tooLong] = [range.least, range.most + 1];
  while (tooLong - fitting > 1) {
    const length = Math.floor((fitting + tooLong) / 2);
    if (fitsBeside(length)) fitting = length;
    else tooLong = length;
  }
  return [0, fromExact(fitting)];
}
