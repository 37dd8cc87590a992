// One material of a plan, ready to be shown.
import type { PlanJob } from '../../electron/service/api.ts';
import { layOut, netFigures, type Box, type Layout } from '../../solver/describe/index.ts';
import type { Figures } from '../../solver/model/figures.ts';
import type { Dimensions, Job, Stock } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import type { Format } from '../app/format.ts';
import type { Bands, DrawingOptions } from '../diagrams/drawing.ts';
import { periodName } from './names.ts';

interface StockFacts {
  /** The id of a leftover of the rack. */
  name?: string;
  place?: string;
  /** Of one coil. */
  weight?: number;
}

export interface Cutting extends PlanJob {
  plan: Plan;
  layouts: Layout[];
  /** The extent of the largest stock that is cut. */
  largest: Pick<Box, 'dx' | 'dy'>;
  figures: Figures;
  format: Format;
  /** The names of the periods, from the first to the last that has patterns. */
  periods: string[];
  /** Unknown when the job came from a file. */
  stackBy?: 'part' | 'order';
  drawing: Omit<DrawingOptions, 'layout' | 'width'> & { themed: true };
  stockFacts: (stock: Stock) => StockFacts;
  /** Of a strip or a leftover coil. */
  weightOf: (piece: Dimensions) => number | undefined;
  /** The order that a part belongs to, where the plan has several; marked so that it is not taken for a size. */
  orderOf: (part: string) => string | undefined;
}

export const isPriced = (job: Job): boolean =>
  job.stock.some(({ cost, leftover }) => !leftover && cost !== undefined);

/** The index of the next pattern to cut in the first period; -1 when none is left. */
export const firstUncut = ({ plan, cut }: PlanJob): number =>
  plan?.patterns.findIndex(({ count, period = 1 }, at) => period === 1 && (cut[at] ?? 0) < count) ?? -1;

/** An order as people speak of it. A bare number is marked, so that it is not taken for a count. */
export const orderName = ({ reference, customer }: { reference: string; customer?: string }): string =>
  customer ? `${reference} · ${customer}` : reference.replace(/^\d+$/, '#$&');

/** The leftover of a pattern that is cut several times is several pieces, each with an id. */
function leftoverNames({ labels }: PlanJob): Record<string, string> {
  const nameOf = ([id, ...others]: string[]): string => (others.length > 0 ? `${id} +${others.length}` : id);
  return Object.fromEntries(Object.entries(labels).map(([planned, ids]) => [planned, nameOf(ids)]));
}

export function cuttingOf(stored: PlanJob, plan: Plan, app: App): Cutting {
  const { job, parts, stock, material } = stored;
  const format = app.formatIn(job.unit ?? 'mm');
  const layouts = layOut(job, plan.patterns);
  const greatest = (side: 'dx' | 'dy'): number =>
    layouts.reduce((most, { whole }) => Math.max(most, whole[side]), 0);
  const sources = Object.entries(parts);
  const bands = sources.flatMap(([id, { banding }]) =>
    banding ? [[id, banding.map((band) => band !== null) as unknown as Bands]] : [],
  );
  const severalOrders = new Set(sources.map(([, { order }]) => order)).size > 1;
  // Coils differ in weight per width, so this goes by the average of those that are cut.
  const weighed = job.kind === 'coil' ? layouts.filter((layout) => stock[layout.stock.id]?.weight) : [];
  const weightPerWidth =
    sum(weighed, (layout) => layout.count * stock[layout.stock.id].weight!) /
    sum(weighed, ({ count, whole }) => count * whole.dx);
  const weightOf = ({ width = 0 }: Dimensions): number | undefined =>
    weighed.length > 0 ? width * weightPerWidth : undefined;
  return {
    ...stored,
    plan,
    layouts,
    largest: { dx: greatest('dx'), dy: greatest('dy') },
    figures: netFigures(job, plan.patterns),
    format,
    periods: Array.from({ length: plan.patterns.at(-1)?.period ?? 1 }, (_, ahead) =>
      app.t(periodName(ahead, app.settings.periodLength)),
    ),
    stackBy: sources.length === 0 ? undefined : job.parts.some((part) => part.stack) ? 'order' : 'part',
    drawing: {
      themed: true,
      formatSize: format.size,
      language: app.language,
      grain: material.grain,
      bands: Object.fromEntries(bands),
      leftoverNames: leftoverNames(stored),
    },
    stockFacts: (piece) => ({
      name: stock[piece.id]?.leftover,
      place: stock[piece.id]?.place,
      weight: job.kind === 'coil' ? (stock[piece.id]?.weight ?? weightOf(piece)) : undefined,
    }),
    weightOf,
    orderOf: (part) => (severalOrders ? `#${parts[part].reference}` : undefined),
  };
}
