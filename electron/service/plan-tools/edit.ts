import { z } from 'zod';
import { stackNames } from '../../../db/plans/draft.ts';
import type { PlanJob } from '../../../db/types/plans.ts';
import {
  destinations,
  inBestOrder,
  moveWithinLimit,
  pin,
  reorder,
  replan,
} from '../../../solver/edit/index.ts';
import { restack, ruleOut, scrapLeftover, type Draft, type Solvers } from '../../../solver/edit/index.ts';
import { handler } from '../handler.ts';
import { jobOfPlan, openDraft, taskOf, withSolvers } from './session.ts';

const index = z.int().min(0);
const pieceAt = z.strictObject({ pattern: index, piece: index });
const destination = z.union([z.strictObject({ pattern: index }), z.strictObject({ stock: z.string() })]);

const editSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('pin'), pattern: index, pinned: z.boolean() }),
  z.strictObject({ type: z.literal('move'), from: pieceAt, to: destination }),
  z.strictObject({ type: z.literal('reorder'), order: z.array(index) }),
  z.strictObject({ type: z.literal('bestOrder') }),
  z.strictObject({ type: z.literal('replan') }),
  z.strictObject({ type: z.literal('ruleOut'), stock: z.string(), out: z.boolean() }),
  z.strictObject({ type: z.literal('scrapLeftover'), leftover: z.string() }),
  z.strictObject({ type: z.literal('stackBy'), by: z.enum(['part', 'order']) }),
]);

function orderStacks({ parts }: PlanJob): Map<string, string> {
  const sources = Object.entries(parts);
  const names = stackNames(sources.map(([, { order, reference }]) => ({ id: order, reference })));
  return new Map(sources.map(([part, { order }]) => [part, names.get(order)!]));
}

async function apply(
  edit: z.output<typeof editSchema>,
  draft: Draft,
  stored: PlanJob,
  solvers: Solvers,
): Promise<Draft> {
  switch (edit.type) {
    case 'pin':
      return pin(draft, edit.pattern, edit.pinned);
    case 'move':
      return moveWithinLimit(draft, edit.from, edit.to, solvers);
    case 'reorder':
      return reorder(draft, edit.order);
    case 'bestOrder':
      return inBestOrder(draft, solvers);
    case 'replan':
      return replan(draft, solvers);
    case 'ruleOut':
      return ruleOut(draft, edit.stock, edit.out, solvers);
    case 'scrapLeftover':
      return scrapLeftover(draft, edit.leftover);
    case 'stackBy':
      return restack(draft, edit.by === 'order' ? orderStacks(stored) : new Map(), solvers);
  }
}

export const editHandlers = {
  /** Changes a draft and stores it, verified. To undo, give `plans.saveJob` what was there before. */
  'drafts.edit': handler(jobOfPlan.extend({ edit: editSchema }), async (context, { edit, ...target }) => {
    const [before, stored] = await openDraft(context, target);
    const draft = await withSolvers(context, target, {}, (solvers) => apply(edit, before, stored, solvers));
    const byHand = edit.type === 'move' || edit.type === 'scrapLeftover';
    const isSolvers = edit.type === 'replan' && draft.pinned.length === 0;
    const edited = byHand || (stored.edited && !isSolvers);
    return context.call('plans.saveJob', { id: target.job, ...draft, edited });
  }),

  'drafts.destinations': handler(
    jobOfPlan.extend({ from: pieceAt }),
    async (context, { from, ...target }) => {
      const [draft] = await openDraft(context, target);
      return destinations(draft, from);
    },
  ),

  /** Ends the search of an edit or a trial, which then answers with its best so far. */
  'drafts.stop': handler(jobOfPlan, ({ tasks }, target): void => tasks.get(taskOf(target))?.abort()),
};
