<!-- Receives a delivery or expects one. With `expected`, it settles or changes that one. -->
<script lang="ts" module>
  import type { Delivery } from '../../electron/service/api.ts';

  export interface DeliveryRequest {
    purpose: 'receive' | 'expect';
    /** The id of the stock size to start with. */
    size?: number;
    quantity?: number;
    day?: string;
    expected?: Delivery;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import DayField from '../ui/DayField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { materialOf, sizeInWords, type Catalogue } from './catalogue.ts';
  import { messages } from './messages.ts';
  import { stockMessages } from './stock-messages.ts';

  const props: { catalogue: Catalogue; request: DeliveryRequest; onclose: () => void } = $props();
  const { catalogue, request, onclose } = untrack(() => ({ ...props }));
  const { purpose, expected } = request;
  const app = useApp();
  const { t } = app;

  const sizes = catalogue.stock.map((level) => ({
    value: level.id,
    label: `${materialOf(catalogue.materials, level)?.name} · ${sizeInWords(app, catalogue.materials, level)}`,
  }));
  let stock = $state(expected?.stock ?? request.size ?? sizes[0].value);
  let quantity = $state(expected?.quantity ?? request.quantity);
  let supplier = $state(expected?.supplier ?? '');
  let day = $state(expected?.day ?? request.day ?? app.status.today);
  let lot = $state('');

  async function submit(): Promise<void> {
    const delivery = { stock, quantity: quantity!, supplier };
    if (purpose === 'expect') {
      await app.call('deliveries.expect', { ...delivery, id: expected?.id, day });
      return app.toast(stockMessages.nowExpected(app.format.date(day)));
    }
    const received = await app.call('deliveries.receive', { ...delivery, lot, expected: expected?.id });
    app.toastUndoable(stockMessages.received(delivery.quantity), received);
  }
</script>

<Dialog
  title={t(purpose === 'receive' ? stockMessages.receiveTitle : stockMessages.expect)}
  submitLabel={purpose === 'receive' ? t(stockMessages.receive) : undefined}
  onsubmit={submit}
  {onclose}
>
  <SelectField
    label={t(stockMessages.stockSize)}
    options={sizes}
    disabled={Boolean(expected ?? request.size)}
    bind:value={stock}
  />
  <div class="fields">
    <NumberField label={t(words.quantity)} whole min={1} required bind:value={quantity} />
    {#if purpose === 'receive'}
      <TextField label={t(messages.lot)} bind:value={lot} />
    {:else}
      <DayField
        label={t(stockMessages.expectedOn)}
        hint={t(stockMessages.expectHint)}
        required
        bind:value={day}
      />
    {/if}
  </div>
  <TextField label={t(stockMessages.supplier)} bind:value={supplier} />
</Dialog>
