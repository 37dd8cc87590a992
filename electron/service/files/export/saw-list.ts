// The list for a double-mitre saw: one row for each piece, with its length and both angles.
import { doubleMitreCuts, type Warning } from '../../../../solver/describe/index.ts';
import { phrase, type Language } from '../../../../solver/model/phrase.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import { material, ofEachPattern, unit, type Planned } from './planned.ts';
import { warningColumn } from './warnings.ts';
import { tabulateInTurns, words, type Column } from './words.ts';

/** A pattern that is cut three times is listed three times, so that the saw can work through the rows in turn. */
export async function sawList(
  jobs: readonly Planned[],
  warnings: readonly Warning[],
  language: Language,
): Promise<Spreadsheet> {
  const rows = await ofEachPattern(jobs, (source, layout) => {
    const cuts = doubleMitreCuts(layout);
    return Array.from({ length: Math.ceil(layout.count / layout.book) }, (_, cycle) => {
      const together = Math.min(layout.book, layout.count - cycle * layout.book);
      return cuts.map((cut) => ({ ...cut, source, layout, bar: cycle + 1, together }));
    }).flat();
  });
  const columns: Column<(typeof rows)[number]>[] = [
    material,
    [phrase('Pattern'), ({ layout }) => layout.number],
    [phrase('Bar'), (row) => row.bar],
    [phrase('Bar length'), ({ source, layout }) => source.size(layout.whole.dx)],
    [phrase('No.'), (row) => row.number],
    [words.length, ({ source, piece }) => source.size(piece.dx)],
    unit,
    [phrase('Left head'), ({ source, left }) => source.angle(left)],
    [phrase('Right head'), ({ source, right }) => source.angle(right)],
    [words.quantity, (row) => row.together],
    [phrase('Turn first'), (row) => row.turn || undefined],
    [phrase('Mark'), ({ piece }) => piece.mark],
    [words.name, ({ piece }) => piece.name],
    [phrase('Order'), ({ source, piece }) => source.parts[piece.part.id]?.reference],
  ];
  const further: typeof columns = [
    [
      phrase('At x'),
      ({ source, layout, piece }) => (layout.defects.length > 0 ? source.size(piece.x) : undefined),
    ],
    warningColumn(rows, warnings, language),
  ];
  return tabulateInTurns(phrase('Double-mitre cuts'), rows, [columns, further], language);
}
