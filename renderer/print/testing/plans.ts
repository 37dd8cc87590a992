// Plans laid out by the simplest rules, so that tests of the printed pages need no solver.
import { layOut } from '../../../solver/describe/index.ts';
import { assemblePlan, unplannedPart } from '../../../solver/model/figures.ts';
import type { Job, Part } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Piece, PlanPattern, Unplanned } from '../../../solver/model/plan.ts';
import { createFormat } from '../../app/format.ts';
import type { PrintJob } from '../source.ts';

const NAMES = ['Spacer', 'Corner block', 'Gusset', 'Drawer runner', 'Cleat', 'Shelf pin rail', 'Tab'];
export const LONG_NAME =
  'Left-hand wardrobe side panel with the cut-out for the skirting board and cable duct';

export const smallParts = (count: number, size: (at: number) => Partial<Part>): Part[] =>
  Array.from({ length: count }, (_, at) => {
    return { id: `P${at + 1}`, name: `${NAMES[at % NAMES.length]} ${at + 101}`, quantity: 1, ...size(at) };
  });

export function printJob(
  job: Omit<Job, 'format'>,
  patterns: PlanPattern[],
  unplanned: Unplanned[] = [],
): PrintJob {
  const whole: Job = { format: 'offcut-job/1', ...job };
  return {
    job: whole,
    plan: assemblePlan(whole, patterns, unplanned, 0),
    layouts: layOut(whole, patterns),
    format: createFormat({ language: 'en' }),
  };
}

function inARow(parts: Part[], start: number, kerf: number): Piece[] {
  let x = start;
  return parts.map(({ id, length, width }) => {
    const piece = { part: id, x };
    x += (length ?? width!) + kerf;
    return piece;
  });
}

/** One bar with all of `small`, then two plain patterns; one part fits nowhere. */
export function barPlan(small = smallParts(60, (at) => ({ length: 60 + at }))): PrintJob {
  const post = { id: 'post', name: 'Gate post', length: 1450, quantity: 25, stack: 'Order 17' };
  const long = { id: 'side', name: LONG_NAME, length: 620.5, quantity: 1, stack: 'Order 17' };
  const beam = { id: 'beam', name: 'Ridge beam', length: 7000, quantity: 2 };
  const stock = [
    { id: '6m', length: 6000 },
    { id: 'L-0042', length: 2310, quantity: 1, leftover: true },
  ];
  const machine = { kerf: 3, trim: 10 };
  return {
    ...printJob(
      {
        kind: 'bar',
        material: 'Tube 40x40',
        stock,
        parts: [...small, post, long, beam],
        machine,
        leftovers: { min: 500 },
      },
      [
        { stock: '6m', count: 1, pieces: inARow(small, 10, 3) },
        {
          stock: '6m',
          count: 8,
          pieces: inARow([post, post, post], 10, 3),
          leftovers: [{ id: 'N1', x: 4369, length: 1621 }],
        },
        { stock: 'L-0042', count: 1, pieces: inARow([post, long], 0, 3) },
      ],
      [unplannedPart('beam', 2, phrase('7000 is longer than the longest bar'))],
    ),
    stock: { 'L-0042': { place: 'Rack B3', lot: 'H-7731' } },
    labels: { N1: Array.from({ length: 8 }, (_, at) => `L-010${at}`) },
  };
}

/** A sheet with 60 different small parts, and one with a few large ones. */
export function panelPlan(): PrintJob {
  const small = smallParts(60, (at) => ({ length: 120 + 2 * at, width: 150 - (at % 12) * 6 }));
  const door = { id: 'door', name: 'Door', length: 716, width: 397, quantity: 9 };
  const side = { id: 'side', name: LONG_NAME, length: 2100, width: 580, quantity: 3 };
  const strips = (rows: Part[][], depths: number[]) =>
    rows.flatMap((row, at) => inARow(row, 10, 4).map((piece) => ({ ...piece, y: depths[at] })));
  const rows = [0, 1, 2, 3, 4].map((row) => small.slice(12 * row, 12 * row + 12));
  const leftovers = [{ id: 'N1', x: 10, y: 995, length: 2780, width: 1065 }];
  return {
    ...printJob(
      {
        ...{ kind: 'panel', material: 'Oak veneer 18', parts: [...small, door, side] },
        ...{
          stock: [{ id: 'sheet', length: 2800, width: 2070 }],
          machine: { kerf: 4, trim: 10 },
          leftovers: { min: 300 },
        },
      },
      [
        { stock: 'sheet', count: 1, firstCut: 'length', pieces: strips(rows, [10, 164, 318, 472, 626]) },
        {
          stock: 'sheet',
          count: 3,
          firstCut: 'length',
          pieces: strips([[side], [door, door, door]], [10, 594]),
          leftovers,
        },
      ],
    ),
    material: { grain: true },
    parts: {
      door: {
        banding: [2, 2, 2, 2],
        bandNames: Array(4).fill('Oak edge 2mm'),
        assembly: 'Base 800',
        note: 'Hinges left',
      },
      side: { banding: [0.8, null, null, null], finished: { length: 2100, width: 580.8 } },
    },
    bands: [
      { material: 1, name: 'Oak edge 2mm', thickness: 2, metres: 21.834, edges: 36 },
      { material: 1, thickness: 0.8, metres: 6.45, edges: 3 },
    ],
  };
}

/** A master coil with two intermediate coils and a free strip. */
export function coilPlan(): PrintJob {
  const thin = { id: 'thin', name: 'Hose clamp strip', width: 85, quantity: 8, class: 'soft' };
  const thick = { id: 'thick', name: 'Hinge strip', width: 120, quantity: 6, class: 'hard' };
  const free = { id: 'free', name: 'Tube skelp', width: 250, quantity: 2 };
  const inside = (pieces: Piece[], compartment: number) => pieces.map((piece) => ({ ...piece, compartment }));
  const classes = [
    { id: 'soft', loss: 12 },
    { id: 'hard', loss: 12 },
  ];
  const compartments = [
    { class: 'soft', x: 5, width: 352 },
    { class: 'hard', x: 357, width: 372 },
  ];
  const pieces = [
    ...inside(inARow([thin, thin, thin, thin], 11, 0), 0),
    ...inside(inARow([thick, thick, thick], 363, 0), 1),
    { part: 'free', x: 729 },
  ];
  return {
    ...printJob(
      {
        ...{ kind: 'coil', material: 'SAE 1008', parts: [thin, thick, free], classes },
        ...{ stock: [{ id: 'master', width: 1200 }], machine: { trim: 5 }, leftovers: { min: 150 } },
      },
      [{ stock: 'master', count: 2, compartments, pieces, leftovers: [{ id: 'N1', x: 979, width: 216 }] }],
    ),
    stock: { master: { weight: 12_000 } },
  };
}
