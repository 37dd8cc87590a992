<script lang="ts">
  import { untrack } from 'svelte';
  import type { Period } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import Async from '../ui/Async.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { messages } from './messages.ts';

  const props: { period: Period; nameOf: (period: Period) => string; onclose: () => void } = $props();
  const { period, nameOf, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  const carried = app.query(async () => {
    const [orders, plans, rack] = await Promise.all([
      app.call('orders.list', { state: 'open', limit: 1 }),
      app.call('plans.list', { states: ['released'], limit: 1 }),
      app.call('rack.list', { limit: 1 }),
    ]);
    return [
      messages.openOrders(orders.total),
      messages.releasedPlans(plans.total),
      words.leftovers(rack.total),
    ];
  });

  async function close(): Promise<void> {
    app.toast(messages.closed(nameOf(await app.call('periods.close', { id: period.id }))));
  }
</script>

<Dialog
  title={t(messages.closeTitle(nameOf(period)))}
  submitLabel={t(messages.close)}
  onsubmit={close}
  {onclose}
>
  <p>{t(messages.closeText)}</p>
  <Async query={carried}>
    {#snippet children(lines)}
      <ul style:margin="0">
        {#each lines as line, at (at)}<li>{t(line)}</li>{/each}
      </ul>
    {/snippet}
  </Async>
  {#if period.ends > app.status.today}
    <Notice tone="warn">{t(messages.closingEarly(app.format.date(period.ends)))}</Notice>
  {/if}
</Dialog>
