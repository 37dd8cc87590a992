import type { Item } from './layout.ts';

/** Groups neighbouring rows that are alike. */
export function runsOf<T>(rows: readonly T[], alike: (row: T, before: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [at, row] of rows.entries()) {
    if (at > 0 && alike(row, rows[at - 1])) runs[runs.length - 1].push(row);
    else runs.push([row]);
  }
  return runs;
}

export const samePart = (a: Item | undefined, b: Item | undefined): boolean =>
  a?.type === 'part' && b?.type === 'part' && a.part === b.part;
