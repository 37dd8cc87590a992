import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/clock.ts';
import { Random } from '../../engine/random.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { verifyPlan } from '../../verify/index.ts';
import { arrange } from '../arrange.ts';
import { Horizon } from '../horizon.ts';
import { duePeriods, Timeline } from '../timeline.ts';
import { patternsOf } from './diary.ts';
import { Workshop } from './workshop.ts';

test.each([false, true])('whatever the choices, the workshop keeps every rule (fine sizes: %s)', (fine) => {
  const property = fc.property(
    smallJobs({ kind: 'panel', periods: 4, pieces: 24, fine }),
    fc.nat(),
    (any, seed) => {
      const job = { ...any, machine: { ...any.machine, maxOpenStacks: undefined } };
      const [random, clock, periods] = [new Random(seed), new Clock(Infinity), duePeriods(job)];
      const pieces = job.parts.flatMap(({ quantity, period }, part) =>
        Array.from({ length: quantity }, () => ({
          part,
          at: periods.indexOf(period),
          prefersTurned: random.next() < 0.5,
          alongLength: random.next() < 0.5,
          stock: random.below(3),
          passes: random.next() < 0.8 ? 0 : random.between(1, 2),
        })),
      );
      const workshop = new Workshop(job, periods);
      const [store, diary, timeline] = [workshop.openStore(), [], new Timeline(job)];
      periods.forEach((_, at) => workshop.cut(random.shuffle(pieces), at, store, diary));
      timeline.add(arrange(job, patternsOf(job, periods, diary), periods, clock).flat(), 'spares');
      const horizon = new Horizon(
        job,
        { clock, random, lane: { index: 0, count: 1 } },
        job.objective.type === 'value' ? 1e9 : -1e9,
        () => {},
      );
      expect(verifyPlan(job, horizon.offer(timeline))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
