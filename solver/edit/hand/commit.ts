// Applies rearranged cut trees to a draft, and verifies the result.
import type { Leftover, PlanPattern } from '../../model/plan.ts';
import {
  entriesOf,
  firstValid,
  leftoverNamer,
  requireLeftoversUncut,
  withEntries,
  type Draft,
  type Entry,
} from '../draft.ts';
import type { EditState, Destination } from './edit-state.ts';
import type { EditablePattern } from './editable-pattern.ts';
import { unplannedAfter } from './tray.ts';
import type { Tree } from './tree.ts';

/** The new layout of one piece of stock, either from an existing pattern or newly opened. */
export interface Change {
  readonly at: Destination;
  readonly editable: EditablePattern;
  readonly tree: Tree;
  /** The change applies to every repeat of the pattern. */
  readonly everyRepeat?: boolean;
  /** The pattern is pinned, so that planning the rest again does not undo it. */
  readonly pins?: boolean;
  /** For new stock: its period, and the pattern that it follows. By default it comes last in that period. */
  readonly period?: number;
  readonly after?: number;
}

const drawingOf = ({
  stock,
  period = 1,
  run,
  firstCut,
  pieces,
  compartments = [],
  leftovers = [],
}: PlanPattern): string =>
  JSON.stringify([
    [stock, period, run, firstCut],
    pieces.map(({ part, x, y, rotated, angles }) => [part, x, y, !rotated, angles]),
    compartments.map(({ x, width }) => [x, width]),
    leftovers.map(({ x, y, length, width }) => [x, y, length, width]),
  ]);

/** Merges neighbouring patterns that an edit has made equal. */
function rejoined(entries: readonly Entry[], isNew: (entry: Entry) => boolean): Entry[] {
  const result: Entry[] = [];
  entries.forEach((entry, at) => {
    const last = result.at(-1);
    if (
      !last ||
      !(isNew(entry) || isNew(entries[at - 1])) ||
      drawingOf(last.pattern) !== drawingOf(entry.pattern)
    )
      return void result.push(entry);
    const older = isNew(entry) ? last : entry;
    const pattern = { ...older.pattern, count: last.pattern.count + entry.pattern.count };
    result[result.length - 1] = { pattern, pinned: last.pinned || entry.pinned };
  });
  return result;
}

type Place = Omit<Leftover, 'id'>;

/** On a bar or a coil, any two leftovers count as overlapping, because it gives only one. */
function overlap(a: Place, b: Place): boolean {
  if (a.y === undefined || b.y === undefined) return true;
  return a.x < b.x + b.length! && b.x < a.x + a.length! && a.y < b.y + b.width! && b.y < a.y + a.width!;
}

/** `most` says how many leftovers a change may keep, given how many its pattern had. */
function applied(
  { draft, job }: EditState,
  changes: readonly Change[],
  most: (had: number, change: Change) => number,
): Draft {
  const { patterns, unplanned } = draft.plan;
  const nextId = leftoverNamer(job, patterns);
  const groups = entriesOf(draft).map((entry) => [entry]);
  const made = new Set<Entry>();
  const first: Entry[] = [];
  for (const change of changes) {
    const { at, editable, tree, period = 1 } = change;
    const old: Omit<PlanPattern, 'pieces'> =
      'pattern' in at ? patterns[at.pattern] : { stock: at.stock, count: 1, ...(period > 1 && { period }) };
    const count = change.everyRepeat ? old.count : 1;
    const place =
      'pattern' in at
        ? at.pattern
        : (change.after ?? patterns.findLastIndex((other) => (other.period ?? 1) <= period));
    const group = groups[place] ?? first;
    if ('pattern' in at)
      group[0] = { ...group[0], pattern: { ...group[0].pattern, count: group[0].pattern.count - count } };
    if (tree.length === 0) continue;
    const arranged = editable.rules.arrange(tree);
    const kept = arranged.leftovers
      .filter((leftover) => !old.binned?.some((place) => overlap(place, leftover)))
      .slice(0, most(old.leftovers?.length ?? 0, change));
    const leftovers = kept.map((leftover) => ({ id: nextId(), ...leftover }));
    group.push({
      pattern: { ...old, count, ...arranged, leftovers },
      pinned: !!change.pins || group[0].pinned,
    });
    made.add(group.at(-1)!);
  }
  const left = [...first, ...groups.flat()].filter(({ pattern }) => pattern.count > 0);
  const entries = rejoined(left, (entry) => made.has(entry));
  return withEntries(
    draft,
    entries,
    unplannedAfter(
      job,
      entries.map(({ pattern }) => pattern),
      unplanned,
    ),
  );
}

export function commit(state: EditState, changes: readonly Change[]): Draft {
  for (const { at } of changes) if ('pattern' in at) requireLeftoversUncut(state.draft, at.pattern);
  // The rack may have no room for every leftover that the changes free.
  function* candidates(): Generator<Draft> {
    yield applied(state, changes, () => Infinity);
    yield applied(state, changes, (had, { pins }) => (pins ? had : Infinity));
    yield applied(state, changes, (had) => had);
    yield applied(state, changes, () => 0);
  }
  return firstValid(candidates());
}
