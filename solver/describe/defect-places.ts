import type { Defect } from '../model/job.ts';
import { fromExact, toExact } from '../model/size.ts';

/**
 * Writes defects as "1200–1280; 2400–2460", or on a panel as "100–150 × 20–60". Stock lists are read in the same
 * notation.
 */
export function defectPlaces(
  defects: readonly Defect[] | undefined,
  write: (size: number) => string,
  separator = '; ',
): string {
  const span = (from: number, size: number): string =>
    `${write(from)}–${write(fromExact(toExact(from) + toExact(size)))}`;
  return (defects ?? [])
    .map(({ x, length, y = 0, width }) =>
      width ? `${span(x, length)} × ${span(y, width)}` : span(x, length),
    )
    .join(separator);
}
