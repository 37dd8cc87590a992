// Tools for one material of a draft: manual edits, and trials of other methods and limits.
import { editHandlers } from './edit.ts';
import { trialHandlers } from './trials.ts';

export const planToolHandlers = { ...editHandlers, ...trialHandlers };
