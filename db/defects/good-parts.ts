// Finds the defect-free parts that straight cuts can take from a damaged piece.
import type { Job, Stock } from '../../solver/model/job.ts';
import { fromExact, toExact } from '../../solver/model/size.ts';
import { overlap, soundStretches, spanSize, usableOf, type Area } from '../../solver/model/usable.ts';
import { extentOf } from '../sizes.ts';
import type { GoodPart } from '../types/defects.ts';

/** In mm, for a material that has no rule of its own. */
const SMALLEST_KEPT = 100;

const areaOf = ({ x, y }: Area): number => spanSize(x) * spanSize(y);

/** The four rectangles around a defect, if the first two cuts cross the whole box at the defect's ends on `axis`. */
function boxesAround(box: Area, defect: Area, axis: 'x' | 'y', kerf: number): Area[] {
  const beside = (of: Area, along: 'x' | 'y', gap: number): Area[] => [
    { ...of, [along]: { from: of[along].from, to: defect[along].from - gap } },
    { ...of, [along]: { from: defect[along].to + gap, to: of[along].to } },
  ];
  const band = {
    from: Math.max(box[axis].from, defect[axis].from),
    to: Math.min(box[axis].to, defect[axis].to),
  };
  return [...beside(box, axis, kerf), ...beside({ ...box, [axis]: band }, axis === 'x' ? 'y' : 'x', kerf)];
}

/** Greedy search: each step picks the defect and direction that free the largest defect-free rectangle. */
function soundBoxes(box: Area, all: readonly Area[], kerf: number, isKept: (box: Area) => boolean): Area[] {
  const defects = all.filter((defect) => overlap(defect, box));
  if (defects.length === 0) return [box];
  const largestSound = (boxes: Area[]): number =>
    Math.max(0, ...boxes.filter((one) => !defects.some((defect) => overlap(defect, one))).map(areaOf));
  const { boxes } = defects
    .flatMap((defect) => (['x', 'y'] as const).map((axis) => boxesAround(box, defect, axis, kerf)))
    .map((around) => around.filter(isKept))
    .map((kept) => ({ boxes: kept, largest: largestSound(kept) }))
    .reduce((best, other) => (other.largest > best.largest ? other : best));
  return boxes.flatMap((one) => soundBoxes(one, defects, kerf, isKept));
}

/**
 * The good parts that are large enough to keep, largest first. They are inside the trims and a kerf from any defect.
 */
export function goodPartsOf(job: Job, stock: Stock): GoodPart[] {
  const usable = usableOf(job, stock);
  const kerf = toExact(job.machine?.kerf ?? 0);
  const { min, sizes, minLength = 0, minArea = 0 } = job.leftovers ?? {};
  const least = Math.max(1, toExact(min ?? (sizes?.length ? Math.min(...sizes) : SMALLEST_KEPT)));
  const along = ({ x }: Pick<Area, 'x'>): GoodPart => ({
    x: fromExact(x.from),
    length: fromExact(spanSize(x)),
  });
  const largestFirst = (parts: GoodPart[]): GoodPart[] => parts.sort((a, b) => extentOf(b) - extentOf(a));
  if (job.kind === 'bar') {
    const defects = usable.defects.map(({ x, y }) => ({ x: { from: x.from - kerf, to: x.to + kerf }, y }));
    const stretches = soundStretches({ ...usable, defects }).filter((x) => spanSize(x) >= least);
    return largestFirst(stretches.map((x) => along({ x })));
  }
  function isKept({ x, y }: Area): boolean {
    const [length, width] = [spanSize(x), spanSize(y)];
    return (
      Math.min(length, width) >= least &&
      Math.max(length, width) >= toExact(minLength) &&
      fromExact(length) * fromExact(width) >= minArea
    );
  }
  const boxes = isKept(usable) ? soundBoxes(usable, usable.defects, kerf, isKept) : [];
  return largestFirst(
    boxes.map((box) => ({ ...along(box), y: fromExact(box.y.from), width: fromExact(spanSize(box.y)) })),
  );
}
