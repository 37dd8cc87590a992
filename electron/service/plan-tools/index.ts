// What the planner does to one material of a draft: edits by hand, and trials of other methods and limits.
import { editHandlers } from './edit.ts';
import { trialHandlers } from './trials.ts';

export const planToolHandlers = { ...editHandlers, ...trialHandlers };
