// The weights of a plan. Each piece has the weight per size of the stock that it is cut from.
import { patternFigures } from './figures.ts';
import type { Job } from './job.ts';
import type { PlanPattern } from './plan.ts';
import { stockSize } from './rules.ts';
import { sum } from './size.ts';

/** In kg. */
export interface PlanWeights {
  stock: number;
  parts: number;
  leftovers: number;
  waste: number;
  /** By part id, all pieces together. */
  byPart: Map<string, number>;
  /** By the id of a stock entry or of a leftover of the plan, for one piece. */
  byPiece: Map<string, number>;
}

/**
 * `given` has the weight of one piece by stock id, for a job that has none itself. Returns undefined if any stock that
 * is cut has no weight.
 */
export function planWeights(
  job: Job,
  patterns: readonly PlanPattern[],
  given: Readonly<Record<string, { weight?: number }>>,
): PlanWeights | undefined {
  const total = { stock: 0, parts: 0, leftovers: 0, waste: 0 };
  const [byPart, byPiece, made] = [new Map<string, number>(), new Map<string, number>(), new Set<string>()];
  for (const [at, figures] of patternFigures(job, patterns).entries()) {
    const { stock, taken, partSizes, leftoverSizes, waste } = figures;
    const { count, pieces, leftovers = [] } = patterns[at];
    const weight = stock.weight ?? given[stock.id]?.weight ?? byPiece.get(stock.id);
    if (!weight) return undefined;
    const rate = weight / stockSize(job.kind, stock);
    byPiece.set(stock.id, weight);
    // A leftover that a later period cuts up is neither stock nor a leftover.
    if (made.has(stock.id)) total.leftovers -= count * rate * taken;
    else total.stock += count * rate * taken;
    total.parts += count * rate * sum(partSizes, Number);
    total.leftovers += count * rate * sum(leftoverSizes, Number);
    total.waste += count * rate * waste;
    pieces.forEach(({ part }, k) => byPart.set(part, (byPart.get(part) ?? 0) + count * rate * partSizes[k]));
    leftovers.forEach(({ id }, k) => {
      made.add(id);
      byPiece.set(id, rate * leftoverSizes[k]);
    });
  }
  return patterns.length > 0 ? { ...total, byPart, byPiece } : undefined;
}

export type WeightTotals = Omit<PlanWeights, 'byPart' | 'byPiece'>;

interface Known {
  stock: Readonly<Record<string, { weight?: number }>>;
  booked?: WeightTotals;
  finished?: readonly { part: string; weight: number }[];
}

/** Like `planWeights`, but a finished coil plan uses the weights posted to the ledger, which may be scale readings. */
export function countedWeights(
  job: Job,
  patterns: readonly PlanPattern[],
  known: Known,
): PlanWeights | undefined {
  const { stock, booked, finished = [] } = known;
  const planned = planWeights(job, patterns, stock);
  if (!planned || !booked) return planned;
  const byPart = new Map(planned.byPart);
  for (const [part, coils] of Map.groupBy(finished, (coil) => coil.part))
    byPart.set(
      part,
      sum(coils, ({ weight }) => weight),
    );
  return { ...planned, ...booked, byPart };
}
