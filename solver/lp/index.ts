import { DenseSimplex } from './dense-simplex.ts';
import { HighsProgram } from './highs-program.ts';
import type { LinearProgram } from './linear-program.ts';

/** A pivot on a dense inverse takes time quadratic in the rows, so HiGHS is faster above this size. */
const MOST_DENSE_ROWS = 400;

export const createProgram = (rows: number): LinearProgram =>
  rows <= MOST_DENSE_ROWS ? new DenseSimplex(rows) : new HighsProgram(rows);
