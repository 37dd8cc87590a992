// One pattern, or one piece of uncut stock, while it is rearranged.
import { usableBox, type Box, type LaidPiece, type Layout } from '../../describe/layout.ts';
import { across, endOf, firstAxis, slice } from '../../describe/panel-cuts.ts';
import { stripsOf, type LaidStrip } from '../../describe/strips.ts';
import type { Job, Stock } from '../../model/job.ts';
import { sameAngles } from '../../model/mitres.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { allowedAngles, lineRules } from './line.ts';
import { panelRules } from './panel.ts';
import type { OrientedPart, Slot, LayoutRules, Tree } from './tree.ts';

export interface EditablePattern {
  readonly rules: LayoutRules;
  readonly tree: Tree;
  /** Every slot of the tree, with the box of its free space or seam in the current layout. */
  slots(): { slot: Slot; box: Box }[];
}

const rulesFor = (job: Job, stock: Stock, firstCut: Layout['firstCut'] = 'length'): LayoutRules =>
  job.kind === 'panel' ? panelRules(job, stock, firstCut) : lineRules(job, stock);

function slotsOf(
  { kind, usable, firstCut }: Layout,
  strips: readonly LaidStrip[],
): ReturnType<EditablePattern['slots']> {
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

function orientedPartOf(
  job: Job,
  { pieces }: PlanPattern,
  { part, index, rotated }: LaidPiece,
): OrientedPart {
  const { angles } = pieces[index];
  const way = angles ? allowedAngles(job, part).findIndex((other) => sameAngles(other, angles)) : +rotated;
  return { part, index, way: Math.max(0, way) };
}

export function editablePatternOf(job: Job, pattern: PlanPattern, layout: Layout): EditablePattern {
  const strips = stripsOf(layout);
  return {
    rules: rulesFor(job, layout.stock, layout.firstCut),
    tree: strips.map(({ stacks }) =>
      stacks.map(({ pieces }) => pieces.map((piece) => orientedPartOf(job, pattern, piece))),
    ),
    slots: () => slotsOf(layout, strips),
  };
}

/** The same pattern with its first cuts the other way, if the machine may cut it so. */
export function crosswise(job: Job, pattern: PlanPattern, layout: Layout): EditablePattern | undefined {
  if (job.kind !== 'panel' || (job.machine?.firstCut ?? 'any') !== 'any') return undefined;
  const firstCut = layout.firstCut === 'width' ? 'length' : 'width';
  const editable = editablePatternOf(job, pattern, { ...layout, firstCut, leftovers: [] });
  return editable.rules.fits(editable.tree) ? editable : undefined;
}

export function uncutPattern(job: Job, stock: Stock): EditablePattern {
  const firstCut = job.machine?.firstCut === 'width' ? 'width' : 'length';
  return {
    rules: rulesFor(job, stock, firstCut),
    tree: [],
    slots: () => [{ slot: { strip: 0 }, box: usableBox(job, stock) }],
  };
}
