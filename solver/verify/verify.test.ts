import { expect, test } from 'vitest';
import { assemblePlan } from '../model/figures.ts';
import { verifyPlan } from './index.ts';

const at = (part, x, more = {}) => ({ part, x, ...more });

const SOUND = {
  bar: {
    job: {
      kind: 'bar',
      stock: [{ id: 's', length: 100, quantity: 1 }],
      parts: [
        { id: 'a', length: 20, quantity: 2 },
        { id: 'b', length: 30, quantity: 1, period: 2 },
      ],
      machine: { kerf: 2, trim: [5, 1] },
      leftovers: { min: 30, rackLimit: 1 },
    },
    patterns: [
      {
        stock: 's',
        count: 1,
        pieces: [at('a', 5), at('a', 27)],
        leftovers: [{ id: 'N1', x: 49, length: 50 }],
      },
      { stock: 'N1', count: 1, period: 2, pieces: [at('b', 0)] },
    ],
  },
  coil: {
    job: {
      kind: 'coil',
      stock: [{ id: 's', width: 100 }],
      classes: [{ id: 'thin', minWidth: 40, maxWidth: 50, loss: 4 }],
      parts: [
        { id: 'a', width: 20, quantity: 2, class: 'thin' },
        { id: 'b', width: 30, quantity: 1 },
      ],
    },
    patterns: [
      {
        stock: 's',
        count: 1,
        compartments: [{ class: 'thin', x: 0, width: 45 }],
        pieces: [at('a', 2, { compartment: 0 }), at('a', 22, { compartment: 0 }), at('b', 45)],
      },
    ],
  },
  mitres: {
    job: {
      kind: 'bar',
      section: { height: 10, turns: ['roll'] },
      stock: [{ id: 's', length: 100 }],
      parts: [{ id: 'a', length: 30, quantity: 1, maxQuantity: 2, angles: [45, -45] }],
      machine: { kerf: 2, book: 2, cycleCost: 5 },
      leftovers: { cost: 3 },
    },
    patterns: [
      {
        stock: 's',
        count: 1,
        pieces: [at('a', 0), at('a', 22.828428, { angles: [-45, 45] })],
        leftovers: [{ id: 'N1', x: 55.656855, length: 44 }],
      },
    ],
  },
  weights: {
    job: {
      kind: 'coil',
      stock: [{ id: 's', width: 1000, weight: 10_000, cost: 8000, quantity: 1 }],
      parts: [
        { id: 'a', width: 300, quantity: 0, weight: [2300, 2500] },
        { id: 'b', width: 50, quantity: 0, weight: [200, 200], period: 2 },
      ],
      machine: { partRun: { min: 2000, cost: 80 } },
      leftovers: { credit: 0.5 },
    },
    patterns: [
      {
        stock: 's',
        count: 1,
        run: 4000,
        pieces: [at('a', 0), at('a', 300)],
        leftovers: [{ id: 'N1', x: 600, width: 250 }],
      },
      { stock: 'N1', count: 1, period: 2, pieces: [at('b', 0)] },
    ],
  },
  panel: {
    job: {
      kind: 'panel',
      stock: [{ id: 's', length: 100, width: 60 }],
      parts: [
        { id: 'a', length: 50, width: 40, quantity: 1 },
        { id: 'b', length: 30, width: 20, quantity: 1 },
        { id: 'c', length: 25, width: 20, quantity: 1 },
      ],
      leftovers: { fullStrip: true },
    },
    patterns: [
      {
        stock: 's',
        count: 1,
        firstCut: 'length',
        pieces: [at('a', 0, { y: 0 }), at('b', 50, { y: 0 }), at('c', 50, { y: 20 })],
        leftovers: [{ id: 'N1', x: 0, y: 40, length: 100, width: 20 }],
      },
    ],
  },
};

/** The faults once `path`, which starts at `job` or `plan`, is set to `value`. */
function faultsWith(kind, path?, value?) {
  const { job, patterns } = structuredClone(SOUND[kind]);
  const both = { job, plan: assemblePlan(job, patterns, [], 0) };
  const keys = path?.split('.') ?? [];
  if (path) keys.slice(0, -1).reduce((inner, key) => (inner[key] ??= {}), both)[keys.at(-1)] = value;
  return verifyPlan(job, both.plan);
}

test.each(Object.keys(SOUND))('a sound %s plan has no faults', (kind) =>
  expect(faultsWith(kind)).toEqual([]),
);

test.each([
  [
    'bar',
    'plan.patterns.0.pieces.0.x',
    4.999999,
    'pattern 1: part "a" at 4.999999 reaches outside the trimmed stock',
  ],
  ['bar', 'plan.patterns.0.pieces.1.x', 26, 'no room for the kerf between part "a" at 5 and part "a" at 26'],
  ['bar', 'plan.patterns.0.pieces.1.x', 20, 'overlap'],
  ['bar', 'plan.patterns.0.leftovers.0.length', 51, 'leftover "N1" at 49 reaches outside'],
  ['bar', 'plan.patterns.0.leftovers.0.id', 's', 'the leftover id "s" is taken'],
  ['bar', 'plan.patterns.0.stock', 'other', 'there is no stock "other"'],
  ['bar', 'plan.patterns.0.pieces', [], 'it holds no part'],
  ['bar', 'plan.patterns.0.pieces.0.part', 'z', 'the job has no part "z"'],
  ['bar', 'plan.patterns.0.count', 2, 'the cuts of "s" to 2, of 1 on hand'],
  ['bar', 'plan.patterns.0.count', 0.5, 'count must be a whole number'],
  ['bar', 'plan.patterns.0.period', 3, 'pattern 2: periods must be whole numbers in rising order'],
  ['bar', 'plan.patterns.1.period', 1, 'pattern 2: "N1" is not there before period 2'],
  ['bar', 'plan.patterns.1.period', 3, 'part "b" is due in period 2 and may not be cut in 3'],
  ['bar', 'plan.objective', 99, 'objective: the plan says 99, but its patterns come to 100'],
  ['bar', 'plan.bound', 101, 'bound: the plan itself beats it'],
  ['bar', 'plan.bound', undefined, 'bound: is missing'],
  ['bar', 'plan.status', 'optimal', 'exactly when bound equals objective'],
  ['bar', 'plan.status', 'partial', 'exactly when parts are unplanned'],
  ['bar', 'job.parts.0.quantity', 3, 'part "a": 3 ordered, but 2 cut and 0 unplanned'],
  ['bar', 'job.machine.maxPieces', 2, 'it gives 3 pieces'],
  ['bar', 'job.leftovers', undefined, 'the job keeps none'],
  ['bar', 'job.leftovers.maxShare', 0.4, 'leftover "N1" measures 50'],
  ['bar', 'job.leftovers.sizes', [49], 'leftover "N1" measures 50'],
  ['bar', 'job.leftovers.maxNew', 0, 'maxNew is 0'],
  ['bar', 'job.leftovers.rackLimit', 0, 'period 1 ends with 1 leftovers on the rack'],
  ['coil', 'plan.patterns.0.pieces.0.x', 1, 'reaches outside the usable width of compartment 1'],
  ['coil', 'plan.patterns.0.pieces.0.compartment', 4, 'part "a" does not lie where its class requires'],
  ['coil', 'plan.patterns.0.pieces.2.x', 44, 'compartment 1 at 0 and part "b" at 44 overlap'],
  ['coil', 'job.classes.0.minWidth', 46, 'compartment 1 has a width that class "thin" does not allow'],
  ['coil', 'job.classes.0.maxStrips', 1, 'compartment 1 has 2 strips'],
  ['coil', 'job.classes.0.pad', false, 'compartment 1 is widened with scrap'],
  ['coil', 'job.machine.maxOpenStacks', 1, '2 stacks are open at once'],
  [
    'panel',
    'job.machine.stages',
    2,
    '2 guillotine stages cannot separate part "b" at (50, 0) from part "c" at (50, 20)',
  ],
  ['panel', 'job.machine.exact', true, 'need a trimming cut'],
  ['panel', 'job.machine.kerf', 1, 'cannot separate'],
  ['panel', 'job.machine.firstCut', 'width', 'firstCut must be "width"'],
  ['panel', 'job.machine.trim', [0, 0, 0, 1], 'leftover "N1" at (0, 40) reaches outside the trimmed panel'],
  ['panel', 'plan.patterns.0.firstCut', undefined, 'firstCut is missing'],
  ['panel', 'plan.patterns.0.pieces.2.rotated', true, 'part "c" is turned, and may not be'],
  ['panel', 'plan.patterns.0.leftovers.0.length', 90, 'leftover "N1" is not a whole strip'],
])('%s: %s set to %j is a fault', (kind, path, value, message) => {
  const fault = faultsWith(kind, path, value).find(({ en }) => en.includes(message));
  expect(fault).toBeDefined();
  expect(fault.pt).not.toBe(fault.en);
});

test.each([
  ['mitres', 100 + 5 + 3, 100 - 2 * 20 - 44],
  // The run costs 3,200 and 80. Its leftover of 1,000 kg earns 400, and is paid for again when it is slit.
  ['weights', 3280, 600 + 800],
])('the %s plan costs %d and wastes %d', (kind, objective, waste) => {
  expect(assemblePlan(SOUND[kind].job, SOUND[kind].patterns, [], 0)).toMatchObject({ objective, waste });
});

test.each([
  [
    'mitres',
    'plan.patterns.0.pieces.1.x',
    22.8,
    'no room for the kerf between part "a" at 0 and part "a" at 22.8',
  ],
  ['mitres', 'plan.patterns.0.pieces.1.angles', undefined, 'overlap'],
  ['mitres', 'plan.patterns.0.leftovers.0.x', 54.9, 'no room for the kerf'],
  ['mitres', 'job.section.turns', ['reverse'], 'part "a" lies in a way that its section does not allow'],
  ['mitres', 'job.machine.trim', [0, 1], 'leftover "N1" at 55.656855 reaches outside the trimmed stock'],
  ['mitres', 'job.machine.maxPieces', 2, 'it gives 3 pieces'],
  ['mitres', 'plan.patterns.0.count', 2, 'part "a": 1 to 2 ordered, but 4 cut'],
  ['mitres', 'plan.leastStock', 2, 'leastStock: the plan itself beats it'],
  ['bar', 'plan.patterns.0.pieces.0.angles', [45, 0], 'lies in a way that its section does not allow'],
  ['weights', 'plan.patterns.0.run', 5000, '2300 to 2500 kg ordered, but 3000 kg cut and 0 kg unplanned'],
  ['weights', 'plan.patterns.0.run', 3000, 'but 1800 kg cut'],
  ['weights', 'plan.patterns.0.run', 8500, 'must each weigh at least 2000 kg'],
  ['weights', 'plan.patterns.0.run', 10_000, 'below the 10000 kg of its coil'],
  ['weights', 'plan.patterns.1.run', 1500, 'below the 1000 kg of its coil'],
  ['weights', 'job.machine.partRun', undefined, 'the machine slits whole coils only'],
  ['panel', 'job.leftovers.minLength', 101, 'leftover "N1" is shorter than minLength'],
  ['panel', 'job.leftovers.minArea', 2001, 'leftover "N1" is smaller than minArea'],
  ['panel', 'job.leftovers.maxPerSheet', 0, 'it keeps 1 leftover; maxPerSheet is 0'],
])('%s: %s set to %j is named as a fault', (kind, path, value, message) => {
  expect(faultsWith(kind, path, value).map(({ en }) => en)).toContainEqual(expect.stringContaining(message));
});
