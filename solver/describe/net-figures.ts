import { planFigures, type Figures } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { stockSize } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import { stockById } from './layout.ts';

/** A plan's net figures: a leftover that a later period cuts counts as neither stock nor leftover. */
export function netFigures(job: Job, patterns: readonly PlanPattern[]): Figures {
  const figures = planFigures(job, patterns);
  const [given, stock] = [new Set(job.stock.map(({ id }) => id)), stockById(job, patterns)];
  const recut = patterns.filter((pattern) => !given.has(pattern.stock));
  const pieces = sum(recut, ({ count }) => count);
  const size = sum(
    recut,
    (pattern) => pattern.count * (pattern.run ?? stockSize(job.kind, stock.get(pattern.stock)!)),
  );
  return {
    ...figures,
    stockPieces: figures.stockPieces - pieces,
    stockSize: figures.stockSize - size,
    leftoverPieces: figures.leftoverPieces - pieces,
    leftoverSize: figures.leftoverSize - size,
  };
}
