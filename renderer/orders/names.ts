import type { Column } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const columnNames: Record<Column, Phrase> = {
  material: phrase('Material'),
  name: phrase('Part'),
  length: phrase('Length', { context: 'narrow column' }),
  width: phrase('Width'),
  quantity: phrase('Qty'),
  weight: phrase('Weight, kg'),
  class: phrase('Class'),
  rotate: phrase('May turn', { context: 'narrow column' }),
  bandL1: phrase('L1'),
  bandL2: phrase('L2'),
  bandW1: phrase('W1'),
  bandW2: phrase('W2'),
  value: phrase('Value'),
};

const ALSO_CALLED: Partial<Record<Column, Phrase>> = {
  length: phrase('Length'),
  quantity: phrase('Quantity'),
  weight: phrase('Weight'),
  name: phrase('Name'),
};

/** The headings by which a pasted list is read on the spot. Bands have none: L1 is another edge in each language. */
export const HEADINGS = Object.fromEntries(
  (Object.keys(columnNames) as Column[]).map((column) => [
    column,
    column.startsWith('band')
      ? []
      : Object.values(columnNames[column]).concat(Object.values(ALSO_CALLED[column] ?? {})),
  ]),
) as Record<Column, string[]>;

const SIZE_HINT = phrase(
  'In the order’s unit, or with its own: 1450, 1.45 m, 4\' 9 1/2". A banded part takes its finished size.',
);

export const columnHints: Record<Column, Phrase> = {
  material: phrase('Type a few letters to choose. A new line takes the material of the line above.'),
  name: phrase('The name on the drawing and the label.'),
  length: SIZE_HINT,
  width: SIZE_HINT,
  quantity: phrase('How many to cut.'),
  weight: phrase('Order strips by weight instead of by count; whole strips are cut, so it is rounded up.'),
  class: phrase('The thickness that it is rolled to. Without one it is slit straight from the master coil.'),
  rotate: phrase('With “no”, the part’s length runs along the grain.'),
  bandL1: phrase(
    'Edge band along the length, first edge: x for the material’s usual band, or its thickness.',
  ),
  bandL2: phrase(
    'Edge band along the length, second edge: x for the material’s usual band, or its thickness.',
  ),
  bandW1: phrase('Edge band along the width, first edge: x for the material’s usual band, or its thickness.'),
  bandW2: phrase(
    'Edge band along the width, second edge: x for the material’s usual band, or its thickness.',
  ),
  value: phrase('What one part is worth; its size if left empty.'),
};
