import { Random } from '../../engine/search/random.ts';
import type { Job } from '../../model/job.ts';

/** Guimarães' Example II. */
export const exampleII = (maxOpenStacks?: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 6.5, cost: 1 }],
  parts: [1, 1.5, 2, 2.7, 3.2, 4].map((length, at) => ({
    id: `p${at + 1}`,
    length,
    quantity: [131, 114, 33, 16, 14, 96][at],
  })),
  machine: maxOpenStacks === undefined ? {} : { maxOpenStacks },
});

/** A bar job that brute force can solve. A stack may hold several parts, and a second stock may be on offer. */
export function tinyBarJob(seed: number, { parts = 5, secondStock = false } = {}): Job {
  const random = new Random(seed);
  return {
    format: 'offcut-job/1',
    kind: 'bar',
    stock: [
      { id: 'long', length: 20, cost: 5 },
      ...(secondStock ? [{ id: 'short', length: 13, cost: 3, quantity: random.between(1, 2) }] : []),
    ],
    parts: Array.from({ length: parts }, (_, at) => ({
      id: `p${at}`,
      length: at % 2 === 0 ? random.between(9, 14) : random.between(3, 7),
      quantity: random.between(1, 3),
      stack: `s${random.next() < 0.2 ? 0 : at}`,
    })),
    machine: { maxOpenStacks: random.between(1, 2) },
  };
}
