export { parseJob } from './job.ts';
export { LIMITS } from './limits.ts';
export { parsePlan } from './plan.ts';
export { parseSequenceJob } from './sequence.ts';
