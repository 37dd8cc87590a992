// Bar jobs drawn as the papers draw theirs, and jobs like a steel shop's.
import type { Random } from '../../solver/engine/random.ts';
import type { Job, Part } from '../../solver/model/job.ts';

type Span = readonly [least: number, most: number];

export const drawParts = (random: Random, count: number, length: Span, quantity: Span): Part[] =>
  Array.from({ length: count }, (_, at) => ({
    id: `p${at + 1}`,
    length: random.between(...length),
    quantity: random.between(...quantity),
  }));

/** Poldi and Arenales' class C1 to C10: 10 to 50 lengths, small in the odd classes and medium in the even. */
export const drawLowDemand = (random: Random, number: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 10_000, cost: 1 }],
  parts: drawParts(
    random,
    10 * Math.ceil(number / 2),
    number % 2 === 1 ? [100, 2000] : [1000, 4000],
    [1, 10],
  ),
});

const LENGTHS: Readonly<Record<string, Span>> = { M: [140, 400], G: [400, 700] };
const QUANTITIES: Readonly<Record<string, Span>> = { B: [1, 10], M: [10, 50], A: [50, 300] };
export const LEFTOVER_CLASSES = ['MB', 'MM', 'MA', 'GB', 'GM', 'GA'];

/** Barreto et al.'s classes: medium or large lengths, at low, medium or high demand, with `rackLimit` as their U. */
export const drawWithLeftovers = (random: Random, name: string, rackLimit: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 1000 }],
  parts: drawParts(random, 50, LENGTHS[name[0]], QUANTITIES[name[1]]),
  leftovers: { sizes: [400, 500, 600], rackLimit, fromLeftovers: false },
  objective: { type: 'waste' },
});

/** Three stock lengths at different rates, a rack, kerf and trims. */
export function drawShop(random: Random, lengths: number): Job {
  const rack = drawParts(random, Math.min(40, Math.ceil(lengths / 3)), [600, 4500], [1, 1]);
  return {
    format: 'offcut-job/1',
    kind: 'bar',
    stock: [
      { id: '6 m', length: 6000, cost: 62 },
      { id: '7.5 m', length: 7500, cost: 76, quantity: lengths },
      { id: '12 m', length: 12_000, cost: 119, quantity: Math.ceil(lengths / 3) },
      ...rack.map(({ length }, at) => ({ id: `L${at + 1}`, length, quantity: 1, leftover: true })),
    ],
    parts: drawParts(random, lengths, [250, 4200], [1, 12]),
    machine: { kerf: 3, trim: [10, 40] },
  };
}
