<!-- #/buying is what to buy, #/buying/expected what has been ordered, and #/buying/orders the purchase orders. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import Truck from '@lucide/svelte/icons/truck';
  import type { Buying, ExpectedLine, Lack } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { loadCatalogue, materialOf, type Catalogue } from '../rack/catalogue.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Screen from '../ui/Screen.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Expected from './Expected.svelte';
  import { bySupplier, type DraftLine } from './items.ts';
  import NewOrderDialog from './NewOrderDialog.svelte';
  import OrderDialog from './OrderDialog.svelte';
  import OrderList from './OrderList.svelte';
  import ReceiveDialog from './ReceiveDialog.svelte';
  import ToBuy, { type Row } from './ToBuy.svelte';

  const tabNames = {
    needed: phrase('To buy'),
    expected: phrase('Expected', { context: 'delivery' }),
    orders: phrase('Purchase orders'),
  };
  const HORIZONS = [7, 14, 28];

  const app = useApp();
  const { t } = app;

  const tabs = $derived(choicesOf(tabNames, t));
  const tab = $derived(tabs.find(({ value }) => value === app.route.path[0])?.value ?? 'needed');
  let withinDays = $state<number>();
  const horizons = $derived([
    { value: undefined, label: t('For all open orders') },
    ...HORIZONS.map((days) => ({ value: days, label: t('To order within {days, number} days', { days }) })),
  ]);
  const query = app.query(async () => {
    const [buying, catalogue] = await Promise.all([
      app.call('buying.get', { withinDays }),
      loadCatalogue(app),
    ]);
    return { buying, catalogue };
  });

  let drafted = $state.raw<{ supplier: string; lines: DraftLine[] }>();
  let opened = $state<number>();
  let receiving = $state.raw<ExpectedLine[]>();
  /** Counts the orders made. Ticks and typed quantities start afresh after each. */
  let made = $state(0);

  const rowsOf = ({ stock, bands }: Buying, catalogue: Catalogue): Row[] => [
    ...stock.flatMap((need) => {
      const size = catalogue.stock.find(({ id }) => id === need.stock);
      return size ? { size, need, supplier: size.supplier } : [];
    }),
    ...bands.map((need) => ({ need, supplier: need.supplier })),
  ];

  function lackInWords(lack: Lack, { materials }: Catalogue): string {
    const { name, kind, unit } = materialOf(materials, lack)!;
    if (kind === 'coil' && lack.size > 0)
      return t('Open orders need strips of {name} that fit no coil or stock size. Add a size to buy.', {
        name,
      });
    const amount =
      lack.weight > 0 ? app.format.tonnes(lack.weight) : app.formatStored(unit).amount(kind, lack.size);
    return t(
      'Open orders need about {amount} more of {name}, and their parts fit no stock size. Add a size to buy.',
      { amount, name },
    );
  }
</script>

<Screen title={t('Buying')} flush={tab === 'orders'}>
  {#snippet tools()}
    <Segmented label={t('Buying')} value={tab} options={tabs} onchange={(to) => app.go(`buying/${to}`)} />
    <span class="muted small clip" role="status">
      {query.data?.buying.estimating ? t('Estimates are being updated…') : ''}
    </span>
  {/snippet}
  {#snippet actions()}
    {#if tab === 'needed'}<SelectField
        label={t('Show')}
        hideLabel
        options={horizons}
        bind:value={withinDays}
      />{/if}
    <Button
      icon={Plus}
      disabled={!query.data?.catalogue.stock.length}
      onclick={() => (drafted = { supplier: '', lines: [] })}
    >
      {t('New purchase order')}
    </Button>
  {/snippet}

  {#if tab === 'orders'}
    <OrderList onopen={(id) => (opened = id)} />
  {:else}
    <Async {query}>
      {#snippet children({ buying, catalogue })}
        {#if tab === 'expected'}
          {#each bySupplier(buying.expected) as [supplier, lines] (supplier)}
            <Expected
              title={supplier || t('No supplier named')}
              {lines}
              {catalogue}
              onopen={(id) => (opened = id)}
              onreceive={() => (receiving = lines)}
            />
          {:else}
            <Empty
              icon={Truck}
              title={t('No delivery is expected')}
              text={t('Stock that you order is listed here until it arrives.')}
            />
          {/each}
        {:else}
          {#each buying.lacking as lack (lack.material)}
            <Notice tone="warn">
              {lackInWords(lack, catalogue)}
              {#snippet actions()}<a href="#/rack/stock?material={lack.material}">
                  {t('New stock')}
                </a>{/snippet}
            </Notice>
          {/each}
          {#each bySupplier(rowsOf(buying, catalogue)) as [supplier, rows] (`${made} ${supplier}`)}
            <ToBuy
              title={supplier || t('No supplier named')}
              {rows}
              {catalogue}
              onorder={(lines) => (drafted = { supplier, lines })}
            />
          {:else}
            {#if buying.lacking.length === 0}
              <Empty
                icon={ShoppingCart}
                title={t('Nothing to buy')}
                text={t('There is nothing to buy: what is on hand and expected is enough.')}
              />
            {/if}
          {/each}
          {#if buying.stock.some(({ estimated }) => estimated)}
            <p class="muted small">
              {t('≈ Estimated with a quick plan, for lines that are not released yet.')}
            </p>
          {/if}
        {/if}
      {/snippet}
    </Async>
  {/if}
</Screen>

{#if query.data}
  {@const { catalogue } = query.data}
  {#if drafted}
    <NewOrderDialog
      {catalogue}
      {...drafted}
      oncreated={(id) => ([opened, made] = [id, made + 1])}
      onclose={() => (drafted = undefined)}
    />
  {:else if opened}
    <OrderDialog id={opened} {catalogue} onclose={() => (opened = undefined)} />
  {:else if receiving}
    <ReceiveDialog {catalogue} lines={receiving} onclose={() => (receiving = undefined)} />
  {/if}
{/if}
