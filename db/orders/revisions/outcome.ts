// What a revision would mean for the parts that are cut or released.
import { listMaterials } from '../../catalogue/materials.ts';
import type { Store } from '../../store.ts';
import type { Cells, LineChange, OrderLine, Relabelling } from '../../types/orders.ts';
import { holdersOf, lendCutPieces, lendReleasedPieces, withoutLoans, type Holder } from './loans.ts';
import type { LineReading } from '../reading/read-line.ts';
import { offeredAs, servedBy } from './same-part.ts';
import { surplusOf } from '../under-way.ts';
import { wordsOf } from '../wanted.ts';

/** What becomes of one line: it has no `old` if it is new, and no `cells` if it is gone. */
export interface Fate {
  old?: OrderLine;
  cells?: Cells;
  reading?: LineReading;
  /** Its cut or released pieces no longer match it, so a new line replaces it. */
  replaced?: boolean;
  /** The list leaves it out, but it may be a row that could not be read. */
  isKeptUnread?: boolean;
  /** Absent while the line stays as it is. */
  change?: LineChange;
}

type Revised = Holder & { cells: Cells; change?: LineChange; cutBefore: number; cellsBefore: Cells };

/** The order's lines after the revision and before any lending, including the dropped lines. */
function revisedLines(store: Store, order: number, fates: readonly Fate[]): Revised[] {
  const stored = new Map(
    holdersOf(store, order).map((line): [number, Revised] => [
      line.id,
      { ...withoutLoans(line), wanted: undefined, cutBefore: line.cut, cellsBefore: line.cells },
    ]),
  );
  const nothingCut = { id: 0, cut: 0, released: 0, delivered: 0, releasedWeight: 0, cutBefore: 0 };
  const listed = fates.flatMap(({ old, cells, reading, change, replaced }): Revised | [] => {
    const before = old && stored.get(old.id)!;
    if (before) before.change = change;
    if (!cells) return [];
    const wanted = change?.fault ? before?.part : (reading ?? old)!.part;
    if (!before || replaced)
      return { ...nothingCut, part: wanted, wanted, cells, cellsBefore: cells, change };
    stored.delete(before.id);
    // A line that holds only borrowed pieces may change its size in place. Those pieces keep theirs.
    if (before.cut === 0 && before.cutBefore > 0) {
      stored.set(before.id, before);
      return { ...before, cutBefore: 0, part: wanted, wanted, cells };
    }
    return { ...before, part: wanted, wanted, cells };
  });
  return [...listed, ...stored.values()];
}

const labelOf = (cells: Cells): Relabelling['from'] => wordsOf({ ...cells, note: undefined });

/** Pairs the lines that would lose cut pieces with those that would gain them. */
function relabellings(store: Store, lines: readonly Revised[]): Relabelling[] {
  const materials = listMaterials(store);
  const lost = new Map(lines.map((line) => [line, line.cutBefore - line.cut]));
  const losers = Map.groupBy(
    lines.flatMap((line) => (lost.get(line)! > 0 ? offeredAs(line.part!).map((key) => ({ key, line })) : [])),
    ({ key }) => key,
  );
  const moves = lines.flatMap((line) => {
    const { wanted, cut, cutBefore, cells, cellsBefore } = line;
    if (!wanted || cut === 0) return [];
    const kept = Math.min(cut - surplusOf(line, wanted).cut, cutBefore);
    const own = [{ quantity: kept, from: cellsBefore }];
    let gained = cut - cutBefore;
    const material = materials.find(({ id }) => id === wanted.material);
    for (const { line: loser } of servedBy(wanted, material).flatMap((key) => losers.get(key) ?? [])) {
      const quantity = Math.max(0, Math.min(gained, lost.get(loser)!));
      gained -= quantity;
      lost.set(loser, lost.get(loser)! - quantity);
      own.push({ quantity, from: loser.cellsBefore });
    }
    return own.map(({ quantity, from }) => ({
      quantity,
      part: wanted,
      from: labelOf(from),
      to: labelOf(cells),
    }));
  });
  return moves.filter(
    ({ quantity, from, to }) => quantity > 0 && JSON.stringify(from) !== JSON.stringify(to),
  );
}

/** Fills in each change's counts of parts, and returns the cut parts that need new labels. */
export function noteOutcomes(store: Store, order: number, fates: readonly Fate[]): Relabelling[] {
  const [lines, materials] = [revisedLines(store, order, fates), listMaterials(store)];
  const loans = [...lendCutPieces(lines, materials), ...lendReleasedPieces(lines, materials)];
  for (const { to, count } of loans) {
    const { change } = to as Revised;
    if (change) change.reused = (change.reused ?? 0) + count;
  }
  for (const line of lines) {
    const { change } = line;
    if (!change || change.fault) continue;
    const { cut, released } = surplusOf(line, line.wanted);
    change.cut += cut;
    change.released += released;
  }
  for (const { change, replaced } of fates) if (change) change.again = Boolean(replaced && !change.reused);
  return relabellings(store, lines);
}
