<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Truck from '@lucide/svelte/icons/truck';
  import X from '@lucide/svelte/icons/x';
  import type { Delivery } from '../../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import { Paged } from '../../app/paged.svelte.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Menu from '../../ui/Menu.svelte';
  import PagedTable from '../../ui/PagedTable.svelte';
  import { loadAllMaterials, materialOf, sizeInWords } from '../catalogue.ts';
  import type { DeliveryRequest } from './DeliveryDialog.svelte';
  import CorrectLotDialog from '../lots/CorrectLotDialog.svelte';
  import { tabNames } from '../names.ts';
  import RepriceDialog from './RepriceDialog.svelte';

  const deliveryStates: Record<Delivery['state'], Phrase> = {
    expected: phrase('Expected', { context: 'delivery' }),
    received: phrase('Received', { context: 'delivery' }),
    owed: phrase('Owed'),
    bought: phrase('Bought for a plan'),
    counted: phrase('Counted in'),
  };

  interface Props {
    material: number | undefined;
    onrequest: (request: DeliveryRequest) => void;
  }
  const { material, onrequest }: Props = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<Delivery>(app, (paging) => app.call('deliveries.list', { ...paging, material }));
  const named = app.query(() => loadAllMaterials(app));
  const materials = $derived(named.data ?? []);
  const columns = $derived([
    { label: t('Day'), track: '132px' },
    { label: t('Material'), track: 'minmax(80px, 2fr)' },
    { label: t('Size'), track: '124px', numeric: true },
    { label: t('Quantity'), track: '70px', numeric: true },
    { label: t('On hand'), track: '70px', numeric: true },
    { label: t('Lot'), track: 'minmax(70px, 1fr)' },
    { label: t('Actions'), track: '164px', hideLabel: true },
  ]);
  let correcting = $state.raw<Delivery>();
  let repricing = $state.raw<Delivery>();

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
    <PagedTable label={t(tabNames.deliveries)} {rows} {columns} rowHeight={48}>
      {#snippet cells(delivery)}
        {@const awaited = delivery.state === 'expected'}
        {@const tone = !awaited ? 'neutral' : delivery.day < app.status.today ? 'warn' : 'accent'}
        {@const name = materialOf(materials, delivery)?.name}
        <div role="gridcell" class="clip">
          <p>{app.format.date(delivery.day)}</p>
          <Badge {tone}>{t(deliveryStates[delivery.state])}</Badge>
        </div>
        <div role="gridcell" class="clip">
          <p class="clip" title={name}>{name}</p>
          <p class="clip small muted" title={delivery.supplier}>{delivery.supplier}</p>
        </div>
        <div role="gridcell" class="number">
          {sizeInWords(app, materials, delivery)}
          {#if delivery.cost}<p class="small muted">{app.format.money(delivery.cost)}</p>{/if}
        </div>
        <div role="gridcell" class="number">{app.format.number(delivery.quantity)}</div>
        <div role="gridcell" class="number muted">
          <p>{awaited ? '' : app.format.number(delivery.onHand)}</p>
          {#if delivery.onHandAssumed}<Badge tone="warn">{t('assumed')}</Badge>{/if}
        </div>
        <div role="gridcell" class="clip" title={delivery.lot}>{delivery.lot}</div>
        <div role="gridcell" class="row" style:gap="2px" style:justify-content="flex-end">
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
          {:else}
            <Menu
              items={[
                { label: t('Correct the lot…'), onselect: () => (correcting = delivery) },
                {
                  label: t('Correct the price…'),
                  disabled: delivery.onHand === 0,
                  onselect: () => (repricing = delivery),
                },
              ]}
            />
          {/if}
        </div>
      {/snippet}
    </PagedTable>
  {/if}
</Async>

{#if correcting}
  {@const { id, lot, quantity } = correcting}
  <CorrectLotDialog
    subject={{ of: { delivery: id }, lot, pieces: quantity }}
    onclose={() => (correcting = undefined)}
  />
{/if}
{#if repricing}<RepriceDialog delivery={repricing} onclose={() => (repricing = undefined)} />{/if}
