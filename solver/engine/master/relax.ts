import { generateColumns, type Generation, type Relaxation } from './column-generation.ts';
import { Master } from './master.ts';
import type { Pattern } from '../problem/pattern.ts';
import type { Pricer } from '../problem/pricing.ts';
import type { Problem } from '../problem/problem.ts';

/** Solves a problem's linear relaxation once, starting from `patterns`. To solve it again and again, keep a `Master`. */
export function relax<Layout>(
  problem: Problem,
  pricer: Pricer<Layout>,
  generation: Generation<Layout>,
  patterns: Iterable<Pattern<Layout>> = [],
): (Relaxation<Layout> & { patterns: readonly Pattern<Layout>[] }) | undefined {
  const master = new Master<Layout>(problem);
  try {
    master.add(patterns);
    const relaxation = generateColumns(master, pricer, generation);
    return relaxation && { ...relaxation, patterns: master.patterns };
  } finally {
    master.dispose();
  }
}
