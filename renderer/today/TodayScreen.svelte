<!-- #/today shows late orders and each machine's queue, and #/today/orders the ready day of every open order. -->
<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import CalendarOff from '@lucide/svelte/icons/calendar-off';
  import Play from '@lucide/svelte/icons/play';
  import { useApp } from '../app/context.ts';
  import { createOrder } from '../orders/order-actions.ts';
  import type { TableDocument } from '../print/table-document.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Screen from '../ui/Screen.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { dayList } from './day-list.ts';
  import DaysOffDialog from './DaysOffDialog.svelte';
  import MachineCard from './MachineCard.svelte';
  import OrderTable from './OrderTable.svelte';
  import PrintDocument from '../print/PrintDocument.svelte';

  const app = useApp();
  const { t } = app;

  const query = app.query(() => app.call('schedule.get', {}));
  const tab = $derived(app.route.path[0] === 'orders' ? 'orders' : '');
  const tabs = $derived([
    { value: '', label: t('Machines') },
    { value: 'orders', label: t('Ready days') },
  ]);
  const canPlan = $derived(query.data?.machines.some(({ estimates }) => estimates.length > 0));
  let settingDaysOff = $state(false);
  let printed = $state.raw<TableDocument>();

  /** The machines that fill the window are drawn at once. Those below follow one by one, so that the screen opens quickly. */
  let machinesDrawn = $state(3);
  $effect(() => {
    if (machinesDrawn >= (query.data?.machines.length ?? 0)) return;
    const timer = setTimeout(() => machinesDrawn++, 60);
    return () => clearTimeout(timer);
  });
</script>

<Screen title={t('Today')}>
  {#snippet tools()}
    <Segmented label={t('Today')} value={tab} options={tabs} onchange={(to) => app.go(`today/${to}`)} />
    <span class="muted small clip" role="status">
      {query.data?.estimating ? t('Estimates are being updated…') : ''}
    </span>
  {/snippet}
  {#snippet actions()}
    <Button icon={CalendarOff} onclick={() => (settingDaysOff = true)}>{t('Days off')}</Button>
    <Button variant="primary" icon={Play} disabled={!canPlan} onclick={() => app.go('plans/new')}>
      {t('Plan open orders')}
    </Button>
  {/snippet}

  <Async {query}>
    {#snippet children({ machines, orders })}
      {@const late = orders.filter(({ delay, enquiry }) => delay && !enquiry)}
      {#if orders.length === 0 && machines.every(({ queue }) => queue.length === 0)}
        <Empty
          icon={CalendarCheck}
          title={t('No open orders')}
          text={t(
            'Enter an order, and this screen shows what each machine cuts and when the order will be ready.',
          )}
        >
          <Button variant="primary" onclick={() => createOrder(app)}>{t('New order')}</Button>
        </Empty>
      {:else if tab === 'orders'}
        <Section
          title={t('When each order will be ready')}
          text={t(
            '≈ marks an estimate, for work that is not released. An enquiry is scheduled after all firm orders.',
          )}
        >
          <OrderTable {orders} {machines} first={50} />
        </Section>
      {:else}
        {#if late.length > 0}
          <Section
            title={t('{count, plural, one {# order is} other {# orders are}} at risk', {
              count: late.length,
            })}
          >
            <OrderTable orders={late} {machines} first={5} />
          </Section>
        {:else if orders.some(({ due, ready, enquiry }) => due && ready && !enquiry)}
          <p class="muted">{t('No order is expected to be late.')}</p>
        {/if}
        {#each machines.slice(0, machinesDrawn) as machine (machine.machine)}
          <MachineCard {machine} {machines} onprint={(day) => (printed = dayList(app, machine, day))} />
        {/each}
      {/if}
    {/snippet}
  </Async>
</Screen>

{#if settingDaysOff}<DaysOffDialog onclose={() => (settingDaysOff = false)} />{/if}
{#if printed}<PrintDocument document={printed} onclose={() => (printed = undefined)} />{/if}
