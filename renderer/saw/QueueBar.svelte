<!-- The machine's released work, across plans, in place of one plan's materials. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MachineQueue, PlanJob, ScheduledWork } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { stockCount } from '../plans/names.ts';
  import { dayName } from '../today/day-names.ts';
  import { machineName } from '../today/forecast-words.ts';
  import SelectField from '../ui/SelectField.svelte';
  import { isWaiting } from './progress.ts';

  interface Props {
    machine: MachineQueue;
    /** The material in view. It stays in view after it has left the queue. */
    job: PlanJob;
    onchoose: (work: ScheduledWork) => void;
    /** Shown at the far end. */
    children: Snippet;
  }
  const { machine, job, onchoose, children }: Props = $props();
  const app = useApp();
  const { t } = app;
  const { queue, kind } = $derived(machine);
  const position = $derived(queue.findIndex((work) => work.job === job.id));

  const labelOf = (work: ScheduledWork): string =>
    [
      work.materialName,
      t('Plan {id}', { id: work.plan }),
      kind && t(stockCount(kind, work.pieces)),
      work.due && t('due {day}', { day: dayName(app, work.due) }),
      isWaiting(work, app.status.today) && t('Waiting for material'),
      work.onHold && t('On hold'),
    ]
      .filter(Boolean)
      .join(' · ');
</script>

<div class="row bar">
  <strong class="clip name">{machineName(app, machine)}</strong>
  <div class="choice">
    <SelectField
      label={t('Work in the queue')}
      hideLabel
      value={job.id}
      options={[
        ...(position < 0 ? [{ value: job.id, label: job.material.name }] : []),
        ...queue.map((work) => ({ value: work.job!, label: labelOf(work) })),
      ]}
      onchange={(id) => onchoose(queue.find((work) => work.job === id)!)}
    />
  </div>
  <span class="muted position">
    {position < 0
      ? t('{count, plural, =0 {The queue is empty} other {# more in the queue}}', { count: queue.length })
      : t('{number} of {all} in the queue', { number: position + 1, all: queue.length })}
  </span>
  {@render children()}
</div>

<style>
  .bar {
    flex: none;
    gap: 12px;
    height: 44px;
    padding: 0 20px;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--line);
    font-size: 15px;
  }
  .name {
    flex: none;
    max-width: 20%;
  }
  .choice {
    flex: 0 1 520px;
    min-width: 0;
  }
  .position {
    margin-right: auto;
    white-space: nowrap;
  }
</style>
