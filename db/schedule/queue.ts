// The order of a machine's released work: by due date, unless the planner has changed it.
import { refuse } from '../refusal.ts';
import type { Store } from '../store.ts';
import { byDue, type Work } from './work.ts';

/** Work that was released after the planner's last change goes behind the last work that is due no later. */
export function inQueueOrder<Item extends Work>(
  store: Store,
  machine: number | null,
  released: Item[],
): Item[] {
  const placed = store.column(
    'SELECT job_id FROM queue_places WHERE machine_id = ? ORDER BY position',
    machine ?? 0,
  );
  const queue = placed.flatMap((id) => released.find(({ job }) => job === id) ?? []);
  for (const work of released.filter(({ job }) => !placed.includes(job!)).sort(byDue))
    queue.splice(queue.findLastIndex((other) => byDue(other, work) <= 0) + 1, 0, work);
  return queue;
}

/** `released` are the jobs that the machine has now. */
export function saveQueueOrder(
  store: Store,
  machine: number | null,
  jobs: number[],
  released: number[],
): void {
  if (jobs.some((job) => !released.includes(job)))
    refuse('The queue has changed: some of this work is no longer released on this machine.');
  store.run('DELETE FROM queue_places WHERE machine_id = ?', machine ?? 0);
  for (const [position, job] of [...new Set(jobs)].entries())
    store.run('REPLACE INTO queue_places VALUES (?, ?, ?)', job, machine ?? 0, position);
}
