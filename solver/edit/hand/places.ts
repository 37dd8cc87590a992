// Where a piece could go, and which pieces it could change places with.
import type { Box } from '../../describe/layout.ts';
import type { Draft } from '../draft.ts';
import {
  Bench,
  filled,
  waysOf,
  type BoardSlot,
  type Destination,
  type Origin,
  type PieceAt,
} from './bench.ts';
import type { Board } from './board.ts';
import { changed, keyOf, replaced, type Held, type Tree } from './tree.ts';

export interface Place {
  slot: BoardSlot;
  /** The free room that it is, or the seam between two pieces, on the stock as it lies now. */
  box: Box;
  /** The ways in which the piece fits there. */
  ways: number[];
}

/** All that one pattern, or one size of uncut stock, offers. */
export interface Opening {
  to: Destination;
  places: Place[];
  /** The indices of its pieces that could change places with this one. */
  swaps: number[];
}

/** `lifted` is the index that the piece has on this very board. Slots that would change nothing are left out. */
export function placesOn(board: Board, held: Held, lifted?: number): Place[] {
  const present = lifted === undefined ? undefined : keyOf(board.tree);
  return board.slots().flatMap(({ slot, box }) => {
    const ways = waysOf(board, held).filter((lying) => {
      const tree = filled(board, slot, lying, lifted);
      return tree && (present === undefined || keyOf(tree) !== present);
    });
    return ways.length > 0 ? { slot, box, ways: ways.map(({ way }) => way) } : [];
  });
}

/** A sheet is cut the other way only if it has no room as it is. */
export function placesAt(bench: Bench, to: Destination, held: Held, lifted?: number): Place[] {
  const board = bench.boardAt(to);
  const places = board ? placesOn(board, held, lifted) : [];
  const turned = places.length === 0 && 'pattern' in to ? bench.boardAt(to, true) : undefined;
  if (!turned || lifted !== undefined) return places;
  return placesOn(turned, held).map((place) => ({ ...place, slot: { ...place.slot, crosswise: true } }));
}

const inPlaceOf = (board: Board, index: number, held: Held): Tree | undefined =>
  waysOf(board, held)
    .map((lying) => replaced(board.tree, index, lying))
    .find((tree) => board.table.fits(tree));

/** By pattern, the trees once two pieces have changed places; undefined if either does not fit. */
export function swapped(bench: Bench, from: Origin, other: PieceAt): Map<number, Tree> | undefined {
  const [held, theirs, board] = [bench.held(from), bench.held(other), bench.board(other.pattern)];
  if ('pattern' in from && from.pattern === other.pattern) {
    const trees = waysOf(board, held).flatMap((here) =>
      waysOf(board, theirs).map((there) =>
        changed(
          board.tree,
          new Map([
            [other.piece, here],
            [from.piece, there],
          ]),
        ),
      ),
    );
    const tree = trees.find((candidate) => board.table.fits(candidate));
    return tree && new Map([[from.pattern, tree]]);
  }
  const there = inPlaceOf(board, other.piece, held);
  if (!there || 'part' in from) return there && new Map([[other.pattern, there]]);
  const here = inPlaceOf(bench.board(from.pattern), from.piece, theirs);
  return (
    here &&
    new Map([
      [from.pattern, here],
      [other.pattern, there],
    ])
  );
}

function swapsAt(bench: Bench, from: Origin, held: Held, pattern: number): number[] {
  return bench.layouts[pattern].pieces
    .filter(
      ({ part }) => part !== held.part && ('part' in from || bench.allows(part, { pattern, piece: 0 }, from)),
    )
    .map(({ index }) => index)
    .filter((piece) => swapped(bench, from, { pattern, piece }));
}

/** Whether what stays behind can still be cut: an intermediate coil may be too narrow without the piece. */
export function canLift(bench: Bench, from: Origin): boolean {
  if ('part' in from) return true;
  const { table, tree } = bench.board(from.pattern);
  return table.fits(replaced(tree, from.piece));
}

function destinationsOf(bench: Bench, from: Origin, { part }: Held): Destination[] {
  if ('pattern' in from && bench.hasHeirs(from.pattern)) return [];
  const patterns = [...bench.layouts.keys()].filter((pattern) => !bench.hasHeirs(pattern));
  const stock = bench.spareStock(bench.periodFor(from));
  return [...patterns.map((pattern) => ({ pattern })), ...stock.map(({ id }) => ({ stock: id }))].filter(
    (to) => bench.allows(part, from, to),
  );
}

/**
 * What each pattern and size of stock offers, if anything, one by one since a long plan takes a while. On the piece's own
 * pattern, a place is on the same piece of stock.
 */
export function* openings(draft: Draft, from: Origin): Generator<Opening> {
  const bench = new Bench(draft);
  const held = bench.held(from);
  const mayLeave = canLift(bench, from);
  for (const to of destinationsOf(bench, from, held)) {
    const lifted =
      'pattern' in to && 'pattern' in from && to.pattern === from.pattern ? from.piece : undefined;
    yield {
      to,
      places: mayLeave || lifted !== undefined ? placesAt(bench, to, held, lifted) : [],
      swaps: 'pattern' in to ? swapsAt(bench, from, held, to.pattern) : [],
    };
  }
}

/** The other pieces of stock that have room. Its own pattern counts if that is cut more than once. */
export function destinations(draft: Draft, from: PieceAt): Destination[] {
  const bench = new Bench(draft);
  const held = bench.held(from);
  const isOther = (to: Destination): boolean =>
    !('pattern' in to) || to.pattern !== from.pattern || bench.layouts[to.pattern].count > 1;
  return destinationsOf(bench, from, held).filter(
    (to) => isOther(to) && placesAt(bench, to, held).length > 0,
  );
}
