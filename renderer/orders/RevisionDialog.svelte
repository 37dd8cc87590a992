<!-- A list was pasted into an order that has lines: it revises the order, or adds to it. -->
<script lang="ts">
  import type { Cells, Column, OrderSummary } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import RevisionTable from './RevisionTable.svelte';

  interface Props {
    order: OrderSummary;
    lines: Cells[];
    /** The columns that were pasted. */
    columns: Column[];
    /** Adds the list as new lines instead. */
    onappend: () => void;
    onclose: () => void;
  }
  const { order, lines, columns, onappend, onclose }: Props = $props();
  const app = useApp();
  const { t } = app;

  let keepOthers = $state(false);
  const request = $derived({ order: order.id, lines, columns, keepOthers });
  const revision = app.query(() => app.call('orders.compare', request));

  async function apply(): Promise<void> {
    const { reference } = order;
    app.toastUndoable(
      phrase('Order {reference} revised', { reference }),
      await app.call('orders.revise', request),
    );
  }
</script>

<Dialog
  title={t('Revise order {reference}', { reference: order.reference })}
  width={820}
  submitLabel={t('Apply the changes')}
  onsubmit={apply}
  {onclose}
>
  <Checkbox label={t('Keep the lines that the list leaves out')} bind:checked={keepOthers} />
  <Async query={revision}>
    {#snippet children(compared)}<RevisionTable revision={compared} {order} />{/snippet}
  </Async>
  {#snippet footer()}
    <Button onclick={() => (onappend(), onclose())}>{t('Add as further lines instead')}</Button>
    <span class="grow"></span>
  {/snippet}
</Dialog>
