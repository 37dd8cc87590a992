// Works out the weight per metre of a section from a column with the weight of one piece.
import { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Remarks, Row } from '../../reading.ts';
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { quoted } from '../grid.ts';
import type { Notation } from './notation.ts';
import { withPlainNumbers } from '../values/numbers.ts';
import type { Table } from '../table/table.ts';

/** Holes, copes and rounding make the pieces of one section differ by about this share. */
const SPREAD = 0.04;
/** In kg. Lighter pieces are not used, because rounding changes their weight too much. */
const LIGHTEST = 2;

export function deriveWeightsPerMetre(
  rows: readonly Row[],
  table: Table,
  notation: Notation,
  { notes }: Remarks,
): void {
  const column = table.headers.findIndex((header, at) => {
    const words = wordsOf(header);
    const isOfOne = hasIdea(words, 'each', 'part', 'count') && !hasIdea(words, 'total', 'perLength', 'area');
    return !table.columns[at] && hasIdea(words, 'weight', 'weightUnit') && isOfOne;
  });
  if (column < 0 || table.columns.includes('width') || table.columns.includes('kgPerMetre')) return;
  const cellsOn = new Map(table.body.map(({ line, cells }) => [line, cells]));
  const unit = KILOGRAMS[notation.weightUnitOf(column) ?? 'kg'];
  const weightOf = ({ line }: Row): number => {
    const cell = cellsOn.get(line)![column] ?? '';
    return (
      unit * (typeof cell === 'number' ? cell : parseFloat(withPlainNumbers(cell, notation.markOf(column))))
    );
  };
  const weighed = rows.filter((row) => row.profile && row.length && weightOf(row) >= LIGHTEST);
  const perMetre = (row: Row): number => (weightOf(row) * 1000) / row.length!;
  const sections = [...Map.groupBy(weighed, ({ material }) => material).values()].map((same) => ({
    longest: same.reduce((one, other) => (other.length! > one.length! ? other : one)),
    same,
  }));
  // One section whose pieces disagree shows that the column is something else.
  const agree = sections.every(({ longest, same }) =>
    same.every((row) => Math.abs(perMetre(row) / perMetre(longest) - 1) <= SPREAD),
  );
  if (!agree || sections.length === 0 || new Set(weighed.map(weightOf)).size < 2) return;
  for (const { longest } of sections) longest.kgPerMetre = Number(perMetre(longest).toPrecision(3));
  notes.push(
    phrase('The weight per metre of each section was worked out from {column}.', {
      column: quoted(table.headers[column]),
    }),
  );
}
