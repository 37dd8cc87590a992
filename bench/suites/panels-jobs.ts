// Panel jobs, drawn afresh after the descriptions in the literature.
import type { Random } from '../../solver/engine/search/random.ts';
import type { Job, Part } from '../../solver/model/job.ts';

type Span = readonly [least: number, most: number];
type Sides = readonly [length: Span, width: Span];

const PANEL = { format: 'offcut-job/1', kind: 'panel' } as const;

const drawPart = (
  random: Random,
  at: number,
  [length, width]: Sides,
  quantity: Span = [1, 1],
): Pick<Part, 'id' | 'length' | 'width' | 'quantity'> => ({
  id: `p${at + 1}`,
  length: random.between(...length),
  width: random.between(...width),
  quantity: random.between(...quantity),
});

/** Berkey and Wang's classes 1 to 6: the longest side of a part, and the side of the sheet. */
const UNIFORM = [
  [10, 10],
  [10, 30],
  [35, 40],
  [35, 100],
  [100, 100],
  [100, 300],
];

/** Martello and Vigo's long, wide, large and small parts. Each type makes up 70% of one of the classes 7 to 10. */
const TYPES: readonly Sides[] = [
  [
    [67, 100],
    [1, 50],
  ],
  [
    [1, 50],
    [67, 100],
  ],
  [
    [50, 100],
    [50, 100],
  ],
  [
    [1, 50],
    [1, 50],
  ],
];

export const BIN_PACKING_CLASSES = UNIFORM.length + TYPES.length;

/** Every part is different. `jobClass` counts from 1. */
export function drawBinPacking(random: Random, jobClass: number, pieces: number, rotate: boolean): Job {
  const [longest, side] = UNIFORM[jobClass - 1] ?? [0, 100];
  const sides = (): Sides => {
    if (longest > 0)
      return [
        [1, longest],
        [1, longest],
      ];
    return TYPES[random.next() < 0.6 ? jobClass - 1 - UNIFORM.length : random.below(TYPES.length)];
  };
  return {
    ...PANEL,
    stock: [{ id: 'sheet', length: side, width: side, cost: 1 }],
    parts: Array.from({ length: pieces }, (_, at) => ({ ...drawPart(random, at, sides()), rotate })),
    machine: { stages: 3, firstCut: 'length' },
  };
}

/** A few small sheets of three sizes and one leftover strip each, as in the tests of Nascimento, Cherri and Oliveira. */
export function drawWithStrips(random: Random, types: number, stages: 2 | 3): Job {
  const parts = Array.from({ length: types }, (_, at) =>
    drawPart(
      random,
      at,
      [
        [3, 12],
        [2, 9],
      ],
      [1, Math.ceil(20 / types)],
    ),
  );
  const stock = [1, 2, 3].map((at) => ({
    ...drawPart(
      random,
      at,
      [
        [14, 30],
        [10, 24],
      ],
      [2, 4],
    ),
    id: `sheet ${at}`,
  }));
  const min = Math.min(...parts.map(({ width }) => width!));
  return {
    ...PANEL,
    stock,
    parts,
    machine: { stages, firstCut: 'length' },
    leftovers: { fullStrip: true, min },
  };
}

const CABINET_WIDTHS = [100, 150, 300, 350, 400, 560, 600];

/** Cabinet parts with kerf, trim and mostly a grain; their lengths are multiples of `step`. */
export function drawCabinets(random: Random, types: number, mostQuantity: number, step = 1): Job {
  const parts = Array.from({ length: types }, (_, at): Part => {
    const length = random.next() < 0.15 ? 1000 + 1200 * random.next() : 250 + 750 * random.next();
    return {
      id: `p${at + 1}`,
      length: Number((step * Math.round(length / step)).toFixed(6)),
      width:
        random.next() < 0.7 ? CABINET_WIDTHS[random.below(CABINET_WIDTHS.length)] : random.between(120, 800),
      quantity: random.between(1, mostQuantity),
      rotate: random.next() < 0.3,
    };
  });
  return {
    ...PANEL,
    stock: [{ id: 'sheet', length: 2750, width: 1850, cost: 1 }],
    parts,
    machine: { kerf: 4, trim: 10 },
  };
}

/** Parts of any size with a grain, a few of each, as in a week of a large joinery. */
export function drawManyKinds(random: Random, types: number): Job {
  const sides: Sides = [
    [200, 2000],
    [80, 800],
  ];
  return {
    ...PANEL,
    stock: [{ id: 'sheet', length: 2800, width: 2070, cost: 1 }],
    parts: Array.from({ length: types }, (_, at) => drawPart(random, at, sides, [1, 6])),
    machine: { kerf: 4, trim: 10 },
  };
}
