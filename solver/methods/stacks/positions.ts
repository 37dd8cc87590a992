// The models that give each pattern a position, after Tang and Denardo (1988) and Yanasse (1997).
import { terms, type IntegerProgram } from '../../lp/integer-program.ts';
import { binaries, chooseIfUsed, upTo, type Formulation, type OrderReader } from './sequencing.ts';

/** The variables w, by what is placed and then by position, and y, by position and then by the stack that is open. */
export interface Positions {
  readonly placed: number[][];
  readonly open: number[][];
  readonly read: OrderReader;
}

/** At most `most` stacks at each position, and none opened twice (4.8, 4.14, 4.15). */
export function positions(program: IntegerProgram, count: number, stacks: number, most: number): Positions {
  const placed = binaries(program, count, count);
  const open = binaries(program, count, stacks);
  const opens = binaries(program, count - 1, stacks);
  for (const held of open) program.atMost(terms(held), most);
  opens.forEach((row, before) =>
    row.forEach((opened, stack) =>
      program.atMost([[open[before + 1][stack], 1], ...terms([open[before][stack], opened], -1)], 0),
    ),
  );
  program.atMost(terms(opens.flat()), stacks - most);
  const read: OrderReader = (values) =>
    upTo(count).flatMap((position) => upTo(count).filter((at) => values[placed[at][position]] === 1));
  return { placed, open, read };
}

/** Everything has one position, and every position holds one thing (4.11, 4.12). */
export function placeAll(program: IntegerProgram, { placed }: Positions): void {
  placed.forEach((row, at) => {
    program.between(terms(row), 1, 1);
    program.between(terms(placed.map((other) => other[at])), 1, 1);
  });
}

/** Wherever `at` is placed the stack is open, provided that `feeds` is 1 (4.13, 5.61). */
export function openIf(
  program: IntegerProgram,
  { placed, open }: Positions,
  at: number,
  stack: number,
  feeds: number,
): void {
  placed[at].forEach((here, position) =>
    program.atMost([...terms([here, feeds]), [open[position][stack], -1]], 1),
  );
}

export const positionsSize = (count: number, stacks: number, most: number): number =>
  count * count * (1 + most) + 3 * count * stacks;

/** Yanasse and Lamosa's integrated model (section 4.1). */
export const yli: Formulation = {
  isGrouped: false,
  size: positionsSize,
  write({ program, stacks, most, feeds, uses }) {
    const order = positions(program, feeds.length, stacks, most);
    placeAll(program, order);
    feeds.forEach((fed, at) => fed.forEach((stack) => openIf(program, order, at, stack, uses[at])));
    return order.read;
  },
};

/** The same on groups, of which only those that are cut get a position (section 7.1). */
export const yliGrouped: Formulation = {
  isGrouped: true,
  size: (count, stacks) => positionsSize(count, stacks, 0) + count * stacks,
  write({ program, stacks, most, feeds, uses }) {
    const { placed, open, read } = positions(program, feeds.length, stacks, most);
    feeds.forEach((_, at) => {
      chooseIfUsed(program, placed[at], uses[at]);
      // The positions in use have the numbers of the groups in use (7.15 to 7.17).
      chooseIfUsed(
        program,
        placed.map((row) => row[at]),
        uses[at],
      );
    });
    // A position holds one group at most, so 7.18 can be added up over the groups that feed a stack.
    for (const stack of upTo(stacks)) {
      const feeding = placed.filter((_, at) => feeds[at].includes(stack));
      open.forEach((held, position) =>
        program.atMost([...terms(feeding.map((row) => row[position])), [held[stack], -1]], 0),
      );
    }
    return read;
  },
};
