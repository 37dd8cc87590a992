// One material of a plan as the exports see it, and the columns that its tables share.
import type { Settings } from '../../../../db/types/catalogue.ts';
import type { PlanJob } from '../../../../db/types/plans.ts';
import { releasedWork, type Layout, type Selection } from '../../../../solver/describe/index.ts';
import { COIL_MEASURING, shownSize, shownText, stepsOf } from '../../../../solver/describe/shown-size.ts';
import type { Dimensions } from '../../../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import type { Plan } from '../../../../solver/model/plan.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import { inTurns, rounded, words, type Column } from './words.ts';

/** Its job and plan are those of `releasedWork`. */
export interface Planned extends PlanJob {
  plan: Plan;
  layouts: Layout[];
  /** A size of the job, exactly, in the material's unit. */
  size(size: number | undefined): number | undefined;
  /** Formats sizes of the job as the screens show them. Undefined if that is the same as the plain numbers. */
  measured(...sizes: (number | undefined)[]): string | undefined;
  /** Converts an angle to the shop's convention. If square is 90, it is the angle between the cut and the lower edge. */
  angle(offSquare: number): number;
}

export function plannedOf(
  stored: PlanJob & { plan: Plan },
  selection: Selection,
  settings: Settings,
  language: Language,
): Planned {
  const [given, unit] = [stored.job.unit ?? 'mm', stored.material.unit];
  const { steps, feet } =
    stored.job.kind === 'coil' ? COIL_MEASURING : { steps: stepsOf(settings), feet: settings.feet };
  const measuring = { language, unit, steps, feet };
  return {
    ...stored,
    ...releasedWork(stored, (size) => shownText(shownSize(size, given, unit, steps), measuring), selection),
    size: (size) => size && convertSize(size, given, unit),
    measured(...sizes) {
      const shown = sizes.flatMap((size) => (size ? shownSize(size, given, unit, steps) : []));
      if (unit !== 'in' && !shown.some((size) => size.rounded)) return undefined;
      return shown.map((size) => shownText(size, measuring)).join(' × ') || undefined;
    },
    angle: (offSquare) => (settings.squareAngle === 90 ? 90 - offSquare : offSquare),
  };
}

export interface OfPlan {
  source: Planned;
}

export const AS_MEASURED = phrase('As measured (≈ is rounded)');

export const material: Column<OfPlan> = [words.material, ({ source }) => source.material.name];
export const unit: Column<OfPlan> = [words.unit, ({ source }) => source.material.unit];
export const sizes: Column<Dimensions & OfPlan>[] = [
  [words.length, ({ source, length }) => source.size(length)],
  [words.width, ({ source, width }) => source.size(width)],
  unit,
];
export const measured: Column<Dimensions & OfPlan> = [
  AS_MEASURED,
  ({ source, length, width }) => source.measured(length, width),
];

export const kilograms = (weight: number | undefined): number | undefined => weight && rounded(weight, 3);

/** Collects the rows that `work` returns for each pattern of each material. */
export const ofEachPattern = <Row>(
  jobs: readonly Planned[],
  work: (source: Planned, layout: Layout) => Row[],
): Promise<Row[]> =>
  inTurns(
    jobs.flatMap((source) => source.layouts.map((layout) => ({ source, layout }))),
    ({ source, layout }) => work(source, layout),
  );

/** Marks a lot that nobody has confirmed as assumed. */
export const lotText = (lot: string, assumed = false): string | Phrase =>
  lot && assumed ? phrase('{lot} (assumed)', { lot }) : lot;

/** Returns the lot of a leftover or a coil. The lot of new stock is known only after it is cut. */
export function stockLot({ stock }: Planned, id: string): string | Phrase | undefined {
  const { lot, lotAssumed } = stock[id] ?? {};
  return lot && lotText(lot, lotAssumed);
}
