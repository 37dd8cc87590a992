<!-- The ledger: every piece that came or went. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Movement } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import Async from '../ui/Async.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import { loadAllMaterials, stockSizeInWords } from './catalogue.ts';
  import { causeInWords, lotInWords, tabNames } from './names.ts';

  const { material }: { material: number | undefined } = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<Movement>(app, (paging) => app.call('ledger.list', { ...paging, material }));
  const named = app.query(() => loadAllMaterials(app));
  const materials = $derived(named.data ?? []);
  const columns = $derived([
    { label: t('When'), track: '96px' },
    { label: t('What happened'), track: 'minmax(100px, 1.6fr)' },
    { label: t('Material'), track: 'minmax(80px, 1.8fr)' },
    {
      label: t('Size'),
      track: materials.some(({ kind }) => kind === 'coil') ? '156px' : '124px',
      numeric: true,
    },
    { label: t('Quantity'), track: '76px', numeric: true },
    { label: t('Lot or heat'), track: 'minmax(70px, 1.2fr)' },
    { label: t('Actions'), track: '92px', hideLabel: true },
  ]);

  const signed = (amount: number, words: (size: number) => string): string =>
    `${amount < 0 ? '−' : '+'}${words(Math.abs(amount))}`;

  /** The change in weight and value that a correction makes to the stock on hand. */
  const changesOf = ({ weightChange, valueChange }: Movement): string =>
    [
      weightChange && signed(weightChange, app.format.weight),
      valueChange && signed(valueChange, app.format.money),
    ]
      .filter(Boolean)
      .join(' · ');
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
    <PagedTable label={t(tabNames.history)} {rows} {columns} rowHeight={46}>
      {#snippet cells(movement)}
        {@const { leftover, quantity, parts, plan, order, undone, materialName } = movement}
        {@const what = t(causeInWords(movement))}
        {@const lot = lotInWords(app, movement)}
        <div role="gridcell" class="muted">
          {app.format.date(movement.at)}
          <p class="small">{app.format.time(movement.at)}</p>
        </div>
        <div role="gridcell" class="clip" title={what}>
          <p class="clip" class:undone={undone && !movement.reversal}>{what}</p>
          <p class="clip small" title={movement.damage}>
            {movement.damage}
            {#if order}<a href="#/orders/{order}">
                {t('Order {reference}', { reference: movement.reference })}
              </a>{/if}
            {#if plan}<a href="#/plans/{plan}">{t('Plan {id}', { id: plan })}</a>{/if}
          </p>
        </div>
        <div role="gridcell" class="clip" title={materialName}>
          <p class="clip">{materialName}</p>
          <p class="clip small muted">
            {#if leftover}
              <a href="#/rack/leftovers?id={encodeURIComponent(leftover)}">{leftover}</a>
            {:else if movement.stock}{t('New stock')}{/if}
          </p>
        </div>
        <div role="gridcell" class="number">
          {stockSizeInWords(app, materials, movement) || changesOf(movement)}
          {#if movement.cost && quantity !== 0}<p class="small muted">
              {app.format.money(movement.cost)}
            </p>{/if}
        </div>
        <div role="gridcell" class="number" style:color={quantity > 0 ? 'var(--good)' : undefined}>
          {#if parts}{t('{count, plural, one {# part} other {# parts}}', { count: parts })}
          {:else if quantity !== 0}{quantity > 0 ? '+' : ''}{app.format.number(quantity)}{/if}
        </div>
        <div role="gridcell" class="clip" title={lot}>
          <p class="clip">{movement.lot}</p>
          {#if movement.lot && movement.lotAssumed}<Badge tone="warn">{t('assumed')}</Badge>{/if}
        </div>
        <div role="gridcell">
          {#if !undone && !movement.reversal && !movement.correction}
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
        'Everything that was booked together with this line is reversed. The history keeps both the booking and its reversal.',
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
