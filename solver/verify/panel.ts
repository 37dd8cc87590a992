// Panels: the saw must be able to free every piece with cuts from edge to edge, turning once for each stage.
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { fromExact, toExact } from '../model/size.ts';
import { usableOf, type Area } from '../model/usable.ts';
import { extent, isWithin, leftoverName, partName, type Cut } from './cut.ts';

type Axis = 'x' | 'y';

interface Rectangle extends Area {
  readonly name: () => Phrase;
}

const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

function located({ name, x, y }: Rectangle): Phrase {
  const [what, left, top] = [name(), numeral(fromExact(x.from)), numeral(fromExact(y.from))];
  return phrase('{what} at ({left}, {top})', { what, left, top });
}

/** The boards that result from a cut at every gap along `axis` that is wide enough for the blade. */
function sawApart(board: Rectangle[], axis: Axis, kerf: number): Rectangle[][] {
  const boards: Rectangle[][] = [];
  let clearFrom = -Infinity;
  for (const rectangle of board.sort((a, b) => a[axis].from - b[axis].from)) {
    if (rectangle[axis].from >= clearFrom) boards.push([rectangle]);
    else boards[boards.length - 1].push(rectangle);
    clearFrom = Math.max(clearFrom, rectangle[axis].to + kerf);
  }
  return boards;
}

function checkStages({ job, pattern, fault }: Cut, rectangles: Rectangle[]): void {
  const { stages = 3, exact = false, kerf = 0 } = job.machine ?? {};
  let axis: Axis = pattern.firstCut === 'length' ? 'y' : 'x';
  let uncut = rectangles.length > 1 ? [rectangles] : [];
  for (let stage = 1; stage <= stages; stage++, axis = across(axis)) {
    for (const board of exact && stage === stages ? uncut : []) {
      const side = across(axis);
      const odd = board.find(
        (other) => other[side].from !== board[0][side].from || other[side].to !== board[0][side].to,
      );
      if (!odd) continue;
      const [a, b] = [located(board[0]), located(odd)];
      return fault('{a} and {b} need a trimming cut after the last stage, and the machine is exact', {
        a,
        b,
      });
    }
    uncut = uncut
      .flatMap((board) => sawApart(board, axis, toExact(kerf)))
      .filter((board) => board.length > 1);
  }
  if (uncut.length === 0) return;
  const [a, b] = uncut[0].slice(0, 2).map(located);
  fault('{stages} guillotine stages cannot separate {a} from {b}', { stages, a, b });
}

export function checkPanel(cut: Cut): void {
  const { job, pattern, parts, fault } = cut;
  const rectangles = pattern.pieces.map(({ part, x, y, rotated }, at): Rectangle => {
    const { length, width, rotate } = parts[at];
    if (rotated && !rotate) fault('part "{part}" is turned, and may not be', { part });
    return {
      x: extent(x, rotated ? width : length),
      y: extent(y, rotated ? length : width),
      name: () => partName(part),
    };
  });
  for (const { id, x, y, length, width } of pattern.leftovers ?? [])
    rectangles.push({ x: extent(x, length), y: extent(y, width), name: () => leftoverName(id) });

  const area = usableOf(job, cut.stock);
  const stray = rectangles.find(({ x, y }) => !isWithin(x, area.x) || !isWithin(y, area.y));
  if (stray) return fault('{piece} reaches outside the trimmed panel', { piece: located(stray) });
  if (!pattern.firstCut) return fault('firstCut is missing');
  const { firstCut = 'any' } = job.machine ?? {};
  if (firstCut !== 'any' && firstCut !== pattern.firstCut)
    fault('firstCut must be "{firstCut}" on this machine', { firstCut });
  checkStages(cut, rectangles);
}
