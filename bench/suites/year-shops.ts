// Four shops with weekly orders and a new material's default rules, for measuring look-ahead.
import type { Random } from '../../solver/engine/search/random.ts';
import type { Job, Part } from '../../solver/model/job.ts';

export type Line = Omit<Part, 'id'>;

export interface Trade {
  readonly job: Omit<Job, 'format' | 'parts'>;
  /** The lines of one week. */
  week(random: Random): Line[];
}

const several = (count: number, make: () => Line[]): Line[] => Array.from({ length: count }, make).flat();
const oneOf = (random: Random, choices: readonly number[]): number => choices[random.below(choices.length)];

/** Each window takes two pieces of its width and two of its height. */
const windows = (random: Random, angles?: Part['angles']): Line[] =>
  several(random.between(3, 6), () => {
    const quantity = 2 * random.between(1, 4);
    return [random.between(500, 1600), random.between(750, 2200)].map((length) => ({
      length,
      quantity,
      angles,
    }));
  });

/** Sides, top and bottom, shelves and a door, of 18 mm board with the grain along the length. */
const cabinets = (random: Random): Line[] =>
  several(random.between(3, 6), () => {
    const [height, depth] = [oneOf(random, [600, 720, 720, 1300, 2050]), oneOf(random, [330, 560, 580])];
    const [width, count] = [oneOf(random, [300, 400, 450, 500, 600, 800, 900, 1000]), random.between(1, 3)];
    return [
      { length: height, width: depth, quantity: 2 * count },
      { length: width - 36, width: depth, quantity: 2 * count },
      { length: width - 37, width: depth - 25, quantity: random.between(1, 3) * count },
      { length: height - 3, width: width - 3, quantity: count },
    ];
  });

export const TRADES: Record<string, Trade> = {
  beams: {
    job: { kind: 'bar', stock: [{ id: '12 m', length: 12_000, cost: 400 }], machine: { kerf: 3, trim: 10 } },
    week: (random) =>
      several(random.between(3, 5), () => [
        { length: random.between(1500, 9000), quantity: random.between(1, 3) },
      ]),
  },
  'glazing beads': {
    job: {
      kind: 'bar',
      stock: [
        { id: '6 m', length: 6000, cost: 24 },
        { id: '6.5 m', length: 6500, cost: 26 },
      ],
      machine: { kerf: 4, trim: 20 },
    },
    week: (random) => windows(random),
  },
  'mitred frames': {
    job: {
      kind: 'bar',
      stock: [{ id: '6.5 m', length: 6500, cost: 50 }],
      machine: { kerf: 4, trim: 20 },
      section: { height: 70, turns: ['roll', 'reverse', 'spin'] },
    },
    week: (random) => windows(random, [45, -45]),
  },
  'cabinet boards': {
    job: {
      kind: 'panel',
      stock: [{ id: 'sheet', length: 2800, width: 2070, cost: 60 }],
      machine: { kerf: 4, trim: 10 },
    },
    week: cabinets,
  },
};
