<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import type { OrderSummary } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import Screen from '../ui/Screen.svelte';
  import SearchField from '../ui/SearchField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { createOrder } from './order-actions.ts';
  import OrderCard from './OrderCard.svelte';
  import OrderEditor from './OrderEditor.svelte';

  const stateNames = {
    open: phrase('Open', { context: 'orders' }),
    done: phrase('Done', { context: 'filter' }),
  };

  const NO_ORDERS = {
    open: phrase('No open orders'),
    done: phrase('An order comes here once all of it is cut.'),
  };

  const app = useApp();
  const { t } = app;

  let shown = $state<'open' | 'done'>('open');
  let text = $state('');

  const orders = new Paged<OrderSummary>(app, (paging) =>
    app.call('orders.list', { ...paging, state: shown, text }),
  );
  const materials = app.query(() => app.call('materials.list'));
  const id = $derived(app.route.screen === 'orders' ? Number(app.route.path[0]) || undefined : undefined);
  // The editor follows later changes by itself.
  const order = new Query(() => (id ? app.call('orders.get', { id }) : undefined));

  $effect(() => {
    if (id) app.lastOrder = id;
    const rows = orders.query.data?.rows.filter((row) => row.id !== Number(app.route.params.without));
    const first = rows?.find((row) => row.id === app.lastOrder) ?? rows?.[0];
    if (app.route.screen === 'orders' && !id && first) app.go(`orders/${first.id}`, { replace: true });
  });

  // Undoing an import takes its orders away.
  app.onEvent((event) => {
    if (event.type !== 'changed' || event.by !== 'undo' || !id) return;
    app.call('orders.get', { id }).catch(() => id && app.go(`orders?without=${id}`, { replace: true }));
  });
</script>

<Screen title={t('Orders')} flush>
  {#snippet tools()}
    <Segmented label={t('Orders to show')} bind:value={shown} options={choicesOf(stateNames, t)} />
  {/snippet}
  {#snippet actions()}
    <Button icon={FileUp} onclick={() => app.runCommand('import')}>{t('Import')}</Button>
    <Button icon={Plus} onclick={() => createOrder(app)}>{t('New order')}</Button>
    <Button
      variant="primary"
      icon={Play}
      disabled={shown === 'open' && !text && orders.total === 0}
      onclick={() => app.go('plans/new')}
    >
      {t('Plan open orders')}
    </Button>
  {/snippet}
  {#snippet side()}
    <div class="row search"><SearchField label={t('Search orders')} bind:value={text} /></div>
    <Async query={orders.query}>
      {#if orders.total === 0}
        <p class="muted none">{t(text ? phrase('Nothing matches') : NO_ORDERS[shown])}</p>
      {:else}
        <PagedTable
          --inset="12px"
          label={t('Orders')}
          rows={orders}
          columns={[{ label: t('Orders'), track: '100%' }]}
          rowHeight={54}
          headless
          isCurrent={(row) => row.id === id}
          onpick={(row) => app.go(`orders/${row.id}`)}
        >
          {#snippet cells(row)}<OrderCard order={row} />{/snippet}
        </PagedTable>
      {/if}
    </Async>
  {/snippet}

  {#if id}
    <Async query={order}>
      {#snippet children(opened)}
        {@const openedId = opened.id}
        {#key openedId}
          {#if materials.data}<OrderEditor {opened} materials={materials.data} />{/if}
        {/key}
      {/snippet}
    </Async>
  {:else if orders.query.data?.total === 0}
    <Empty
      icon={ClipboardList}
      title={t('Nothing is waiting to be cut')}
      text={t('Enter an order and type or paste its parts, or drop a parts list on this window.')}
    >
      <Button variant="primary" icon={Plus} onclick={() => createOrder(app)}>{t('Enter an order')}</Button>
    </Empty>
  {/if}
</Screen>

<style>
  .search {
    padding: 10px 12px;
    border-bottom: 1px solid var(--line);
  }
  .none {
    padding: 20px;
    text-align: center;
  }
</style>
