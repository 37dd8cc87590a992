<!-- The result of the last cut: the ids to write on its leftovers, and labels for them and for the parts. -->
<script lang="ts" module>
  import type { Output } from '../../electron/service/api.ts';

  export type RecordedCut = Output<'plans.cut'> & { job: number; pattern: number; count: number };
</script>

<script lang="ts">
  import Tag from '@lucide/svelte/icons/tag';
  import Tags from '@lucide/svelte/icons/tags';
  import type { PlanJob } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import PrintDialog from '../print/PrintDialog.svelte';
  import Button from '../ui/Button.svelte';

  /** `job` is the material that was cut, as it is now. */
  const { recorded, job }: { recorded: RecordedCut; job: PlanJob } = $props();
  const { t } = useApp();
  const { plan, pattern, count, made, finished } = $derived(recorded);

  let dialog = $state<'leftovers' | 'parts'>();
  const onclose = (): void => (dialog = undefined);

  const toMark = $derived.by(() => {
    const onRack = new Set(job.made.flatMap((piece) => (piece.onRack ? piece.id : [])));
    // A coil that was stopped part-way needs a label with its new weight.
    const rests = job.plan?.patterns[pattern].run ? new Set(finished.map(({ parent }) => parent)) : [];
    return [...made.map(({ id }) => id).filter((id) => onRack.has(id)), ...rests];
  });
</script>

{#if toMark.length > 0}
  <span class="muted">
    {finished.length > 0 ? t('Mark what goes into stock') : t('Mark the new leftovers')}
  </span>
  <strong class="clip ids">{toMark.join(', ')}</strong>
  <Button icon={Tag} onclick={() => (dialog = 'leftovers')}>{t('Print labels')}</Button>
{/if}
<Button icon={Tags} onclick={() => (dialog = 'parts')}>
  {finished.length > 0
    ? t('{count, plural, one {Label # finished coil} other {Label # finished coils}}', {
        count: finished.length,
      })
    : t('Label the parts')}
</Button>

{#if dialog === 'leftovers'}
  <PrintDialog subject={{ type: 'leftovers', ids: toMark }} {onclose} />
{:else if dialog === 'parts'}
  <PrintDialog
    subject={finished.length > 0
      ? { type: 'finished', planId: plan.id, ids: finished.map(({ id }) => id) }
      : { type: 'sawn', planId: plan.id, job: job.id, pattern, count }}
    {onclose}
  />
{/if}

<style>
  span {
    white-space: nowrap;
  }
  .ids {
    color: var(--good);
    font-size: 22px;
    line-height: 1.2;
  }
</style>
