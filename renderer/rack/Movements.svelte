<!-- The ledger: every piece that came or went. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Material, Movement } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import { materialOf, stockSizeInWords } from './catalogue.ts';
  import { causeInWords, tabNames } from './names.ts';

  const { materials, material }: { materials: Material[]; material: number | undefined } = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<Movement>(app, (paging) => app.call('ledger.list', { ...paging, material }));
  const columns = $derived([
    { label: t('When'), track: '150px' },
    { label: t('What happened'), track: 'minmax(100px, 1.5fr)' },
    { label: t('Material'), track: 'minmax(60px, 1.5fr)' },
    { label: t('Piece', { context: 'of stock' }), track: '100px' },
    {
      label: t('Size'),
      track: materials.some(({ kind }) => kind === 'coil') ? '160px' : '120px',
      numeric: true,
    },
    { label: t('Quantity'), track: '82px', numeric: true },
    { label: t('Plan'), track: '90px' },
    { label: t('Actions'), track: '84px', hideLabel: true },
  ]);
  let reversing = $state<number>();
</script>

<Async query={rows.query}>
  {#if rows.total === 0}
    <Empty
      icon={History}
      title={t('Nothing has moved yet')}
      text={t('Receive a delivery or book a plan. Every piece that comes or goes is listed here.')}
    />
  {:else}
    <PagedTable label={t(tabNames.history)} {rows} {columns}>
      {#snippet cells(movement)}
        {@const { leftover, quantity, plan, undone } = movement}
        <div role="gridcell" class="muted clip">{app.format.dateTime(movement.at)}</div>
        <div
          role="gridcell"
          class="clip"
          title={t(causeInWords(movement))}
          class:undone={undone && !movement.reversal}
        >
          {t(causeInWords(movement))}
        </div>
        <div role="gridcell" class="clip">{materialOf(materials, movement)?.name}</div>
        <div role="gridcell" class="clip">
          {#if leftover}
            <a href="#/rack/leftovers?id={encodeURIComponent(leftover)}">{leftover}</a>
          {:else if movement.stock}{t('New stock')}{/if}
        </div>
        <div role="gridcell" class="number">{stockSizeInWords(app, materials, movement)}</div>
        <div role="gridcell" class="number" style:color={quantity > 0 ? 'var(--good)' : undefined}>
          {quantity > 0 ? '+' : ''}{app.format.number(quantity)}
        </div>
        <div role="gridcell">
          {#if plan}<a href="#/plans/{plan}">{t('Plan {id}', { id: plan })}</a>{/if}
        </div>
        <div role="gridcell">
          {#if !undone && !movement.reversal}
            <Button
              size="small"
              variant="quiet"
              class="muted"
              onclick={() => (reversing = movement.operation)}
            >
              {t('Reverse')}…
            </Button>
          {/if}
        </div>
      {/snippet}
    </PagedTable>
  {/if}
</Async>

{#if reversing !== undefined}
  {@const operation = reversing}
  <Dialog
    title={t('Reverse this?')}
    submitLabel={t('Reverse')}
    onsubmit={() => app.call('undo', { operation })}
    onclose={() => (reversing = undefined)}
  >
    <p>
      {t(
        'All that was booked together with this line is taken back by counter-movements. Both stay in the history.',
      )}
    </p>
  </Dialog>
{/if}

<style>
  .undone {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
