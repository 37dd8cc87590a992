// How often leftovers of each size were really cut again.
import { sum } from '../../solver/model/size.ts';
import { addDays } from '../calendar.ts';
import { exact } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { MaterialReuse, ReuseRow } from '../types/rack-review.ts';
import type { PartSize } from './part-sizes.ts';

/** Where the rows of sizes begin, in mm. */
const METRIC_STEPS = [0, 50, 100, 150, 200, 300, 400, 500, 750, 1000, 1500, 2000, 3000];
const INCH_STEPS = [0, 2, 4, 6, 8, 12, 16, 24, 30, 36, 60, 84, 120].map((inches) => exact(inches * 25.4));
/** A leftover younger than this is not counted as unused yet. */
const TRIAL_DAYS = 14;
/** A size is not worth keeping if it had at least `LEAST_PIECES` pieces and less than `LEAST_REUSE` were reused. */
const [LEAST_PIECES, LEAST_REUSE] = [8, 0.2];
/** A size is also not worth keeping if less than this share of the parts fits it. */
export const LEAST_FIT = 0.05;

type Fate = Record<'measure' | 'reused' | 'scrapped' | 'onRack' | 'isNew', number>;

const FATES = `
  SELECT min(ifnull(length, width), ifnull(width, length)) AS measure, on_rack AS onRack, on_rack AND since > ? AS isNew,
    (SELECT total(quantity) < 0 FROM movements WHERE leftover_id = leftovers.id AND cause = 'cut') AS reused,
    (SELECT total(quantity) < 0 FROM movements WHERE leftover_id = leftovers.id AND cause = 'scrapped') AS scrapped
  FROM leftovers WHERE material_id = ? AND NOT master`;

const triedOf = (fates: readonly Fate[]): number =>
  sum(fates, ({ reused, scrapped, onRack, isNew }) => reused + scrapped + onRack - isNew);
const reusedOf = (fates: readonly Fate[]): number => sum(fates, ({ reused }) => reused);

function smallestWorthKeeping(steps: number[], byStep: Fate[][], parts: readonly PartSize[]): number {
  const measureOf = ({ length = Infinity, width = Infinity }: PartSize): number => Math.min(length, width);
  const allParts = sum(parts, ({ quantity }) => quantity);
  const fitsFew = (size: number): boolean =>
    sum(parts, (part) => (measureOf(part) < size ? part.quantity : 0)) < LEAST_FIT * allParts;
  let smallest = steps.findLast(fitsFew) ?? 0;
  // Go up from the smallest size until one is reused often enough. Sizes with few pieces are judged together.
  let untested: Fate[] = [];
  for (let at = 0; at + 1 < steps.length; at++) {
    untested = [...untested, ...byStep[at]];
    if (triedOf(untested) < LEAST_PIECES) continue;
    if (reusedOf(untested) >= LEAST_REUSE * triedOf(untested)) break;
    smallest = Math.max(smallest, steps[at + 1]);
    untested = [];
  }
  return smallest;
}

export function reuseOf(store: Store, material: Material, parts: readonly PartSize[]): MaterialReuse {
  const steps = material.unit === 'in' ? INCH_STEPS : METRIC_STEPS;
  const byStep = steps.map((): Fate[] => []);
  for (const fate of store.all<Fate>(FATES, addDays(store.today(), -TRIAL_DAYS), material.id))
    byStep[steps.findLastIndex((step) => step <= fate.measure)].push(fate);
  const rows = byStep.map((fates, at): ReuseRow => ({
    from: steps[at],
    to: steps[at + 1],
    reused: reusedOf(fates),
    scrapped: sum(fates, ({ scrapped }) => scrapped),
    onRack: sum(fates, ({ onRack }) => onRack),
    reuseShare: triedOf(fates) > 0 ? reusedOf(fates) / triedOf(fates) : undefined,
  }));
  const smallest = smallestWorthKeeping(steps, byStep, parts);
  const { min = 0, max = Infinity, sizes } = material.leftovers ?? {};
  const isBetter = material.leftovers && !sizes && smallest > min && smallest <= max;
  return {
    material: material.id,
    rows: rows.filter(({ reused, scrapped, onRack }) => reused + scrapped + onRack > 0),
    smallestWorthKeeping: isBetter ? smallest : undefined,
  };
}
