<!-- Order settings that are rarely needed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material, OrderSummary } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { changedFields } from '../ui/changed-fields.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { order, materials, onclose }: { order: OrderSummary; materials: Material[]; onclose: () => void } =
    $props();
  const { t, call } = useApp();
  const { id, knownLots, weightUnit, square } = untrack(() => order);
  const rules = $state({ knownLots, weightUnit, square });
</script>

<Dialog
  title={t('Rules of this order')}
  width={440}
  onsubmit={() => call('orders.update', { id, ...changedFields({ knownLots, weightUnit, square }, rules) })}
  {onclose}
>
  <Checkbox
    label={t('Only stock with a known lot or heat')}
    hint={t('Plans leave out every piece whose lot is missing or only assumed.')}
    bind:checked={rules.knownLots}
  />
  {#if materials.some(({ kind }) => kind === 'coil')}
    <SelectField
      label={t('Weights in')}
      hint={t('For weights typed without a unit. Changing it converts nothing.')}
      options={[
        { value: 'kg', label: t('Kilograms') },
        { value: 't', label: t('Tonnes') },
        { value: 'lb', label: t('Pounds') },
      ] as const}
      bind:value={rules.weightUnit}
    />
  {/if}
  {#if materials.some(({ section }) => section)}
    <SelectField
      label={t('A square end is')}
      hint={t('For the angles typed in this order. Changing it converts nothing.')}
      options={[
        { value: 0, label: '0°' },
        { value: 90, label: '90°' },
      ] as const}
      bind:value={rules.square}
    />
  {/if}
</Dialog>
