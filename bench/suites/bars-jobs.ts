// Bar jobs drawn as the papers draw theirs, and jobs like a steel shop's.
import type { Random } from '../../solver/engine/search/random.ts';
import { TURNS, type Angles, type Job, type Part, type Section } from '../../solver/model/job.ts';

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

const KERF = 3;

export interface Trade {
  readonly section: Section;
  readonly angles: (random: Random) => Angles;
}

const oneOf = <Value>(random: Random, values: readonly Value[]): Value => values[random.below(values.length)];
const each =
  (draw: (random: Random) => number): Trade['angles'] =>
  (random) => [draw(random), draw(random)];

export const TRADES: Readonly<Record<string, Trade>> = {
  frames: { section: { height: 70, turns: [...TURNS] }, angles: () => [45, -45] },
  stairs: { section: { height: 120 }, angles: each((random) => oneOf(random, [0, 35, 35, 40])) },
  trusses: {
    section: { height: 160, turns: [...TURNS] },
    angles: each((random) => 15 * random.between(-4, 4)),
  },
  'any angle': {
    section: { height: 100, turns: ['spin'] },
    angles: each((random) => random.between(-550, 550) / 10),
  },
};

export const drawMitred = (random: Random, { section, angles }: Trade, lengths: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  section,
  stock: [{ id: 'bar', length: 6000, cost: 1 }],
  parts: drawParts(random, lengths, [600, 2400], [1, 6]).map((part) => ({ ...part, angles: angles(random) })),
  machine: { kerf: KERF, trim: 15 },
});

/**
 * Bars cut in three without waste, after Falkenauer. With `spoiled`, one unit of length moves from one part to another.
 */
export function drawTriplets(random: Random, bars: number, length: number, spoiled: boolean): Job {
  const lengths = Array.from({ length: bars }, () => {
    const first = random.between(0.38 * length, 0.49 * length);
    const second = random.between(0.25 * length, Math.floor((length - first) / 2));
    return [first, second, length - first - second];
  }).flat();
  if (spoiled) [lengths[0], lengths[4]] = [lengths[0] + 1, lengths[4] - 1];
  const parts = lengths.map((own, at) => ({ id: `p${at + 1}`, length: own, quantity: 1 }));
  return { format: 'offcut-job/1', kind: 'bar', stock: [{ id: 'bar', length, cost: 1 }], parts };
}

/** One stock length, and remainders that could make one long leftover. */
export const drawToGather = (random: Random, lengths: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 6000, cost: 1 }],
  parts: drawParts(random, lengths, [300, 2800], [1, 8]),
  machine: { kerf: KERF, trim: 20 },
  leftovers: { min: 500, gather: true },
});
