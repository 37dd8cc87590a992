// One material of a plan, ready to be shown.
import type { PlanJob, PlanSummary } from '../../electron/service/api.ts';
import {
  layOut,
  netFigures,
  sawSeconds,
  sawWork,
  withDistinctMarks,
  workOn,
  type Box,
  type Layout,
  type SawWork,
} from '../../solver/describe/index.ts';
import { patternSeconds } from '../../solver/describe/machine-time.ts';
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import type { Figures } from '../../solver/model/figures.ts';
import type { Stock } from '../../solver/model/job.ts';
import { countedWeights, planWeights, type PlanWeights } from '../../solver/model/plan-weights.ts';
import type { Plan, PlanPattern } from '../../solver/model/plan.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import type { Format } from '../app/format.ts';
import type { DrawingOptions } from '../diagrams/drawing.ts';
import { drawingFacts } from '../diagrams/plan-facts.ts';
import { periodName } from './names.ts';

interface StockFacts {
  /** The id of a leftover of the rack, or the number of a coil. */
  name?: string;
  place?: string;
  /** The weight of one coil. */
  weight?: number;
}

/** Its `job`, `plan` and `layouts` have the members of matched sets in their places. */
export interface Cutting extends PlanJob {
  plan: Plan;
  layouts: Layout[];
  /** The extent of the largest stock that is cut. */
  largest: Pick<Box, 'dx' | 'dy'>;
  /**
   * The patterns of the first period. Once the job is closed, only the repeats that were cut. `figures` and `weights`
   * cover these.
   */
  counted: PlanPattern[];
  figures: Figures;
  weights?: PlanWeights;
  /** Undefined for coils. */
  work?: SawWork;
  /** The same material as it is stored and edited, with each matched set as one part. */
  folded: Cutting;
  format: Format;
  /** The names of the periods, from the first to the last that has patterns. */
  periods: string[];
  drawing: Omit<DrawingOptions, 'layout' | 'width'> & { themed: true };
  stockFacts: (stock: Stock) => StockFacts;
  /** The order of a part, if the plan has several orders. It starts with "#", so that it does not look like a size. */
  orderOf: (part: string) => string | undefined;
}

/** The index of the next pattern to cut in the first period; -1 when none is left. */
export const firstUncut = ({ plan, cut }: PlanJob): number =>
  plan?.patterns.findIndex(({ count, period = 1 }, at) => period === 1 && (cut[at] ?? 0) < count) ?? -1;

/** The display name of an order. A bare number gets a "#", so that it does not look like a count. */
export const orderName = ({ reference, customer }: { reference: string; customer?: string }): string =>
  customer ? `${reference} · ${customer}` : reference.replace(/^\d+$/, '#$&');

/** The leftover of a pattern that is cut several times is several pieces, each with an id. */
function leftoverNames({ labels }: PlanJob): Record<string, string> {
  const nameOf = ([id, ...others]: string[]): string => (others.length > 0 ? `${id} +${others.length}` : id);
  return Object.fromEntries(Object.entries(labels).map(([planned, ids]) => [planned, nameOf(ids)]));
}

/** The patterns that a job's figures cover. */
export const countedPatterns = ({ closed, cut }: PlanJob, { patterns }: Plan): PlanPattern[] =>
  closed ? patternsAsCut(patterns, cut) : patterns.filter(({ period = 1 }) => period === 1);

export function cuttingOf(stored: PlanJob, found: Plan, app: App): Cutting {
  const { parts, stock, material, sets } = stored;
  const { job: unfolded, plan } = unfoldSets(stored.job, found, sets);
  const job = withDistinctMarks(unfolded, parts);
  const format = app.formatIn(material.unit, job.unit ?? 'mm').forKind(job.kind);
  const layouts = layOut(job, plan.patterns, stored.machine);
  const greatest = (side: 'dx' | 'dy'): number =>
    layouts.reduce((most, { whole }) => Math.max(most, whole[side]), 0);
  const severalOrders = new Set(Object.values(parts).map(({ order }) => order)).size > 1;
  const counted = countedPatterns(stored, plan);
  const pieceWeights = job.kind === 'coil' ? planWeights(job, plan.patterns, stock)?.byPiece : undefined;
  let folded: Cutting | undefined;
  let work: SawWork | undefined;
  const figures = netFigures(job, counted);
  return {
    ...stored,
    job,
    plan,
    layouts,
    largest: { dx: greatest('dx'), dy: greatest('dy') },
    counted,
    figures: { ...figures, cost: figures.cost + (stored.costOverPlan ?? 0) },
    weights: countedWeights(job, counted, stored),
    get work(): SawWork | undefined {
      if (job.kind === 'coil') return undefined;
      return (work ??= stored.closed
        ? sawWork(job, counted, stored.machine)
        : workOn(job, layouts.slice(0, counted.length)));
    },
    get folded(): Cutting {
      return sets ? (folded ??= cuttingOf({ ...stored, sets: undefined }, found, app)) : this;
    },
    format,
    periods: Array.from({ length: plan.patterns.at(-1)?.period ?? 1 }, (_, ahead) =>
      app.t(periodName(ahead, app.settings.periodLength)),
    ),
    drawing: {
      themed: true,
      formatSize: format.size,
      language: app.language,
      ...drawingFacts(stored),
      ...(!sets && { sets: undefined }),
      leftoverNames: leftoverNames(stored),
    },
    stockFacts: (piece) => ({
      name: stock[piece.id]?.leftover,
      place: stock[piece.id]?.place,
      weight: job.kind === 'coil' ? (stock[piece.id]?.weight ?? pieceWeights?.get(piece.id)) : undefined,
    }),
    orderOf: (part) => (severalOrders ? `#${parts[part].reference}` : undefined),
  };
}

/** How long the counted patterns take on their machine; undefined if it has no rates. */
export function machineSeconds(cutting: Cutting): number | undefined {
  const { work, machine, counted } = cutting;
  return work
    ? sawSeconds(work, machine?.rates)
    : sum(patternSeconds(cutting, counted, machine), Number) || undefined;
}

/** A plan's figures by material; with look-ahead, those of its first period. */
export const summariesNow = ({ summaries }: PlanSummary): PlanSummary['summaries'] =>
  summaries.map((summary) => ({ ...summary, ...summary.firstPeriod }));
