<script lang="ts">
  import type { PlanDetail, PlanJob } from '../../../electron/service/api.ts';
  import { joined, phrase } from '../../../solver/model/phrase.ts';
  import type { PlanPattern } from '../../../solver/model/plan.ts';
  import { unfoldSets } from '../../../solver/model/sets.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import BookLots from '../../saw/BookLots.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { stockCount } from '../names.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import RackPlaceField from '../RackPlaceField.svelte';

  const { open, plan, onclose }: { open: OpenPlan; plan: PlanDetail; onclose: () => void } = $props();
  const { t, call, toast } = useApp();
  const MOST_NOTES = 3;
  let place = $state('');
  let lots: BookLots;

  /** Adds up something that each piece of stock gives, over what has yet to be cut in the first period. */
  const uncut = ({ job, plan, sets, cut }: PlanJob, each: (pattern: PlanPattern) => number): number =>
    sum(plan ? unfoldSets(job, plan, sets).plan.patterns.entries() : [], ([at, pattern]) =>
      (pattern.period ?? 1) > 1 ? 0 : (pattern.count - (cut[at] ?? 0)) * each(pattern),
    );
  const leftoversOf = (job: PlanJob): number => uncut(job, ({ leftovers = [] }) => leftovers.length);
  const keeping = $derived(plan.jobs.find((job) => leftoversOf(job) > 0));

  async function book(): Promise<void> {
    const {
      operation,
      made,
      notes,
      plan: booked,
    } = await call('plans.book', { id: plan.id, place: place.trim() || undefined, taken: lots.taken() });
    open.accept(booked);
    if (notes.length > 0) toast(joined(notes.slice(0, MOST_NOTES)));
    toast(
      phrase('Plan {id} is booked. New leftovers: {leftovers}', { id: booked.id, leftovers: made.length }),
      { undo: () => call('undo', { operation }) },
    );
  }
</script>

<Dialog
  title={t('Book plan {id} as cut', { id: plan.id })}
  width={680}
  submitLabel={t('Book as cut')}
  onsubmit={book}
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
      {#each plan.jobs as job (job.id)}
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
  <BookLots bind:this={lots} {plan} />
  {#if keeping}<RackPlaceField material={keeping.material.id} bind:place />{/if}
</Dialog>
