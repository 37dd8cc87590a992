import { numeral, say } from '../../solver/model/phrase.ts';
import { refuse } from '../refusal.ts';
import type { Store } from '../store.ts';
import { getOrderHead } from './head.ts';
import { getLine } from './line-rows.ts';
import { saveLines } from './lines.ts';
import { orderOfLine } from './progress.ts';

/**
 * Changes a line's tolerance just enough that `kilograms`, added to the delivered and released weight, complete the
 * line. The tolerance is written into the line's cell, where the planner can see and change it.
 */
export function acceptWeight(store: Store, id: number, kilograms: number): void {
  const { part, cells, delivered, releasedWeight } = getLine(store, id);
  if (!part?.window) refuse('This line is not ordered by weight.');
  const order = orderOfLine(store, id);
  const { language } = getOrderHead(store, order);
  const total = delivered + releasedWeight + kilograms;
  const [least, most] = part.window;
  if (total >= least && total <= most) return;
  const tolerance = `${say(numeral(Math.ceil(Math.abs(total - part.weight!))), language)} kg`;
  if (total < 1) refuse('This leaves nothing to deliver');
  saveLines(store, order, {
    lines: [{ id, cells: { ...cells, [total < least ? 'under' : 'over']: tolerance } }],
  });
}
