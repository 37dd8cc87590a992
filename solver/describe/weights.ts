// The weights of a plan's pieces. Screens, sheets, labels and exports all use these functions, so they agree.
import type { Job, Stock } from '../model/job.ts';
import { countedWeights, type WeightTotals } from '../model/plan-weights.ts';
import type { PlanPattern } from '../model/plan.ts';
import type { Weighable } from '../model/profile.ts';
import { partSize, sizeOf } from '../model/rules.ts';
import { convertSize } from '../model/size-text.ts';
import { partStrip, type Parting } from './finished-coils.ts';
import { namedParts, type Item, type LaidPiece, type Layout, type NamedPart } from './layout.ts';

/** A job with the shop's data on its weights. Sizes outside the job are in mm. */
export interface Weighed {
  job: Job;
  material?: Omit<Weighable, 'kind'> & { bore?: number; classes?: { id: string; thickness?: number }[] };
  parts?: Readonly<Record<string, { heaviestCoil?: number; weight?: { ordered: number } }>>;
  stock?: Readonly<Record<string, { weight?: number }>>;
  /** The posted weights, once a plan of coils is done. */
  booked?: WeightTotals;
  draws?: readonly { pattern: number; weight?: number }[];
  finished?: readonly { part: string; weight: number }[];
}

/** The weight of one whole piece of stock. The shop's figure comes first, as a coil may have been weighed again. */
export const stockWeight = (known: Weighed, { id, weight }: Stock): number | undefined =>
  known.stock?.[id]?.weight ?? weight;

/** As `stockWeight`, but a pattern whose only coil has been slit has the weight of that coil. */
export function weightTaken(known: Weighed, { number, count, stock }: Layout): number | undefined {
  const draw = count === 1 ? known.draws?.find(({ pattern }) => pattern === number - 1) : undefined;
  return draw?.weight ?? stockWeight(known, stock);
}

/** The weight that is cut of one piece of stock, or the weight of one `item` of it. */
export function weightCut(known: Weighed, layout: Layout, item?: Item): number | undefined {
  const taken = layout.run ?? weightTaken(known, layout);
  if (!taken || !item) return taken;
  const size = item.type === 'part' ? partSize(known.job, item.part) : item.dx * (item.dy || 1);
  return (taken * size) / sizeOf(layout.kind, layout.stock);
}

/** The finished coils of a strip. Undefined unless the piece is a strip of a coil with a known weight. */
export function partingOf(known: Weighed, layout: Layout, piece: LaidPiece): Parting | undefined {
  const { job, material = {}, parts } = known;
  const weight = layout.kind === 'coil' && weightCut(known, layout, piece);
  if (!weight) return undefined;
  const width = convertSize(piece.dx, job.unit ?? 'mm', 'mm');
  const thickness = material.classes?.find(({ id }) => id === piece.part.class)?.thickness;
  return partStrip({ width, weight, heaviest: parts?.[piece.part.id]?.heaviestCoil, thickness }, material);
}

export interface WeightOrdered extends NamedPart {
  ordered: number;
  least: number;
  most: number;
  /** The planned weight or, once the plan is done, the recorded one. */
  planned: number;
}

/**
 * Lists the parts that are ordered by weight. A job from a file has only a weight range, so its minimum counts as the
 * ordered weight.
 */
export function weightsOrdered(known: Weighed, patterns: readonly PlanPattern[]): WeightOrdered[] {
  const { job, parts, stock = {} } = known;
  const planned = countedWeights(job, patterns, { ...known, stock })?.byPart;
  const lastPeriod = patterns.at(-1)?.period ?? 1;
  return [...namedParts(job)].flatMap(([id, named]) => {
    // A line of a later period is not short of weight if that period's patterns are not among these.
    if (!named.part.weight || ((named.part.period ?? 1) > lastPeriod && !planned?.get(id))) return [];
    const [least, most] = named.part.weight;
    return {
      ...named,
      ordered: parts?.[id]?.weight?.ordered ?? least,
      least,
      most,
      planned: planned?.get(id) ?? 0,
    };
  });
}
