<!-- The ledger: every piece that came or went. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Material, Movement } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { Paged } from '../app/paged.svelte.ts';
  import { words } from '../app/words.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import PagedTable from '../ui/PagedTable.svelte';
  import { materialOf, sizeInWords } from './catalogue.ts';
  import { causeInWords, messages, tabNames } from './messages.ts';
  import { stockMessages } from './stock-messages.ts';

  const { materials, material }: { materials: Material[]; material: number | undefined } = $props();
  const app = useApp();
  const { t } = app;

  const rows = new Paged<Movement>(app, (paging) => app.call('ledger.list', { ...paging, material }));
  const columns = $derived([
    { label: t(messages.at), track: '150px' },
    { label: t(messages.what), track: 'minmax(100px, 1fr)' },
    { label: t(words.material), track: 'minmax(60px, 1.5fr)' },
    { label: t(messages.piece), track: '100px' },
    { label: t(words.size), track: '120px', numeric: true },
    { label: t(words.quantity), track: '82px', numeric: true },
    { label: t(messages.plan), track: '90px' },
    { label: t(stockMessages.actions), track: '84px', hideLabel: true },
  ]);
  let reversing = $state<number>();
</script>

<Async query={rows.query}>
  {#if rows.total === 0}
    <Empty icon={History} title={t(messages.noHistory)} text={t(messages.noHistoryText)} />
  {:else}
    <PagedTable label={t(tabNames.history)} {rows} {columns}>
      {#snippet cells(movement)}
        {@const { leftover, quantity, plan, undone } = movement}
        <div role="gridcell" class="muted clip">{app.format.dateTime(movement.at)}</div>
        <div role="gridcell" class="clip" class:undone={undone && !movement.reversal}>
          {t(causeInWords(movement))}
        </div>
        <div role="gridcell" class="clip">{materialOf(materials, movement)?.name}</div>
        <div role="gridcell" class="clip">
          {#if leftover}
            <a href="#/rack/leftovers?id={encodeURIComponent(leftover)}">{leftover}</a>
          {:else if movement.stock}{t(messages.newStock)}{/if}
        </div>
        <div role="gridcell" class="number">{sizeInWords(app, materials, movement)}</div>
        <div role="gridcell" class="number" style:color={quantity > 0 ? 'var(--good)' : undefined}>
          {quantity > 0 ? '+' : ''}{app.format.number(quantity)}
        </div>
        <div role="gridcell">
          {#if plan}<a href="#/plans/{plan}">{t(words.plan(plan))}</a>{/if}
        </div>
        <div role="gridcell">
          {#if !undone && !movement.reversal}
            <Button
              size="small"
              variant="quiet"
              class="muted"
              onclick={() => (reversing = movement.operation)}
            >
              {t(messages.reverse)}…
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
    title={t(messages.reverseTitle)}
    submitLabel={t(messages.reverse)}
    onsubmit={() => app.call('undo', { operation })}
    onclose={() => (reversing = undefined)}
  >
    <p>{t(messages.reverseText)}</p>
  </Dialog>
{/if}

<style>
  .undone {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
