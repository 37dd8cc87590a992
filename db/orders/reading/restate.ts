// Rewrites cells copied from one order, so that they mean the same in an order with other units or language.
import { numeral, say } from '../../../solver/model/phrase.ts';
import { convertSize, decimalMarkIn } from '../../../solver/model/size-text.ts';
import { exact } from '../../sizes.ts';
import type { Cells, Column } from '../../types/orders.ts';
import { CellReader, type Notation } from './cell-reader.ts';
import { ANGLE_COLUMNS, BAND_COLUMNS } from '../columns.ts';
import { readAngle } from './read-mitres.ts';

const SIZE_COLUMNS: readonly Column[] = ['length', 'width', 'oversize', ...BAND_COLUMNS];
const WEIGHT_COLUMNS: readonly Column[] = ['weight', 'maxCoil'];

/** A cell stays as it is if both orders read it alike, or if it is no number. */
export function restateCells(cells: Cells, from: Notation, to: Notation): Cells {
  const [source, target] = [new CellReader(cells, from), new CellReader(cells, to)];
  const written = (value: number): string => say(numeral(exact(value)), to.language);
  const restated = { ...cells };
  for (const column of Object.keys(cells) as Column[]) {
    if (source.text(column) === '') continue;
    if (SIZE_COLUMNS.includes(column)) {
      const { value } = source.asSize(column);
      if (value && value !== target.asSize(column).value)
        restated[column] = `${written(convertSize(value, 'mm', from.unit))} ${from.unit}`;
    } else if (WEIGHT_COLUMNS.includes(column)) {
      const kilograms = source.weight(column);
      if (kilograms && kilograms !== target.weight(column)) restated[column] = `${written(kilograms)} kg`;
    } else if ((ANGLE_COLUMNS as readonly Column[]).includes(column)) {
      const angle = readAngle(source, column);
      if (!source.errors[column] && (from.square ?? 0) !== (to.square ?? 0))
        restated[column] = written(to.square === 90 ? 90 - angle : angle);
    } else if (decimalMarkIn(from.language) !== decimalMarkIn(to.language) && column === 'quantity') {
      const count = source.count(column);
      if (count) restated[column] = written(count);
    }
  }
  return restated;
}
