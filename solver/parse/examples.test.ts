import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planJob, sequenceJob } from '../index.ts';

const folder = new URL('../../examples/', import.meta.url);

test.each(readdirSync(folder).filter((file) => file.endsWith('.json')))(
  'examples/%s can be planned in full',
  async (file) => {
    const job = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
    if (job.patterns) expect(sequenceJob(job).order).toHaveLength(job.patterns.length);
    else expect((await planJob(job, { seconds: 0.1 })).unplanned).toEqual([]);
  },
);
