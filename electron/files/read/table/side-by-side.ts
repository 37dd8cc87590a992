// A list that is printed in several blocks across the page, each under the same headers.
import { hasIdea, wordsOf } from '../columns/header-words.ts';
import { addRow, plainWords, type Cell, type Grid } from '../grid.ts';
import type { Header } from './headers.ts';

/** The first column of each block, if the headers are one group that repeats. */
function blockStarts(texts: readonly string[]): number[] {
  const headers = texts.map(plainWords);
  const filled = [...headers.keys()].filter((column) => headers[column]);
  const starts = filled.filter((column) => headers[column] === headers[filled[0]]);
  const blocks = starts.map((start, at) =>
    headers
      .slice(start, starts[at + 1])
      .join('|')
      .replace(/\|+$/, ''),
  );
  const repeats =
    starts.length > 1 && blocks.every((block) => block === blocks[0]) && blocks[0].includes('|');
  // "Length, Width, Length, Width" may be the raw and the finished size of one part.
  return repeats && texts.some((text) => hasIdea(wordsOf(text), 'count', 'name', 'part')) ? starts : [];
}

/** The same grid with its blocks one below the other, or nothing if it has only one block. */
export function stackBlocks(grid: Grid, { last, texts }: Pick<Header, 'last' | 'texts'>): Grid | undefined {
  const starts = blockStarts(texts);
  if (starts.length === 0) return undefined;
  const cellsIn = (cells: readonly Cell[], block: number): Cell[] =>
    cells.slice(starts[block], starts[block + 1]);
  const above = grid[last - 1];
  // A title over each block names its material, so it stays with its block.
  const hasTitles = above && starts.every((_, block) => cellsIn(above.cells, block).some(Boolean));
  const stacked = grid.slice(0, hasTitles ? last - 1 : last);
  addRow(stacked, grid[last].line, cellsIn(texts, 0));
  const rows = [...(hasTitles ? [above] : []), ...grid.slice(last + 1)];
  for (const block of starts.keys())
    for (const { line, cells, hidden } of rows) {
      const own = cellsIn(cells, block);
      if (own.every((cell) => cell === '')) continue;
      addRow(stacked, line, own);
      stacked.at(-1)!.hidden = hidden;
    }
  return stacked;
}
