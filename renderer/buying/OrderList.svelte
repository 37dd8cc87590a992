<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { PurchaseOrder } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import { totalText } from './items.ts';

  const stateNames = {
    open: phrase('Expected', { context: 'delivery' }),
    closed: phrase('Closed', { context: 'purchase order' }),
    cancelled: phrase('Cancelled'),
  };

  const { onopen }: { onopen: (id: number) => void } = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<PurchaseOrder>(app, (paging) => app.call('purchaseOrders.list', paging));
  const columns = $derived([
    { label: t('Purchase order'), track: '190px' },
    { label: t('Ordered on'), track: '110px' },
    { label: t('Supplier'), track: 'minmax(60px, 1fr)' },
    { label: t('Items'), track: 'minmax(60px, 2fr)' },
    { label: t('Cost'), track: '120px', numeric: true },
    { label: t('State'), track: '120px' },
  ]);
</script>

<Async query={rows.query}>
  {#if rows.total === 0}
    <Empty
      icon={FileText}
      title={t('No purchase orders yet')}
      text={t('Tick what you need under To buy, and make a purchase order of it.')}
    />
  {:else}
    <PagedTable label={t('Purchase orders')} {rows} {columns} rowHeight={38}>
      {#snippet cells({ id, ordered, supplier, lines, state })}
        <div role="gridcell">
          <Button size="small" onclick={() => onopen(id)}>{t('Purchase order {id}', { id })}</Button>
        </div>
        <div role="gridcell">{app.format.date(ordered)}</div>
        <div role="gridcell" class="clip">{supplier}</div>
        <div role="gridcell" class="clip">{[...new Set(lines.map(({ name }) => name))].join(', ')}</div>
        <div role="gridcell" class="number">{totalText(app, lines)}</div>
        <div role="gridcell">
          <Badge tone={state === 'open' ? 'accent' : 'neutral'}>{t(stateNames[state])}</Badge>
        </div>
      {/snippet}
    </PagedTable>
  {/if}
</Async>
