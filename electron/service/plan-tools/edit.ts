import { z } from 'zod';
import { stacksOf } from '../../../db/plans/jobs/stacks.ts';
import { nextTurn } from '../../../db/turns.ts';
import type { PlanJob } from '../../../db/types/plans.ts';
import * as edits from '../../../solver/edit/index.ts';
import type { Draft, Solvers } from '../../../solver/edit/index.ts';
import { handler } from '../handler.ts';
import type { Core } from '../handlers/core.ts';
import { seconds } from '../handlers/fields.ts';
import { jobOfPlan, openDraft, taskOf, withSolvers } from './session.ts';

const index = z.int().min(0);
const pieceAt = z.strictObject({ pattern: index, piece: index });
const destination = z.union([z.strictObject({ pattern: index }), z.strictObject({ stock: z.string() })]);
const origin = z.union([pieceAt, z.strictObject({ part: z.string() })]);
const slot = z.strictObject({
  strip: index,
  stack: index.optional(),
  onTop: z.boolean().optional(),
  crosswise: z.boolean().optional(),
});

/** Other calls may run after this many patterns. */
const PATTERNS_PER_TURN = 50;

/** After these edits, the patterns count as edited by hand. */
const BY_HAND = new Set(['move', 'swap', 'turn', 'aside', 'moveStrip', 'scrapLeftover']);

const editSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('pin'), pattern: index, pinned: z.boolean() }),
  z.strictObject({
    type: z.literal('move'),
    from: origin,
    to: destination,
    slot: slot.optional(),
    way: index.optional(),
  }),
  z.strictObject({ type: z.literal('swap'), from: origin, with: pieceAt }),
  z.strictObject({ type: z.literal('turn'), at: pieceAt }),
  z.strictObject({ type: z.literal('aside'), at: pieceAt }),
  z.strictObject({ type: z.literal('moveStrip'), pattern: index, from: index, to: index }),
  z.strictObject({ type: z.literal('reorder'), order: z.array(index) }),
  z.strictObject({ type: z.literal('bestOrder') }),
  z.strictObject({ type: z.literal('replan'), seconds: seconds.optional() }),
  z.strictObject({ type: z.literal('ruleOut'), stock: z.string(), out: z.boolean() }),
  z.strictObject({ type: z.literal('scrapLeftover'), leftover: z.string() }),
  z.strictObject({ type: z.literal('stackBy'), by: z.enum(['part', 'order', 'assembly']) }),
]);

async function apply(
  edit: z.output<typeof editSchema>,
  draft: Draft,
  stored: PlanJob,
  solvers: Solvers,
): Promise<Draft> {
  switch (edit.type) {
    case 'pin':
      return edits.pin(draft, edit.pattern, edit.pinned);
    case 'move':
      return edits.withinStackLimit(draft, (free) => edits.movePiece(free, edit), solvers);
    case 'swap':
      return edits.withinStackLimit(draft, (free) => edits.swapPieces(free, edit.from, edit.with), solvers);
    case 'turn':
      return edits.turnPiece(draft, edit.at);
    case 'aside':
      return edits.withinStackLimit(draft, (free) => edits.putAside(free, edit.at), solvers);
    case 'moveStrip':
      return edits.moveStrip(draft, edit.pattern, edit.from, edit.to);
    case 'reorder':
      return edits.reorder(draft, edit.order);
    case 'bestOrder':
      return edits.inBestOrder(draft, solvers);
    case 'replan':
      return edits.replan(draft, solvers);
    case 'ruleOut':
      return edits.ruleOut(draft, edit.stock, edit.out, solvers);
    case 'scrapLeftover':
      return edits.scrapLeftover(draft, edit.leftover);
    case 'stackBy':
      return edits.restack(draft, stacksOf(stored.parts, edit.by), solvers);
  }
}

export const editHandlers = {
  /** Changes a draft and stores it, verified. To undo, give `plans.saveJob` what was there before. */
  'drafts.edit': handler(
    jobOfPlan.extend({ edit: editSchema }),
    async (context: Core, { edit, ...target }) => {
      const [before, stored] = await openDraft(context, target);
      const keepsPins = edit.type === 'replan' || edit.type === 'ruleOut';
      // An explicit time limit asks for a longer search, which uses another seed and does not finish sooner.
      const time =
        edit.type === 'replan' && edit.seconds ? { seconds: edit.seconds, seed: 1 } : { finishSooner: true };
      const draft = await withSolvers(context, stored, { ...time, keepsPins }, (solvers) =>
        apply(edit, before, stored, solvers),
      );
      const isSolvers = edit.type === 'replan' && draft.pinned.length === 0 && draft !== before;
      const edited = BY_HAND.has(edit.type) || (stored.edited && !isSolvers);
      return context.call('plans.saveJob', {
        id: target.job,
        ...draft,
        edited,
        solved: !BY_HAND.has(edit.type),
      });
    },
  ),

  'drafts.destinations': handler(
    jobOfPlan.extend({ from: pieceAt }),
    async (context, { from, ...target }) => {
      const [draft] = await openDraft(context, target);
      return edits.destinations(draft, from);
    },
  ),

  /** Every place that a piece, or a part from the tray, could go, and every piece that it could change places with. */
  'drafts.openings': handler(jobOfPlan.extend({ from: origin }), async (context, { from, ...target }) => {
    const [draft] = await openDraft(context, target);
    const found: edits.Opening[] = [];
    let looked = 0;
    for (const opening of edits.openings(draft, from)) {
      if (opening.places.length + opening.swaps.length > 0) found.push(opening);
      if (++looked % PATTERNS_PER_TURN === 0) await nextTurn();
    }
    return found;
  }),

  /** Ends the search of an edit or a trial, which then answers with its best so far. */
  'drafts.stop': handler(jobOfPlan, ({ tasks }, target): void => tasks.get(taskOf(target.job))?.abort()),
};
