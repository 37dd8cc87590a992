import type { Job } from '../../model/job.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { fromExact, toExact } from '../../model/size.ts';
import { draftId } from '../arrange.ts';
import type { Piece } from './cut-tree.ts';

/** A place on a sheet, in millionths along the first cuts and across them. */
export interface Corner {
  readonly along: number;
  readonly across: number;
}

/** Records what the simulator cuts, as patterns. A pattern comes before those that cut its leftovers. */
export class CutLog {
  readonly patterns: PlanPattern[] = [];
  readonly #job: Job;
  #leftovers = 0;

  constructor(job: Job) {
    this.#job = job;
  }

  open(stock: string, period: number, firstCut: 'length' | 'width'): PlanPattern {
    const pattern = { stock, count: 1, period, firstCut, pieces: [], leftovers: [] };
    this.patterns.push(pattern);
    return pattern;
  }

  addPiece(pattern: PlanPattern, { along, across }: Corner, { part, rotated }: Piece): void {
    const [x, y] = turned(pattern, along, across);
    pattern.pieces.push({ part: this.#job.parts[part].id, x, y, ...(rotated && { rotated }) });
  }

  /** Its sizes include one kerf. Returns its id. */
  addLeftover(pattern: PlanPattern, { along, across }: Corner, run: number, depth: number): string {
    const kerf = toExact(this.#job.machine?.kerf ?? 0);
    const id = draftId(this.#job.stock, this.#leftovers++);
    const [[x, y], [length, width]] = [
      turned(pattern, along, across),
      turned(pattern, run - kerf, depth - kerf),
    ];
    pattern.leftovers!.push({ id, x, y, length, width });
    return id;
  }
}

/** Sizes along and across the first cuts, as sizes along the length and the width in the job's unit. */
const turned = ({ firstCut }: PlanPattern, along: number, across: number): number[] =>
  (firstCut === 'length' ? [along, across] : [across, along]).map(fromExact);
