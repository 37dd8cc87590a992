<script lang="ts">
  import type { OrderLine } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { messages } from './messages.ts';

  const { line }: { line: OrderLine } = $props();
  const app = useApp();
  const { t } = app;
  let asking = $state(false);
  let quantity = $state(1);

  const spoil = async (): Promise<void> =>
    app.toastUndoable(
      messages.spoiled(quantity),
      await app.call('orders.spoil', { line: line.id, quantity }),
    );
</script>

<Button size="small" onclick={() => ([asking, quantity] = [true, 1])}>{t(messages.spoil)}</Button>
{#if asking}
  <Dialog title={t(messages.spoilTitle)} width={380} onsubmit={spoil} onclose={() => (asking = false)}>
    <p><strong>{line.cells.name}</strong></p>
    <NumberField
      label={t(words.quantity)}
      hint={t(messages.spoilText)}
      whole
      min={1}
      max={line.done}
      required
      bind:value={quantity}
    />
  </Dialog>
{/if}
