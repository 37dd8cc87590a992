<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Truck from '@lucide/svelte/icons/truck';
  import X from '@lucide/svelte/icons/x';
  import type { Delivery } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import { materialOf, sizeInWords, type Catalogue } from './catalogue.ts';
  import type { DeliveryRequest } from './DeliveryDialog.svelte';
  import { tabNames } from './names.ts';

  const deliveryStates: Record<Delivery['state'], Phrase> = {
    expected: phrase('Expected', { context: 'delivery' }),
    received: phrase('Received', { context: 'delivery' }),
    owed: phrase('Owed'),
    bought: phrase('Bought for a plan'),
    counted: phrase('Counted in'),
  };

  interface Props {
    catalogue: Catalogue;
    material: number | undefined;
    onrequest: (request: DeliveryRequest) => void;
  }
  const { catalogue, material, onrequest }: Props = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<Delivery>(app, (paging) => app.call('deliveries.list', { ...paging, material }));
  const columns = $derived([
    { label: t('Day'), track: '90px' },
    { label: t('State'), track: '120px' },
    { label: t('Material'), track: 'minmax(60px, 2fr)' },
    { label: t('Size'), track: '124px', numeric: true },
    { label: t('Quantity'), track: '82px', numeric: true },
    { label: t('On hand'), track: '80px', numeric: true },
    { label: t('Supplier'), track: 'minmax(60px, 1.5fr)' },
    { label: t('Lot'), track: 'minmax(70px, 1fr)' },
    { label: t('Actions'), track: '190px', hideLabel: true },
  ]);

  const cancel = ({ id, stock, quantity, day, supplier }: Delivery): Promise<void> =>
    app.attempt(async () => {
      await app.call('deliveries.cancel', { id });
      app.toast(phrase('Delivery cancelled'), {
        undo: () => app.call('deliveries.expect', { stock, quantity, day, supplier }),
      });
    });
</script>

<Async query={rows.query}>
  {#if rows.total === 0}
    <Empty
      icon={Truck}
      title={t('No deliveries yet')}
      text={t(
        'Receive what comes in, with its lot or heat number, and every leftover can be traced back to it.',
      )}
    />
  {:else}
    <PagedTable label={t(tabNames.deliveries)} {rows} {columns} rowHeight={38}>
      {#snippet cells(delivery)}
        {@const awaited = delivery.state === 'expected'}
        {@const tone = !awaited ? 'neutral' : delivery.day < app.status.today ? 'warn' : 'accent'}
        <div role="gridcell">{app.format.date(delivery.day)}</div>
        <div role="gridcell" class="clip"><Badge {tone}>{t(deliveryStates[delivery.state])}</Badge></div>
        <div role="gridcell" class="clip">{materialOf(catalogue.materials, delivery)?.name}</div>
        <div role="gridcell" class="number">{sizeInWords(app, catalogue.materials, delivery)}</div>
        <div role="gridcell" class="number">{app.format.number(delivery.quantity)}</div>
        <div role="gridcell" class="number muted">{awaited ? '' : app.format.number(delivery.onHand)}</div>
        <div role="gridcell" class="clip">{delivery.supplier}</div>
        <div role="gridcell" class="clip">{delivery.lot}</div>
        <div role="gridcell" class="row" style:gap="2px">
          {#if awaited}
            <Button size="small" onclick={() => onrequest({ purpose: 'receive', expected: delivery })}>
              {t('Receive')}…
            </Button>
            <Button
              size="small"
              variant="quiet"
              icon={Pencil}
              label={t('Edit…')}
              onclick={() => onrequest({ purpose: 'expect', expected: delivery })}
            />
            <Button
              size="small"
              variant="quiet"
              icon={X}
              label={t('Cancel the delivery')}
              onclick={() => cancel(delivery)}
            />
          {/if}
        </div>
      {/snippet}
    </PagedTable>
  {/if}
</Async>
