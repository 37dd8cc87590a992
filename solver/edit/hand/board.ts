// One pattern, or one piece of uncut stock, while it is rearranged.
import { usableBox, type Box, type LaidPiece, type Layout } from '../../describe/layout.ts';
import { across, endOf, firstAxis, slice } from '../../describe/panel-cuts.ts';
import { stripsOf, type LaidStrip } from '../../describe/strips.ts';
import type { Job, Stock } from '../../model/job.ts';
import { sameAngles } from '../../model/mitres.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { anglesToLie, lineTable } from './line.ts';
import { panelTable } from './panel.ts';
import type { Held, Slot, Table, Tree } from './tree.ts';

export interface Board {
  readonly table: Table;
  readonly tree: Tree;
  /** Every slot of the tree, with the free room or the seam that it is on the stock as it lies now. */
  slots(): { slot: Slot; box: Box }[];
}

const tableFor = (job: Job, stock: Stock, firstCut: Layout['firstCut'] = 'length'): Table =>
  job.kind === 'panel' ? panelTable(job, stock, firstCut) : lineTable(job, stock);

function slotsOf(
  { kind, usable, firstCut }: Layout,
  strips: readonly LaidStrip[],
): ReturnType<Board['slots']> {
  const depth = firstAxis(firstCut);
  const run = across(depth);
  const slots = strips.flatMap(({ box, stacks }, strip) => [
    ...stacks.flatMap(({ box: ofStack, pieces }, stack) => {
      const top = Math.max(...pieces.map((piece) => endOf(piece, depth)));
      return [
        { slot: { strip, stack }, box: slice(box, run, ofStack[run], ofStack[run]) },
        { slot: { strip, stack, onTop: true }, box: slice(ofStack, depth, top, endOf(box, depth)) },
      ];
    }),
    {
      slot: { strip, stack: stacks.length },
      box: slice(box, run, endOf(stacks.at(-1)!.box, run), endOf(box, run)),
    },
  ]);
  if (kind !== 'panel') return slots;
  const rest = slice(usable, depth, endOf(strips.at(-1)!.box, depth), endOf(usable, depth));
  return [...slots, { slot: { strip: strips.length }, box: rest }];
}

function heldOf(job: Job, { pieces }: PlanPattern, { part, index, rotated }: LaidPiece): Held {
  const { angles } = pieces[index];
  const way = angles ? anglesToLie(job, part).findIndex((other) => sameAngles(other, angles)) : +rotated;
  return { part, index, way: Math.max(0, way) };
}

export function boardOf(job: Job, pattern: PlanPattern, layout: Layout): Board {
  const strips = stripsOf(layout);
  return {
    table: tableFor(job, layout.stock, layout.firstCut),
    tree: strips.map(({ stacks }) =>
      stacks.map(({ pieces }) => pieces.map((piece) => heldOf(job, pattern, piece))),
    ),
    slots: () => slotsOf(layout, strips),
  };
}

/** The same pattern with its first cuts the other way, if the machine may cut it so. */
export function crosswise(job: Job, pattern: PlanPattern, layout: Layout): Board | undefined {
  if (job.kind !== 'panel' || (job.machine?.firstCut ?? 'any') !== 'any') return undefined;
  const firstCut = layout.firstCut === 'width' ? 'length' : 'width';
  const board = boardOf(job, pattern, { ...layout, firstCut, leftovers: [] });
  return board.table.fits(board.tree) ? board : undefined;
}

export function uncutBoard(job: Job, stock: Stock): Board {
  const firstCut = job.machine?.firstCut === 'width' ? 'width' : 'length';
  return {
    table: tableFor(job, stock, firstCut),
    tree: [],
    slots: () => [{ slot: { strip: 0 }, box: usableBox(job, stock) }],
  };
}
