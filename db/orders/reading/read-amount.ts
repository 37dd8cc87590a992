// How much a line asks for: a count and its overs, or a weight and its tolerances.
import { phrase } from '../../../solver/model/phrase.ts';
import type { LinePart } from '../../types/orders.ts';
import type { Catalogue } from './catalogue.ts';
import { toGrams, WEIGHT_UNIT, type CellReader } from './cell-reader.ts';

type Amount = Pick<LinePart, 'quantity' | 'maxQuantity' | 'weight' | 'window'>;

const PERCENT = / ?%$/;

export function readCount(cells: CellReader): Amount {
  const quantity = cells.count('quantity') ?? 0;
  if (cells.text('overs') === '') return { quantity };
  const typed = cells.notNegative('overs', PERCENT) ?? 0;
  // A percentage of overs is rounded down.
  const overs = PERCENT.test(cells.text('overs')) ? Math.floor((quantity * typed) / 100 + 1e-9) : typed;
  return overs > 0 ? { quantity, maxQuantity: cells.whole('overs', quantity + overs) } : { quantity };
}

/** In kilograms. */
function readTolerance(
  cells: CellReader,
  column: 'under' | 'over',
  weight: number,
  defaultShare: number,
): number {
  const text = cells.text(column);
  if (text === '') return weight * defaultShare;
  if (WEIGHT_UNIT.test(text)) return cells.weight(column, 'notNegative') ?? 0;
  return (weight * (cells.notNegative(column, PERCENT) ?? 0)) / 100;
}

export function readWeight(cells: CellReader, catalogue: Catalogue): Amount {
  const weight = cells.weight('weight') ?? 0;
  const least = toGrams(weight - readTolerance(cells, 'under', weight, catalogue.under));
  const most = toGrams(weight + readTolerance(cells, 'over', weight, catalogue.over));
  if (weight > 0 && least <= 0) cells.fail('under', phrase('This leaves nothing to deliver'));
  if (cells.text('overs') !== '')
    cells.fail('overs', phrase('A line that is ordered by weight takes a tolerance, not overs'));
  return { quantity: 1, weight, window: [least, most] };
}

/** The first release turned a weight into whole strips. A line that was started that way keeps that rule. */
export function readWeightAsStrips(cells: CellReader, stripWeight: number): Amount {
  const strips = Math.max(1, Math.ceil((cells.weight('weight') ?? 0) / stripWeight - 1e-9));
  return { quantity: cells.whole('weight', strips) ?? 0 };
}
