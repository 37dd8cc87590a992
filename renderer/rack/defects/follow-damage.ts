// What becomes of a plan once a piece of its stock has been recorded as damaged.
import { joined, phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { App } from '../../app/app.svelte.ts';
import { undoReplan } from '../../plans/actions.ts';

interface Recorded {
  plan: number;
  job: number;
  operation: number;
  /** A sentence about what was recorded. */
  done: Phrase;
  /** Even if the job can go on with another piece. */
  planAgain: boolean;
}

/** Plans the uncut parts again if that is wanted or needed. One Undo takes back both steps. */
export async function followDamage(
  app: App,
  { plan, job, operation, done, planAgain }: Recorded,
): Promise<void> {
  // The damage is recorded, so a failure from here on must not keep the dialog open for a second try.
  const next = await app.attempt(async () => {
    const { jobs } = await app.call('plans.get', { id: plan });
    const isStale = jobs.some(({ id, stale }) => id === job && stale.length > 0);
    return planAgain || isStale ? app.call('plans.replanJob', { job }) : undefined;
  });
  if (!next) return app.toastUndoable(done, { operation });
  const made = next.jobs.find(({ id }) => id === job) ?? next.jobs[0];
  app.go(`plans/${next.id}?job=${made.id}`);
  app.toast(joined([done, phrase('The uncut parts are planned again.')]), {
    async undo() {
      await undoReplan(app, next.id, job);
      await app.call('undo', { operation });
    },
  });
}
