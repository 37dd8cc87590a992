<script lang="ts">
  import { untrack } from 'svelte';
  import type { Period } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';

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
      phrase('{count, plural, one {# open order} other {# open orders}}', { count: orders.total }),
      phrase('{count, plural, one {# released plan} other {# released plans}}', { count: plans.total }),
      phrase('{count, plural, one {# leftover} other {# leftovers}}', { count: rack.total }),
    ];
  });

  async function close(): Promise<void> {
    app.toast(
      phrase('Period closed. {next} is open.', {
        next: nameOf(await app.call('periods.close', { id: period.id })),
      }),
    );
  }
</script>

<Dialog
  title={t('Close {name}?', { name: nameOf(period) })}
  submitLabel={t('Close the period')}
  onsubmit={close}
  {onclose}
>
  <p>
    {t('Its figures become final, and it cannot be opened again. These are carried over to the next period:')}
  </p>
  <Async query={carried}>
    {#snippet children(lines)}
      <ul style:margin="0">
        {#each lines as line, at (at)}<li>{t(line)}</li>{/each}
      </ul>
    {/snippet}
  </Async>
  {#if period.ends > app.status.today}
    <Notice tone="warn">{t('This period runs until {day}.', { day: app.format.date(period.ends) })}</Notice>
  {/if}
</Dialog>
