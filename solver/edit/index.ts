// The planner's own changes to a plan, for all three kinds.
export type { Draft } from './draft.ts';
export { movePiece, moveStrip, putAside, swapPieces, turnPiece, withinStackLimit } from './hand/edits.ts';
export { destinations, openings, type Opening } from './hand/places.ts';
export {
  bestOrder,
  inBestOrder,
  withNewLeftoverIds,
  planAfresh,
  replan,
  restack,
  restOfJob,
  ruleOut,
  type Solvers,
} from './replan.ts';
export { pin, reorder, scrapLeftover } from './simple-edits.ts';
