// Bars with slanted ends: neighbours are compared along the bottom and along the top of the section.
import type { Angles, Section } from '../model/job.ts';
import { cornersOf, sameAngles, slantedKerf, SQUARE, allowedOrientations } from '../model/mitres.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { fromExact } from '../model/size.ts';
import { usableOf } from '../model/usable.ts';
import { leftoverName, partName, type Cut } from './cut.ts';

/** Positions from trigonometry are inexact, and other programs round them differently. */
const SLACK = 1e-5;

interface PlacedPiece {
  readonly x: number;
  readonly length: number;
  readonly angles: Readonly<Angles>;
  readonly name: () => Phrase;
}

const located = ({ name, x }: PlacedPiece): Phrase =>
  phrase('{what} at {where}', { what: name(), where: numeral(x) });

export function checkMitres({ job, pattern, stock, parts, fault }: Cut, section: Section): void {
  const row = pattern.pieces.map(({ part, x, angles, compartment }, at): PlacedPiece => {
    const { length = NaN, angles: drawn = SQUARE } = parts[at];
    if (angles && !allowedOrientations(drawn, section).some((orientation) => sameAngles(orientation, angles)))
      fault('part "{part}" lies in a way that its section does not allow', { part });
    if (compartment !== undefined) fault('part "{part}" does not lie where its class requires', { part });
    return { x, length, angles: angles ?? drawn, name: () => partName(part) };
  });
  for (const { id, x, length = NaN } of pattern.leftovers ?? [])
    row.push({ x, length, angles: SQUARE, name: () => leftoverName(id) });

  const { kerf = 0, maxPieces = Infinity } = job.machine ?? {};
  if (row.length > maxPieces)
    fault('it gives {count} pieces; maxPieces is {maxPieces}', { count: row.length, maxPieces });
  const { from, to } = usableOf(job, stock).x;
  const stray = row.find(
    ({ x, length }) => !(x >= fromExact(from) - SLACK && x + length <= fromExact(to) + SLACK),
  );
  if (stray)
    return fault('{piece} reaches outside {room}', {
      piece: located(stray),
      room: phrase('the trimmed stock'),
    });

  row.sort((a, b) => a.x - b.x);
  const corners = row.map(({ x, length, angles }) => cornersOf(x, length, angles, section.height));
  for (let at = 1; at < row.length; at++) {
    const [before, after] = [corners[at - 1], corners[at]];
    const gap = Math.min(after.bottom[0] - before.bottom[1], after.top[0] - before.top[1]);
    const steeper = Math.max(Math.abs(row[at - 1].angles[1]), Math.abs(row[at].angles[0]));
    if (gap >= slantedKerf(kerf, steeper) - SLACK) continue;
    const [a, b] = [located(row[at - 1]), located(row[at])];
    if (gap < -SLACK) return fault('{a} and {b} overlap', { a, b });
    return fault('no room for the kerf between {a} and {b}', { a, b });
  }
}
