<script lang="ts">
  import type { PlanDetail, PlanJob } from '../../../electron/service/api.ts';
  import { joined, phrase } from '../../../solver/model/phrase.ts';
  import type { PlanPattern } from '../../../solver/model/plan.ts';
  import { unfoldSets } from '../../../solver/model/sets.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import PostedLots from '../../saw/PostedLots.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { stockCount } from '../names.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import RackPlaceField from '../RackPlaceField.svelte';

  interface Props {
    open: OpenPlan;
    plan: PlanDetail;
    /** The only material to post. Without it, all open materials are posted. */
    only?: PlanJob;
    onclose: () => void;
  }
  const { open, plan, only, onclose }: Props = $props();
  const jobs = $derived(only ? [only] : plan.jobs.filter(({ state }) => state !== 'done'));
  const { t, call, toast } = useApp();
  const MOST_NOTES = 3;
  let place = $state('');
  let lots: PostedLots;

  /** Sums `each` over the pieces of stock that are still to be cut in the first period. */
  const uncut = ({ job, plan, sets, cut }: PlanJob, each: (pattern: PlanPattern) => number): number =>
    sum(plan ? unfoldSets(job, plan, sets).plan.patterns.entries() : [], ([at, pattern]) =>
      (pattern.period ?? 1) > 1 ? 0 : (pattern.count - (cut[at] ?? 0)) * each(pattern),
    );
  const leftoversOf = (job: PlanJob): number => uncut(job, ({ leftovers = [] }) => leftovers.length);
  const keeping = $derived(jobs.find((job) => leftoversOf(job) > 0));

  async function post(): Promise<void> {
    const {
      operation,
      made,
      notes,
      plan: posted,
    } = await call('plans.book', {
      id: plan.id,
      jobs: only && [only.id],
      place: place.trim() || undefined,
      taken: lots.taken(),
    });
    open.accept(posted);
    if (notes.length > 0) toast(joined(notes.slice(0, MOST_NOTES)));
    toast(
      only
        ? phrase('{name} is booked. New leftovers: {leftovers}', {
            name: only.material.name,
            leftovers: made.length,
          })
        : phrase('Plan {id} is booked. New leftovers: {leftovers}', {
            id: posted.id,
            leftovers: made.length,
          }),
      { undo: () => call('undo', { operation }) },
    );
  }
</script>

<Dialog
  title={only
    ? t('Book {name} as cut', { name: only.material.name })
    : t('Book plan {id} as cut', { id: plan.id })}
  width={680}
  submitLabel={t('Book as cut')}
  onsubmit={post}
  {onclose}
>
  <p class="muted">
    {t(
      'The stock is lowered, the leftovers go on the rack with their ids, and the order lines are marked done. You can undo this.',
    )}
  </p>
  <table class="table">
    <thead>
      <tr>
        <th>{t('Material')}</th>
        {#each [phrase('Stock'), phrase('Parts'), phrase('Leftovers')] as heading (heading)}<th
            class="number"
          >
            {t(heading)}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each jobs as job (job.id)}
        <tr>
          <td>{job.material.name}</td>
          <td class="number">
            {t(
              stockCount(
                job.job.kind,
                uncut(job, () => 1),
              ),
            )}
          </td>
          <td class="number">{uncut(job, ({ pieces }) => pieces.length)}</td>
          <td class="number">{leftoversOf(job)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <PostedLots bind:this={lots} plan={{ ...plan, jobs }} />
  {#if keeping}<RackPlaceField material={keeping.material.id} bind:place />{/if}
</Dialog>
