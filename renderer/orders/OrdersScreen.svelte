<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import FileUp from '@lucide/svelte/icons/file-up';
  import PanelLeftClose from '@lucide/svelte/icons/panel-left-close';
  import PanelLeftOpen from '@lucide/svelte/icons/panel-left-open';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { OrderSummary } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { importDefaults } from '../files/import-defaults.svelte.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import Screen from '../ui/Screen.svelte';
  import SearchField from '../ui/SearchField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { Extra } from './columns.ts';
  import { createOrder } from './order-actions.ts';
  import OrderCard from './OrderCard.svelte';
  import OrderEditor from './OrderEditor.svelte';

  const stateNames = {
    open: phrase('Open', { context: 'orders' }),
    enquiry: phrase('Enquiries'),
    done: phrase('Done', { context: 'filter' }),
  };

  const NO_ORDERS = {
    open: phrase('No open orders'),
    enquiry: phrase('An enquiry is a job to be priced. It reserves nothing until it is accepted.'),
    done: phrase('An order comes here once all of it is cut.'),
  };

  const COLUMNS_KEY = 'order-columns';
  const PAUSE_MS = 400;

  const app = useApp();
  const { t } = app;

  let shown = $state<keyof typeof stateNames>('open');
  let text = $state('');
  /** Hides the list to make the grid wider. */
  let wide = $state(false);

  const orders = new Paged<OrderSummary>(app, (paging) =>
    app.call('orders.list', { ...paging, state: shown, text }),
  );
  const materials = app.query(() => app.call('materials.list'));
  /** The schedule of a large shop takes a moment, so it is asked for only when opening and typing have paused. */
  let pausedRevision = $state<number>();
  $effect(() => {
    const { revision } = app;
    const timer = setTimeout(() => (pausedRevision = revision), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  const forecasts = new Query(() =>
    pausedRevision === undefined
      ? undefined
      : app
          .call('schedule.orders', {})
          .then((all) => new Map(all.map((forecast) => [forecast.order, forecast]))),
  );
  const bands = app.query(() => app.call('bands.list'));
  const asked = new Query(
    async () => ((await app.call('memory.get', { key: COLUMNS_KEY })) ?? []) as Extra[],
  );

  $effect(() => {
    importDefaults.enquiry = shown === 'enquiry';
    return () => (importDefaults.enquiry = false);
  });

  function ask(value: Extra[]): void {
    asked.data = value;
    void app.attempt(() => app.call('memory.set', { key: COLUMNS_KEY, value }));
  }

  /** The list follows an order that becomes an enquiry, or is accepted. */
  function follow(enquiry: boolean): void {
    if (enquiry) shown = 'enquiry';
    else if (shown === 'enquiry') shown = 'open';
  }

  const named = $derived(app.route.screen === 'orders' ? Number(app.route.path[0]) || undefined : undefined);
  /** The order shown when the address has no id. Writing it to the address could overwrite a pending navigation. */
  let offered = $state<number>();
  const id = $derived(named ?? offered);
  // The editor follows later changes by itself.
  const order = new Query(() => {
    const revision = untrack(() => app.revision);
    return id ? app.call('orders.get', { id }).then((opened) => ({ opened, revision })) : undefined;
  });

  $effect(() => {
    const without = Number(app.route.params.without);
    if (named) offered = undefined;
    else if (!offered || offered === without) {
      const rows = orders.query.data?.rows.filter((row) => row.id !== without);
      offered = (rows?.find((row) => row.id === app.lastOrder) ?? rows?.[0])?.id;
    }
    if (id) app.lastOrder = id;
  });

  // Undoing an import takes its orders away.
  app.onEvent((event) => {
    if (event.type !== 'changed' || event.by !== 'undo' || !id) return;
    app.call('orders.get', { id }).catch(() => id && app.go(`orders?without=${id}`, { replace: true }));
  });
</script>

{#snippet list()}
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
        {#snippet cells(row)}<OrderCard order={row} forecast={forecasts.data?.get(row.id)} />{/snippet}
      </PagedTable>
    {/if}
  </Async>
{/snippet}

<Screen title={t('Orders')} flush side={wide && id ? undefined : list}>
  {#snippet tools()}
    <Button
      variant="quiet"
      icon={wide ? PanelLeftOpen : PanelLeftClose}
      label={wide ? t('Show the list of orders') : t('Hide the list of orders')}
      disabled={!id}
      onclick={() => (wide = !wide)}
    />
    <Segmented
      label={t('Orders to show')}
      bind:value={shown}
      options={choicesOf(stateNames, t)}
      onchange={() => (wide = false)}
    />
  {/snippet}
  {#snippet actions()}
    <Button icon={FileUp} onclick={() => app.runCommand('import')}>{t('Import')}</Button>
    <Button icon={Plus} onclick={() => createOrder(app, { enquiry: shown === 'enquiry' })}>
      {shown === 'enquiry' ? t('New enquiry') : t('New order')}
    </Button>
    <Button
      variant="primary"
      icon={Play}
      disabled={shown === 'open' && !text && orders.total === 0}
      onclick={() => app.go('plans/new')}
    >
      {t('Plan open orders')}
    </Button>
  {/snippet}

  {#if id}
    <Async query={order}>
      {#snippet children({ opened, revision })}
        {@const openedId = opened.id}
        {#key openedId}
          {#if materials.data && bands.data && asked.data}
            <!-- Block typing in this order while the next one loads. -->
            <div style:display="contents" inert={openedId !== id}>
              <OrderEditor
                {opened}
                {revision}
                forecast={forecasts.data?.get(openedId)}
                materials={materials.data}
                bands={bands.data}
                asked={asked.data}
                onask={ask}
                onenquiry={follow}
              />
            </div>
          {/if}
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
