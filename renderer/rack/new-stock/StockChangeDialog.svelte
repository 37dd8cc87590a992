<!-- Gives several sizes the same values. What is left empty stays as it is. -->
<script lang="ts">
  import type { PriceBasis } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Catalogue } from '../catalogue.ts';
  import PriceFields from './PriceFields.svelte';

  const { materials, stock, onclose }: Catalogue & { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;

  let amount = $state<number>();
  let per = $state<PriceBasis>('piece');
  let rise = $state<number>();
  let supplier = $state('');
  let leadDays = $state<number>();
  let place = $state('');
  let buyable = $state<boolean>();

  async function change(): Promise<void> {
    const changed = await app.call('stock.change', {
      ids: stock.map(({ id }) => id),
      ...(amount === undefined ? { priceFactor: 1 + (rise ?? 0) } : { price: { amount, per } }),
      supplier: supplier.trim() || undefined,
      leadDays,
      place: place.trim() || undefined,
      buyable,
    });
    app.toastUndoable(
      phrase('{count, plural, one {# size changed} other {# sizes changed}}', { count: stock.length }),
      changed,
    );
  }
</script>

<Dialog
  title={t('{count, plural, one {Edit # size} other {Edit # sizes}}', { count: stock.length })}
  onsubmit={change}
  {onclose}
>
  <p class="muted">{t('What you leave empty stays as it is.')}</p>
  <div class="fields">
    <PriceFields
      materials={materials.filter(({ id }) => stock.some(({ material }) => material === id))}
      bind:amount
      bind:per
    />
    <NumberField
      label={t('Or change the prices by')}
      percent
      min={-99}
      max={1000}
      disabled={amount !== undefined}
      bind:value={rise}
    />
    <SelectField
      label={t('More can be bought')}
      options={[
        { value: undefined, label: t('As it is') },
        { value: true, label: t('Yes') },
        { value: false, label: t('No') },
      ]}
      bind:value={buyable}
    />
    <TextField label={t('Supplier')} bind:value={supplier} />
    <NumberField
      label={t('Lead time')}
      hint={t('Calendar days from order to delivery.')}
      whole
      max={3650}
      bind:value={leadDays}
    />
    <TextField label={t('Place')} bind:value={place} />
  </div>
</Dialog>
