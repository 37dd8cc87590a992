// Moves one piece from one bar, sheet or coil to another. A pattern that is cut several times gives up one of its repeats.
import { layOut, type Layout } from '../describe/layout.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import { phrase } from '../model/phrase.ts';
import type { PlanPattern } from '../model/plan.ts';
import { sum } from '../model/size.ts';
import { lineWith, lineWithout } from './arrange-line.ts';
import { panelWith, panelWithout } from './arrange-panel.ts';
import type { Arrangement } from './arrangement.ts';
import {
  entriesOf,
  firstSound,
  leftoverNamer,
  patternAt,
  refusal,
  requireNoHeirs,
  withEntries,
} from './draft.ts';
import type { Draft, Entry } from './draft.ts';
import { inBestOrder, type Solvers } from './replan.ts';

interface PieceAt {
  pattern: number;
  piece: number;
}

/** A pattern of the plan, or a piece of stock that the plan leaves whole. */
type Destination = { pattern: number } | { stock: string };

const arrangeWith = (
  job: Job,
  stock: Stock,
  layout: Layout | undefined,
  part: Part,
): Arrangement | undefined => (job.kind === 'panel' ? panelWith : lineWith)(job, stock, layout, part);

function partAt(draft: Draft, layouts: readonly Layout[], { pattern, piece }: PieceAt): Part {
  if (piece < patternAt(draft, pattern).pieces.length) return layouts[pattern].pieces[piece].part;
  throw refusal(phrase('Pattern {pattern} has no such piece.', { pattern: pattern + 1 }));
}

/** Where the piece has room, in a period in which it may be cut. */
export function destinations(draft: Draft, from: PieceAt): Destination[] {
  const { job, plan } = draft;
  const layouts = layOut(job, plan.patterns);
  const part = partAt(draft, layouts, from);
  const due = part.period ?? 1;
  const inTime = ({ period }: Layout): boolean => period <= due && period >= due - (job.horizon?.early ?? 0);
  const cut = Map.groupBy(plan.patterns, (pattern) => pattern.stock);
  const spare = ({ id, quantity = Infinity, period = 1 }: Stock): boolean =>
    !draft.ruledOut.includes(id) &&
    period <= layouts[from.pattern].period &&
    sum(cut.get(id) ?? [], ({ count }) => count) < quantity;
  return [
    ...layouts.flatMap((layout, pattern) => {
      const other = pattern !== from.pattern || layout.count > 1;
      return other && inTime(layout) && arrangeWith(job, layout.stock, layout, part) ? [{ pattern }] : [];
    }),
    ...job.stock.flatMap((stock) =>
      spare(stock) && arrangeWith(job, stock, undefined, part) ? [{ stock: stock.id }] : [],
    ),
  ];
}

export function movePiece(draft: Draft, from: PieceAt, to: Destination): Draft {
  const { job, plan } = draft;
  const layouts = layOut(job, plan.patterns);
  const part = partAt(draft, layouts, from);
  const source = layouts[from.pattern];
  const onto = 'pattern' in to ? to.pattern : undefined;
  const stockId = 'pattern' in to ? patternAt(draft, to.pattern).stock : to.stock;
  const target = onto === undefined ? undefined : layouts[onto];
  const stock = target?.stock ?? job.stock.find(({ id }) => id === stockId);
  const name = part.name ?? part.id;

  const fuller = stock && (target !== source || source.count > 1) && arrangeWith(job, stock, target, part);
  if (!fuller) throw refusal(phrase('{name} has no room there.', { name }));
  const emptier = (job.kind === 'panel' ? panelWithout : lineWithout)(job, source, from.piece);
  if (!emptier) throw refusal(phrase('Without {name}, its intermediate coil would be too narrow.', { name }));
  for (const index of [from.pattern, onto ?? from.pattern]) requireNoHeirs(draft, index);

  /** The draft after the move, keeping at most so many leftovers of the source and of the target. */
  function moved(fromSource: number, fromTarget: number): Draft {
    const nextId = leftoverNamer(job, plan.patterns);
    const single = (
      stock: string,
      period: number | undefined,
      arranged: Arrangement,
      most: number,
    ): PlanPattern => {
      const leftovers = arranged.leftovers.slice(0, most).map((leftover) => ({ id: nextId(), ...leftover }));
      return { stock, count: 1, ...(period && { period }), ...arranged, leftovers };
    };
    const entries = entriesOf(draft).flatMap(({ pattern, pinned }, index): Entry[] => {
      const count = pattern.count - Number(index === from.pattern) - Number(index === onto);
      const here: Entry[] = count > 0 ? [{ pattern: { ...pattern, count }, pinned }] : [];
      if (index === from.pattern && emptier!.pieces.length > 0)
        here.push({ pattern: single(pattern.stock, pattern.period, emptier!, fromSource), pinned });
      // Pinned, so that planning the rest again does not undo the move.
      if (index === (onto ?? from.pattern))
        here.push({
          pattern: single(stockId, pattern.period, fuller as Arrangement, fromTarget),
          pinned: true,
        });
      return here;
    });
    return withEntries(draft, entries);
  }

  // The rack may have no room for every leftover that the move frees.
  const [had, targetHad] = [source.leftovers.length, target?.leftovers.length ?? 0];
  return firstSound([
    moved(Infinity, Infinity),
    moved(Infinity, targetHad),
    moved(had, targetHad),
    moved(0, 0),
  ]);
}

/** As `movePiece`; and where the move would pass the limit on open stacks, another cutting order is sought. */
export async function moveWithinLimit(
  draft: Draft,
  from: PieceAt,
  to: Destination,
  solvers: Solvers,
): Promise<Draft> {
  const { job } = draft;
  const { maxOpenStacks = Infinity, ...machine } = job.machine ?? {};
  const moved = movePiece({ ...draft, job: { ...job, machine } }, from, to);
  if (moved.plan.openStacks <= maxOpenStacks) return { ...moved, job };
  return firstSound([{ ...(await inBestOrder(moved, solvers)), job }]);
}
