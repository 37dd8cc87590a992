<!-- What to buy for one plan, by supplier. Ordering it makes a purchase order for each. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { Purchase } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { loadCatalogue, materialOf, sizeInWords } from '../rack/catalogue.ts';
  import StockExport from '../rack/StockExport.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import DayField from '../ui/DayField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { bySupplier } from './items.ts';
  import PrintDocument from '../print/PrintDocument.svelte';
  import { neededOn, purchaseDocument, totalsOf } from './purchase-list.ts';

  const { plan, onclose }: { plan: number; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;

  const query = app.query(async () => {
    const [purchases, catalogue] = await Promise.all([
      app.call('purchases.list', { plan }),
      loadCatalogue(app),
    ]);
    return { purchases, ...catalogue };
  });
  const all = $derived(query.data?.purchases ?? []);
  const suppliers = $derived(bySupplier(all));
  const weighed = $derived(all.some(({ weight }) => weight));
  let day = $state<string>();
  let printing = $state(false);
  let busy = $derived.by(() => (void all, false));

  function inPacks({ stock, quantity }: Purchase): number {
    const pack = query.data?.stock.find(({ id }) => id === stock)?.pack ?? 1;
    return pack * Math.ceil(quantity / pack);
  }

  async function order(purchases: Purchase[]): Promise<void> {
    const orders = bySupplier(purchases).map(([supplier, own]) => ({
      supplier,
      lines: own.map((purchase) => ({
        stock: purchase.stock,
        quantity: inPacks(purchase),
        day,
      })),
    }));
    const made = await app.call('purchaseOrders.create', { orders });
    app.toastUndoable(
      phrase('{count, plural, one {Purchase order {ids} is} other {Purchase orders {ids} are}} made', {
        count: made.ids.length,
        ids: made.ids.join(', '),
      }),
      made,
    );
  }

  /** The list is stale until it has been fetched again, and a second press would order twice. */
  async function orderSome(purchases: Purchase[]): Promise<void> {
    busy = true;
    if (!(await app.attempt(() => order(purchases).then(() => true)))) busy = false;
  }
</script>

<Dialog
  title={t('Purchase list')}
  width={820}
  submitLabel={t('Make the purchase orders')}
  onsubmit={all.length > 0 && !busy ? () => order(all) : undefined}
  {onclose}
>
  <Async {query}>
    {#snippet children({ materials })}
      {#if all.length === 0}
        <p class="muted">{t('There is nothing to buy: what is on hand and expected is enough.')}</p>
      {:else}
        <table class="table">
          <thead>
            <tr>
              <th>{t('Material')}</th>
              <th class="number">{t('Size')}</th>
              <th class="number">{t('Quantity')}</th>
              {#if weighed}<th class="number">{t('Weight')}</th>{/if}
              <th class="number">{t('Cost')}</th>
              <th class="number">{t('Needed on')}</th>
            </tr>
          </thead>
          {#each suppliers as [supplier, purchases] (supplier)}
            {@const [weight, cost] = totalsOf(app, purchases)}
            <tbody>
              <tr class="supplier">
                <th colspan="3" scope="rowgroup">
                  {supplier || (suppliers.length > 1 ? t('No supplier named') : t('Total'))}
                </th>
                {#if weighed}<td class="number">{weight}</td>{/if}
                <td class="number">{cost}</td>
                <td class="number">
                  {#if suppliers.length > 1}
                    <Button size="small" disabled={busy} onclick={() => orderSome(purchases)}>
                      {t('Order these')}
                    </Button>
                  {/if}
                </td>
              </tr>
              {#each purchases as purchase, at (at)}
                {@const [weight, cost] = totalsOf(app, [purchase])}
                <tr>
                  <td>{materialOf(materials, purchase)?.name}</td>
                  <td class="number">{sizeInWords(app, materials, purchase)}</td>
                  <td class="number">
                    {#if inPacks(purchase) > purchase.quantity}<span class="muted small">
                        {t('{count, number} in whole packs', { count: inPacks(purchase) })}
                      </span>{/if}
                    {app.format.number(purchase.quantity)}
                  </td>
                  {#if weighed}<td class="number">{weight}</td>{/if}
                  <td class="number">{cost || '–'}</td>
                  <td class="number">{app.format.date(neededOn(app, purchase))}</td>
                </tr>
              {/each}
            </tbody>
          {/each}
        </table>
        <div class="fields">
          <DayField
            label={t('Expected on')}
            hint={t('If empty, each item is expected after its lead time.')}
            bind:value={day}
          />
        </div>
      {/if}
    {/snippet}
  </Async>
  {#snippet footer()}
    <Button icon={Printer} disabled={all.length === 0} onclick={() => (printing = true)}>{t('Print')}</Button>
    <StockExport list={{ of: 'purchases', plan }} disabled={all.length === 0} />
    <span class="grow"></span>
  {/snippet}
</Dialog>

{#if printing && query.data}
  {@const document = purchaseDocument(app, all, query.data.materials, plan)}
  <PrintDocument {document} onclose={() => (printing = false)} />
{/if}

<style>
  .supplier {
    background: var(--sunken);
    font-weight: 600;
  }
</style>
