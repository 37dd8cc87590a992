export { planWithinStacks } from './limit/plan.ts';
export { sequencePatterns } from './sequence/sequence.ts';
export { breakTiesWithinStacks } from './limit/tie-breaks.ts';
