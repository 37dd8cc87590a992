import type { PlanPattern } from '../../solver/model/plan.ts';
import { distanceTo, middleOf, type Card } from './cards.ts';
import type { Rect } from '../diagrams/drawing.ts';

const copiesOf = (part: string, pattern?: PlanPattern): number =>
  pattern?.pieces.filter((piece) => piece.part === part).length ?? 0;

/**
 * Finds a piece of `part` after an edit that put it at `rect` on the pattern `onto`, or on new stock. An edit splits
 * and merges patterns, which changes their numbers. So this looks for a changed pattern with the expected number of
 * copies.
 */
export function findAgain(
  before: readonly PlanPattern[],
  after: readonly PlanPattern[],
  cards: readonly Card[],
  { part, onto, gained, rect }: { part: string; onto?: number; gained: number; rect?: Rect },
): { pattern: number; piece: number } | undefined {
  const old = new Set(before.map((pattern) => JSON.stringify(pattern)));
  const copies = copiesOf(part, before[onto ?? -1]) + gained;
  const [card] = cards
    .filter(
      ({ pattern }) => copiesOf(part, after[pattern]) === copies && !old.has(JSON.stringify(after[pattern])),
    )
    .sort((a, b) =>
      onto === undefined
        ? a.pieces.length - b.pieces.length
        : Math.abs(a.pattern - onto - 0.1) - Math.abs(b.pattern - onto - 0.1),
    );
  const away = (index: number): number => (rect ? distanceTo(card.pieces[index], middleOf(rect)) : 0);
  const [piece] = (card?.inOrder ?? [])
    .filter((other) => other.part.id === part)
    .sort((a, b) => away(a.index) - away(b.index));
  return piece && { pattern: card.pattern, piece: piece.index };
}
