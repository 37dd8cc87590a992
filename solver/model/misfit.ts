// Why no stock can hold a part. The reason is data, so that its sizes can be shown in any unit.
import type { Job, Kind, Part, Stock } from './job.ts';
import { numeral, phrase, type Phrase } from './phrase.ts';
import { sizeOf } from './rules.ts';
import { fromExact, toExact } from './size.ts';
import { hasClearPlace, spanSize, usableOf, type Usable } from './usable.ts';

/** In the job's unit: a length and a width for a panel, and one size for a bar or a coil. */
export type Sides = readonly number[];

export interface Misfit {
  /** The part is too large, is too large only after the trim, may not be turned, or has no room between the defects. */
  readonly cause: 'size' | 'trim' | 'grain' | 'defects';
  readonly size: Sides;
  /** The stock that comes nearest, with its size before and after the trim. There is none without stock. */
  readonly nearest?: { readonly stock: Stock; readonly whole: Sides; readonly trimmed: Sides };
  readonly fitsTurned: boolean;
}

type Candidate = NonNullable<Misfit['nearest']> & { readonly usable: Usable };

const sidesOf = (kind: Kind, piece: Part | Stock): Sides =>
  kind === 'panel' ? [piece.length!, piece.width!] : [sizeOf(kind, piece)];

const isWithin = (sides: Sides, room: Sides): boolean =>
  sides.every((side, axis) => toExact(side) <= toExact(room[axis]));

/** A function that says why none of the job's stock holds a part, or gives undefined if some does. */
export function misfitsIn(job: Job): (part: Part) => Misfit | undefined {
  const { kind } = job;
  const candidates = job.stock
    .filter(({ quantity }) => quantity !== 0)
    .map((stock): Candidate => {
      const usable = usableOf(job, stock);
      const spans = kind === 'panel' ? [usable.x, usable.y] : [usable.x];
      const trimmed = spans.map((span) => fromExact(Math.max(0, spanSize(span))));
      return { stock, usable, whole: sidesOf(kind, stock), trimmed };
    })
    .sort((a, b) =>
      kind === 'panel' ? sizeOf(kind, b.stock) - sizeOf(kind, a.stock) : b.trimmed[0] - a.trimmed[0],
    );
  const clearFor = (orientations: Sides[]): Candidate | undefined =>
    candidates.find(({ usable, trimmed }) =>
      orientations.some((sides) => isWithin(sides, trimmed) && hasClearPlace(usable, sides.map(toExact))),
    );
  const largeFor = (orientations: Sides[], room: 'whole' | 'trimmed'): Candidate | undefined =>
    candidates.find((candidate) => orientations.some((sides) => isWithin(sides, candidate[room])));

  return (part) => {
    const size = sidesOf(kind, part);
    const allowed = part.rotate ? [size, size.toReversed()] : [size];
    if (clearFor(allowed)) return undefined;
    const ifTurned = clearFor([size.toReversed()]);
    const causes = [
      ['defects', largeFor(allowed, 'trimmed')],
      ['trim', largeFor(allowed, 'whole')],
      ['grain', ifTurned],
    ] as const;
    const [cause, nearest] = causes.find(([, candidate]) => candidate) ?? ['size', candidates.at(0)];
    return { cause, size, nearest, fitsTurned: ifTurned !== undefined };
  };
}

/** `format` writes one size. */
export function misfitInWords(
  kind: Kind,
  { cause, nearest, fitsTurned, ...misfit }: Misfit,
  format: (size: number) => string | Phrase = numeral,
): Phrase {
  if (!nearest) return kind === 'panel' ? phrase('there is no sheet in stock') : phrase('there is no stock');
  const [size, before, after] = [misfit.size, nearest.whole, nearest.trimmed].map((sides) => {
    const [length, width] = sides.map((side) => format(side));
    return kind === 'panel' ? phrase('{length} × {width}', { length, width }) : length;
  });
  if (cause === 'defects')
    return phrase('{size} has no room between the defects of the stock that is large enough', { size });
  if (kind === 'coil')
    return phrase('{size} is wider than the widest coil, {most} after trim', { size, most: after });
  if (kind === 'bar')
    return phrase('{size} is longer than the longest bar, {most} after trim', { size, most: after });
  if (cause === 'size')
    return phrase('{size} is too large for every sheet; the largest is {largest}', { size, largest: before });
  if (cause === 'grain')
    return phrase('{size} would fit the {sheet} sheet if it might be turned', { size, sheet: before });
  const values = { size, after, before };
  return fitsTurned
    ? phrase(
        '{size} is too large only because of the trim, which leaves {after} of the {before} sheet; it would fit if it might be turned',
        values,
      )
    : phrase(
        '{size} is too large only because of the trim, which leaves {after} of the {before} sheet',
        values,
      );
}
