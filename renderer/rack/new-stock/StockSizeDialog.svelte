<!-- Adds a size of new stock, or edits `level`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Input, Material, PriceBasis, StockLevel } from '../../../electron/service/api.ts';
  import type { Dimensions } from '../../../solver/model/job.ts';
  import { unitWeight } from '../../../solver/model/profile.ts';
  import { useApp } from '../../app/context.ts';
  import More from '../../settings/More.svelte';
  import TrimFields from '../../settings/TrimFields.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import WeightField from '../../ui/WeightField.svelte';
  import PieceFields from '../PieceFields.svelte';
  import PriceFields from './PriceFields.svelte';

  interface Props {
    materials: Material[];
    preferred?: number;
    level?: StockLevel;
    onclose: () => void;
  }
  const props: Props = $props();
  const { materials, preferred, level, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  let material = $state.raw(
    materials.find(({ id }) => id === (level?.material ?? preferred)) ?? materials[0],
  );
  let size = $state.raw<Dimensions>({ length: level?.length, width: level?.width });
  const { id, weight, place = '', supplier = '', trim, buyable = true } = level ?? {};
  const form = $state({
    id,
    weight,
    place,
    supplier,
    leadDays: level?.leadDays,
    pack: level?.pack,
    minimum: level?.minimum,
    trim,
    buyable,
    onHand: undefined as number | undefined,
    lot: '',
  });
  let amount = $state(level?.price?.amount ?? level?.cost);
  let per = $derived<PriceBasis>(
    level?.price?.per ?? (material.kind === 'coil' && level?.cost === undefined ? 'tonne' : 'piece'),
  );
  const asksWeight = $derived(
    material.kind === 'coil' || weight !== undefined || (per === 'tonne' && !unitWeight(material)),
  );

  function edited(): Input<'stock.save'> {
    const price = amount === undefined ? undefined : { amount, per };
    const values = { ...$state.snapshot(form), weight: asksWeight ? form.weight : undefined };
    const { leadDays = 0, pack = 0, minimum = 0 } = form;
    return {
      ...values,
      leadDays,
      pack,
      minimum,
      material: material.id,
      ...size,
      price,
      cost: price && level?.cost,
    };
  }

  /** Sizes from the same supplier probably have the same lead time. */
  async function takeLeadTimeOf(name: string): Promise<void> {
    const sizes = await app.attempt(() => app.call('stock.list', {}));
    const other = sizes?.find(
      (known) => known.leadDays && known.supplier?.toLowerCase() === name.trim().toLowerCase(),
    );
    form.leadDays ??= other?.leadDays;
  }

  const base = { ...edited() };
  const save = (): Promise<unknown> => app.call('stock.save', { ...edited(), base });
</script>

<Dialog
  title={level ? t('Edit the size') : t('Add a size')}
  submitLabel={level ? undefined : t('Add')}
  onsubmit={save}
  {onclose}
>
  <div class="fields">
    <PieceFields choices={level ? [] : materials} bind:material bind:size />
    {#if material.kind === 'coil'}
      <WeightField label={t('Weight of one coil')} bind:value={form.weight} />
    {:else if material.kind === 'bar'}
      <span></span>
    {/if}
    <PriceFields materials={[material]} bind:amount bind:per />
    {#if asksWeight && material.kind !== 'coil'}
      <WeightField label={t('Weight of one piece')} bind:value={form.weight} />
    {/if}
    <TextField label={t('Place')} bind:value={form.place} />
    <TextField label={t('Supplier')} bind:value={form.supplier} onchange={takeLeadTimeOf} />
    {#if form.supplier || level?.leadDays}
      <NumberField
        label={t('Lead time')}
        hint={t('Calendar days from order to delivery.')}
        placeholder="0"
        whole
        max={3650}
        bind:value={form.leadDays}
      />
    {/if}
    {#if !level}
      <NumberField label={t('On hand')} placeholder="0" whole bind:value={form.onHand} />
      {#if form.onHand}<TextField label={t('Lot or heat')} bind:value={form.lot} />{/if}
    {/if}
  </div>
  <Checkbox
    label={t('More can be bought')}
    hint={t('Plans may then take more than is on hand, and list the rest to buy.')}
    bind:checked={form.buyable}
  />
  <More label={t('Packs and minimum stock')} values={[level?.pack, level?.minimum]}>
    <div class="fields">
      <NumberField
        label={t('Pieces in a pack')}
        hint={t('The Buying screen rounds up to whole packs.')}
        placeholder="1"
        whole
        min={1}
        bind:value={form.pack}
      />
      <NumberField
        label={t('Minimum stock')}
        hint={t('The number of pieces to keep in addition to what orders need.')}
        placeholder="0"
        whole
        bind:value={form.minimum}
      />
    </div>
  </More>
  <Checkbox
    label={t('It has a trim of its own')}
    checked={form.trim !== undefined}
    onchange={(own) => (form.trim = own ? 0 : undefined)}
  />
  {#if form.trim !== undefined}
    <div class="fields">
      <TrimFields
        kind={material.kind}
        unit={material.unit}
        value={form.trim}
        onchange={(edges) => (form.trim = edges)}
      />
    </div>
  {/if}
</Dialog>
