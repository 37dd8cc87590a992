<!-- A machine's work on each day, drawn inside its working hours. Without rates it counts pieces. -->
<script lang="ts">
  import type { MachineDay, MachineQueue } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { shortDayName } from './day-names.ts';

  const PARTS = ['cut', 'released', 'estimated'] as const;

  const { machine }: { machine: MachineQueue } = $props();
  const app = useApp();
  const { t } = app;

  const loadOf = (day: MachineDay): MachineDay['seconds'] => (machine.timed ? day.seconds : day.pieces);
  const totalOf = (day: MachineDay): number => sum(Object.values(loadOf(day)), Number);
  const top = $derived(
    Math.max(1, ...machine.days.map((day) => Math.max(totalOf(day), machine.timed ? day.available : 0))),
  );
  const hours = (seconds: number): string =>
    app.format.number(seconds > 0 ? Math.max(0.1, seconds / 3600) : 0, 1);

  function figureOf(day: MachineDay): string {
    if (day.available === 0 && totalOf(day) === 0) return '–';
    if (!machine.timed) return app.format.number(Math.ceil(totalOf(day) - 1e-3));
    return t('{used} / {hours} h', { used: hours(totalOf(day)), hours: hours(day.available) });
  }
</script>

<ol aria-label={machine.timed ? t('Hours of work on each day') : t('Pieces of stock on each day')}>
  {#each machine.days as day, at (day.day)}
    <li class="small" class:muted={at > 0}>
      <div class="plot" aria-hidden="true">
        {#if machine.timed && day.available > 0}<span style:height="{(100 * day.available) / top}%"
          ></span>{/if}
        {#each PARTS.filter((part) => loadOf(day)[part] > 0) as part (part)}
          <i class={part} style:height="{(100 * loadOf(day)[part]) / top}%"></i>
        {/each}
      </div>
      <div>{at === 0 ? t('Today') : shortDayName(app, day.day)}</div>
      <div>{figureOf(day)}</div>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
    line-height: 1.3;
    text-align: center;
  }
  .plot {
    position: relative;
    display: flex;
    flex-direction: column-reverse;
    height: 36px;
    margin-bottom: 3px;
    border-bottom: 1px solid var(--line-strong);
  }
  span {
    position: absolute;
    inset: auto 0 0;
    border-radius: 3px 3px 0 0;
    background: var(--hover);
  }
  i {
    position: relative;
    flex: none;
    min-height: 2px;
  }
  .cut {
    background: var(--good);
  }
  .released {
    background: var(--accent);
  }
  .estimated {
    background: repeating-linear-gradient(135deg, var(--accent) 0 1.5px, var(--accent-soft) 1.5px 5px);
  }
</style>
