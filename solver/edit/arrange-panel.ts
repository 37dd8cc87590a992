// Adds a part to a sheet or takes one off. The other parts keep their strips and close up towards the first corner.
import { extentOf, plus, usableBox, type Box, type Layout } from '../describe/layout.ts';
import { across, bandsOf, endOf, firstAxis, slice, type Axis } from '../describe/panel-cuts.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import { sum } from '../model/size.ts';
import { largestLeftover, type Arrangement } from './arrangement.ts';

interface Placed extends Box {
  part: Part;
  rotated: boolean;
}

interface Sheet {
  job: Job;
  stock: Stock;
  usable: Box;
  kerf: number;
  firstCut: 'length' | 'width';
}

const sheetOf = (job: Job, stock: Stock, firstCut: Sheet['firstCut']): Sheet => {
  return { job, stock, usable: usableBox(job, stock), kerf: job.machine?.kerf ?? 0, firstCut };
};

const area = ({ dx, dy }: Box): number => dx * dy;

function cuttable({ job: { machine }, kerf, firstCut }: Sheet, all: readonly Box[]): boolean {
  const inStages = (boxes: readonly Box[], axis: Axis, stages: number): boolean => {
    if (boxes.length <= 1 || stages === 0) return boxes.length <= 1;
    const other = across(axis);
    const flush = (box: Box): boolean =>
      box[other] === boxes[0][other] && endOf(box, other) === endOf(boxes[0], other);
    if (machine?.exact && stages === 1 && !boxes.every(flush)) return false;
    return bandsOf(boxes, axis, kerf).every((band) => inStages(band.boxes, other, stages - 1));
  };
  return inStages(all, firstAxis(firstCut), machine?.stages ?? 3);
}

/** Slides every band of every stage towards the corner. Gives the rectangles that this frees, too. */
function closeUp(
  { job, usable, kerf, firstCut }: Sheet,
  all: readonly Placed[],
): { pieces: Placed[]; free: Box[] } {
  const [pieces, free]: [Placed[], Box[]] = [[], []];
  const slide = (boxes: readonly Placed[], region: Box, axis: Axis, stages: number): void => {
    if (stages < 0) return void pieces.push(...boxes);
    let start = region[axis];
    for (const band of bandsOf(boxes, axis, kerf)) {
      const moved = band.boxes.map((box) => ({ ...box, [axis]: plus(box[axis], start, -band.start) }));
      const end = plus(start, band.end, -band.start);
      slide(moved, slice(region, axis, start, end), across(axis), stages - 1);
      start = plus(end, kerf);
    }
    if (start < endOf(region, axis)) free.push(slice(region, axis, start, endOf(region, axis)));
  };
  slide(all, usable, firstAxis(firstCut), job.machine?.stages ?? 3);
  return { pieces, free };
}

/** A free rectangle cut down to what the rules allow, if they allow any of it. */
function asLeftover({ job, stock, usable, firstCut }: Sheet, box: Box): Box | undefined {
  const whole = extentOf('panel', stock);
  const fullStrip = job.leftovers?.fullStrip;
  const measured = (fullStrip ? firstAxis(firstCut) === 'x' : box.dx < box.dy) ? 'dx' : 'dy';
  const runs = measured === 'dx' ? 'dy' : 'dx';
  if (fullStrip && box[runs] !== usable[runs]) return undefined;
  const size = largestLeftover(
    job,
    stock,
    fullStrip ? whole[measured] : Math.min(whole.dx, whole.dy),
    box[measured],
  );
  return size === undefined ? undefined : { ...box, [measured]: size };
}

function arrange(sheet: Sheet, placed: readonly Placed[]): Arrangement {
  const { pieces, free } = closeUp(sheet, placed);
  const kept: Box[] = [];
  for (const box of free.sort((a, b) => area(b) - area(a))) {
    const leftover = asLeftover(sheet, box);
    if (leftover && cuttable(sheet, [...pieces, ...kept, leftover])) kept.push(leftover);
  }
  return {
    firstCut: sheet.firstCut,
    pieces: pieces.map(({ part, x, y, rotated }) => ({ part: part.id, x, y, ...(rotated && { rotated }) })),
    leftovers: kept.map(({ x, y, dx, dy }) => ({ x, y, length: dx, width: dy })),
  };
}

/** Tries the corner of each free rectangle, the smallest first, and then every corner that the parts line up. */
function insert(sheet: Sheet, placed: readonly Placed[], part: Part): Arrangement | undefined {
  const { usable, kerf } = sheet;
  const { pieces, free } = closeUp(sheet, placed);
  const starts = (axis: Axis): number[] => [
    ...new Set([usable[axis], ...pieces.flatMap((box) => [box[axis], plus(endOf(box, axis), kerf)])]),
  ];
  const ys = starts('y');
  const corners = [
    ...free.sort((a, b) => area(a) - area(b)),
    ...starts('x').flatMap((x) => ys.map((y) => ({ x, y }))),
  ];
  const overlap = (a: Box, b: Box): boolean =>
    a.x < b.x + b.dx - 1e-7 && b.x < a.x + a.dx - 1e-7 && a.y < b.y + b.dy - 1e-7 && b.y < a.y + a.dy - 1e-7;
  const [right, foot] = [endOf(usable, 'x'), endOf(usable, 'y')];
  for (const { x, y } of corners) {
    for (const rotated of part.rotate ? [false, true] : [false]) {
      const box = { x, y, ...extentOf('panel', part, rotated), part, rotated };
      if (endOf(box, 'x') > right || endOf(box, 'y') > foot || pieces.some((other) => overlap(box, other)))
        continue;
      if (cuttable(sheet, [...pieces, box])) return arrange(sheet, [...pieces, box]);
    }
  }
  return undefined;
}

export function panelWithout(
  job: Job,
  { stock, firstCut = 'length', pieces }: Layout,
  piece: number,
): Arrangement {
  return arrange(sheetOf(job, stock, firstCut), pieces.toSpliced(piece, 1));
}

export function panelWith(
  job: Job,
  stock: Stock,
  layout: Layout | undefined,
  part: Part,
): Arrangement | undefined {
  const allowed = job.machine?.firstCut ?? 'any';
  const sheet = sheetOf(job, stock, layout?.firstCut ?? (allowed === 'any' ? 'length' : allowed));
  const placed = layout?.pieces ?? [];
  if (sum(placed, area) + part.length! * part.width! > area(sheet.usable) * (1 + 1e-9)) return undefined;
  const turned = sheetOf(job, stock, sheet.firstCut === 'length' ? 'width' : 'length');
  const mayTurn = allowed === 'any' && cuttable(turned, placed);
  return insert(sheet, placed, part) ?? (mayTurn ? insert(turned, placed, part) : undefined);
}
