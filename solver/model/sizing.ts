// How each kind of job measures its parts and its stock. The engine's bounds use this, so they do not depend on the
// kind.
import type { Dimensions, Job, Part, Stock } from './job.ts';
import { isMitred } from './mitres.ts';
import { isWeighed, leftoverRange, partSize, sizeOf, stripWeight } from './rules.ts';
import { fromExact, sum, toExact } from './size.ts';
import { overlap, soundStretches, spanSize, usableOf, type Area } from './usable.ts';

export interface Sizing {
  /** Whether demand may be in kg. Each part is then met on its own, within a range, and the objective has no step. */
  readonly isContinuous: boolean;
  /** Whether a part may be possible only beside others, so that overs can be needed. */
  readonly needsOtherStrips: boolean;
  /** The costs of which a pattern's surcharge is made. */
  readonly surcharges: readonly number[];
  /** The fixed leftover sizes, which give the step of a leftover's size. Empty if there is no such step. */
  readonly leftoverSizes: readonly number[];
  /** The most and the least size of one unit of a part's demand. */
  mostSize(part: Part): number;
  leastSize(part: Part): number;
  /** The smallest amount that one piece contributes to its part's demand. */
  leastYield(part: Part): number;
  /** The length, width or area that one piece takes in a pattern, and that a piece of stock has. */
  extent(part: Part): number;
  wholeExtent(stock: Dimensions): number;
  /** `leastSize` with a kerf added to each side's length. */
  bulk(part: Part): number;
  /** An upper bound on the total `bulk` of the parts and leftovers from one piece of this stock. */
  capacity(stock: Stock): number;
  /** Every waste and leftover of a best plan is a sum of whole multiples of these; none if there are no such sizes. */
  grains(stock: readonly Stock[]): number[];
}

/** Bars, and coils across their width. */
function lineSizing(job: Job): Sizing {
  const { kind, parts, classes = [], machine: { kerf = 0 } = {} } = job;
  const size = (part: Part): number => partSize(job, part);
  const grainsOf = (stock: Stock): number[] => {
    const whole = sizeOf(kind, stock);
    const { least = 0, most = 0, sizes = [] } = leftoverRange(job, stock, whole) ?? {};
    const ends = soundStretches(usableOf(job, stock)).flatMap(({ from, to }) => [from, to]);
    // The minimum size only rules leftovers out. A leftover that is kept is as long as possible.
    return [whole, ...[...ends, ...(least > 0 ? [most, ...sizes] : [])].map(fromExact)];
  };
  return {
    isContinuous: false,
    needsOtherStrips: classes.some(({ pad }) => pad === false),
    surcharges: classes.map(({ cost = 0 }) => cost),
    leftoverSizes: job.leftovers?.sizes ?? [],
    mostSize: size,
    leastSize: size,
    leastYield: () => 1,
    extent: size,
    wholeExtent: (stock) => sizeOf(kind, stock),
    bulk: (part) => size(part) + kerf,
    capacity(stock) {
      const usable = usableOf(job, stock);
      const sound = sum(soundStretches(usable), (stretch) => fromExact(spanSize(stretch)) + kerf);
      return Math.min(sound, Math.max(0, fromExact(spanSize(usable.x)) + kerf));
    },
    grains(stock) {
      if (parts.some(({ angles }) => isMitred(angles))) return [];
      const ofClasses = classes.flatMap(({ minWidth = 0, loss = 0 }) => [minWidth, loss]);
      return [...parts.map(size), ...stock.flatMap(grainsOf), ...ofClasses, kerf];
    },
  };
}

function panelSizing(job: Job): Sizing {
  const { kerf = 0 } = job.machine ?? {};
  const exactKerf = toExact(kerf);
  const size = ({ x, y }: Area): number =>
    fromExact(Math.max(0, spanSize(x))) * fromExact(Math.max(0, spanSize(y)));
  return {
    ...lineSizing(job),
    leftoverSizes: [],
    bulk: (part) => (part.length! + kerf) * (part.width! + kerf),
    capacity(stock) {
      const { x, y, defects } = usableOf(job, stock);
      const room = { x: { ...x, to: x.to + exactKerf }, y: { ...y, to: y.to + exactKerf } };
      // The kerf behind a piece may reach into a defect. Of defects that overlap each other, one counts.
      const lost: Area[] = [];
      for (const defect of defects) {
        const [along, across] = (['x', 'y'] as const).map((axis) => ({
          from: Math.max(defect[axis].from + exactKerf, room[axis].from),
          to: Math.min(defect[axis].to, room[axis].to),
        }));
        const core = { x: along, y: across };
        if (!lost.some((other) => overlap(core, other))) lost.push(core);
      }
      return size(room) - sum(lost, size);
    },
    grains: () => [],
  };
}

/** Sizes are kg, and what a strip weighs depends on the coil that it comes from. */
function weighedSizing(job: Job): Sizing {
  const line = lineSizing(job);
  const { kerf = 0, partRun } = job.machine ?? {};
  const leastRun = partRun ? (partRun.min ?? 0) : Infinity;
  const onHand = job.stock.filter(({ quantity }) => quantity !== 0);
  const heaviest = job.stock.reduce((kg, coil) => Math.max(kg, stripWeight(coil, 1)), 0);
  const lightestFrom = (run: number): number =>
    onHand.reduce((kg, coil) => Math.min(kg, stripWeight(coil, 1, Math.min(coil.weight!, run))), heaviest);
  const [lightest, lightestUsable] = [lightestFrom(leastRun), lightestFrom(Math.max(1, leastRun))];
  const leastSize = (part: Part): number => (part.weight ? 1 : lightest * part.width!);
  return {
    ...line,
    isContinuous: true,
    mostSize: (part) => (part.weight ? 1 : heaviest * part.width!),
    leastSize,
    leastYield: (part) => (part.weight ? lightestUsable * part.width! : 1),
    bulk: (part) => leastSize(part) * (1 + kerf / part.width!),
    capacity: (coil) => stripWeight(coil, line.capacity(coil)),
    grains: () => [],
  };
}

export const sizingOf = (job: Job): Sizing =>
  (isWeighed(job) ? weighedSizing : job.kind === 'panel' ? panelSizing : lineSizing)(job);
