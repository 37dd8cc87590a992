// Matched sets. The solver and the verifier see a set as one part; everything after them sees its members.
import type { Job, Part } from './job.ts';
import type { Piece, Plan } from './plan.ts';
import { fromExact, toExact } from './size.ts';

/** A part, and where its near corner is in the unturned set, in the job's unit. */
export interface SetMember {
  part: Part;
  x: number;
  y: number;
}

/** By the id of the job's part that stands for the set. */
export type Sets = Record<string, SetMember[]>;

const plus = (a: number, b: number): number => fromExact(toExact(a) + toExact(b));

/** A set may hold several pieces of one part. */
const byPart = (members: readonly SetMember[]): SetMember[][] => [
  ...Map.groupBy(members, ({ part }) => part.id).values(),
];

function membersAt(piece: Piece, members: readonly SetMember[]): Piece[] {
  return members.map(({ part, x, y }) => ({
    ...piece,
    part: part.id,
    x: plus(piece.x, piece.rotated ? y : x),
    y: plus(piece.y ?? 0, piece.rotated ? x : y),
  }));
}

/** The job with each set's members in its place. They go on the set's stack. */
export function unfoldJob(job: Job, sets: Sets = {}): Job {
  if (Object.keys(sets).length === 0) return job;
  const parts = job.parts.flatMap((set) =>
    sets[set.id] ? byPart(sets[set.id]).map(([{ part }]) => ({ ...part, stack: set.stack ?? set.id })) : set,
  );
  return { ...job, parts };
}

/**
 * The job and plan to draw, list, label and post. Patterns keep their indexes, but pieces do not, and dividing a set
 * may take one stage more than the machine has: edit and verify the folded ones.
 */
export function unfoldSets(job: Job, plan: Plan, sets: Sets = {}): { job: Job; plan: Plan } {
  if (Object.keys(sets).length === 0) return { job, plan };
  const patterns = plan.patterns.map((pattern) => ({
    ...pattern,
    pieces: pattern.pieces.flatMap((piece) =>
      sets[piece.part] ? membersAt(piece, sets[piece.part]) : piece,
    ),
  }));
  const unplanned = plan.unplanned.flatMap((entry) =>
    sets[entry.part]
      ? byPart(sets[entry.part]).map((same) => ({
          ...entry,
          part: same[0].part.id,
          quantity: entry.quantity * same.length,
        }))
      : entry,
  );
  return { job: unfoldJob(job, sets), plan: { ...plan, patterns, unplanned } };
}
