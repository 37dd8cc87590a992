// Compares a revised list with an order.
import { nameKey, withoutNulls, type Store } from '../../store.ts';
import type { Cells, Column, Revision, RevisionOptions } from '../../types/orders.ts';
import { catalogueOf } from '../reading/catalogue.ts';
import { ANGLE_COLUMNS, BAND_COLUMNS, COLUMNS } from '../columns.ts';
import { getOrderHead, notationOf } from '../head.ts';
import { linesOf } from '../line-rows.ts';
import { matchLines } from './match-lines.ts';
import { noteOutcomes, type Fate } from './outcome.ts';
import { readLine, SHAPE_COLUMNS, shapeOf, type LineReading } from '../reading/read-line.ts';
import { setFault, setKeyOf } from '../sets.ts';
import { isUnderWay, readUnderWay } from '../under-way.ts';
import { wordsOf } from '../wanted.ts';

/** `noteOutcomes` fills these in. */
const NO_OUTCOME = { again: false, cut: 0, released: 0 };

/** Groups of columns. If a list has one column of a group, it replaces the whole group. */
const TOGETHER: readonly (readonly Column[])[] = [
  BAND_COLUMNS,
  [...ANGLE_COLUMNS, 'point'],
  ['quantity', 'weight'],
];

function columnsGiven(lines: readonly Cells[], named: readonly Column[] = []): Column[] {
  const given = COLUMNS.filter((column) => named.includes(column) || lines.some((cells) => cells[column]));
  return given.flatMap((column) => TOGETHER.find((group) => group.includes(column)) ?? column);
}

const taking = (cells: Cells, columns: readonly Column[], from: Cells): Cells =>
  withoutNulls({ ...cells, ...Object.fromEntries(columns.map((column) => [column, from[column] || null])) });

const textOf = (cells: Cells): string => COLUMNS.map((column) => cells[column]).join('\n');

const alike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Returns a test for lines that may match an unreadable row. A row that names no known line may match any line. */
function unreadAmong(
  lines: readonly { cells: Cells }[],
  unread: readonly Cells[] = [],
): (cells: Cells) => boolean {
  const keysOf = ({ name, mark }: Cells): string[] =>
    name?.trim() ? [`name ${nameKey(name)}`] : mark?.trim() ? [`mark ${nameKey(mark)}`] : [];
  const allKeysOf = (cells: Cells): string[] => [...keysOf(cells), ...keysOf({ mark: cells.mark })];
  const known = new Set(lines.flatMap(({ cells }) => allKeysOf(cells)));
  if (unread.some((row) => !keysOf(row).some((key) => known.has(key)))) return () => true;
  const named = new Set(unread.flatMap(allKeysOf));
  return (cells) => allKeysOf(cells).some((key) => named.has(key));
}

/** Returns the lines in their new order, followed by the removed lines. */
export function fatesOf(
  store: Store,
  order: number,
  list: readonly Cells[],
  options: RevisionOptions = {},
): Fate[] {
  const [notation, catalogue] = [notationOf(store, order), catalogueOf(store)];
  const read = (cells: Cells): LineReading => readLine(cells, notation, catalogue);
  const isFilled = ({ part, errors }: LineReading): boolean =>
    Boolean(part) || Object.keys(errors).length > 0;
  const numbered = linesOf(store, order).map((line, at) => ({ line, number: at + 1, cells: line.cells }));
  const old = numbered.map((entry) => ({
    ...entry,
    part: (!isUnderWay(entry.line) && entry.line.part) || read(entry.cells).part,
  }));
  const columns = columnsGiven(list, options.columns);
  const defaults = { material: old.findLast(({ cells }) => cells.material)?.cells.material };
  // Most lines of a revision are as they were, and need not be read.
  const known = new Map(old.map(({ cells, part }) => [textOf(cells), part]));
  const revised = list
    .map((cells) => {
      const part = known.get(textOf(cells));
      return { cells, ...(part ? { part, errors: {} } : read({ ...defaults, ...cells })) };
    })
    .filter(isFilled);
  const matches = matchLines(old, revised);

  function revise({ line, number, part: before }: (typeof old)[number], given: Cells): Fate {
    if (textOf(given) === textOf(line.cells)) return { old: line, cells: line.cells };
    let cells = taking(
      line.cells,
      given.material ? columns : columns.filter((name) => name !== 'material'),
      given,
    );
    let reading = read(cells);
    const { part: after } = reading;
    // 1.45 m and 1450 are one size.
    if (before && after && before.material === after.material && alike(shapeOf(before), shapeOf(after)))
      cells = taking(cells, SHAPE_COLUMNS, line.cells);
    const differing = COLUMNS.filter((column) => (cells[column] ?? '') !== (line.cells[column] ?? ''));
    if (differing.length === 0 || (after && alike([before, wordsOf(line.cells)], [after, wordsOf(cells)])))
      return { old: line, cells: line.cells };

    const kept = isUnderWay(line) ? readUnderWay(line, cells, notation, catalogue) : undefined;
    if (kept?.part) reading = kept;
    const [fault] = Object.values(reading.errors);
    const replaced = Boolean(kept && !kept.part && !fault);
    const change = { number, before: line.cells, after: cells, columns: differing, fault, ...NO_OUTCOME };
    return { old: line, cells, reading, replaced, change: { type: 'changed', ...change } };
  }

  let above: Cells = defaults;
  const listed = revised.map(({ cells: given }, at): Fate => {
    const match = matches[at];
    const fate = match === undefined ? undefined : revise(old[match], given);
    const cells =
      fate?.cells ?? withoutNulls<Cells>({ ...given, material: given.material || above.material });
    above = cells;
    if (fate) return fate;
    const reading = read(cells);
    const [fault] = Object.values(reading.errors);
    return {
      cells,
      reading,
      change: { type: 'new', after: cells, columns: [], fault, ...NO_OUTCOME },
    };
  });

  const matched = new Map(listed.map((fate) => [fate.old?.id, fate]));
  if (options.keepOthers)
    return [
      ...old.map(({ line, cells }) => matched.get(line.id) ?? { old: line, cells }),
      ...listed.filter((fate) => !fate.old),
    ];
  const leftOut = old.filter(({ line }) => !matched.has(line.id));
  const mayBeUnread = unreadAmong(leftOut, options.unread);
  const gone = leftOut.map(({ line, number, cells }): Fate => {
    if (isFilled(line) && mayBeUnread(cells)) return { old: line, cells, isKeptUnread: true };
    const change = { number, before: cells, columns: [], ...NO_OUTCOME };
    return { old: line, change: isFilled(line) ? { type: 'gone', ...change } : undefined };
  });
  return [...listed, ...gone.filter(({ cells }) => cells), ...gone.filter(({ cells }) => !cells)];
}

/** Adds an error to the changed lines of any matched set that the revision would make invalid. */
function noteSetFaults(fates: readonly Fate[]): void {
  const members = fates.filter(({ cells }) => cells?.set);
  for (const set of Map.groupBy(members, ({ cells }) => setKeyOf(cells!)).values()) {
    const fault = setFault(set.map(({ reading, old }) => (reading ?? old)!.part));
    for (const { change } of set) if (change) change.fault ??= fault;
  }
}

export function compareRevision(
  store: Store,
  order: number,
  list: readonly Cells[],
  options?: RevisionOptions,
): Revision {
  const fates = fatesOf(store, order, list, options);
  noteSetFaults(fates);
  const [before, after] = [getOrderHead(store, order).due, options?.due];
  return {
    ...(after && after !== before && { due: { before, after } }),
    keptUnread: fates.filter(({ isKeptUnread }) => isKeptUnread).length,
    relabel: noteOutcomes(store, order, fates),
    changes: fates.flatMap(({ change }) => change ?? []),
    unchanged: fates.filter(({ cells, change }) => cells && !change).length,
  };
}
