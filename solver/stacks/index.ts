export { planWithinStacks } from './limit/plan.ts';
export { sequencePatterns } from './sequence/sequence.ts';
