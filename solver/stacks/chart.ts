// The open stacks beside the saw as patterns are cut in a given order. A step is a pattern's position in that order,
// from 0. The module is pure, so that the screens and the printed sheet can use it.

/** One stack, open from its `first` step to its `last`, both included. */
export interface StackSpan<Stack> {
  readonly stack: Stack;
  readonly first: number;
  readonly last: number;
  /** The steps that put parts on it, ascending. */
  readonly fedAt: readonly number[];
  /** Its pallet place, counted from 0: the lowest that is free when it opens. */
  readonly place: number;
}

export interface ChartStep<Stack> {
  /** The stacks to set up before this pattern is cut. */
  readonly opens: readonly StackSpan<Stack>[];
  /** The stacks that are complete after this pattern, and can be taken away. */
  readonly closes: readonly StackSpan<Stack>[];
  /** How many stacks are open while it is cut. */
  readonly open: number;
}

export interface StackChart<Stack> {
  /** In the order in which they open. */
  readonly stacks: readonly StackSpan<Stack>[];
  readonly steps: readonly ChartStep<Stack>[];
  /** The most stacks open at once, which is also the number of pallet places used. */
  readonly peak: number;
}

function stepsFeeding<Stack>(feeds: readonly (readonly Stack[])[]): Map<Stack, number[]> {
  const steps = new Map<Stack, number[]>();
  feeds.forEach((stacks, step) => {
    for (const stack of stacks) {
      const fedAt = steps.get(stack);
      if (!fedAt) steps.set(stack, [step]);
      else if (fedAt.at(-1) !== step) fedAt.push(step);
    }
  });
  return steps;
}

/** `feeds` lists, in cutting order, the stacks that each pattern of one period feeds; a stack may be named twice. */
export function stackChart<Stack>(feeds: readonly (readonly Stack[])[]): StackChart<Stack> {
  const steps = feeds.map(() => ({
    opens: [] as StackSpan<Stack>[],
    closes: [] as StackSpan<Stack>[],
    open: 0,
  }));
  const stacks: StackSpan<Stack>[] = [];
  const takenUntil: number[] = [];
  for (const [stack, fedAt] of stepsFeeding(feeds)) {
    const [first, last] = [fedAt[0], fedAt[fedAt.length - 1]];
    const free = takenUntil.findIndex((step) => step < first);
    const span = { stack, first, last, fedAt, place: free < 0 ? takenUntil.length : free };
    takenUntil[span.place] = last;
    stacks.push(span);
    steps[first].opens.push(span);
    steps[last].closes.push(span);
  }
  let open = 0;
  for (const step of steps) {
    step.open = open + step.opens.length;
    open = step.open - step.closes.length;
  }
  return { stacks, steps, peak: takenUntil.length };
}
