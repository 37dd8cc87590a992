// Why a row is skipped.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { quoted, type Cell } from './grid.ts';

const NAMES = {
  length: phrase('The length'),
  width: phrase('The width'),
  thickness: phrase('The thickness'),
  quantity: phrase('The quantity'),
  weight: phrase('The weight'),
  cost: phrase('The price'),
  diameter: phrase('The diameter'),
  tolerance: phrase('The tolerance'),
  oversize: phrase('The oversize'),
  leadTime: phrase('The lead time'),
};
export type Measure = keyof typeof NAMES;

export const reasons = {
  title: phrase('A title above the table.'),
  units: phrase('A row of units.'),
  total: phrase('A row of totals.'),
  repeatedHeader: phrase('The headers again.'),
  hidden: phrase('It is hidden or filtered out in the workbook.'),
  disabled: phrase('It is not enabled.'),
  comment: phrase('A comment.'),
  setting: phrase('A setting of the other program.'),
  parts: phrase('A part, not stock.'),
  tooManyCells: phrase(
    'It has more cells than there are headers; a comma in a name or a number may have split one.',
  ),
  continues: (line: number): Phrase =>
    phrase('It is merged with line {line}, and was read as part of it.', { line }),
  notDefects: (cell: Cell): Phrase =>
    phrase('{cell} does not say where the knots are, as “1200-1280; 2400+60” does.', { cell: quoted(cell) }),
  tooManyDefects: (limit: number): Phrase => phrase('A piece can have at most {limit} knots.', { limit }),
  defectOutside: (cell: Cell): Phrase =>
    phrase('The knot {cell} does not lie within the piece.', { cell: quoted(cell) }),
  notCut: (type: Cell): Phrase => phrase('{type} is not cut.', { type: quoted(type) }),
  missing: (measure: Measure): Phrase => phrase('{what} is missing.', { what: NAMES[measure] }),
  notNumber: (measure: Measure, cell: Cell): Phrase =>
    phrase('{what} {cell} is not a number.', { what: NAMES[measure], cell: quoted(cell) }),
  notPositive: (measure: Measure, cell: Cell): Phrase =>
    phrase('{what} {cell} is not above zero.', { what: NAMES[measure], cell: quoted(cell) }),
  notWhole: (measure: Measure, cell: Cell): Phrase =>
    phrase('{what} {cell} is not a whole number.', { what: NAMES[measure], cell: quoted(cell) }),
  tooLarge: (measure: Measure, cell: Cell, most: string): Phrase =>
    phrase('{what} {cell} is above the limit of {most}.', { what: NAMES[measure], cell: quoted(cell), most }),

  notAngle: (cell: Cell): Phrase =>
    phrase('{cell} is not an angle within 80° of square.', { cell: quoted(cell) }),
  notEdges: (cell: Cell): Phrase =>
    phrase('{cell} does not say which edges are banded, as “L1 W2” or “2L1W” do.', { cell: quoted(cell) }),
  belowQuantity: (cell: Cell): Phrase =>
    phrase('The largest quantity {cell} is below the quantity.', { cell: quoted(cell) }),
  materialHeading: (text: string): Phrase =>
    phrase('A heading: {text} is the material of the rows below it.', { text: quoted(text) }),
  assemblyHeading: (text: string): Phrase =>
    phrase('A heading: {text} is the assembly of the rows below it.', { text: quoted(text) }),
  headingCount: phrase('A heading has a quantity of its own. The parts below it were not multiplied by it.'),
  countBeforeWeight: phrase('Where a row has a quantity and a weight, the quantity is ordered.'),
  notFlag: (header: string, cell: Cell): Phrase =>
    phrase('{cell} under {header} is neither yes nor no.', { cell: quoted(cell), header: quoted(header) }),
};
