// Guimarães (2021) writes the limit on open stacks as a limit on tool switches. A machine holds C of the M stacks and
// starts full; every stack is needed, so with at most M − C switches none is taken out and put back.
// Numbers in brackets are those of the thesis' constraints.
import { terms, type IntegerProgram } from '../../lp/integer-program.ts';

/** The things to put in order: patterns, or groups of patterns that feed the same stacks. */
export interface Sequenced {
  readonly program: IntegerProgram;
  /** M and C. */
  readonly stacks: number;
  readonly most: number;
  /** The stacks that each feeds. */
  readonly feeds: readonly (readonly number[])[];
  /** For each, the variable v that says whether it is cut. */
  readonly uses: readonly number[];
}

/** Reads the cutting order from a solution. Those that are not cut may be left out. */
export type OrderReader = (values: readonly number[]) => number[];

export interface Formulation {
  /** Whether patterns that feed the same stacks take one place in the order (chapter 7). */
  readonly isGrouped: boolean;
  /** About how many variables and constraints it has for this many things to order. */
  size(count: number, stacks: number, most: number): number;
  write(sequenced: Sequenced): OrderReader;
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

export const binaries = (program: IntegerProgram, rows: number, columns: number): number[][] =>
  upTo(rows).map(() => upTo(columns).map(() => program.variable()));

/** A binary that is 1 exactly when any of `counts` is positive, given the most that each can be (4.1, 4.2). */
export function indicator(
  program: IntegerProgram,
  counts: readonly number[],
  most: readonly number[],
): number {
  const used = program.variable();
  program.atMost([[used, 1], ...terms(counts, -1)], 0);
  counts.forEach((count, at) =>
    program.atMost(
      [
        [count, 1],
        [used, -most[at]],
      ],
      0,
    ),
  );
  return used;
}

/** Exactly one of `choices` is made if `used` is 1, and none otherwise (5.1; for a group 7.1 to 7.3). */
export function chooseIfUsed(program: IntegerProgram, choices: readonly number[], used: number): void {
  program.between([...terms(choices), [used, -1]], 0, 0);
}
