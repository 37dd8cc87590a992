// Finds the sheet of a workbook that holds the list.
import { phrase, verbatim } from '../../../../solver/model/phrase.ts';
import type { Reading } from '../../reading.ts';
import { quoted, refuse } from '../grid.ts';
import type { Sheet } from '../sources/workbook.ts';
import { looksLikeSize } from '../values/sizes.ts';
import { findHeader } from './headers.ts';

const ROWS_SAMPLED = 500;

/** A sheet of settings or an empty form may have a header for a size too, but it has no rows of numbers below it. */
function holdsList({ grid }: Sheet): boolean {
  const header = findHeader(grid);
  if (!header?.sized) return false;
  return grid
    .slice(header.last + 1, ROWS_SAMPLED)
    .some(({ cells }) => cells.some((cell, at) => header.sizeColumns.includes(at) && looksLikeSize(cell)));
}

const rowsOfNumbers = ({ grid }: Sheet): number =>
  grid.slice(0, ROWS_SAMPLED).filter(({ cells }) => cells.filter(looksLikeSize).length > 1).length;

/** Asks if several sheets hold a list. If none has known headers, it takes the one with the most rows of numbers. */
export function chooseSheet(
  all: readonly Sheet[],
  wanted: string | undefined,
  reading: Reading,
): Sheet | undefined {
  const sheets = all.filter(({ grid }) => grid.length > 0);
  reading.sheets = sheets.map(({ name }) => name);
  const names = reading.sheets.map(quoted).join(', ');
  if (wanted)
    return (
      sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
      refuse('The workbook has no sheet {sheet}, only {names}.', { sheet: quoted(wanted), names })
    );
  if (sheets.length <= 1) return sheets[0];
  const visible = sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets;
  const lists = visible.filter(holdsList);
  const chosen = lists[0] ?? visible.toSorted((a, b) => rowsOfNumbers(b) - rowsOfNumbers(a))[0];
  if (lists.length > 1)
    reading.questions.push({
      option: 'sheet',
      cause: phrase('More than one sheet holds a list.'),
      choices: lists.map(({ name }) => ({ value: name, label: verbatim(name) })),
    });
  else
    reading.notes.push(
      phrase('Of {names}, the sheet {name} was read.', { names, name: quoted(chosen.name) }),
    );
  return chosen;
}
