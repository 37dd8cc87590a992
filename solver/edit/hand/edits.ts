// Manual layout edits. A move within a pattern changes all its repeats. A piece that leaves or joins a pattern changes
// a single repeat, which becomes a new pattern.
import { phrase } from '../../model/phrase.ts';
import { firstValid, refusal, type Draft } from '../draft.ts';
import { inBestOrder, type Solvers } from '../replan.ts';
import {
  EditState,
  filled,
  nameOf,
  orientationsOf,
  type PatternSlot,
  type Destination,
  type Origin,
  type PieceAt,
} from './edit-state.ts';
import type { EditablePattern } from './editable-pattern.ts';
import { commit, type Change } from './commit.ts';
import { canLift, placesAt, swapped } from './places.ts';
import { replaced, type OrientedPart, type Tree } from './tree.ts';

export interface Move {
  from: Origin;
  to: Destination;
  /**
   * Without a slot, the piece goes where it takes the least room. If `to` is its own pattern, it goes to another
   * repeat.
   */
  slot?: PatternSlot;
  /** The orientation. Without it, the one that takes the least room is used. */
  way?: number;
}

const inPlace = (state: EditState, pattern: number, tree: Tree): Draft =>
  commit(state, [
    { at: { pattern }, editable: state.editable(pattern), tree, everyRepeat: true, pins: true },
  ]);

function lifted(state: EditState, from: Origin): Change[] {
  if ('part' in from) return [];
  const editable = state.editable(from.pattern);
  if (canLift(state, from))
    return [{ at: { pattern: from.pattern }, editable, tree: replaced(editable.tree, from.piece) }];
  const name = nameOf(state.held(from).part);
  throw refusal(phrase('Without {name}, its intermediate coil would be too narrow.', { name }));
}

function requireAllowed(state: EditState, { part }: OrientedPart, from: Origin, to: Destination): void {
  if (state.allows(part, from, to)) return;
  throw refusal(
    phrase('There, {name} would be cut in the wrong period, or not in the amount that was ordered.', {
      name: nameOf(part),
    }),
  );
}

/** Among equally good layouts, prefers the one with the piece beside an equal part, so that the saw's stop is set once. */
function bestFill(
  state: EditState,
  { to, slot, way }: Move,
  held: OrientedPart,
  lift?: number,
): { editable: EditablePattern; tree: Tree } | undefined {
  const slots = slot ? [slot] : placesAt(state, to, held).map((place) => place.slot);
  const editable = slots.length > 0 ? state.editableAt(to, slots[0].crosswise) : undefined;
  if (!editable) return undefined;
  const ways = way === undefined ? orientationsOf(editable, held) : [{ ...held, way }];
  const isBesideLike = ({ strip, stack = 0 }: PatternSlot): boolean =>
    editable.tree[strip]?.[stack]?.[0].part === held.part;
  const [best] = slots
    .toReversed()
    .sort((a, b) => +isBesideLike(b) - +isBesideLike(a))
    .flatMap((each) => ways.map((lying) => filled(editable, each, lying, lift)))
    .filter((tree) => tree !== undefined)
    .sort((a, b) => editable.rules.extent(a) - editable.rules.extent(b));
  return best && { editable, tree: best };
}

export function movePiece(draft: Draft, move: Move): Draft {
  const { from, to, slot } = move;
  const state = new EditState(draft);
  const held = state.held(from);
  const own = 'pattern' in from && 'pattern' in to && from.pattern === to.pattern ? from : undefined;
  const period = state.periodFor(from);
  const isThere =
    'stock' in to
      ? state.spareStock(period).some(({ id }) => id === to.stock)
      : !own || slot || state.layouts[own.pattern].count > 1;
  const fill = isThere ? bestFill(state, move, held, slot && own?.piece) : undefined;
  if (!fill) throw refusal(phrase('{name} has no room there.', { name: nameOf(held.part) }));
  if (own && slot) return commit(state, [{ at: to, ...fill, everyRepeat: true, pins: true }]);
  requireAllowed(state, held, from, to);
  const after = 'pattern' in from ? from.pattern : undefined;
  return commit(state, [...lifted(state, from), { at: to, ...fill, pins: true, period, after }]);
}

/** A piece that changes places with a part from the tray goes to the tray. */
export function swapPieces(draft: Draft, from: Origin, other: PieceAt): Draft {
  const state = new EditState(draft);
  const [held, theirs] = [state.held(from), state.held(other)];
  const trees = swapped(state, from, other);
  const names = { name: nameOf(held.part), other: nameOf(theirs.part) };
  if (!trees) throw refusal(phrase('{name} and {other} do not fit in each other’s places.', names));
  if ('pattern' in from && trees.size === 1) return inPlace(state, from.pattern, trees.get(from.pattern)!);
  requireAllowed(state, held, from, other);
  if ('pattern' in from) requireAllowed(state, theirs, other, from);
  return commit(
    state,
    [...trees].map(([pattern, tree]) => ({
      at: { pattern },
      editable: state.editable(pattern),
      tree,
      pins: true,
    })),
  );
}

/** Turns the piece to the next orientation that fits: a panel by 90°, and a mitred part upside down or end for end. */
export function turnPiece(draft: Draft, at: PieceAt): Draft {
  const state = new EditState(draft);
  const [held, editable] = [state.held(at), state.editable(at.pattern)];
  const name = nameOf(held.part);
  const trees = orientationsOf(editable, held)
    .slice(1)
    .map((lying) => replaced(editable.tree, at.piece, lying));
  if (trees.length === 0) throw refusal(phrase('{name} cannot lie any other way.', { name }));
  const tree = trees.find((candidate) => editable.rules.fits(candidate));
  if (!tree) throw refusal(phrase('{name} has no room to turn where it lies.', { name }));
  return inPlace(state, at.pattern, tree);
}

/** Moves a piece to the tray. An over is only removed, since no order needs it. */
export function putAside(draft: Draft, at: PieceAt): Draft {
  const state = new EditState(draft);
  state.held(at);
  return commit(state, lifted(state, at));
}

/** Strips count from the trimmed corner, as `stripsOf` lists them. */
export function moveStrip(draft: Draft, pattern: number, from: number, to: number): Draft {
  const state = new EditState(draft);
  const { tree } = state.editable(pattern);
  if (Math.max(from, to) >= tree.length)
    throw refusal(phrase('Pattern {pattern} has no such strip.', { pattern: pattern + 1 }));
  return inPlace(state, pattern, tree.toSpliced(from, 1).toSpliced(to, 0, tree[from]));
}

/** Applies an edit. If the result exceeds the limit on open stacks, searches for another cutting order. */
export async function withinStackLimit(
  draft: Draft,
  edit: (draft: Draft) => Draft,
  solvers: Solvers,
): Promise<Draft> {
  const { job } = draft;
  const { maxOpenStacks = Infinity, ...machine } = job.machine ?? {};
  const edited = edit({ ...draft, job: { ...job, machine } });
  if (edited.plan.openStacks <= maxOpenStacks) return { ...edited, job };
  return firstValid([{ ...(await inBestOrder(edited, solvers)), job }]);
}
