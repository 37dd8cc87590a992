import { DenseSimplex } from './dense-simplex.ts';
import { HighsProgram } from './highs-program.ts';
import type { LinearProgram } from './linear-program.ts';

/** A pivot on a full inverse costs the square of the rows, so beyond this HiGHS is the faster. */
const MOST_DENSE_ROWS = 400;

export const createProgram = (rows: number): LinearProgram =>
  rows <= MOST_DENSE_ROWS ? new DenseSimplex(rows) : new HighsProgram(rows);
