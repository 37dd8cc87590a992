export { planWithinStacks } from './limit/plan.ts';
export { sequencePatterns } from './sequence/sequence.ts';
export { breakTiesWithinStacks } from './limit/tie-breaks.ts';
export { withOrderFound } from './limit/limited-search.ts';
