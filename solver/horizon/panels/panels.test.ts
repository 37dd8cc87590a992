import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { ALONE } from '../../engine/search/effort.ts';
import { Random } from '../../engine/search/random.ts';
import { smallJobs } from '../../testing/jobs.ts';
import { verifyPlan } from '../../verify/index.ts';
import { Horizon } from '../horizon.ts';
import { offerLayout } from './index.ts';
import { Layouts } from './layouts.ts';
import { PanelModel } from './panel-model.ts';

test.each([false, true])('every layout of finite cost keeps every rule (fine sizes: %s)', (fine) => {
  let carried = 0;
  const jobs = smallJobs({ kind: 'panel', periods: 4, pieces: 24, fine, defects: !fine });
  const property = fc.property(jobs, fc.nat(), (any, seed) => {
    const job = { ...any, machine: { ...any.machine, maxOpenStacks: undefined } };
    const effort = { clock: new Clock(Infinity), random: new Random(seed), lane: ALONE };
    const horizon = new Horizon(job, effort, job.objective.type === 'value' ? 1e9 : -1e9);
    const model = new PanelModel(job, horizon.periods);
    const layouts = new Layouts(model, { first: 0, last: horizon.periods.length - 1 }, effort.random);
    let layout = layouts.extended({ sheets: [], leftOut: [] }, [...job.parts.keys()]);
    for (let step = 0; step < 40; step++) {
      const next = layouts.changed(layout);
      if (next && next.cost < Infinity) layout = next;
    }
    if (layout.sheets.some((sheet) => sheet.carried.length > 0)) carried++;
    expect(verifyPlan(job, offerLayout(horizon, model, layout))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(carried).toBeGreaterThan(20);
});
