import type { Defect } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { defectUnder, hasDefects } from '../model/usable.ts';
import { leftoverName, partName, type Cut } from './cut.ts';

const placeOf = ({ x, y }: Defect): Phrase =>
  y === undefined ? numeral(x) : phrase('({left}, {top})', { left: numeral(x), top: numeral(y) });

/** A mitred part counts from tip to tip. */
export function checkDefects({ pattern, stock, parts, fault }: Cut): void {
  if (!hasDefects(stock)) return;
  const check = (what: Phrase, place: Defect): void => {
    const defect = defectUnder(stock, place);
    if (!defect) return;
    const piece = phrase('{what} at {where}', { what, where: placeOf(place) });
    fault('{piece} overlaps the defect at {where}', { piece, where: placeOf(defect) });
  };
  pattern.pieces.forEach(({ part, x, y, rotated }, at) => {
    const { length, width } = parts[at];
    check(
      partName(part),
      rotated ? { x, y, length: width!, width: length } : { x, y, length: length!, width },
    );
  });
  for (const { id, x, y, length = NaN, width } of pattern.leftovers ?? [])
    check(leftoverName(id), { x, y, length, width });
}
