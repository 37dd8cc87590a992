// The revised simplex method on an explicit inverse, with Devex and dual steepest-edge pricing and Harris' ratio tests.
// Column generation re-solves a small program thousands of times, a few pivots each; here a solve has no set-up cost.
import type { Column, LinearProgram, LinearSolution, StopRule } from './linear-program.ts';
import { Tableau } from './tableau.ts';

const PRIMAL_TOLERANCE = 1e-8;
const DUAL_TOLERANCE = 1e-9;
const SMALLEST_PIVOT = 1e-7;
const NONE = -1;

export class DenseSimplex implements LinearProgram {
  readonly #tableau: Tableau;

  constructor(rows: number) {
    this.#tableau = new Tableau(rows);
  }

  addColumns(columns: readonly Column[]): void {
    for (const column of columns) this.#tableau.append(column);
  }

  removeColumns(columns: readonly number[]): void {
    this.#tableau.remove(new Set(columns.map((column) => column + this.#tableau.rows)));
  }

  /** Whether the row's own variable is basic in the last solution. */
  isSlack(row: number): boolean {
    return this.#tableau.isBasic(row);
  }

  /** Replaces the entries of slack rows. Each row has one entry for every column. */
  rewriteRows(rewritten: ReadonlyMap<number, ArrayLike<number>>): void {
    this.#tableau.rewriteRows(rewritten);
  }

  isBasic(column: number): boolean {
    return this.#tableau.isBasic(column + this.#tableau.rows);
  }

  setBarred(column: number, barred: boolean): void {
    this.#tableau.most[column + this.#tableau.rows] = barred ? 0 : Infinity;
  }

  setRowBounds(row: number, least: number, most: number): void {
    // A nonbasic row needs a finite bound.
    this.#tableau.least[row] = least === -Infinity && most === Infinity ? -1e9 : least;
    this.#tableau.most[row] = most;
  }

  solve(stop: StopRule): LinearSolution | undefined {
    const tableau = this.#tableau;
    if (tableau.pivotsSinceInversion > 1000 + 10 * tableau.rows) tableau.invert();
    for (const recover of [() => tableau.invert(), () => tableau.resetBasis(), undefined]) {
      tableau.computeValues();
      if (restoreFeasibility(tableau, stop) && optimise(tableau, stop)) return this.#solution();
      if (stop.expired) break;
      recover?.();
    }
    return undefined;
  }

  #solution(): LinearSolution {
    const { rows, variables, basis, cost, value, duals } = this.#tableau;
    let objective = 0;
    for (const variable of basis) objective += cost[variable] * value[variable];
    return { objective, values: value.slice(rows, variables), duals: duals.slice() };
  }

  dispose(): void {}
}

const mostPivots = (tableau: Tableau): number => 1000 + 60 * tableau.rows;

/** The dual simplex method, on costs shifted so that the basis is dual feasible and no two ratios tie. */
function restoreFeasibility(tableau: Tableau, stop: StopRule): boolean {
  const { rows, variables, basis, value, least, most, direction, reducedCost, freedom } = tableau;
  const edgeNorms = new Float64Array(rows).fill(1);
  for (let pivots = 0; pivots < mostPivots(tableau); pivots++) {
    const position = mostInfeasible(tableau, edgeNorms);
    if (position === NONE) return true;
    if (pivots % 32 === 31 && stop.expired) return false;
    if (pivots === 0) {
      tableau.measureRows(edgeNorms);
      tableau.computeReducedCosts();
      for (let variable = 0; variable < variables; variable++) {
        const nudge = 1e-7 * (1 + ((variable * 0.618034) % 1));
        reducedCost[variable] =
          freedom[variable] * (Math.max(0, freedom[variable] * reducedCost[variable]) + nudge);
      }
    }
    const leaving = basis[position];
    const isAbove = value[leaving] > most[leaving];
    tableau.readPivotRow(position);
    const entering = dualRatioTest(tableau, isAbove ? 1 : -1);
    if (entering === NONE) return false;
    tableau.readDirection(entering);
    const excess = value[leaving] - (isAbove ? most[leaving] : least[leaving]);
    tableau.move(entering, excess / direction[position]);
    tableau.pivot(position, entering, isAbove, edgeNorms);
  }
  return false;
}

function mostInfeasible({ rows, basis, value, least, most }: Tableau, edgeNorms: Float64Array): number {
  let chosen = NONE;
  let worst = 0;
  for (let at = 0; at < rows; at++) {
    const variable = basis[at];
    const excess = Math.max(least[variable] - value[variable], value[variable] - most[variable]);
    if (excess > 10 * PRIMAL_TOLERANCE && excess * excess > worst * Math.max(1e-6, edgeNorms[at])) {
      worst = (excess * excess) / Math.max(1e-6, edgeNorms[at]);
      chosen = at;
    }
  }
  return chosen;
}

function dualRatioTest({ variables, freedom, pivotRow, reducedCost }: Tableau, sign: number): number {
  let reach = Infinity;
  for (let variable = 0; variable < variables; variable++) {
    const slope = sign * freedom[variable] * pivotRow[variable];
    if (slope <= SMALLEST_PIVOT) continue;
    const slack = Math.max(0, freedom[variable] * reducedCost[variable]) + DUAL_TOLERANCE;
    if (slack < reach * slope) reach = slack / slope;
  }
  let chosen = NONE;
  let steepest = SMALLEST_PIVOT;
  for (let variable = 0; variable < variables; variable++) {
    const slope = sign * freedom[variable] * pivotRow[variable];
    if (slope > steepest && freedom[variable] * reducedCost[variable] <= reach * slope) {
      steepest = slope;
      chosen = variable;
    }
  }
  return chosen;
}

/** The primal simplex method. It ends with the duals of the optimum in the tableau. */
function optimise(tableau: Tableau, stop: StopRule): boolean {
  const { variables, basis, value, least, most, direction, freedom, pivotRow } = tableau;
  const edgeNorms = new Float64Array(variables).fill(1);
  let isFresh = true;
  tableau.computeReducedCosts();
  for (let pivots = 0; pivots < mostPivots(tableau); pivots++) {
    if (pivots % 32 === 31 && stop.expired) return false;
    const entering = steepestEdge(tableau, edgeNorms);
    if (entering === NONE) {
      if (isFresh) return true;
      tableau.computeReducedCosts();
      isFresh = true;
      continue;
    }
    const sign = freedom[entering];
    const range = most[entering] - least[entering];
    tableau.readDirection(entering);
    const position = primalRatioTest(tableau, sign, range);
    if (position === NONE) {
      if (range === Infinity) return false;
      tableau.move(entering, sign * range);
      freedom[entering] = -sign;
      continue;
    }
    const leaving = basis[position];
    const pivot = direction[position];
    const rises = sign * pivot < 0;
    const distance = (value[leaving] - (rises ? most[leaving] : least[leaving])) / (sign * pivot);
    tableau.readPivotRow(position);
    const reference = Math.min(1e6, edgeNorms[entering]) / (pivot * pivot);
    for (let variable = 0; variable < variables; variable++) {
      const norm = pivotRow[variable] * pivotRow[variable] * reference;
      if (norm > edgeNorms[variable]) edgeNorms[variable] = norm;
    }
    edgeNorms[leaving] = Math.max(1, reference);
    tableau.move(entering, sign * distance);
    tableau.pivot(position, entering, rises);
    isFresh = false;
  }
  return false;
}

function steepestEdge({ variables, freedom, reducedCost }: Tableau, edgeNorms: Float64Array): number {
  let chosen = NONE;
  let steepest = 0;
  for (let variable = 0; variable < variables; variable++) {
    const slope = freedom[variable] * reducedCost[variable];
    if (slope < -DUAL_TOLERANCE && slope * slope > steepest * edgeNorms[variable]) {
      steepest = (slope * slope) / edgeNorms[variable];
      chosen = variable;
    }
  }
  return chosen;
}

/** The basis position that blocks the entering variable, or NONE if the variable reaches its other bound first. */
function primalRatioTest(
  { rows, basis, value, least, most, direction }: Tableau,
  sign: number,
  range: number,
): number {
  let reach = Infinity;
  for (let at = 0; at < rows; at++) {
    const speed = Math.abs(direction[at]);
    if (speed <= SMALLEST_PIVOT) continue;
    const variable = basis[at];
    const room =
      sign * direction[at] > 0 ? value[variable] - least[variable] : most[variable] - value[variable];
    reach = Math.min(reach, (Math.max(0, room) + PRIMAL_TOLERANCE) / speed);
  }
  if (range <= reach) return NONE;
  let chosen = NONE;
  let fastest = SMALLEST_PIVOT;
  for (let at = 0; at < rows; at++) {
    const speed = Math.abs(direction[at]);
    if (speed <= fastest) continue;
    const variable = basis[at];
    const room =
      sign * direction[at] > 0 ? value[variable] - least[variable] : most[variable] - value[variable];
    if (room <= reach * speed) {
      fastest = speed;
      chosen = at;
    }
  }
  return chosen;
}
