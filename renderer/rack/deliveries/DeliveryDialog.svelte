<!-- Receives a delivery or records an expected one. With `expected`, it receives or changes that delivery. -->
<script lang="ts" module>
  import type { Delivery } from '../../../electron/service/api.ts';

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
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import DayField from '../../ui/DayField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { materialOf, stockSizeInWords, type Catalogue } from '../catalogue.ts';
  import CoilsDialog from '../coils/CoilsDialog.svelte';
  import ExpectedField from './ExpectedField.svelte';
  import PriceFields from '../new-stock/PriceFields.svelte';

  const props: { catalogue: Catalogue; request: DeliveryRequest; onclose: () => void } = $props();
  const { catalogue, request, onclose } = untrack(() => ({ ...props }));
  const { purpose, expected } = request;
  const app = useApp();
  const { t } = app;

  const sizes = catalogue.stock.map((level) => ({
    value: level.id,
    label: `${materialOf(catalogue.materials, level)?.name} · ${stockSizeInWords(app, catalogue.materials, level)}`,
  }));
  let stock = $state(expected?.stock ?? request.size ?? sizes[0].value);
  let quantity = $state(expected?.quantity ?? request.quantity);
  const size = $derived(catalogue.stock.find(({ id }) => id === stock)!);
  let supplier = $derived(expected?.supplier ?? size.supplier ?? '');
  let day = $state(expected?.day ?? request.day ?? app.status.today);
  let lot = $state('');
  let amount = $derived(size.price?.amount ?? size.cost);
  let per = $derived(size.price?.per ?? 'piece');
  let awaited = $state<ExpectedField>();
  const isCoil = $derived(purpose === 'receive' && !size.length);
  /** Coils are entered one by one, with their numbers, once a coil size is chosen. */
  let oneByOne = $state(untrack(() => isCoil && Boolean(expected ?? request.size)));

  const lots = app.query(() => app.call('stock.lots'));
  const owed = $derived(lots.data?.owed.find((debt) => debt.stock === stock)?.quantity ?? 0);

  async function submit(): Promise<void> {
    const delivery = { stock, quantity: quantity!, supplier };
    if (purpose === 'expect') {
      await app.call('deliveries.expect', { ...delivery, id: expected?.id, day });
      return app.toast(phrase('Delivery expected on {day}', { day: app.format.date(day) }));
    }
    const received = await app.call('deliveries.receive', {
      ...delivery,
      lot,
      price: amount === undefined ? undefined : { amount, per },
      expected: expected?.id ?? awaited?.chosen(),
    });
    app.toastUndoable(
      received.settled > 0
        ? phrase(
            '{count, plural, one {# piece} other {# pieces}} received, of which {settled, number} had been cut already',
            {
              count: delivery.quantity,
              settled: received.settled,
            },
          )
        : phrase('{count, plural, one {# piece received} other {# pieces received}}', {
            count: delivery.quantity,
          }),
      received,
    );
  }
</script>

{#if oneByOne}
  <CoilsDialog {catalogue} request={{ size, expected }} {onclose} />
{:else}
  <Dialog
    title={purpose === 'receive' ? t('Receive a delivery') : t('Expect a delivery')}
    submitLabel={purpose === 'receive' ? t('Receive') : undefined}
    onsubmit={submit}
    {onclose}
  >
    <SelectField
      label={t('Stock size')}
      options={sizes}
      disabled={Boolean(expected ?? request.size)}
      bind:value={stock}
    />
    <div class="fields">
      <NumberField label={t('Quantity')} whole min={1} required bind:value={quantity} />
      {#if purpose === 'receive'}
        <TextField label={t('Lot or heat')} bind:value={lot} />
        <PriceFields materials={[materialOf(catalogue.materials, size)!]} bind:amount bind:per />
      {:else}
        <DayField
          label={t('Expected on')}
          hint={t('Plans that look ahead can use this stock from that day.')}
          required
          bind:value={day}
        />
      {/if}
    </div>
    <TextField label={t('Supplier')} bind:value={supplier} />
    {#if purpose === 'receive' && !expected}
      <ExpectedField
        bind:this={awaited}
        material={size.material}
        fits={(delivery) => delivery.stock === stock}
      />
    {/if}
    {#if purpose === 'receive' && owed > 0}
      <p class="muted">
        {t(
          '{count, plural, one {# piece of this size is owed. This delivery makes up for it first.} other {# pieces of this size are owed. This delivery makes up for them first.}}',
          { count: owed },
        )}
      </p>
    {/if}
    {#if isCoil}
      <div class="row">
        <Button onclick={() => (oneByOne = true)}>{t('Enter each coil with its number and weight')}</Button>
      </div>
    {/if}
  </Dialog>
{/if}
