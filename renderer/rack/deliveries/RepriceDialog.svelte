<script lang="ts">
  import { untrack } from 'svelte';
  import type { Delivery } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  const { delivery, onclose }: { delivery: Delivery; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  let cost = $state(untrack(() => delivery.cost));
</script>

<Dialog
  title={t('Correct the price')}
  width={380}
  onsubmit={() => app.call('deliveries.reprice', { id: delivery.id, cost: cost! })}
  {onclose}
>
  <NumberField
    label={t('Price of one')}
    hint={t('The new price applies to the pieces on hand. Pieces that have been cut keep their cost.')}
    suffix={app.settings.currency}
    required
    bind:value={cost}
  />
</Dialog>
