<script lang="ts">
  import type { OrderForecast, OrderSummary } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';

  const { order, forecast }: { order: OrderSummary; forecast?: OrderForecast } = $props();
  const app = useApp();
  const { t } = app;
  const late = $derived(
    order.state !== 'done' && !order.enquiry && order.due !== null && order.due < app.status.today,
  );
  const amount = $derived.by(() => {
    if (order.linesByWeight === 0)
      return t('{count, plural, one {# part} other {# parts}}', { count: order.parts });
    if (!order.allWeighed)
      return t('{count, plural, one {# line} other {# lines}}', { count: order.lineCount });
    return order.weightUnit === 'lb'
      ? app.format.weight(order.weight, 'lb')
      : app.format.tonnes(order.weight);
  });
</script>

<div role="gridcell" class="grow">
  <div class="row">
    <strong class="grow clip">
      {order.customer || t('Order {reference}', { reference: order.reference })}
    </strong>
    {#if order.invalidLines > 0}
      <Badge tone="bad">{t('Errors')}</Badge>
    {:else if order.surplusLines > 0}
      <Badge tone="warn">{t('Unwanted parts')}</Badge>
    {:else if order.hold}
      <Badge tone="warn">{t('On hold')}</Badge>
    {:else if order.state === 'released'}
      <Badge tone="accent">{t('Released')}</Badge>
    {:else if order.state === 'open' && order.cut > 0 && order.linesByWeight > 0}
      <Badge tone="accent">{t('Begun')}</Badge>
    {:else if order.state === 'open' && order.done > 0}
      <Badge tone="accent">{app.format.percent(Math.floor((100 * order.done) / order.parts) / 100)}</Badge>
    {/if}
  </div>
  <div class="row muted small">
    <span class="grow clip">
      {order.customer && `${order.reference} · `}{amount}
    </span>
    {#if order.due}
      {@const day = app.format.date(order.due)}
      {@const atRisk = forecast?.delay && !order.enquiry}
      <span class:late class:at-risk={atRisk && !late}>
        {late ? t('Late, {day}', { day }) : atRisk ? t('At risk, {day}', { day }) : day}
      </span>
    {/if}
  </div>
</div>

<style>
  .at-risk {
    color: var(--warn);
    font-weight: 500;
  }
  .late {
    color: var(--bad);
    font-weight: 500;
  }
</style>
