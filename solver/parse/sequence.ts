import { z } from 'zod';
import type { SequenceJob } from '../model/plan.ts';
import { read } from './faults.ts';
import { list, name } from './fields.ts';
import { LIMITS } from './limits.ts';

const HEAD = z.object({ format: z.literal('offcut-sequence/1') });
const SEQUENCE = z.strictObject({
  ...HEAD.shape,
  patterns: list(list(name, LIMITS.partLines), LIMITS.sequencePatterns),
});

export function parseSequenceJob(value: unknown): SequenceJob {
  read(HEAD, value);
  return read(SEQUENCE, value);
}
