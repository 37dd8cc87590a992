import type { Problem } from '../engine/problem.ts';
import type { Stock } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { fromExact, toExact } from '../model/size.ts';
import { trimmedSize } from './panel.ts';

type Sides = readonly [length: number, width: number];

function written(sides: Sides): Phrase {
  const [length, width] = sides.map((side) => numeral(fromExact(side)));
  return phrase('{length} × {width}', { length, width });
}

/** Why no sheet holds the item: its size, the trim, or that it may not be turned. Undefined if one does. */
export function misfit({ job, items, sources }: Problem, item: number): Phrase | undefined {
  const [part] = items[item].parts;
  const asOrdered: Sides = [toExact(part.length!), toExact(part.width!)];
  const turned: Sides = [asOrdered[1], asOrdered[0]];
  const allowed = part.rotate ? [asOrdered, turned] : [asOrdered];
  const trimmed = (stock: Stock): Sides => trimmedSize(job, stock);
  const whole = (stock: Stock): Sides => [toExact(stock.length!), toExact(stock.width!)];
  const sheets = sources.toSorted((a, b) => b.size - a.size).map(({ stock }) => stock);
  const sheetFor = (ways: Sides[], room: (stock: Stock) => Sides): Stock | undefined =>
    sheets.find((stock) => ways.some((sides) => sides.every((side, axis) => side <= room(stock)[axis])));

  if (sheetFor(allowed, trimmed)) return undefined;
  if (sheets.length === 0) return phrase('there is no sheet in stock');
  const size = written(asOrdered);
  const [untrimmed, ifTurned] = [sheetFor(allowed, whole), sheetFor([turned], trimmed)];
  if (untrimmed) {
    const [before, after] = [written(whole(untrimmed)), written(trimmed(untrimmed))];
    const values = { size, after, before };
    return ifTurned
      ? phrase(
          '{size} is too large only because of the trim, which leaves {after} of the {before} sheet; it would fit if it might be turned',
          values,
        )
      : phrase(
          '{size} is too large only because of the trim, which leaves {after} of the {before} sheet',
          values,
        );
  }
  if (ifTurned) {
    const sheet = written(whole(ifTurned));
    return phrase('{size} would fit the {sheet} sheet if it might be turned', { size, sheet });
  }
  const largest = written(whole(sheets[0]));
  return phrase('{size} is too large for every sheet; the largest is {largest}', { size, largest });
}
