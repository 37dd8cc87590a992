import type { Job, Stock } from '../model/job.ts';
import { fromExact, toExact } from '../model/size.ts';
import { hasDefects, soundStretches, spanSize, usableOf, type Area, type Usable } from '../model/usable.ts';

const largest = (areas: readonly Area[], sizeOf: (area: Area) => number): Area =>
  areas.reduce((best, area) => (sizeOf(area) > sizeOf(best) ? area : best));

/** Finds a large rectangle without defects: for each defect in turn, keeps the largest area on one side of it. */
function soundRectangle({ defects, ...whole }: Usable): Area {
  return defects.reduce(({ x, y }: Area, defect) => {
    if (defect.x.to <= x.from || defect.x.from >= x.to || defect.y.to <= y.from || defect.y.from >= y.to)
      return { x, y };
    const sides = [
      { y, x: { ...x, to: defect.x.from } },
      { y, x: { ...x, from: defect.x.to } },
      { x, y: { ...y, to: defect.y.from } },
      { x, y: { ...y, from: defect.y.to } },
    ];
    return largest(sides, (side) => Math.max(0, spanSize(side.x)) * Math.max(0, spanSize(side.y)));
  }, whole);
}

/** The piece trimmed to one sound stretch or rectangle, for the searches that cannot cut around defects. */
export function trimmedToSound(job: Job, stock: Stock): Stock {
  if (!hasDefects(stock)) return stock;
  const usable = usableOf(job, stock);
  const stretches = [{ from: 0, to: 0 }, ...soundStretches(usable)].map((x) => ({ x, y: usable.y }));
  const { x, y } =
    job.kind === 'panel' ? soundRectangle(usable) : largest(stretches, (area) => spanSize(area.x));
  const ends: [number, number] = [fromExact(x.from), fromExact(toExact(stock.length!) - x.to)];
  return {
    ...stock,
    defects: undefined,
    trim: job.kind === 'panel' ? [...ends, fromExact(y.from), fromExact(toExact(stock.width!) - y.to)] : ends,
  };
}
