// Layouts by hand. What stays on one piece of stock changes every repeat of its pattern. A piece that leaves or joins
// one changes a single repeat, which becomes a pattern of its own.
import { phrase } from '../../model/phrase.ts';
import { firstSound, refusal, type Draft } from '../draft.ts';
import { inBestOrder, type Solvers } from '../replan.ts';
import {
  Bench,
  filled,
  nameOf,
  waysOf,
  type BoardSlot,
  type Destination,
  type Origin,
  type PieceAt,
} from './bench.ts';
import type { Board } from './board.ts';
import { commit, type Change } from './commit.ts';
import { canLift, placesAt, swapped } from './places.ts';
import { replaced, type Held, type Tree } from './tree.ts';

export interface Move {
  from: Origin;
  to: Destination;
  /** Without one, the piece goes where it takes least room, and its own pattern means another of its repeats. */
  slot?: BoardSlot;
  /** Without one, it lies as it takes least room. */
  way?: number;
}

const inPlace = (bench: Bench, pattern: number, tree: Tree): Draft =>
  commit(bench, [{ at: { pattern }, board: bench.board(pattern), tree, everyRepeat: true, pins: true }]);

function lifted(bench: Bench, from: Origin): Change[] {
  if ('part' in from) return [];
  const board = bench.board(from.pattern);
  if (canLift(bench, from))
    return [{ at: { pattern: from.pattern }, board, tree: replaced(board.tree, from.piece) }];
  const name = nameOf(bench.held(from).part);
  throw refusal(phrase('Without {name}, its intermediate coil would be too narrow.', { name }));
}

function requireAllowed(bench: Bench, { part }: Held, from: Origin, to: Destination): void {
  if (bench.allows(part, from, to)) return;
  throw refusal(
    phrase('There, {name} would be cut in the wrong period, or not in the amount that was ordered.', {
      name: nameOf(part),
    }),
  );
}

/** Of equal trees, the one with the piece next to its like, so that the stop is set once. */
function bestFill(
  bench: Bench,
  { to, slot, way }: Move,
  held: Held,
  lift?: number,
): { board: Board; tree: Tree } | undefined {
  const slots = slot ? [slot] : placesAt(bench, to, held).map((place) => place.slot);
  const board = slots.length > 0 ? bench.boardAt(to, slots[0].crosswise) : undefined;
  if (!board) return undefined;
  const ways = way === undefined ? waysOf(board, held) : [{ ...held, way }];
  const isBesideLike = ({ strip, stack = 0 }: BoardSlot): boolean =>
    board.tree[strip]?.[stack]?.[0].part === held.part;
  const [best] = slots
    .toReversed()
    .sort((a, b) => +isBesideLike(b) - +isBesideLike(a))
    .flatMap((each) => ways.map((lying) => filled(board, each, lying, lift)))
    .filter((tree) => tree !== undefined)
    .sort((a, b) => board.table.extent(a) - board.table.extent(b));
  return best && { board, tree: best };
}

export function movePiece(draft: Draft, move: Move): Draft {
  const { from, to, slot } = move;
  const bench = new Bench(draft);
  const held = bench.held(from);
  const own = 'pattern' in from && 'pattern' in to && from.pattern === to.pattern ? from : undefined;
  const period = bench.periodFor(from);
  const isThere =
    'stock' in to
      ? bench.spareStock(period).some(({ id }) => id === to.stock)
      : !own || slot || bench.layouts[own.pattern].count > 1;
  const fill = isThere ? bestFill(bench, move, held, slot && own?.piece) : undefined;
  if (!fill) throw refusal(phrase('{name} has no room there.', { name: nameOf(held.part) }));
  if (own && slot) return commit(bench, [{ at: to, ...fill, everyRepeat: true, pins: true }]);
  requireAllowed(bench, held, from, to);
  const after = 'pattern' in from ? from.pattern : undefined;
  return commit(bench, [...lifted(bench, from), { at: to, ...fill, pins: true, period, after }]);
}

/** A piece that changes places with a part from the tray goes to the tray. */
export function swapPieces(draft: Draft, from: Origin, other: PieceAt): Draft {
  const bench = new Bench(draft);
  const [held, theirs] = [bench.held(from), bench.held(other)];
  const trees = swapped(bench, from, other);
  const names = { name: nameOf(held.part), other: nameOf(theirs.part) };
  if (!trees) throw refusal(phrase('{name} and {other} do not fit in each other’s places.', names));
  if ('pattern' in from && trees.size === 1) return inPlace(bench, from.pattern, trees.get(from.pattern)!);
  requireAllowed(bench, held, from, other);
  if ('pattern' in from) requireAllowed(bench, theirs, other, from);
  return commit(
    bench,
    [...trees].map(([pattern, tree]) => ({ at: { pattern }, board: bench.board(pattern), tree, pins: true })),
  );
}

/** Lays the piece the next way that fits: a panel across, a mitred part over or end for end. */
export function turnPiece(draft: Draft, at: PieceAt): Draft {
  const bench = new Bench(draft);
  const [held, board] = [bench.held(at), bench.board(at.pattern)];
  const name = nameOf(held.part);
  const trees = waysOf(board, held)
    .slice(1)
    .map((lying) => replaced(board.tree, at.piece, lying));
  if (trees.length === 0) throw refusal(phrase('{name} cannot lie any other way.', { name }));
  const tree = trees.find((candidate) => board.table.fits(candidate));
  if (!tree) throw refusal(phrase('{name} has no room to turn where it lies.', { name }));
  return inPlace(bench, at.pattern, tree);
}

/** An over is not put on the tray, since no order lacks it. */
export function putAside(draft: Draft, at: PieceAt): Draft {
  const bench = new Bench(draft);
  bench.held(at);
  return commit(bench, lifted(bench, at));
}

/** Strips count from the trimmed corner, as `stripsOf` lists them. */
export function moveStrip(draft: Draft, pattern: number, from: number, to: number): Draft {
  const bench = new Bench(draft);
  const { tree } = bench.board(pattern);
  if (Math.max(from, to) >= tree.length)
    throw refusal(phrase('Pattern {pattern} has no such strip.', { pattern: pattern + 1 }));
  return inPlace(bench, pattern, tree.toSpliced(from, 1).toSpliced(to, 0, tree[from]));
}

/** Makes an edit; where that would pass the limit on open stacks, another cutting order is sought. */
export async function withinStackLimit(
  draft: Draft,
  edit: (draft: Draft) => Draft,
  solvers: Solvers,
): Promise<Draft> {
  const { job } = draft;
  const { maxOpenStacks = Infinity, ...machine } = job.machine ?? {};
  const edited = edit({ ...draft, job: { ...job, machine } });
  if (edited.plan.openStacks <= maxOpenStacks) return { ...edited, job };
  return firstSound([{ ...(await inBestOrder(edited, solvers)), job }]);
}
