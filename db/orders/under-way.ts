// A line that is cut or released keeps the size to cut that it had then, whatever is edited afterwards.
import { refuse } from '../refusal.ts';
import type { Cells, LinePart, OrderLine } from '../types/orders.ts';
import type { Catalogue } from './catalogue.ts';
import type { Notation } from './cell-reader.ts';
import { readLine, SHAPE_COLUMNS, type LineReading } from './read-line.ts';

export const isUnderWay = ({ cut, released }: OrderLine): boolean => cut + released > 0;

/** Whether a piece that was cut for one serves for the other. Which band goes on it may still change. */
export function sameCut(a: LinePart | undefined, b: LinePart | undefined): boolean {
  const cutOf = (part?: LinePart): string =>
    JSON.stringify(
      part && [part.material, part.length, part.width, part.angles, part.sideAngles, part.class],
    );
  return cutOf(a) === cutOf(b);
}

/** The most that a line allows: pieces, or for a line by weight, kilograms. */
export const mostOf = ({ window, maxQuantity, quantity }: LinePart): number =>
  window?.[1] ?? maxQuantity ?? quantity;

export function refuseUnderWay({ cut, released }: OrderLine, number: number): never {
  refuse(
    'Line {number} has parts that are cut or released ({least}). It must keep its material, its size and at least that quantity.',
    { number, least: cut + released },
  );
}

/** What new cells come to on a line that is under way. They have no part unless its pieces still serve. */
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

/** An edit by hand cannot leave pieces over either: that takes a revision, which says what becomes of them. */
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
  const taken = part.window ? line.delivered + line.releasedWeight : line.cut + line.released;
  if (mostOf(part) < Math.min(taken, mostOf(line.part!))) refuseUnderWay(line, number);
  return reading;
}
