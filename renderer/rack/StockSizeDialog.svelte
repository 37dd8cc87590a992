<!-- Adds a size of new stock, or edits `level`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material, StockLevel } from '../../electron/service/api.ts';
  import type { Dimensions } from '../../solver/model/job.ts';
  import { useApp } from '../app/context.ts';
  import TrimFields from '../settings/TrimFields.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import TextField from '../ui/TextField.svelte';
  import PieceFields from './PieceFields.svelte';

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
  const { id, cost, weight, place = '', trim, buyable = true } = level ?? {};
  const form = $state({ id, cost, weight, place, trim, buyable, onHand: undefined as number | undefined });
</script>

<Dialog
  title={level ? t('Edit the size') : t('Add a size')}
  submitLabel={level ? undefined : t('Add')}
  onsubmit={() => app.call('stock.save', { ...$state.snapshot(form), material: material.id, ...size })}
  {onclose}
>
  <div class="fields">
    <PieceFields choices={level ? [] : materials} bind:material bind:size />
    {#if material.kind === 'coil'}
      <NumberField label={t('Weight of one coil')} suffix="kg" min={0.1} bind:value={form.weight} />
    {/if}
    <NumberField label={t('Price of one')} suffix={app.settings.currency} bind:value={form.cost} />
    <TextField label={t('Place')} bind:value={form.place} />
    {#if !level}<NumberField label={t('On hand')} placeholder="0" whole bind:value={form.onHand} />{/if}
  </div>
  <Checkbox
    label={t('More can be bought')}
    hint={t('Plans may then take more than is on hand, and list the rest to buy.')}
    bind:checked={form.buyable}
  />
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
