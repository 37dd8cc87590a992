<script lang="ts">
  import type { MachineQueue, OrderForecast } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';
  import FirstRows from '../ui/FirstRows.svelte';
  import { helpFor } from './actions.ts';
  import { dayOrToday } from './day-names.ts';
  import { readyText, reasonsText } from './forecast-words.ts';
  import Help from './Help.svelte';

  const { orders, machines, first }: { orders: OrderForecast[]; machines: MachineQueue[]; first: number } =
    $props();
  const app = useApp();
  const { t } = app;
</script>

<table class="table">
  <thead>
    <tr>
      <th>{t('Order')}</th>
      <th>{t('Due')}</th>
      <th>{t('Ready')}</th>
      <th>{t('Reason')}</th>
      <td></td>
    </tr>
  </thead>
  <tbody>
    <FirstRows rows={orders} {first} columns={5}>
      {#snippet children(forecast)}
        {@const { order, reference, customer, due, ready, daysLate, state, enquiry } = forecast}
        <tr>
          <td class="clip name" title={customer}>
            <a href="#/orders/{order}">{reference}</a>
            <span class="muted">{customer}</span>
          </td>
          <td class="day">{due ? dayOrToday(app, due) : '–'}</td>
          <td class="day">
            {#if ready && !enquiry}
              {state === 'released' ? '' : '≈ '}{dayOrToday(app, ready)}
              {#if daysLate > 0}
                <Badge tone="bad">
                  {t('{daysLate, plural, one {# day} other {# days}} late', { daysLate })}
                </Badge>
              {/if}
            {:else}
              {readyText(app, forecast)}
            {/if}
          </td>
          <td class:muted={!forecast.delay}>{reasonsText(app, forecast)}</td>
          <td class="day"><Help items={helpFor(app, forecast, machines)} /></td>
        </tr>
      {/snippet}
    </FirstRows>
  </tbody>
</table>

<style>
  .name {
    width: 18%;
    max-width: 0;
  }
  .day {
    width: 1%;
    white-space: nowrap;
  }
</style>
