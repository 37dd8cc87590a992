// What the workshop cuts, and its patterns. Sizes are millionths and include one kerf.
import type { Job } from '../../model/job.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { fromExact, toExact } from '../../model/size.ts';
import { draftId } from '../arrange.ts';

/** A stock piece on the saw. */
export interface Board {
  /** The index of its stock, or the remainder that it is. */
  readonly source: number | Space;
  readonly at: number;
  readonly alongLength: boolean;
}

/** A free rectangle of a board. At stage 1 it takes strips, at stage 2 stacks, and at stage 3 pieces. */
export interface Space {
  readonly board: Board;
  readonly stage: number;
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
}

/** All that was cut, in order, for drawing. */
export type Diary = ({ board: Board; part: number; x: number; y: number; rotated: boolean } | Space)[];

/** A pattern for each board, with all its spares as leftovers. */
export function patternsOf(job: Job, periods: readonly number[], diary: Diary): PlanPattern[] {
  const { stock, parts } = job;
  const kerf = toExact(job.machine?.kerf ?? 0);
  const ids = new Map(
    diary.flatMap((entry, number) => ('stage' in entry ? [[entry, draftId(stock, number)] as const] : [])),
  );
  return [...Map.groupBy(diary, ({ board }) => board)].map(([{ source, at, alongLength }, entries]) => {
    const pattern: Required<Omit<PlanPattern, 'compartments' | 'run'>> = {
      stock: typeof source === 'number' ? stock[source].id : ids.get(source)!,
      count: 1,
      period: periods[at],
      firstCut: alongLength ? 'length' : 'width',
      pieces: [],
      leftovers: [],
    };
    for (const entry of entries) {
      const corner = { x: fromExact(entry.x), y: fromExact(entry.y) };
      if ('part' in entry)
        pattern.pieces.push({
          part: parts[entry.part].id,
          ...corner,
          ...(entry.rotated && { rotated: true }),
        });
      else
        pattern.leftovers.push({
          id: ids.get(entry)!,
          ...corner,
          length: fromExact(entry.length - kerf),
          width: fromExact(entry.width - kerf),
        });
    }
    return pattern;
  });
}
