<script lang="ts">
  import type { OrderLine } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import WeightField from '../ui/WeightField.svelte';

  const { line }: { line: OrderLine } = $props();
  const app = useApp();
  const { t } = app;
  let asking = $state(false);
  let quantity = $state(1);
  let weight = $state<number>();

  const spoil = async (): Promise<void> =>
    app.toastUndoable(
      phrase('{count, plural, one {# part is needed again} other {# parts are needed again}}', {
        count: quantity,
      }),
      await app.call('orders.spoil', { line: line.id, quantity, weight }),
    );
</script>

<Button size="small" onclick={() => ([asking, quantity, weight] = [true, 1, undefined])}>
  {t('Spoiled parts…')}
</Button>
{#if asking}
  <Dialog title={t('Record spoiled parts')} width={380} onsubmit={spoil} onclose={() => (asking = false)}>
    <p><strong>{line.cells.name}</strong></p>
    <NumberField
      label={t('Quantity')}
      hint={t('They count as waste, and the next plan cuts them again.')}
      whole
      min={1}
      max={line.cut}
      required
      bind:value={quantity}
    />
    {#if line.delivered > 0 && quantity < line.cut}
      <WeightField
        label={t('Their weight')}
        hint={t('Left empty, the average of the line’s strips.')}
        bind:value={weight}
      />
    {/if}
  </Dialog>
{/if}
