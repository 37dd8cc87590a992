<!-- The cells of one row of a queue. Estimates of one order or one draft share a row. -->
<script lang="ts">
  import type { ScheduledWork } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';
  import { placeOfJob } from './actions.ts';
  import { dayName, dayOrToday } from './day-names.ts';
  import { waitText } from './forecast-words.ts';

  const { works, timed }: { works: ScheduledWork[]; timed: boolean } = $props();
  const app = useApp();
  const { t } = app;

  const [first] = $derived(works);
  const about = $derived(first.state === 'unplanned' ? '≈ ' : '');
  const days = $derived(works.flatMap((work) => work.days.map(({ day }) => day)).sort());
  const span = $derived([...new Set([days[0], days.at(-1)!])]);
  const materials = $derived([...new Set(works.map(({ materialName }) => materialName))].join(', '));
  const orders = $derived(
    [...new Set(works.flatMap((work) => work.orders.map(({ reference }) => reference)))].join(', '),
  );
  const waits = $derived(works.flatMap(({ waitsFor }) => waitsFor ?? []));
  const wait = $derived(
    waits.find(({ day }) => !day) ?? waits.toSorted((a, b) => b.day!.localeCompare(a.day!))[0],
  );
</script>

<td>{days.length > 0 ? span.map((day) => dayOrToday(app, day)).join(' – ') : '–'}</td>
<td class:clip={works.length > 1} title={materials}>
  {#if first.plan}<a href="#/{placeOfJob(first)}">{t('Plan {id}', { id: first.plan })}</a>{/if}
  {materials}
</td>
<td class="clip" title={orders}>{orders}</td>
<td class="number">{about}{app.format.number(Math.ceil(sum(works, ({ pieces }) => pieces) - 1e-3))}</td>
{#if timed}<td class="number">{about}{app.format.duration(sum(works, ({ seconds = 0 }) => seconds))}</td>{/if}
<td>
  {first.due ? dayOrToday(app, first.due) : '–'}
  {#if works.some(({ late }) => late)}<Badge tone="bad">{t('Late', { context: 'work' })}</Badge>{/if}
</td>
<td>
  {#if works.some(({ onHold }) => onHold)}<Badge tone="warn">{t('On hold')}</Badge>{/if}
  {#if wait}
    <span title={waitText(app, wait)}>
      <Badge tone="warn">
        {wait.source === 'expected'
          ? t('Delivery on {day}', { day: dayName(app, wait.day!) })
          : t('Stock to order')}
      </Badge>
    </span>
  {/if}
</td>

<style>
  .clip {
    max-width: 0;
  }
  a {
    margin-right: 4px;
  }
</style>
