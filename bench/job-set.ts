import { readFileSync } from 'node:fs';
import type { Job } from '../solver/model/job.ts';
import type { SequenceJob } from '../solver/model/plan.ts';
import { near, sum } from '../solver/model/size.ts';
import { mean, median, type Bench, type Suite } from './suite.ts';

/** A line of a set: a bare job, or a job with its group and the best objective that is known. */
interface Entry {
  group?: string;
  reference?: { best?: number };
  job: Job | SequenceJob;
}

interface Outcome {
  group: string;
  objective: number;
  matched: boolean;
  proven: boolean;
  seconds: number;
}

interface SetOptions {
  seconds: number;
  method?: string;
}

async function solveEntry(
  bench: Bench,
  { group = 'jobs', reference, job }: Entry,
  options: SetOptions,
): Promise<Outcome> {
  const answer =
    'patterns' in job ? await bench.sequence(job, options.seconds) : await bench.plan(job, options);
  const objective = 'objective' in answer ? answer.objective : answer.openStacks;
  const sign = 'kind' in job && job.objective?.type === 'value' ? -1 : 1;
  const best = reference?.best ?? objective;
  const matched = near(objective, best) || sign * objective < sign * best;
  return { group, objective, matched, proven: answer.status === 'optimal', seconds: answer.seconds };
}

const summary = (outcomes: readonly Outcome[]): Record<string, number> => ({
  jobs: outcomes.length,
  matched: outcomes.filter(({ matched }) => matched).length,
  proven: outcomes.filter(({ proven }) => proven).length,
  objective: mean(outcomes.map(({ objective }) => objective)),
  'median s': median(outcomes.map(({ seconds }) => seconds)),
  'total s': sum(outcomes, ({ seconds }) => seconds),
});

/** A file of jobs, one a line, as a suite. */
export function jobSet(path: string, options: SetOptions): Suite {
  const run = async (bench: Bench): Promise<void> => {
    const outcomes: Outcome[] = [];
    for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
      const value = JSON.parse(line) as Entry | Entry['job'];
      outcomes.push(await solveEntry(bench, 'job' in value ? value : { job: value }, options));
    }
    const groups = [...Map.groupBy(outcomes, ({ group }) => group), ['all', outcomes] as const];
    bench.table('Results', Object.fromEntries(groups.map(([group, members]) => [group, summary(members)])));
  };
  return { name: path, description: `${options.seconds} s a job`, run };
}
