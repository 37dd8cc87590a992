import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { Reading } from '../../../solver/model/size-text.ts';
import type { Format } from '../../app/format.ts';

/** Reads "1450" or "840 × 300". A unit after the last size applies to both: 84 x 30 cm. */
export function readFits(text: string, format: Format): Reading<Dimensions> {
  const sides = text
    .replace(/\?\s*$/, '')
    .split(/[x×*]/i)
    .filter((side) => side.trim());
  if (sides.length === 0 || sides.length > 2)
    return { fault: phrase('Type one size, or two as in 840 × 300') };
  const unit = /(mm|cm|m|in|")\s*$/i.exec(sides.at(-1)!)?.[1] ?? '';
  const [length, width] = sides.map((side) =>
    format.readSize(/^[\d\s.,/]+$/.test(side) ? side + unit : side),
  );
  const fault = length.fault ?? width?.fault;
  return fault ? { fault } : { value: { length: length.value, width: width?.value } };
}
