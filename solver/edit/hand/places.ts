// Finds the places that a piece could move to, and the pieces that it could swap with.
import type { Box } from '../../describe/layout.ts';
import type { Draft } from '../draft.ts';
import {
  EditState,
  filled,
  orientationsOf,
  type PatternSlot,
  type Destination,
  type Origin,
  type PieceAt,
} from './edit-state.ts';
import type { EditablePattern } from './editable-pattern.ts';
import { changed, keyOf, replaced, type OrientedPart, type Tree } from './tree.ts';

export interface Place {
  slot: PatternSlot;
  /** The free space, or the seam between two pieces, in the current layout. */
  box: Box;
  /** The orientations in which the piece fits there. */
  ways: number[];
}

/** The places and swaps that one pattern, or one size of uncut stock, offers. */
export interface Opening {
  to: Destination;
  places: Place[];
  /** The indices of the pattern's pieces that could swap with this piece. */
  swaps: number[];
}

/** `lifted` is the index that the piece has in this same pattern. Slots that would change nothing are left out. */
export function placesOn(editable: EditablePattern, held: OrientedPart, lifted?: number): Place[] {
  const present = lifted === undefined ? undefined : keyOf(editable.tree);
  return editable.slots().flatMap(({ slot, box }) => {
    const ways = orientationsOf(editable, held).filter((lying) => {
      const tree = filled(editable, slot, lying, lifted);
      return tree && (present === undefined || keyOf(tree) !== present);
    });
    return ways.length > 0 ? { slot, box, ways: ways.map(({ way }) => way) } : [];
  });
}

/** A sheet is cut the other way only if it has no room as it is. */
export function placesAt(state: EditState, to: Destination, held: OrientedPart, lifted?: number): Place[] {
  const editable = state.editableAt(to);
  const places = editable ? placesOn(editable, held, lifted) : [];
  const turned = places.length === 0 && 'pattern' in to ? state.editableAt(to, true) : undefined;
  if (!turned || lifted !== undefined) return places;
  return placesOn(turned, held).map((place) => ({ ...place, slot: { ...place.slot, crosswise: true } }));
}

const inPlaceOf = (editable: EditablePattern, index: number, held: OrientedPart): Tree | undefined =>
  orientationsOf(editable, held)
    .map((lying) => replaced(editable.tree, index, lying))
    .find((tree) => editable.rules.fits(tree));

/** Returns the trees, by pattern, after two pieces are swapped. Undefined if either piece does not fit. */
export function swapped(state: EditState, from: Origin, other: PieceAt): Map<number, Tree> | undefined {
  const [held, theirs, editable] = [state.held(from), state.held(other), state.editable(other.pattern)];
  if ('pattern' in from && from.pattern === other.pattern) {
    const trees = orientationsOf(editable, held).flatMap((here) =>
      orientationsOf(editable, theirs).map((there) =>
        changed(
          editable.tree,
          new Map([
            [other.piece, here],
            [from.piece, there],
          ]),
        ),
      ),
    );
    const tree = trees.find((candidate) => editable.rules.fits(candidate));
    return tree && new Map([[from.pattern, tree]]);
  }
  const there = inPlaceOf(editable, other.piece, held);
  if (!there || 'part' in from) return there && new Map([[other.pattern, there]]);
  const here = inPlaceOf(state.editable(from.pattern), from.piece, theirs);
  return (
    here &&
    new Map([
      [from.pattern, here],
      [other.pattern, there],
    ])
  );
}

function swapsAt(state: EditState, from: Origin, held: OrientedPart, pattern: number): number[] {
  return state.layouts[pattern].pieces
    .filter(
      ({ part }) => part !== held.part && ('part' in from || state.allows(part, { pattern, piece: 0 }, from)),
    )
    .map(({ index }) => index)
    .filter((piece) => swapped(state, from, { pattern, piece }));
}

/** Whether the pattern can still be cut without the piece. An intermediate coil may become too narrow. */
export function canLift(state: EditState, from: Origin): boolean {
  if ('part' in from) return true;
  const { rules, tree } = state.editable(from.pattern);
  return rules.fits(replaced(tree, from.piece));
}

function destinationsOf(state: EditState, from: Origin, { part }: OrientedPart): Destination[] {
  if ('pattern' in from && state.isCutAgainLater(from.pattern)) return [];
  const patterns = [...state.layouts.keys()].filter((pattern) => !state.isCutAgainLater(pattern));
  const stock = state.spareStock(state.periodFor(from));
  return [...patterns.map((pattern) => ({ pattern })), ...stock.map(({ id }) => ({ stock: id }))].filter(
    (to) => state.allows(part, from, to),
  );
}

/**
 * Yields the places and swaps of each pattern and stock size, one at a time because a long plan is slow to check. A
 * place on the piece's own pattern is on the same piece of stock.
 */
export function* openings(draft: Draft, from: Origin): Generator<Opening> {
  const state = new EditState(draft);
  const held = state.held(from);
  const mayLeave = canLift(state, from);
  for (const to of destinationsOf(state, from, held)) {
    const lifted =
      'pattern' in to && 'pattern' in from && to.pattern === from.pattern ? from.piece : undefined;
    yield {
      to,
      places: mayLeave || lifted !== undefined ? placesAt(state, to, held, lifted) : [],
      swaps: 'pattern' in to ? swapsAt(state, from, held, to.pattern) : [],
    };
  }
}

/** The other pieces of stock that have room. Its own pattern counts if that is cut more than once. */
export function destinations(draft: Draft, from: PieceAt): Destination[] {
  const state = new EditState(draft);
  const held = state.held(from);
  const isOther = (to: Destination): boolean =>
    !('pattern' in to) || to.pattern !== from.pattern || state.layouts[to.pattern].count > 1;
  return destinationsOf(state, from, held).filter(
    (to) => isOther(to) && placesAt(state, to, held).length > 0,
  );
}
