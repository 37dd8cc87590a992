<!-- The days on which no machine works. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Day } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import DayField from '../ui/DayField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { dayName } from './day-names.ts';

  const DAY_MS = 86_400_000;

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;

  const query = app.query(() => app.call('daysOff.list'));
  /** Days in a row are shown as one break. */
  const breaks = $derived.by(() => {
    const all: { from: Day; to: Day }[] = [];
    for (const day of query.data ?? []) {
      const last = all.at(-1);
      if (last && Date.parse(day) - Date.parse(last.to) === DAY_MS) last.to = day;
      else all.push({ from: day, to: day });
    }
    return all;
  });
  let [from, to] = $state<(Day | undefined)[]>([]);
</script>

<Dialog
  title={t('Days off')}
  submitLabel={t('Add')}
  onsubmit={() => app.call('daysOff.set', { from: from!, to: to ?? from!, off: true })}
  {onclose}
>
  <p class="muted">
    {t('No machine works on these days. The usual week of each machine is under Settings.')}
  </p>
  {#each breaks as days (days.from)}
    {@const name = [...new Set([days.from, days.to])].map((day) => dayName(app, day)).join(' – ')}
    <div class="row">
      <span class="grow">{name}</span>
      <Button
        size="small"
        variant="quiet"
        icon={X}
        label={t('Remove {name}', { name })}
        onclick={() => app.attempt(() => app.call('daysOff.set', { ...days, off: false }))}
      />
    </div>
  {/each}
  <div class="fields">
    <DayField label={t('First day off')} required bind:value={from} />
    <DayField label={t('Last day off')} hint={t('Leave it empty for a single day.')} bind:value={to} />
  </div>
</Dialog>
