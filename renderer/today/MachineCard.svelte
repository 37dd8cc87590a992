<!-- One machine: its load, its queue of released work, and the estimates behind that. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Printer from '@lucide/svelte/icons/printer';
  import type { Day, MachineQueue, ScheduledWork } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import FirstRows from '../ui/FirstRows.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import { moveInQueue, otherMachines, placeOfJob, placeOfMachine, placeOfSaw, reorder } from './actions.ts';
  import { dayName } from './day-names.ts';
  import { machineName } from './forecast-words.ts';
  import LoadChart from './LoadChart.svelte';
  import WorkCells from './WorkCells.svelte';

  const DAYS_OFFERED = 5;

  interface Props {
    machine: MachineQueue;
    machines: MachineQueue[];
    onprint: (day: Day) => void;
  }
  const { machine, machines, onprint }: Props = $props();
  const app = useApp();
  const { t } = app;

  const { queue, timed } = $derived(machine);
  const columns = $derived(timed ? 8 : 7);
  const estimates = $derived([
    ...Map.groupBy(machine.estimates, ({ plan, orders, due }) => plan ?? `${orders[0].id} ${due}`).values(),
  ]);
  const workDays = $derived([...new Set(queue.flatMap(({ days }) => days.map(({ day }) => day)))].sort());
  const hasWork = $derived(queue.length + estimates.length > 0);

  const summary = $derived.by(() => {
    const [today] = machine.days;
    const values = {
      pieces: today.pieces.released,
      time: app.format.duration(today.seconds.released),
      all: app.format.duration(sum(queue, ({ seconds = 0 }) => seconds)),
    };
    const left =
      queue.length === 0
        ? t('No work is released.')
        : timed
          ? t(
              '{pieces, plural, one {# piece} other {# pieces}} of stock to cut today, in {time}. The whole queue takes {all}.',
              values,
            )
          : t('{pieces, plural, one {# piece} other {# pieces}} of stock to cut today.', values);
    return today.pieces.cut > 0
      ? `${left} ${t('Cut so far today: {count, number}.', { count: today.pieces.cut })}`
      : left;
  });

  const menu = $derived<MenuItem[]>([
    ...workDays.slice(1, DAYS_OFFERED).map((day) => ({
      label: t('Print the list for {day}', { day: dayName(app, day) }),
      onselect: () => onprint(day),
    })),
    { label: t('Sort by due date'), disabled: !machine.reordered, onselect: () => reorder(app, machine, []) },
    {
      label: machine.machine === null ? t('Give materials a machine') : t('Working hours and rates'),
      onselect: () => app.go(placeOfMachine(machine.machine)),
    },
  ]);

  const menuOf = ({ job }: ScheduledWork, at: number): MenuItem[] => [
    { label: t('Move to the front'), disabled: at === 0, onselect: () => moveInQueue(app, machine, job!, 0) },
    {
      label: t('Move to the end'),
      disabled: at === queue.length - 1,
      onselect: () => moveInQueue(app, machine, job!, queue.length),
    },
    ...otherMachines(app, machines, machine, job!),
  ];
</script>

{#snippet mover(job: number, to: number, icon: typeof ArrowUp, label: string)}
  <Button
    size="small"
    variant="quiet"
    {icon}
    {label}
    disabled={!queue[to]}
    onclick={() => moveInQueue(app, machine, job, to)}
  />
{/snippet}

<Section title={machineName(app, machine)} text={summary}>
  {#snippet actions()}
    {#if !timed && hasWork && machine.machine !== null}
      <a class="small" href="#/{placeOfMachine(machine.machine)}">
        {t('Enter its rates to see hours')}
      </a>
    {/if}
    {#if workDays.length > 0}
      <Button icon={Printer} onclick={() => onprint(workDays[0])}>{t('Day’s list')}</Button>
    {/if}
    {#if queue.length > 0}<Button onclick={() => app.go(placeOfSaw(machine))}>{t('At the saw')}</Button>{/if}
    <Menu items={menu} />
  {/snippet}
  {#if hasWork}
    {#if timed || new Set([...queue, ...machine.estimates].map(({ ends }) => ends)).size > 1}<LoadChart
        {machine}
      />{/if}
    <table class="table">
      <thead>
        <tr>
          <th style:width="15%">{t('Day')}</th>
          <th style:width="22%">{t('Material')}</th>
          <th style:width="8%">{t('Orders')}</th>
          <th class="number" style:width="6%">{t('Stock')}</th>
          {#if timed}<th class="number" style:width="9%">{t('Time', { context: 'duration' })}</th>{/if}
          <th style:width="13%">{t('Due')}</th>
          <td style:width="16%"></td>
          <td style:width="128px"></td>
        </tr>
      </thead>
      <tbody>
        <FirstRows rows={queue} first={machines.length > 3 ? 5 : 15} {columns} keyOf={({ job }) => job}>
          {#snippet children(work, at)}
            <tr>
              <WorkCells works={[work]} {timed} />
              <td>
                <div class="row tools">
                  {@render mover(work.job!, at - 1, ArrowUp, t('Move up'))}
                  {@render mover(work.job!, at + 1, ArrowDown, t('Move down'))}
                  <Menu items={menuOf(work, at)} />
                </div>
              </td>
            </tr>
          {/snippet}
        </FirstRows>
      </tbody>
      {#if estimates.length > 0}
        <tbody class="muted">
          <tr>
            <th class="small" colspan={columns} scope="rowgroup">{t('Not released yet (estimates)')}</th>
          </tr>
          <FirstRows rows={estimates} first={machines.length > 3 ? 2 : 5} {columns}>
            {#snippet children(works)}
              {@const [{ plan, orders }] = works}
              <tr>
                <WorkCells {works} {timed} />
                <td class="number">
                  <Button
                    size="small"
                    onclick={() => app.go(plan ? placeOfJob(works[0]) : `plans/new?orders=${orders[0].id}`)}
                  >
                    {plan ? t('Open the draft') : t('Plan this order')}
                  </Button>
                </td>
              </tr>
            {/snippet}
          </FirstRows>
        </tbody>
      {/if}
    </table>
  {/if}
</Section>

<style>
  .tools {
    justify-content: end;
    gap: 0;
  }
  tbody th {
    height: 24px;
    background: var(--sunken);
    font-weight: 600;
  }
</style>
