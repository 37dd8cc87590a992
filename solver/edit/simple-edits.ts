import { phrase } from '../model/phrase.ts';
import {
  entriesOf,
  firstValid,
  patternAt,
  refusal,
  requireLeftoversUncut,
  withEntries,
  type Draft,
} from './draft.ts';

export function pin(draft: Draft, index: number, pinned: boolean): Draft {
  patternAt(draft, index);
  const others = draft.pinned.filter((at) => at !== index);
  return { ...draft, pinned: pinned ? [...others, index].sort((a, b) => a - b) : others };
}

/** `order` lists the present index of each pattern, in the new cutting order. */
export function reorder(draft: Draft, order: readonly number[]): Draft {
  const entries = entriesOf(draft);
  if (order.length !== entries.length || !order.toSorted((a, b) => a - b).every((index, at) => index === at))
    throw refusal(phrase('The order must name each pattern once.'));
  const { plan, pinned } = withEntries(
    draft,
    order.map((index) => entries[index]),
  );
  // The patterns are the same, so the plan's other fields stay valid.
  const reordered = { ...draft.plan, patterns: plan.patterns, openStacks: plan.openStacks };
  return firstValid([{ ...draft, plan: reordered, pinned }]);
}

/** Turns a planned leftover into waste. Its pattern is pinned, so that re-planning keeps this choice. */
export function scrapLeftover(draft: Draft, id: string): Draft {
  const entries = entriesOf(draft);
  const index = entries.findIndex(({ pattern }) => pattern.leftovers?.some((leftover) => leftover.id === id));
  if (index < 0) throw refusal(phrase('It makes no leftover {id}.', { id }));
  requireLeftoversUncut(draft, index);
  const { pattern } = entries[index];
  const { id: _, ...place } = pattern.leftovers!.find((leftover) => leftover.id === id)!;
  const binned = [...(pattern.binned ?? []), place];
  const leftovers = pattern.leftovers!.filter((leftover) => leftover.id !== id);
  return firstValid([
    withEntries(draft, entries.with(index, { pattern: { ...pattern, leftovers, binned }, pinned: true })),
  ]);
}
