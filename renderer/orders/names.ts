// What the columns of an order are called, and what may be typed in them.
import type { Column, OrderSummary } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Extra } from './columns.ts';

const START = phrase('Start', { context: 'of a bar' });
const END = phrase('End', { context: 'of a bar' });

const NAMES: Record<Column, Phrase> = {
  material: phrase('Material'),
  assembly: phrase('Assembly'),
  mark: phrase('Mark'),
  name: phrase('Part'),
  length: phrase('Length', { context: 'narrow column' }),
  width: phrase('Width'),
  angle1: START,
  angle2: END,
  sideAngle1: START,
  sideAngle2: END,
  point: phrase('Length to'),
  quantity: phrase('Qty'),
  overs: phrase('Overs'),
  oversize: phrase('Oversize'),
  weight: phrase('Weight'),
  under: phrase('Below'),
  over: phrase('Above'),
  maxCoil: phrase('Heaviest coil'),
  class: phrase('Class'),
  rotate: phrase('May turn', { context: 'narrow column' }),
  bandL1: phrase('L1'),
  bandL2: phrase('L2'),
  bandW1: phrase('W1'),
  bandW2: phrase('W2'),
  value: phrase('Value'),
  due: phrase('Due'),
  set: phrase('Set', { context: 'matched grain' }),
  setAlong: phrase('Joined'),
  perSet: phrase('In each set'),
  hold: phrase('On hold'),
  note: phrase('Note'),
};

const [BAND, ANGLE, FROM_ABOVE, TOLERANCE] = [
  phrase('Band'),
  phrase('Angle'),
  phrase('Top view'),
  phrase('Tolerance'),
];

/** The heading above columns that belong together. */
export const columnGroups: Partial<Record<Column, Phrase>> = {
  ...{ bandL1: BAND, bandL2: BAND, bandW1: BAND, bandW2: BAND },
  ...{ angle1: ANGLE, angle2: ANGLE, sideAngle1: FROM_ABOVE, sideAngle2: FROM_ABOVE },
  ...{ under: TOLERANCE, over: TOLERANCE },
};

export const columnName = (column: Column, { weightUnit }: Pick<OrderSummary, 'weightUnit'>): Phrase =>
  column === 'weight' ? phrase('Weight, {unit}', { unit: weightUnit }) : NAMES[column];

const ALSO_CALLED: Partial<Record<Column, Phrase>> = {
  name: phrase('Name'),
  length: phrase('Length'),
  quantity: phrase('Quantity'),
};

/**
 * The headings that a paste recognises without the importer. Grouped columns have none, because L1 means a
 * different edge in each language.
 */
export const headingsOf = (order: Pick<OrderSummary, 'weightUnit'>): Record<Column, string[]> =>
  Object.fromEntries(
    (Object.keys(NAMES) as Column[]).map((column) => [
      column,
      columnGroups[column]
        ? []
        : [NAMES[column], columnName(column, order), ALSO_CALLED[column] ?? {}].flatMap(
            Object.values<string>,
          ),
    ]),
  ) as Record<Column, string[]>;

export const extraNames: Partial<Record<Extra, Phrase>> = {
  assembly: NAMES.assembly,
  mark: NAMES.mark,
  mitres: phrase('Mitres'),
  sideMitres: phrase('Mitres in the other plane'),
  overs: phrase('Allowed overs'),
  oversize: NAMES.oversize,
  tolerance: TOLERANCE,
  maxCoil: phrase('Heaviest finished coil'),
  due: phrase('Due date of a line'),
  note: NAMES.note,
};

const SIZE = phrase(
  'A number, a size with a unit, or a formula: 1450, 4\' 9 1/2", 600-2*18. For a banded part, type the finished size.',
);
const SIDE_VIEW = phrase('The cut as seen from the side, across the section’s height. Empty is square.');
const TOP_VIEW = phrase('The cut as seen from above, across the section’s width. Empty is square.');
const LEEWAY = phrase(
  'In percent, or as a weight with its unit: 5, 300 kg. If empty, the shop’s tolerance applies.',
);

export const columnHints: Record<Column, Phrase> = {
  material: phrase('Type a few letters to choose. A new line takes the material of the line above.'),
  assembly: phrase(
    'The cabinet, room or frame that the part belongs to. A new line copies it from the line above.',
  ),
  mark: phrase('Identifies the part on drawings and labels, instead of a letter.'),
  name: phrase('The name on the drawing and the label.'),
  length: SIZE,
  width: SIZE,
  angle1: SIDE_VIEW,
  angle2: SIDE_VIEW,
  sideAngle1: TOP_VIEW,
  sideAngle2: TOP_VIEW,
  point: phrase(
    'Where the length is measured: between the long points, the short points or the centres of the ends.',
  ),
  quantity: phrase('How many to cut.'),
  overs: phrase('How many more may be cut from what would be waste: 2, or 10%.'),
  oversize: phrase(
    'Added to the length to cut, and to a panel’s width, for trimming or planing later. If empty, the material’s oversize applies. Type 0 for none.',
  ),
  weight: phrase('Order strips by weight instead of by count: 12000, 12 t, 26000 lb.'),
  under: LEEWAY,
  over: LEEWAY,
  maxCoil: phrase('A heavier strip is split into several coils.'),
  class: phrase('The thickness that it is rolled to. Without one it is slit straight from the master coil.'),
  rotate: phrase('With “no”, the part’s length runs along the grain.'),
  bandL1: phrase(
    'Along the length, first edge: x for the material’s usual band, a band’s name, or a thickness.',
  ),
  bandL2: phrase(
    'Along the length, second edge: x for the material’s usual band, a band’s name, or a thickness.',
  ),
  bandW1: phrase(
    'Along the width, first edge: x for the material’s usual band, a band’s name, or a thickness.',
  ),
  bandW2: phrase(
    'Along the width, second edge: x for the material’s usual band, a band’s name, or a thickness.',
  ),
  value: phrase('The value of one part. If empty, its size is used as its value.'),
  due: phrase('The due date of this line. If empty, the order’s due date applies.'),
  set: phrase(
    'The lines of one assembly that name the same set are cut from one piece, in the order of the lines.',
  ),
  setAlong: phrase('How the parts of the set are arranged, with the grain running from top to bottom.'),
  perSet: phrase('How many parts of this line each set holds.'),
  hold: phrase('A line on hold is left out of new plans.'),
  note: phrase('Shown on labels, on lists and at the saw.'),
};
