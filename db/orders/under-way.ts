// A line that is cut or released keeps the size to cut that it had then, whatever is edited afterwards.
import { refuse } from '../refusal.ts';
import type { Cells, LinePart, OrderLine } from '../types/orders.ts';
import type { Catalogue } from './reading/catalogue.ts';
import type { Notation } from './reading/cell-reader.ts';
import { readLine, SHAPE_COLUMNS, type LineReading } from './reading/read-line.ts';

/** Borrowed pieces do not count: they go back to their own line if this one changes. */
export const isUnderWay = ({ cut, borrowed, released }: OrderLine): boolean =>
  cut - (borrowed?.count ?? 0) + released > 0;

/** Two parts with the same key are cut identically. Their bands may differ. */
export const cutKeyOf = (part: LinePart | undefined): string =>
  JSON.stringify(
    part ? [part.material, part.length, part.width, part.angles, part.sideAngles, part.class] : null,
  );

export const sameCut = (a: LinePart | undefined, b: LinePart | undefined): boolean =>
  cutKeyOf(a) === cutKeyOf(b);

/** The most that a line allows: pieces, or for a line by weight, kilograms. */
export const mostOf = ({ window, maxQuantity, quantity }: LinePart): number =>
  window?.[1] ?? maxQuantity ?? quantity;

/** The amount that is cut or released, in the unit of `mostOf`. */
export const takenOf = ({ part, cut, released, delivered, releasedWeight }: OrderLine): number =>
  part?.window ? delivered + releasedWeight : cut + released;

export function refuseUnderWay({ cut, released }: OrderLine, number: number): never {
  refuse(
    'Line {number} has parts that are cut or released ({least}). It must keep its material, its size and at least that quantity.',
    { number, least: cut + released },
  );
}

/**
 * Reads new cells for a line that is cut or released. The result has no part unless the existing pieces still match.
 */
export function readUnderWay(
  line: OrderLine,
  cells: Cells,
  notation: Notation,
  catalogue: Catalogue,
): LineReading {
  const begun = line.part!;
  const keepShape = SHAPE_COLUMNS.every((column) => (cells[column] ?? '') === (line.cells[column] ?? ''));
  const reading = readLine(cells, notation, catalogue, { begun, keepShape });
  const serves = sameCut(reading.part, begun) && !reading.part!.window === !begun.window;
  return serves ? reading : { ...reading, part: undefined };
}

/** Like `readUnderWay`, but refuses an edit that would leave surplus pieces. Only a revision can do that. */
export function editUnderWay(
  line: OrderLine,
  number: number,
  cells: Cells,
  notation: Notation,
  catalogue: Catalogue,
): LineReading {
  const reading = readUnderWay(line, cells, notation, catalogue);
  const { part, errors } = reading;
  const [fault] = Object.values(errors);
  if (fault && cells.quantity === line.cells.quantity && cells.material === line.cells.material)
    refuse('Line {number} has parts that are cut or released, so it cannot hold an error: {fault}', {
      number,
      fault,
    });
  if (!part) refuseUnderWay(line, number);
  if (mostOf(part) < Math.min(takenOf(line), mostOf(line.part!))) refuseUnderWay(line, number);
  return reading;
}

/** The pieces of a line, cut and released, that go beyond `wanted`. Strips count at their average weight. */
export function surplusOf(
  line: Pick<OrderLine, 'cut' | 'delivered' | 'released' | 'releasedWeight'>,
  wanted: LinePart | undefined,
): { cut: number; released: number } {
  function beyond(pieces: number, kilograms: number): number {
    if (!wanted) return pieces;
    if (!wanted.window) return Math.max(0, pieces - mostOf(wanted));
    const [least, most] = wanted.window;
    return kilograms > most ? Math.floor((pieces * (kilograms - least)) / kilograms) : 0;
  }
  const cut = beyond(line.cut, line.delivered);
  const all = beyond(line.cut + line.released, line.delivered + line.releasedWeight);
  return { cut, released: Math.max(0, all - cut) };
}
